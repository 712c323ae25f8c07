import { SubsumerStore } from '../el/subsumer-store';
import { NOTHING } from './subsumer-table';

/** By index: the indexes of all subsumers, or undefined if the entity is unsatisfiable. */
export type SubsumerLists = readonly (readonly number[] | undefined)[];

/**
 * For each entity, by index: the indexes of all its subsumers, itself and the top entity included.
 * An entity may share those of one above it.
 */
export class Subsumers {
  /** An unsatisfiable entity is based on the bottom one. */
  private constructor(readonly store: SubsumerStore) {}

  /** Only the bottom entity is known at first. */
  static unknown(count: number): Subsumers {
    const store = SubsumerStore.empty(count);
    store.append(NOTHING, [NOTHING], 1);
    return new Subsumers(store);
  }

  static of(lists: SubsumerLists): Subsumers {
    const subsumers = Subsumers.unknown(lists.length);
    lists.forEach((list, index) => subsumers.set(index, list));
    return subsumers;
  }

  /** A copy, with room for so many entities. */
  fork(count: number): Subsumers {
    return new Subsumers(this.store.fork(count));
  }

  isKnown(index: number): boolean {
    return this.store.sizes[index] > 0;
  }

  isUnsatisfiable(index: number): boolean {
    return index === NOTHING || this.store.bases[index] === NOTHING;
  }

  listAt(index: number): number[] | undefined {
    return this.isUnsatisfiable(index) ? undefined : Array.from(this.store.view(index));
  }

  /** Whatever shares the entity's subsumers must be set anew too, if they differ now. */
  set(index: number, list: readonly number[] | undefined): void {
    if (index === NOTHING) return;
    this.store.forget(index);
    if (list) this.store.append(index, list, list.length);
    else this.store.setBase(index, NOTHING);
  }
}
