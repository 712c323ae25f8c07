/**
 * xsd:dateTime and its relatives. Each has two spaces: values without a time zone, placed by their
 * clock reading in seconds, and values with one, placed by their instant.
 */
import { literalValue } from '../terms';
import { XSD } from '../vocabulary';
import { EPOCH_YEAR, firstDayOf, monthOf, SECONDS_PER_DAY } from './gregorian';
import {
  before,
  denseLine,
  discreteLine,
  halfLine,
  lineSpace,
  ORDER_FACETS,
  type Grid,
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
  rational,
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
} from './space';

interface Zoned {
  readonly reading: Rational;
  /** Seconds ahead of UTC. */
  readonly offset: bigint;
}

const MAX_OFFSET = 14n * 3600n;

/** The fields of a layout, by their letters. */
const FIELDS: Record<string, string> = {
  Y: '(?<year>-?(?:[1-9]\\d{3,}|0\\d{3}))',
  M: '(?<month>0[1-9]|1[0-2])',
  D: '(?<day>0[1-9]|[12]\\d|3[01])',
  t: '(?<time>(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?|24:00:00(?:\\.0+)?)',
};
const ZONE = '(?<zone>Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))?';

const dayAt = (reading: Rational) => floorDivide(floor(reading), SECONDS_PER_DAY);
const startOf = (day: bigint) => rational(day * SECONDS_PER_DAY);
const instantOf = ({ reading, offset }: Zoned) => plus(reading, -offset);
const padded = (value: bigint, width = 2) => String(value).padStart(width, '0');
const secondsOf = (hours: string, minutes: string) => BigInt(hours) * 3600n + BigInt(minutes) * 60n;
const clockText = (seconds: bigint) =>
  `${padded(seconds / 3600n)}:${padded((seconds / 60n) % 60n)}`;

/** Absent fields are those of the epoch, which begins a long month of a leap year. */
function readingOf(fields: Partial<Record<string, string>>): Rational | undefined {
  const month = (BigInt(fields.year ?? EPOCH_YEAR) - EPOCH_YEAR) * 12n + BigInt(fields.month ?? 1);
  const day = firstDayOf(month - 1n) + BigInt(fields.day ?? 1) - 1n;
  if (day >= firstDayOf(month)) return undefined;
  if (!fields.time) return startOf(day);
  const [hours, minutes, seconds] = fields.time.split(':');
  const wraps = hours === '24' && !fields.day;
  const wholeMinutes = wraps ? 0n : day * SECONDS_PER_DAY + secondsOf(hours, minutes);
  return plus(parseDecimal(seconds)!, wholeMinutes);
}

function offsetOf(zone: string): bigint {
  if (zone === 'Z') return 0n;
  return secondsOf(zone.slice(1, 3), zone.slice(4)) * (zone.startsWith('-') ? -1n : 1n);
}

function readingText(layout: string, reading: Rational): string {
  const day = dayAt(reading);
  const month = monthOf(day);
  const years = floorDivide(month, 12n);
  const year = years + EPOCH_YEAR;
  const second = floor(reading) - day * SECONDS_PER_DAY;
  const fraction = decimalText(plus(reading, -floor(reading))).slice(1);
  const fields: Record<string, string> = {
    Y: (year < 0n ? '-' : '') + padded(absolute(year), 4),
    M: padded(month - years * 12n + 1n),
    D: padded(day - firstDayOf(month) + 1n),
    t: `${clockText(second)}:${padded(second % 60n)}${fraction}`,
  };
  return layout.replace(/[YMDt]/g, (letter) => fields[letter]);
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

function momentType(name: string, layout: string, readings: Line<Rational>) {
  const iri = XSD + name;
  const syntax = new RegExp(`^${layout.replace(/[YMDt]/g, (letter) => FIELDS[letter])}${ZONE}$`);
  const local = lineSpace(readings, (reading) => literalValue(readingText(layout, reading), iri));
  const zoned = lineSpace(zonedLine(readings), ({ reading, offset }) =>
    literalValue(readingText(layout, reading) + zoneText(offset), iri),
  );
  const type: BuiltInDatatype = {
    iri,
    region: wholeOf(local, zoned),
    parse(text) {
      const fields = syntax.exec(collapse(text))?.groups;
      const reading = fields && readingOf(fields);
      if (!reading) return undefined;
      if (!fields.zone) return dataValue(local, reading);
      return dataValue(zoned, { reading, offset: offsetOf(fields.zone) });
    },
    restrict(facet, argument) {
      const order = ORDER_FACETS.get(facet);
      const zonedBound = pointIn(zoned, argument);
      if (order && zonedBound) return passing(order, instantOf(zonedBound), zoned, local);
      const localBound = pointIn(local, argument);
      return order && localBound && passing(order, localBound, local, zoned);
    },
  };
  return { type, zoned };
}

const DAYS: Grid = { positionOf: startOf, indexAt: dayAt };

function everyMonths(period: bigint): Grid {
  return {
    positionOf: (index) => startOf(firstDayOf(index * period)),
    indexAt: (reading) => floorDivide(monthOf(dayAt(reading)), period),
  };
}

function firstDays(count: bigint): Interval {
  return { from: before(startOf(0n)), to: before(startOf(count)) };
}

const SECONDS = { admits: isDecimal, denominator: 1n, base: 10n };
const dateTime = momentType('dateTime', 'Y-M-DTt', denseLine(SECONDS));

export const MOMENT_TYPES: readonly BuiltInDatatype[] = [
  dateTime.type,
  { ...dateTime.type, iri: `${XSD}dateTimeStamp`, region: wholeOf(dateTime.zoned) },
  momentType('date', 'Y-M-D', discreteLine(DAYS)).type,
  momentType('time', 't', denseLine(SECONDS, firstDays(1n))).type,
  momentType('gYear', 'Y', discreteLine(everyMonths(12n))).type,
  momentType('gYearMonth', 'Y-M', discreteLine(everyMonths(1n))).type,
  momentType('gMonth', '--M', discreteLine(everyMonths(1n), firstDays(366n))).type,
  momentType('gMonthDay', '--M-D', discreteLine(DAYS, firstDays(366n))).type,
  momentType('gDay', '---D', discreteLine(DAYS, firstDays(31n))).type,
];
