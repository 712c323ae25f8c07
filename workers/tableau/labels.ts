import { grown } from '../runtime/int-list';
import { ABSENT } from '../runtime/pair-map';

const INITIAL_SLOTS = 16;

/** A concept and its negation, which are looked up together, start at the same slot. */
function hashOf(key: number): number {
  return Math.imul(key >> 1, 0x9e3779b1) >>> 11;
}

/**
 * For each node, a hash table from its concepts and groups to their facts. Keeping a node's entries
 * together keeps the rules that work on it within the cache. A node number keeps its table for reuse.
 */
export class Labels {
  /** Open addressing. Each slot holds a key, and its fact plus one. */
  private slots = new Int32Array(1024);
  private used = 0;
  /** For each node: the start of its table, a mask for offsets in it, and its number of entries. */
  private tables = new Int32Array(3 * 16);

  /** Must precede the first use of a node number. */
  open(node: number): void {
    if (3 * node >= this.tables.length) this.tables = grown(this.tables, 3 * node + 3);
    if (this.tables[3 * node + 1] === 0) this.allocate(node, INITIAL_SLOTS);
  }

  get(node: number, key: number): number {
    return this.slots[this.find(node, key) + 1] + ABSENT;
  }

  /** The key must be absent. */
  add(node: number, key: number, fact: number): void {
    if (4 * ++this.tables[3 * node + 2] > this.tables[3 * node + 1]) this.grow(node);
    const at = this.find(node, key);
    this.slots[at] = key;
    this.slots[at + 1] = fact + 1;
  }

  /** Only the node's latest entry may be removed; no other can have probed past it. */
  removeLatest(node: number, key: number): void {
    this.slots[this.find(node, key) + 1] = 0;
    this.tables[3 * node + 2]--;
  }

  private find(node: number, key: number): number {
    const { slots, tables } = this;
    const start = tables[3 * node];
    const mask = tables[3 * node + 1];
    let offset = hashOf(key) & mask;
    while (slots[start + offset + 1] !== 0 && slots[start + offset] !== key)
      offset = (offset + 2) & mask;
    return start + offset;
  }

  private allocate(node: number, slotCount: number): void {
    const end = this.used + 2 * slotCount;
    if (end > this.slots.length) this.slots = grown(this.slots, end);
    this.tables[3 * node] = this.used;
    this.tables[3 * node + 1] = 2 * slotCount - 2;
    this.used = end;
  }

  /** Entries move in the order of their facts, which `removeLatest` relies on. */
  private grow(node: number): void {
    const start = this.tables[3 * node];
    const slotCount = this.tables[3 * node + 1] / 2 + 1;
    this.allocate(node, (slotCount < 256 ? 4 : 2) * slotCount);
    const { slots } = this;
    for (let from = start; from < start + 2 * slotCount; from += 2) {
      if (slots[from + 1] !== 0) this.insertInOrder(node, slots[from], slots[from + 1]);
    }
  }

  /** On a collision the older entry keeps the slot, as if it had come first. */
  private insertInOrder(node: number, key: number, value: number): void {
    const { slots, tables } = this;
    const start = tables[3 * node];
    const mask = tables[3 * node + 1];
    for (let offset = hashOf(key) & mask; value !== 0; offset = (offset + 2) & mask) {
      const at = start + offset;
      if (slots[at + 1] !== 0 && slots[at + 1] < value) continue;
      const [displacedKey, displacedValue] = [slots[at], slots[at + 1]];
      slots[at] = key;
      slots[at + 1] = value;
      key = displacedKey;
      value = displacedValue;
    }
  }
}
