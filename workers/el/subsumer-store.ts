import { grown } from '../runtime/int-list';
import { ABSENT } from '../runtime/pair-map';

/** A block starts with the place of the block before it, and the place of its own end. */
export const HEADER = 2;
/** The place of no block. */
export const NO_BLOCK = 0;

/**
 * The subsumers of each context, as a list of blocks that runs from the latest backwards. A context may
 * have a base, a finished context whose list its own runs into. Most of a large ontology's subsumers
 * are shared so. A block never changes.
 */
export class SubsumerStore {
  private constructor(
    /** The blocks. Appending may replace the array. */
    public items: Int32Array,
    /** How much of `items` is taken; shared with the forks that use the same array. */
    private arena: { used: number },
    /** By context: its latest block. */
    readonly heads: Int32Array,
    /** By context; ABSENT where there is none. */
    readonly bases: Int32Array,
    /** By context, with the base's. */
    readonly sizes: Int32Array,
  ) {}

  static empty(contextCount: number): SubsumerStore {
    const none = new Int32Array(0);
    const items = new Int32Array(12 * contextCount + HEADER);
    return new SubsumerStore(items, { used: HEADER }, none, none, none).fork(contextCount);
  }

  /** A store for a later revision, which shares the blocks. */
  fork(contextCount: number): SubsumerStore {
    const copy = (values: Int32Array) => {
      const longer = new Int32Array(contextCount);
      longer.set(values);
      return longer;
    };
    const bases = copy(this.bases).fill(ABSENT, this.bases.length);
    return new SubsumerStore(this.items, this.arena, copy(this.heads), bases, copy(this.sizes));
  }

  /** For an empty context. */
  setBase(context: number, base: number): void {
    this.bases[context] = base;
    this.heads[context] = this.heads[base];
    this.sizes[context] = this.sizes[base];
  }

  append(context: number, concepts: ArrayLike<number>, count: number): void {
    const block = this.arena.used;
    const end = block + HEADER + count;
    if (end > this.items.length) {
      this.items = grown(this.items, end);
      this.arena = { used: block };
    }
    const { items } = this;
    items[block] = this.heads[context];
    items[block + 1] = end;
    for (let at = 0; at < count; at++) items[block + HEADER + at] = concepts[at];
    this.arena.used = end;
    this.heads[context] = block;
    this.sizes[context] += count;
  }

  /** Empties a context. Those based on it must be emptied too. */
  forget(context: number): void {
    this.heads[context] = NO_BLOCK;
    this.bases[context] = ABSENT;
    this.sizes[context] = 0;
  }

  /** The first block of a context's list that is not its own. */
  sharedBlockOf(context: number): number {
    const base = this.bases[context];
    return base === ABSENT ? NO_BLOCK : this.heads[base];
  }

  has(context: number, concept: number): boolean {
    const { items } = this;
    for (let block = this.heads[context]; block !== NO_BLOCK; block = items[block]) {
      for (let at = block + HEADER, end = items[block + 1]; at < end; at++)
        if (items[at] === concept) return true;
    }
    return false;
  }

  /** Whether any subsumer is flagged, in the blocks later than `until`. */
  holdsAny(context: number, flags: Uint8Array, until = NO_BLOCK): boolean {
    const { items } = this;
    for (let block = this.heads[context]; block !== until; block = items[block]) {
      for (let at = block + HEADER, end = items[block + 1]; at < end; at++)
        if (flags[items[at]]) return true;
    }
    return false;
  }

  /** Sets the entry of each subsumer in `marks`. */
  mark(context: number, marks: Int32Array, value: number): void {
    const { items } = this;
    for (let block = this.heads[context]; block !== NO_BLOCK; block = items[block]) {
      for (let at = block + HEADER, end = items[block + 1]; at < end; at++)
        marks[items[at]] = value;
    }
  }

  /** All subsumers of a context, in a new array; the earliest first. */
  view(context: number): Int32Array {
    const { items } = this;
    const all = new Int32Array(this.sizes[context]);
    let next = all.length;
    for (let block = this.heads[context]; block !== NO_BLOCK; block = items[block]) {
      for (let at = items[block + 1]; at > block + HEADER;) all[--next] = items[--at];
    }
    return all;
  }
}
