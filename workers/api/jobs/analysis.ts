/** The jobs about a revision as a whole. */
import type { CauseProgress, CauseView } from '../../data/causes';
import type { Status } from '../../data/common';
import type { LatestChanges } from '../../data/editing';
import type { Job, Work } from './job';

type Nothing = Record<string, never>;

/** All that a status tells of. A stop keeps what has been proved by then. */
export function* analysis(_: Nothing, job: Job<Status, never>): Work<Status> {
  const { coherence } = job.revision;
  job.onStop = () => coherence.interrupt('classification was stopped');
  job.stage = () => (coherence.phase === 'classifying' ? {} : { doing: '' });
  let phase: Status['phase'] | undefined;
  for (const pause of coherence.analyse()) {
    if (phase !== coherence.phase) job.show(() => coherence.status);
    ({ phase } = coherence);
    // Once the classes are there, the rest gives way to the user's questions.
    if (phase === 'classifying') job.tick();
    else job.priority = 'background';
    yield pause;
  }
  return coherence.status;
}

/** The class hierarchy and its structural roots. Its value is the time that the first took. */
export function* classification(_: Nothing, job: Job<number, never>): Work<number> {
  const { coherence, reasoning } = job.revision;
  job.show(() => reasoning.classificationMs);
  yield* coherence.classify();
  yield* coherence.findRoots();
  return reasoning.classificationMs;
}

export function* otherFaults(_: Nothing, { revision }: Job<true, never>): Work<true> {
  yield* revision.coherence.findOtherFaults();
  return true;
}

/** Goes on until so many causes are measured. With none, it only refines the roots. */
export function* causes(
  { count }: { count: number },
  job: Job<CauseProgress, CauseView>,
): Work<CauseProgress> {
  const search = job.revision.causes;
  job.priority = 'background';
  job.list((range) => search.page(range));
  job.countFound();
  do {
    yield* search.refine();
    job.show(() => search.progress);
    yield;
  } while (count > 0 && !search.hasSettled(count));
  return search.progress;
}

/** What the latest edits changed; null before the first. */
export function* changes(_: Nothing, job: Job<never, never>): Work<LatestChanges | null> {
  const recent = job.debuggee.changes;
  return recent ? yield* recent.report() : null;
}
