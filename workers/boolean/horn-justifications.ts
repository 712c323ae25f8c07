import type { Stream } from '../runtime/task';
import { justificationsByDerivation } from './derivations';
import { Dualisation } from './dualisation';
import type { HornFormula } from './horn-formula';
import { Ltur } from './ltur';
import { keyOf } from './oracle';
import { justificationsByResolution } from './resolution';

/** How many pauses in a row resolution may take before another method fills the silence. */
const PATIENCE = 3;
/** The other method's steps for each further pause; that shares the time about evenly. */
const FILLER_STEPS = 40;
/** Dualisation slows down as its justifications pile up. */
const MAX_DUALISED = 2000;
/** How many justifications are remembered, to keep the methods from repeating each other. */
const MAX_REMEMBERED = 150_000;

/**
 * Streams all justifications of a Horn formula's goal, steadily and in bounded memory.
 *
 * Resolution is usually fastest to finish, but where justifications abound it can be silent for
 * long, and it stores much. A second stream supplies the first result, fills each silence, and goes
 * on alone once resolution has used up its memory. Whichever finishes first ends the enumeration.
 */
export function* hornJustifications(formula: HornFormula): Stream<number[], void> {
  const dualisation = new Dualisation(new Ltur(formula));
  const reported = new Set<string>();
  let filler = dualisation.allJustifications();
  let isDualising = true;
  let resolution: Stream<number[], boolean> | undefined;
  let isResolving = true;
  let silence = 0;
  let fillerSteps = 0;
  for (;;) {
    let step: IteratorResult<number[] | undefined, boolean | void>;
    if (isResolving && reported.size > 0 && fillerSteps <= 0) {
      step = (resolution ??= justificationsByResolution(formula)).next();
      silence = step.value ? 0 : silence + 1;
      if (silence > PATIENCE) fillerSteps = FILLER_STEPS;
    } else {
      step = filler.next();
      fillerSteps -= step.value ? 1 : FILLER_STEPS / 4;
    }
    if (step.done && step.value !== false) return;
    if (step.done || reported.size > MAX_REMEMBERED) {
      isResolving = false;
      resolution = undefined;
    }
    const found = step.done ? undefined : step.value;
    const key = found && keyOf(found);
    const isNew = key !== undefined && !reported.has(key);
    if (isNew && (isResolving || isDualising)) reported.add(key);
    yield isNew ? found : undefined;
    if (isDualising && dualisation.justificationCount >= MAX_DUALISED) {
      isDualising = false;
      filler = justificationsByDerivation(formula);
    }
  }
}
