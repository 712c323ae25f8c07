import { Bdd } from '../../boolean/bdd/bdd';
import { DiagramTooLarge } from '../../boolean/bdd/diagram';
import { HornLabelling } from '../../boolean/bdd/horn-labelling';
import { minimalSolutions } from '../../boolean/bdd/set-family';
import type { Task } from '../../runtime/task';
import type { Revision } from '../revision';
import type { Goal } from '../types-debugging';

const NODE_BUDGET = 60_000;
const MAX_INFERENCES = 20_000;

/** The number of justifications, where an EL trace gives it at little cost; else null. */
export function* countCheaply({ questions }: Revision, goal: Goal): Task<string | null> {
  const { order } = yield* questions.pose(goal, { of: 'justifications' });
  const { horn, module, undecidable } = order.problem;
  const isWhole = !module && undecidable.length === 0 && !goal.unwanted.includes('incoherent');
  if (!horn || !isWhole || horn.formula.heads.length > MAX_INFERENCES) return null;
  const bdd = new Bdd(NODE_BUDGET);
  try {
    const root = yield* new HornLabelling(horn.formula).labelOfGoal(bdd);
    return (yield* minimalSolutions(bdd, root)).count().toString();
  } catch (error) {
    if (error instanceof DiagramTooLarge) return null;
    throw error;
  }
}
