import { Parser } from 'n3';
import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { MAX_NESTING, Terms } from '../../owl/terms';
import { finish } from '../../runtime/task';
import { randomDocument } from '../../testing/random-document';
import { axiomTexts } from '../../testing/reading';
import { readText, unnamedDifferences, written } from '../../testing/round-trip';
import { entitiesOf, missingDeclarations } from '../statement-parts';
import { lossText, writeDocument, writeFragment } from './write-document';
import { SYNTAX_BY_EXTENSION } from '../../owl/syntaxes';

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);
const SYNTAXES = [...new Set(SYNTAX_BY_EXTENSION.values())];
const CLOSING = { 'RDF/XML': '</rdf:RDF>\n', 'OWL/XML': '</Ontology>\n', Functional: ')\n' };

function ontology(axioms, terms = new Terms()) {
  return readText(`Prefix(:=<http://x/>) Ontology(<http://x/o> ${axioms})`, terms);
}

describe.each(SYNTAXES)('%s', (syntax) => {
  it('reads back what it writes, or names the loss', () => {
    let [statements, excused] = [0, 0];
    for (const seed of seeds(150)) {
      const terms = new Terms();
      const document = randomDocument(seed, terms);
      const { text, losses } = written(document, syntax);
      const again = readText(text, terms);
      expect(again.syntax).toBe(syntax);
      expect(unnamedDifferences(document, again, syntax, losses), `seed ${seed}`).toEqual([]);
      statements += document.statements.length;
      excused += new Set(losses.map(({ statement }) => statement)).size;
    }
    expect(excused).toBeLessThan(statements / 3);
  });

  it('writes the same text for any order of statements', () => {
    for (const seed of seeds(40)) {
      const document = randomDocument(seed, new Terms());
      const reversed = { ...document, statements: document.statements.toReversed() };
      expect(written(reversed, syntax).text, `seed ${seed}`).toBe(written(document, syntax).text);
    }
  });

  it('writes fragments that add their statements to a document', () => {
    for (const seed of seeds(40)) {
      const terms = new Terms();
      const document = randomDocument(seed, terms);
      const added = document.statements.slice(0, 4);
      const declarations = missingDeclarations(entitiesOf(document), document.statements);
      const base = { ...document, statements: [...declarations, ...document.statements.slice(3)] };
      const { text, losses } = written(base, syntax);
      const fragment = writeFragment(added, readText(text, terms));
      const end = text.length - (CLOSING[syntax] ?? '').length;
      const patched = fragment.header + text.slice(0, end) + fragment.text + text.slice(end);
      const whole = { ...base, statements: [...added, ...base.statements] };
      const all = [...losses, ...fragment.losses];
      const differences = unnamedDifferences(whole, readText(patched, terms), syntax, all);
      expect(differences, `seed ${seed}`).toEqual([]);
    }
  });

  it('changes no other line for a new axiom', () => {
    const old = `SubClassOf(:A :C) SubClassOf(Annotation(rdfs:comment "c") :B ObjectSomeValuesFrom(:r :C))
      SubClassOf(:B ObjectSomeValuesFrom(:r :A))`;
    const linesOf = (axioms) => written(ontology(axioms), syntax).text.split('\n');
    const after = linesOf(`${old} SubClassOf(:A ObjectSomeValuesFrom(:r :B))`);
    let at = 0;
    for (const line of linesOf(old)) {
      at = after.indexOf(line, at) + 1;
      expect(at, line).toBeGreaterThan(0);
    }
  });

  it('handles nesting up to the limit, and long lists', () => {
    const terms = new Terms();
    const nested = `${'ObjectUnionOf(:B '.repeat(MAX_NESTING)}:A${')'.repeat(MAX_NESTING)}`;
    const values = seeds(5000).map((each) => `"${each}"`);
    const axioms = `SubClassOf(:A ${nested}) DataPropertyRange(:d DataOneOf(${values.join(' ')}))`;
    const document = ontology(axioms, terms);
    const again = readText(written(document, syntax).text, terms);
    expect(unnamedDifferences(document, again, syntax, [])).toEqual([]);
  });
});

it('yields a long document in several chunks', () => {
  const axioms = seeds(6000).map((each) => `SubClassOf(:C${each} :C${each + 1})`);
  const chunks = [...finish(writeDocument(ontology(axioms.join(' ')), 'OWL/XML')).chunks];
  expect(chunks.length).toBeGreaterThan(1);
  expect(readText(chunks.join(''), new Terms()).statements).toHaveLength(axioms.length);
});

it('other parsers accept the RDF', () => {
  for (const seed of seeds(40)) {
    const document = randomDocument(seed, new Terms());
    const count = (format) => new Parser({ format }).parse(written(document, format).text).length;
    expect(count('Turtle')).toBe(count('N-Triples'));
    const parse = () => new SaxesParser({ xmlns: true }).write(written(document, 'RDF/XML').text);
    expect(parse).not.toThrow();
  }
});

