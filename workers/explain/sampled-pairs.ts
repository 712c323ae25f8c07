import { emptinessOf } from '../owl/expressions';
import type { Axiom } from '../owl/model';
import type { Terms } from '../owl/terms';
import { ToldIndex } from '../owl/told-index';
import type { EntailmentGoal } from '../reasoner/goals';
import { goalBesidePairs, longListIn, pairsNotToldApart, type Pair } from '../reasoner/told-apart';
import type { Stream, Task } from '../runtime/task';
import type { Outcome } from './pinpoint';

/** The attempt ends at so many samples, or at so many justifications or pauses for one. */
const MAX_SAMPLES = 6;
const MAX_JUSTIFICATIONS = 64;
const MAX_PAUSES = 20_000;

type Justify = (goal: EntailmentGoal) => Stream<number[], Outcome>;

/**
 * For a query that keeps very many classes apart: a goal about few of their pairs that has the same
 * justifications. Undefined if none is found.
 *
 * The query entails any sample of its pairs. If each justification of the sample also states that
 * the other pairs are disjoint, then the same sets of axioms entail both.
 */
export function* sampledGoal(
  terms: Terms,
  query: Axiom,
  trusted: readonly Axiom[],
  justify: Justify,
): Task<EntailmentGoal | undefined> {
  const members = longListIn(query);
  if (!members) return undefined;
  const apart = (pair: Pair) =>
    terms.derive(() =>
      emptinessOf(terms, terms.make('ObjectIntersectionOf', [members[pair[0]], members[pair[1]]])),
    );
  const rest = goalBesidePairs(terms, query);
  let sample = members.slice(1).map((_, at): Pair => [at, at + 1]);
  for (let tried = 0; tried < MAX_SAMPLES; tried++) {
    const goal = { ...rest, subsumptions: rest.subsumptions.concat(sample.map(apart)) };
    const missed = yield* firstMissed(justify(goal), function* (ids) {
      const axioms = ids.map((id) => terms.byId(id) as Axiom).concat(trusted);
      return yield* pairsNotToldApart(yield* ToldIndex.of(terms, axioms), members, sample);
    });
    if (!missed) return undefined;
    if (missed.length === 0) return goal;
    sample = sample.concat(missed);
  }
  return undefined;
}

/** The pairs of the first justification that misses any. Undefined unless one does, or all are seen. */
function* firstMissed(
  justifications: Stream<number[], Outcome>,
  missedBy: (ids: readonly number[]) => Task<Pair[]>,
): Task<Pair[] | undefined> {
  for (let found = 0, pauses = 0; found <= MAX_JUSTIFICATIONS && pauses < MAX_PAUSES; pauses++) {
    const step = justifications.next();
    if (step.done) return step.value.complete ? [] : undefined;
    if (step.value) {
      const missed = yield* missedBy(step.value);
      if (missed.length > 0) return missed;
      found++;
    }
    yield;
  }
  return undefined;
}
