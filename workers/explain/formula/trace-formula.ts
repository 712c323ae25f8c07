import { Bdd } from '../../boolean/bdd/bdd';
import { DiagramTooLarge } from '../../boolean/bdd/diagram';
import { HornLabelling } from '../../boolean/bdd/horn-labelling';
import { minimalSolutions } from '../../boolean/bdd/set-family';
import type { Task } from '../../runtime/task';
import type { HornProblem } from '../problem';
import { AxiomFormula } from './axiom-formula';

const NODE_BUDGET = 60_000;
const MAX_INFERENCES = 20_000;

export function* formulaOfTrace(horn: HornProblem, bdd = new Bdd()): Task<AxiomFormula> {
  const labelling = new HornLabelling(horn.formula);
  const axioms = labelling.groups.map((group) => horn.axioms[group]);
  return new AxiomFormula(axioms, bdd, yield* labelling.labelOfGoal(bdd));
}

/** The formula of a trace and the number of its justifications, unless they take more than a moment. */
export function* cheapFormula(
  horn: HornProblem,
): Task<{ formula: AxiomFormula; count: bigint } | undefined> {
  if (horn.formula.heads.length > MAX_INFERENCES) return undefined;
  try {
    const formula = yield* formulaOfTrace(horn, new Bdd(NODE_BUDGET));
    return { formula, count: (yield* minimalSolutions(formula.bdd, formula.root)).count() };
  } catch (error) {
    if (error instanceof DiagramTooLarge) return undefined;
    throw error;
  }
}
