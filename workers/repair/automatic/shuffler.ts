/** Seeded random orders, from a linear congruential generator. */
export class Shuffler {
  private state: number;

  constructor(seed: number) {
    // Without the mixing, neighbouring seeds would start alike.
    const mixed = Math.imul(seed + 1, 0x9e3779b1);
    this.state = mixed ^ (mixed >>> 15);
  }

  shuffled<Item>(items: Iterable<Item>): Item[] {
    const order = [...items];
    for (let last = order.length - 1; last > 0; last--) {
      this.state = (Math.imul(this.state, 1_664_525) + 1_013_904_223) >>> 0;
      const at = Math.floor((this.state / 2 ** 32) * (last + 1));
      [order[at], order[last]] = [order[last], order[at]];
    }
    return order;
  }
}
