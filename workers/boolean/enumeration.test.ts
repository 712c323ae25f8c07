import { describe, expect, it, vi } from 'vitest';
import { collect, finish } from '../runtime/task';
import { bruteForce, family } from '../testing/brute-force';
import { Random } from '../testing/random';
import { seeds } from '../testing/seeds';
import { indispensableAmong } from './common-groups';
import { justificationsByDerivation } from './derivations';
import { Dualisation } from './dualisation';
import { hornDiagnoses } from './horn-diagnoses';
import { HARD, HornFormulaBuilder } from './horn-formula';
import { hornJustifications } from './horn-justifications';
import { Ltur } from './ltur';
import { shrink } from './oracle';
import { justificationsByResolution } from './resolution';

function formulaOf(atomCount, groupCount, clauses) {
  const builder = new HornFormulaBuilder();
  for (let atom = 0; atom < atomCount; atom++) builder.newAtom();
  for (const { head, body, group } of clauses) builder.addClause(head, body, group);
  return builder.build(0, groupCount);
}

function derivesGoal(clauses, groups) {
  const active = clauses.filter(({ group }) => group === HARD || groups.includes(group));
  const derived = new Set();
  for (let before = -1; before < derived.size;) {
    before = derived.size;
    for (const { head, body } of active)
      if (body.every((atom) => derived.has(atom))) derived.add(head);
  }
  return derived.has(0);
}

/** Atom 3i is B(length - i); each link offers two ways up, so there are 2^length justifications. */
function diamondChain(length) {
  const clauses = [{ head: 3 * length, body: [], group: HARD }];
  for (let link = 0; link < length; link++) {
    for (const side of [1, 2]) {
      clauses.push({ head: 3 * link + side, body: [3 * link + 3], group: 3 * link });
      clauses.push({ head: 3 * link, body: [3 * link + side], group: 3 * link + side });
    }
  }
  return formulaOf(3 * length + 1, 3 * length, clauses);
}

function firstItems(stream, count) {
  const items = [];
  for (const item of stream) if (item && items.push(item) === count) break;
  return items;
}

describe('enumeration over Horn formulas', () => {
  it('agrees with brute force, by every method, on cyclic formulas with hard clauses', () => {
    let withSeveral = 0;
    for (const seed of seeds(400)) {
      const random = new Random(seed);
      const clauses = Array.from({ length: random.between(6, 18) }, () => ({
        head: random.between(0, 5),
        body: Array.from({ length: random.pick([0, 1, 1, 1, 2, 2, 3]) }, () =>
          random.between(1, 5),
        ),
        group: random.between(HARD, 7),
      }));
      const formula = formulaOf(6, 8, clauses);
      const expected = bruteForce([0, 1, 2, 3, 4, 5, 6, 7], (groups) =>
        derivesGoal(clauses, groups),
      );
      const streams = [
        justificationsByResolution(formula),
        justificationsByDerivation(formula),
        new Dualisation(new Ltur(formula)).allJustifications(),
        hornJustifications(formula),
      ];
      for (const stream of streams)
        expect(family(collect(stream).items), `seed ${seed}`).toEqual(
          family(expected.justifications),
        );
      const diagnoses = collect(new Dualisation(new Ltur(formula)).allDiagnoses()).items;
      expect(family(diagnoses), `seed ${seed}`).toEqual(family(expected.diagnoses));
      const found = collect(hornDiagnoses(formula)).items;
      expect(family(found), `seed ${seed}`).toEqual(family(expected.diagnoses));
      const [first] = expected.justifications;
      if (first) {
        expect(indispensableAmong(formula, first, [0, 1, 2, 3, 4, 5, 6, 7])).toEqual(
          first.filter((group) => expected.justifications.every((each) => each.includes(group))),
        );
      }
      if (expected.justifications.length > 1) withSeveral++;
    }
    expect(withSeveral).toBeGreaterThan(60);
  });

  it('shrinks a core without testing the groups that alone derive what is needed', () => {
    const ltur = new Ltur(diamondChain(50));
    const core = finish(ltur.coreOf(Array.from({ length: 150 }, (_, group) => group)));
    const tests = vi.spyOn(ltur, 'coreOf');
    expect(finish(shrink(ltur, core))).toHaveLength(100);
    expect(tests).not.toHaveBeenCalled();
  });

  it('propagates a few times only for a long row whose steps also lead back', () => {
    const length = 500;
    const clauses = Array.from({ length }, (_, at) => [
      { head: at, body: [at + 1], group: at },
      { head: at + 1, body: [at], group: at },
    ]).flat();
    clauses.push(...[length, length + 1].map((group) => ({ head: length, body: [], group })));
    const formula = formulaOf(length + 1, length + 2, clauses);
    const row = Array.from({ length }, (_, group) => group);
    const runs = vi.spyOn(Ltur.prototype, 'derivesGoal');
    expect(family(collect(hornJustifications(formula)).items)).toEqual(
      family([row.concat(length), row.concat(length + 1)]),
    );
    expect(family(collect(hornDiagnoses(formula)).items)).toEqual(
      family([...row.map((group) => [group]), [length, length + 1]]),
    );
    expect(runs.mock.calls.length).toBeLessThan(30);
    runs.mockRestore();
  });

  it('reports each justification once, however the methods take turns', () => {
    const { items } = collect(hornJustifications(diamondChain(13)));
    expect(items).toHaveLength(2 ** 13);
    expect(new Set(family(items)).size).toBe(2 ** 13);
  });

  it('streams from a billion justifications', () => {
    const items = firstItems(hornJustifications(diamondChain(30)), 2500);
    expect(new Set(family(items)).size).toBe(2500);
    expect(new Set(items.map(({ length }) => length))).toEqual(new Set([60]));
  });

  it('gives small diagnoses first', () => {
    const diagnoses = firstItems(new Dualisation(new Ltur(diamondChain(30))).allDiagnoses(), 60);
    expect(diagnoses.map(({ length }) => length)).toEqual([
      ...Array(30).fill(1),
      ...Array(30).fill(2),
    ]);
  });

  it('finds all diagnoses where even the smallest is large', () => {
    const clauses = Array.from({ length: 8 }, (_, way) =>
      [0, 1, 2].map((step) => ({
        head: step === 0 ? 0 : 2 * way + step,
        body: step === 2 ? [] : [2 * way + step + 1],
        group: 3 * way + step,
      })),
    ).flat();
    const { items } = collect(new Dualisation(new Ltur(formulaOf(17, 24, clauses))).allDiagnoses());
    expect(items).toHaveLength(3 ** 8);
    expect(new Set(family(items)).size).toBe(3 ** 8);
  });
});
