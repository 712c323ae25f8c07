import { keyOf } from '../boolean/oracle';
import { SmallestFirst } from '../boolean/smallest';
import type { Stream } from '../runtime/task';
import { GaveUp } from '../tableau/state';
import { justifications, outcomeOf, type Outcome } from './pinpoint';
import type { Problem } from './problem';
import { oracleFor, type PlainDoubt } from './problem-oracle';

/** With more justifications than this, finding all and sorting them is given up. */
const MAX_SORTED = 2000;

const UNPROVED: PlainDoubt = { reason: 'a smaller justification cannot be ruled out' };

/**
 * Streams the justifications by size, as axiom ids. It ends as soon as the order is in doubt.
 *
 * Hitting sets prove the next one without the rest, but are slow to show that none is left. So the
 * ordinary enumeration runs alongside, and supplies the rest if it finishes first.
 */
export function* smallestJustifications(problem: Problem): Stream<number[], Outcome> {
  const reported = new Set<string>();
  const unordered: number[][] = [];
  const ordinary = justifications(problem);
  const bySize = byHittingSets(problem);
  for (;;) {
    const other = unordered.length < MAX_SORTED ? ordinary.next() : undefined;
    if (other?.done) {
      const rest = unordered.filter((ids) => !reported.has(keyOf(ids)));
      rest.sort((first, second) => first.length - second.length);
      for (const ids of other.value.complete ? rest : rest.slice(0, 1)) yield ids;
      return qualified(other.value);
    }
    if (other?.value) unordered.push(other.value);
    const step = bySize.next();
    if (step.done) return qualified(outcomeOf(problem, reported.size > 0, step.value));
    if (step.value) reported.add(keyOf(step.value));
    yield step.value;
  }
}

function qualified(outcome: Outcome): Outcome {
  const { entailed, complete, doubts } = outcome;
  return entailed && !complete ? { ...outcome, doubts: [UNPROVED, ...doubts] } : outcome;
}

function* byHittingSets(problem: Problem): Stream<number[], PlainDoubt[]> {
  const { oracle, ids, doubts } = oracleFor(problem);
  try {
    for (const groups of new SmallestFirst(oracle).justifications()) {
      yield groups?.map((group) => ids[group]);
      if (groups && doubts().length > 0) break;
    }
  } catch (error) {
    if (!(error instanceof GaveUp)) throw error;
    return [{ reason: error.message }, ...doubts()];
  }
  return doubts();
}
