import type { Stream } from '../runtime/task';
import { Dualisation } from './dualisation';
import type { HornFormula } from './horn-formula';
import { Ltur } from './ltur';
import { keyOf } from './oracle';
import { justificationsByResolution } from './resolution';

/** How many pauses in a row resolution may take before dualisation gets turns too. */
const PATIENCE = 4;

/**
 * Streams all justifications of a Horn formula's goal.
 *
 * Resolution is usually fastest to finish, but where justifications abound it can be silent for
 * long. Dualisation therefore supplies the first one and fills each silence. Whichever finishes
 * first ends the stream.
 */
export function* hornJustifications(formula: HornFormula): Stream<number[], void> {
  const dualisation = new Dualisation(new Ltur(formula)).allJustifications();
  const reported = new Set<string>();
  let resolution: Stream<number[], boolean> | undefined;
  let isResolutionUsable = true;
  let silence = 0;
  for (;;) {
    let found: number[] | undefined;
    const isResolutionsTurn = reported.size > 0 && (silence < PATIENCE || silence % 2 === 0);
    if (isResolutionUsable && isResolutionsTurn) {
      const step = (resolution ??= justificationsByResolution(formula)).next();
      if (step.done && step.value) return;
      if (step.done) isResolutionUsable = false;
      else found = step.value;
      silence = found ? 0 : silence + 1;
    } else {
      const step = dualisation.next();
      if (step.done) return;
      found = step.value;
      if (reported.size > 0) silence++;
    }
    const key = found && keyOf(found);
    yield key === undefined || reported.has(key) ? undefined : found;
    if (key !== undefined) reported.add(key);
  }
}
