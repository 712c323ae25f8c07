import { afterEach, describe, expect, it, vi } from 'vitest';
import { finish } from '../../runtime/task';
import { Saturation } from '../../tableau/saturation/saturation';
import { Tableau } from '../../tableau/tableau';
import { reasonerFor } from '../../testing/reasoning';
import { times } from '../../testing/times';

afterEach(() => void vi.restoreAllMocks());

/** Each class with its equivalents and direct superclasses, and how often the tableau ran. */
function classified(text) {
  const solve = vi.spyOn(Tableau.prototype, 'solve');
  const { reasoner, terms } = reasonerFor(text);
  const { taxonomy, doubts } = finish(reasoner.classify());
  expect(doubts).toEqual([]);
  const nameOf = ({ iri }) => iri.split('#')[1];
  const above = (name) => {
    const named = terms.name('Class', `http://e.org/o#${name}`);
    const node = taxonomy.nodeOf(named);
    const nodes = node && [node, ...node.parents];
    return nodes
      ?.flatMap(({ members }) => members.filter((each) => each !== named).map(nameOf))
      .sort();
  };
  return { reasoner, above, searchCount: () => solve.mock.calls.length };
}

describe('classification without the tableau', () => {
  it('finds what all disjuncts have in common, and drops those that clash', () => {
    const { above, searchCount } = classified(`
      SubClassOf(:Pet ObjectUnionOf(:Cat :Dog)) SubClassOf(:Cat :Animal) SubClassOf(:Dog :Animal)
      SubClassOf(:Purrer :Pet) DisjointClasses(:Purrer :Dog)`);
    expect([above('Pet'), above('Purrer')]).toEqual([['Animal'], ['Cat', 'Pet']]);
    expect(searchCount()).toBe(0);
  });

  it('recognises definitions by closure and by number', () => {
    const { above, searchCount } = classified(`
      EquivalentClasses(:Green ObjectIntersectionOf(:Dish ObjectAllValuesFrom(:has :Plant)))
      EquivalentClasses(:Mixed ObjectIntersectionOf(:Dish ObjectMinCardinality(3 :has)))
      SubClassOf(:Bean :Plant) SubClassOf(:Leek :Plant) DisjointClasses(:Bean :Leek :Ham)
      SubClassOf(:Soup ObjectIntersectionOf(:Dish ObjectSomeValuesFrom(:has :Bean) ObjectSomeValuesFrom(:has :Leek)))
      SubClassOf(:Broth ObjectIntersectionOf(:Soup ObjectAllValuesFrom(:has ObjectUnionOf(:Bean :Leek))))
      SubClassOf(:Stew ObjectIntersectionOf(:Soup ObjectSomeValuesFrom(:has :Ham)))`);
    expect(['Soup', 'Broth', 'Stew'].map(above)).toEqual([
      ['Dish'],
      ['Green', 'Soup'],
      ['Mixed', 'Soup'],
    ]);
    expect(searchCount()).toBe(0);
  });

  it('gives a class that only names its parent the subsumers of that parent', () => {
    const { above } = classified(`
      SubClassOf(:A :B) SubClassOf(:B :C) SubClassOf(:C :A) SubClassOf(:D :A) SubClassOf(:E :D)
      SubClassOf(:F :G) SubClassOf(:G :Empty) SubClassOf(:Empty ObjectSomeValuesFrom(:r owl:Nothing))
      SubClassOf(:H :Bare) SubClassOf(:Bare ObjectAllValuesFrom(:r ObjectComplementOf(:H)))
      SubClassOf(:Bare ObjectHasSelf(:r))`);
    expect(['A', 'D', 'E', 'F', 'H'].map(above)).toEqual([
      ['B', 'C', 'Thing'],
      ['A', 'B', 'C'],
      ['D'],
      undefined,
      undefined,
    ]);
  });
});

it('models the individuals once, for consistency, classes and properties', () => {
  const { reasoner, above, searchCount } = classified(`
    EquivalentClasses(:Colour ObjectOneOf(:red :white)) DifferentIndividuals(:red :white)
    FunctionalObjectProperty(:colour) SubClassOf(:Wine ObjectSomeValuesFrom(:colour :Colour))
    EquivalentClasses(:Red ObjectIntersectionOf(:Wine ObjectHasValue(:colour :red)))
    EquivalentClasses(:White ObjectIntersectionOf(:Wine ObjectHasValue(:colour :white)))
    SubClassOf(:Port ObjectIntersectionOf(:Wine ObjectAllValuesFrom(:colour ObjectComplementOf(ObjectOneOf(:white)))))
    ObjectPropertyDomain(:blush ObjectIntersectionOf(:Red :White))`);
  expect([above('Wine'), above('Port')]).toEqual([['Thing'], ['Red']]);
  expect(finish(reasoner.consistency()).holds).toBe(true);
  const { value } = finish(reasoner.emptyProperties(reasoner.namesOf('ObjectProperty')));
  expect(value.map(({ iri }) => iri)).toEqual(['http://e.org/o#blush']);
  expect(searchCount()).toBe(1);
});