it.each([
  [
    'Turtle',
    'EquivalentClasses(:A :B :C)',
    'in pairs',
    ['EquivalentClasses(A B)', 'EquivalentClasses(B C)'],
  ],
  [
    'Turtle',
    'ObjectPropertyAssertion(ObjectInverseOf(:r) :a :b)',
    'other way round',
    ['ObjectPropertyAssertion(r b a)'],
  ],
  [
    'Turtle',
    'SubClassOf(:A :B) SubClassOf(Annotation(:p "c") :A :B)',
    'stated twice',
    ['SubClassOf(A B)'],
  ],
  [
    'Turtle',
    'Declaration(ObjectProperty(:r)) AnnotationAssertion(:r :a :b)',
    'two kinds',
    ['ObjectPropertyAssertion(r a b)'],
  ],
  [
    'RDF/XML',
    'ObjectPropertyAssertion(<http://x/1> :a :b)',
    'XML name',
    ['ClassAssertion(ObjectHasValue(1 b) a)'],
  ],
  ['RDF/XML', 'AnnotationAssertion(<http://x/1> :a :b)', 'left out', []],
  [
    'Manchester',
    'SubClassOf(ObjectHasSelf(:r) ObjectHasSelf(:s))',
    'equivalent axiom',
    ['EquivalentClasses(ObjectHasSelf(r) ObjectIntersectionOf(ObjectHasSelf(r) ObjectHasSelf(s)))'],
  ],
  [
    'Manchester',
    'ObjectPropertyDomain(ObjectInverseOf(:r) :A)',
    'equivalent axiom',
    ['ObjectPropertyRange(r A)'],
  ],
  [
    'Manchester',
    'SubObjectPropertyOf(ObjectPropertyChain(:r ObjectInverseOf(:s)) ObjectInverseOf(:t))',
    'equivalent axiom',
    ['SubObjectPropertyOf(ObjectPropertyChain(s ObjectInverseOf(r)) t)'],
  ],
  ['Manchester', 'Declaration(Annotation(:p "c") Class(:A))', 'left out', []],
  ['Manchester', 'AnnotationAssertion(rdfs:label :a "a")', 'individual is declared', []],
  ['OBO', 'AnnotationAssertion(rdfs:label :a "a\rb")', 'U+000D', []],
  ['OWL/XML', 'AnnotationAssertion(rdfs:label :a "\u0007")', 'U+0007', []],
])('%s names its loss of %s', (syntax, axioms, cause, remaining) => {
  const { text, losses } = written(ontology(axioms), syntax);
  expect(losses.map(lossText)).toEqual([expect.stringContaining(cause)]);
  expect(lossText(losses[0])).toContain('<http://x/');
  expect(axiomTexts(readText(text, new Terms()))).toEqual(remaining);
});

it('writes canonical OBO as it was read', () => {
  const text = String.raw`format-version: 1.4
data-version: releases/2
subsetdef: slim "A slim"
synonymtypedef: old "Old name" EXACT
default-namespace: zoo
remark: Made up \! all of it
ontology: zoo

[Term]
id: ZOO:1
name: koala
namespace: zoo
alt_id: ZOO:9
def: "Eats \"leaves\"." [ISBN:1 "A book", PMID:2]
subset: slim
synonym: "native bear" EXACT old [PMID:3]
xref: X:1 "elsewhere"
property_value: ZOO:7 "3" xsd:integer
is_a: ZOO:2 {comment="surely"} ! animal
intersection_of: ZOO:2 ! animal
intersection_of: part_of ZOO:2 {cardinality="2"} ! animal
relationship: part_of ZOO:2 {gci_filler="ZOO:2", gci_relation="part_of"} ! animal

[Term]
id: ZOO:2
name: animal
namespace: zoo
is_obsolete: true

[Typedef]
id: part_of
namespace: zoo
xref: BFO:0000050
is_transitive: true
transitive_over: part_of
`;
  expect(written(readText(text, new Terms()), 'OBO')).toEqual({ text, losses: [] });
});

it('writes datatypes in Manchester syntax as the OWL API needs them', () => {
  const source = `Prefix(:=<urn:x:>) Prefix(a:=<http://www.w3.org/2001/XMLSchema#>)
    Ontology(<urn:x> Annotation(rdfs:comment "2020-01-01"^^a:date) DataPropertyRange(:p a:boolean))`;
  const { text } = written(readText(source, new Terms()), 'Manchester');
  expect(text).toContain('Datatype: xsd:date');
  expect(text).toContain('Range: xsd:boolean');
});

it.each([...new Set(SYNTAX_BY_EXTENSION.values())])('pauses often while it drafts %s', (syntax) => {
  const count = 30_000;
  const content = ontology(
    seeds(count)
      .map((each) => `SubClassOf(:C${each} :D${each % 50})`)
      .join(' '),
  );
  let looks = 0;
  // Every pass that works on a statement looks at its annotations.
  const statements = content.statements.map((statement) => ({
    ...statement,
    get annotations() {
      looks++;
      return statement.annotations;
    },
  }));
  const task = writeDocument({ ...content, statements }, syntax);
  const steps: number[] = [];
  for (let isDone = false; !isDone; looks = 0) {
    isDone = task.next().done!;
    steps.push(looks);
  }
  // OBO skims all statements once to choose its ids.
  expect(Math.max(...steps)).toBeLessThan(syntax === 'OBO' ? 1.5 * count : count);
  expect(steps.reduce((sum, each) => sum + each)).toBeGreaterThan(count);
});
