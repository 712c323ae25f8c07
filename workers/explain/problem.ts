import type { HornFormula } from '../boolean/horn-formula';
import { elFragment, ElGrammar } from '../el/fragment';
import type { Trace } from '../el/trace';
import { StarModuleExtractor } from '../modules/locality-modules';
import type { Axiom, Term } from '../owl/model';
import { isReserved } from '../owl/ontology';
import { TermPacker, type PackedTerms } from '../owl/packing';
import { forEachSubterm } from '../owl/signature';
import { ElEngine } from '../reasoner/el-engine/el-engine';
import { axiomsOfGoals, goalOf, hasGoal, type EntailmentGoal } from '../reasoner/goals';
import type { Reasoner } from '../reasoner/reasoner';
import { isAboutIndividuals, mentionsIndividuals } from '../reasoner/relevance';
import { during } from '../runtime/progress';
import { tally } from '../runtime/tally';
import type { Task } from '../runtime/task';
import { orWhyNot } from './modules/budget';
import { goalDirectedModule, type Allowance } from './modules/goal-directed';
import { justifications } from './pinpoint';
import { sampledGoal } from './sampled-pairs';

/** With fewer, the search for a goal-directed module costs more than it saves. */
export const MANY_ASSERTIONS = 1000;
/** About what the tableau would spend without that module: a model of all individuals for each test. */
const FOR_INDIVIDUALS: Allowance = { stepsPerAxiom: 400, spareSteps: 200_000 };
/** The tests of a question about classes mostly share one such model. */
const FOR_CLASSES: Allowance = { stepsPerAxiom: 40, spareSteps: 200_000 };

/** The inferences of completion that lead to the query. Group g is the axiom with id `axioms[g]`. */
export interface HornProblem {
  readonly formula: HornFormula;
  readonly axioms: readonly number[];
}

/** A module and a query for the tableau. Numbers are positions in `pack`. */
export interface ModuleProblem {
  readonly pack: PackedTerms;
  readonly refutable: readonly number[];
  /** Always present: the trusted axioms, and those that define the query's fresh names. */
  readonly fixed: readonly number[];
  /** The query holds if all subsumptions of one goal do. */
  readonly goals: readonly (readonly number[])[];
  /** A kind of axiom or query that keeps the problem outside EL. `poseModule` does not look. */
  readonly beyondEl?: string;
  /** Set by `watched`, in the thread that searches. */
  readonly onProved?: OnProved;
}

/** Hears the ids of refutable axioms from which the query is proved. They need not be minimal. */
export type OnProved = (ids: readonly number[]) => void;

/**
 * All that enumeration needs, as plain data. With a `module`, `horn` covers a part within EL, whose
 * justifications come cheaply. Without one, it is the whole problem.
 */
export interface Problem {
  readonly horn: HornProblem | undefined;
  readonly module: ModuleProblem | undefined;
  /** The ids of the unwanted rules that no engine decides. */
  readonly undecidable: readonly number[];
}

/** The same problem, whose search tells of each proof that uses fewer axioms than those before. */
export function watched(problem: Problem, onProved: OnProved | undefined): Problem {
  if (!problem.module || !onProved) return problem;
  let least = Infinity;
  const onSmaller: OnProved = (ids) => {
    if (ids.length < least) onProved(ids);
    least = Math.min(least, ids.length);
  };
  return { ...problem, module: { ...problem.module, onProved: onSmaller } };
}

/** The query of the problem is that any of the unwanted axioms follows. */
export function* poseProblem(
  asserted: Reasoner,
  unwanted: readonly Axiom[],
  trusted: readonly Axiom[],
): Task<Problem> {
  const { terms } = asserted;
  const question = questionOf(asserted, unwanted, trusted);
  function* justify(goal: EntailmentGoal) {
    return yield* justifications(yield* poseGoals({ ...question, undecidable: [] }, [goal]));
  }
  const goals: EntailmentGoal[] = [];
  for (const query of unwanted) {
    const goal = (yield* sampledGoal(terms, query, trusted, justify)) ?? goalOf(terms, query);
    if (goal) goals.push(goal);
  }
  return yield* poseGoals(question, goals);
}

function* poseGoals(
  { reasoner, unwanted, kept, undecidable }: ReturnType<typeof questionOf>,
  goals: readonly EntailmentGoal[],
): Task<Problem> {
  const { terms } = reasoner;
  const engine = yield* reasoner.engine();
  if (engine.trace && goals.every((goal) => engine.isReadyFor(goal))) {
    return { horn: hornProblem(yield* engine.trace(goals, kept)), module: undefined, undecidable };
  }

  const star = withoutIdleInverses(yield* starModule(reasoner, goals), goals);
  // Tracing is goal-directed by itself.
  const whole = yield* ElEngine.of({ terms, axioms: star, goals });
  if (whole)
    return { horn: hornProblem(yield* whole.trace(goals, kept)), module: undefined, undecidable };

  const module = yield* narrowed(reasoner, star, goals);
  const part = yield* partToTrace(reasoner, module, goals, kept);
  const elPart = yield* ElEngine.of({ terms, axioms: part, goals }, { partial: true });
  const inFragment = new Set(elPart?.completion.form.axioms ?? elFragment(terms, part));
  // With a trusted axiom beyond EL, a set that is minimal for completion may not be minimal.
  const isTraceable = elPart && part.every((axiom) => inFragment.has(axiom) || !kept.has(axiom));
  const horn = isTraceable ? hornProblem(yield* elPart.trace(goals, kept)) : undefined;
  const beyondEl = part.find((axiom) => !inFragment.has(axiom));
  if (horn && !beyondEl) return { horn, module: undefined, undecidable };
  const construct = constructBeyondEl(beyondEl ?? unwanted[0]);
  const packed = { ...moduleProblem(module, goals, kept), beyondEl: construct };
  return { horn, module: packed, undecidable };
}

