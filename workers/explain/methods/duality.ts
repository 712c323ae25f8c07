import { HittingWalk } from '../../boolean/hitting-walk';
import { Numbering } from '../../runtime/numbering';
import type { Stream } from '../../runtime/task';
import { outcomeOf } from '../pinpoint';
import type { Enumerator, Method } from './method';
import { OUT_OF_MEMORY } from './search';

const MAX_JUSTIFICATIONS = 200_000;
const BRANCHING_SAMPLE = 32;
const WORK_BETWEEN_PAUSES = 200_000;

export function diagnosesBy(method: Method): Enumerator {
  return method.diagnoses ?? diagnosesFrom(method.justifications);
}

/** Diagnoses as the minimal hitting sets of the justifications, once all of those are known. */
function diagnosesFrom(justifications: Enumerator): Enumerator {
  return function* (problem) {
    const walk = new HittingWalk();
    const axioms = new Numbering<number>();
    const stream = justifications(problem);
    let step = stream.next();
    for (; !step.done; step = stream.next()) {
      if (step.value) walk.add(step.value.map(axioms.numberOf));
      if (walk.justifications.length > MAX_JUSTIFICATIONS) {
        return outcomeOf(problem, true, [OUT_OF_MEMORY]);
      }
      yield;
    }
    const { entailed, complete } = step.value;
    for (const groups of entailed && complete ? hittingSets(walk) : []) {
      yield groups?.map((group) => axioms.items[group]);
    }
    return step.value;
  };
}

function* hittingSets(walk: HittingWalk): Stream<number[], void> {
  do {
    const open = walk.openChoices(BRANCHING_SAMPLE);
    if (open.length === 0) yield walk.removed;
    else walk.branch(open.reduce((best, each) => (each.length < best.length ? each : best)));
    if (walk.work < WORK_BETWEEN_PAUSES) continue;
    walk.work = 0;
    yield;
  } while (walk.advance());
}
