/** Spellings from DAML+OIL and the drafts of OWL 1.1 and OWL 2, which the OWL API reads too. */
import { OWL, RDF, RDFS, XSD } from '../../owl/vocabulary';
import { escapeRegExp } from '../regexp';
import { FACETS, KEYWORD_IRIS } from './keywords';

export const DAML = 'http://www.daml.org/2001/03/daml+oil#';
const DRAFT_NAMESPACES = ['owl11', 'owl2'].map((name) => `http://www.w3.org/2006/12/${name}#`);

const within = (namespace: string, locals: readonly string[]) =>
  locals.map((local) => [local, namespace + local]);

const RENAMED_IN_OWL = [
  ...Object.entries({
    AntisymmetricProperty: `${OWL}AsymmetricProperty`,
    FunctionalObjectProperty: `${OWL}FunctionalProperty`,
    FunctionalDataProperty: `${OWL}FunctionalProperty`,
    ObjectRestriction: `${OWL}Restriction`,
    DataRestriction: `${OWL}Restriction`,
    NegativeObjectPropertyAssertion: `${OWL}NegativePropertyAssertion`,
    NegativeDataPropertyAssertion: `${OWL}NegativePropertyAssertion`,
    subObjectPropertyOf: `${RDFS}subPropertyOf`,
    subDataPropertyOf: `${RDFS}subPropertyOf`,
    equivalentObjectProperty: `${OWL}equivalentProperty`,
    equivalentDataProperty: `${OWL}equivalentProperty`,
    disjointObjectProperties: `${OWL}propertyDisjointWith`,
    disjointDataProperties: `${OWL}propertyDisjointWith`,
    objectPropertyDomain: `${RDFS}domain`,
    dataPropertyDomain: `${RDFS}domain`,
    objectPropertyRange: `${RDFS}range`,
    dataPropertyRange: `${RDFS}range`,
    declaredAs: `${RDF}type`,
  }),
  ...within(RDF, ['subject', 'predicate', 'object']),
  ...within(XSD, FACETS),
];

const KEPT_IN_OWL = KEYWORD_IRIS.filter((iri) => iri.startsWith(OWL))
  .map((iri) => [iri.slice(OWL.length), iri])
  .concat(within(OWL, ['Thing', 'Nothing']));

// prettier-ignore
const FROM_DAML = [
  ...within(OWL, [
    'Class', 'Thing', 'Nothing', 'Restriction', 'ObjectProperty', 'DatatypeProperty', 'imports',
    'versionInfo', 'onProperty', 'hasValue', 'cardinality', 'minCardinality', 'maxCardinality',
    'inverseOf', 'complementOf', 'unionOf', 'intersectionOf',
  ]),
  ...within(RDFS, ['subClassOf', 'domain', 'range', 'label', 'comment']),
  ...Object.entries({
    type: `${RDF}type`,
    toClass: `${OWL}allValuesFrom`,
    hasClass: `${OWL}someValuesFrom`,
    samePropertyAs: `${OWL}equivalentProperty`,
    hasClassQ: `${OWL}onClass`,
    cardinalityQ: `${OWL}qualifiedCardinality`,
    minCardinalityQ: `${OWL}minQualifiedCardinality`,
    maxCardinalityQ: `${OWL}maxQualifiedCardinality`,
  }),
];

const spelt = (namespace: string, terms: string[][]) =>
  terms.map(([local, iri]) => [namespace + local, iri] as const);

/** From each old IRI to today's. */
export const DRAFT_SPELLINGS: ReadonlyMap<string, string> = new Map([
  ...spelt(OWL, RENAMED_IN_OWL),
  ...DRAFT_NAMESPACES.flatMap((each) => spelt(each, [...RENAMED_IN_OWL, ...KEPT_IN_OWL])),
  ...spelt(DAML, FROM_DAML),
]);

/** Quicker to rule an IRI out than a look-up, which reads all of it. */
export const MAY_BE_DRAFT = new RegExp(
  `^(?:${[OWL, DAML, ...DRAFT_NAMESPACES].map(escapeRegExp).join('|')})`,
);
