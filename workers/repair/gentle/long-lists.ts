/** Lists whose pairs are too many to take one by one. */
import type { Axiom, Term } from '../../owl/model';
import { someSubterm } from '../../owl/signature';
import type { Terms } from '../../owl/terms';
import { without } from '../../runtime/grouping';
import type { Task } from '../../runtime/task';
import type { Admits } from './parts';

/** A longer list is not taken apart into pairs, which would be too many. It is shortened instead. */
export const MAX_OPERANDS = 50;
/** So many members that had to leave a disjointness get a list of their own, with those that fit. */
const MAX_FURTHER_LISTS = 10;

/** What is admitted of a list: the list without some members, and what can be said of those. */
export function* shortened(
  terms: Terms,
  axiom: Axiom,
  admits: Admits,
  suspects: ReadonlySet<Term>,
): Task<Axiom[]> {
  const operands = axiom.args as readonly Term[];
  const lists: Axiom[] = [];
  const listOf = (members: readonly Term[]): Axiom[] => {
    const isMember = new Set(members);
    const ordered = operands.filter((operand) => isMember.has(operand));
    return isMember.size < 2 ? [] : [terms.makeUnchecked(axiom.kind, ordered) as Axiom];
  };
  function* addList(first: Term, others: readonly Term[]): Task<Term[]> {
    const fits = (members: readonly Term[]) => admits([...lists, ...listOf([first, ...members])]);
    const members = [first, ...(yield* mostAdmitted(others, fits, suspects))];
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

/**
 * A maximal sublist that is admitted. It tries halves, as few members are at fault. In a long list,
 * those without a suspect name are tried first, all at once.
 */
export function* mostAdmitted<Item extends Term>(
  items: readonly Item[],
  admits: (items: readonly Item[]) => Task<boolean>,
  suspects: ReadonlySet<Term>,
): Task<Item[]> {
  const isSuspect = (item: Item) => someSubterm(item, (term) => suspects.has(term));
  const last = items.length > MAX_OPERANDS ? items.filter(isSuspect) : [];
  const batches = [last, without(items, last)].filter(({ length }) => length > 0);
  let kept: Item[] = [];
  for (let batch = batches.pop(); batch; batch = batches.pop()) {
    const half = batch.length >> 1;
    const more = kept.concat(batch);
    if (yield* admits(more)) kept = more;
    else if (half > 0) batches.push(batch.slice(half), batch.slice(0, half));
  }
  return without(items, without(items, kept));
}