it.each([
  [
    'two successors are one individual',
    undefined,
    'SubClassOf(:A ObjectMinCardinality(2 :r :B)) SubClassOf(:B ObjectOneOf(:a))',
  ],
  [
    'a restriction reaches past an individual',
    undefined,
    `SubClassOf(:A ObjectHasValue(:r :a)) ObjectPropertyAssertion(:s :a :b) ClassAssertion(ObjectComplementOf(:B) :b)
    SubClassOf(:A ObjectAllValuesFrom(:r ObjectIntersectionOf(ObjectComplementOf(:C) ObjectAllValuesFrom(:s :B))))`,
  ],
  [
    'two successors say different things of one individual',
    undefined,
    `SubClassOf(:A ObjectSomeValuesFrom(:r ObjectIntersectionOf(ObjectOneOf(:a) :B))) DisjointClasses(:B :C)
    SubClassOf(:A ObjectSomeValuesFrom(:s ObjectIntersectionOf(ObjectOneOf(:a) :C)))`,
  ],
  [
    'a neighbour of its individual would count it',
    undefined,
    `SubClassOf(:A ObjectIntersectionOf(ObjectOneOf(:a) :B)) EquivalentClasses(:Lazy ObjectAllValuesFrom(:s :C))
    ClassAssertion(ObjectMaxCardinality(1 :r :B) :b) ClassAssertion(:B :c) DifferentIndividuals(:a :c)
    ObjectPropertyAssertion(:r :b :a) ObjectPropertyAssertion(:r :b :c)`,
  ],
  [
    'a successor needs it by another property',
    ['C', 'D'],
    `SubClassOf(:A ObjectIntersectionOf(:C ObjectSomeValuesFrom(:s :B))) ObjectPropertyDomain(:t :D)
    SubClassOf(:B ObjectMaxCardinality(1 ObjectInverseOf(:r) :C)) SubObjectPropertyOf(:s :r)
    SubClassOf(:B ObjectSomeValuesFrom(ObjectInverseOf(:t) :C)) SubObjectPropertyOf(:t :r)`,
  ],
  [
    'two of three successors must be one',
    ['D'],
    `SubClassOf(:A ObjectIntersectionOf(ObjectMaxCardinality(2 :r) ObjectSomeValuesFrom(:r :X) ObjectSomeValuesFrom(:r :Y) ObjectSomeValuesFrom(:r :Z)))
    SubClassOf(ObjectSomeValuesFrom(:r ObjectUnionOf(ObjectIntersectionOf(:X :Y) ObjectIntersectionOf(:X :Z) ObjectIntersectionOf(:Y :Z))) :D)`,
  ],
  [
    'it only names its parent, but is counted',
    ['B', 'C'],
    `SubClassOf(:A :B) SubClassOf(:B ObjectSomeValuesFrom(ObjectInverseOf(:r) :Owner))
    SubClassOf(:Owner ObjectIntersectionOf(ObjectMaxCardinality(1 :r :A) ObjectSomeValuesFrom(:r ObjectIntersectionOf(:A :C))))`,
  ],
])('takes no shortcut for a class where %s', (_, parents, text) => {
  expect(classified(text).above('A')).toEqual(parents);
});

it('does not model the individuals again for a part of a consistent ontology', () => {
  const { reasoner, searchCount } = classified(
    'ClassAssertion(ObjectUnionOf(:A :B) :a) ClassAssertion(:C :a) SubClassOf(:B :C) SubClassOf(:A :C)',
  );
  const [before, part] = [searchCount(), reasoner.axioms.slice(0, 3)];
  for (const each of [reasoner.restrictedTo(part), reasoner.revised(part, reasoner.classes)])
    expect(finish(each.consistency()).holds).toBe(true);
  expect(searchCount()).toBe(before);
  const { terms } = reasoner;
  const denial = terms.make('SubClassOf', [terms.name('Class', 'http://e.org/o#C'), terms.nothing]);
  expect(finish(reasoner.including([denial]).consistency()).holds).toBe(false);
});

it('rules out a chain of guesses by denying the first', () => {
  const modelOf = vi.spyOn(Saturation.prototype, 'modelOf');
  const chain = times(60, (at) => `SubClassOf(:A${at} ObjectUnionOf(:A${at + 1} :B${at}))`);
  expect(classified(chain.join(' ')).above('A0')).toEqual(['Thing']);
  expect(modelOf.mock.calls.length).toBeLessThan(4 * chain.length);
});
