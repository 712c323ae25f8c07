import { Fragment, useEffect, useRef } from 'react';
import type { EntityView } from '../../workers/api/types';
import type { EdgeView, ElementView, ModelView } from '../../workers/api/types-debugging';
import { launch } from '../client/session';
import { EntityLink } from '../widgets/entity';
import { counted } from '../widgets/wording';
import { elementNames } from './model-graph';
import { expandElement, selectElement, useWhyNot } from './why-not-slice';

/** The counter-model in words: the text equivalent of its graph. */
export function ElementList({ model }: { model: ModelView }) {
  const nameOf = elementNames(model);
  return (
    <ul className="elements" aria-label="Elements of the counter-model">
      {model.elements.map((element) => (
        <Element
          key={element.id}
          element={element}
          edges={model.edges.filter(({ from }) => from === element.id)}
          nameOf={nameOf}
        />
      ))}
    </ul>
  );
}

function Names({ entities }: { entities: readonly EntityView[] }) {
  return entities.map((entity, index) => (
    <Fragment key={entity.id}>
      {index > 0 && ', '}
      <EntityLink entity={entity} />
    </Fragment>
  ));
}

interface Props {
  element: ElementView;
  edges: readonly EdgeView[];
  nameOf: (id: number) => string;
}

function Element({ element, edges, nameOf }: Props) {
  const { id, classes, specificCount, individuals, values, repeats, hiddenNeighbours } = element;
  const selected = useWhyNot((state) => state.element === id);
  const item = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (selected) item.current?.scrollIntoView({ block: 'nearest' });
  }, [selected]);
  const general = classes.slice(specificCount);
  const properties = new Map(edges.map(({ property }) => [property.id, property]));
  const targetsOf = (wanted: EntityView) =>
    edges.filter(({ property }) => property.id === wanted.id).map(({ to }) => nameOf(to));

  return (
    <li ref={item} data-selected={selected}>
      <button
        className="link element-name"
        aria-pressed={selected}
        onClick={() => selectElement(selected ? null : id)}
      >
        {nameOf(id)}
      </button>
      <div>
        {individuals.length > 0 && (
          <p>
            <span className="muted">is</span> <Names entities={individuals} />
          </p>
        )}
        <p>
          <span className="muted">{classes.length > 0 ? 'is in' : 'is in no named class'}</span>{' '}
          <Names entities={classes.slice(0, specificCount)} />
          {general.length > 0 && <span className="muted">, and so in </span>}
          {selected || general.length <= 3 ? (
            <Names entities={general} />
          ) : (
            <button className="link" onClick={() => selectElement(id)}>
              {general.length} more
            </button>
          )}
        </p>
        {values.map(({ property, value }, index) => (
          <p key={index}>
            <EntityLink entity={property} /> <span className="literal">{value}</span>
          </p>
        ))}
        {Array.from(properties.values(), (property) => (
          <p key={property.id}>
            <EntityLink entity={property} /> → {targetsOf(property).join(', ')}
          </p>
        ))}
        {repeats !== null && (
          <p className="warning">↻ From here it goes on like {nameOf(repeats)}</p>
        )}
        {hiddenNeighbours > 0 && (
          <button className="link" onClick={() => launch(expandElement(id))}>
            Show more ({counted(hiddenNeighbours, 'neighbour')} hidden)
          </button>
        )}
      </div>
    </li>
  );
}
