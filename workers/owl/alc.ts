import type { Term } from './model';
import { forEachSubterm } from './signature';
import type { Terms } from './terms';

const TERMINOLOGY: readonly Term['kind'][] = [
  'Class',
  'ObjectProperty',
  'ObjectIntersectionOf',
  'ObjectUnionOf',
  'ObjectComplementOf',
  'ObjectSomeValuesFrom',
  'ObjectAllValuesFrom',
  'SubClassOf',
  'EquivalentClasses',
  'DisjointClasses',
  'DisjointUnion',
  'ObjectPropertyDomain',
  'ObjectPropertyRange',
];

const KINDS = {
  terminology: new Set(TERMINOLOGY),
  'with-assertions': new Set<Term['kind']>([
    ...TERMINOLOGY,
    'NamedIndividual',
    'AnonymousIndividual',
    'ClassAssertion',
    'ObjectPropertyAssertion',
  ]),
};

/** The first construct that takes axioms or expressions outside ALC, if any does. */
export function constructBeyondAlc(
  terms: Terms,
  roots: readonly Term[],
  scope: keyof typeof KINDS,
): string | undefined {
  let construct: string | undefined;
  const check = (term: Term) => {
    if (term === terms.topObjectProperty) construct ??= 'owl:topObjectProperty';
    if (term === terms.bottomObjectProperty) construct ??= 'owl:bottomObjectProperty';
    if (!KINDS[scope].has(term.kind)) construct ??= term.kind;
  };
  for (const root of roots) if (!construct) forEachSubterm(root, check);
  return construct;
}
