/** The jobs that find repairs by removal. */
import type { AxiomId } from '../../data/common';
import type {
  Demands,
  DiagnosesRequest,
  RepairOrder,
  RepairStatus,
  RepairView,
  SearchOrder,
} from '../../data/goals';
import { SharedTask } from '../../runtime/task';
import { within } from '../../runtime/within';
import { counted } from '../../views/wording';
import { LOOK_AHEAD } from '../explaining/pinpointing';
import { atMost, ticking, type Job, type Work } from './job';

/** Unless the smallest are asked for, the order by size may hold up a diagnosis for so long. */
const PATIENCE_MS = 3000;

/**
 * Its items come in order, unless it `hurries`. Another job with the same demands goes on with this
 * one's search, and one with other demands starts from what it has learnt.
 */
export function* repairs(
  { demands, order, hurries }: { demands: Demands; order: SearchOrder; hurries: boolean },
  job: Job<RepairStatus, RepairView>,
): Work<RepairStatus> {
  job.priority = 'urgent';
  const search = job.revision.repairs.searchFor(demands, order);
  if (hurries) search.hurry();
  job.list(yield* job.revision.repairs.ranked(demands, order));
  job.show(() => search.status);
  job.countFound();
  while (!(yield* ticking(job, search.findUpTo(job.wanted)))) yield* job.room();
  return search.status;
}

/** The repairs that `repairs` has found, in another order. Its value is their number. */
export function* rankedRepairs(
  { demands, order }: { demands: Demands; order: RepairOrder; found: number },
  job: Job<never, RepairView>,
): Work<number> {
  job.list(yield* job.revision.repairs.ranked(demands, order));
  return job.found;
}

/** The same search for a host that keeps no results: each repair as the ids of its axioms. */
export function* diagnoses(
  { demands, order, isPatient }: DiagnosesRequest,
  job: Job<RepairStatus, readonly AxiomId[]>,
): Work<RepairStatus> {
  const search = job.revision.repairs.newSearch(demands, order);
  // The search by likelihood gives up its order by itself, after a fixed amount of work.
  const mayHurry = order === 'size' && !isPatient;
  const report = () => {
    const { status } = search;
    return { ...status, complete: status.complete && job.found === search.count };
  };
  job.show(report);
  job.stage = () => {
    const size = counted(Math.max(1, search.status.leastSize), 'axiom');
    const which = order === 'size' ? `diagnoses with ${size}` : 'the likeliest diagnoses';
    return { doing: `Looking for ${which}`, done: job.found, unit: 'found' };
  };
  for (;;) {
    const next = new SharedTask(() => search.next());
    // At the limit, a moment is spent on learning whether there is more.
    yield* within(LOOK_AHEAD, next.run());
    if (!next.value && search.isFinished) return report();
    yield* job.room();
    if (mayHurry && !(yield* atMost(PATIENCE_MS, next.run()))) search.hurry();
    const diagnosis = yield* next.run();
    if (diagnosis) job.add(diagnosis);
    yield;
  }
}
