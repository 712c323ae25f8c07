interface Branching {
  readonly choices: readonly number[];
  next: number;
}

/**
 * A depth-first walk over the irredundant sets of groups, in which each member has a justification
 * to itself (MMCS, by Murakami and Uno). Its user says where to branch.
 *
 * No restart is needed when a justification is added. Invariant: once a branch is done, each set in
 * its scope that is no repair misses a known justification. A set is pruned when one member has no
 * justification to itself; without that member it lies in an earlier branch, which is done.
 */
export class HittingWalk {
  readonly justifications: (readonly number[])[] = [];
  /** The set at which the walk stands. */
  readonly removed: number[] = [];
  /** A rough count of steps, for its user to pause by. */
  work = 0;
  private readonly path: Branching[] = [];
  private readonly justificationsWith: number[][] = [];
  /** For each justification: how many removed groups it holds, and their sum. */
  private readonly hitCounts: number[] = [];
  private readonly hitSums: number[] = [];
  /** For each removed group: how many justifications no other removed group hits. */
  private readonly ownCounts: number[] = [];
  private readonly isBarred: boolean[] = [];

  /** The justification must hold no removed group. */
  add(groups: readonly number[]): void {
    for (const group of groups) {
      while (this.ownCounts.length <= group) {
        this.justificationsWith.push([]);
        this.ownCounts.push(0);
        this.isBarred.push(false);
      }
      this.justificationsWith[group].push(this.justifications.length);
    }
    this.justifications.push(groups);
    this.hitCounts.push(0);
    this.hitSums.push(0);
  }

  frequencyOf(group: number): number {
    return this.justificationsWith[group]?.length ?? 0;
  }

  /** For the justifications that are not hit yet, latest first: the groups that may hit them. */
  openChoices(limit = Infinity): number[][] {
    const open: number[][] = [];
    for (let at = this.justifications.length - 1; at >= 0 && open.length < limit; at--) {
      this.work++;
      if (this.hitCounts[at] === 0) open.push(this.choicesIn(this.justifications[at]));
    }
    this.work += 20 * open.length;
    return open;
  }

  choicesIn(justification: readonly number[]): number[] {
    return justification.filter((group) => !this.isBarred[group]);
  }

  branch(choices: readonly number[]): void {
    for (const group of choices) this.isBarred[group] = true;
    this.path.push({ choices, next: 0 });
  }

  /** Moves to the next set, if there is one. A choice that has been tried is open to later branches. */
  advance(): boolean {
    const { path } = this;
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
    this.isBarred[group] = false;
    ownCounts[group] = 0;
    for (const hit of this.justificationsWith[group]) {
      hitSums[hit] -= group;
      if (--hitCounts[hit] === 1) ownCounts[hitSums[hit]]++;
    }
  }
}
