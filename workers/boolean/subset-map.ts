import type { Task } from '../runtime/task';
import { negative, positive, SatSolver } from './sat-solver';

/** About 200 MB, counted in stored integers. */
const MEMORY_BUDGET = 20_000_000;

/** The sets of groups of which it is not yet known whether they entail the goal. */
export class SubsetMap {
  private readonly solver = new SatSolver();

  get isFull(): boolean {
    return this.solver.size > MEMORY_BUDGET;
  }

  /**
   * A maximal one of those sets that lack the `absent` groups, given by all that it lacks.
   * Undefined if there is none.
   */
  nextRemoval(absent: readonly number[] = []): Task<number[] | undefined> {
    return this.solver.solve(absent.map(negative));
  }

  /** Rules out its supersets. */
  blockJustification(groups: readonly number[]): void {
    this.solver.addClause(groups.map(negative));
  }

  /** Rules out the sets that lack all these groups. */
  blockRemoval(groups: readonly number[]): void {
    this.solver.addClause(groups.map(positive));
  }
}
