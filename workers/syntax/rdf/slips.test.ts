import { describe, expect, test } from 'vitest';
import { isLogical } from '../../owl/model';
import { Ontology } from '../../owl/ontology';
import { Terms } from '../../owl/terms';
import { OWL, RDF, RDFS, STANDARD_PREFIXES, XSD } from '../../owl/vocabulary';
import { finish } from '../../runtime/task';
import { namedOntology } from '../../testing/named-ontology';
import { functionalText } from '../functional/write-functional';
import { patchDocument } from '../patching/patch-document';
import { readDocument } from '../documents/read-document';
import { writeDocument } from '../documents/write-document';
import { DAML } from './drafts';
import { SWRL } from './keywords';

const OWN = 'http://e.org/o#';
const NAMESPACES = [
  ...STANDARD_PREFIXES,
  ['', OWN],
  ['swrl', SWRL],
  ['daml', DAML],
  ['owl11', 'http://www.w3.org/2006/12/owl11#'],
];
const PREFIXES = NAMESPACES.map(([name, iri]) => `@prefix ${name}: <${iri}> .\n`).join('');
const DECLARED = `:A a owl:Class . :B a owl:Class . :C a owl:Class . :n a owl:AnnotationProperty .
  :r a owl:ObjectProperty . :s a owl:ObjectProperty . :d a owl:DatatypeProperty .\n`;

const turtle = (body) => `${PREFIXES}${DECLARED}${body} .`;
const functional = (body) => `Prefix(:=<${OWN}>) Ontology(${body})`;
const owlXml = (body) => `<Ontology xmlns="${OWL}" xml:base="http://e.org/o">${body}</Ontology>`;
const rdfXml = (body) =>
  `<rdf:RDF xmlns="${OWN}" xml:base="http://e.org/o" xmlns:rdf="${RDF}" xmlns:rdfs="${RDFS}" xmlns:owl="${OWL}">
  <owl:DatatypeProperty rdf:ID="d"/><owl:Class rdf:ID="A">${body}</owl:Class></rdf:RDF>`;
const jsonLd = (members) =>
  JSON.stringify({ '@context': { rdfs: RDFS }, '@id': `${OWN}A`, ...members });

const read = (text, terms = new Terms()) =>
  readDocument({ name: 'o', bytes: new TextEncoder().encode(text) }, terms);
const doubts = ({ warnings }) => warnings.filter((each) => each.skipsAxiom);
const axioms = ({ statements }) =>
  statements.flatMap(({ axiom }) => (isLogical(axiom) ? [functionalText(axiom)] : []));

function expectReading(text, expected) {
  const document = read(text);
  expect(axioms(document)).toEqual(axioms(namedOntology(expected).content));
  expect(doubts(document)).toEqual([]);
  expectCopies(document);
  expectPatches(text);
  return document.warnings.filter(({ kind }) => kind !== 'guessed-type');
}

function expectCopies(document) {
  for (const syntax of ['RDF/XML', 'Turtle', 'OWL/XML', 'Functional', 'Manchester'] as const) {
    const copy = read([...finish(writeDocument(document, syntax)).chunks].join(''));
    expect(axioms(copy).sort()).toEqual(axioms(document).sort());
  }
}

/** Axioms without a text of their own to cut. Removing one writes the file anew. */
const UNCUTTABLE = [':T xsd:maxInclusive', '(:p :q) rdfs:sub', '"#B"/><owl:Class'];

/** Removes each axiom in turn, and adds one about `:A`. */
function expectPatches(text) {
  const terms = new Terms();
  const document = read(text, terms);
  const add = [terms.make('SubClassOf', [terms.name('Class', `${OWN}A`), terms.nothing])];
  const logical = document.statements.map(({ axiom }) => axiom).filter(isLogical);
  const removable = UNCUTTABLE.some((part) => text.includes(part)) ? [] : logical;
  for (const remove of [[], ...removable.map((axiom) => [axiom])]) {
    const edited = new Ontology(terms, [document]).edited({ remove, add });
    const patch = finish(patchDocument(document, edited));
    expect(patch).toMatchObject({ ok: true });
    const patched = read(patch.ok && patch.text);
    const expected = logical.filter((axiom) => axiom !== remove[0]).concat(add);
    expect(axioms(patched).sort()).toEqual(expected.map((each) => functionalText(each)).sort());
    expect(doubts(patched)).toEqual([]);
  }
}

function expectDoubt(text, reason) {
  const found = doubts(read(text)).find(({ message }) => message.includes(reason));
  expect(found?.offset).toBeGreaterThan(0);
}

