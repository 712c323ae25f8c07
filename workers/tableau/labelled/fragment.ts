import type { Axiom, Term } from '../../owl/model';
import { forEachSubterm } from '../../owl/signature';
import type { Terms } from '../../owl/terms';

/** The module or the query cannot be restated in SI. */
export class BeyondSi extends Error {
  constructor(readonly construct: string) {
    super(`${construct} cannot be said in SI`);
  }
}

/**
 * Throws at a construct that no rewriting removes. Individuals in class expressions pass here:
 * whether they can stay depends on their side of an inclusion, which the normal form sees.
 */
export function requireSi(terms: Terms, axiom: Axiom): void {
  forEachSubterm(axiom, (term) => {
    if (term === terms.topObjectProperty) throw new BeyondSi('owl:topObjectProperty');
    if (term === terms.bottomObjectProperty) throw new BeyondSi('owl:bottomObjectProperty');
    if (term.kind === 'ObjectPropertyChain' && statesTransitivity(axiom)) return;
    if (isBeyondSi(term)) throw new BeyondSi(term.kind);
  });
}

function statesTransitivity(axiom: Axiom): boolean {
  if (axiom.kind !== 'SubObjectPropertyOf') return false;
  const [sub, sup] = axiom.args;
  if (sub.kind !== 'ObjectPropertyChain') return false;
  return sub.args.length === 2 && sub.args.every((role) => role === sup);
}

function isBeyondSi(term: Term): boolean {
  switch (term.kind) {
    case 'ObjectMinCardinality':
      return term.args[0] > 1;
    case 'ObjectMaxCardinality':
    case 'ObjectExactCardinality':
      return term.args[0] > 0;
    case 'ObjectHasSelf':
    case 'ObjectPropertyChain':
    case 'DisjointObjectProperties':
    case 'FunctionalObjectProperty':
    case 'InverseFunctionalObjectProperty':
    case 'ReflexiveObjectProperty':
    case 'IrreflexiveObjectProperty':
    case 'AsymmetricObjectProperty':
    case 'SameIndividual':
    case 'HasKey':
    case 'DLSafeRule':
      return true;
    default:
      return term.kind.includes('Data');
  }
}
