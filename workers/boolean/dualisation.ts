import type { Stream, Task } from '../runtime/task';
import { allGroups, keyOf, shrink, type Oracle } from './oracle';

export interface MinimalSet {
  readonly kind: 'justification' | 'diagnosis';
  readonly groups: number[];
}

/** Diagnoses come strictly smallest first until a pass over one size visits this many nodes. */
const ORDERED_PASS_BUDGET = 3000;
/** How many open justifications are compared when one is chosen to branch on. */
const BRANCHING_SAMPLE = 32;
const WORK_BETWEEN_PAUSES = 200_000;

interface Branching {
  readonly choices: number[];
  next: number;
}

/**
 * Enumerates justifications and diagnoses together, from the fact that each are the minimal
 * hitting sets of the other.
 *
 * It searches depth first for the minimal hitting sets of the justifications known so far (MMCS, by
 * Murakami and Uno), and asks the oracle about each: it is a diagnosis, or it reveals another
 * justification. Only justifications are stored, so millions of diagnoses cost no memory.
 *
 * No restart is needed when a justification is added. Invariant: once a branch is done, each set in
 * its scope that is no repair misses a known justification. A set is pruned when one member has no
 * justification to itself; without that member it lies in an earlier branch, which is done.
 */
export class Dualisation {
  private readonly justifications: number[][] = [];
  private readonly justificationsWith: number[][];
  /** For each justification: how many removed groups it holds, and their sum. */
  private readonly hitCounts: number[] = [];
  private readonly hitSums: number[] = [];
  /** For each removed group: how many justifications no other removed group hits. */
  private readonly ownCounts: Int32Array;
  private readonly removed: number[] = [];
  private readonly isRemoved: Uint8Array;
  private readonly isBarred: Uint8Array;
  private visited = 0;
  private work = 0;

  constructor(private readonly oracle: Oracle) {
    this.justificationsWith = Array.from({ length: oracle.groupCount }, () => []);
    this.ownCounts = new Int32Array(oracle.groupCount);
    this.isRemoved = new Uint8Array(oracle.groupCount);
    this.isBarred = new Uint8Array(oracle.groupCount);
  }

  get justificationCount(): number {
    return this.justifications.length;
  }

  /** Records a justification found elsewhere, before the search starts; it is not reported. */
  addJustification(groups: readonly number[]): void {
    for (const group of groups) this.justificationsWith[group].push(this.justifications.length);
    this.justifications.push([...groups]);
    this.hitCounts.push(0);
    this.hitSums.push(0);
  }

  *allJustifications(): Stream<number[], void> {
    for (const found of this.search(0, Infinity)) {
      if (found?.kind !== 'diagnosis') yield found?.groups;
    }
  }

  /** Small diagnoses come first. The goal must follow from all groups together. */
  *allDiagnoses(): Stream<number[], void> {
    let reported = 0;
    let size = 0;
    for (let isCutOff = true; this.visited < ORDERED_PASS_BUDGET;) {
      const pass = this.search(size, ++size);
      for (let step = pass.next(); ; step = pass.next()) {
        if (step.done) {
          isCutOff = step.value;
          break;
        }
        if (step.value?.kind === 'diagnosis') reported++;
        yield step.value?.kind === 'diagnosis' ? step.value.groups : undefined;
      }
      if (!isCutOff) return;
    }
    // The unbounded search may wander before its first result.
    const first = reported === 0 ? yield* this.greedyDiagnosis() : undefined;
    const firstKey = first && keyOf(first);
    yield first;
    for (const found of this.search(size, Infinity)) {
      const isNew = found?.kind === 'diagnosis' && (!first || keyOf(found.groups) !== firstKey);
      yield isNew ? found.groups : undefined;
    }
  }