describe('a lost axiom raises doubt', () => {
  test.each([
    [':A rdfs:subclassOf :B', 'rdfs:subClassOf'],
    [':A owl:subClassOf :B', 'rdfs:subClassOf'],
    [':A rdf:subClassOf :B', 'rdfs:subClassOf'],
    [':A rdfs:subClass :B', 'rdfs:subClassOf'],
    [':A :subClassOf :B', 'rdfs:subClassOf'],
    [':A owl:disjiontWith :B', 'owl:disjointWith'],
    [':A owl:equivalentTo :B', 'owl:equivalentClass'],
    [':a rdfs:type :A', 'rdf:type'],
    [':r a owl:transitiveProperty', 'owl:TransitiveProperty'],
    [':p a owl:DataProperty . :a :p 1', 'owl:DatatypeProperty'],
    [':X a owl:class', 'owl:Class'],
    [':A rdfs:subClassOf owl:nothing', 'owl:Nothing'],
    [':r rdfs:subPropertyOf owl:bottomObjectproperty', 'owl:bottomObjectProperty'],
    ['<urn:o> a owl:Ontology; owl:import <urn:i>', 'owl:imports'],
    [':A rdfs:subClassOf [ owl:onProperty :r; owl:someValueFrom :B ]', 'owl:someValuesFrom'],
    ['[] a owl:AllDisjointClasses; owl:member (:A :B)', 'owl:members'],
    ['[] a swrl:imp', 'swrl:Imp'],
    [':d rdfs:range xsd:Integer', 'xsd:integer'],
    [':A owl:equivalentClass [ owl:onProperty :d; owl:hasValue "1"^^xsd:interger ]', 'xsd:integer'],
    [':a :d "1"^^<xsd:int>', `xsd:int, whose namespace is <${XSD}>,`],
    [
      ':d rdfs:range [ owl:onDatatype xsd:int; owl:withRestrictions ([ xsd:mininclusive 1 ]) ]',
      'xsd:minInclusive',
    ],
    [':r owl:propertyChain (:r :s)', 'owl:propertyChainAxiom'],
    ['rdfs:subclassOf a owl:AnnotationProperty . :A rdfs:subclassOf :B', 'rdfs:subClassOf'],
  ])('%s', (body, meant) => expectDoubt(turtle(body), `${meant} was probably meant`));

  test.each([
    'https://www.w3.org/2002/07/owl#',
    'http://www.w3.org/2002/07/owl',
    'http://www.w3.org/2002/07/owl/',
    'http://www.w3.org/2002/07/owl##',
    'http://w3.org/2002/07/owl#',
    'http://www.w3c.org/2002/7/OWL#',
    'http://www.w3.org/2002/07/olw#',
    'owl:',
    DAML,
  ])('the namespace <%s>, in each syntax', (namespace) => {
    const meant = `, whose namespace is <${OWL}>, was probably meant`;
    expectDoubt(turtle(`:A <${namespace}disjointWith> :B`), `owl:disjointWith${meant}`);
    expectDoubt(functional(`SubClassOf(:A <${namespace}Nothing>)`), `owl:Nothing${meant}`);
    expectDoubt(
      owlXml(`<SubClassOf><Class IRI="#A"/><Class IRI="${namespace}Nothing"/></SubClassOf>`),
      `owl:Nothing${meant}`,
    );
  });

  test.each([
    [turtle(':a :d :b'), 'its value :b is not a literal'],
    [turtle(':a :r "b"'), 'its value "b" is not an individual'],
    [turtle(':d a owl:InverseFunctionalProperty'), 'no inverse-functional data property'],
    [turtle(':d owl:inverseOf :r . :a :d 1'), 'owl:inverseOf'],
    [turtle(':n rdfs:subPropertyOf :r'), 'not given to :r'],
    [turtle(':A owl:isA :B'), 'owl:isA is no standard term'],
    [turtle('<urn:o> a owl:Ontology; owl:imports "urn:i"'), 'owl:imports'],
    [turtle(':A owl:unionOf [ rdf:first :B; rdf:rest :Z ]'), 'ends a list'],
    [turtle('[] owl:members (:A :B)'), 'owl:members'],
    [turtle('[] a owl:AllDifferent; :members (:a :b)'), 'has no owl:members'],
    [turtle('[] owl:unionOf (:A :B); owl:complementOf :C'), 'owl:unionOf'],
    [turtle(':A :n [ owl:complementOf :C ]'), 'owl:complementOf'],
    [turtle(':a a [ owl:onProperty :r; owl:minCardinality 1; owl:maxCardinality 2 ]'), 'maxCard'],
    [turtle(':A rdfs:subClassOf :B . :C'), 'without a predicate'],
    [rdfXml(`<d rdf:dataType="${XSD}int">1</d>`), 'rdf:dataType'],
    [rdfXml('<Person rdf:about="#b"/>'), 'stands as a property'],
    [jsonLd({ subClassOf: { '@id': `${OWN}B` } }), 'has no IRI'],
  ])('case %#', expectDoubt);

  test('a misspelt qualifier does not make a stronger axiom', () => {
    const restriction = '[ owl:onProperty :r; owl:maxQualifiedCardinality 1; owl:onclass :B ]';
    expect(axioms(read(turtle(`:A rdfs:subClassOf ${restriction}`)))).toEqual([]);
  });

  test('an axiom about what another file had to take for an annotation property', () => {
    const terms = new Terms();
    expect(doubts(read(turtle(':a :p :b'), terms))).toEqual([]);
    expect(doubts(read(turtle(':p rdfs:domain :A'), terms))).toHaveLength(1);
  });
});

