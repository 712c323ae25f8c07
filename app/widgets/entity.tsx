import { Ban } from 'lucide-react';
import { Fragment, useCallback } from 'react';
import type { EntityKind, EntityView, Page } from '../../workers/api/types';
import { api } from '../client/session';
import { useQuery } from '../client/use-query';
import { selectEntity } from '../state/selection';
import { number } from './wording';

export const KIND_NAMES: Record<EntityKind, string> = {
  Class: 'Class',
  ObjectProperty: 'Object property',
  DataProperty: 'Data property',
  AnnotationProperty: 'Annotation property',
  NamedIndividual: 'Individual',
  Datatype: 'Datatype',
};

/** Each kind has its own shape as well as its own colour. */
export function EntityIcon({ entity }: { entity: EntityView }) {
  if (entity.unsatisfiable) {
    return <Ban className="entity-icon danger" role="img" aria-label="Unsatisfiable" />;
  }
  return <span className={`entity-icon shape kind-${entity.kind}`} />;
}

/** An entity in a row of a list or a tree. */
export function EntityLabel({ entity }: { entity: EntityView }) {
  return (
    <>
      <EntityIcon entity={entity} />
      <span
        className={entity.unsatisfiable ? 'row-label danger' : 'row-label'}
        title={`${entity.label}\n${entity.iri}`}
      >
        {entity.label}
      </span>
      {entity.qualifier && <span className="row-note">{entity.qualifier}</span>}
    </>
  );
}

/** A name in running text, which leads to its description. */
export function EntityLink({ entity, text }: { entity: EntityView; text?: string }) {
  return (
    <a
      href="#description"
      className={`name kind-${entity.kind}${entity.unsatisfiable ? ' unsatisfiable' : ''}`}
      title={entity.unsatisfiable ? `${entity.iri}\nUnsatisfiable` : entity.iri}
      onClick={(event) => {
        event.preventDefault();
        event.stopPropagation();
        selectEntity(entity);
      }}
    >
      {text ?? entity.label}
    </a>
  );
}

/** For an entity that is held across edits, which may change its label and whether it is satisfiable. */
export function useCurrentEntity(held: EntityView): EntityView {
  const { kind, iri } = held;
  return useQuery(useCallback(() => api().findEntity(kind, iri), [kind, iri])) ?? held;
}

/** Names in running text, and how many are left out. */
export function EntityLinks({ items, total }: Page<EntityView>) {
  return (
    <>
      {items.map((entity, at) => (
        <Fragment key={entity.id}>
          {at > 0 && ', '}
          <EntityLink entity={entity} />
        </Fragment>
      ))}
      {total > items.length && ` and ${number(total - items.length)} more`}
    </>
  );
}
