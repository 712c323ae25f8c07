import { Square } from 'lucide-react';
import type { JobName } from '../../workers/api/types';
import type { JobControls } from '../client/use-job';
import { Notice } from './notice';
import { JobProgress } from './progress';

export function StopButton({ onStop }: { onStop: () => void }) {
  return (
    <button className="button small" onClick={onStop}>
      <Square className="stop" /> Stop
    </button>
  );
}

interface Props {
  job: Pick<JobControls<JobName>, 'id' | 'state' | 'failure' | 'stop' | 'retry'>;
  doing: string;
}

/** A job that has no value to show: it is running, was stopped, or failed. */
export function Unfinished({ job: { id, state, failure, stop, retry }, doing }: Props) {
  const again = (
    <button className="button" onClick={retry}>
      Try again
    </button>
  );
  if (state === 'failed') {
    return <Notice tone="danger" title="The reasoner failed" actions={again} text={failure} />;
  }
  return state === 'stopped' ? (
    <Notice tone="unknown" title="Stopped before there was an answer" actions={again} />
  ) : (
    <Notice tone="busy" title={doing} actions={<StopButton onStop={stop} />}>
      <JobProgress job={id} />
    </Notice>
  );
}
