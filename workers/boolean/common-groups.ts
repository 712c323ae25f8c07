import { HARD, type HornFormula } from './horn-formula';
import { IncrementalLtur } from './incremental-ltur';

/** For a core up to this length, testing each group on its own costs little. */
export const SHORT_CORE = 64;
/** The search ends once it has propagated so many times the formula's size. */
const MAX_PASSES = 64;

/**
 * Those groups of a core without each of which the available groups miss the goal. It may overlook
 * some. The core is listed from the goal backwards.
 *
 * It leaves out half of the core, then half of that half, and keeps what the rest derives meanwhile.
 * So a long row of groups takes n log n steps, where a test for each would take n².
 */
export function indispensableAmong(
  formula: HornFormula,
  core: readonly number[],
  available: readonly number[] = core,
): number[] {
  const ltur = new IncrementalLtur(formula);
  const inCore = new Set(core);
  for (const group of available) if (!inCore.has(group)) ltur.enable(group);
  const indispensable: number[] = [];
  let budget = MAX_PASSES * (formula.atomCount + formula.groupCount);
  const search = (start: number, end: number) => {
    if (ltur.hasGoal || budget < 0) return;
    if (end - start === 1) return void indispensable.push(core[start]);
    const middle = (start + end) >> 1;
    withEnabled(middle, end, () => search(start, middle));
    withEnabled(start, middle, () => search(middle, end));
  };
  const withEnabled = (start: number, end: number, go: () => void) => {
    const { mark } = ltur;
    for (let at = start; at < end && !ltur.hasGoal; at++) ltur.enable(core[at]);
    budget -= ltur.mark - mark;
    go();
    ltur.undoTo(mark);
  };
  if (core.length > 0) search(0, core.length);
  return indispensable;
}

/** The formula in which these groups always hold. */
export function withHard(formula: HornFormula, groups: readonly number[]): HornFormula {
  const hard = new Set(groups);
  return { ...formula, groups: formula.groups.map((group) => (hard.has(group) ? HARD : group)) };
}
