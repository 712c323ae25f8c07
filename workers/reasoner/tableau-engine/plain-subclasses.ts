import { visitAll, type Task } from '../../runtime/task';
import { not } from '../../tableau/concepts';
import type { KnowledgeBase } from '../../tableau/knowledge-base';
import type { SubsumerTable } from '../subsumer-table';
import type { LabelReader } from './label-reader';

/**
 * The classes that trigger no rule but one, which puts them below a named parent. Any element of the
 * parent could have such a class as well. So it needs no test: it has just the parent's subsumers.
 */
export class PlainSubclasses {
  /** From the index of each to that of its parent, which comes first if it is plain too. */
  private readonly parents = new Map<number, number>();

  constructor(base: KnowledgeBase, reader: LabelReader) {
    // SWRL rules read labels without being triggered.
    if (base.program) return;
    const { rules, classes } = base;
    const parentOf = (index: number) => {
      const { implications, conjunctions, disjunctions, universals, isCounted } = rules.of(
        classes[index],
      );
      if (implications?.length !== 2 || conjunctions || disjunctions || universals)
        return undefined;
      return isCounted || rules.of(not(classes[index])).isRequired
        ? undefined
        : reader.indexOf(implications[0]);
    };
    const isSeen = new Uint8Array(classes.length).fill(1, 0, 2);
    for (let start = 0; start < classes.length; start++) {
      const path: number[] = [];
      let index: number | undefined = start;
      for (; index !== undefined && !isSeen[index]; index = parentOf(index)) {
        isSeen[index] = 1;
        path.push(index);
      }
      // The last one has no such parent, or it closes a cycle: then it is tested like any other.
      if (index === undefined || path.includes(index)) index = path.pop()!;
      for (let child = path.pop(); child !== undefined; index = child, child = path.pop())
        this.parents.set(child, index);
    }
  }

  has(index: number): boolean {
    return this.parents.has(index);
  }

  /** Gives each the subsumers that the table has for its parent. */
  inherit({ subsumers }: SubsumerTable): Task<void> {
    return visitAll([...this.parents], ([child, parent]) => {
      const above = subsumers[parent];
      subsumers[child] = above && (above.includes(child) ? above : [...above, child]);
    });
  }
}
