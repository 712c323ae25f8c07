import { useCallback } from 'react';
import type { EntityId, Range } from '../../workers/api/types';
import type {
  Description,
  DescriptionRow,
  DescriptionSection,
} from '../../workers/api/types-browsing';
import { api } from '../client/session';
import { ask, useQuestion } from '../explain/question';
import { useSelection } from '../shell/selection';
import { Manchester } from '../widgets/axiom';
import { EntityIcon, KIND_NAMES } from '../widgets/entity';
import { Notice } from '../widgets/notice';
import { Pages } from '../widgets/pager';
import { Reasons } from '../widgets/reasons';
import { Section } from '../widgets/section';
import { counted, place } from '../widgets/wording';
import { useDescription } from './use-description';

const ROWS_PER_PAGE = 20;

export function EntityDescription({ entity: wanted }: { entity: EntityId }) {
  const described = useDescription(wanted);
  if (!described) return null;
  const { entity, sections, annotations, pending, reasons } = described.description;
  return (
    <div key={entity.id} className="scroller description" tabIndex={0}>
      <div className="detail-heading">
        <p className="eyebrow">
          <EntityIcon entity={entity} /> {KIND_NAMES[entity.kind]}
          {entity.unsatisfiable && <span className="tag tone-danger">unsatisfiable</span>}
        </p>
        <h2>{entity.label}</h2>
        <p className="iri">{entity.iri}</p>
      </div>
      {sections.map((section) => (
        <Rows key={section.title} entity={entity.id} section={section} />
      ))}
      {sections.length === 0 && !pending && <p className="empty">No axiom describes it.</p>}
      {described.failure !== undefined ? (
        <Notice tone="danger" title="Inferred rows are missing">
          <p>{described.failure}</p>
        </Notice>
      ) : (
        pending && <Notice tone="busy" title="Inferring more…" />
      )}
      {reasons.length > 0 && (
        <details className="disclosure">
          <summary>Inferred rows may be missing: {counted(reasons.length, 'reason')}</summary>
          <Reasons reasons={reasons} />
        </details>
      )}
      {annotations.length > 0 && <Annotations annotations={annotations} />}
    </div>
  );
}

function Rows({ entity, section }: { entity: EntityId; section: DescriptionSection }) {
  const load = useCallback(
    async (range: Range) => {
      const end = range.offset + range.count;
      if (end > section.items.length) return api().descriptionRows(entity, section.title, range);
      return { total: section.total, items: section.items.slice(range.offset, end) };
    },
    [entity, section],
  );
  return (
    <Section title={section.title} count={section.total}>
      {section.total === section.items.length ? (
        <ul>
          {section.items.map((row, index) => (
            <li key={index}>
              <AxiomRow row={row} />
            </li>
          ))}
        </ul>
      ) : (
        <Pages load={load} size={ROWS_PER_PAGE}>
          {(row) => <AxiomRow row={row} />}
        </Pages>
      )}
    </Section>
  );
}

function AxiomRow({ row: { axiom, tokens, inferred } }: { row: DescriptionRow }) {
  const selected = useSelection((state) => state.axiom === axiom.id);
  const asked = useQuestion((state) => state.question?.axiom?.id === axiom.id);
  return (
    // The button is the keyboard's way in; its click bubbles up to the row.
    <div
      className="description-row"
      role="presentation"
      data-inferred={inferred}
      data-selected={selected}
      data-asked={asked}
      title={axiom.file === null ? undefined : place(axiom.file, axiom.line)}
      onClick={() => ask(axiom)}
    >
      <Manchester tokens={tokens} />
      {inferred && <span className="inferred-mark">inferred</span>}
      <button className={inferred ? 'why inferred' : 'why'} aria-label={`Why? ${axiom.text}`}>
        Why?
      </button>
    </div>
  );
}

function Annotations({ annotations }: Pick<Description, 'annotations'>) {
  return (
    <Section title="Annotations">
      <dl className="annotations">
        {annotations.map(({ property, value }, index) => (
          <div key={index}>
            <dt>{property}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </Section>
  );
}
