/**
 * xsd:dateTime, as two spaces: values without a time zone, placed by their clock reading in seconds,
 * and values with one, placed by their instant.
 */
import { literalValue } from '../terms';
import { XSD } from '../vocabulary';
import { EPOCH_YEAR, firstDayOf, monthOf, SECONDS_PER_DAY } from './gregorian';
import {
  before,
  denseLine,
  halfLine,
  lineSpace,
  ORDER_FACETS,
  type Interval,
  type Line,
  type OrderFacet,
} from './line';
import {
  absolute,
  decimalText,
  floor,
  floorDivide,
  isDecimal,
  parseDecimal,
  plus,
  type Rational,
} from './rational';
import {
  collapse,
  dataValue,
  pointIn,
  wholeOf,
  type BuiltInDatatype,
  type Region,
  type Space,
  type DataValue,
} from './space';

interface Zoned {
  readonly reading: Rational;
  /** Seconds ahead of UTC. */
  readonly offset: bigint;
}

const MAX_OFFSET = 14n * 3600n;

const DATE_TIME = `${XSD}dateTime`;

const DATE = /(-?(?:[1-9]\d{3,}|0\d{3}))-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])/;
const TIME = /((?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00(?:\.0+)?)/;
const ZONE = /(Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))/;
const SYNTAX = new RegExp(`^${DATE.source}T${TIME.source}${ZONE.source}?$`);

const instantOf = ({ reading, offset }: Zoned) => plus(reading, -offset);
const padded = (value: bigint, width = 2) => String(value).padStart(width, '0');
const secondsOf = (hours: string, minutes: string) => BigInt(hours) * 3600n + BigInt(minutes) * 60n;
const clockText = (seconds: bigint) =>
  `${padded(seconds / 3600n)}:${padded((seconds / 60n) % 60n)}`;

function readingOf(year: string, month: string, day: string, time: string): Rational | undefined {
  const monthIndex = (BigInt(year) - EPOCH_YEAR) * 12n + BigInt(month) - 1n;
  const dayIndex = firstDayOf(monthIndex) + BigInt(day) - 1n;
  if (dayIndex >= firstDayOf(monthIndex + 1n)) return undefined;
  const [hours, minutes, seconds] = time.split(':');
  return plus(parseDecimal(seconds)!, dayIndex * SECONDS_PER_DAY + secondsOf(hours, minutes));
}

function offsetOf(zone: string): bigint {
  if (zone === 'Z') return 0n;
  return secondsOf(zone.slice(1, 3), zone.slice(4)) * (zone.startsWith('-') ? -1n : 1n);
}

function readingText(reading: Rational): string {
  const day = floorDivide(floor(reading), SECONDS_PER_DAY);
  const month = monthOf(day);
  const years = floorDivide(month, 12n);
  const year = years + EPOCH_YEAR;
  const second = floor(reading) - day * SECONDS_PER_DAY;
  const fraction = decimalText(plus(reading, -floor(reading))).slice(1);
  const date = [
    (year < 0n ? '-' : '') + padded(absolute(year), 4),
    padded(month - years * 12n + 1n),
    padded(day - firstDayOf(month) + 1n),
  ];
  return `${date.join('-')}T${clockText(second)}:${padded(second % 60n)}${fraction}`;
}

function zoneText(offset: bigint): string {
  if (offset === 0n) return 'Z';
  return (offset < 0n ? '-' : '+') + clockText(absolute(offset));
}

/** For each time zone, the readings of its clocks during an interval of instants. */
function* readingsByZone({ from, to }: Interval): Generator<[bigint, Interval]> {
  for (let distance = 0n; distance <= MAX_OFFSET; distance += 60n) {
    for (const offset of new Set([distance, -distance])) {
      const [start, end] = [from, to].map((cut) => cut && { ...cut, at: plus(cut.at, offset) });
      yield [offset, { from: start, to: end }];
    }
  }
}

function zonedLine(readings: Line<Rational>): Line<Zoned> {
  return {
    cutOf: (point) => before(instantOf(point)),
    count(interval, limit) {
      let total = 0;
      for (const [, local] of readingsByZone(interval)) {
        total += readings.count(local, limit);
        if (total >= limit) break;
      }
      return total;
    },
    *points(interval) {
      for (const [offset, local] of readingsByZone(interval)) {
        for (const reading of readings.points(local)) yield { reading, offset };
      }
    },
  };
}

/** Values with and without a time zone are comparable only if more than 14 hours apart. */
function passing(order: OrderFacet, bound: Rational, sameSort: Space, otherSort: Space): Region {
  const beyondDoubt = plus(bound, order.lower ? MAX_OFFSET : -MAX_OFFSET);
  return new Map([
    [sameSort, halfLine(order, bound)],
    [otherSort, halfLine({ ...order, inclusive: false }, beyondDoubt)],
  ]);
}

const readings = denseLine({ admits: isDecimal, denominator: 1n, base: 10n });
const local = lineSpace(readings, (reading) => literalValue(readingText(reading), DATE_TIME));
const zoned = lineSpace(zonedLine(readings), ({ reading, offset }) =>
  literalValue(readingText(reading) + zoneText(offset), DATE_TIME),
);

function parse(text: string): DataValue | undefined {
  const match = SYNTAX.exec(collapse(text));
  if (!match) return undefined;
  const [, year, month, day, time, zone] = match;
  const reading = readingOf(year, month, day, time);
  if (!reading) return undefined;
  return zone ? dataValue(zoned, { reading, offset: offsetOf(zone) }) : dataValue(local, reading);
}

function restrict(facet: string, argument: DataValue): Region | undefined {
  const order = ORDER_FACETS.get(facet);
  const zonedBound = pointIn(zoned, argument);
  if (order && zonedBound) return passing(order, instantOf(zonedBound), zoned, local);
  const localBound = pointIn(local, argument);
  return order && localBound && passing(order, localBound, local, zoned);
}

export const DATE_TIME_TYPES: readonly BuiltInDatatype[] = [
  { iri: DATE_TIME, region: wholeOf(local, zoned), parse, restrict },
  { iri: `${XSD}dateTimeStamp`, region: wholeOf(zoned), parse, restrict },
];
