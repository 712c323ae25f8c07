import type { Axiom, ClassExpression, Compound, Operand } from '../../owl/model';
import type { Terms } from '../../owl/terms';

export function conjunctsOf(terms: Terms, concept: ClassExpression): ClassExpression[] {
  if (concept === terms.thing) return [];
  if (concept.kind !== 'ObjectIntersectionOf') return [concept];
  return concept.args.flatMap((operand) => conjunctsOf(terms, operand));
}

/** Flat, and without owl:Thing unless it is empty. */
export function conjunction(terms: Terms, operands: readonly ClassExpression[]): ClassExpression {
  const conjuncts = [...new Set(operands.flatMap((operand) => conjunctsOf(terms, operand)))];
  if (conjuncts.length > 1) return terms.make('ObjectIntersectionOf', conjuncts);
  return conjuncts.at(0) ?? terms.thing;
}

export function disjunction(terms: Terms, operands: readonly ClassExpression[]): ClassExpression {
  const disjuncts = [...new Set(operands)].filter((operand) => operand !== terms.nothing);
  if (disjuncts.length > 1) return terms.make('ObjectUnionOf', disjuncts);
  return disjuncts.at(0) ?? terms.nothing;
}

/** The operand must be of the sort that it replaces. */
export function withOperand<Whole extends Compound>(
  terms: Terms,
  { kind, args }: Whole,
  at: number,
  operand: Operand,
): Whole {
  return terms.makeUnchecked(kind, (args as readonly Operand[]).with(at, operand)) as Whole;
}

/** The class that an axiom puts something in. A more general one makes the axiom no stronger. */
export interface Conclusion {
  readonly concept: ClassExpression;
  readonly replacedBy: (concept: ClassExpression) => Axiom;
}

const CONCLUSION_AT: Partial<Record<Axiom['kind'], number>> = {
  SubClassOf: 1,
  ObjectPropertyDomain: 1,
  ObjectPropertyRange: 1,
  DataPropertyDomain: 1,
  ClassAssertion: 0,
};

export function conclusionOf(terms: Terms, axiom: Axiom): Conclusion | undefined {
  const at = CONCLUSION_AT[axiom.kind];
  if (at === undefined) return undefined;
  return {
    concept: axiom.args[at] as ClassExpression,
    replacedBy: (concept) => withOperand(terms, axiom, at, concept),
  };
}