  /**
   * Reports new justifications, and the diagnoses larger than `doneSize` up to `maxSize`.
   * Returns whether `maxSize` cut the search off.
   */
  private *search(doneSize: number, maxSize: number): Stream<MinimalSet, boolean> {
    const path: Branching[] = [];
    let isCutOff = false;
    this.visited = 0;
    do {
      this.visited++;
      let choices = this.smallestOpenChoice();
      if (!choices && (this.removed.length > doneSize || this.removed.length === 0)) {
        const found = yield* this.testRemoval();
        if (found.kind === 'justification') choices = this.choicesIn(found.groups);
        if (choices || found.groups.length > 0) yield found;
      }
      if (choices && this.removed.length < maxSize) {
        for (const group of choices) this.isBarred[group] = 1;
        path.push({ choices, next: 0 });
      } else if (choices && choices.length > 0) {
        isCutOff = true;
      }
      if (this.work > WORK_BETWEEN_PAUSES) {
        this.work = 0;
        yield;
      }
    } while (this.advance(path));
    return isCutOff;
  }

  private *testRemoval(): Task<MinimalSet> {
    const core = yield* this.oracle.coreOf(this.remainingGroups(this.isRemoved));
    if (!core) return { kind: 'diagnosis', groups: [...this.removed] };
    const groups = yield* shrink(this.oracle, core);
    this.addJustification(groups);
    return { kind: 'justification', groups };
  }

  /** Moves to the next irredundant set. A choice that has been tried is open to later branches. */
  private advance(path: Branching[]): boolean {
    while (path.length > 0) {
      const branching = path[path.length - 1];
      if (branching.next > 0) this.restoreLast();
      if (branching.next === branching.choices.length) path.pop();
      else if (this.remove(branching.choices[branching.next++])) return true;
    }
    return false;
  }

  /** Returns whether each removed group still has a justification to itself. */
  private remove(group: number): boolean {
    const { hitCounts, hitSums, ownCounts } = this;
    let isIrredundant = true;
    this.removed.push(group);
    this.isRemoved[group] = 1;
    this.work += 2 * this.justificationsWith[group].length + 20;
    for (const hit of this.justificationsWith[group]) {
      if (hitCounts[hit] === 0) ownCounts[group]++;
      else if (hitCounts[hit] === 1 && --ownCounts[hitSums[hit]] === 0) isIrredundant = false;
      hitCounts[hit]++;
      hitSums[hit] += group;
    }
    return isIrredundant;
  }

  private restoreLast(): void {
    const { hitCounts, hitSums, ownCounts } = this;
    const group = this.removed.pop()!;
    this.isRemoved[group] = 0;
    this.isBarred[group] = 0;
    ownCounts[group] = 0;
    for (const hit of this.justificationsWith[group]) {
      hitSums[hit] -= group;
      if (--hitCounts[hit] === 1) ownCounts[hitSums[hit]]++;
    }
  }

  private smallestOpenChoice(): number[] | undefined {
    let smallest: number[] | undefined;
    let sampled = 0;
    for (let at = this.justifications.length - 1; at >= 0 && sampled < BRANCHING_SAMPLE; at--) {
      this.work++;
      if (this.hitCounts[at] > 0) continue;
      const choices = this.choicesIn(this.justifications[at]);
      if (!smallest || choices.length < smallest.length) smallest = choices;
      sampled++;
    }
    this.work += 20 * sampled;
    return smallest;
  }

  private choicesIn(justification: readonly number[]): number[] {
    return justification.filter((group) => !this.isBarred[group]);
  }

  /** Breaks cores until none is left, then puts back whatever need not go. */
  private *greedyDiagnosis(): Task<number[] | undefined> {
    const isRemoved = new Uint8Array(this.oracle.groupCount);
    const removed: number[] = [];
    const frequency = (group: number) => this.justificationsWith[group].length;
    for (;;) {
      const core = yield* this.oracle.coreOf(this.remainingGroups(isRemoved));
      if (!core) break;
      if (core.length === 0) return undefined;
      const group = core.reduce((best, each) => (frequency(each) > frequency(best) ? each : best));
      isRemoved[group] = 1;
      removed.push(group);
    }
    for (const group of removed) {
      isRemoved[group] = 0;
      if (yield* this.oracle.coreOf(this.remainingGroups(isRemoved))) isRemoved[group] = 1;
    }
    return removed.filter((group) => isRemoved[group]);
  }

  private remainingGroups(isRemoved: Uint8Array): number[] {
    return allGroups(this.oracle).filter((group) => !isRemoved[group]);
  }
}
