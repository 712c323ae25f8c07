import { afterEach, expect, it, vi } from 'vitest';
import { finish } from '../runtime/task';
import { namedOntology } from '../testing/named-ontology';
import { Random } from '../testing/random';
import { seeds } from '../testing/seeds';
import { times } from '../testing/times';
import { CompiledOntology } from './compiled-ontology';
import { Graph } from './graph';

const listed = (count, make) => times(count, make).join(' ');

function solved(text) {
  const { terms, axioms } = namedOntology(text);
  const goals = [terms.name('Class', 'http://e.org/o#Start')];
  const compiled = finish(CompiledOntology.of(terms, axioms, { goals }));
  const tableau = compiled.newTableau({});
  const decide = vi.spyOn(tableau.state, 'decide');
  tableau.addIndividuals();
  tableau.addWitness(compiled.base.goals);
  return { result: finish(tableau.solve()), choices: decide.mock.calls.length };
}

afterEach(() => vi.restoreAllMocks());

const SIZE = 400;
const members = listed(SIZE, (at) => `:i${at}`);
const enumeration = `EquivalentClasses(:Listed ObjectOneOf(${members}))`;

it.each([
  ['holds for each member', enumeration, 'satisfiable', 0],
  [
    'fails for each member in turn',
    `${enumeration} SubClassOf(:Start :Listed) ${listed(SIZE, (at) => `ClassAssertion(ObjectComplementOf(:Start) :i${at})`)}`,
    'unsatisfiable',
    SIZE - 1,
  ],
  [
    'has all members denied at once',
    `${enumeration} SubClassOf(:Start ObjectIntersectionOf(:Listed ObjectComplementOf(ObjectOneOf(${members} :other))))`,
    'unsatisfiable',
    0,
  ],
])('takes linear steps for an enumeration that %s', (_, text, result, mostChoices) => {
  const spies = ['factOf', 'addConcept', 'value'].map((name) => vi.spyOn(Graph.prototype, name));
  const outcome = solved(text);
  expect(outcome.result).toBe(result);
  expect(outcome.choices).toBeLessThanOrEqual(mostChoices);
  expect(spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0)).toBeLessThan(100 * SIZE);
});

it('finds the one open head of each element that shares a wide disjunction', () => {
  const width = 70;
  const outcomes = new Set();
  for (const seed of seeds(20)) {
    const random = new Random(seed);
    // For each of three individuals, the only kind that it can have; beyond the width, none.
    const open = [0, 1, 2].map(() => random.below(width + 20));
    const barred = (who, kind) =>
      random.chance(50)
        ? `DisjointClasses(:Like${who} :Kind${kind})`
        : `ClassAssertion(ObjectComplementOf(:Kind${kind}) :i${who})`;
    const { result } = solved(`
      SubClassOf(owl:Thing ObjectUnionOf(${listed(width, (kind) => `:Kind${kind}`)}))
      ${listed(3, (who) => `ClassAssertion(:Like${who} :i${who})`)}
      ${listed(3, (who) => listed(width, (kind) => (kind === open[who] ? '' : barred(who, kind))))}`);
    const expected = open.every((kind) => kind < width) ? 'satisfiable' : 'unsatisfiable';
    expect(result, `seed ${seed}`).toBe(expected);
    outcomes.add(result);
  }
  expect(outcomes.size).toBe(2);
});
