import { expect, it } from 'vitest';
import { collect } from '../runtime/task';
import { bruteForce, family } from '../testing/brute-force';
import { Random } from '../testing/random';
import { seeds } from '../testing/seeds';
import { OrderedDiagnoses } from './ordered-diagnoses';

const range = (length) => Array.from({ length }, (_, at) => at);

/** It tells one objection at a time. */
function judgeOf(conflicts, excesses = []) {
  return function* (removed) {
    yield;
    const excess = excesses.find((set) => set.every((item) => removed.includes(item)));
    const conflict = conflicts.find((set) => !set.some((item) => removed.includes(item)));
    if (excess) return { conflicts: [], excesses: [excess] };
    return { conflicts: conflict ? [conflict] : [], excesses: [] };
  };
}

function first(stream, count) {
  const found = [];
  for (const diagnosis of stream) if (diagnosis && found.push(diagnosis) === count) break;
  return found;
}

it('finds what trying every subset finds, by size unless it is hurried', () => {
  for (const seed of seeds(300)) {
    const random = new Random(seed);
    const items = range(9);
    const sets = (count, least) =>
      range(count).map(() => random.several(items, random.between(least, 4)));
    const [conflicts, excesses] = [sets(random.between(1, 9), 2), sets(random.below(4), 1)];
    const holdsOne = (of, set) => of.some((each) => each.every((item) => set.includes(item)));
    const expected = bruteForce(items, (kept) => holdsOne(conflicts, kept)).diagnoses.filter(
      (removed) => !holdsOne(excesses, removed),
    );
    const search = () => new OrderedDiagnoses(judgeOf(conflicts, excesses), conflicts.slice(6));

    const found = collect(search().all()).items;
    expect(family(found), `seed ${seed}`).toEqual(family(expected));
    const sizes = found.map(({ length }) => length);
    expect(sizes).toEqual(sizes.toSorted((a, b) => a - b));

    const hurried = search();
    const mixed = [];
    let pauses = random.below(20);
    for (const diagnosis of hurried.all()) {
      if (diagnosis) mixed.push(diagnosis);
      if (pauses-- === 0) hurried.hurry();
    }
    expect(family(mixed), `seed ${seed}, hurried`).toEqual(family(expected));
  }
});

it('starts with the smallest of 3^40 diagnoses, which a packing underestimates', () => {
  const triangles = range(40).flatMap((at) =>
    range(3).map((k) => [3 * at + k, 3 * at + ((k + 1) % 3)]),
  );
  const found = first(new OrderedDiagnoses(judgeOf(triangles)).all(), 50);
  expect(new Set(family(found)).size).toBe(50);
  expect(new Set(found.map(({ length }) => length))).toEqual(new Set([80]));
});

it('sees that one part has no solution without trying all those of the others', () => {
  const pairs = range(40).map((at) => [2 * at, 2 * at + 1]);
  const excesses = [0, 1].flatMap((one) => [2, 3].map((other) => [one, other]));
  expect(collect(new OrderedDiagnoses(judgeOf(pairs, excesses), pairs).all()).items).toEqual([]);
});
