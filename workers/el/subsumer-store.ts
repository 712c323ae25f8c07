import { IntLists } from '../runtime/int-lists';
import { ABSENT } from '../runtime/pair-map';

/**
 * The subsumers of each context. A context may have a base, a finished context whose subsumers it
 * shares; it then stores only the rest. Most of a large ontology's subsumers are shared so.
 */
export class SubsumerStore {
  private constructor(
    readonly own: IntLists,
    /** By context; ABSENT where there is none. */
    readonly bases: Int32Array,
    /** By context, with the base's. */
    readonly sizes: Int32Array,
  ) {}

  static empty(contextCount: number): SubsumerStore {
    const own = new IntLists(contextCount, 8 * contextCount);
    return new SubsumerStore(
      own,
      new Int32Array(contextCount).fill(ABSENT),
      new Int32Array(contextCount),
    );
  }

  /** A store for a later revision. It shares the stored values, so neither may extend a common context. */
  fork(contextCount: number): SubsumerStore {
    const [bases, sizes] = [
      new Int32Array(contextCount).fill(ABSENT),
      new Int32Array(contextCount),
    ];
    bases.set(this.bases);
    sizes.set(this.sizes);
    return new SubsumerStore(this.own.fork(), bases, sizes);
  }

  setBase(context: number, base: number): void {
    this.bases[context] = base;
    this.sizes[context] = this.sizes[base];
  }

  append(context: number, concepts: Int32Array, count: number): void {
    this.own.appendAll(context, concepts, count);
    this.sizes[context] += count;
  }

  /** Empties a context. Those based on it must be emptied too. */
  forget(context: number): void {
    this.own.detach(context);
    this.bases[context] = ABSENT;
    this.sizes[context] = 0;
  }

  has(context: number, concept: number): boolean {
    const { own, bases } = this;
    const { items } = own;
    for (let part = context; part !== ABSENT; part = bases[part]) {
      for (let at = own.start(part), end = own.end(part); at < end; at++)
        if (items[at] === concept) return true;
    }
    return false;
  }

  /** Sets the entry of each subsumer in `marks`. */
  mark(context: number, marks: Int32Array, value: number): void {
    const { own, bases } = this;
    const { items } = own;
    for (let part = context; part !== ABSENT; part = bases[part]) {
      for (let at = own.start(part), end = own.end(part); at < end; at++) marks[items[at]] = value;
    }
  }

  /** All subsumers of a context, in a new array. */
  view(context: number): Int32Array {
    const all = new Int32Array(this.sizes[context]);
    for (let part = context; part !== ABSENT; part = this.bases[part]) {
      all.set(this.own.view(part), this.sizes[part] - this.own.size(part));
    }
    return all;
  }
}
