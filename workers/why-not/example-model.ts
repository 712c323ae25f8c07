/** Canonical models that hold an example of the expected class beside the witness. */
import { elFragment } from '../el/fragment';
import type { Axiom, ClassExpression, NamedClass, Term } from '../owl/model';
import { forEachSubterm } from '../owl/signature';
import { reduceToEl } from '../reasoner/el-engine';
import { axiomsOfGoals, goalOf, type Goal } from '../reasoner/goals';
import type { Reasoner } from '../reasoner/reasoner';
import type { Task } from '../runtime/task';
import { canonicalModel } from './canonical-model';
import { Confirmation } from './confirmation';
import type { CounterModel } from './interpretation';

/** A query in EL, with axioms that are in EL but for definitions which nothing else uses. */
interface ElCase {
  /** The query, and that its expected class is empty. */
  readonly goals: readonly [Goal, Goal];
  readonly module: readonly Axiom[];
  readonly core: readonly Axiom[];
  readonly definitions: ReadonlyMap<NamedClass, ClassExpression>;
}

/** Whether `modelWithExample` applies, unless the expected class is unsatisfiable. */
export function* admitsExample(reasoner: Reasoner, query: Axiom): Task<boolean> {
  return (yield* elCaseOf(reasoner, query)) !== undefined;
}

/** Undefined outside EL, if the query follows, or if its expected class is unsatisfiable. */
export function* modelWithExample(
  reasoner: Reasoner,
  query: Axiom,
): Task<CounterModel | undefined> {
  const { terms } = reasoner;
  const elCase = yield* elCaseOf(reasoner, query);
  if (!elCase) return undefined;
  const { goals, module, core, definitions } = elCase;
  const reduction = yield* reduceToEl(terms, core, goals, { partial: false });
  if (!reduction || !(yield* reduction.engine.isConsistent())) return undefined;
  const { engine } = reduction;
  const [[asked], [example]] = reduction.goals;
  if ((yield* engine.subsumes(asked)) || (yield* engine.subsumes(example))) return undefined;
  const draft = yield* canonicalModel(engine, asked[0], example[0]);
  const confirmation = new Confirmation(terms, module, query, goals[0]);
  return yield* confirmation.confirm({ ...draft, definitions }, 'canonical');
}

function* elCaseOf(reasoner: Reasoner, query: Axiom): Task<ElCase | undefined> {
  if (query.kind !== 'SubClassOf' && query.kind !== 'ClassAssertion') return undefined;
  const { terms } = reasoner;
  const goal = goalOf(terms, query)!;
  const [sub, expected] = goal.subsumptions[0].args;
  if (expected === terms.nothing) return undefined;
  const below = (one: ClassExpression, other: ClassExpression) =>
    terms.derive(() => terms.make('SubClassOf', [one, other]));
  const emptiness = below(expected, terms.nothing);
  const stated = [expected, ...(query.kind === 'SubClassOf' ? [sub] : [])];
  const asked = [emptiness, ...stated.map((side) => below(terms.nothing, side))];
  const isEl = (axioms: readonly Axiom[]) =>
    elFragment(terms, [...asked, ...axioms]).length === asked.length + axioms.length;
  if (!isEl([])) return undefined;

  const goals = [goal, goalOf(terms, emptiness)!] as const;
  const module = yield* reasoner.moduleFor(goals);
  if (isEl(module)) return { goals, module, core: module, definitions: new Map() };
  const { core, definitions } = withoutUnusedDefinitions(module, [
    terms.thing,
    terms.nothing,
    ...axiomsOfGoals(goals),
  ]);
  return isEl(core) ? { goals, module, core, definitions } : undefined;
}

/** Such a definition only gives a name to a class, and so changes no other entailment. */
function withoutUnusedDefinitions(axioms: readonly Axiom[], used: readonly Term[]) {
  const uses = new Map<Term, number>();
  const count = (root: Term, step: number) =>
    forEachSubterm(root, (term) => {
      if (term.kind === 'Class') uses.set(term, (uses.get(term) ?? 0) + step);
    });
  for (const root of [...used, ...axioms]) count(root, 1);
  const core = new Set(axioms);
  const definitions = new Map<NamedClass, ClassExpression>();
  for (let before = -1; before < definitions.size;) {
    before = definitions.size;
    for (const axiom of core) {
      if (axiom.kind !== 'EquivalentClasses' || axiom.args.length > 2) continue;
      const at = axiom.args.findIndex((side) => uses.get(side) === 1);
      if (at < 0) continue;
      definitions.set(axiom.args[at] as NamedClass, axiom.args[1 - at]);
      core.delete(axiom);
      count(axiom, -1);
    }
  }
  return { core: [...core], definitions };
}
