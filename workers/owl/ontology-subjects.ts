import type { Axiom, Entity, Operand } from './model';
import { isEntity } from './signature';

/** The operands that an axiom speaks about; its other operands say something of them. */
export function subjectOperands(axiom: Axiom): readonly Operand[] {
  switch (axiom.kind) {
    case 'EquivalentClasses':
    case 'DisjointClasses':
    case 'EquivalentObjectProperties':
    case 'DisjointObjectProperties':
    case 'InverseObjectProperties':
    case 'EquivalentDataProperties':
    case 'DisjointDataProperties':
    case 'SameIndividual':
    case 'DifferentIndividuals':
      return axiom.args;
    case 'ClassAssertion':
    case 'ObjectPropertyAssertion':
    case 'NegativeObjectPropertyAssertion':
    case 'DataPropertyAssertion':
    case 'NegativeDataPropertyAssertion':
      return [axiom.args[1]];
    default:
      return [axiom.args[0]];
  }
}

/** The entities that an axiom describes. A general class axiom and a rule have none. */
export function subjectsOf(axiom: Axiom): Entity[] {
  if (axiom.kind === 'SubClassOf') return axiom.args[0].kind === 'Class' ? [axiom.args[0]] : [];
  const isChain =
    axiom.kind === 'SubObjectPropertyOf' && axiom.args[0].kind === 'ObjectPropertyChain';
  const subjects = new Set<Entity>();
  for (const operand of isChain ? [axiom.args[1]] : subjectOperands(axiom)) {
    if (typeof operand === 'number') continue;
    if (operand.kind === 'ObjectInverseOf') subjects.add(operand.args[0]);
    else if (isEntity(operand)) subjects.add(operand);
  }
  return [...subjects];
}
