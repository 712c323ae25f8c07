import { doubled } from './slots';

/** Long enough for a number or a word, which is how the IRIs of one namespace differ. */
const HASHED_LENGTH = 12;

/**
 * A map for many long keys that mostly differ near their ends. It hashes only those, and touches no
 * other key to add one, which takes half the time of a `Map`.
 */
export class IriMap<Value> {
  /** In the order in which their keys were added. */
  readonly values: Value[] = [];
  private readonly keys: string[] = [];
  /** Open addressing. Each slot is a pair: a hash, and one more than the place of its first key. */
  private slots = new Int32Array(16);
  /** The places of the keys whose hash an earlier one has. */
  private readonly others = new Map<string, number>();
  /** Most keys are sought just before they are added. */
  private latestKey: string | undefined;
  private latestHash = 0;

  get(key: string): Value | undefined {
    this.latestKey = key;
    this.latestHash = hashOf(key);
    const first = this.slots[this.slotOf(this.latestHash) + 1] - 1;
    if (first < 0) return undefined;
    const place = this.keys[first] === key ? first : this.others.get(key);
    return place === undefined ? undefined : this.values[place];
  }

  /** The key must be new. */
  add(key: string, value: Value): void {
    const { slots, keys } = this;
    const hash = key === this.latestKey ? this.latestHash : hashOf(key);
    const slot = this.slotOf(hash);
    if (slots[slot + 1] === 0) {
      slots[slot] = hash;
      slots[slot + 1] = keys.length + 1;
    } else {
      this.others.set(key, keys.length);
    }
    this.values.push(value);
    if (keys.push(key) * 4 > slots.length) this.slots = doubled(slots);
  }

  private slotOf(hash: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = (hash << 1) & mask;
    while (slots[slot + 1] !== 0 && slots[slot] !== hash) slot = (slot + 2) & mask;
    return slot;
  }
}

function hashOf(key: string): number {
  const { length } = key;
  let hash = length;
  for (let at = Math.max(length - HASHED_LENGTH, 0); at < length; at++)
    hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) >>> 2;
}
