import type { Reason } from '../../workers/api/types/common';
import { AxiomLine } from './axiom';
import { EntityLink } from './entity';
import { counted, sentence } from './wording';

const SHOWN = 5;

export function ReasonItem({ reason: { reason, entity, axiom, causes } }: { reason: Reason }) {
  return (
    <div className="reason">
      <p>
        {sentence(reason)}
        {entity && (
          <>
            {' It concerns '}
            <EntityLink entity={entity} />.
          </>
        )}
      </p>
      {axiom && <AxiomLine axiom={axiom} />}
      {causes.length > 0 && <p className="muted">Because of</p>}
      {causes.map((cause) => (
        <AxiomLine key={cause.id} axiom={cause} />
      ))}
    </div>
  );
}

/** Why an answer is unknown or may be incomplete. */
export function Reasons({ reasons }: { reasons: readonly Reason[] }) {
  return (
    <>
      {reasons.slice(0, SHOWN).map((reason, index) => (
        <ReasonItem key={index} reason={reason} />
      ))}
      {reasons.length > SHOWN && (
        <p className="muted">And {counted(reasons.length - SHOWN, 'further reason')}.</p>
      )}
    </>
  );
}
