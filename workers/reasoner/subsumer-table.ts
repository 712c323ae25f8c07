import type { NamedClass } from '../owl/model';
import type { Doubt } from './answers';
import type { Subsumers } from './subsumers';

const NONE_YET: readonly number[] = [];
const CLASSES_IN_A_BATCH = 1024;
/** The index of owl:Nothing. */
export const NOTHING = 1;

/** The subsumers that an engine has found so far. At every pause, it holds only what is entailed. */
export class SubsumerTable {
  /** By class index: the indexes of its subsumers, or undefined if it is unsatisfiable. */
  readonly subsumers: (readonly number[] | undefined)[];
  /** An engine that finds all subsumers of a class at once writes them here instead. */
  closed: Subsumers | undefined;
  /** Why any of the classes may have more. */
  readonly doubts: Doubt[] = [];
  /** Set if the engine has found out, without doubt, for the axioms that it classifies. */
  isConsistent: boolean | undefined;
  progress = 0;

  /** `classes` starts with owl:Thing and owl:Nothing. */
  constructor(readonly classes: readonly NamedClass[]) {
    this.subsumers = classes.map((_, index) => (index === NOTHING ? undefined : NONE_YET));
  }

  /** Ranges of class indexes, between which an engine pauses. */
  *batches(): Generator<[start: number, end: number]> {
    const { length } = this.classes;
    for (let start = 0; start < length; start += CLASSES_IN_A_BATCH) {
      yield [start, Math.min(start + CLASSES_IN_A_BATCH, length)];
    }
  }

  /** `subsumers`, transitively closed even if the work was cut short. */
  closedSubsumers(): (number[] | undefined)[] {
    const { closed } = this;
    const subsumers = this.subsumers.map((list, index) =>
      closed?.isKnown(index) ? closed.listAt(index) : list,
    );
    return subsumers.map((_, index) => {
      const above = new Set([index, 0]);
      for (const each of above) {
        if (!subsumers[each]) return undefined;
        for (const next of subsumers[each]) above.add(next);
      }
      return [...above];
    });
  }
}
