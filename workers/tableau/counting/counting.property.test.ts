import { describe, expect, it } from 'vitest';
import { Terms } from '../../owl/terms';
import { Reasoner } from '../../reasoner/reasoner';
import { finish } from '../../runtime/task';
import { within } from '../../runtime/within';
import { namedOntology } from '../../testing/named-ontology';
import { Random } from '../../testing/random';
import { crowd, listed, randomPuzzle } from '../../testing/random-puzzles';
import { seeds } from '../../testing/seeds';
import { times } from '../../testing/times';
import { Propagation } from '../propagation';
import { solveInNaturals } from './integer-program';
import { applyPigeonhole } from './pigeonhole';
import { search, start } from './test-support';

it('solves an integer program exactly if trying all values does', () => {
  let solvedCount = 0;
  for (const seed of seeds(300)) {
    const random = new Random(seed);
    const constraints = [
      { weights: [1, 1, 1], bound: 5 },
      ...times(4, () => ({
        weights: times(3, () => random.between(-3, 3)),
        bound: random.between(-4, 5),
      })),
    ];
    const meets = (values, some) =>
      some.every(
        ({ weights, bound }) =>
          values.reduce((sum, value, at) => sum + value * weights[at], 0) <= bound,
      );
    const cube = times(216, (code) => [code % 6, Math.floor(code / 6) % 6, Math.floor(code / 36)]);
    const isSolvable = cube.some((values) => meets(values, constraints));
    const { values, core } = finish(solveInNaturals(3, constraints));
    const unmet = core?.map((at) => constraints[at]);
    const isRight = isSolvable
      ? meets(values, constraints)
      : !cube.some((each) => meets(each, unmet));
    expect(isRight, `seed ${seed}`).toBe(true);
    if (isSolvable) solvedCount++;
  }
  expect(solvedCount).toBeGreaterThan(50);
});

it('agrees with merging, and traces a clash to axioms that suffice', () => {
  const counts = { planned: 0, refuted: 0 };
  for (const seed of seeds(200)) {
    const { terms, axioms } = namedOntology(crowd(new Random(seed)).join('\n'));
    const { result } = search(terms, axioms, { arithmetic: 'never' });
    const counted = search(terms, axioms, { arithmetic: 'always', isTracing: seed % 2 === 0 });
    if (!result || !counted.result) continue;
    expect(counted.result, `seed ${seed}`).toBe(result);
    if (result === 'satisfiable') counts.planned += Number(counted.isPlanned);
    if (result === 'satisfiable' || seed % 2 === 1) continue;
    counts.refuted++;
    expect(search(terms, counted.used, { arithmetic: 'never' }).result, `seed ${seed}`).not.toBe(
      'satisfiable',
    );
  }
  expect(Math.min(counts.planned, counts.refuted)).toBeGreaterThan(20);
});

it.each([
  [5, 7, 'unsatisfiable'],
  [6, 9, 'satisfiable'],
  [300, 449, 'unsatisfiable'],
  [300, 450, 'satisfiable'],
])('three overlapping teams of %i among %i people: %s', (size, people, result) => {
  // Nobody is in all three, so each fills at most two places.
  const { terms, axioms } = namedOntology(`
    SubClassOf(ObjectIntersectionOf(:A :B :C) owl:Nothing)
    ${times(size, (at) => `ClassAssertion(:A :a${at})`).join(' ')}
    SubClassOf(:Start ObjectMaxCardinality(${people} :r))
    ${[':A', ':B', ':C'].map((team) => `SubClassOf(:Start ObjectMinCardinality(${size} :r ${team}))`).join(' ')}`);
  expect(search(terms, axioms, {}).result).toBe(result);
});

