import { describe, expect, it, vi } from 'vitest';
import { Terms } from '../../owl/terms';
import { OWL, RDF_PLAIN_LITERAL, XSD } from '../../owl/vocabulary';
import { essenceOf } from '../../testing/random-document';
import { axiomTexts, faultIn, readWith } from '../../testing/reading';
import { readFunctional } from '../functional/read-functional';
import { readOwlXml } from './read-owl-xml';
import { writeOwlXml } from './write-owl-xml';

const ontology = (body, attributes = 'xml:base="http://x/"') =>
  `<Ontology xmlns="${OWL}" ${attributes}><Prefix name="" IRI="http://x/"/>${body}</Ontology>`;
const read = (body, attributes) => readWith(readOwlXml, ontology(body, attributes));
const functional = (body, terms) =>
  readWith(readFunctional, `Prefix(:=<http://x/>) Ontology(${body})`, terms && { terms });

describe('reading', () => {
  it('gives each axiom its own annotations, in the language that they inherit', () => {
    const note = (text) =>
      `<Annotation><AnnotationProperty IRI="p"/><Literal>${text}</Literal></Annotation>`;
    const noted = (texts, attributes = '') =>
      `<Declaration${attributes}>${texts.map(note).join('')}<Class IRI="A"/></Declaration>`;
    const body = [
      noted(['a']),
      noted(['a', 'b', 'a']),
      noted(['a'], ' xml:lang="de"'),
      noted(['a']),
    ];
    const values = read(body.join('')).statements.map(({ annotations }) =>
      annotations.map(({ value }) => value.text + value.language).join(),
    );
    expect(values).toEqual(['a', 'a,b,a', 'ade', 'a']);
  });

  it('does not search the rest of the file for an end tag that is written otherwise', () => {
    const note = '<Annotation><AnnotationProperty IRI="p"/><Literal>a</Literal></Annotation >';
    const body = `<Declaration>${note}<Class IRI="A"/></Declaration>`.repeat(300);
    const searches = vi.spyOn(String.prototype, 'indexOf');
    const { statements } = read(body);
    const { contexts, results } = searches.mock;
    const inVain = contexts.filter((_, at) => results[at].value < 0);
    searches.mockRestore();
    expect(statements.at(-1).annotations).toHaveLength(1);
    expect(inVain.reduce((sum, { length }) => sum + length, 0)).toBeLessThan(20 * body.length);
  });

  it('counts an entity in a repeated annotation each time', () => {
    const note = `<Annotation><AnnotationProperty IRI="p"/><Literal>&e;</Literal></Annotation>`;
    const body = `<Declaration>${note}<Class IRI="A"/></Declaration>`.repeat(200);
    const text = `<!DOCTYPE Ontology [<!ENTITY e "${'x'.repeat(100_000)}">]>${ontology(body)}`;
    expect(() => readWith(readOwlXml, text)).toThrow('beyond the limit');
  });

  it('reads a repeated tag anew under another base or prefix', () => {
    const below = (attributes = '') =>
      `<SubClassOf${attributes}><Class IRI="A"/><Class abbreviatedIRI=":B"/></SubClassOf>`;
    const body = `${below()}${below(' xml:base="http://y/"')}<Prefix name="" IRI="http://z/"/>${below()}`;
    const iris = read(body).statements.flatMap(({ axiom }) => axiom.args.map(({ iri }) => iri));
    expect(iris.join(' ').replaceAll('http://', '')).toBe('x/A x/B y/A x/B x/A z/B');
  });

  it('agrees with functional syntax where the two differ in form', () => {
    const terms = new Terms();
    const text = ontology(
      `<Import> http://x/base </Import>
      <Annotation><AnnotationProperty IRI="p"/><AbbreviatedIRI>owl:Thing</AbbreviatedIRI></Annotation>
      <SubClassOf>
        <Annotation>
          <Annotation><AnnotationProperty IRI="p"/><AnonymousIndividual nodeID="_:n"/></Annotation>
          <AnnotationProperty IRI="p"/><Literal xml:lang="en"> a &lt;<![CDATA[&]]> </Literal>
        </Annotation>
        <ObjectMaxCardinality cardinality="2"><ObjectProperty abbreviatedIRI=":r"/></ObjectMaxCardinality>
        <DataSomeValuesFrom><DataProperty IRI="r"/><DatatypeRestriction><Datatype IRI="T"/>
          <FacetRestriction facet="${XSD}length"><Literal datatypeIRI="${XSD}int">3</Literal></FacetRestriction>
        </DatatypeRestriction></DataSomeValuesFrom>
      </SubClassOf>
      <HasKey><Class IRI="A"/><ObjectProperty IRI="r"/><DataProperty IRI="r"/></HasKey>
      <DLSafeRule><Body><BuiltInAtom IRI="less"><Variable IRI="v"/></BuiltInAtom></Body><Head/></DLSafeRule>
      <AnnotationPropertyRange><AnnotationProperty IRI="p"/><IRI>A</IRI></AnnotationPropertyRange>`,
      'xml:base="http://x/" ontologyIRI="http://x/o" versionIRI="http://x/o/1"',
    );
    const expected = functional(
      `:o <http://x/o/1> Import(:base) Annotation(:p owl:Thing)
      SubClassOf(Annotation(Annotation(:p _:n) :p " a <& "@en) ObjectMaxCardinality(2 :r)
        DataSomeValuesFrom(:r DatatypeRestriction(:T xsd:length "3"^^xsd:int)))
      HasKey(:A (:r) (:r))
      DLSafeRule(Body(BuiltInAtom(:less Variable(:v))) Head())
      AnnotationPropertyRange(:p :A)`,
      terms,
    );
    expect(essenceOf(readWith(readOwlXml, text, { terms }))).toEqual(essenceOf(expected));
  });

  it.each([
    ['xml:base="http://x/zoo"', '#A', 'http://x/zoo#A'],
    ['xml:base="http://x/zoo#"', '#A', 'http://x/zoo#A'],
    ['xml:base="http://x/zoo#"', 'A', 'http://x/zoo#A'],
    ['xml:base="http://x/zoo"', '/A', 'http://x/zoo/A'],
    ['xml:base="http://x/zoo/"', '../A', 'http://x/A'],
    ['', 'A', 'file:///zoo/A'],
  ])('with %s resolves %s', (base, written, iri) => {
    const [{ axiom }] = read(
      `<Declaration><Class IRI="${written}"/></Declaration>`,
      base,
    ).statements;
    expect(axiom.entity.iri).toBe(iri);
  });

  it('does not look for a language inside a plain literal', () => {
    const content = read(`<DataPropertyAssertion><DataProperty IRI="d"/><NamedIndividual IRI="i"/>
      <Literal datatypeIRI="${RDF_PLAIN_LITERAL}">keeper@zoo</Literal></DataPropertyAssertion>`);
    expect(content.statements[0].axiom.args[2]).toMatchObject({ text: 'keeper@zoo', language: '' });
  });

  it('reads the names of the drafts', () => {
    const content = read(
      '<ClassAssertion><OWLClass URI="A"/><Individual URI="i"/></ClassAssertion>',
    );
    expect(axiomTexts(content)).toEqual(['ClassAssertion(A i)']);
  });

  it('gives the range of a statement', () => {
    const stated = '<Declaration> <Class IRI="A"/> </Declaration>';
    const [{ start, end }] = read(`\n${stated}\n`).statements;
    expect(ontology(`\n${stated}\n`).slice(start, end)).toBe(stated);
  });

  it.each([
    [
      '▸<SubClassOf><Class IRI="A"/></SubClassOf>',
      'expected a class expression but found the end of <SubClassOf>',
    ],
    ['<SubClassOf>▸<Datatype IRI="A"/>', 'expected a class expression but found <Datatype>'],
    [
      '<Declaration><Class IRI="A"/>▸<Class IRI="B"/>',
      'expected the end of <Declaration> but found <Class>',
    ],
    [
      '<SubClassOf><ObjectUnionOf>▸<Annotation>',
      'expected a class expression but found <Annotation>',
    ],
    ['<Declaration>▸<Class/>', 'expected the attribute IRI on <Class> but found none'],
    ['<Declaration>▸<Class abbreviatedIRI="zoo:A"/>', "the prefix 'zoo:' is not declared"],
    ['<Declaration>▸Koala</Declaration>', "expected an entity but found the text 'Koala'"],
    [
      '<SubClassOf>▸<DataMinCardinality cardinality="x">',
      "expected a non-negative integer but found 'x'",
    ],
    ['▸<Subclass/>', 'expected an axiom but found <Subclass>'],
  ])('locates the fault in %s', (body, message) => {
    expect(faultIn(readOwlXml, ontology(body))).toBe(message);
  });
});

it('writes U+FFFD for a character that XML cannot hold', () => {
  const text = writeOwlXml(functional('Annotation(:p "a\x07🐨\x07")'));
  expect(readWith(readOwlXml, text).annotations[0].value.text).toBe('a\uFFFD🐨\uFFFD');
});
