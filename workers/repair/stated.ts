/** What an axiom says outright about named classes. */
import { conjunctsOf } from '../explain/proofs/phrases';
import type { Axiom, ClassExpression, Entity, NamedClass, Operand } from '../owl/model';

export type Pair = readonly [NamedClass, NamedClass];

export function isClass(term: ClassExpression | Entity): term is NamedClass {
  return term.kind === 'Class';
}

/** Each named class that the axiom describes, with each conjunct of what it says. */
function descriptionsIn(axiom: Axiom): [NamedClass, ClassExpression][] {
  const described = (subs: readonly ClassExpression[], sups: readonly ClassExpression[]) =>
    subs
      .filter(isClass)
      .flatMap((sub) =>
        sups.flatMap(conjunctsOf).map((sup): [NamedClass, ClassExpression] => [sub, sup]),
      );
  if (axiom.kind === 'SubClassOf') return described([axiom.args[0]], [axiom.args[1]]);
  if (axiom.kind === 'EquivalentClasses') return described(axiom.args, axiom.args);
  return axiom.kind === 'DisjointUnion' ? described(axiom.args.slice(1), [axiom.args[0]]) : [];
}

export function statedSubsumptions(axiom: Axiom): Pair[] {
  return descriptionsIn(axiom).flatMap(([sub, sup]): Pair[] => (isClass(sup) ? [[sub, sup]] : []));
}

/** Lists of classes that are pairwise disjoint. */
export function statedDisjointness(axiom: Axiom): NamedClass[][] {
  if (axiom.kind === 'DisjointClasses') return [axiom.args.filter(isClass)];
  if (axiom.kind === 'DisjointUnion') return [axiom.args.slice(1).filter(isClass)];
  if (!axiom.args.some(hasNegatedConjunct)) return [];
  return descriptionsIn(axiom).flatMap(([sub, sup]) =>
    sup.kind === 'ObjectComplementOf' && isClass(sup.args[0]) ? [[sub, sup.args[0]]] : [],
  );
}

function hasNegatedConjunct(operand: Operand): boolean {
  if (typeof operand === 'number') return false;
  if (operand.kind === 'ObjectIntersectionOf') return operand.args.some(hasNegatedConjunct);
  return operand.kind === 'ObjectComplementOf';
}

export function statesDisjointness(axiom: Axiom): boolean {
  return statedDisjointness(axiom).length > 0;
}
