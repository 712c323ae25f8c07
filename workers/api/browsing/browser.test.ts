import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { finish } from '../../runtime/task';
import { ALL, openAxioms } from '../test-support';

const ASSERTED = { kind: 'Class', view: 'asserted' };
const INFERRED = { kind: 'Class', view: 'inferred' };

function analysed(...lines) {
  const { revision } = openAxioms(...lines);
  finish(revision.coherence.analyse());
  return revision;
}

const idOf = (browser, label) => browser.search(label, 1).items[0].id;

/** The whole tree, as "Parent(Child Child)". An inferred row has a star. */
function outline(browser, name, node = browser.root(name)) {
  const { items } = browser.children(name, node.entity.id, ALL);
  expect(items).toHaveLength(node.childCount);
  const below = items.map((child) => outline(browser, name, child)).join(' ');
  return `${node.entity.label}${node.inferred ? '*' : ''}${below && `(${below})`}`;
}

describe('hierarchies', () => {
  const FAMILY = [
    'EquivalentClasses(:Parent ObjectIntersectionOf(:Person ObjectSomeValuesFrom(:child :Person)))',
    'SubClassOf(:Mother :Person)',
    'SubClassOf(:Mother ObjectSomeValuesFrom(:child :Person))',
    'SubClassOf(:Ghost ObjectIntersectionOf(:Mother ObjectComplementOf(:Parent)))',
    'SubObjectPropertyOf(:son :child)',
  ];

  test('the asserted one is there before classification, the inferred one after', () => {
    const { browser, coherence } = openAxioms(...FAMILY).revision;
    expect(outline(browser, ASSERTED)).toBe('Thing(Person(Mother(Ghost) Parent))');
    expect(browser.root(INFERRED)).toBeNull();
    finish(coherence.analyse());
    expect(outline(browser, INFERRED)).toBe('Thing(Nothing(Ghost*) Person(Parent(Mother*)))');
    expect(outline(browser, { kind: 'ObjectProperty', view: 'inferred' })).toBe(
      'topObjectProperty(child(son))',
    );
    expect(browser.pathTo(INFERRED, idOf(browser, 'Ghost')).map(({ index }) => index)).toEqual([
      0, 0, 0,
    ]);
  });

  test('deprecated classes come last', () => {
    const { browser } = analysed(
      'Declaration(Class(:A)) Declaration(Class(:B)) Declaration(Class(:C)) Declaration(Class(:D))',
      'AnnotationAssertion(owl:deprecated :A "true"^^xsd:boolean)',
      'AnnotationAssertion(owl:deprecated :B "false"^^xsd:boolean)',
      'AnnotationAssertion(owl:deprecated :C "true"^^xsd:boolean)',
    );
    expect(outline(browser, INFERRED)).toBe('Thing(B D A C)');
    const { items } = browser.children(ASSERTED, browser.root(ASSERTED).entity.id, ALL);
    expect(items.map(({ deprecated }) => deprecated)).toEqual([false, false, true, true]);
  });

  test('an inconsistent ontology has only the asserted one', () => {
    const { browser, coherence } = analysed('SubClassOf(:A owl:Nothing)', 'ClassAssertion(:A :a)');
    expect(coherence.status).toMatchObject({ phase: 'done', consistent: false, complete: true });
    expect(browser.root(INFERRED)).toBeNull();
    expect(outline(browser, ASSERTED)).toBe('Thing(A)');
  });

  test('children are paged in the order of their labels', () => {
    const { browser } = openAxioms(
      ...['b10', 'B2', 'a', 'Zed'].map((name) => `Declaration(Class(:${name}))`),
      'AnnotationAssertion(rdfs:label :Zed "Ábaco")',
    ).revision;
    const page = browser.children(ASSERTED, browser.root(ASSERTED).entity.id, {
      offset: 1,
      count: 2,
    });
    expect(page.total).toBe(4);
    expect(page.items.map(({ entity }) => entity.label)).toEqual(['Ábaco', 'B2']);
  });

  test('with any cycles, each class has a path, and each step of it is entailed', () => {
    const name = fc.constantFrom('owl:Thing', ':A', ':B', ':C', ':D', ':E', ':F');
    const property = fc.property(fc.array(fc.tuple(name, name), { maxLength: 9 }), (edges) => {
      const { browser, questions } = analysed(
        ...'ABCDEF'.split('').map((each) => `Declaration(Class(:${each}))`),
        ...edges.map(([sub, sup]) => `SubClassOf(${sub} ${sup})`),
      );
      for (const view of [ASSERTED, INFERRED]) {
        expect(outline(browser, view)).toMatch(/^Thing/);
        for (const label of 'ABCDEF') {
          const path = browser.pathTo(view, idOf(browser, label));
          expect(path.at(-1).entity).toBe(idOf(browser, label));
          path.slice(1).forEach(({ entity, index }, at) => {
            const row = browser.children(view, path[at].entity, ALL).items[index];
            expect(row.entity.id).toBe(entity);
            expect(finish(questions.ask(row.axiom)).entailed).toBe(true);
          });
        }
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('a chain of 30,000 classes needs no deep recursion', () => {
    const chain = Array.from({ length: 30_000 }, (_, at) => `SubClassOf(:C${at} :C${at + 1})`);
    const { browser } = openAxioms(...chain).revision;
    expect(browser.pathTo(ASSERTED, idOf(browser, 'C0'))).toHaveLength(30_002);
  });
});

test('search takes labels, ids and IRIs, ignores case and accents, and ranks', () => {
  const labels = { GO_1: 'heart valve', GO_2: 'Heart', GO_3: 'sweetheart', GO_4: 'left héart' };
  const { browser } = openAxioms(
    ...Object.entries(labels).flatMap(([id, label]) => [
      `Declaration(Class(:${id}))`,
      `AnnotationAssertion(rdfs:label :${id} "${label}")`,
    ]),
  ).revision;
  const found = (text) => browser.search(text, 10).items.map(({ label }) => label);
  expect(found('HEART')).toEqual(['Heart', 'heart valve', 'left héart', 'sweetheart']);
  expect(found('valve heart')).toEqual(['heart valve']);
  expect(found('go:3')).toEqual(['sweetheart']);
  expect(found('<http://example.org/GO_2>')).toEqual(['Heart']);
  expect(found(':GO_4')).toEqual(['left héart']);
  expect(found(' ')).toEqual([]);
  expect(browser.search('heart', 1)).toMatchObject({ total: 4, items: [{ label: 'Heart' }] });
});

test('unsatisfiable entities are listed as roots, derived classes, then properties', () => {
  const { browser, questions } = analysed(
    'SubClassOf(:Root ObjectIntersectionOf(:X ObjectComplementOf(:X)))',
    'SubClassOf(:Derived :Root)',
    'ObjectPropertyRange(:leadsTo :Root)',
  );
  const rows = browser.unsatisfiable(ALL).items;
  expect(rows.map(({ entity, root }) => [entity.label, root])).toEqual([
    ['Root', true],
    ['Derived', false],
    ['leadsTo', null],
  ]);
  for (const { entity, axiom } of rows) {
    expect(entity.unsatisfiable).toBe(true);
    expect(finish(questions.ask(axiom)).entailed).toBe(true);
  }
});

describe('descriptions', () => {
  const ZOO = [
    'SubClassOf(:Lion :Cat)',
    'SubClassOf(:Cat :Animal)',
    'DisjointClasses(:Animal :Plant :Rock)',
    'ClassAssertion(:Lion :leo)',
    'ObjectPropertyAssertion(:hunts :leo :gnu)',
    'SubObjectPropertyOf(:hunts :harms)',
    'SubObjectPropertyOf(:harms :affects)',
    'SubObjectPropertyOf(ObjectPropertyChain(:owns :hunts) :hunts)',
    'TransitiveObjectProperty(:hunts)',
  ];

  function sectionsOf(label) {
    const { browser, descriptions, questions } = openAxioms(...ZOO).revision;
    expect(descriptions.describe(idOf(browser, label)).pending).toBe(true);
    const { sections, pending } = finish(descriptions.describeFully(idOf(browser, label)));
    expect(pending).toBe(false);
    const textOf = ({ tokens, inferred, axiom }) => {
      expect(finish(questions.ask(axiom.id)).entailed).toBe(true);
      return tokens.map(({ text }) => text).join('') + (inferred ? '*' : `@${axiom.line}`);
    };
    return Object.fromEntries(sections.map(({ title, items }) => [title, items.map(textOf)]));
  }

  test('of a class', () => {
    expect(sectionsOf('Lion')).toEqual({
      SubClassOf: ['Cat@3', 'Animal*'],
      DisjointWith: ['Plant*', 'Rock*'],
      Instances: ['leo@6'],
    });
    expect(sectionsOf('Animal')).toEqual({ DisjointWith: ['Plant, Rock@5'], Instances: ['leo*'] });
  });

  test('of a property', () => {
    expect(sectionsOf('hunts')).toEqual({
      SubPropertyOf: ['harms@8', 'affects*'],
      SubPropertyChain: ['owns o hunts@10'],
      Characteristics: ['Transitive@11'],
    });
  });

  test('of an individual', () => {
    const { Types, Facts } = sectionsOf('leo');
    expect(Types).toEqual(['Lion@6', 'Cat*', 'Animal*']);
    expect(Facts.toSorted()).toEqual(['affects gnu*', 'harms gnu*', 'hunts gnu@7']);
  });

  test('a long section is paged', () => {
    const herd = Array.from({ length: 120 }, (_, at) => `ClassAssertion(:Gnu :g${at})`);
    const { browser, descriptions } = openAxioms(...herd).revision;
    const gnu = idOf(browser, 'Gnu');
    const [{ total, items }] = descriptions.describe(gnu).sections;
    expect([total, items.length]).toEqual([120, 50]);
    const rest = descriptions.rows(gnu, 'Instances', { offset: 119, count: 50 });
    expect(rest.items.map(({ axiom }) => axiom.line)).toEqual([122]);
  });
});