it('finds too few places only where search fails too, and traces that', () => {
  let foundCount = 0;
  for (const seed of seeds(400)) {
    const terms = new Terms();
    const axioms = randomPuzzle(terms, seed);
    const tableau = start(terms, axioms, { isTracing: true }, 'A');
    const propagation = new Propagation(tableau.state, undefined);
    while (propagation.applySome());
    if (tableau.graph.clash >= 0 || !applyPigeonhole(tableau.state)) continue;
    foundCount++;
    finish(tableau.solve());
    const used = tableau.usedAxioms().map((at) => axioms[at]);
    const { result } = search(terms, used, { arithmetic: 'never' }, 'A');
    expect(result, `seed ${seed}`).not.toBe('satisfiable');
  }
  expect(foundCount).toBeGreaterThan(15);
});

const guests = (count, type) => `DifferentIndividuals(${listed('g', count)})
  ${times(count, (at) => `ClassAssertion(${type} :g${at})`).join(' ')}`;

describe.each([
  [
    'values from an enumeration',
    15,
    (count) => `SubClassOf(:Start ObjectMinCardinality(${count} :r))
      SubClassOf(:Start ObjectAllValuesFrom(:r ObjectOneOf(${listed('s', 15)})))`,
  ],
  [
    'individuals in an enumeration',
    15,
    (count) => guests(count, `ObjectOneOf(${listed('s', 15)})`),
  ],
  [
    'guests at tables for three',
    15,
    (count) => `${guests(count, 'ObjectSomeValuesFrom(:sits :Table)')}
      SubClassOf(:Table ObjectOneOf(${listed('s', 5)}))
      SubClassOf(:Table ObjectMaxCardinality(3 ObjectInverseOf(:sits)))`,
  ],
  [
    'players in the teams of a league',
    20,
    (count) => `SubClassOf(:Start ObjectMinCardinality(${count} :r :Player))
      SubClassOf(:Player ObjectSomeValuesFrom(:in :Team))
      SubClassOf(:Team ObjectMaxCardinality(5 ObjectInverseOf(:in)))
      SubClassOf(:Team ObjectHasValue(:of :league))
      ClassAssertion(ObjectMaxCardinality(4 ObjectInverseOf(:of)) :league)`,
  ],
])('%s', (_, room, text) => {
  it.each([
    [room, 'satisfiable'],
    [room + 1, 'unsatisfiable'],
  ])('%i of them are %s', (count, result) => {
    const { terms, axioms } = namedOntology(text(count));
    expect(search(terms, axioms, {}).result).toBe(result);
  });
});

function classified(text) {
  const { terms, axioms } = namedOntology(text);
  const { taxonomy } = finish(within(5000, new Reasoner(terms, axioms).classify()));
  return (name) => {
    const node = taxonomy.nodeOf(terms.name('Class', `http://e.org/o#${name}`));
    const above = [...taxonomy.ancestorsOf(node)].flatMap(({ members }) => members);
    return above
      .flatMap(({ iri }) => iri.split('/o#').slice(1))
      .sort((one, other) => one.localeCompare(other));
  };
}

it('adds up the seats of thirteen provinces', () => {
  const seats = [106, 75, 36, 28, 14, 14, 11, 10, 7, 4, 1, 1, 1];
  const above = classified(`
    DisjointUnion(:Member ${listed('P', 13)}) SubClassOf(:House ObjectAllValuesFrom(:has :Member))
    ${seats.map((count, at) => `SubClassOf(:House ObjectExactCardinality(${count} :has :P${at}))`).join(' ')}
    EquivalentClasses(:Exactly308 ObjectExactCardinality(308 :has :Member))
    EquivalentClasses(:Over308 ObjectMinCardinality(309 :has))
    EquivalentClasses(:East ObjectMinCardinality(181 :has ObjectUnionOf(:P0 :P1)))`);
  expect(above('House')).toEqual(['East', 'Exactly308', 'House']);
});

it('finds that 27 different members of 27 states include each', () => {
  const above = classified(`
    EquivalentClasses(:State ObjectOneOf(${listed('s', 27)}))
    EquivalentClasses(:All ObjectMinCardinality(27 :has :State))
    EquivalentClasses(:Most ObjectMinCardinality(26 :has :State))
    EquivalentClasses(:HasFirst ObjectHasValue(:has :s0))`);
  expect([above('All'), above('Most')]).toEqual([['All', 'HasFirst', 'Most'], ['Most']]);
});
