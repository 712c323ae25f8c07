export const ABSENT = -1;

/** A hash map from pairs of integers to non-negative integers. */
export class PairMap {
  /** Open addressing. Each slot holds both keys and the value plus one. */
  private slots: Int32Array;
  private mask: number;
  private count = 0;

  constructor(expectedCount = 8) {
    this.mask = 2 ** Math.ceil(Math.log2(2 * expectedCount + 2)) - 1;
    this.slots = new Int32Array(3 * (this.mask + 1));
  }

  get(first: number, second: number): number {
    return this.slots[this.find(first, second) + 2] - 1;
  }

  set(first: number, second: number, value: number): void {
    const at = this.find(first, second);
    const { slots } = this;
    if (slots[at + 2] === 0) this.count++;
    slots[at] = first;
    slots[at + 1] = second;
    slots[at + 2] = value + 1;
    if (this.count * 2 > this.mask) this.grow();
  }

  private find(first: number, second: number): number {
    const { slots, mask } = this;
    for (let slot = hashPair(first, second) & mask; ; slot = (slot + 1) & mask) {
      const at = 3 * slot;
      if (slots[at + 2] === 0 || (slots[at] === first && slots[at + 1] === second)) return at;
    }
  }

  private grow(): void {
    const old = this.slots;
    this.mask = this.mask * 2 + 1;
    this.slots = new Int32Array(3 * (this.mask + 1));
    for (let from = 0; from < old.length; from += 3) {
      if (old[from + 2] === 0) continue;
      const at = this.find(old[from], old[from + 1]);
      this.slots[at] = old[from];
      this.slots[at + 1] = old[from + 1];
      this.slots[at + 2] = old[from + 2];
    }
  }
}

export function hashPair(first: number, second: number): number {
  let hash = Math.imul(first, 0x9e3779b1) + second;
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}
