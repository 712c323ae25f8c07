import { describe, expect, it } from 'vitest';
import { finish } from '../../runtime/task';
import { openAxioms } from '../test-support';
import { phraseText } from './model-wording';

function ask(axioms, text, settings = () => ({})) {
  const debuggee = openAxioms(axioms);
  const { questions, coherence } = debuggee.revision;
  finish(coherence.analyse());
  const idOf = (name) => debuggee.findEntity('Class', `http://example.org/${name}`).id;
  const answer = finish(questions.whyNot(questions.parse(text).value, settings(idOf)));
  return { ...answer, model: answer.explorer?.view() };
}

function outline(checks, indent = '') {
  return checks.flatMap(({ holds, claim, remark, parts }) => [
    `${indent}${holds ? '+' : '-'} ${[claim, remark].map(phraseText).filter(Boolean).join(': ')}`,
    ...outline(parts, `${indent}  `),
  ]);
}

const causesOf = (axioms, text) =>
  ask(axioms, text).model.failure.causes.map(({ sentence }) => phraseText(sentence));

const SOUP = `SubClassOf(:Soup :Dish) SubClassOf(:Soup ObjectSomeValuesFrom(:has :Leek))
  EquivalentClasses(:Veggie ObjectIntersectionOf(:Dish ObjectAllValuesFrom(:has ObjectComplementOf(:Meat))))`;
const CLOSED = `${SOUP} SubClassOf(:Soup ObjectAllValuesFrom(:has :Leek))`;

describe('what fails', () => {
  it('goes through definitions to the missing successor', () => {
    const axioms = `${SOUP} SubClassOf(:Leek :Plant)
      EquivalentClasses(:Spicy ObjectIntersectionOf(:Dish ObjectSomeValuesFrom(:has :Spice)))
      EquivalentClasses(:Spice ObjectIntersectionOf(:Plant ObjectSomeValuesFrom(:taste :Hot)))`;
    expect(outline(ask(axioms, 'Soup SubClassOf Spicy').model.failure.checks)).toEqual([
      '- Witness should be in Spicy: by its definition',
      '  + Dish',
      '  - has some Spice: Element 2 is not in Spice',
      '    - Element 2 should be in Spice: by its definition',
      '      + Plant',
      '      - taste some Hot: it has no such link',
    ]);
  });

  it('counts only the values that a cardinality counts', () => {
    const axioms = `DataPropertyAssertion(:age :a "7"^^xsd:integer) DataPropertyAssertion(:age :a "old")`;
    const { checks } = ask(axioms, 'a Type age min 2 xsd:integer').model.failure;
    expect(outline(checks).at(-1)).toMatch(/it has only 1: 7$/);
  });

  it('names the offending successor', () => {
    const { failure, elements } = ask(SOUP, 'Soup SubClassOf Veggie').model;
    const [offender] = failure.checks[0].parts[1].offenders;
    expect(elements.find(({ id }) => id === offender).classes).toMatchObject([{ label: 'Meat' }]);
  });

  it.each([
    [
      'TransitiveObjectProperty(:r)',
      'Witness r Element 2 and Element 2 r Element 3, but not Witness r Element 3',
    ],
    ['SymmetricObjectProperty(:r)', 'Witness r Element 2, but not Element 2 r Witness'],
    ['FunctionalObjectProperty(:r)', 'r leads from Witness to two elements'],
    ['ObjectPropertyDomain(:r :A)', 'Witness has some r, but is not in A'],
    ['SameIndividual(:a :b)', 'a and b are two elements'],
    ['DifferentIndividuals(:a :b)', 'a and b are one element'],
    ['ObjectPropertyAssertion(:r :b :a)', 'r does not lead from b to a'],
    ['DataPropertyAssertion(:age :a "8"^^xsd:integer)', 'age does not lead from a to 8'],
    [
      'HasKey(:A () (:age))',
      'Witness and Element 2 are two named individuals in A that agree on the key',
    ],
    ['inconsistent', 'all of them hold together'],
  ])('reads %s', (query, reading) => {
    const axioms = `ObjectPropertyAssertion(:r :a :b) ClassAssertion(:A :a)
      DataPropertyAssertion(:age :a "7"^^xsd:integer)`;
    expect(phraseText(ask(axioms, query).model.failure.reading)).toBe(reading);
  });
});

