import type { Axiom } from '../../owl/model';
import type { Task } from '../../runtime/task';
import type { Faults } from '../explore/faults';
import type { RepairGoal } from '../goal';

/** What the ranking offers to a search of another kind. */
export interface Likelihood {
  /** The lower, the likelier it is that these are the mistake. */
  costOf(removed: readonly Axiom[]): number;
  isThirdParty(axiom: Axiom): boolean;
  /** What the search for the likeliest removal has learnt. */
  faultsFor(goal: RepairGoal): Faults;
  /** Undefined if there is none, or if it is not found within a fixed amount of work. */
  likeliestRemoval(goal: RepairGoal): Task<Axiom[] | undefined>;
}
