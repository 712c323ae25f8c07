import { expect, it } from 'vitest';
import { Terms } from '../../owl/terms';
import { namesOfKind, signatureOf } from '../../owl/signature';
import { finish } from '../../runtime/task';
import { within } from '../../runtime/within';
import { namedOntology } from '../../testing/named-ontology';
import { Random } from '../../testing/random';
import { randomOntology } from '../../testing/random-ontology';
import { randomPuzzle } from '../../testing/random-puzzles';
import { seeds } from '../../testing/seeds';
import { CompiledOntology } from '../compiled-ontology';
import { Kind } from '../graph';
import { isRoleInclusion } from '../role-box';

const compile = (terms, axioms, goals) =>
  finish(CompiledOntology.of(terms, axioms, { goals, selectors: true }));

function test(tableau, goal) {
  tableau.startOver();
  tableau.addIndividuals();
  tableau.addWitness([tableau.base.goals[goal]]);
  return finish(within(40, tableau.solve()));
}

/** Compiled afresh, so that nothing learnt reaches it. */
const plainly = (terms, axioms, goal) =>
  test(compile(terms, axioms, [goal]).newTableau({ learning: 'never' }), 0);

function problem(seed) {
  const terms = new Terms();
  const axioms =
    seed % 3 === 0
      ? randomOntology(terms, seed, { logic: 'SROIQ(D)', axiomCount: 16 })
      : randomPuzzle(terms, seed);
  const goals = [terms.thing, ...namesOfKind(signatureOf(axioms), 'Class').slice(0, 4)];
  return { terms, axioms, goals };
}

const hasLearnt = ({ graph }) =>
  Array.from({ length: graph.factCount }).some((_, fact) => graph.kind(fact) === Kind.Learnt);

it('gives the answers of a search that learns nothing, test after test', () => {
  const counts = { satisfiable: 0, unsatisfiable: 0 };
  for (const seed of seeds(100)) {
    const { terms, axioms, goals } = problem(seed);
    const tableau = compile(terms, axioms, goals).newTableau({ learning: 'always' });
    for (const goal of [...goals.keys()].toReversed()) {
      const [result, expected] = [test(tableau, goal), plainly(terms, axioms, goals[goal])];
      if (!result || !expected) continue;
      expect(result, `seed ${seed}, goal ${goal}`).toBe(expected);
      counts[result] += Number(hasLearnt(tableau));
    }
  }
  expect(Math.min(counts.satisfiable, counts.unsatisfiable)).toBeGreaterThan(30);
});

it('uses a nogood only where its axioms are on, and traces a clash through it', () => {
  let tracedCount = 0;
  for (const seed of seeds(100)) {
    const { terms, axioms, goals } = problem(seed);
    const random = new Random(seed);
    const tableau = compile(terms, axioms, goals).newTableau({
      learning: 'always',
      isTracing: true,
    });
    for (let round = 0; round < 6; round++) {
      const goal = random.between(0, 1);
      const on = axioms.filter((axiom) => isRoleInclusion(axiom) || random.between(0, 11) >= round);
      tableau.switchOn(on.map((axiom) => axioms.indexOf(axiom)));
      const result = goal < goals.length && test(tableau, goal);
      if (!result) continue;
      const used = result === 'satisfiable' ? on : tableau.usedAxioms().map((at) => axioms[at]);
      expect(on, `seed ${seed}`).toEqual(expect.arrayContaining(used));
      expect(plainly(terms, used, goals[goal]) ?? result, `seed ${seed}`).toBe(result);
      if (result === 'unsatisfiable') tracedCount += Number(hasLearnt(tableau));
    }
  }
  expect(tracedCount).toBeGreaterThan(30);
});

function sudoku(givens) {
  const nine = (make) => Array.from({ length: 9 }, (_, at) => make(at)).join(' ');
  const box = (at, cell) =>
    27 * Math.floor(at / 3) + 3 * (at % 3) + 9 * Math.floor(cell / 3) + (cell % 3);
  const units = [(at, cell) => 9 * at + cell, (at, cell) => 9 * cell + at, box];
  const digits = nine((at) => `:d${at + 1}`);
  return namedOntology(`
    EquivalentClasses(:Digit ObjectOneOf(${digits})) DifferentIndividuals(${digits})
    ${units.map((unit) => nine((at) => `DifferentIndividuals(${nine((cell) => `:c${unit(at, cell)}`)})`)).join(' ')}
    ${givens
      .split('')
      .map((digit, cell) =>
        digit === '.' ? `ClassAssertion(:Digit :c${cell})` : `SameIndividual(:c${cell} :d${digit})`,
      )
      .join(' ')}`);
}

// Arto Inkala's puzzle of 2012. Its one solution has a 1 in the second cell.
it.each([
  ['1', 'satisfiable'],
  ['2', 'unsatisfiable'],
])('a hard sudoku with %s in its second cell is %s', (digit, result) => {
  const { terms, axioms } = sudoku(
    `8${digit}.........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..`,
  );
  const tableau = compile(terms, axioms, []).newTableau();
  tableau.addIndividuals();
  expect(finish(within(500, tableau.solve()))).toBe(result);
});
