import { allGroups, shrink, type Oracle } from '../boolean/oracle';
import { OrderedDiagnoses } from '../boolean/ordered-diagnoses';
import type { Axiom } from '../owl/model';
import type { Doubt } from '../reasoner/answers';
import type { Stream, Task } from '../runtime/task';
import { GaveUp } from '../tableau/state';
import type { Faults } from './explore-faults';
import type { RepairGoal } from './goal';

/** The diagnoses of a goal, smallest first. Any number of tasks may take turns to draw on it. */
export class Exploration {
  isFinished = false;
  private readonly search: OrderedDiagnoses<Axiom>;
  private readonly stream: Stream<Axiom[], void>;
  private gaveUp: Doubt | undefined;

  constructor(
    private readonly faults: Faults,
    readonly goal: RepairGoal,
  ) {
    const trusted = new Set(goal.trusted);
    const refutable = (axioms: readonly Axiom[]) => axioms.filter((axiom) => !trusted.has(axiom));
    this.search = new OrderedDiagnoses(
      function* (removed) {
        const { conflicts, excesses } = yield* faults.objectionsTo(removed, goal);
        return { conflicts: conflicts.map(refutable), excesses };
      },
      faults.knownFor(goal).map(({ axioms }) => refutable(axioms)),
    );
    this.stream = this.diagnoses();
  }

  /** Why a diagnosis may be missing, or may not suffice. */
  get doubts(): Doubt[] {
    const doubts = this.faults.doubtsAbout(this.goal);
    return this.gaveUp ? [this.gaveUp, ...doubts] : doubts;
  }

  /** Whether something unwanted holds. Null until that is known. */
  get isViolated(): boolean | null {
    if (this.faults.knownFor(this.goal).length > 0) return true;
    return this.isFinished && this.doubts.length === 0 ? false : null;
  }

  /** No diagnosis that is still to come has fewer axioms. */
  get leastSize(): number {
    return this.search.size;
  }

  get isOrdered(): boolean {
    return this.search.isOrdered;
  }

  /** Gives up the order, where it holds up the next diagnosis. */
  hurry(): void {
    this.search.hurry();
  }

  /** Works for a moment, and may find a diagnosis. The empty one means that the goal is met. */
  step(): Axiom[] | undefined {
    const step = this.stream.next();
    this.isFinished = step.done === true;
    return step.done ? undefined : step.value;
  }

  /** Undefined once there is no other. */
  *next(): Task<Axiom[] | undefined> {
    for (;;) {
      const diagnosis = this.step();
      if (diagnosis || this.isFinished) return diagnosis;
      yield;
    }
  }

  private *diagnoses(): Stream<Axiom[], void> {
    const { faults, goal } = this;
    try {
      yield* this.search.all();
      // A wanted axiom that does not follow ends the search before it sees any conflict.
      if (faults.knownFor(goal).length === 0) yield* faults.conflictsAfter([], goal);
    } catch (error) {
      if (!(error instanceof GaveUp)) throw error;
      this.gaveUp = { reason: error.message };
    }
  }
}

/**
 * Of demands that no removal meets, a minimal part that none meets either. Where the reasoner is in
 * doubt, a demand stays in it.
 */
export function* conflictAmong<Demand>(
  faults: Faults,
  demands: readonly Demand[],
  goalOf: (demands: readonly Demand[]) => RepairGoal,
): Task<Demand[]> {
  const oracle: Oracle = {
    groupCount: demands.length,
    *coreOf(groups) {
      const exploration = new Exploration(faults, goalOf(groups.map((group) => demands[group])));
      exploration.hurry();
      const isImpossible = !(yield* exploration.next()) && exploration.doubts.length === 0;
      return isImpossible ? [...groups] : undefined;
    },
  };
  const needed = new Set(yield* shrink(oracle, allGroups(oracle)));
  return demands.filter((_, group) => needed.has(group));
}
