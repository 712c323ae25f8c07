import { describe, expect, it } from 'vitest';
import { Terms } from '../../owl/terms';
import { XSD } from '../../owl/vocabulary';
import { axiomTexts, faultIn, readWith } from '../../testing/reading';
import { parseFunctionalAxiom, readFunctional } from './read-functional';
import { writeFunctional } from '../../testing/write-functional';
import { functionalText } from './write-functional';

const ontology = (body) => `Prefix(:=<http://x/>)\nOntology(${body})`;
const read = (body, context) => readWith(readFunctional, ontology(body), context);

describe('reading', () => {
  it('reads the header', () => {
    const content = read(':o <http://x/o/1> Import(:base) Annotation(rdfs:label "Zoo"@EN-gb)');
    expect(content).toMatchObject({
      ontologyIri: 'http://x/o',
      versionIri: 'http://x/o/1',
      imports: ['http://x/base'],
      annotations: [{ value: { text: 'Zoo', language: 'en-gb' } }],
      warnings: [],
    });
  });

  it('gives each name the kind that its position asks for', () => {
    const [{ axiom }] = read('HasKey(:n (:n ObjectInverseOf(:n)) (:n))').statements;
    const kinds = ['Class', 'ObjectProperty', 'ObjectInverseOf', 'DataProperty'];
    expect(axiom.args.map(({ kind }) => kind)).toEqual(kinds);
  });

  it.each([
    'SubClassOf(:A ObjectMinCardinality(2 :r))',
    'SubClassOf(DataMaxCardinality(0 :d :T) ObjectHasValue(:r _:n))',
    'DatatypeDefinition(:T DatatypeRestriction(:U :min "1"^^:U :max "2"^^:U))',
    'SubObjectPropertyOf(ObjectPropertyChain(:r :r) :s)',
    'HasKey(:A () (:d))',
    'DLSafeRule(Body(ClassAtom(:A Variable(:x)) BuiltInAtom(:less Variable(:y) "3")) Head())',
  ])('reads and renders %s', (axiom) => {
    expect(axiomTexts(read(axiom))).toEqual([axiom.replace(/(?<!_):/g, '')]);
  });

  it('warns of a slip, and of deep nesting, in an expression that it has read before', () => {
    const slip = 'SubClassOf(:A ObjectSomeValuesFrom(:r ObjectUnionOf(:B)))';
    expect(read(`${slip} ${slip}`).warnings).toHaveLength(2);
    const known = 'ObjectSomeValuesFrom(:r ObjectComplementOf(:B))';
    const within = (depth) =>
      `SubClassOf(:A ${known}) SubClassOf(:A ${'ObjectComplementOf('.repeat(depth)}${known}${')'.repeat(depth)})`;
    expect(read(within(998)).statements).toHaveLength(2);
    expect(() => read(within(999))).toThrow('1000 levels');
  });

  it('fills in the filler of an unqualified cardinality', () => {
    const { statements } = read(`SubClassOf(:A DataMinCardinality(1 :d))
      SubClassOf(:A DataMinCardinality(1 :d rdfs:Literal))`);
    expect(statements[0].axiom).toBe(statements[1].axiom);
  });

  it('gives the range of each statement, between comments', () => {
    const stated = ['SubClassOf ( :A # ) no end\r :B )', 'Declaration(Class(<http://x/#a>))'];
    const text = ontology(`# "\n${stated.join('\u00A0\t')}#\n`);
    const { statements } = readWith(readFunctional, text);
    expect(statements.map(({ start, end }) => text.slice(start, end))).toEqual(stated);
  });

  it('reads escapes, and keeps any other backslash', () => {
    const [{ axiom }] = read(String.raw`AnnotationAssertion(:p :A "\"a\\\n# \\")`).statements;
    expect(axiom.value.text).toBe('"a\\\\n# \\');
  });

  it('appends the suffix to node ids in axioms and annotations', () => {
    const [{ axiom, annotations }] = read('ClassAssertion(Annotation(:p _:n) :A _:n)', {
      nodeSuffix: '-2',
    }).statements;
    expect([axiom.args[1].iri, annotations[0].value.iri]).toEqual(['_:n-2', '_:n-2']);
  });

  it.each([
    ['Ontology(<http://x/o> SubClassOf(:A :B))', 'http://x/o#A'],
    ['Ontology(SubClassOf(:A :B))', 'file:///zoo/main#A'],
  ])('guesses an undeclared default prefix, with one warning: %s', (text, iri) => {
    const { statements, warnings } = readWith(readFunctional, text);
    expect(statements[0].axiom.args[0].iri).toBe(iri);
    expect(warnings.map(({ offset }) => offset)).toEqual([text.indexOf(':A')]);
  });

  it('warns of a list of one', () => {
    const { warnings } = read('SubClassOf(:A ObjectUnionOf(:B))');
    expect(warnings).toMatchObject([
      { message: expect.stringContaining('ObjectUnionOf lists one') },
    ]);
  });

  it.each([
    ['SubClassOf(:A▸)', "expected a class expression but found ')'"],
    ['SubClassOf(:A :B ▸:C)', "expected ')' to close SubClassOf but found ':C'"],
    ['SubClassOf(:A ▸B)', "expected a class expression but found 'B'"],
    ['SubClassOf(:A ▸_:b)', "expected a class expression but found '_:b'"],
    ['SubClassOf(:A ▸DataOneOf("1"))', "expected a class expression but found 'DataOneOf'"],
    ['SubClassOf(:A ObjectUnionOf(▸))', "expected a class expression but found ')'"],
    [
      'SubClassOf(:A ObjectMinCardinality(▸-1 :r))',
      "expected a non-negative integer but found '-1'",
    ],
    [
      'SubClassOf(:A ObjectMinCardinality(▸2147483648 :r))',
      'a cardinality may be at most 2147483647',
    ],
    ['SubClassOf(:A ▸zoo:B)', "the prefix 'zoo:' is not declared"],
    ['SubClassOf(:A ▸<http://x/B\n)', "expected '>' to close this IRI on its line"],
    ['DataPropertyAssertion(:d :i ▸3)', "expected a literal but found '3'"],
    [
      'DataPropertyAssertion(:d :i ▸"3)',
      'expected " to close this quotation but found the end of the text',
    ],
    ['HasKey(:A ▸:r)', "expected '(' to open a list of key properties but found ':r'"],
    ['▸SubclassOf(:A :B)', "expected an axiom, or ')' to close Ontology, but found 'SubclassOf'"],
    [
      ') ▸SubClassOf(:A :B',
      "expected nothing after the ')' that closes Ontology but found 'SubClassOf'",
    ],
  ])('locates the fault in %s', (body, message) => {
    expect(faultIn(readFunctional, ontology(body))).toBe(message);
  });
});

