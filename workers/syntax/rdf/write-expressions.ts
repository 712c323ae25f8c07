/** Expressions and rule atoms: table 1 of "OWL 2 Mapping to RDF Graphs", and SWRL's RDF syntax. */
import type { Construct } from '../../owl/model';
import { literalValue } from '../../owl/terms';
import { OWL, RDFS, XSD } from '../../owl/vocabulary';
import { plainForm, type CompoundForm, type Form } from '../legal-form';
import { SWRL } from './keywords';
import { collection, described, typed, type Property, type RdfNode } from './write-nodes';

/** A node's type, and a predicate for each operand. The last may take all the rest, as a list. */
interface Pattern {
  readonly type: string | undefined;
  readonly predicates: readonly string[];
  readonly list?: string;
}

const inOwl = (local: string) => OWL + local;
const [CLASS, DATATYPE] = [`${OWL}Class`, `${RDFS}Datatype`];

const single = (type: string | undefined, local: string): Pattern => ({
  type,
  predicates: [OWL + local],
});
const listing = (type: string, local: string, ...leading: string[]): Pattern => ({
  type,
  predicates: leading.map(inOwl),
  list: OWL + local,
});
const restriction = (...locals: string[]): Pattern => ({
  type: `${OWL}Restriction`,
  predicates: ['onProperty', ...locals].map(inOwl),
});
const atom = (type: string, ...locals: string[]): Pattern => ({
  type: SWRL + type,
  predicates: locals.map((local) => SWRL + local),
});

const PATTERNS: Partial<Record<Construct, Pattern>> = {
  ObjectInverseOf: single(undefined, 'inverseOf'),
  ObjectIntersectionOf: listing(CLASS, 'intersectionOf'),
  ObjectUnionOf: listing(CLASS, 'unionOf'),
  ObjectOneOf: listing(CLASS, 'oneOf'),
  ObjectComplementOf: single(CLASS, 'complementOf'),
  DataIntersectionOf: listing(DATATYPE, 'intersectionOf'),
  DataUnionOf: listing(DATATYPE, 'unionOf'),
  DataOneOf: listing(DATATYPE, 'oneOf'),
  DataComplementOf: single(DATATYPE, 'datatypeComplementOf'),
  DatatypeRestriction: listing(DATATYPE, 'withRestrictions', 'onDatatype'),
  ObjectSomeValuesFrom: restriction('someValuesFrom'),
  DataSomeValuesFrom: restriction('someValuesFrom'),
  ObjectAllValuesFrom: restriction('allValuesFrom'),
  DataAllValuesFrom: restriction('allValuesFrom'),
  ObjectHasValue: restriction('hasValue'),
  DataHasValue: restriction('hasValue'),
  ClassAtom: atom('ClassAtom', 'classPredicate', 'argument1'),
  DataRangeAtom: atom('DataRangeAtom', 'dataRange', 'argument1'),
  ObjectPropertyAtom: atom('IndividualPropertyAtom', 'propertyPredicate', 'argument1', 'argument2'),
  DataPropertyAtom: atom('DatavaluedPropertyAtom', 'propertyPredicate', 'argument1', 'argument2'),
  SameIndividualAtom: atom('SameIndividualAtom', 'argument1', 'argument2'),
  DifferentIndividualsAtom: atom('DifferentIndividualsAtom', 'argument1', 'argument2'),
  BuiltInAtom: { ...atom('BuiltinAtom', 'builtin'), list: `${SWRL}arguments` },
};

const TRUE = literalValue('true', `${XSD}boolean`);

export function nodeOf(term: Form): RdfNode {
  const form = plainForm(term);
  if (!('args' in form)) {
    if (form.kind === 'Literal') return form;
    return { kind: form.kind === 'AnonymousIndividual' ? form.kind : 'IRI', iri: form.iri };
  }
  if (form.kind.endsWith('Cardinality')) return cardinality(form);
  const operands = (form.args as readonly Form[]).map(nodeOf);
  const [first, second] = operands;
  if (form.kind === 'ObjectHasSelf') return filled(restriction('hasSelf'), [first, TRUE]);
  if (form.kind === 'FacetRestriction' && first.kind === 'IRI') {
    return described([[first.iri, second]]);
  }
  const pattern = PATTERNS[form.kind];
  // What remains are chains, and the bodies and heads of rules.
  return pattern ? filled(pattern, operands) : collection(operands);
}

function filled({ type, predicates, list }: Pattern, operands: readonly RdfNode[]): RdfNode {
  const properties = predicates.map((predicate, at): Property => [predicate, operands[at]]);
  if (type) properties.unshift(typed(type));
  if (list) properties.push([list, collection(operands.slice(predicates.length))]);
  return described(properties);
}

function cardinality({ kind, args }: CompoundForm): RdfNode {
  const [count, property, filler] = args as readonly [number, Form, Form?];
  const bound = /Min|Max/.exec(kind)?.[0].toLowerCase();
  const noun = filler ? 'QualifiedCardinality' : 'Cardinality';
  const predicate = bound ? bound + noun : noun[0].toLowerCase() + noun.slice(1);
  const operands = [nodeOf(property), literalValue(String(count), `${XSD}nonNegativeInteger`)];
  if (!filler) return filled(restriction(predicate), operands);
  const qualifier = kind.startsWith('Data') ? 'onDataRange' : 'onClass';
  return filled(restriction(predicate, qualifier), [...operands, nodeOf(filler)]);
}
