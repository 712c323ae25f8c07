import { expect, it } from 'vitest';
import { finish } from '../../runtime/task';
import { within } from '../../runtime/within';
import { namedOntology } from '../../testing/named-ontology';
import { Random } from '../../testing/random';
import { crowd } from '../../testing/random-puzzles';
import { seeds } from '../../testing/seeds';
import { CompiledOntology } from '../compiled-ontology';
import { solveInNaturals } from './integer-program';

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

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
    const meets = (values) =>
      constraints.every(
        ({ weights, bound }) =>
          values.reduce((sum, value, at) => sum + value * weights[at], 0) <= bound,
      );
    const isSolvable = times(216, (code) => [
      code % 6,
      Math.floor(code / 6) % 6,
      Math.floor(code / 36),
    ]).some(meets);
    const solution = finish(solveInNaturals(3, constraints));
    expect(solution === 'none' ? 'none' : meets(solution), `seed ${seed}`).toBe(
      isSolvable || 'none',
    );
    if (isSolvable) solvedCount++;
  }
  expect(solvedCount).toBeGreaterThan(50);
});

function search(terms, axioms, options) {
  const goals = [terms.name('Class', 'http://e.org/o#Start')];
  const compiled = finish(CompiledOntology.of(terms, axioms, { goals, selectors: true }));
  const tableau = compiled.newTableau(options);
  tableau.addIndividuals();
  tableau.addWitness(compiled.base.goals);
  const result = finish(within(30, tableau.solve()));
  const isPlanned = tableau.state.decisions.some(({ guess }) => guess.kind === 'plan');
  return { result, isPlanned, used: tableau.usedAxioms().map((at) => axioms[at]) };
}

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
    SubClassOf(:Start ObjectMaxCardinality(${people} :r))
    ${[':A', ':B', ':C'].map((team) => `SubClassOf(:Start ObjectMinCardinality(${size} :r ${team}))`).join(' ')}`);
  expect(search(terms, axioms, {}).result).toBe(result);
});
