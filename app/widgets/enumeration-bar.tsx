import type { JobName, JobState } from '../../workers/api/types';
import type { JobControls } from '../client/use-job';
import { BATCH, SETS_PER_PAGE, turnTo, useWhy } from '../state/question';
import { Notice, ToneIcon } from './notice';
import { Pager } from './pager';
import { InlineProgress } from './progress';
import { Doubts } from './reasons';
import { StopButton } from './unfinished';
import { counted, duration, sentence } from './wording';

export const PROGRESS: Record<JobState, string> = {
  running: 'searching…',
  limit: 'there may be more',
  timeout: 'out of time',
  stopped: 'stopped',
  finished: 'there may be more',
  stale: 'out of date',
  failed: 'the search failed',
};

interface Props {
  job: Pick<JobControls<JobName>, 'id' | 'state' | 'found' | 'ms' | 'stop' | 'more'>;
  isComplete: boolean | undefined;
  noun: string;
}

/** How far a search has come, and the controls to stop it or go on. */
export function SearchBar({ job: { id, state, found, ms, stop, more }, isComplete, noun }: Props) {
  const paused = !isComplete && ['limit', 'timeout', 'stopped'].includes(state);
  return (
    <div className="enumeration-bar">
      <p role="status" aria-label="Search" aria-busy={state === 'running'}>
        {state === 'running' && <ToneIcon tone="busy" />}
        <strong>{counted(found, noun)}</strong>{' '}
        <InlineProgress
          job={id}
          otherwise={isComplete ? `all found in ${duration(ms)}` : PROGRESS[state]}
        />
      </p>
      {state === 'running' && <StopButton onStop={stop} />}
      {paused && (
        <>
          <button className="button small" onClick={() => more(BATCH)}>
            Find more
          </button>
          <button className="button small" onClick={() => more(Infinity)}>
            Find all
          </button>
        </>
      )}
    </div>
  );
}

export function JustificationsBar() {
  const why = useWhy();
  return <SearchBar job={why} isComplete={why.search?.complete} noun="justification" />;
}

/** What follows the justifications: the way to further pages, and why there may be more. */
export function JustificationsEnd() {
  const { search, failure, found, page } = useWhy();
  if (search?.declined) {
    return <Doubts title="The chosen method does not apply" reasons={search.reasons} />;
  }
  return (
    <>
      <Pager
        page={page.offset / SETS_PER_PAGE}
        size={SETS_PER_PAGE}
        total={found}
        onTurn={turnTo}
      />
      {failure !== null && (
        <Notice tone="danger" title="The search failed" text={sentence(failure)} />
      )}
      <Doubts title="There may be more, because…" reasons={search?.reasons ?? []} />
    </>
  );
}
