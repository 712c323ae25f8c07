import type { Stream, Task } from '../runtime/task';
import { Bdd } from './bdd/bdd';
import { DiagramTooLarge } from './bdd/diagram';
import { HornLabelling } from './bdd/horn-labelling';
import { minimalCuts } from './bdd/set-family';
import { Dualisation } from './dualisation';
import type { HornFormula } from './horn-formula';
import { Ltur } from './ltur';
import { keyOf } from './oracle';

/** With fewer justifications, dualisation needs no help. */
const MANY_JUSTIFICATIONS = 64;
/** The attempt at the formula ends at so many nodes, pauses, or diagnoses to remember. */
const NODE_BUDGET = 200_000;
const MAX_PAUSES = 100;
const MAX_REMEMBERED = 50_000;

/**
 * Streams all diagnoses of a Horn formula's goal, small ones first. Returns whether it is derivable.
 *
 * Dualisation cannot end before it has seen every justification. Where they pile up, the pinpointing
 * formula is tried beside it; if that stays small, the remaining diagnoses are read off it.
 */
export function* hornDiagnoses(formula: HornFormula): Stream<number[], boolean> {
  const dualisation = new Dualisation(new Ltur(formula));
  const attempt = diagnosesByFormula(formula);
  const reported = new Set<string>();
  let pauses = 0;
  let seen = MANY_JUSTIFICATIONS;
  for (const groups of dualisation.allDiagnoses()) {
    yield groups;
    if (pauses >= MAX_PAUSES || reported.size >= MAX_REMEMBERED) continue;
    if (groups) reported.add(keyOf(groups));
    if (dualisation.justificationCount <= seen || reported.size === 0) continue;
    seen = dualisation.justificationCount;
    const step = attempt.next();
    pauses = step.done ? MAX_PAUSES : pauses + 1;
    if (!step.value) continue;
    for (const cut of step.value) yield cut && !reported.has(keyOf(cut)) ? cut : undefined;
    break;
  }
  return dualisation.justificationCount > 0;
}

/** Undefined if the formula outgrows the budget. */
function* diagnosesByFormula(formula: HornFormula): Task<Stream<number[], void> | undefined> {
  const labelling = new HornLabelling(formula);
  const bdd = new Bdd(NODE_BUDGET);
  try {
    const cuts = yield* minimalCuts(bdd, yield* labelling.labelOfGoal(bdd));
    return cuts.setsOf(labelling.groups);
  } catch (error) {
    if (error instanceof DiagramTooLarge) return undefined;
    throw error;
  }
}
