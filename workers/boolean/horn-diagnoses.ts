import type { Stream, Task } from '../runtime/task';
import { Bdd } from './bdd/bdd';
import { DiagramTooLarge } from './bdd/diagram';
import { HornLabelling } from './bdd/horn-labelling';
import { minimalCuts, type SetFamily } from './bdd/set-family';
import { withHard } from './common-groups';
import { Dualisation } from './dualisation';
import type { HornFormula } from './horn-formula';
import { Ltur } from './ltur';
import { keyOf } from './oracle';

/** With fewer justifications, a search needs no help. Its first diagnosis is held up less readily. */
const MANY_JUSTIFICATIONS = 64;
const MANY_BEFORE_FIRST = 256;
/** The attempt at the formula ends at so many nodes, pauses, or diagnoses to remember. */
const NODE_BUDGET = 200_000;
const MAX_PAUSES = 100;
const MAX_REMEMBERED = 50_000;

/** Streams all diagnoses of a Horn formula's goal, small ones first. Returns whether it is derivable. */
export function* hornDiagnoses(formula: HornFormula): Stream<number[], boolean> {
  const ltur = new Ltur(formula);
  const sole = ltur.soleJustification();
  if (sole) {
    for (const group of sole) yield [group];
    return true;
  }
  const common = ltur.commonGroups();
  for (const group of common) yield [group];
  const rest = common.length > 0 ? withHard(formula, common) : formula;
  const dualisation = new Dualisation(rest === formula ? ltur : new Ltur(rest));
  function* byFormula() {
    const cuts = yield* cutsOf(rest);
    return cuts?.family.setsOf(cuts.groups);
  }
  yield* endingEarly(dualisation.allDiagnoses(), () => dualisation.justificationCount, byFormula());
  return dualisation.justificationCount > 0;
}

/**
 * A search by hitting sets cannot end before it has seen every justification. When there are many,
 * `attempt` runs one step for each. If it lists all diagnoses, the rest are taken from that list.
 */
export function* endingEarly(
  search: Stream<number[], void>,
  justificationCount: () => number,
  attempt: Task<Stream<number[], void> | undefined>,
): Stream<number[], void> {
  const reported = new Set<string>();
  let pauses = 0;
  let seen = 0;
  for (const diagnosis of search) {
    yield diagnosis;
    if (pauses >= MAX_PAUSES || reported.size >= MAX_REMEMBERED) continue;
    if (diagnosis) reported.add(keyOf(diagnosis));
    const many = reported.size > 0 ? MANY_JUSTIFICATIONS : MANY_BEFORE_FIRST;
    if (justificationCount() <= Math.max(seen, many)) continue;
    seen = justificationCount();
    const step = attempt.next();
    pauses = step.done ? MAX_PAUSES : pauses + 1;
    if (!step.value) continue;
    for (const cut of step.value) yield cut && !reported.has(keyOf(cut)) ? cut : undefined;
    return;
  }
}

/**
 * All diagnoses, read off the pinpointing formula, and the group of each of their variables.
 * Undefined unless that formula stays small.
 */
export function* cutsOf(
  formula: HornFormula,
): Task<{ family: SetFamily; groups: readonly number[] } | undefined> {
  const labelling = new HornLabelling(formula);
  const bdd = new Bdd(NODE_BUDGET);
  try {
    const family = yield* minimalCuts(bdd, yield* labelling.labelOfGoal(bdd));
    return { family, groups: labelling.groups };
  } catch (error) {
    if (error instanceof DiagramTooLarge) return undefined;
    throw error;
  }
}
