import { DATA_DOMAIN } from './built-in';
import {
  AND,
  AND_NOT,
  dataValue,
  OR,
  type Connective,
  type DataValue,
  type Region,
  type Space,
} from './space';

export type { DataValue };

type Listed = ReadonlyMap<string, DataValue>;

const NOWHERE: Region = new Map();
const NONE: Listed = new Map();

/**
 * An immutable set of data values: a symbolic region, with finitely many values added and removed.
 * Enumerations therefore never touch the intervals and automata.
 *
 * Operations on sets that stem from patterns may throw `UnsupportedDataError`, if over budget.
 */
export class ValueSet {
  static readonly ALL = new ValueSet(DATA_DOMAIN, NONE, NONE);
  static readonly EMPTY = new ValueSet(NOWHERE, NONE, NONE);

  private opposite: ValueSet | undefined;

  private constructor(
    /** None of its parts is empty. */
    private readonly region: Region,
    /** Outside the region. */
    private readonly added: Listed,
    /** Inside the region. */
    private readonly removed: Listed,
  ) {}

  static of(values: Iterable<DataValue>): ValueSet {
    return new ValueSet(NOWHERE, new Map(Array.from(values, (value) => [value.key, value])), NONE);
  }

  static ofRegion(region: Region): ValueSet {
    const inhabited = [...region].filter(([space, part]) => space.count(part, 1) > 0);
    return new ValueSet(new Map(inhabited), NONE, NONE);
  }

  intersect(other: ValueSet): ValueSet {
    if (other === this || other === ValueSet.ALL) return this;
    if (this === ValueSet.ALL) return other;
    const [smaller, larger] = this.listLength <= other.listLength ? [this, other] : [other, this];
    if (smaller.region.size > 0) return this.combine(other, AND);
    const common = [...smaller.added.values()].filter((value) => larger.has(value));
    return common.length === smaller.added.size ? smaller : ValueSet.of(common);
  }

  union(other: ValueSet): ValueSet {
    if (other === this || other === ValueSet.EMPTY) return this;
    return this === ValueSet.EMPTY ? other : this.combine(other, OR);
  }

  complement(): ValueSet {
    if (!this.opposite) {
      const region = combineRegions(DATA_DOMAIN, this.region, AND_NOT);
      this.opposite = new ValueSet(region, this.removed, this.added);
      this.opposite.opposite = this;
    }
    return this.opposite;
  }

  isEmpty(): boolean {
    if (this.removed.size > 0) return this.size(1) === 0;
    return this.region.size === 0 && this.added.size === 0;
  }

  has(value: DataValue): boolean {
    if (this.added.has(value.key)) return true;
    return !this.removed.has(value.key) && regionHas(this.region, value);
  }

  /** The number of members, or the limit if that is smaller. */
  size(limit: number): number {
    let total = this.added.size - this.removed.size;
    for (const [space, part] of this.region) {
      if (total >= limit) break;
      total += space.count(part, limit - total);
    }
    return Math.min(total, limit);
  }

  /** `size(limit)` distinct members, plain ones first. */
  sample(limit: number): DataValue[] {
    const found = new Map<string, DataValue>();
    const candidates = this.candidates();
    while (found.size < limit) {
      const { done, value } = candidates.next();
      if (done) break;
      if (!this.removed.has(value.key)) found.set(value.key, value);
    }
    return [...found.values()];
  }

  private *candidates(): Generator<DataValue, undefined> {
    yield* this.added.values();
    for (const space of DATA_DOMAIN.keys()) {
      if (!this.region.has(space)) continue;
      for (const point of space.points(this.region.get(space))) yield dataValue(space, point);
    }
  }

  /** The number of members of a mere enumeration; infinite for any other set. */
  private get listLength(): number {
    return this.region.size === 0 ? this.added.size : Infinity;
  }

  private combine(other: ValueSet, connective: Connective): ValueSet {
    const region = combineRegions(this.region, other.region, connective);
    const added = new Map<string, DataValue>();
    const removed = new Map<string, DataValue>();
    for (const listed of [this.added, this.removed, other.added, other.removed]) {
      for (const value of listed.values()) {
        const belongs = connective(this.has(value), other.has(value));
        if (belongs !== regionHas(region, value)) (belongs ? added : removed).set(value.key, value);
      }
    }
    return new ValueSet(region, added, removed);
  }
}

export function regionHas(region: Region, { space, point }: DataValue): boolean {
  return region.has(space) && space.has(region.get(space), point);
}

function combineRegions(first: Region, second: Region, connective: Connective): Region {
  const region = new Map<Space, unknown>();
  for (const [space, part] of first) {
    const combined = combineParts(space, part, second.get(space), connective);
    if (combined !== undefined) region.set(space, combined);
  }
  if (connective(false, true)) {
    for (const [space, part] of second) if (!first.has(space)) region.set(space, part);
  }
  return region;
}

/** Undefined stands for the empty part. */
function combineParts(space: Space, first: unknown, second: unknown, connective: Connective) {
  if (second === undefined) return connective(true, false) ? first : undefined;
  if (first === second) return connective(true, true) ? first : undefined;
  if (connective === AND && first === space.all) return second;
  if (connective === AND && second === space.all) return first;
  const part = space.combine(first, second, connective);
  return space.count(part, 1) > 0 ? part : undefined;
}
