/** The axioms that say the same of each two of their operands. */
import type { Axiom, Construct } from './model';

/** Any of its operands can be left out, and their order does not matter. */
export function isList({ kind }: { readonly kind: Construct }): boolean {
  return /^(Equivalent|Same|Different|Disjoint(?!Union))/.test(kind);
}

/** For an equivalence, the kind of axiom that states one direction of it. */
export const INCLUSION_OF: Partial<Record<Axiom['kind'], Axiom['kind']>> = {
  EquivalentClasses: 'SubClassOf',
  EquivalentObjectProperties: 'SubObjectPropertyOf',
  EquivalentDataProperties: 'SubDataPropertyOf',
};
