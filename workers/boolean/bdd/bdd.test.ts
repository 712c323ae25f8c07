import { describe, expect, it } from 'vitest';
import { collect, finish } from '../../runtime/task';
import { bruteForce, family } from '../../testing/brute-force';
import { Random } from '../../testing/random';
import { seeds } from '../../testing/seeds';
import { Bdd } from './bdd';
import { DiagramTooLarge, FALSE, TRUE } from './diagram';
import { minimalCuts, minimalSolutions } from './set-family';

const VARIABLES = [0, 1, 2, 3, 4, 5, 6];
const WORLDS = Array.from({ length: 2 ** VARIABLES.length }, (_, mask) =>
  VARIABLES.filter((variable) => mask & (1 << variable)),
);

/** A random function, both as a node and as a test of a world. */
function randomFunction(bdd, random, depth, isMonotone) {
  if (depth === 0) {
    const variable = random.pick(VARIABLES);
    return { node: bdd.variable(variable), holds: (world) => world.includes(variable) };
  }
  const [left, right] = [0, 1].map(() => randomFunction(bdd, random, depth - 1, isMonotone));
  const kind = random.pick(isMonotone ? ['and', 'or'] : ['and', 'or', 'not']);
  if (kind === 'not') return { node: bdd.not(left.node), holds: (world) => !left.holds(world) };
  return {
    node: bdd[kind](left.node, right.node),
    holds: (world) => [left, right][kind === 'and' ? 'every' : 'some'](({ holds }) => holds(world)),
  };
}

describe('decision diagrams', () => {
  it('agree with truth tables on implication, equality and probability, also after freeing', () => {
    for (const seed of seeds(100)) {
      const random = new Random(seed);
      const bdd = new Bdd();
      const [first, second] = [0, 1].map(() => randomFunction(bdd, random, 3, false));
      const roots = [first.node, second.node];
      bdd.keepOnly(roots);
      const chanceOf = (variable) => (variable + 1) / 9;
      const weightOf = (world) =>
        VARIABLES.reduce((p, v) => p * (world.includes(v) ? chanceOf(v) : 1 - chanceOf(v)), 1);
      const solutions = WORLDS.filter(first.holds);
      expect(bdd.size).toBe(bdd.nodesBelow(roots).length + 2);
      expect(bdd.implies(roots[0], roots[1])).toBe(solutions.every(second.holds));
      expect(bdd.not(bdd.not(roots[0]))).toBe(roots[0]);
      expect(bdd.probability(roots[0], chanceOf)).toBeCloseTo(
        solutions.reduce((sum, world) => sum + weightOf(world), 0),
        12,
      );
    }
  });

  it('list and count the minimal solutions and cuts that brute force finds, smallest first', () => {
    for (const seed of seeds(200)) {
      const bdd = new Bdd();
      const { node, holds } = randomFunction(bdd, new Random(seed), 4, true);
      const { justifications, diagnoses } = bruteForce(VARIABLES, holds);
      for (const [minimal, expected] of [
        [minimalSolutions, justifications],
        [minimalCuts, diagnoses],
      ]) {
        const found = finish(minimal(bdd, node));
        const { items } = collect(found.sets());
        const sizes = items.map((set) => set.length);
        expect(family(items)).toEqual(family(expected));
        expect(sizes).toEqual(sizes.toSorted((a, b) => a - b));
        expect(found.count()).toBe(BigInt(expected.length));
        const counts = found.countsByVariable();
        expect(VARIABLES.map((variable) => Number(counts.get(variable) ?? 0))).toEqual(
          VARIABLES.map((variable) => expected.filter((set) => set.includes(variable)).length),
        );
      }
    }
  });

  it('give a tautology the empty solution and no cut', () => {
    const bdd = new Bdd();
    expect(collect(finish(minimalSolutions(bdd, TRUE)).sets()).items).toEqual([[]]);
    expect(collect(finish(minimalSolutions(bdd, FALSE)).sets()).items).toEqual([]);
    expect(collect(finish(minimalCuts(bdd, TRUE)).sets()).items).toEqual([]);
  });

  it('take tens of thousands of variables', () => {
    const bdd = new Bdd();
    const variables = Array.from({ length: 30_000 }, (_, variable) => variable);
    const all = bdd.and(bdd.allOf(variables), bdd.variable(variables.length));
    expect(finish(minimalCuts(bdd, all)).count()).toBe(30_001n);
  });

  it('stop at the budget', () => {
    const bdd = new Bdd(200);
    const pairs = VARIABLES.map((variable) => bdd.allOf([variable, variable + 100]));
    expect(() => pairs.reduce((sum, pair) => bdd.or(sum, pair))).toThrow(DiagramTooLarge);
    expect(bdd.probability(bdd.allOf([0, 100]), () => 0.5)).toBe(0.25);
  });
});

it('pauses within a large operation, and lets others run meanwhile', () => {
  const bdd = new Bdd();
  // Partners lie far apart in the order, so each pair doubles the diagram.
  const anyPair = (from, to) => {
    let any = FALSE;
    for (let at = from; at < to; at++) any = bdd.or(any, bdd.allOf([at, at + 16]));
    return any;
  };
  const task = bdd.disjoin(anyPair(0, 8), anyPair(8, 16));
  let pauses = 0;
  let step = task.next();
  for (; !step.done; step = task.next()) bdd.not(anyPair(0, ++pauses));
  expect(pauses).toBeGreaterThan(2);
  expect(step.value).toBe(anyPair(0, 16));
});
