/** Small, plain ontologies on which work easily grows with the square of the size, or faster. */
import { documentOf } from './document';

/** In `mistypedStaff`, one in so many is mistyped. */
export const STAFF_PER_FAULT = 100;
const STAFF_PER_FIRM = 20;

const upTo = (count: number) => [...Array(count).keys()];

/** People work for firms, and some are also said to be firms. Each of those is a contradiction. */
export function mistypedStaff(people: number): string {
  const firms = Math.ceil(people / STAFF_PER_FIRM);
  const axioms = [
    'DisjointClasses(:Person :Firm)',
    'InverseObjectProperties(:worksFor :employs)',
    'ObjectPropertyDomain(:worksFor :Person)',
    'ObjectPropertyRange(:worksFor :Firm)',
  ];
  for (const at of upTo(people)) {
    axioms.push(`ObjectPropertyAssertion(:worksFor :person${at} :firm${(7 * at) % firms})`);
    if (at % STAFF_PER_FAULT === 0) axioms.push(`ClassAssertion(:Firm :person${at})`);
  }
  return documentOf('mistyped-staff', axioms);
}

/** Each event comes before the next, by a transitive property. It lies in EL. */
export function timeline(events: number): string {
  const order = upTo(events).map(
    (at) => `ObjectPropertyAssertion(:before :event${at} :event${at + 1})`,
  );
  const schema = ['TransitiveObjectProperty(:before)', 'ObjectPropertyDomain(:before :Event)'];
  return documentOf('timeline', [...schema, ...order]);
}

/** Every other record has a placeholder for its key, which makes all those the same. */
export function sharedKey(records: number): string {
  const assertions = upTo(records).flatMap((at) => [
    `ClassAssertion(:Record :record${at})`,
    `DataPropertyAssertion(:id :record${at} "${at % 2 === 0 ? at : 'n/a'}")`,
  ]);
  return documentOf('shared-key', ['HasKey(:Record () (:id))', ...assertions]);
}

/** `Hybrid` lies below two members of a disjoint union, of which only that pair matters. */
export function wideUnion(members: number): string {
  const kinds = upTo(members).map((at) => `:Kind${at}`);
  return documentOf('wide-union', [
    `DisjointUnion(:Whole ${kinds.join(' ')})`,
    ...kinds.slice(1, 3).map((kind) => `SubClassOf(:Hybrid ${kind})`),
  ]);
}
