/** Seeded pseudo-random choices: a counter run through an integer hash. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = hash(seed);
  }

  /** Continues with an unrelated sequence, a different one for each number. */
  reseed(salt: number): void {
    this.state = hash(this.state ^ hash(salt + 1));
  }

  /** From 0 up to, not including, the bound. */
  below(bound: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return Math.floor(((hash(this.state) >>> 0) / 2 ** 32) * bound);
  }

  /** Both ends included. */
  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** At most `count` items from different positions, in random order. */
  several<Item>(items: readonly Item[], count: number): Item[] {
    const left = [...items];
    return left.slice(0, count).map(() => left.splice(this.below(left.length), 1)[0]);
  }

  /** Runs one of the options, with a chance in proportion to its whole-numbered weight. */
  choose<Result>(options: readonly Option<Result>[]): Result {
    let ticket = this.below(options.reduce((sum, [weight]) => sum + weight, 0));
    return options.find(([weight]) => (ticket -= weight) < 0)![1]();
  }
}

export type Option<Result> = readonly [weight: number, make: () => Result];

function hash(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
