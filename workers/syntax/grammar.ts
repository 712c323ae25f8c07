import type { Construct, Entity, Name, NonLogicalAxiom, Term } from '../owl/model';

/** What may stand in one operand position. */
export type Sort =
  | Exclude<Name['kind'], 'AnonymousIndividual' | 'Variable'>
  | 'Axiom'
  | 'ClassExpression'
  | 'PropertyExpression'
  | 'SubProperty'
  | 'KeyProperty'
  | 'DataRange'
  | 'FacetRestriction'
  | 'Individual'
  | 'Literal'
  | 'Count'
  | 'Body'
  | 'Head'
  | 'RuleAtom'
  | 'RuleIndividual'
  | 'RuleValue';

/** The operands that a construct takes. */
export interface Shape<Each = Sort> {
  /** The sorts of the leading operands. */
  readonly fixed: readonly Each[];
  /** The sort of any further operands. */
  readonly rest: Each | undefined;
  /** How many operands the standard asks for. Only a cardinality's filler may be left out. */
  readonly least: number;
}

export interface Production extends Shape {
  readonly kind: Construct;
  readonly sort: Sort;
}

const exactly = (...fixed: Sort[]): Shape => ({ fixed, rest: undefined, least: fixed.length });

const atLeast = (count: number, rest: Sort, ...fixed: Sort[]): Shape => ({
  fixed,
  rest,
  least: fixed.length + count,
});

const cardinality = (property: Sort, filler: Sort): Shape => ({
  fixed: ['Count', property, filler],
  rest: undefined,
  least: 2,
});

