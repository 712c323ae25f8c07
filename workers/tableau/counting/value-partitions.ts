import { UnsupportedDataError } from '../../owl/datatypes/datatype-map';
import { ValueSet } from '../../owl/datatypes/value-set';
import { without } from '../../runtime/grouping';
import type { Task } from '../../runtime/task';
import { ANY_VALUE } from '../concepts';
import type { State } from '../state';
import type { Crowd, Stated } from './crowds';
import type { Partition, PartitionFinder } from './partitions';
import type { Premises } from './premises';

const MAX_KINDS = 300;

/** Values that no range of a crowd tells apart. */
interface Cell {
  readonly values: ValueSet;
  /** The ranges that hold them. */
  readonly within: readonly number[];
}

/**
 * Finds the kinds of data value that a crowd's node can have: a cell, with some of the roles. A cell
 * may hold few values, so a kind is needed even if another is better.
 */
export class ValuePartitions implements PartitionFinder {
  /** For each role of an at-least restriction: the ranges that the node's universals give its values. */
  private readonly pushed = new Map<number, readonly number[]>();

  constructor(
    private readonly state: State,
    private readonly crowd: Crowd,
    private readonly premises: Premises,
  ) {
    for (const role of new Set(crowd.atLeast.map((least) => least.role))) {
      const ranges = premises.pushedAlong(role).filter((each) => this.valuesOf(each));
      this.pushed.set(role, ranges);
    }
  }

  *find(): Task<Partition[] | undefined> {
    const { atLeast, atMost } = this.crowd;
    const fillers = [...atLeast, ...atMost].map((each) => this.rangeOf(each));
    if (!fillers.every((range) => this.valuesOf(range))) return undefined;
    const ranges = new Set([...fillers, ...[...this.pushed.values()].flat()]);
    const cells = yield* this.cellsOf(ranges, MAX_KINDS / (2 ** this.pushed.size - 1));
    return cells?.flatMap((cell) => this.kindsIn(cell));
  }

  /** Undefined if they are too many, or the datatype map cannot tell. */
  private *cellsOf(ranges: Iterable<number>, maxCount: number): Task<Cell[] | undefined> {
    let cells: Cell[] = [{ values: ValueSet.ALL, within: [] }];
    try {
      for (const range of ranges) {
        const inside = this.valuesOf(range)!;
        cells = cells
          .flatMap(({ values, within }) => [
            { values: values.intersect(inside), within: [...within, range] },
            { values: values.intersect(inside.complement()), within },
          ])
          .filter(({ values }) => !values.isEmpty());
        if (cells.length > maxCount) return undefined;
        yield;
      }
    } catch (error) {
      if (error instanceof UnsupportedDataError) return undefined;
      throw error;
    }
    return cells;
  }

  private kindsIn({ values, within }: Cell): Partition[] {
    const { atLeast, atMost } = this.crowd;
    const holds = (stated: Stated) => within.includes(this.rangeOf(stated));
    let roleSets: number[][] = [[]];
    for (const [role, ranges] of this.pushed) {
      if (ranges.every((range) => within.includes(range)))
        roleSets = roleSets.flatMap((roles) => [roles, [...roles, role]]);
    }
    return roleSets.flatMap((roles) => {
      const serves = [...atLeast.keys()].filter(
        (least) => roles.includes(atLeast[least].role) && holds(atLeast[least]),
      );
      const along = [...atMost.keys()].filter((most) =>
        roles.some((role) => this.premises.isBelow(role, atMost[most].role)),
      );
      const countedBy = along.filter((most) => holds(atMost[most]));
      const escapes = without(along, countedBy);
      return serves.length > 0 ? [{ serves, countedBy, escapes, cell: values }] : [];
    });
  }

  /** The filler as it was stated. That of a compiled at-most restriction is only a marker. */
  private rangeOf({ fact, filler }: Stated): number {
    const { concept } = this.state.rules.of(this.state.graph.value(fact));
    return 'filler' in concept ? concept.filler : filler;
  }

  private valuesOf(range: number): ValueSet | undefined {
    if (range === ANY_VALUE) return ValueSet.ALL;
    const concept = this.state.rules.concepts.table[range];
    return concept.shape === 'values' ? concept.values : undefined;
  }
}
