import { grown } from './int-list';

/**
 * Many growable lists of integers in one buffer, keyed by small integers.
 * A list is `items[start(key)]` up to `items[end(key)]`. Appending may move it and replace `items`.
 */
export class IntLists {
  items: Int32Array;
  /** Three values for each key: start, end, and the end of the room reserved. */
  private bounds: Int32Array;
  /** How much of `items` is taken; shared with the forks that use the same buffer. */
  private arena = { used: 0 };

  /** Room that is reserved but never used costs nothing, while growing costs a copy. */
  constructor(expectedKeys = 64, expectedValues = 256) {
    this.bounds = new Int32Array(3 * expectedKeys);
    this.items = new Int32Array(expectedValues);
  }

  start(key: number): number {
    return 3 * key < this.bounds.length ? this.bounds[3 * key] : 0;
  }

  end(key: number): number {
    return 3 * key < this.bounds.length ? this.bounds[3 * key + 1] : 0;
  }

  size(key: number): number {
    return this.end(key) - this.start(key);
  }

  /** The list itself, not a copy. */
  view(key: number): Int32Array {
    return this.items.subarray(this.start(key), this.end(key));
  }

  append(key: number, value: number): void {
    this.reserve(key, 1);
    this.items[this.bounds[3 * key + 1]++] = value;
  }

  /** Appends the first `count` of `values`. */
  appendAll(key: number, values: Int32Array, count: number): void {
    this.reserve(key, count);
    const { items } = this;
    const end = this.bounds[3 * key + 1];
    for (let at = 0; at < count; at++) items[end + at] = values[at];
    this.bounds[3 * key + 1] = end + count;
  }

  /** A copy that shares the stored values. Neither may append to a list that both have. */
  fork(): IntLists {
    const fork = new IntLists();
    fork.items = this.items;
    fork.arena = this.arena;
    fork.bounds = this.bounds.slice();
    return fork;
  }

  /** Empties one list and gives up its room, which a fork may still read. */
  detach(key: number): void {
    const { bounds } = this;
    if (3 * key < bounds.length) bounds[3 * key] = bounds[3 * key + 1] = bounds[3 * key + 2] = 0;
  }

  /** Empties one list; it keeps its room. */
  clear(key: number): void {
    if (3 * key < this.bounds.length) this.bounds[3 * key + 1] = this.bounds[3 * key];
  }

  private reserve(key: number, extra: number): void {
    if (3 * key >= this.bounds.length) this.bounds = grown(this.bounds, 3 * key + 3);
    if (this.bounds[3 * key + 1] + extra > this.bounds[3 * key + 2]) this.move(key, extra);
  }

  private move(key: number, extra: number): void {
    const { bounds } = this;
    const start = bounds[3 * key];
    const size = bounds[3 * key + 1] - start;
    const room = Math.max(size + extra, size + (size >> 1) + 2);
    const { used } = this.arena;
    if (used + room > this.items.length) {
      this.items = grown(this.items, used + room);
      this.arena = { used };
    }
    const { items } = this;
    for (let at = 0; at < size; at++) items[used + at] = items[start + at];
    bounds[3 * key] = used;
    bounds[3 * key + 1] = used + size;
    bounds[3 * key + 2] = used + room;
    this.arena.used += room;
  }
}
