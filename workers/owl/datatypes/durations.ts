/** A duration is a number of months and a number of seconds. Zero lies in the space of months. */
import { literalValue } from '../terms';
import { XSD } from '../vocabulary';
import { SECONDS_PER_DAY } from './gregorian';
import {
  after,
  before,
  between,
  denseLine,
  discreteLine,
  halfLine,
  INTEGERS,
  lineSpace,
  ORDER_FACETS,
} from './line';
import {
  absolute,
  decimalText,
  floor,
  isDecimal,
  parseDecimal,
  plus,
  rational,
  type Rational,
} from './rational';
import {
  collapse,
  dataValue,
  opaqueSpace,
  pointIn,
  wholeOf,
  type BuiltInDatatype,
  type DataValue,
  type Space,
} from './space';

const ZERO = rational(0n);
const SYNTAX =
  /^(-?)P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;

function durationText(monthCount: bigint, secondCount: Rational): string {
  const sign = monthCount < 0n || secondCount.numerator < 0n ? '-' : '';
  const field = (amount: bigint | string, unit: string) =>
    String(amount) === '0' ? '' : `${amount}${unit}`;
  const length = { ...secondCount, numerator: absolute(secondCount.numerator) };
  const minutes = floor(length) / 60n;
  const date =
    field(absolute(monthCount) / 12n, 'Y') +
    field(absolute(monthCount) % 12n, 'M') +
    field(minutes / 1440n, 'D');
  const time =
    field((minutes / 60n) % 24n, 'H') +
    field(minutes % 60n, 'M') +
    field(decimalText(plus(length, -minutes * 60n)), 'S');
  return time ? `${sign}P${date}T${time}` : `${sign}P${date || '0D'}`;
}

const months = lineSpace(discreteLine(INTEGERS), (count) =>
  literalValue(durationText(count.numerator, ZERO), `${XSD}duration`),
);

const seconds = lineSpace(
  denseLine({
    admits: (count) => count.numerator !== 0n && isDecimal(count),
    denominator: 1n,
    base: 10n,
  }),
  (count) => literalValue(durationText(0n, count), `${XSD}duration`),
);

const mixed = opaqueSpace(`${XSD}duration`, (index) => durationText(1n, rational(BigInt(index))));

function parseDuration(text: string): DataValue | undefined {
  const match = SYNTAX.exec(collapse(text));
  if (!match) return undefined;
  const sign = match[1] ? -1n : 1n;
  const amount = (group: number) => sign * BigInt(match[group] ?? 0);
  const monthCount = amount(2) * 12n + amount(3);
  const secondCount = plus(
    parseDecimal(match[1] + (match[7] ?? '0'))!,
    amount(4) * SECONDS_PER_DAY + amount(5) * 3600n + amount(6) * 60n,
  );
  if (secondCount.numerator === 0n) return dataValue(months, rational(monthCount));
  if (monthCount === 0n) return dataValue(seconds, secondCount);
  return dataValue(mixed, durationText(monthCount, secondCount));
}

export const DURATION_TYPES: readonly BuiltInDatatype[] = [
  { iri: `${XSD}duration`, region: wholeOf(months, seconds, mixed), parse: parseDuration },
  {
    iri: `${XSD}yearMonthDuration`,
    region: wholeOf(months),
    parse: (text) => (/[DT]/.test(text) ? undefined : parseDuration(text)),
    restrict(facet, argument) {
      const order = ORDER_FACETS.get(facet);
      const bound = pointIn(months, argument);
      return order && bound && new Map([[months, halfLine(order, bound)]]);
    },
  },
  {
    iri: `${XSD}dayTimeDuration`,
    region: new Map<Space, unknown>([
      [seconds, seconds.all],
      [months, between(before(ZERO), after(ZERO))],
    ]),
    parse: (text) => (/^[^T]*[YM]/.test(text) ? undefined : parseDuration(text)),
    restrict(facet, argument) {
      const order = ORDER_FACETS.get(facet);
      const isZero = pointIn(months, argument)?.numerator === 0n;
      const bound = isZero ? ZERO : pointIn(seconds, argument);
      if (!order || !bound) return undefined;
      return new Map([seconds, months].map((space) => [space, halfLine(order, bound)]));
    },
  },
];
