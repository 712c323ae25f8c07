import type { Step } from '../../../workers/api/types';
import { useIsSlow } from '../../client/progress';
import { useWhy } from '../../state/question';
import { Manchester, Sourced } from '../../widgets/axiom';
import { NumberedRow } from '../../widgets/numbered-row';
import { counted } from '../../widgets/wording';

/** The set is redrawn whenever it shrinks, and more rows would hold up the page. */
const MAX_ROWS = 100;

/** While a slow search has no justification: the axioms that are known to suffice. */
export function useProvisional(): readonly Step[] | undefined {
  const { search, state, id } = useWhy();
  const isSlow = useIsSlow(id);
  return isSlow || state !== 'running' ? search?.provisional : undefined;
}

export function Provisional({ steps }: { steps: readonly Step[] }) {
  const { state } = useWhy();
  return (
    <article className="card provisional" aria-label="Proved, but not yet minimal">
      <div className="card-heading">
        <h3>Proved, but not yet minimal</h3>
        <span className="muted">{counted(steps.length, 'axiom')}</span>
      </div>
      <p className="muted">
        It follows from these, but some may not be needed.
        {state === 'running' && ' Those drop out as the search goes on.'}
      </p>
      <ol>
        {steps.slice(0, MAX_ROWS).map(({ axiom }, at) => (
          <NumberedRow key={axiom.id} axiom={axiom.id} position={at + 1}>
            <Sourced axiom={axiom}>
              <Manchester tokens={axiom.tokens} />
            </Sourced>
          </NumberedRow>
        ))}
      </ol>
      {steps.length > MAX_ROWS && (
        <p className="muted">… and {counted(steps.length - MAX_ROWS, 'more axiom')}.</p>
      )}
    </article>
  );
}
