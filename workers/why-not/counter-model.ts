import type { Axiom } from '../owl/model';
import type { Verdict } from '../reasoner/answers';
import { decide, type Decision } from '../reasoner/entailment';
import { axiomsOfGoals, goalOf } from '../reasoner/goals';
import type { Reasoner } from '../reasoner/reasoner';
import type { Task } from '../runtime/task';
import { BranchReader, type Folding } from './branch-model';
import { islandOf, terminologyOf } from './bystanders';
import { canonicalModel } from './canonical-model';
import { Confirmation } from './confirmation';
import type { CounterModel } from './interpretation';
import { draftByReuse, type Reuse } from './reuse';

export interface ModelOptions {
  /** Reuses elements wherever the axioms allow it. If that search gives up, the model is plain. */
  readonly merged?: boolean;
  /**
   * Leaves out the individuals if the witness can do without them. What is left becomes a
   * counter-model beside any model of the ontology.
   */
  readonly withoutBystanders?: boolean;
}

export interface WhyNot {
  readonly verdict: Verdict;
  /** There is one exactly if the verdict is no. */
  readonly model: CounterModel | undefined;
}

type Refutation = Exclude<Decision, { engine?: undefined }>;

/** Finds a model of the ontology in which the query fails. Names outside its module stay empty. */
export function* counterModel(
  reasoner: Reasoner,
  query: Axiom,
  { merged = false, withoutBystanders = false }: ModelOptions = {},
): Task<WhyNot> {
  const { terms } = reasoner;
  const goal = goalOf(terms, query);
  if (!goal) return { verdict: yield* reasoner.entails(query), model: undefined };
  const module = withoutBystanders
    ? yield* reasoner.moduleFor([goal])
    : yield* reasoner.relevance.moduleFor(axiomsOfGoals([goal]));
  const refute = (axioms: readonly Axiom[]) =>
    refuteFrom(reasoner, new Confirmation(terms, axioms, query, goal), merged);
  const terminology = withoutBystanders ? yield* terminologyOf(reasoner, module, goal) : undefined;
  if (terminology) {
    const apart = yield* refute(terminology);
    const model = apart.model && islandOf(apart.model);
    if (model) return { ...apart, model };
  }
  return yield* refute(module);
}

function* refuteFrom(
  reasoner: Reasoner,
  confirmation: Confirmation,
  merged: boolean,
): Task<WhyNot> {
  const { terms, module, goal, query } = confirmation;
  const decision = yield* decide(terms, module, goal, { spellsOutModel: true });
  const withoutModel = { verdict: decision.verdict, model: undefined };
  if (!decision.engine) return withoutModel;
  // The superclass can bring doubtful axioms into the module of what classification has refuted.
  const isDoubted = decision.verdict.holds === null;
  const verdict = isDoubted ? yield* reasoner.entails(query) : decision.verdict;
  if (verdict.holds !== false) return withoutModel;
  const small = merged ? yield* modelByReuse(confirmation, decision, 'any') : undefined;
  const model = small ?? (yield* plainModel(confirmation, decision));
  return isDoubted && !model.whole ? withoutModel : { verdict, model };
}

/** Elements are shared only where they are alike, unless a finite model needs more. */
function* plainModel(confirmation: Confirmation, refutation: Refutation): Task<CounterModel> {
  if (refutation.engine === 'el') {
    const draft = yield* canonicalModel(refutation.reduction.engine, refutation.context);
    return yield* confirmation.confirm(draft, 'canonical');
  }
  const reader = new BranchReader(refutation.tableau);
  const foldings: Folding[] = reader.hasBlockedNodes ? ['identify', 'share'] : ['identify'];
  for (const isTidy of reader.hasSpareNodes ? [true, false] : [false]) {
    for (const folding of foldings) {
      const draft = reader.read(refutation.witness, folding, isTidy);
      const model = yield* confirmation.confirm(draft, 'branch');
      if (model.whole || (model.gap === 'dense' && !reader.hasBlockedNodes)) return model;
    }
  }
  for (const reuse of ['alike', 'any', 'few'] as const) {
    const model = yield* modelByReuse(confirmation, refutation, reuse);
    if (model) return model;
  }
  return yield* confirmation.confirm(reader.read(refutation.witness, 'cut'), 'branch');
}

function* modelByReuse(
  confirmation: Confirmation,
  { failing }: Refutation,
  reuse: Reuse,
): Task<CounterModel | undefined> {
  const draft = yield* draftByReuse(confirmation.terms, confirmation.axioms, failing, reuse);
  const model = draft && (yield* confirmation.confirm(draft, 'reused'));
  return model?.whole ? model : undefined;
}
