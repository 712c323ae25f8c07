import type { Construct, Literal, Name } from '../owl/model';
import { OWL, RDFS } from '../owl/vocabulary';
import { productionOf } from './grammar';

/** A term as writers see it; it need not be interned. */
export type Form = Pick<Name, 'kind' | 'iri'> | Literal | CompoundForm;

export interface CompoundForm {
  readonly kind: Construct;
  readonly args: readonly (Form | number)[];
}

const THING: Form = { kind: 'Class', iri: `${OWL}Thing` };
const NOTHING: Form = { kind: 'Class', iri: `${OWL}Nothing` };
const NO_OBJECT_PROPERTY: Form = { kind: 'ObjectProperty', iri: `${OWL}bottomObjectProperty` };
const NO_DATA_PROPERTY: Form = { kind: 'DataProperty', iri: `${OWL}bottomDataProperty` };
const ANY_LITERAL: Form = { kind: 'Datatype', iri: `${RDFS}Literal` };

/**
 * An equivalent form whose outermost construct has as many operands as the standard asks for.
 * Where repeating a lone operand keeps the meaning it is repeated, which reads back as the same term.
 */
export function legalForm(form: Form): Form {
  if (!('args' in form)) return form;
  const { kind, args } = form;
  const { fixed, least, rest } = productionOf(kind);
  if (args.length < least) {
    return legalForm(args.length > fixed.length ? forListOfOne(form) : forEmptyList(form));
  }
  if (kind === 'SubObjectPropertyOf' && isEmptyChain(args[0])) {
    return { kind: 'ReflexiveObjectProperty', args: [args[1]] };
  }
  const hasOptionalFiller = !rest && args.length > least;
  return hasOptionalFiller && isTop(args[least]) ? { kind, args: args.slice(0, least) } : form;
}

/** As `legalForm`, for syntaxes whose readers take `A and A` for `A`. */
export function plainForm(form: Form): Form {
  return legalForm(loneOperandOf(form));
}

function loneOperandOf(form: Form): Form {
  if (!('args' in form) || !/(Intersection|Union)Of$/.test(form.kind)) return form;
  const operands = form.args as readonly Form[];
  // Indexed, so that a level of nesting costs one small frame of a worker's little stack.
  let only: Form | undefined;
  for (let at = 0; at < operands.length; at++) {
    const operand = loneOperandOf(operands[at]);
    if (only && operand !== only) return form;
    only = operand;
  }
  return only ?? form;
}

function isEmptyChain(operand: Form | number): boolean {
  return typeof operand !== 'number' && 'args' in operand && operand.args.length === 0;
}

function isTop(filler: Form | number): boolean {
  if (typeof filler === 'number' || !('iri' in filler)) return false;
  return filler.iri === (filler.kind === 'Class' ? `${OWL}Thing` : `${RDFS}Literal`);
}

function forListOfOne({ kind, args }: CompoundForm): Form {
  const [only] = args as readonly Form[];
  switch (kind) {
    case 'ObjectPropertyChain':
      return only;
    case 'DisjointUnion':
      return { kind: 'EquivalentClasses', args };
    case 'DisjointClasses':
      return { kind, args: [only, NOTHING] };
    case 'DisjointObjectProperties':
      return { kind, args: [only, NO_OBJECT_PROPERTY] };
    case 'DisjointDataProperties':
      return { kind, args: [only, NO_DATA_PROPERTY] };
    case 'DifferentIndividuals':
      return { kind: 'SameIndividual', args };
    default:
      return { kind, args: [only, only] };
  }
}

function forEmptyList({ kind, args }: CompoundForm): Form {
  switch (kind) {
    case 'ObjectIntersectionOf':
      return THING;
    case 'ObjectUnionOf':
    case 'ObjectOneOf':
      return NOTHING;
    case 'DataIntersectionOf':
      return ANY_LITERAL;
    case 'DataUnionOf':
    case 'DataOneOf':
      return { kind: 'DataComplementOf', args: [ANY_LITERAL] };
    case 'DatatypeRestriction':
      return args[0] as Form;
    case 'DisjointUnion':
      return { kind: 'SubClassOf', args: [args[0], NOTHING] };
    default:
      return { kind: 'SubClassOf', args: [NOTHING, THING] };
  }
}
