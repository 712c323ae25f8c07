import { describe, expect, it } from 'vitest';
import { finish } from '../runtime/task';
import { Random } from '../testing/random';
import { seeds } from '../testing/seeds';
import { negative, positive, SatSolver } from './sat-solver';

const VARIABLES = 9;

/** A model is a bit mask of its true variables. */
const satisfies = (model, literal) => ((model >> (literal >> 1)) & 1) !== (literal & 1);

function pigeonholes(pigeons, holes) {
  const solver = new SatSolver();
  for (let pigeon = 0; pigeon < pigeons; pigeon++) {
    solver.addClause(Array.from({ length: holes }, (_, hole) => positive(pigeon * holes + hole)));
    for (let place = 0; place < pigeon * holes; place++) {
      solver.addClause([negative(place), negative(pigeon * holes + (place % holes))]);
    }
  }
  return solver;
}

describe('the SAT solver', () => {
  it('finds a maximal model whenever there is one, as clauses and assumptions come', () => {
    const answers = { satisfiable: 0, unsatisfiable: 0 };
    for (const seed of seeds(60)) {
      const random = new Random(seed);
      const literals = (count) => Array.from({ length: count }, () => random.below(2 * VARIABLES));
      const solver = new SatSolver();
      let models = Array.from({ length: 2 ** VARIABLES }, (_, model) => model);
      for (let round = 0; round < 45; round++) {
        const clause = literals(random.pick([2, 3, 3, 3, 4, 4]) - Number(random.chance(10)));
        solver.addClause(clause);
        models = models.filter((model) => clause.some((each) => satisfies(model, each)));
        const assumptions = literals(random.below(4));
        const allowed = models.filter((model) => assumptions.every((l) => satisfies(model, l)));
        const falsified = finish(solver.solve(assumptions));
        const model = falsified?.reduce((mask, each) => mask ^ (1 << each), 2 ** VARIABLES - 1);
        const above = allowed.filter((other) => !falsified || (other & model) === model);
        expect(above, `seed ${seed}, round ${round}`).toEqual(falsified ? [model] : []);
        answers[falsified ? 'satisfiable' : 'unsatisfiable']++;
      }
    }
    expect(Math.min(answers.satisfiable, answers.unsatisfiable)).toBeGreaterThan(500);
  });

  it('stays right through restarts, and after dropping learned clauses', () => {
    expect(finish(pigeonholes(8, 7).solve())).toBeUndefined();
    expect(finish(pigeonholes(8, 8).solve())).toHaveLength(8 * 7);
  });
});
