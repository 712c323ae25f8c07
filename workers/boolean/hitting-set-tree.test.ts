import { expect, it } from 'vitest';
import { collect } from '../runtime/task';
import { bruteForce, family } from '../testing/brute-force';
import { Random } from '../testing/random';
import { seeds } from '../testing/seeds';
import { hittingSetTree } from './hitting-set-tree';
import { HARD } from './horn-formula';
import { marco } from './marco';
import { shrink } from './oracle';
import { relevanceLayers } from './relevance';

const GROUPS = [0, 1, 2, 3, 4, 5, 6, 7];

it('selects by shared symbols, also through fixed statements, and leaves nothing out', () => {
  const statements = Object.entries({ xy: 0, cd: 1, bc: HARD, ab: 2, a: 3 }).map(
    ([symbols, group]) => ({ symbols: symbols.split(''), group }),
  );
  expect([...relevanceLayers(['a'], statements, [0, 1, 2, 3])]).toEqual([[2, 3], [1], [0]]);
});

it('needs no cores and no particular layers, and agrees with MARCO and brute force', () => {
  for (const seed of seeds(150)) {
    const random = new Random(seed);
    const sufficient = Array.from({ length: random.below(9) }, () =>
      random.several(GROUPS, random.between(1, 4)),
    );
    const entails = (groups) =>
      sufficient.some((set) => set.every((each) => groups.includes(each)));
    const oracle = {
      groupCount: GROUPS.length,
      *coreOf(groups) {
        yield;
        return entails(groups) ? [...groups] : undefined;
      },
    };
    const layers = [[], [], [], []];
    for (const group of GROUPS) random.pick(layers).push(group);
    const { justifications, diagnoses } = bruteForce(GROUPS, entails);
    for (const search of [
      hittingSetTree(oracle, layers),
      marco(oracle, (core) => shrink(oracle, core)),
    ]) {
      const { items, result } = collect(search);
      const found = (wanted) =>
        family(items.filter(({ kind }) => kind === wanted).map(({ groups }) => groups));
      expect([found('justification'), found('diagnosis'), result], `seed ${seed}`).toEqual([
        family(justifications),
        family(diagnoses),
        true,
      ]);
    }
  }
});
