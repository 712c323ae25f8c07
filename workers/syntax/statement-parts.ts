import { NO_ANNOTATIONS, type DocumentContent, type Statement } from '../owl/document';
import { isLogical } from '../owl/model';
import type { Annotation, AnnotationValue, Entity, Term } from '../owl/model';
import { forEachSubterm, isEntity } from '../owl/signature';
import { finish, visitAll, type Task } from '../runtime/task';

export type Part = Term | AnnotationValue;
type Visit = (part: Part) => void;

/** Visits every term and value of a statement, those of its annotations too. */
export function forEachPart({ axiom, annotations }: Statement, visit: Visit): void {
  forEachAnnotationPart(annotations, visit);
  if (isLogical(axiom)) return forEachSubterm(axiom, visit);
  switch (axiom.kind) {
    case 'Declaration':
      return visit(axiom.entity);
    case 'AnnotationAssertion':
      visit(axiom.subject);
      visit(axiom.property);
      return visit(axiom.value);
    case 'SubAnnotationPropertyOf':
      visit(axiom.sub);
      return visit(axiom.sup);
    default:
      visit(axiom.property);
      return visit({ kind: 'IRI', iri: axiom.iri });
  }
}

export function forEachAnnotationPart(list: readonly Annotation[], visit: Visit): void {
  for (const { property, value, annotations } of list) {
    visit(property);
    visit(value);
    forEachAnnotationPart(annotations, visit);
  }
}

type Content = Pick<DocumentContent, 'statements' | 'annotations'>;

/** Visits every term and value of a document. */
export function visitAllParts({ statements, annotations }: Content, visit: Visit): Task<void> {
  forEachAnnotationPart(annotations, visit);
  return visitAll(statements, (statement) => forEachPart(statement, visit));
}

/** The entities that a document declares or uses. */
export function* gatherEntities(content: Content): Task<Set<Entity>> {
  const entities = new Set<Entity>();
  yield* visitAllParts(content, (part) => {
    if ('id' in part && isEntity(part)) entities.add(part);
  });
  return entities;
}

export function entitiesOf(content: Content): Set<Entity> {
  return finish(gatherEntities(content));
}

/** Declarations for those entities that the statements do not declare. */
export function missingDeclarations(
  entities: Iterable<Entity>,
  statements: readonly Statement[],
): Statement[] {
  const missing = new Set(entities);
  for (const { axiom } of statements) {
    if (axiom.kind === 'Declaration') missing.delete(axiom.entity);
  }
  return Array.from(missing, (entity) => ({
    axiom: { kind: 'Declaration', entity },
    annotations: NO_ANNOTATIONS,
    start: -1,
    end: -1,
  }));
}
