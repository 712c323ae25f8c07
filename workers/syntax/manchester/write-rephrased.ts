import type { Construct } from '../../owl/model';
import { plainForm, type CompoundForm, type Form } from '../legal-form';

/** What an axiom about an inverse says about the property itself. */
const MIRRORED: Partial<Record<Construct, Construct>> = {
  ObjectPropertyDomain: 'ObjectPropertyRange',
  ObjectPropertyRange: 'ObjectPropertyDomain',
  FunctionalObjectProperty: 'InverseFunctionalObjectProperty',
  InverseFunctionalObjectProperty: 'FunctionalObjectProperty',
  ReflexiveObjectProperty: 'ReflexiveObjectProperty',
  IrreflexiveObjectProperty: 'IrreflexiveObjectProperty',
  SymmetricObjectProperty: 'SymmetricObjectProperty',
  AsymmetricObjectProperty: 'AsymmetricObjectProperty',
  TransitiveObjectProperty: 'TransitiveObjectProperty',
};

/**
 * Only a name has a frame. For an axiom with no name to stand under, this is an equivalent one
 * that has a name or needs no frame.
 */
export function rephrased({ kind, args }: CompoundForm): CompoundForm | undefined {
  const operands = (args as readonly Form[]).map(plainForm);
  const [first, second] = operands;
  const mirrored = MIRRORED[kind];
  if (mirrored) {
    return 'iri' in first ? undefined : { kind: mirrored, args: operands.with(0, inverted(first)) };
  }
  if (operands.some((operand) => 'iri' in operand)) return undefined;
  if (kind === 'SubObjectPropertyOf' || kind === 'InverseObjectProperties') {
    return { kind, args: operands.map(inverted) };
  }
  if (kind !== 'SubClassOf') return undefined;
  const both: Form = { kind: 'ObjectIntersectionOf', args: [first, second] };
  return { kind: 'EquivalentClasses', args: [first, both] };
}

function inverted(property: Form): Form {
  if (!('args' in property)) return { kind: 'ObjectInverseOf', args: [property] };
  const operands = property.args as readonly Form[];
  if (property.kind === 'ObjectInverseOf') return operands[0];
  return { kind: property.kind, args: operands.map(inverted).reverse() };
}
