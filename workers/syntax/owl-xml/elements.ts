import { ENTITY_KINDS, PRODUCTIONS, SORTS, type Production, type Shape } from '../grammar';

/** The elements that may stand at one position among an element's children. */
export interface Slot {
  readonly description: string;
  readonly kinds: ReadonlySet<string>;
}

export interface ElementRule extends Shape<Slot> {
  readonly kind: string;
  /** For the constructs of the logic. */
  readonly production: Production | undefined;
  readonly isAnnotatable: boolean;
  readonly isNonLogical: boolean;
  /** Whether an attribute gives its IRI, and it has nothing else. */
  readonly isName: boolean;
  readonly holdsText: boolean;
}

const slot = (description: string, ...kinds: string[]): Slot => ({
  description,
  kinds: new Set(kinds),
});

const IRI = slot('<IRI> or <AbbreviatedIRI>', 'IRI', 'AbbreviatedIRI');
const SUBJECT = slot('an IRI or an anonymous individual', ...IRI.kinds, 'AnonymousIndividual');
const VALUE = slot('a literal, an IRI or an anonymous individual', ...SUBJECT.kinds, 'Literal');
const PROPERTY = SORTS.AnnotationProperty;

const NON_LOGICAL_AXIOMS: Record<string, Slot[]> = {
  Declaration: [slot('an entity', ...ENTITY_KINDS)],
  AnnotationAssertion: [PROPERTY, SUBJECT, VALUE],
  SubAnnotationPropertyOf: [PROPERTY, PROPERTY],
  AnnotationPropertyDomain: [PROPERTY, IRI],
  AnnotationPropertyRange: [PROPERTY, IRI],
};

const MEMBER = slot(
  'an axiom',
  ...SORTS.Axiom.kinds,
  ...Object.keys(NON_LOGICAL_AXIOMS),
  'Prefix',
  'Import',
);

function rule(kind: string, fixed: Slot[], traits: Partial<ElementRule> = {}): ElementRule {
  return {
    kind,
    fixed,
    rest: undefined,
    least: fixed.length,
    production: undefined,
    isAnnotatable: false,
    isNonLogical: false,
    isName: false,
    holdsText: false,
    ...traits,
  };
}

function ruleOf(production: Production): ElementRule {
  const { kind, sort, fixed, rest, least } = production;
  const slots = fixed.map((each) => SORTS[each]);
  const isAnnotatable = sort === 'Axiom';
  return rule(kind, slots, { rest: rest && SORTS[rest], least, production, isAnnotatable });
}

const RULES = [
  rule('Ontology', [], { rest: MEMBER, isAnnotatable: true }),
  rule('Annotation', [PROPERTY, VALUE], { isAnnotatable: true }),
  ...[...PRODUCTIONS.values()].map(ruleOf),
  ...Object.entries(NON_LOGICAL_AXIOMS).map(([kind, slots]) =>
    rule(kind, slots, { isAnnotatable: true, isNonLogical: true }),
  ),
  ...[...ENTITY_KINDS, 'Variable'].map((kind) => rule(kind, [], { isName: true })),
  ...['AnonymousIndividual', 'Prefix'].map((kind) => rule(kind, [])),
  ...[...IRI.kinds, 'Literal', 'Import'].map((kind) => rule(kind, [], { holdsText: true })),
];

/** Names from the drafts of OWL/XML, which older tools wrote. */
const DRAFT_NAMES: Partial<Record<string, string>> = {
  Class: 'OWLClass',
  NamedIndividual: 'Individual',
  Literal: 'Constant',
  Import: 'Imports',
  ObjectHasSelf: 'ObjectExistsSelf',
  ObjectPropertyChain: 'SubObjectPropertyChain',
  SameIndividual: 'SameIndividuals',
};

/** What each element of OWL/XML may hold, by its local name. */
export const ELEMENTS: ReadonlyMap<string, ElementRule> = new Map(
  RULES.flatMap((each) =>
    [each.kind, DRAFT_NAMES[each.kind] ?? each.kind].map((name) => [name, each]),
  ),
);

/** The rule of the document itself. */
export const DOCUMENT = rule('document', [slot('<Ontology>', 'Ontology')]);