const GRAMMAR: Record<Construct, [Sort, Shape]> = {
  ObjectInverseOf: ['PropertyExpression', exactly('ObjectProperty')],
  ObjectPropertyChain: ['SubProperty', atLeast(2, 'PropertyExpression')],

  ObjectIntersectionOf: ['ClassExpression', atLeast(2, 'ClassExpression')],
  ObjectUnionOf: ['ClassExpression', atLeast(2, 'ClassExpression')],
  ObjectComplementOf: ['ClassExpression', exactly('ClassExpression')],
  ObjectOneOf: ['ClassExpression', atLeast(1, 'Individual')],
  ObjectSomeValuesFrom: ['ClassExpression', exactly('PropertyExpression', 'ClassExpression')],
  ObjectAllValuesFrom: ['ClassExpression', exactly('PropertyExpression', 'ClassExpression')],
  ObjectHasValue: ['ClassExpression', exactly('PropertyExpression', 'Individual')],
  ObjectHasSelf: ['ClassExpression', exactly('PropertyExpression')],
  ObjectMinCardinality: ['ClassExpression', cardinality('PropertyExpression', 'ClassExpression')],
  ObjectMaxCardinality: ['ClassExpression', cardinality('PropertyExpression', 'ClassExpression')],
  ObjectExactCardinality: ['ClassExpression', cardinality('PropertyExpression', 'ClassExpression')],
  DataSomeValuesFrom: ['ClassExpression', exactly('DataProperty', 'DataRange')],
  DataAllValuesFrom: ['ClassExpression', exactly('DataProperty', 'DataRange')],
  DataHasValue: ['ClassExpression', exactly('DataProperty', 'Literal')],
  DataMinCardinality: ['ClassExpression', cardinality('DataProperty', 'DataRange')],
  DataMaxCardinality: ['ClassExpression', cardinality('DataProperty', 'DataRange')],
  DataExactCardinality: ['ClassExpression', cardinality('DataProperty', 'DataRange')],

  DataIntersectionOf: ['DataRange', atLeast(2, 'DataRange')],
  DataUnionOf: ['DataRange', atLeast(2, 'DataRange')],
  DataComplementOf: ['DataRange', exactly('DataRange')],
  DataOneOf: ['DataRange', atLeast(1, 'Literal')],
  DatatypeRestriction: ['DataRange', atLeast(1, 'FacetRestriction', 'Datatype')],
  FacetRestriction: ['FacetRestriction', exactly('Facet', 'Literal')],

  SubClassOf: ['Axiom', exactly('ClassExpression', 'ClassExpression')],
  EquivalentClasses: ['Axiom', atLeast(2, 'ClassExpression')],
  DisjointClasses: ['Axiom', atLeast(2, 'ClassExpression')],
  DisjointUnion: ['Axiom', atLeast(2, 'ClassExpression', 'Class')],
  SubObjectPropertyOf: ['Axiom', exactly('SubProperty', 'PropertyExpression')],
  EquivalentObjectProperties: ['Axiom', atLeast(2, 'PropertyExpression')],
  DisjointObjectProperties: ['Axiom', atLeast(2, 'PropertyExpression')],
  InverseObjectProperties: ['Axiom', exactly('PropertyExpression', 'PropertyExpression')],
  ObjectPropertyDomain: ['Axiom', exactly('PropertyExpression', 'ClassExpression')],
  ObjectPropertyRange: ['Axiom', exactly('PropertyExpression', 'ClassExpression')],
  FunctionalObjectProperty: ['Axiom', exactly('PropertyExpression')],
  InverseFunctionalObjectProperty: ['Axiom', exactly('PropertyExpression')],
  ReflexiveObjectProperty: ['Axiom', exactly('PropertyExpression')],
  IrreflexiveObjectProperty: ['Axiom', exactly('PropertyExpression')],
  SymmetricObjectProperty: ['Axiom', exactly('PropertyExpression')],
  AsymmetricObjectProperty: ['Axiom', exactly('PropertyExpression')],
  TransitiveObjectProperty: ['Axiom', exactly('PropertyExpression')],
  SubDataPropertyOf: ['Axiom', exactly('DataProperty', 'DataProperty')],
  EquivalentDataProperties: ['Axiom', atLeast(2, 'DataProperty')],
  DisjointDataProperties: ['Axiom', atLeast(2, 'DataProperty')],
  DataPropertyDomain: ['Axiom', exactly('DataProperty', 'ClassExpression')],
  DataPropertyRange: ['Axiom', exactly('DataProperty', 'DataRange')],
  FunctionalDataProperty: ['Axiom', exactly('DataProperty')],
  DatatypeDefinition: ['Axiom', exactly('Datatype', 'DataRange')],
  HasKey: ['Axiom', atLeast(0, 'KeyProperty', 'ClassExpression')],
  SameIndividual: ['Axiom', atLeast(2, 'Individual')],
  DifferentIndividuals: ['Axiom', atLeast(2, 'Individual')],
  ClassAssertion: ['Axiom', exactly('ClassExpression', 'Individual')],
  ObjectPropertyAssertion: ['Axiom', exactly('PropertyExpression', 'Individual', 'Individual')],
  NegativeObjectPropertyAssertion: [
    'Axiom',
    exactly('PropertyExpression', 'Individual', 'Individual'),
  ],
  DataPropertyAssertion: ['Axiom', exactly('DataProperty', 'Individual', 'Literal')],
  NegativeDataPropertyAssertion: ['Axiom', exactly('DataProperty', 'Individual', 'Literal')],

  DLSafeRule: ['Axiom', exactly('Body', 'Head')],
  Body: ['Body', atLeast(0, 'RuleAtom')],
  Head: ['Head', atLeast(0, 'RuleAtom')],
  ClassAtom: ['RuleAtom', exactly('ClassExpression', 'RuleIndividual')],
  DataRangeAtom: ['RuleAtom', exactly('DataRange', 'RuleValue')],
  ObjectPropertyAtom: [
    'RuleAtom',
    exactly('PropertyExpression', 'RuleIndividual', 'RuleIndividual'),
  ],
  DataPropertyAtom: ['RuleAtom', exactly('DataProperty', 'RuleIndividual', 'RuleValue')],
  BuiltInAtom: ['RuleAtom', atLeast(0, 'RuleValue', 'BuiltIn')],
  SameIndividualAtom: ['RuleAtom', exactly('RuleIndividual', 'RuleIndividual')],
  DifferentIndividualsAtom: ['RuleAtom', exactly('RuleIndividual', 'RuleIndividual')],
};

