import { BOTTOM } from '../../el/normal-form';
import { HEADER, NO_BLOCK, type SubsumerStore } from '../../el/subsumer-store';
import { IntList } from '../../runtime/int-list';
import { ABSENT } from '../../runtime/pair-map';
import { NOTHING } from '../subsumer-table';
import type { Subsumers } from '../subsumers';

/** Picks the classes from the subsumers of saturated contexts, and keeps what they share shared. */
export class ClassReader {
  private readonly found: Int32Array;
  private readonly waiting = new IntList();

  /** It reads the first `count` classes. `concepts` is by class index, and `indexes` by concept. */
  constructor(
    private readonly contexts: SubsumerStore,
    private readonly concepts: Int32Array,
    private readonly indexes: Int32Array,
    private readonly count: number,
    private readonly into: Subsumers,
  ) {
    this.found = new Int32Array(count);
  }

  /** It passes over the contexts that are no classes. */
  readAll(contexts: Int32Array): void {
    const { waiting, into } = this;
    for (let at = 0; at < contexts.length; at++) {
      const index = this.indexes[contexts[at]];
      if (index !== ABSENT && index < this.count && !into.isKnown(index)) waiting.push(index);
      while (waiting.length > 0) {
        const next = waiting.items[waiting.length - 1];
        const base = this.baseOf(next);
        if (base === ABSENT || into.isKnown(base)) this.read(waiting.pop(), base);
        else waiting.push(base);
      }
    }
  }

  /** The nearest class whose subsumers this one's context shares. */
  private baseOf(index: number): number {
    const { bases } = this.contexts;
    for (let part = bases[this.concepts[index]]; part !== ABSENT; part = bases[part]) {
      const base = this.indexes[part];
      if (base !== ABSENT && base < this.count) return base;
    }
    return ABSENT;
  }

  private read(index: number, base: number): void {
    const { found, indexes, concepts, into } = this;
    const { items, heads } = this.contexts;
    if (base !== ABSENT && into.isUnsatisfiable(base)) return into.store.setBase(index, NOTHING);
    const shared = base === ABSENT ? NO_BLOCK : heads[concepts[base]];
    let length = 0;
    for (let block = heads[concepts[index]]; block !== shared; block = items[block]) {
      for (let at = block + HEADER, end = items[block + 1]; at < end; at++) {
        const concept = items[at];
        if (concept === BOTTOM) return into.store.setBase(index, NOTHING);
        const above = concept < indexes.length ? indexes[concept] : ABSENT;
        if (above !== ABSENT && above < this.count) found[length++] = above;
      }
    }
    if (base !== ABSENT) into.store.setBase(index, base);
    into.store.append(index, found, length);
  }
}
