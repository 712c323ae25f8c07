import type { EvidenceView, Goal } from '../../../workers/api/types';
import { useJob } from '../../client/use-job';
import { Notice, ToneIcon } from '../notice';
import { Reasons } from '../reasons';
import { SourceLink } from '../source-link';
import { StopButton } from '../unfinished';
import { counted, sentence } from '../wording';
import { chance, useEvidence } from './evidence';
import './probability.css';

const SHOWN_WARNINGS = 5;
const ASSUMPTION = 'if each axiom holds independently';

/** How probable the goal is. Nothing in an ontology without probabilities. */
export function ProbabilityLine({ goal }: { goal: Goal }) {
  const evidence = useEvidence();
  if (evidence?.error) {
    const { message, file, line } = evidence.error;
    return (
      <Notice tone="danger" title="No probability can be given">
        <p>
          {sentence(message)}{' '}
          {file !== null && line !== null && <SourceLink file={file} line={line} />}
        </p>
      </Notice>
    );
  }
  if (!evidence) return null;
  return (
    <>
      {evidence.uncertainAxioms > 0 && <RisingProbability goal={goal} />}
      <Warnings warnings={evidence.warnings} />
    </>
  );
}

function RisingProbability({ goal }: { goal: Goal }) {
  const {
    state,
    value: view,
    failure,
    stop,
    retry,
  } = useJob('probability', { ...goal, patienceMs: Infinity });
  const isBusy = state === 'running';
  if (failure !== null) {
    return <Notice tone="danger" title={`The probability could not be computed: ${failure}`} />;
  }
  return (
    <>
      <div className="probability-line">
        <p role="status" aria-label="Probability" aria-busy={isBusy}>
          {isBusy && <ToneIcon tone="busy" />}
          <strong>
            Probability {!view?.complete && 'at least '}
            {chance(view?.probability ?? 0)}
          </strong>{' '}
          <span className="muted" title={ASSUMPTION}>
            {ASSUMPTION}
          </span>
        </p>
        {isBusy && view && <StopButton onStop={stop} />}
        {state === 'stopped' && (
          <button className="button small" onClick={retry}>
            Resume
          </button>
        )}
      </div>
      {/* The heading of the question tells of the gaps. */}
      {view?.reasons.some(({ isGap }) => !isGap) && (
        <details className="probability-notes">
          <summary>It may be higher</summary>
          <Reasons reasons={view.reasons} />
        </details>
      )}
    </>
  );
}

function Warnings({ warnings }: Pick<EvidenceView, 'warnings'>) {
  if (warnings.length === 0) return null;
  return (
    <details className="probability-notes">
      <summary>
        {counted(warnings.length, 'probability has', 'probabilities have')} no effect
      </summary>
      {warnings.slice(0, SHOWN_WARNINGS).map(({ message, file, line }, index) => (
        <p key={index}>
          {sentence(message)} {line !== null && <SourceLink file={file} line={line} />}
        </p>
      ))}
    </details>
  );
}
