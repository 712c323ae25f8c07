import { expect, it } from 'vitest';
import { nominal } from '../../owl/expressions';
import { Terms } from '../../owl/terms';
import { namesOfKind, signatureOf } from '../../owl/signature';
import { finish } from '../../runtime/task';
import { within } from '../../runtime/within';
import { namedOntology } from '../../testing/named-ontology';
import { Random } from '../../testing/random';
import { randomOntology } from '../../testing/random-ontology';
import { clauses, randomPuzzle } from '../../testing/random-puzzles';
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

/** The goals share a subject and differ in what they assume of it, so a nogood could serve amiss. */
function problem(seed) {
  const terms = new Terms();
  const random = new Random(seed);
  const axioms = random.choose([
    [1, () => randomOntology(terms, seed, { logic: 'SROIQ(D)', axiomCount: 16 })],
    [2, () => randomPuzzle(terms, seed)],
    [2, () => namedOntology(clauses(random).join(' '), terms).axioms],
  ]);
  const signature = signatureOf(axioms);
  const classes = [...namesOfKind(signature, 'Class'), terms.thing];
  const nominals = namesOfKind(signature, 'NamedIndividual').map((each) => nominal(terms, each));
  const subject = random.pick([...nominals, terms.name('Class', 'http://e.org/o#B')]);
  const literal = () =>
    random.pick([random.pick(classes), terms.make('ObjectComplementOf', [random.pick(classes)])]);
  const goal = () => terms.make('ObjectIntersectionOf', [subject, literal(), literal()]);
  return { terms, axioms, goals: Array.from({ length: 6 }, goal) };
}

const hasLearnt = ({ graph }) =>
  Array.from({ length: graph.factCount }).some((_, fact) => graph.kind(fact) === Kind.Learnt);

it('gives the answers of a search that learns nothing, test after test', () => {
  const counts = { satisfiable: 0, unsatisfiable: 0 };
  for (const seed of seeds(60)) {
    const { terms, axioms, goals } = problem(seed);
    const tableau = compile(terms, axioms, goals).newTableau({ learning: 'always' });
    for (const goal of goals.keys()) {
      const [result, expected] = [test(tableau, goal), plainly(terms, axioms, goals[goal])];
      if (!result || !expected) continue;
      expect(result, `seed ${seed}, goal ${goal}`).toBe(expected);
      counts[result] += Number(hasLearnt(tableau));
    }
  }
  expect(Math.min(counts.satisfiable, counts.unsatisfiable)).toBeGreaterThan(15);
});

it('uses a nogood only where its axioms are on, and traces a clash through it', () => {
  let tracedCount = 0;
  for (const seed of seeds(60)) {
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
      const result = test(tableau, goal);
      if (!result) continue;
      const used = result === 'satisfiable' ? on : tableau.usedAxioms().map((at) => axioms[at]);
      expect(on, `seed ${seed}`).toEqual(expect.arrayContaining(used));
      expect(plainly(terms, used, goals[goal]) ?? result, `seed ${seed}`).toBe(result);
      if (result === 'unsatisfiable') tracedCount += Number(hasLearnt(tableau));
    }
  }
  expect(tracedCount).toBeGreaterThan(15);
});

it('keeps for all nodes only the nogoods that need no premise of one', () => {
  let checkedCount = 0;
  for (const seed of seeds(120)) {
    const { terms, axioms } = namedOntology(clauses(new Random(seed)).join(' '));
    const goals = [terms.name('Class', 'http://e.org/o#B')];
    const [learnt, plain] = ['always', 'never'].map((learning) =>
      compile(terms, axioms, goals).newTableau({ learning }),
    );
    test(learnt, 0);
    const { rules } = learnt.base;
    const nogoods = rules.concepts.table.flatMap((_, concept) => rules.of(concept).nogoods ?? []);
    for (const { concepts } of new Set(nogoods)) {
      plain.startOver();
      plain.addWitness(concepts);
      expect(finish(plain.solve()), `seed ${seed}`).toBe('unsatisfiable');
      checkedCount++;
    }
  }
  expect(checkedCount).toBeGreaterThan(20);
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
