import { expect, it } from 'vitest';
import { namedOntology } from '../../testing/named-ontology';
import { parseFrame } from './parse-frame';
import { renderFrame } from './render-frame';

const { terms, names, axioms } = namedOntology(`
  SubClassOf(:Valve :Part)
  EquivalentClasses(ObjectIntersectionOf(:AnatomicalStructure ObjectSomeValuesFrom(:partOf :Heart)
    ObjectAllValuesFrom(:madeOf ObjectUnionOf(:Tissue :Metal))) :Valve)
  DisjointClasses(:Valve :Heart :Tissue)
  SubClassOf(ObjectSomeValuesFrom(:partOf :Valve) :Part)
  SubClassOf(:Valve ObjectComplementOf(:Metal))
  AnnotationAssertion(rdfs:label :Valve "heart valve")
  AnnotationAssertion(rdfs:label :partOf "part of")
  Declaration(Class(:new_thing))`);

const statements = axioms.map((axiom) => ({ axiom, annotations: [] }));
const parse = (text) => parseFrame(text, terms, names);
const declared = (text) =>
  parse(text).declarations.map(({ entity, label }) => [entity.kind, entity.iri, label]);

it('lays a frame out by section, with other axioms after it', () => {
  expect(renderFrame(names.resolve('Valve', ['Class']), statements, names)).toBe(
    `Class: 'heart valve'

  EquivalentTo:
    AnatomicalStructure
      and 'part of' some Heart
      and madeOf only (Tissue or Metal)

  SubClassOf:
    Part,
    not Metal

Class: 'part of' some 'heart valve'

  SubClassOf:
    Part

DisjointClasses:
  'heart valve',
  Heart,
  Tissue
`,
  );
});

it('gives each axiom the range of its entry, and lets a section be empty', () => {
  const text = 'Class: Valve EquivalentTo: SubClassOf: Part, not Metal # why\n DisjointWith:';
  const found = parse(text).statements.map(({ axiom, start, end }) => [
    axiom,
    text.slice(start, end),
  ]);
  expect(found).toEqual([
    [axioms[0], 'Part'],
    [axioms[4], 'not Metal'],
  ]);
});

it('mints a name that has a frame, even a later one', () => {
  const text = 'Class: Valve SubClassOf: size some xsd:int, :Flap\nClass: Flap DataProperty: size';
  expect(declared(text)).toEqual([
    ['Class', 'http://e.org/o#Flap', undefined],
    ['DataProperty', 'http://e.org/o#size', undefined],
  ]);
  expect(parse(text).statements[1].axiom.args[1]).toBe(terms.name('Class', 'http://e.org/o#Flap'));
});

it('keeps as a label what cannot be in an IRI, and reuses no IRI', () => {
  expect(declared("Class: 'new thing' SubClassOf: Part Class: 'new thing'")).toEqual([
    ['Class', 'http://e.org/o#new_thing_2', 'new thing'],
  ]);
});

it('makes a pun of a name that has another kind', () => {
  expect(declared("Individual: 'heart valve'")).toEqual([
    ['NamedIndividual', 'http://e.org/o#Valve', undefined],
  ]);
});

it.each([
  ['Class: Valve SubClassOf: Haert', 'Haert', 'did you mean Heart?'],
  ['Class: Valve SubClassOf: <urn:x:Y>', '<urn:x:Y>', 'unknown class'],
  ['Class: nowhere:X', 'nowhere:X', 'unknown class'],
  ['DataProperty: madeOf', 'madeOf', 'is an object property, not a data property'],
  ['Class: Valve SubClassOf Part', 'SubClassOf', "expected 'SubClassOf:', with its colon"],
  ['Class: Valve SubClassOf: Part Heart', 'Heart', "expected ','"],
  ['Class: Valve Domain: Part', 'Domain:', "'SubClassOf:'"],
  ['Class: Valve Annotations: rdfs:lable "x"', 'rdfs:lable', 'unknown annotation property'],
])('locates the fault in %s', (text, at, message) => {
  const offset = text.lastIndexOf(at);
  const [error] = parse(text).errors;
  expect(error.message).toContain(message);
  expect(error).toMatchObject({ offset, endOffset: offset + at.length });
});
