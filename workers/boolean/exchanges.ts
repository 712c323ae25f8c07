import type { Task } from '../runtime/task';
import type { HornFormula } from './horn-formula';
import { IncrementalLtur } from './incremental-ltur';

/** Items that are in use, and others that say no more and could take their place. */
export interface Exchange<Item> {
  readonly held: readonly Item[];
  readonly offered: readonly Item[];
}

/**
 * Makes each exchange in turn if the goal still follows then. Returns which were made.
 *
 * It settles one half while the other is switched on, so a long row of exchanges that fail takes
 * n log n steps, where a test for each would take n².
 */
export function* makeExchanges(
  formula: HornFormula,
  exchanges: readonly Exchange<number>[],
): Task<boolean[]> {
  const ltur = new IncrementalLtur(formula);
  const isMade = exchanges.map(() => false);
  const isOn = new Uint8Array(formula.groupCount);
  const groupsIn = (start: number, end: number, takesOffer: (at: number) => boolean) =>
    exchanges
      .slice(start, end)
      .flatMap(({ held, offered }, at) => (takesOffer(start + at) ? offered : held));

  /** Returns whether the goal follows with the groups. `work` is done meanwhile. */
  function* supposing(groups: readonly number[], work?: Task<void>): Task<boolean> {
    const { mark } = ltur;
    const fresh = [...new Set(groups)].filter((group) => !isOn[group]);
    for (const group of fresh) isOn[group] = 1;
    yield* ltur.enableUntilGoal(fresh);
    const { hasGoal } = ltur;
    if (work) yield* work;
    ltur.undoTo(mark);
    for (const group of fresh) isOn[group] = 0;
    return hasGoal;
  }

  function* settle(start: number, end: number): Task<void> {
    if (yield* supposing(groupsIn(start, end, () => true))) {
      isMade.fill(true, start, end);
    } else if (end - start > 1) {
      const middle = (start + end) >> 1;
      const asItStands = (at: number) => isMade[at];
      yield* supposing(groupsIn(middle, end, asItStands), settle(start, middle));
      yield* supposing(groupsIn(start, middle, asItStands), settle(middle, end));
    }
  }

  yield* settle(0, exchanges.length);
  return isMade;
}
