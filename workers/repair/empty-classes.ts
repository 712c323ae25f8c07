import type { NamedClass } from '../owl/model';
import { distinctDoubts, type Doubt } from '../reasoner/answers';
import { dataDoubts, orElse } from '../reasoner/doubts';
import { findLimitations } from '../reasoner/limitations';
import type { Reasoner } from '../reasoner/reasoner';
import type { Task } from '../runtime/task';
import { BOTTOM } from '../tableau/concepts';
import { compile, type KnowledgeBase } from '../tableau/knowledge-base';
import { Prover } from '../tableau/prover';
import { Saturation } from '../tableau/saturation/saturation';

export interface EmptyClasses {
  /** Undefined if the ontology is inconsistent. */
  readonly empty: readonly NamedClass[] | undefined;
  /** Why further classes may be unsatisfiable. */
  readonly doubts: readonly Doubt[];
}

/**
 * The unsatisfiable classes. `suspects` must include them all. Beyond EL, this costs much less than
 * classifying: it tests no subsumption, and one model serves a class and all above it.
 */
export function* emptyClasses(
  reasoner: Reasoner,
  suspects?: readonly NamedClass[],
): Task<EmptyClasses> {
  const isClassified = reasoner.progress === 1;
  if (!isClassified && !(yield* reasoner.elEngine()) && (yield* reasoner.consistency()).holds) {
    const classes = (suspects ?? reasoner.namesOf('Class')).filter(
      (each) => each !== reasoner.terms.nothing,
    );
    const found = yield* orElse(sweep(reasoner, classes), () => undefined);
    if (found) return found;
  }
  return yield* emptyByClassifying(reasoner);
}

/** The better way where the hierarchy is of use too, or where an earlier one can be revised. */
export function* emptyByClassifying(reasoner: Reasoner): Task<EmptyClasses> {
  const { taxonomy, doubts } = yield* reasoner.classify();
  return { empty: taxonomy?.unsatisfiable, doubts };
}

/** Throws GaveUp. */
function* sweep(
  { terms, relevance }: Reasoner,
  classes: readonly NamedClass[],
): Task<EmptyClasses | undefined> {
  const axioms = yield* relevance.moduleIfConsistent(classes);
  const base = yield* compile(terms, axioms, { goals: classes });
  const saturation = new Saturation(base.rules);
  yield* saturation.saturate(base.goals);
  const prover = new Prover(base, saturation);
  if (!(yield* prover.modelIndividuals())) return undefined;
  const isEmpty = yield* new Sweep(base, saturation, prover).run();
  const others = classes.filter((_, at) => !isEmpty.get(base.goals[at]));
  const limitations = yield* findLimitations(terms, yield* relevance.moduleIfConsistent(others));
  return {
    empty: classes.filter((_, at) => isEmpty.get(base.goals[at])),
    doubts: distinctDoubts([...dataDoubts(prover.doubtfulRanges, axioms), ...limitations]),
  };
}

/** Decides each goal of a knowledge base, the most specific first. */
class Sweep {
  private readonly isEmpty = new Map<number, boolean>();
  /** For each goal, the goals that saturation has put above it. */
  private readonly above = new Map<number, number[]>();

  constructor(
    base: KnowledgeBase,
    private readonly saturation: Saturation,
    private readonly prover: Prover,
  ) {
    const goals = new Set(base.goals);
    for (const goal of goals) {
      const label = Array.from(saturation.labelOf(goal));
      this.above.set(
        goal,
        label.filter((concept) => goals.has(concept)),
      );
      if (label.includes(BOTTOM)) this.isEmpty.set(goal, true);
    }
  }

  *run(): Task<ReadonlyMap<number, boolean>> {
    const generalFirst = (goals: Iterable<number>) =>
      [...goals].sort((one, other) => this.above.get(one)!.length - this.above.get(other)!.length);
    for (const goal of generalFirst(this.above.keys()).reverse()) {
      if (this.isEmpty.has(goal) || !(yield* this.decide(goal))) continue;
      // The fault may lie further up, where it settles many others.
      for (const sup of generalFirst(this.above.get(goal)!)) {
        if (!this.isEmpty.has(sup)) yield* this.decide(sup);
      }
    }
    return this.isEmpty;
  }

  /** Returns whether the goal is empty. */
  private *decide(goal: number): Task<boolean> {
    const above = this.above.get(goal)!;
    const isEmpty = above.some((sup) => this.isEmpty.get(sup)) || !(yield* this.hasModel(goal));
    this.isEmpty.set(goal, isEmpty);
    if (!isEmpty) for (const sup of above) this.isEmpty.set(sup, false);
    return isEmpty;
  }

  private *hasModel(goal: number): Task<boolean> {
    if (this.saturation.isExact(goal)) return true;
    yield;
    return (yield* this.prover.test((tableau) => void tableau.addWitness([goal]))) !== undefined;
  }
}