/** The grammar that functional syntax and OWL/XML share, by the name of each construct. */
export const PRODUCTIONS: ReadonlyMap<string, Production> = new Map(
  Object.entries(GRAMMAR).map(([kind, [sort, shape]]) => [
    kind,
    { kind: kind as Construct, sort, ...shape },
  ]),
);

export function productionOf(kind: Construct): Production {
  return PRODUCTIONS.get(kind) as Production;
}

interface SortRule {
  /** For messages. */
  readonly description: string;
  /** What a bare IRI stands for in this position. */
  readonly named: Name['kind'] | undefined;
  /** The kinds of term that fit. */
  readonly kinds: ReadonlySet<Term['kind']>;
}

function rule(description: string, named?: Name['kind'], others: Term['kind'][] = []): SortRule {
  return { description, named, kinds: new Set(named ? [named, ...others] : others) };
}

function constructsOf(sort: Sort): Construct[] {
  return [...PRODUCTIONS.values()].filter((each) => each.sort === sort).map(({ kind }) => kind);
}

export const SORTS: Readonly<Record<Sort, SortRule>> = {
  Axiom: rule('an axiom', undefined, constructsOf('Axiom')),
  Class: rule('a class name', 'Class'),
  ClassExpression: rule('a class expression', 'Class', constructsOf('ClassExpression')),
  ObjectProperty: rule('an object property name', 'ObjectProperty'),
  PropertyExpression: rule('an object property', 'ObjectProperty', ['ObjectInverseOf']),
  SubProperty: rule('an object property or a chain', 'ObjectProperty', [
    'ObjectInverseOf',
    'ObjectPropertyChain',
  ]),
  KeyProperty: rule('a property', 'ObjectProperty', ['ObjectInverseOf', 'DataProperty']),
  DataProperty: rule('a data property', 'DataProperty'),
  AnnotationProperty: rule('an annotation property', 'AnnotationProperty'),
  Datatype: rule('a datatype', 'Datatype'),
  DataRange: rule('a data range', 'Datatype', constructsOf('DataRange')),
  Facet: rule('a facet', 'Facet'),
  FacetRestriction: rule('a facet with its value', undefined, ['FacetRestriction']),
  NamedIndividual: rule('a named individual', 'NamedIndividual'),
  Individual: rule('an individual', 'NamedIndividual', ['AnonymousIndividual']),
  Literal: rule('a literal', undefined, ['Literal']),
  Count: rule('a non-negative integer'),
  Body: rule("a rule's Body", undefined, ['Body']),
  Head: rule("a rule's Head", undefined, ['Head']),
  RuleAtom: rule('a rule atom', undefined, constructsOf('RuleAtom')),
  BuiltIn: rule('a built-in', 'BuiltIn'),
  RuleIndividual: rule('an individual or a variable', 'NamedIndividual', [
    'AnonymousIndividual',
    'Variable',
  ]),
  RuleValue: rule('a literal or a variable', undefined, ['Literal', 'Variable']),
};

export const ENTITY_KINDS: readonly Entity['kind'][] = [
  'Class',
  'ObjectProperty',
  'DataProperty',
  'AnnotationProperty',
  'NamedIndividual',
  'Datatype',
];

const NON_LOGICAL_KINDS: ReadonlySet<string> = new Set<NonLogicalAxiom['kind']>([
  'Declaration',
  'AnnotationAssertion',
  'SubAnnotationPropertyOf',
  'AnnotationPropertyDomain',
  'AnnotationPropertyRange',
]);

export function isNonLogicalKind(keyword: string): keyword is NonLogicalAxiom['kind'] {
  return NON_LOGICAL_KINDS.has(keyword);
}

export function isEntityKind(keyword: string): keyword is Entity['kind'] {
  return (ENTITY_KINDS as readonly string[]).includes(keyword);
}
