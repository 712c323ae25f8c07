import { isCompound } from '../../owl/model';
import { addTo } from '../../runtime/grouping';
import type { Claim } from './claims';
import type { Part } from './part';

/** How much of a term plays a role. */
export interface Usage {
  /** By position; an operand that is not listed is needed as it stands. */
  readonly operands: ReadonlyMap<number, Usage | 'idle'>;
  /** Its keyword says too much: one direction of an equivalence, or one bound, is enough. */
  readonly hasSpareKeyword: boolean;
  readonly hasSpareCount: boolean;
}

/** What is idle in every claim is idle in the axiom. */
export function usageOf(
  operandCount: number,
  claims: readonly Claim[],
  hasSpareKeyword: boolean,
): Usage {
  const operands = new Map<number, Usage | 'idle'>();
  const mentions = new Map<number, (Part | undefined)[]>();
  for (const { positions, parts } of claims) {
    for (const at of positions) addTo(mentions, at, parts.get(at));
  }
  for (let at = 0; at < operandCount; at++) {
    const usage = usageOfAll(mentions.get(at) ?? []);
    if (usage) operands.set(at, usage);
  }
  return { operands, hasSpareKeyword, hasSpareCount: false };
}

/** For several uses of one occurrence. Undefined, here as there, stands for all of it. */
function usageOfAll(uses: readonly (Part | undefined)[]): Usage | 'idle' | undefined {
  if (uses.some((part) => !part || part.isIntact)) return undefined;
  const live = uses.filter((part): part is Part => !part!.isCut);
  if (live.length === 0) return 'idle';
  const { term } = live[0];
  const parts = live
    .flatMap((part) => (part.bounds.length > 0 ? part.bounds : [part]))
    .filter((part) => !part.isCut);
  const operands = new Map<number, Usage | 'idle'>();
  for (let at = 0; isCompound(term) && at < term.args.length; at++) {
    const usage = usageOfAll(parts.map((part) => part.operands.get(at)));
    if (usage) operands.set(at, usage);
  }
  return {
    operands,
    hasSpareKeyword: live.every(({ bounds }) => bounds.some((bound) => bound.isCut)),
    hasSpareCount: parts.every((part) => part.hasOtherCount),
  };
}
