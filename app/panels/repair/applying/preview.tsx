import { useState, type ReactNode } from 'react';
import type {
  AxiomId,
  AxiomView,
  EntityView,
  Page,
  PreviewView,
} from '../../../../workers/api/types';
import { useJob } from '../../../client/use-job';
import { Manchester, Sourced } from '../../../widgets/axiom';
import { distinctLabel } from '../../../../workers/api/pictures';
import { EntityLink } from '../../../widgets/entity';
import { FoldedDoubts } from '../../../widgets/reasons';
import { Unfinished } from '../../../widgets/unfinished';
import { counted, number } from '../../../widgets/wording';

const FIRST_SHOWN = 6;

interface Change {
  readonly removed: readonly AxiomId[];
  readonly added?: readonly AxiomId[];
}

/** What a repair would fix and lose. */
export function Preview({ removed, added }: Change) {
  const job = useJob('preview', { removed, added });
  const { result } = job;
  if (result === undefined) {
    return <Unfinished job={job} doing="Trying it out…" />;
  }
  const { fixed, unproved, broken, remaining, remainingProperties, isCutShort, reasons } = result;
  const { gainedSubsumptions, lostSubsumptions, withdrawn, lostDisjointness } = result;
  const loss = (axiom: AxiomView) => <Loss axiom={axiom} removed={removed} />;
  const classes = (page: Page<EntityView>) => counted(page.total, 'class', 'classes');
  const subsumptions = (page: Page<AxiomView>) => counted(page.total, 'subsumption');
  const share = unproved < fixed.total ? ` for ${number(unproved)}` : '';
  const doubt = unproved > 0 ? `, though that is not proved${share}` : '';
  const pairs = counted(lostDisjointness.total, 'pair');
  const properties = counted(remainingProperties.total, 'property', 'properties');
  const isCompared = result.consistent.before !== false && result.consistent.after !== false;
  return (
    <div className="preview">
      <Consistency {...result.consistent} />
      <Names title={`Fixes ${classes(fixed)}${doubt}`} page={fixed} />
      <Names title={`Makes ${classes(broken)} unsatisfiable`} page={broken} />
      <Names title={`Leaves ${classes(remaining)} unsatisfiable`} page={remaining} />
      {remaining.total === 0 && result.consistent.after !== false && (
        <p className="muted">
          No class is {reasons.length > 0 && 'known to be '}left unsatisfiable.
        </p>
      )}
      <Names title={`Leaves ${properties} unsatisfiable`} page={remainingProperties} />
      <Part title={`Gains ${subsumptions(gainedSubsumptions)}`} page={gainedSubsumptions}>
        {({ tokens }) => <Manchester tokens={tokens} />}
      </Part>
      <Part title={`Loses ${subsumptions(lostSubsumptions)}`} page={lostSubsumptions}>
        {loss}
      </Part>
      <Part title="No longer says of the classes that it mends" page={withdrawn}>
        {loss}
      </Part>
      <Part title={`Loses the disjointness of ${pairs}`} page={lostDisjointness}>
        {loss}
      </Part>
      {isCompared && lostSubsumptions.total + withdrawn.total + lostDisjointness.total === 0 && (
        <p className="muted">No loss of a subsumption or disjointness between classes was found.</p>
      )}
      {isCutShort && <p className="muted">Further pairs were not tested for disjointness.</p>}
      <FoldedDoubts title="This may not be exact" reasons={reasons} />
    </div>
  );
}

function Consistency({ before, after }: PreviewView['consistent']) {
  if (after === false) {
    return <h4>The ontology {before === false ? 'stays' : 'becomes'} inconsistent</h4>;
  }
  if (before !== false) return null;
  return <h4>{after ? 'Makes the ontology consistent' : 'Ends the known inconsistency'}</h4>;
}

function Names({ title, page }: { title: string; page: Page<EntityView> }) {
  return (
    <Part title={title} page={page} isInline>
      {(entity) => <EntityLink entity={entity} text={distinctLabel(entity)} />}
    </Part>
  );
}

interface PartProps<Item> {
  title: string;
  page: Page<Item>;
  isInline?: boolean;
  children: (item: Item) => ReactNode;
}

function Part<Item extends { id: number }>({ title, page, isInline, children }: PartProps<Item>) {
  const [isWhole, setWhole] = useState(false);
  if (page.total === 0) return null;
  const shown = isWhole ? page.items : page.items.slice(0, FIRST_SHOWN);
  const rest = page.total - shown.length;
  return (
    <div role="group" aria-label={title}>
      <h4>{title}</h4>
      <ul data-inline={isInline}>
        {shown.map((item) => (
          <li key={item.id}>{children(item)}</li>
        ))}
      </ul>
      {rest > 0 && isWhole && <p className="muted">And {number(rest)} more.</p>}
      {rest > 0 && !isWhole && (
        <button className="link" onClick={() => setWhole(true)}>
          Show more ({number(rest)} left)
        </button>
      )}
    </div>
  );
}

function Loss({ axiom, removed }: { axiom: AxiomView; removed: readonly AxiomId[] }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <div className="loss">
        <Manchester tokens={axiom.tokens} />
        <button
          className="why inferred"
          aria-label={`Why is it lost? ${axiom.text}`}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          Why?
        </button>
      </div>
      {isOpen && <LossReason lost={axiom.id} removed={removed} />}
    </>
  );
}

function LossReason({ lost, removed }: { lost: AxiomId; removed: readonly AxiomId[] }) {
  const job = useJob('explainLoss', lost);
  const { result } = job;
  if (result === undefined) {
    return <Unfinished job={job} doing="Explaining…" />;
  }
  return (
    <div className="loss-reason">
      <p className="muted">Before the repair, it follows from</p>
      {result.map((axiom) => (
        <div key={axiom.id} className="loss">
          <Sourced
            axiom={axiom}
            tags={
              removed.includes(axiom.id) && <span className="tag tone-danger">to be removed</span>
            }
          >
            <Manchester tokens={axiom.tokens} />
          </Sourced>
        </div>
      ))}
    </div>
  );
}
