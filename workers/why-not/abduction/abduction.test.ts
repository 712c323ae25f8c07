import { describe, expect, test } from 'vitest';
import { signatureOf } from '../../owl/signature';
import { reasonerFor, shortText } from '../../testing/reasoning';
import { Abduction } from './abduction';

const nameOf = ({ iri }) => iri.slice(iri.indexOf('#') + 1);

/** The first hypotheses, each as its axioms in alphabetical order. */
function abduce(ontology, goals, { count = 5, permit = '', forbid = '' } = {}) {
  const { reasoner, axioms, parse } = reasonerFor(ontology);
  const expected = parse(goals);
  const names = (list) =>
    [...signatureOf([...axioms, ...expected])].filter((each) =>
      list.split(' ').includes(nameOf(each)),
    );
  const abduction = new Abduction(reasoner, {
    expected,
    permitted: permit ? names(permit) : undefined,
    forbidden: names(forbid),
    labelOf: nameOf,
  });
  const found = [];
  for (const hypothesis of abduction.hypotheses()) {
    if (hypothesis && found.push(hypothesis.map(shortText).sort().join(' ')) === count) break;
  }
  return { found, progress: abduction.progress };
}

describe('connections', () => {
  const KITCHEN = `
    SubClassOf(:Risotto ObjectIntersectionOf(:Meal ObjectSomeValuesFrom(:has :Arborio) ObjectSomeValuesFrom(:in :Broth)))
    SubClassOf(ObjectIntersectionOf(ObjectSomeValuesFrom(:has :Rice) ObjectSomeValuesFrom(:in :Liquid)) :Pilaf)
    SubClassOf(:Pilaf :Dish) SubClassOf(:Stock :Liquid)`;

  test('join the matching nodes of the two description trees', () => {
    const { found } = abduce(KITCHEN, 'SubClassOf(:Risotto :Dish)', {
      count: 6,
      forbid: 'has in Meal Risotto',
    });
    expect(found).toContain('SubClassOf(:Arborio :Rice) SubClassOf(:Broth :Liquid)');
    expect(found).toContain('SubClassOf(:Arborio :Rice) SubClassOf(:Broth :Stock)');
  });

  test('use all the label of a node, with what only completion finds there', () => {
    const { found } = abduce(
      `SubClassOf(:A ObjectSomeValuesFrom(:r ObjectIntersectionOf(:C ObjectSomeValuesFrom(:s :D))))
       SubClassOf(ObjectSomeValuesFrom(:s :D) :E) SubClassOf(ObjectSomeValuesFrom(:r :F) :B)`,
      'SubClassOf(:A :B)',
      { count: 3, permit: 'C E F' },
    );
    expect(found.toSorted()).toEqual([
      'SubClassOf(:C :F)',
      'SubClassOf(:E :F)',
      'SubClassOf(ObjectIntersectionOf(:C :E) :F)',
    ]);
  });

  test('serve several goals with one axiom', () => {
    const { found } = abduce(
      'SubClassOf(:Cat :Mammal) SubClassOf(:Dog :Mammal) SubClassOf(:Animal :Living)',
      'SubClassOf(:Cat :Living) SubClassOf(:Dog :Animal)',
      { count: 1 },
    );
    expect(found).toEqual(['SubClassOf(:Mammal :Animal)']);
  });
});

const NEEDS_R_C = 'EquivalentClasses(:B ObjectSomeValuesFrom(:r :C))';

test.each([
  ['SubObjectPropertyOf(:s :r)', `${NEEDS_R_C} SubClassOf(:A ObjectSomeValuesFrom(:s :C))`],
  ['ObjectPropertyRange(:r :C)', `${NEEDS_R_C} SubClassOf(:A ObjectSomeValuesFrom(:r owl:Thing))`],
  ['ObjectPropertyDomain(:r :B)', 'SubClassOf(:A ObjectSomeValuesFrom(:r :C)) SubClassOf(:B :D)'],
  [
    'TransitiveObjectProperty(:r)',
    `${NEEDS_R_C} SubClassOf(:A ObjectSomeValuesFrom(:r :D)) SubClassOf(:D ObjectSomeValuesFrom(:r :C))`,
  ],
  [
    'SubObjectPropertyOf(ObjectPropertyChain(:r :s) :r)',
    `${NEEDS_R_C} SubClassOf(:A ObjectSomeValuesFrom(:r :D)) SubClassOf(:D ObjectSomeValuesFrom(:s :C))`,
  ],
  [
    'SubClassOf(:A ObjectAllValuesFrom(:r ObjectUnionOf(:D :E)))',
    `EquivalentClasses(:B ObjectAllValuesFrom(:r :C)) SubClassOf(:D :C) SubClassOf(:E :C)
     SubClassOf(:A ObjectSomeValuesFrom(:r :D)) SubClassOf(:A ObjectSomeValuesFrom(:r :E))`,
  ],
  ['DisjointClasses(:D :C)', 'EquivalentClasses(:B ObjectComplementOf(:C)) SubClassOf(:A :D)'],
  [
    'DifferentIndividuals(:x :y)',
    `EquivalentClasses(:B ObjectMinCardinality(2 :r)) SubClassOf(:A ObjectHasValue(:r :x))
     SubClassOf(:A ObjectHasValue(:r :y))`,
  ],
])('finds %s where that is the gap', (gap, ontology) => {
  expect(abduce(ontology, 'SubClassOf(:A :B)', { count: 8 }).found).toContain(gap);
});

