/** Queries that keep so many classes apart that no engine can take their pairs. */
import type { Axiom, ClassExpression } from '../owl/model';
import type { Terms } from '../owl/terms';
import type { ToldIndex } from '../owl/told-index';
import { addTo, entryOf } from '../runtime/grouping';
import { reachedFrom } from '../runtime/reachability';
import type { Task } from '../runtime/task';
import { goalOf, MAX_PAIRED, type EntailmentGoal } from './goals';

/** Positions in a list, the lesser first. */
export type Pair = readonly [number, number];

/** The classes that the query says are disjoint, if they are many. */
export function longListIn(query: Axiom): readonly ClassExpression[] | undefined {
  if (query.args.length <= MAX_PAIRED) return undefined;
  if (query.kind === 'DisjointUnion') return query.args.slice(1);
  return query.kind === 'DisjointClasses' ? query.args : undefined;
}

/** What such a query says beside its pairs: nothing, unless it is a disjoint union. */
export function goalBesidePairs(terms: Terms, query: Axiom): EntailmentGoal {
  if (query.kind !== 'DisjointUnion') return { subsumptions: [], definitions: [] };
  const [whole, ...parts] = query.args;
  const cover = terms.derive(() =>
    terms.make('EquivalentClasses', [whole, terms.make('ObjectUnionOf', parts)]),
  );
  return goalOf(terms, cover)!;
}

/**
 * Two classes are told apart if they are stated to lie below two that are stated to be disjoint.
 * This pairs each member with the first later one that is not, passing over the `settled` pairs.
 */
export function* pairsNotToldApart(
  told: ToldIndex,
  members: readonly ClassExpression[],
  settled: readonly Pair[] = [],
): Task<Pair[]> {
  const ancestors: Set<ClassExpression>[] = [];
  const below = new Map<ClassExpression, number[]>();
  for (const [at, member] of members.entries()) {
    ancestors.push(reachedFrom([member], (each) => told.above(each)));
    for (const ancestor of ancestors[at]) addTo(below, ancestor, at);
    yield;
  }
  const partners = new Map<number, number[]>();
  for (const [first, second] of settled) addTo(partners, first, second);
  const relevant = new Map<readonly ClassExpression[], [ClassExpression, number[]][]>();
  const relevantIn = (group: readonly ClassExpression[]) =>
    entryOf(relevant, group, () =>
      group.filter((each) => below.has(each)).map((each) => [each, below.get(each)!]),
    );

  const open: Pair[] = [];
  const isApart = new Uint8Array(members.length);
  for (const at of members.keys()) {
    isApart.fill(0);
    for (const other of partners.get(at) ?? []) isApart[other] = 1;
    for (const ancestor of ancestors[at]) {
      for (const group of told.disjoint.of(ancestor)) {
        for (const [rival, others] of relevantIn(group))
          if (rival !== ancestor) for (const other of others) isApart[other] = 1;
      }
    }
    const other = isApart.indexOf(0, at + 1);
    if (other >= 0) open.push([at, other]);
    yield;
  }
  return open;
}