describe('nothing else does', () => {
  test.each([
    ':A rdfs:Label "a"; rdfs:commment "b"; owl:versioninfo "1"; rdf:label "c"; rdfs:seealso :B',
    ':A rdfs:description "a"; owl:version "1"; rdfs:source <urn:s>; rdf:value 1; rdf:_2 :b',
    ':A <https://www.w3.org/2000/01/rdf-schema#label> "a"; rdfs:label "1"^^xsd:interger',
    ':A <http://www.w3.org/ns/prov#type> :B; <http://schema.org/sameAs> :C',
    '<urn:o> a owl:ontology . :a a owl:Individual . :p a rdfs:Property',
    '<urn:o> a owl:Ontology; :d <urn:me> . <urn:other> a owl:Ontology',
    ':a :d "1"^^xsd:interger',
    '[ owl:inverseOf :d ] rdfs:domain :A',
    ':d a owl:DataProperty . xsd:int a owl:Datatype',
    ':a :d "2020-01-01"^^xsd:date . :a :undeclared :b',
    '[] a owl:Restriction; owl:onProperty :r; owl:someValuesFrom [ owl:unionOf (:A :B) ]',
    '[] a owl:Class . [] a owl:NamedIndividual . :A :n (1 2)',
    '[] a owl:AllDifferent . [] a owl:AllDisjointClasses; owl:members (:A)',
    '[] a owl:Axiom; owl:annotatedSource :A; :n "why"',
    '[] a rdf:Statement; rdf:subject :a; rdf:predicate :r; rdf:object :b',
    ':n rdfs:range [ owl:unionOf (:A :B) ]; owl:equivalentProperty rdfs:label',
    ':r rdfs:subPropertyOf rdfs:seeAlso',
    ':A owl:unionOf [ rdf:first :B; rdf:rest rdf:Nil ]',
  ])('%s', (body) => expect(doubts(read(turtle(body)))).toEqual([]));

  test('a JSON-LD key without an IRI that only describes', () => {
    expect(read(jsonLd({ description: 'a', _comment: 'b' })).warnings).toMatchObject([
      { skipsAxiom: false },
      { skipsAxiom: false },
    ]);
  });
});

describe('old spellings', () => {
  const SMALL = 'DatatypeRestriction(xsd:int xsd:maxInclusive "6"^^xsd:integer)';
  const CHAIN = 'SubObjectPropertyOf(ObjectPropertyChain(:p :q) :r)';

  test.each([
    [':T a owl:DataRange; owl:oneOf ("a")', 'DatatypeDefinition(:T DataOneOf("a"))'],
    [
      ':d rdfs:range :T . :T owl:unionOf (xsd:int xsd:string)',
      'DataPropertyRange(:d :T) DatatypeDefinition(:T DataUnionOf(xsd:int xsd:string))',
    ],
    [':T owl:datatypeComplementOf xsd:int', 'DatatypeDefinition(:T DataComplementOf(xsd:int))'],
    [
      ':T a rdfs:Datatype; owl:onDatatype xsd:int; owl:withRestrictions ([ xsd:maxInclusive 6 ])',
      `DatatypeDefinition(:T ${SMALL})`,
    ],
    [':T xsd:maxInclusive 6; owl:onDatatype xsd:int', `DatatypeDefinition(:T ${SMALL})`],
    [
      ':d rdfs:range [ owl11:onDataRange xsd:int; owl11:maxInclusive 6 ]',
      `DataPropertyRange(:d ${SMALL})`,
    ],
    ['[ owl:propertyChain (:p :q) ] rdfs:subPropertyOf :r', CHAIN],
    ['(:p :q) rdfs:subPropertyOf :r', CHAIN],
    [':a a [ a owl:SelfRestriction; owl:onProperty :p ]', 'ClassAssertion(ObjectHasSelf(:p) :a)'],
    [':A a owl:SelfRestriction; owl:onProperty :r', 'EquivalentClasses(:A ObjectHasSelf(:r))'],
    [':r a owl:AntisymmetricProperty', 'AsymmetricObjectProperty(:r)'],
    [':r owl11:disjointObjectProperties :s', 'DisjointObjectProperties(:r :s)'],
    [
      '[] a owl:NegativeDataPropertyAssertion; rdf:subject :a; rdf:predicate :d; rdf:object "v"',
      'NegativeDataPropertyAssertion(:d :a "v")',
    ],
    [
      '[] a owl:Axiom; owl:subject :A; owl:predicate rdfs:subClassOf; owl:object :B',
      'SubClassOf(:A :B)',
    ],
    [
      ':A daml:subClassOf [ a daml:Restriction; daml:onProperty :r; daml:toClass :B ]',
      'SubClassOf(:A ObjectAllValuesFrom(:r :B))',
    ],
  ])('%s', (body, expected) => {
    const warnings = expectReading(turtle(body), expected);
    expect(warnings.filter(({ kind }) => kind === 'unused-triple')).toEqual([]);
  });
});

