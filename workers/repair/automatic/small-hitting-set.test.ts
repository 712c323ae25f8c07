import { expect, it, vi } from 'vitest';
import { finish } from '../../runtime/task';
import { Random } from '../../testing/random';
import { seeds } from '../../testing/seeds';
import { canHitAll } from './small-hitting-set';

it('finds a small, affordable hitting set just if one of all subsets is', () => {
  const items = [1, 2, 3, 4, 5, 6, 7];
  const subsets = items.reduce((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]]);
  const answers = seeds(200).map((seed) => {
    const random = new Random(seed);
    const conflicts = Array.from(
      { length: random.below(7) },
      () => new Set(random.several(items, random.between(1, 3))),
    );
    const [size, budget] = [random.below(4), random.below(16)];
    const isAffordable = (set) => set.reduce((sum, item) => sum + item, 0) <= budget;
    const expected = subsets.some(
      (set) =>
        set.length <= size &&
        isAffordable(set) &&
        conflicts.every((conflict) => set.some((item) => conflict.has(item))),
    );
    expect(finish(canHitAll(conflicts, size, isAffordable)), `seed ${seed}`).toBe(expected);
    return expected;
  });
  expect(new Set(answers).size).toBe(2);
});

it('tries no combination of long conflicts that are too many to hit', () => {
  const conflicts = [0, 100, 200, 300].map(
    (start) => new Set(Array.from({ length: 100 }, (_, at) => start + at)),
  );
  const isAffordable = vi.fn(() => true);
  expect(finish(canHitAll(conflicts, 3, isAffordable))).toBe(false);
  expect(isAffordable).not.toHaveBeenCalled();
});
