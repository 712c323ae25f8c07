/** Lists whose pairs are too many to take one by one. */
import type { Axiom, Operand } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import { without } from '../../runtime/grouping';
import type { Task } from '../../runtime/task';
import type { Admits } from './parts';

/** So many members that had to leave a disjointness get a list of their own, with those that fit. */
const MAX_FURTHER_LISTS = 10;

/** What is admitted of a list: the list without some members, and what can be said of those. */
export function* shortened(terms: Terms, axiom: Axiom, admits: Admits): Task<Axiom[]> {
  const operands: readonly Operand[] = axiom.args;
  const lists: Axiom[] = [];
  const listOf = (members: readonly Operand[]): Axiom[] => {
    const isMember = new Set(members);
    const ordered = operands.filter((operand) => isMember.has(operand));
    return isMember.size < 2 ? [] : [terms.makeUnchecked(axiom.kind, ordered) as Axiom];
  };
  function* addList(first: Operand, others: readonly Operand[]): Task<Operand[]> {
    const fits = (members: readonly Operand[]) =>
      admits([...lists, ...listOf([first, ...members])]);
    const members = [first, ...(yield* mostAdmitted(others, fits))];
    lists.push(...listOf(members));
    return members;
  }
  const core = yield* addList(operands[0], operands.slice(1));
  const outcasts = without(operands, core);
  if (outcasts.length > 1) yield* addList(outcasts[0], outcasts.slice(1));
  if (/^(Equivalent|Same)/.test(axiom.kind)) return lists;
  for (const outcast of outcasts.slice(0, MAX_FURTHER_LISTS)) yield* addList(outcast, core);
  return lists;
}

/** A maximal sublist that is admitted. It tries halves, as few members are at fault. */
export function* mostAdmitted<Item>(
  items: readonly Item[],
  admits: (items: readonly Item[]) => Task<boolean>,
): Task<Item[]> {
  let kept: Item[] = [];
  const batches = items.length > 0 ? [items] : [];
  for (let batch = batches.pop(); batch; batch = batches.pop()) {
    const half = batch.length >> 1;
    const more = kept.concat(batch);
    if (yield* admits(more)) kept = more;
    else if (half > 0) batches.push(batch.slice(half), batch.slice(0, half));
  }
  return kept;
}
