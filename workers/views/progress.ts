import type { Progress } from '../data/common';
import type { Stage } from '../runtime/progress';
import { grouped } from './wording';

/** More would not fit on a line. The outermost stage stays, and the innermost ones. */
const MAX_STAGES = 3;

/** Some work as a whole, and the stages that it is in, in words. */
export function progressOf(whole: Stage, stages: readonly Stage[] = []): Progress {
  if (stages[0]?.doing === whole.doing) return progressOf(stages[0], stages.slice(1));
  const told = stages.filter((stage) => textOf(stage) !== '');
  const shown = told.filter((_, at) => at === 0 || at > told.length - MAX_STAGES);
  const share = [whole, ...shown].map(shareOf).find((each) => each !== undefined) ?? null;
  return { title: textOf(whole), stages: shown.map(textOf).join(' · '), share };
}

function textOf(stage: Stage): string {
  return [stage.doing, amountOf(stage)].filter(Boolean).join(': ');
}

function amountOf({ share, done = 0, total, unit }: Stage): string {
  if (share !== undefined) return `${Math.floor(share * 100)}%`;
  if (total === undefined ? done === 0 : total < 2) return '';
  const count = total === undefined ? grouped(done) : `${grouped(done)} of ${grouped(total)}`;
  return unit ? `${count} ${unit}` : count;
}

function shareOf({ share, done = 0, total = 0 }: Stage): number | undefined {
  return share ?? (total > 1 ? done / total : undefined);
}
