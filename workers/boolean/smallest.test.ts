import { describe, expect, it } from 'vitest';
import { collect, finish } from '../runtime/task';
import { bruteForce, family } from '../testing/brute-force';
import { Random } from '../testing/random';
import { seeds } from '../testing/seeds';
import { SmallestFirst } from './smallest';
import { smallestHittingSet } from './smallest-hitting-set';

const upTo = (count) => Array.from({ length: count }, (_, at) => at);
const sizesOf = (sets) => sets.map(({ length }) => length);

function randomFamily(random, elements, least) {
  return upTo(random.between(0, 12)).map(() => random.several(elements, random.between(least, 5)));
}

/** The goal needs one alternative of each link. Counts how often it is asked. */
function chainOracle(links) {
  const oracle = {
    groupCount: Math.max(...links.flat(2)) + 1,
    calls: 0,
    *coreOf(groups) {
      oracle.calls++;
      yield;
      const given = new Set(groups);
      const used = links.map((link) => link.find((way) => way.every((each) => given.has(each))));
      return used.includes(undefined) ? undefined : used.flat();
    },
  };
  return oracle;
}

function firstOf(oracle, count) {
  const found = [];
  for (const set of new SmallestFirst(oracle).justifications()) {
    if (set && found.push(set) === count) break;
  }
  return found;
}

describe('smallestHittingSet', () => {
  it('hits every set, and is as small as trying every subset finds', () => {
    for (const seed of seeds(300)) {
      const sets = randomFamily(new Random(seed), upTo(9), 1);
      const hits = (chosen) => sets.every((set) => set.some((each) => chosen.includes(each)));
      const found = finish(smallestHittingSet(sets));
      const least = Math.min(...sizesOf(bruteForce(upTo(9), hits).justifications));
      expect([hits(found), found.length], `seed ${seed}`).toEqual([true, least]);
    }
  });
});

describe('SmallestFirst', () => {
  it('finds what trying every subset finds, in order of size, from cores that are not minimal', () => {
    let withSeveralSizes = 0;
    for (const seed of seeds(400)) {
      const random = new Random(seed);
      const ways = randomFamily(random, upTo(9), seed % 20 === 0 ? 0 : 2);
      const entails = (groups) => ways.some((way) => way.every((each) => groups.includes(each)));
      const oracle = {
        groupCount: 9,
        *coreOf(groups) {
          yield;
          return entails(groups) ? random.several(groups, groups.length) : undefined;
        },
      };
      const expected = bruteForce(upTo(9), entails).justifications;
      const { items } = collect(new SmallestFirst(oracle).justifications());
      expect(family(items), `seed ${seed}`).toEqual(family(expected));
      expect(sizesOf(items), `seed ${seed}`).toEqual(sizesOf(expected).sort((a, b) => a - b));
      if (new Set(sizesOf(items)).size > 1) withSeveralSizes++;
    }
    expect(withSeveralSizes).toBeGreaterThan(200);
  });

  it('proves the one smallest among 2^30, although the oracle prefers the longer ways', () => {
    const links = upTo(30).map((at) => [
      [5 * at, 5 * at + 1, 5 * at + 2],
      [5 * at + 3, 5 * at + 4],
    ]);
    const oracle = chainOracle(links);
    const found = firstOf(oracle, 3);
    expect(family([found[0]])).toEqual(family([links.flatMap(([, short]) => short)]));
    expect(sizesOf(found)).toEqual([60, 61, 61]);
    expect(oracle.calls).toBeLessThan(20_000);
  });

  it('does not need all 10^10 diagnoses of ten parallel paths', () => {
    const oracle = chainOracle([upTo(10).map((path) => upTo(10).map((at) => 10 * path + at))]);
    expect(sizesOf(firstOf(oracle, 10))).toEqual(upTo(10).map(() => 10));
    expect(oracle.calls).toBeLessThan(50_000);
  });
});
