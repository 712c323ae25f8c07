import { entailmentTest } from '../../explain/scratch';
import type { Axiom } from '../../owl/model';
import type { Reasoner } from '../../reasoner/reasoner';
import type { Task } from '../../runtime/task';
import type { RepairGoal } from '../goal';
import type { Refiner } from '../weakening/refinement';
import { breaking, byFrequency, sampleConflicts } from './conflict-sample';
import { edited, SAMPLE_SIZE, type Replacement } from './removal';
import type { Shuffler } from './shuffler';

/** An axiom that is still at fault after so many steps is removed, so that the loop ends. */
const MAX_STEPS = 4;
const MAX_TESTS = 40;

/** The original behind an axiom of the draft, and how many steps ago that was. */
interface Descent {
  readonly original: Axiom;
  readonly steps: number;
}

/**
 * Weakens the axiom that is in most conflicts, be it in the reference ontology or not, until no
 * conflict is left. The trusted axioms alone must have none. Wanted entailments may get lost.
 */
export function* weakenAnywhere(
  reasoner: Reasoner,
  goal: RepairGoal,
  refiner: Refiner,
  shuffler: Shuffler,
): Task<Replacement[]> {
  const { terms } = reasoner;
  const replacements = new Map<Axiom, Axiom[]>();
  const descents = new Map<Axiom, Descent>();
  const isNew = (axiom: Axiom) =>
    !reasoner.isAsserted(axiom) && !descents.has(axiom) && !goal.trusted.includes(axiom);
  for (let draft = reasoner; ;) {
    const conflicts = yield* sampleConflicts(draft, goal, shuffler, SAMPLE_SIZE);
    const suspects = new Set(conflicts.flatMap(({ axioms }) => axioms));
    const bad = byFrequency(suspects, conflicts, shuffler).at(0);
    if (!bad) return Array.from(replacements, ([axiom, by]) => ({ axiom, by }));
    const { original, steps } = descents.get(bad) ?? { original: bad, steps: 0 };
    const weakenings = steps < MAX_STEPS ? yield* refiner.weakenings(bad) : [];
    const candidates = shuffler.shuffled(weakenings.filter(isNew)).slice(0, MAX_TESTS);
    const breaks = breaking(terms, bad, conflicts, goal.trusted);
    let by: Axiom[] = [];
    for (const candidate of candidates) {
      if (yield* entailmentTest(terms, candidate)([])) continue;
      by = [candidate];
      if (yield* breaks(by)) break;
    }
    for (const axiom of by) descents.set(axiom, { original, steps: steps + 1 });
    replacements.set(original, by);
    draft = edited(draft, [bad], by);
  }
}
