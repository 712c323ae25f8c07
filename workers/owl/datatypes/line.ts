/** Ordered spaces. Each point has a position on the rational line, and parts are intervals. */
import type { LiteralValue } from '../model';
import { XSD } from '../vocabulary';
import { compare, floorDivide, rational, type Rational } from './rational';
import type { Space } from './space';
import { constant, stepsOf, valueAt, zip, type Steps } from './steps';

/** The gap just before or just after a position. */
export interface Cut {
  readonly at: Rational;
  readonly after: boolean;
}

export interface Interval {
  readonly from: Cut | undefined;
  readonly to: Cut | undefined;
}

export type Intervals = Steps<Cut, boolean>;

export const before = (at: Rational): Cut => ({ at, after: false });
export const after = (at: Rational): Cut => ({ at, after: true });

function compareCuts(first: Cut, second: Cut): number {
  return compare(first.at, second.at) || Number(first.after) - Number(second.after);
}

/** The lower end must lie below the upper one. */
export function between(from: Cut | undefined, to: Cut | undefined): Intervals {
  const cuts = [from, to].filter((cut) => cut !== undefined);
  return { cuts, values: [...(from ? [false] : []), true, ...(to ? [false] : [])] };
}

export interface OrderFacet {
  readonly lower: boolean;
  readonly inclusive: boolean;
}

export const ORDER_FACETS: ReadonlyMap<string, OrderFacet> = new Map([
  [`${XSD}minInclusive`, { lower: true, inclusive: true }],
  [`${XSD}minExclusive`, { lower: true, inclusive: false }],
  [`${XSD}maxInclusive`, { lower: false, inclusive: true }],
  [`${XSD}maxExclusive`, { lower: false, inclusive: false }],
]);

/** What passes the facet, if the positions from `first` to `last` are equal to its bound. */
export function halfLine(facet: OrderFacet, first: Rational, last = first): Intervals {
  const cut = facet.lower === facet.inclusive ? before(first) : after(last);
  return facet.lower ? between(cut, undefined) : between(undefined, cut);
}

/** Says which points an interval holds. */
export interface Line<Point> {
  /** The last cut below the point. */
  cutOf(point: Point): Cut;
  count(interval: Interval, limit: number): number;
  points(interval: Interval): Iterable<Point>;
}

export function lineSpace<Point>(
  line: Line<Point>,
  literalOf: (point: Point) => LiteralValue,
): Space<Intervals, Point> {
  const intervalsOf = (part: Intervals) => stepsOf(part).filter((step) => step.value);
  return {
    all: constant(true),
    combine: (first, second, connective) => zip(first, second, compareCuts, connective),
    has: (part, point) => valueAt(part, line.cutOf(point), compareCuts),
    count: (part, limit) => intervalsOf(part).reduce((sum, at) => sum + line.count(at, limit), 0),
    *points(part) {
      for (const interval of intervalsOf(part).reverse()) yield* line.points(interval);
    },
    literalOf,
  };
}

/** The common part of two intervals. Its ends may cross, and then it is empty. */
export function overlap(first: Interval, second: Interval): Interval {
  const tighter = (one: Cut | undefined, other: Cut | undefined, sign: number) =>
    !one || (other && compareCuts(other, one) * sign > 0) ? other : one;
  return { from: tighter(first.from, second.from, 1), to: tighter(first.to, second.to, -1) };
}

/** The least integer whose quotient by the scale lies above the cut. */
function firstAbove({ at, after: strictly }: Cut, scale: bigint): bigint {
  return floorDivide(at.numerator * scale - (strictly ? 0n : 1n), at.denominator) + 1n;
}

/** The multiples of 1/scale: upwards from the one nearest to zero, then downwards. */
function* multiplesIn({ from, to }: Interval, scale: bigint): Generator<Rational> {
  const first = from ? firstAbove(from, scale) : -Infinity;
  const last = to ? firstAbove(to, scale) - 1n : Infinity;
  if (first > last) return;
  let start = 0n;
  if (first > 0) start = BigInt(first);
  if (last < 0) start = BigInt(last);
  for (let index = start; index <= last; index++) yield rational(index, scale);
  for (let index = start - 1n; index >= first; index--) yield rational(index, scale);
}

/** The integers within the extent. */
export function discreteLine(
  extent: Interval = { from: undefined, to: undefined },
): Line<Rational> {
  return {
    cutOf: before,
    count(interval) {
      const { from, to } = overlap(interval, extent);
      return from && to ? Math.max(0, Number(firstAbove(to, 1n) - firstAbove(from, 1n))) : Infinity;
    },
    points: (interval) => multiplesIn(overlap(interval, extent), 1n),
  };
}

export interface Density {
  admits(position: Rational): boolean;
  /** Examples are fractions over `denominator`, then over its multiples by powers of `base`. */
  readonly denominator: bigint;
  readonly base: bigint;
}

/** A line with infinitely many points between any two positions. */
export function denseLine(density: Density): Line<Rational> {
  function count({ from, to }: Interval): number {
    if (!from || !to || compare(from.at, to.at) < 0) return Infinity;
    return compareCuts(from, to) < 0 && density.admits(from.at) ? 1 : 0;
  }
  return {
    cutOf: before,
    count,
    *points(interval) {
      const size = count(interval);
      if (size === 1) yield interval.from!.at;
      if (size === Infinity) yield* fractionsIn(interval, density);
    },
  };
}

function* fractionsIn(interval: Interval, density: Density): Generator<Rational> {
  for (let scale = density.denominator; ; scale *= density.base) {
    for (const position of multiplesIn(interval, scale))
      if (density.admits(position)) yield position;
  }
}