describe('queries', () => {
  const resolve = (written, kind) => {
    if (written === 'Yeti') throw new Error('no such class');
    return `${kind}/${written.replace(/[<>]/g, '|')}`;
  };
  const parse = (text) => parseFunctionalAxiom(text, new Terms(), resolve);

  it('hands entities to the resolver as they are written', () => {
    expect(functionalText(parse("SubClassOf('a (b)' ObjectHasValue(eats <x:y>))"))).toBe(
      "SubClassOf(<Class/'a (b)'> ObjectHasValue(<ObjectProperty/eats> <NamedIndividual/|x:y|>))",
    );
  });

  it('knows the standard prefixes for facets', () => {
    const axiom = parse('DataPropertyRange(d DatatypeRestriction(T xsd:length "1"))');
    expect(axiom.args[1].args[1].args[0].iri).toBe(`${XSD}length`);
  });

  it.each([
    ['SubClassOf(A ▸Yeti)', 'no such class'],
    ['▸Declaration(Class(A))', 'expected a logical axiom but found Declaration'],
    ['SubClassOf(A B) ▸C', "expected nothing after the axiom but found 'C'"],
  ])('locates the fault in %s', (text, message) => {
    expect(faultIn(parse, text)).toBe(message);
  });
});

describe('writing', () => {
  it('puts declarations first, groups by subject, and uses a prefix only where it is legal', () => {
    const text = writeFunctional(
      read(`:o SubClassOf(:B <http://x/end.>) SubClassOf(:A <http://x/a/b>) SubClassOf(:B <http://x/end.>)
        AnnotationAssertion(rdfs:label :A "a"^^xsd:string) Declaration(Class(:B))`),
    );
    expect(text.slice(text.indexOf('Ontology('))).toBe(`Ontology(<http://x/o>

Declaration(Class(:B))

AnnotationAssertion(rdfs:label :A "a")
SubClassOf(:A <http://x/a/b>)

SubClassOf(:B <http://x/end.>)
)
`);
  });

  it('keeps an IRI from closing its own brackets', () => {
    expect(functionalText(new Terms().name('Class', 'x:a>\n<b'))).toBe('<x:a%3E%0A%3Cb>');
  });
});
