import { grown } from '../runtime/int-list';
import { doubled } from '../runtime/slots';
import { holdsOther, REACH, type ByteView } from './byte-view';

/** An entry holds the length of its key, the place of its value, and then the key's bytes. */
const [LENGTH, PLACE, KEY] = [0, 1, 2];
const NO_SLOT = -1;

/**
 * A map from what is written between two positions of a text. Unlike a `Map`, it makes no string to
 * look one up, and touches little memory: a reader does so for nearly every token.
 */
export class SpanMap<Value> {
  /** Open addressing. Each slot is a pair: the key's hash, and where its entry starts. */
  private slots = new Int32Array(16);
  private entries = new Int32Array(16);
  /** Where the next entry goes. The key that is sought is copied there. */
  private free = 1;
  private hash = 0;
  private readonly values: Value[] = [];
  /** The keys that are long, or not ASCII. */
  private readonly others = new Map<string, Value>();

  constructor(private readonly view: ByteView) {}

  get size(): number {
    return this.values.length + this.others.size;
  }

  get(start: number, end: number): Value | undefined {
    const slot = this.slotOf(start, end);
    if (slot === NO_SLOT) return this.others.get(this.view.text.slice(start, end));
    const entry = this.slots[slot + 1];
    return entry === 0 ? undefined : this.values[this.entries[entry + PLACE]];
  }

  set(start: number, end: number, value: Value): void {
    const slot = this.slotOf(start, end);
    const { slots, entries, values, free } = this;
    if (slot === NO_SLOT) {
      this.others.set(this.view.text.slice(start, end), value);
    } else if (slots[slot + 1] !== 0) {
      values[entries[slots[slot + 1] + PLACE]] = value;
    } else {
      slots[slot] = this.hash;
      slots[slot + 1] = free;
      entries[free + PLACE] = values.push(value) - 1;
      this.free += KEY + ((end - start + 3) >> 2);
      if (values.length * 4 > slots.length) this.slots = doubled(slots);
    }
  }

  /** The slot that has the key, or else is free for it. */
  private slotOf(start: number, end: number): number {
    const length = end - start;
    if (length > REACH || !this.copyKey(start, length)) return NO_SLOT;
    const { slots, entries, free, hash } = this;
    const mask = slots.length - 2;
    const keyEnd = KEY + ((length + 3) >> 2);
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      const entry = slots[slot + 1];
      if (entry === 0) return slot;
      if (slots[slot] !== hash || entries[entry + LENGTH] !== length) continue;
      let at = KEY;
      while (at < keyEnd && entries[entry + at] === entries[free + at]) at++;
      if (at === keyEnd) return slot;
    }
  }

  /** Finds its hash too. False if the bytes do not tell the key. */
  private copyKey(start: number, length: number): boolean {
    const room = this.free + KEY + 1 + (length >> 2);
    if (room > this.entries.length) this.entries = grown(this.entries, room);
    const { entries, view, free } = this;
    const { words } = view;
    const first = view.indexOf(start);
    let hash = length;
    for (let done = 0; done < length; done += 4) {
      let word = words.getInt32(first + done, true);
      if (length - done < 4) word &= (1 << ((length - done) << 3)) - 1;
      if (holdsOther(word)) return false;
      entries[free + KEY + (done >> 2)] = word;
      hash = Math.imul(hash ^ word, 0x2c1b3c6d);
      hash ^= hash >>> 15;
    }
    entries[free + LENGTH] = length;
    this.hash = Math.imul(hash, 0x297a2d39) >>> 2;
    this.hash ^= this.hash >>> 15;
    return true;
  }
}
