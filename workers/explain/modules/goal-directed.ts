import type { Axiom, Individual } from '../../owl/model';
import { usesTopProperty } from '../../owl/signature';
import type { Terms } from '../../owl/terms';
import { limitationsFor } from '../../reasoner/doubts';
import { axiomsOfGoals, violatorsOf, type EntailmentGoal } from '../../reasoner/goals';
import { visitAll, type Task } from '../../runtime/task';
import { CompiledOntology } from '../../tableau/compiled-ontology';
import { isRoleInclusion } from '../../tableau/role-box';
import { Approximation } from './approximation';
import { Budget, Inapplicable, orWhyNot } from './budget';
import { Crowd } from './crowd';
import { sourcesOfRefutations } from './ground-clauses';
import { RoleRules } from './role-rules';

const MAX_STEPS = 25_000_000;

/** How much work a search may take. */
export interface Allowance {
  readonly stepsPerAxiom: number;
  readonly spareSteps: number;
}

const GENEROUS: Allowance = { stepsPerAxiom: 400, spareSteps: 5_000_000 };

interface GoalDirectedOptions {
  /** If the axioms are known to be consistent, every refutation involves the negated goal. */
  readonly isConsistent: boolean;
  /** For a caller that can do without the module, and would rather not wait for it. */
  readonly allowance?: Allowance;
}

/**
 * The axioms that can take part in refuting the negation of a goal. Throws Inapplicable. A coarse
 * search runs first, and removes most of a large ABox before the exact one.
 */
export function* goalDirectedModule(
  terms: Terms,
  axioms: readonly Axiom[],
  goals: readonly EntailmentGoal[],
  options: GoalDirectedOptions,
): Task<Axiom[]> {
  const crowd = new Crowd(terms, axioms, axiomsOfGoals(goals));
  const images: Axiom[] = [];
  yield* visitAll(axioms, (axiom) => images.push(crowd.imageOf(axiom)));
  const distinct = [...new Set(images)];
  if (distinct.length === axioms.length) return yield* coneOf(terms, axioms, goals, options);
  const coarse = yield* orWhyNot(coneOf(terms, distinct, goals, options, crowd.name));
  // The exact search would meet the same terminology, with little more to spend.
  const isHopeless = typeof coarse === 'string' && 3 * distinct.length > axioms.length;
  if (isHopeless && options.allowance) throw new Inapplicable(coarse);
  const kept = new Set(typeof coarse === 'string' ? distinct : coarse);
  const candidates = axioms.filter((_, at) => kept.has(images[at]));
  return yield* coneOf(terms, candidates, goals, options);
}

function* coneOf(
  terms: Terms,
  axioms: readonly Axiom[],
  goals: readonly EntailmentGoal[],
  { isConsistent, allowance = GENEROUS }: GoalDirectedOptions,
  crowd?: Individual,
): Task<Axiom[]> {
  const all = [...axioms, ...goals.flatMap((goal) => goal.definitions)];
  requireGroundable(terms, all, goals);
  yield;
  const inclusions = all.filter(isRoleInclusion);
  const others = all.filter((axiom) => !isRoleInclusion(axiom));
  const { base } = yield* CompiledOntology.of(terms, others, {
    goals: goals.flatMap((goal) => goal.subsumptions).map((each) => violatorsOf(terms, each)),
    selectors: true,
    exactLabels: true,
  });
  const roleRules = new RoleRules(terms, inclusions, base.rules.roleBox, others.length + 1);
  const budget = new Budget(
    Math.min(allowance.stepsPerAxiom * axioms.length + allowance.spareSteps, MAX_STEPS),
    'there are too many ways in which these axioms might combine',
  );
  const clauses = yield* new Approximation(base, roleRules, budget, crowd).ground();
  const sources = yield* sourcesOfRefutations(clauses, isConsistent);
  const used = new Set([...others, ...inclusions].filter((_, at) => sources.has(at + 1)));
  return axioms.filter((axiom) => used.has(axiom));
}

function requireGroundable(
  terms: Terms,
  axioms: readonly Axiom[],
  goals: readonly EntailmentGoal[],
): void {
  const limitation = limitationsFor(terms, axioms, goals).at(0);
  if (limitation) throw new Inapplicable(limitation.reason);
  if (axioms.some(({ kind }) => kind === 'HasKey')) {
    throw new Inapplicable('the question depends on a key, which can make any individuals equal');
  }
  if (axioms.some(({ kind }) => kind === 'DLSafeRule')) {
    throw new Inapplicable('the question depends on a rule, which can link any individuals');
  }
  if (usesTopProperty(terms, [...axioms, ...axiomsOfGoals(goals)])) {
    throw new Inapplicable('the question depends on the top property, which links all things');
  }
}
