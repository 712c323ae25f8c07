import type { Status } from '../../workers/api/types';
import { useSession } from '../client/session';
import { ToneIcon, type Tone } from '../widgets/notice';
import { counted, duration } from '../widgets/wording';

function verdictOf(status: Status): { tone: Tone; text: string } {
  const { unsatisfiableClasses: classes, unsatisfiableProperties: properties } = status;
  if (status.phase === 'failed') return { tone: 'danger', text: 'Reasoning failed' };
  if (status.phase === 'classifying') {
    return { tone: 'busy', text: `Classifying ${Math.floor(status.progress * 100)}%` };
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
  if (status.consistent === null) return { tone: 'unknown', text: 'Consistency unknown' };
  if (!status.complete) return { tone: 'unknown', text: 'May be incomplete' };
  return { tone: 'success', text: 'Consistent' };
}

export function ReasonerStatus() {
  const status = useSession((session) => session.status);
  const { tone, text } = verdictOf(status);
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
      {tone !== 'busy' && (
        <span className="muted" title="Time spent on classification">
          {duration(status.reasonMs)}
        </span>
      )}
    </div>
  );
}
