import type { Entity } from '../../owl/model';
import type { Ontology } from '../../owl/ontology';
import { BUILT_IN_KINDS } from '../../syntax/manchester/built-ins';
import { BUILT_IN_ANNOTATION_PROPERTIES } from '../../syntax/manchester/parse-frame-scope';
import type { Names } from '../../syntax/names';
import { NameFinder } from './name-finder';

type Kind = Entity['kind'];

/** Revisions with the same vocabulary share their `Names`, and so these too. */
const finders = new WeakMap<Names, Map<Kind, NameFinder>>();

/** Finds every entity of a kind that a text can name, the built-in ones included. */
export function finderOf(kind: Kind, ontology: Ontology, names: Names): NameFinder {
  const byKind = finders.get(names) ?? new Map<Kind, NameFinder>();
  const finder = byKind.get(kind) ?? new NameFinder(entitiesOf(kind, ontology), names);
  finders.set(names, byKind.set(kind, finder));
  return finder;
}

function entitiesOf(kind: Kind, ontology: Ontology): Entity[] {
  const { terms, signature, documents } = ontology;
  const entities = new Set(signature.filter((entity) => entity.kind === kind));
  for (const [iri, builtIn] of BUILT_IN_KINDS) {
    if (builtIn === kind) entities.add(terms.name(kind, iri));
  }
  if (kind !== 'AnnotationProperty') return [...entities];
  for (const iri of BUILT_IN_ANNOTATION_PROPERTIES) entities.add(terms.name(kind, iri));
  for (const document of documents) {
    for (const { axiom } of ontology.statementsOf(document)) {
      if (axiom.kind === 'AnnotationAssertion') entities.add(axiom.property);
    }
  }
  return [...entities];
}
