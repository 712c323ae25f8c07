import type { ValueSet } from '../../owl/datatypes/value-set';
import { without } from '../../runtime/grouping';
import type { Task } from '../../runtime/task';
import { not, TOP } from '../concepts';
import type { State } from '../state';
import type { Crowd } from './crowds';
import type { Premises } from './premises';

const MAX_TESTS = 20_000;

/** A kind of successor. It names the restrictions of a crowd by their positions. */
export interface Partition {
  readonly serves: readonly number[];
  readonly countedBy: readonly number[];
  /** The at-most restrictions whose role it has, but not their filler. */
  readonly escapes: readonly number[];
  /** For data: the values that it may have. Other kinds may draw on the same cell, but on no part of it. */
  readonly cell?: ValueSet;
}

export interface PartitionFinder {
  /** Undefined if it gives up. */
  find(): Task<Partition[] | undefined>;
}

/** The sources behind a proof that no element has all the concepts; undefined if there is no proof. */
export type Refuter = (concepts: readonly number[]) => Task<readonly number[] | undefined>;

/**
 * Finds the best kinds of successor that a crowd's node can have. A kind is left out only with a
 * proof. Its *merits* are the restrictions that it serves (i) and those that do not count it (~j).
 * What is impossible stays so with more merits, so the best kinds are the maximal possible sets.
 */
export class Partitions implements PartitionFinder {
  /** For each at-least restriction: its filler, and what the node's universals add to it. */
  private readonly demands: readonly (readonly number[])[];
  /** For each at-most restriction: the at-least ones whose successors have its role. */
  private readonly along: readonly (readonly number[])[];
  private readonly found: Partition[] = [];
  private tests = 0;

  constructor(
    private readonly state: State,
    private readonly crowd: Crowd,
    private readonly premises: Premises,
    private readonly refute: Refuter,
  ) {
    const { atLeast, atMost } = crowd;
    this.demands = atLeast.map(({ role, filler }) => [filler, ...premises.pushedAlong(role)]);
    this.along = atMost.map(({ role }) =>
      [...atLeast.keys()].filter((least) => premises.isBelow(atLeast[least].role, role)),
    );
  }

  *find(): Task<Partition[] | undefined> {
    const { atLeast, atMost } = this.crowd;
    yield* this.extend([], [...atLeast.keys(), ...atMost.map((_, most) => ~most)]);
    if (this.tests > MAX_TESTS) return undefined;
    const best: Partition[] = [];
    const worth = ({ serves, countedBy }: Partition) => serves.length - countedBy.length;
    for (const partition of this.found.sort((one, other) => worth(other) - worth(one))) {
      const beats = ({ serves, countedBy }: Partition) =>
        partition.serves.every((each) => serves.includes(each)) &&
        countedBy.every((each) => partition.countedBy.includes(each));
      if (partition.serves.length > 0 && !best.some(beats)) best.push(partition);
      yield;
    }
    return best;
  }

  /** Of merits that conflict one must go, so each branch drops one and keeps those before it. */
  private *extend(chosen: readonly number[], candidates: readonly number[]): Task<void> {
    const open: number[] = [];
    for (const merit of candidates)
      if (yield* this.isPossible([...chosen, merit])) open.push(merit);
    if (yield* this.isPossible([...chosen, ...open]))
      return void this.found.push(this.partitionOf([...chosen, ...open]));
    const conflict = yield* this.conflictAmong(chosen, open);
    const others = without(open, conflict);
    for (const at of conflict.keys())
      yield* this.extend(
        [...chosen, ...conflict.slice(0, at)],
        [...conflict.slice(at + 1), ...others],
      );
  }

  private *conflictAmong(chosen: readonly number[], merits: readonly number[]): Task<number[]> {
    const conflict: number[] = [];
    let end = merits.length;
    while (yield* this.isPossible([...chosen, ...conflict])) {
      let last = 0;
      const upToLast = () => [...chosen, ...conflict, ...merits.slice(0, last + 1)];
      while (last < end - 1 && (yield* this.isPossible(upToLast()))) last++;
      conflict.push(merits[(end = last)]);
    }
    return conflict.toReversed();
  }

  private partitionOf(merits: readonly number[]): Partition {
    const serves = merits.filter((merit) => merit >= 0);
    const along = [...this.along.keys()].filter((most) =>
      this.along[most].some((least) => serves.includes(least)),
    );
    const escapes = along.filter((most) => merits.includes(~most));
    return { serves, escapes, countedBy: without(along, escapes) };
  }

  private *isPossible(merits: readonly number[]): Task<boolean> {
    if (++this.tests > MAX_TESTS) return false;
    const { graph, rules } = this.state;
    const { serves, escapes } = this.partitionOf(merits);
    if (serves.length === 0) return true;
    const concepts = serves.flatMap((least) => this.demands[least]);
    for (const most of escapes) {
      const { fact, filler } = this.crowd.atMost[most];
      if (filler === TOP) return false;
      const chooseRule = rules.of(graph.value(fact)).universals ?? [];
      concepts.push(not(filler), ...chooseRule.map((universal) => universal.filler));
    }
    const proof = yield* this.refute(concepts);
    for (const source of proof ?? []) this.premises.sources.add(source);
    return !proof;
  }
}
