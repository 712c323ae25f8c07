import { launch, useSession } from '../../client/session';
import { takeAsLoaded } from '../../state/as-loaded';
import { Gaps } from '../../widgets/gaps';
import { Notice, ToneIcon } from '../../widgets/notice';

/**
 * Says that answers are in doubt while the load has gaps, and offers to accept them. It is brief
 * where faults need the room.
 */
export function GapsNotice({ isBrief }: { isBrief: boolean }) {
  const { gapCount, asLoaded } = useSession((session) => session.summary);
  if (asLoaded) {
    return (
      <p className="problem-line">
        <ToneIcon tone="info" /> Answers are about the loaded part
        <button className="link push" onClick={() => launch(takeAsLoaded(false))}>
          Take back
        </button>
      </p>
    );
  }
  if (gapCount === 0) return null;
  const accept = (
    <button
      className={isBrief ? 'link push' : 'button small'}
      aria-label="Accept the loaded part"
      title="Answer as if the loaded axioms were the whole ontology"
      onClick={() => launch(takeAsLoaded(true))}
    >
      {isBrief ? 'Accept' : 'Accept the loaded part'}
    </button>
  );
  if (isBrief) {
    return (
      <p className="problem-line">
        <ToneIcon tone="unknown" /> Not all was loaded {accept}
      </p>
    );
  }
  return (
    <Notice tone="unknown" title="Not all was loaded" actions={accept}>
      <p>
        <Gaps />. What is proved holds; the rest is unknown.
      </p>
    </Notice>
  );
}
