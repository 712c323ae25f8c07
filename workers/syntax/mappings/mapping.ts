/** What the formats of mappings have in common. */
import type { ReadWarning } from '../../owl/document';
import type { Entity } from '../../owl/model';
import type { Span } from '../patching/splices';

export type Kind = Entity['kind'];

/** How the subject stands to the object. */
export type Relation =
  'equivalent' | 'narrower' | 'broader' | 'disjoint' | 'inverse' | 'instance-of' | 'has-instance';

export interface Side {
  readonly iri: string;
  /** What the file allows it to be; anything, if absent. */
  readonly kinds?: readonly Kind[];
}

/** A row or a cell. */
export interface Mapping extends Span {
  readonly subject: Side;
  readonly object: Side;
  /** Or the IRI of a predicate that only the ontologies can give a meaning. */
  readonly relation: Relation | { readonly iri: string };
  /** As it is written; empty if there is none. */
  readonly confidence: string;
}

export interface MappingSet {
  readonly mappings: readonly Mapping[];
  readonly prefixes: ReadonlyMap<string, string>;
  readonly warnings: readonly ReadWarning[];
}

/** For a mapping that may be logical, and gives no axiom. */
export function unread(cause: string, offset: number): ReadWarning {
  return {
    kind: 'mapping',
    skipsAxiom: true,
    message: `this mapping was not read: ${cause}`,
    offset,
  };
}

/** Mappings look harmless while one of their ontologies is missing, so its axioms count as unread. */
export function joiningNothing(offset: number): ReadWarning {
  return {
    kind: 'mapping',
    skipsAxiom: true,
    message: 'no mapping joins two names of the loaded ontologies; is one of them missing?',
    offset,
  };
}
