import { entryOf } from '../runtime/grouping';

/**
 * What it costs to remove an item. Items of one family share a part of it, which a removal pays once.
 * No part is negative. Sums must be exact, so that equal costs compare as equal.
 */
export interface Price {
  readonly own: number;
  readonly family?: Family;
}

/** Families are told apart by identity. */
export interface Family {
  readonly shared: number;
}

export function costOf(prices: readonly Price[]): number {
  let cost = 0;
  for (const { own } of prices) cost += own;
  for (const family of new Set(prices.map((price) => price.family))) cost += family?.shared ?? 0;
  return cost;
}

/** The prices of numbered items, in arrays. */
export class Prices {
  private readonly own: number[] = [];
  private readonly familyOf: number[] = [];
  /** By family. The first is that of the items without one. */
  private readonly shared = [0];
  private readonly families = new Map<Family | undefined, number>([[undefined, 0]]);

  add({ own, family }: Price): void {
    this.own.push(own);
    this.familyOf.push(entryOf(this.families, family, () => this.shared.push(family!.shared) - 1));
  }

  /**
   * A lower bound on what it costs to hit the sets too, after a removal. By dual ascent: each set is
   * charged the least that any of its items has left, and that much is taken from each of them.
   */
  boundFor(sets: readonly (readonly number[])[], removed: readonly number[]): number {
    const { familyOf } = this;
    const [ownLeft, sharedLeft] = [this.own.slice(), this.shared.slice()];
    for (const item of removed) sharedLeft[familyOf[item]] = 0;
    const rests: number[] = [];
    let bound = 0;
    for (const set of sets) {
      let charge = Infinity;
      for (const item of set) charge = Math.min(charge, ownLeft[item] + sharedLeft[familyOf[item]]);
      if (charge === 0) continue;
      bound += charge;
      for (let at = 0; at < set.length; at++)
        rests[at] = sharedLeft[familyOf[set[at]]] - Math.max(0, charge - ownLeft[set[at]]);
      for (let at = 0; at < set.length; at++) {
        const family = familyOf[set[at]];
        ownLeft[set[at]] = Math.max(0, ownLeft[set[at]] - charge);
        sharedLeft[family] = Math.min(sharedLeft[family], rests[at]);
      }
    }
    return bound;
  }
}
