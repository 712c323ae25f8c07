/**
 * xsd:float and xsd:double. A value's position is its rank: +0 has rank 0, -0 has rank -1, and
 * neighbouring values have neighbouring ranks. NaN comes after positive infinity.
 */
import { literalValue } from '../terms';
import { XSD } from '../vocabulary';
import {
  after,
  before,
  discreteLine,
  halfLine,
  lineSpace,
  ORDER_FACETS,
  overlap,
  type Interval,
  type Line,
} from './line';
import { compare, parseDecimal, rational, type Rational } from './rational';
import { AND, collapse, dataValue, pointIn, wholeOf, type BuiltInDatatype } from './space';

interface Format {
  readonly iri: string;
  /** Between numbers without a sign and their bit patterns. */
  bitsOf(magnitude: number): bigint;
  fromBits(bits: bigint): number;
  /** The nearest value to a numeral without a sign; a tie goes to the even one. */
  round(numeral: string): number;
}

const scratch = new DataView(new ArrayBuffer(8));

const DOUBLE: Format = {
  iri: `${XSD}double`,
  bitsOf(magnitude) {
    scratch.setFloat64(0, magnitude);
    return scratch.getBigUint64(0);
  },
  fromBits(bits) {
    scratch.setBigUint64(0, bits);
    return scratch.getFloat64(0);
  },
  round: Number,
};

const FLOAT: Format = {
  iri: `${XSD}float`,
  bitsOf(magnitude) {
    scratch.setFloat32(0, magnitude);
    return BigInt(scratch.getUint32(0));
  },
  fromBits(bits) {
    scratch.setUint32(0, Number(bits));
    return scratch.getFloat32(0);
  },
  round: roundToFloat,
};

/** Rounding by way of a double errs only if that lands halfway between two floats. */
function roundToFloat(numeral: string): number {
  const double = Number(numeral);
  const float = Math.fround(double);
  if (float === double) return float;
  const lowBits = FLOAT.bitsOf(float) - (float > double ? 1n : 0n);
  const [low, high] = [FLOAT.fromBits(lowBits), FLOAT.fromBits(lowBits + 1n)];
  if ((low + Math.min(high, 2 ** 128)) / 2 !== double) return float;
  const [mantissa, exponent = '0'] = numeral.split(/e/i);
  const halfway = rational(BigInt(double * 2 ** 150), 2n ** 150n);
  const side = compare(parseDecimal(mantissa, Number(exponent))!, halfway);
  if (side === 0) return float;
  return side < 0 ? low : high;
}

function rankOf(format: Format, value: number): Rational {
  if (Number.isNaN(value)) return rational(format.bitsOf(Infinity) + 1n);
  const bits = format.bitsOf(Math.abs(value));
  return rational(value < 0 || Object.is(value, -0) ? -1n - bits : bits);
}

function valueAtRank(format: Format, { numerator: rank }: Rational): number {
  return rank < 0n ? -format.fromBits(-1n - rank) : format.fromBits(rank);
}

function parseNumber(format: Format, text: string): number | undefined {
  if (text === 'NaN') return NaN;
  const match = /^([+-]?)(INF|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)$/.exec(text);
  if (!match) return undefined;
  const magnitude = match[2] === 'INF' ? Infinity : format.round(match[2]);
  return match[1] === '-' ? -magnitude : magnitude;
}

function numberText(format: Format, value: number): string {
  if (Number.isNaN(value)) return 'NaN';
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  const magnitude = Math.abs(value);
  if (magnitude === Infinity) return `${sign}INF`;
  if (format === DOUBLE) return sign + String(magnitude);
  for (let digits = 1; ; digits++) {
    const numeral = String(Number(magnitude.toPrecision(digits)));
    if (format.round(numeral) === magnitude) return sign + numeral;
  }
}

/** Some whole numbers near zero and near the ends of the interval. */
function* wholeNumbersNear(format: Format, { from, to }: Interval): Generator<number> {
  const ends = [from, to].map((cut) => (cut ? valueAtRank(format, cut.at) : 0));
  for (const centre of [0, ...ends].filter(Number.isFinite)) {
    for (const direction of [1, -1]) {
      for (let step = 0; step < 10; step++) yield Math.trunc(centre) + direction * step;
    }
  }
}

function rankLine(format: Format): Line<Rational> {
  const extent = { from: before(rankOf(format, -Infinity)), to: after(rankOf(format, NaN)) };
  const line = discreteLine(extent);
  return {
    ...line,
    *points(interval) {
      for (const value of wholeNumbersNear(format, interval)) {
        const rank = rankOf(format, value);
        yield* line.points(overlap(interval, { from: before(rank), to: after(rank) }));
      }
      yield* line.points(interval);
    },
  };
}

function floatingType(format: Format): BuiltInDatatype {
  const space = lineSpace(rankLine(format), (rank) =>
    literalValue(numberText(format, valueAtRank(format, rank)), format.iri),
  );
  const ordered = halfLine({ lower: false, inclusive: true }, rankOf(format, Infinity));
  return {
    iri: format.iri,
    region: wholeOf(space),
    parse(text) {
      const value = parseNumber(format, collapse(text));
      return value === undefined ? undefined : dataValue(space, rankOf(format, value));
    },
    restrict(facet, argument) {
      const order = ORDER_FACETS.get(facet);
      const rank = pointIn(space, argument);
      if (!order || !rank) return undefined;
      const bound = valueAtRank(format, rank);
      if (Number.isNaN(bound)) return wholeOf();
      const passing =
        bound === 0
          ? halfLine(order, rankOf(format, -0), rankOf(format, 0))
          : halfLine(order, rank);
      return new Map([[space, space.combine(passing, ordered, AND)]]);
    },
  };
}

export const FLOATING_TYPES: readonly BuiltInDatatype[] = [DOUBLE, FLOAT].map(floatingType);