describe('the likely causes', () => {
  it('see that a class has no definition, or no instance', () => {
    const necessary = 'SubClassOf(:D ObjectSomeValuesFrom(:has :Leek))';
    expect(causesOf(`${SOUP} ${necessary}`, 'Soup SubClassOf D')).toEqual([
      expect.stringMatching(/^D has no definition: the witness meets all its SubClassOf/),
    ]);
    const general = 'SubClassOf(ObjectSomeValuesFrom(:has :Meat) :D)';
    expect(causesOf(`${SOUP} ${general}`, 'Soup SubClassOf D')).toEqual([]);
    expect(causesOf(`${SOUP} SubClassOf(:D owl:Nothing)`, 'Soup SubClassOf D')).toEqual([
      'D is unsatisfiable, so nothing can be in it',
    ]);
  });

  it('see a missing closure, and then a missing disjointness', () => {
    expect(causesOf(SOUP, 'Soup SubClassOf Veggie')).toEqual([
      'A closure is missing: Soup lacks has only Leek, so it may have others',
    ]);
    expect(causesOf(CLOSED, 'Soup SubClassOf Veggie')).toEqual([
      'Leek and Meat are not disjoint, so Element 2 can be both',
    ]);
  });

  it('blame neither where a stated successor offends', () => {
    const ham = 'SubClassOf(:Soup ObjectSomeValuesFrom(:has :Ham)) SubClassOf(:Ham :Meat)';
    expect(causesOf(`${SOUP} ${ham}`, 'Soup SubClassOf Veggie')).toEqual([
      expect.stringMatching(/^The opposite follows: a member of Soup is never in Veggie/),
    ]);
    const unknown = 'SubClassOf(:Soup ObjectSomeValuesFrom(:has :Stock)) SubClassOf(:Leek :Plant)';
    const closed = 'SubClassOf(:Soup ObjectAllValuesFrom(:has ObjectUnionOf(:Leek :Stock)))';
    expect(causesOf(`${SOUP} ${unknown} ${closed}`, 'Soup SubClassOf has only Plant')).toEqual([]);
  });

  it('see that individuals are not known to differ, unless they are known to be the same', () => {
    const axioms = 'ObjectPropertyAssertion(:child :a :b) ObjectPropertyAssertion(:child :a :c)';
    expect(causesOf(axioms, 'a Type child min 2')).toEqual([
      expect.stringMatching(/^[bc] and [bc] are not known to differ/),
    ]);
    expect(causesOf(`${axioms} SameIndividual(:b :c)`, 'a Type child min 2')).toEqual([]);
  });
});

describe('a disjointness on trial', () => {
  const tryOut = (axioms, ...names) =>
    ask(axioms, 'Soup SubClassOf Veggie', (idOf) => ({ disjoint: [names.map(idOf)] }));

  it('can make the question hold, or leave it open', () => {
    expect(tryOut(CLOSED, 'Leek', 'Meat')).toMatchObject({
      entailed: true,
      trial: { harm: null, emptied: [] },
    });
    expect(tryOut(SOUP, 'Leek', 'Meat')).toMatchObject({
      entailed: false,
      model: { part: 'everything' },
    });
  });

  it('is reported if it empties the subclass, or the ontology', () => {
    expect(tryOut(SOUP, 'Soup', 'Dish').trial).toMatchObject({
      harm: 'unsatisfiable',
      emptied: [{ label: 'Soup' }],
    });
    expect(tryOut(`${SOUP} ClassAssertion(:Soup :s)`, 'Soup', 'Dish').trial.harm).toBe(
      'inconsistent',
    );
  });
});

describe('the parts of a model', () => {
  const axioms = `SubClassOf(:C :A) SubClassOf(:C ObjectSomeValuesFrom(:r :E)) SubClassOf(:E ObjectSomeValuesFrom(:r :F))
    SubClassOf(:D ObjectSomeValuesFrom(:s :G)) ClassAssertion(:H :h) SubObjectPropertyOf(:r :q)`;
  const labelsOf = ({ elements }) => elements.map(({ classes }) => classes[0]?.label);

  it.each([
    ['failure', ['C']],
    ['witness', ['C', 'E', 'F']],
    ['example', ['C', 'D', 'E', 'G', 'F']],
    ['differences', ['C', 'D', 'G']],
    ['first-differences', ['C', 'D', undefined]],
    ['everything', ['C', 'E', 'F', 'H']],
  ])('%s', (part, labels) => {
    expect(labelsOf(ask(axioms, 'C SubClassOf D', () => ({ part })).model)).toEqual(labels);
  });

  it('offer no example outside EL', () => {
    const { model } = ask(SOUP, 'Soup SubClassOf Veggie', () => ({ part: 'differences' }));
    expect([model.part, model.parts]).toEqual(['witness', ['failure', 'witness', 'everything']]);
  });

  it('show the next class up in place of a hidden one', () => {
    const hiding = (idOf) => ({ filter: { mode: 'except', names: [idOf('C')] } });
    expect(labelsOf(ask(axioms, 'C SubClassOf D', hiding).model)[0]).toBe('A');
  });
});
