import { HEADER, NO_BLOCK } from '../el/subsumer-store';
import type { IntLists } from '../runtime/int-lists';
import { ABSENT } from '../runtime/pair-map';
import type { Subsumers } from './subsumers';

/** Finds the equivalents and the direct subsumers of one entity after another. */
export class ParentFinder {
  private readonly candidates: Int32Array;
  /** Holds an entity's index plus one, where a parent of that entity implies the subsumer. */
  private readonly implied: Int32Array;

  /** It writes to the last two. */
  constructor(
    private readonly subsumers: Subsumers,
    private readonly representatives: Int32Array,
    private readonly parents: IntLists,
  ) {
    this.candidates = new Int32Array(representatives.length + 1);
    this.implied = new Int32Array(representatives.length);
  }

  /** A subsumer with equally many subsumers is an equivalent. A base stands for all that it shares. */
  reduce(index: number): void {
    const { subsumers, candidates } = this;
    const { items, heads, bases, sizes } = subsumers.store;
    this.parents.detach(index);
    this.representatives[index] = ABSENT;
    if (subsumers.isUnsatisfiable(index)) return;
    const size = sizes[index];
    let base = bases[index];
    while (base !== ABSENT && sizes[base] === size) base = bases[base];
    const shared = base === ABSENT ? NO_BLOCK : heads[base];
    let first = index;
    let count = 0;
    for (let block = heads[index]; block !== shared; block = items[block]) {
      for (let at = block + HEADER, end = items[block + 1]; at < end; at++) {
        const other = items[at];
        if (sizes[other] < size) candidates[count++] = other;
        else if (other < first) first = other;
      }
    }
    if (base !== ABSENT) candidates[count++] = base;
    this.representatives[index] = first;
    if (first === index) this.chooseParents(index, count, base);
  }

  /** The most specific candidate that no parent found so far implies is a parent too. */
  private chooseParents(index: number, candidateCount: number, base: number): void {
    const { candidates, implied } = this;
    const { store } = this.subsumers;
    const { sizes } = store;
    for (let count = candidateCount; count > 0;) {
      let best = 0;
      for (let at = 1; at < count; at++)
        if (sizes[candidates[at]] > sizes[candidates[best]]) best = at;
      const parent = candidates[best];
      this.parents.append(index, parent);
      if (sizes[parent] === sizes[index] - 1) return;
      candidates[best] = candidates[--count];
      if (count === 0 || parent === base) continue;
      store.mark(parent, implied, index + 1);
      let left = 0;
      for (let at = 0; at < count; at++) {
        if (implied[candidates[at]] !== index + 1) candidates[left++] = candidates[at];
      }
      count = left;
    }
  }
}
