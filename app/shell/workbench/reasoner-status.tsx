import { Play, Square } from 'lucide-react';
import type { Status } from '../../../workers/api/types';
import { useProgress } from '../../client/progress';
import { useSession } from '../../client/session';
import { useAnalysisJob } from '../../state/analysis';
import { missingImports } from '../../state/project/project';
import { ask } from '../../state/question';
import { ToneIcon, type Tone } from '../../widgets/notice';
import { counted, duration } from '../../widgets/wording';

function verdictOf(status: Status, doing: string | undefined): { tone: Tone; text: string } {
  const { unsatisfiableClasses: classes, unsatisfiableProperties: properties } = status;
  if (status.phase === 'failed') return { tone: 'danger', text: 'Reasoning failed' };
  if (status.phase === 'classifying') return { tone: 'busy', text: doing || 'Classifying' };
  if (status.phase === 'stopped') {
    return { tone: 'unknown', text: `Stopped at ${Math.floor(status.progress * 100)}%` };
  }
  if (status.consistent === false) return { tone: 'danger', text: 'Inconsistent' };
  if (classes > 0)
    return {
      tone: 'danger',
      text: counted(classes, 'unsatisfiable class', 'unsatisfiable classes'),
    };
  if (properties > 0)
    return {
      tone: 'danger',
      text: counted(properties, 'unsatisfiable property', 'unsatisfiable properties'),
    };
  if (status.illTyped > 0)
    return { tone: 'danger', text: counted(status.illTyped, 'ill-typed literal') };
  if (status.consistent === null) return { tone: 'unknown', text: 'Consistency unknown' };
  if (!status.complete) return { tone: 'unknown', text: 'May be incomplete' };
  return { tone: 'success', text: 'Consistent' };
}

export function ReasonerStatus() {
  const status = useSession((session) => session.status);
  const missing = useSession((session) => missingImports(session.summary).length);
  const { job } = useAnalysisJob();
  const progress = useProgress(status.phase === 'classifying' ? job?.key : undefined);
  const { tone, text } = verdictOf(status, progress?.title);
  return (
    <div
      className="reasoner-status"
      role="status"
      aria-label="Reasoner"
      aria-busy={tone === 'busy'}
    >
      <span className={`verdict tone-${tone}`}>
        <ToneIcon tone={tone} /> {text}
      </span>
      <Aside status={status} missing={missing} />
      {tone === 'success' && (
        <button
          className="why inferred"
          aria-label="Why is it consistent?"
          title="Expected an error? See what nearly is one"
          onClick={() => void ask({ text: 'inconsistent' }, 'why-not')}
        >
          Why?
        </button>
      )}
    </div>
  );
}

function Aside({ status, missing }: { status: Status; missing: number }) {
  const { job } = useAnalysisJob();
  const isPartial = useSession(({ summary }) => summary.asLoaded || summary.gapCount > 0);
  if (status.phase === 'classifying') {
    return (
      <button
        className="button small delayed"
        aria-label="Stop classifying"
        title="Keeps what has been proved"
        onClick={job?.stop}
      >
        <Square className="stop" /> Stop
      </button>
    );
  }
  if (status.phase === 'stopped') {
    return (
      <button className="button small" onClick={job?.retry}>
        <Play className="stop" /> Resume
      </button>
    );
  }
  if (missing > 0) return <span className="warning">without {counted(missing, 'import')}</span>;
  if (isPartial) return <span className="warning">not all was read</span>;
  return (
    <span className="muted" title="Time spent on classification">
      {duration(status.reasonMs)}
    </span>
  );
}