test('guesses a definition from the label', () => {
  const { found } = abduce(
    `SubClassOf(:Break ObjectIntersectionOf(:Fracture ObjectSomeValuesFrom(:at :Femur)))
     SubClassOf(:Femur :Bone) SubClassOf(:BoneFracture :Injury)`,
    'SubClassOf(:Break :BoneFracture)',
  );
  expect(found).toContain(
    'SubClassOf(ObjectIntersectionOf(:Fracture ObjectSomeValuesFrom(:at :Bone)) :BoneFracture)',
  );
});

test('unravels a cycle round a forbidden name, shallowest first', () => {
  const { found } = abduce(
    `SubClassOf(ObjectSomeValuesFrom(:heard :Informed) :Informed) ClassAssertion(:Informed :ann)
     SubClassOf(:Witness :Informed)`,
    'ClassAssertion(:Informed :bob)',
    { count: 8, forbid: 'Informed' },
  );
  expect(found.slice(0, 3)).toContain('ObjectPropertyAssertion(:heard :bob :ann)');
  expect(found).toContain(
    'ClassAssertion(ObjectSomeValuesFrom(:heard ObjectSomeValuesFrom(:heard :Witness)) :bob)',
  );
  const depths = found.map((text) => Math.max(1, text.match(/Some|HasValue/g)?.length ?? 0));
  expect(depths).toEqual(depths.toSorted((first, second) => first - second));
  expect(found.join()).not.toContain('Informed');
});

describe('what is withheld', () => {
  test('the goal in other words', () => {
    const { found, progress } = abduce(
      'EquivalentClasses(:A :A2) EquivalentClasses(:B :B2)',
      'SubClassOf(:A :B)',
      { permit: 'A2 B2' },
    );
    expect(found).toEqual([]);
    expect(progress).toMatchObject({ depth: 3, isExhaustive: true, ending: { kind: 'deepest' } });
  });

  test.each([
    ['a class', 'SubClassOf(:X :C) DisjointClasses(:X :B)'],
    ['a property', 'ObjectPropertyDomain(:r :C) ObjectPropertyDomain(:r ObjectComplementOf(:B))'],
    ['an individual', 'ClassAssertion(:C :x) ClassAssertion(ObjectComplementOf(:B) :x)'],
  ])('what contradicts %s', (_, more) => {
    const ontology = `SubClassOf(:A :C) SubClassOf(:A :D) ${more}`;
    const { found } = abduce(ontology, 'SubClassOf(:A :B)', { permit: 'B C D' });
    expect(found).toContain('SubClassOf(:D :B)');
    expect(found).not.toContain('SubClassOf(:C :B)');
  });

  test('everything, where the goal itself does harm', () => {
    const { found, progress } = abduce(
      'SubClassOf(:A :C) DisjointClasses(:A :B)',
      'SubClassOf(:A :B)',
    );
    expect(found).toEqual([]);
    expect(nameOf(progress.ending.victim)).toBe('A');
  });

  test('an axiom that would take the ontology out of OWL 2 DL', () => {
    const { found, progress } = abduce(
      `${NEEDS_R_C} SubClassOf(:A ObjectSomeValuesFrom(:r :D)) SubClassOf(:D ObjectSomeValuesFrom(:r :C))
       FunctionalObjectProperty(:r)`,
      'SubClassOf(:A :B)',
      { permit: 'r' },
    );
    expect(found).toEqual([]);
    expect(progress).toMatchObject({ undecided: 1, isExhaustive: false });
  });

  test('everything, where the ontology is not decided', () => {
    const { found, progress } = abduce(
      `SubClassOf(:A :C) TransitiveObjectProperty(:r) SubClassOf(:X ObjectExactCardinality(1 :r))`,
      'SubClassOf(:A :B)',
    );
    expect(found).toEqual([]);
    expect(progress.ending.kind).toBe('unknown');
  });
});