/** The same query as a module alone, also within EL. Nothing of completion's trace is used. */
export function* poseModule(
  asserted: Reasoner,
  unwanted: readonly Axiom[],
  trusted: readonly Axiom[],
): Task<Problem> {
  const { reasoner, kept, undecidable } = questionOf(asserted, unwanted, trusted);
  const goals = unwanted.flatMap((axiom) => goalOf(asserted.terms, axiom) ?? []);
  const module = moduleProblem(
    yield* narrowed(reasoner, yield* starModule(reasoner, goals), goals),
    goals,
    kept,
  );
  return { horn: undefined, module, undecidable };
}

function questionOf(asserted: Reasoner, unwanted: readonly Axiom[], trusted: readonly Axiom[]) {
  return {
    reasoner: asserted.including(trusted),
    unwanted,
    undecidable: unwanted.filter((axiom) => !hasGoal(axiom)).map(({ id }) => id),
    kept: new Set(trusted),
  };
}

function* starModule(reasoner: Reasoner, goals: readonly EntailmentGoal[]): Task<Axiom[]> {
  const bottomModule = yield* reasoner.moduleFor(goals);
  yield;
  const star = new StarModuleExtractor(reasoner.terms, bottomModule).extract(axiomsOfGoals(goals));
  return [...star];
}

/** An axiom that only names the inverse of a property, by a name that nothing else uses, proves nothing. */
function withoutIdleInverses(module: Axiom[], goals: readonly EntailmentGoal[]): Axiom[] {
  if (!module.some(({ kind }) => kind === 'InverseObjectProperties')) return module;
  const uses = new Map<Term, number>();
  for (const axiom of module.concat(axiomsOfGoals(goals))) {
    forEachSubterm(axiom, (term) => term.kind === 'ObjectProperty' && tally(uses, term));
  }
  const isIdle = (term: Term) =>
    term.kind === 'ObjectProperty' && uses.get(term) === 1 && !isReserved(term);
  return module.filter(
    (axiom) => axiom.kind !== 'InverseObjectProperties' || !axiom.args.some(isIdle),
  );
}

/** A locality module holds nearly all assertions, of which a goal-directed one keeps few. */
function* narrowed(
  reasoner: Reasoner,
  module: Axiom[],
  goals: readonly EntailmentGoal[],
): Task<Axiom[]> {
  if (module.filter(isAboutIndividuals).length < MANY_ASSERTIONS) return module;
  const isConsistent = (yield* reasoner.consistency()).holds === true;
  const allowance = (yield* isAboutClasses(reasoner, goals)) ? FOR_CLASSES : FOR_INDIVIDUALS;
  const search = goalDirectedModule(reasoner.terms, module, goals, { isConsistent, allowance });
  const narrower = yield* orWhyNot(during('Finding the assertions that matter', search));
  return typeof narrower === 'string' ? module : narrower;
}

/**
 * Assertions seldom take part in a proof about classes, and completion would saturate them all. Where
 * the terminology needs the tableau in any case, they are left to it.
 */
function* partToTrace(
  reasoner: Reasoner,
  module: Axiom[],
  goals: readonly EntailmentGoal[],
  kept: ReadonlySet<Axiom>,
): Task<Axiom[]> {
  if (!(yield* isAboutClasses(reasoner, goals))) return module;
  const part = module.filter((axiom) => !isAboutIndividuals(axiom) || kept.has(axiom));
  const grammar = new ElGrammar(reasoner.terms);
  return part.some((axiom) => !grammar.admits(axiom)) ? part : module;
}

function* isAboutClasses(reasoner: Reasoner, goals: readonly EntailmentGoal[]): Task<boolean> {
  const isConsistent = (yield* reasoner.consistency()).holds === true;
  return isConsistent && !mentionsIndividuals(axiomsOfGoals(goals));
}

function hornProblem({ formula, axioms }: Trace): HornProblem {
  return { formula, axioms: axioms.map(({ id }) => id) };
}

function moduleProblem(
  module: readonly Axiom[],
  goals: readonly EntailmentGoal[],
  trusted: ReadonlySet<Axiom>,
): ModuleProblem {
  const { add, packed } = new TermPacker();
  const definitions = goals.flatMap((goal) => goal.definitions);
  return {
    refutable: module.filter((axiom) => !trusted.has(axiom)).map(add),
    fixed: [...module.filter((axiom) => trusted.has(axiom)), ...definitions].map(add),
    goals: goals.map((goal) => goal.subsumptions.map(add)),
    pack: packed,
  };
}

export function constructBeyondEl(axiom: Axiom): string {
  let construct: string = axiom.kind;
  forEachSubterm(axiom, ({ kind }) => {
    if (/Union|Complement|OneOf|AllValues|Cardinality|Self|InverseOf|^Data.*Value/.test(kind))
      construct = kind;
  });
  return construct;
}