describe('malformed text opens with a warning at its place', () => {
  const SPACED = `SubClassOf(:A <${OWN}b%20c>)`;
  const TAGGED = 'DataPropertyAssertion(:d :A "x"@en)';
  const [B, C] = ['<owl:Class rdf:about="#B"/>', '<owl:Class rdf:about="#C"/>'];
  const SUB = 'SubClassOf(:A :B)';

  test.each([
    [turtle(`:A rdfs:subClassOf ▸<${OWN}b c>`), SPACED],
    [rdfXml('▸<rdfs:subClassOf rdf:resource="#b c"/>'), SPACED],
    [functional(`SubClassOf(:A ▸<${OWN}b c>)`), SPACED],
    [owlXml('<SubClassOf><Class IRI="#A"/>▸<Class IRI="#b c"/></SubClassOf>'), SPACED],
    [turtle(':A :d "x"@en▸^^xsd:string'), TAGGED],
    [functional('DataPropertyAssertion(:d :A "x"@en▸^^rdf:langString)'), TAGGED],
    [rdfXml(`▸<d xml:lang="en" rdf:datatype="${RDF}langString">x</d>`), TAGGED],
    [rdfXml(`▸<d xml:lang="en" rdf:datatype="${XSD}string">x</d>`), TAGGED],
    [
      rdfXml(`▸<d xml:lang="en" rdf:datatype="${XSD}int">1</d>`),
      'DataPropertyAssertion(:d :A "1"^^xsd:int)',
    ],
    [turtle(':A rdfs:subClassOf ▸<urn:a|{b}>'), 'SubClassOf(:A <urn:a|{b}>)'],
    [turtle(':A :d "▸\\d+\\t"'), 'DataPropertyAssertion(:d :A "\\\\d+\t")'],
    [turtle(':A :d ▸"x\ny"'), 'DataPropertyAssertion(:d :A "x\ny")'],
    [turtle(':A :d "x"▸@en_GB'), 'DataPropertyAssertion(:d :A "x"@en-gb)'],
    [turtle(`▸@PREFIX x: <${OWN}> . x:A rdfs:subClassOf :B`), SUB],
    [turtle('▸:A owl11:disjointWith :B'), 'DisjointClasses(:A :B)'],
    [rdfXml('▸<d lang="en">x</d>'), 'DataPropertyAssertion(:d :A "x")'],
    [rdfXml(`▸<rdfs:subClassOf note="x">${B}</rdfs:subClassOf>`), SUB],
    [rdfXml('▸<rdfs:subClassOf rdf:about="#B"/>'), SUB],
    [rdfXml(`▸<rdfs:subClassOf rdf:resource="#B" rdf:datatype="${XSD}string"/>`), SUB],
    [rdfXml('<rdfs:subClassOf>▸<owl:Class rdf:resource="#B"/></rdfs:subClassOf>'), SUB],
    [rdfXml(`▸<rdfs:subClassOf>${B}${C}</rdfs:subClassOf>`), `${SUB} SubClassOf(:A :C)`],
  ])('case %#', (marked, expected) => {
    const warnings = expectReading(marked.replace('▸', ''), expected);
    expect(warnings.map(({ offset }) => offset)).toEqual([marked.indexOf('▸')]);
  });
});

test.each(['#', ''])('a file in the Alignment format is refused (%j)', (mark) => {
  const namespace = `http://knowledgeweb.semanticweb.org/heterogeneity/alignment${mark}`;
  const text = `<rdf:RDF xmlns="${namespace}" xmlns:rdf="${RDF}">
    <Alignment><onto1><Ontology rdf:about="urn:o"/></onto1></Alignment></rdf:RDF>`;
  expect(() => read(text)).toThrow(
    expect.objectContaining({ line: 2, message: expect.stringContaining('Alignment format') }),
  );
});
