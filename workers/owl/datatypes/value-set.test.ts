import { expect, test } from 'vitest';
import { Random } from '../../testing/random';
import { RandomData } from '../../testing/random-data';
import { Terms } from '../terms';
import { shortName, XSD } from '../vocabulary';
import { literalOf, valueOf, valueSetOf } from './datatype-map';
import { ValueSet } from './value-set';

// A second, naive reading of literals and ranges in plain JavaScript, one value at a time.

function naiveValue({ text, datatype, language }) {
  const type = shortName(datatype);
  if (/^(int|integer|decimal|rational)$/.test(type)) {
    const [numerator, denominator = 1] = text.split('/').map(Number);
    return { sort: 'real', at: numerator / denominator, rational: true, fraction: denominator > 1 };
  }
  if (type === 'irrational-just-above') return { sort: 'real', at: Number(text) + 1e-12 };
  if (type === 'float')
    return { sort: type, at: Math.fround(Number(text.replace('INF', 'Infinity'))) };
  if (type === 'dateTime') {
    const zone = /(Z|[+-]\d\d:\d\d)$/.exec(text)?.[0];
    return { sort: type, at: Date.parse(zone ? text : `${text}Z`), zone };
  }
  if (type === 'boolean') return { sort: type, text: String(text === 'true' || text === '1') };
  if (type === 'hexBinary')
    return { sort: type, text: text.toUpperCase(), length: text.length / 2 };
  const length = type === 'base64Binary' ? atob(text).length : Array.from(text).length;
  return { sort: type, text, language, length };
}

const isInteger = (value) => value.rational && Number.isInteger(value.at);
const NAIVE_TYPES = {
  Literal: () => true,
  rational: (value) => value.rational,
  decimal: (value) => value.rational && !value.fraction,
  integer: isInteger,
  nonNegativeInteger: (value) => isInteger(value) && value.at >= 0,
  positiveInteger: (value) => isInteger(value) && value.at > 0,
  nonPositiveInteger: (value) => isInteger(value) && value.at <= 0,
  byte: (value) => isInteger(value) && value.at >= -128 && value.at < 128,
  dateTimeStamp: (value) => value.zone,
  PlainLiteral: (value) => value.sort === 'string' || value.sort === 'langString',
  token: (value) => value.sort === 'string' && !/^ | $| {2}|[\t\r\n]/.test(value.text),
  NCName: (value) => value.sort === 'string' && /^[A-Za-z_][\w.-]*$/.test(value.text),
};

function passes(facet, bound, value) {
  if (facet === 'pattern') return new RegExp(`^(?:${bound.text})$`, 'u').test(value.text);
  if (facet === 'langRange') {
    return value.language && (bound.text === '*' || value.language.split('-')[0] === bound.text);
  }
  if (facet === 'length') return value.length === bound.at;
  const measure = facet.endsWith('Length') ? value.length : value.at;
  const [low, high] = facet.startsWith('min') ? [bound.at, measure] : [measure, bound.at];
  if (!value.zone !== !bound.zone) return high - low > 14 * 3_600_000;
  return facet.endsWith('Exclusive') ? low < high : low <= high;
}

function naiveHas(range, value) {
  switch (range.kind) {
    case 'Datatype':
      return Boolean(
        NAIVE_TYPES[shortName(range.iri)]?.(value) ?? value.sort === shortName(range.iri),
      );
    case 'DataOneOf':
      return range.args
        .map(naiveValue)
        .some((member) =>
          ['sort', 'at', 'zone', 'text', 'language'].every((key) =>
            Object.is(member[key], value[key]),
          ),
        );
    case 'DataComplementOf':
      return !naiveHas(range.args[0], value);
    case 'DataUnionOf':
      return range.args.some((operand) => naiveHas(operand, value));
    case 'DataIntersectionOf':
      return range.args.every((operand) => naiveHas(operand, value));
    default: {
      const [datatype, ...facets] = range.args;
      const passesFacet = ({ args }) => passes(shortName(args[0].iri), naiveValue(args[1]), value);
      return naiveHas(datatype, value) && facets.every(passesFacet);
    }
  }
}

test('random ranges agree with a pointwise reading on membership, size and samples', () => {
  const sizes = new Set();
  for (let seed = 0; seed < 1500; seed++) {
    const terms = new Terms();
    const data = new RandomData(terms, new Random(seed));
    const range = terms.make('DataIntersectionOf', [data.range(3), data.range(3)]);
    const set = valueSetOf(range, () => undefined);
    const sample = set.sample(8);
    const keys = new Set(sample.map((value) => value.key));
    expect([sample.length, keys.size, set.isEmpty()]).toEqual([
      set.size(8),
      set.size(8),
      !keys.size,
    ]);
    sizes.add(keys.size);

    const nearby = [...range.args, range].flatMap((part) =>
      valueSetOf(part, () => undefined).sample(8),
    );
    const probes = [...nearby.map(literalOf), ...Array.from({ length: 10 }, () => data.literal())];
    const wrong = probes.filter((literal) => {
      const [value, belongs] = [valueOf(literal), naiveHas(range, naiveValue(literal))];
      if (set.has(value) !== belongs || set.complement().has(value) === belongs) return true;
      return keys.has(value.key) ? !belongs : belongs && keys.size < 8;
    });
    expect(wrong, `seed ${seed}`).toEqual([]);
  }
  expect([...sizes]).toEqual(expect.arrayContaining([0, 1, 2, 3, 8]));
}, 60_000);

test('a set and its complement divide everything between them', () => {
  for (let seed = 0; seed < 300; seed++) {
    const data = new RandomData(new Terms(), new Random(seed));
    const set = valueSetOf(data.range(3), () => undefined);
    expect(set.intersect(set.complement()).isEmpty()).toBe(true);
    expect(set.union(set.complement()).complement().isEmpty()).toBe(true);
  }
  expect(ValueSet.ALL.complement().size(1)).toBe(0);
  expect(ValueSet.EMPTY.complement().size(1000)).toBe(1000);
});

test('large enumerations combine with datatypes', () => {
  const terms = new Terms();
  const literals = Array.from({ length: 20_000 }, (_, index) => terms.literal(`v${index}`));
  const listed = valueSetOf(terms.make('DataOneOf', literals), () => undefined);
  const strings = valueSetOf(terms.name('Datatype', `${XSD}string`), () => undefined);
  expect(listed.intersect(strings).size(Infinity)).toBe(20_000);
  expect(strings.intersect(listed.complement()).has(valueOf(literals[5]))).toBe(false);
  expect(strings.complement().intersect(listed).isEmpty()).toBe(true);
});
