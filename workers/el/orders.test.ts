import { expect, it } from 'vitest';
import { justifications } from '../explain/pinpoint';
import { poseProblem } from '../explain/problem';
import { Reasoner } from '../reasoner/reasoner';
import { collect, finish } from '../runtime/task';
import { functionalText } from '../syntax/functional/write-functional';
import { bruteForce, family } from '../testing/brute-force';
import { closureOf, vocabulary } from '../testing/edges';
import { Random } from '../testing/random';
import { seeds } from '../testing/seeds';

const KINDS = ['IrreflexiveObjectProperty', 'AsymmetricObjectProperty'];

it('finds exactly the sets of assertions that break an order', () => {
  let byCompletion = 0;
  for (const seed of seeds(120)) {
    const { terms, role, individual, edge, implies, below } = vocabulary();
    const random = new Random(seed);
    const order = terms.make(random.pick(KINDS), [role('r')]);
    const inclusions = ['rr r', 'ss s', 's r', 'rs r'].map((each) => implies(...each.split(' ')));
    const edges = [0, 1, 2, 3, 4].map(() =>
      edge(random.pick(['r', 's']), random.below(4), random.below(4)),
    );
    const axioms = [...new Set([order, ...random.several(inclusions, 2), ...edges])];
    const reasoner = new Reasoner(terms, axioms);
    if (!finish(reasoner.engine()).trace) continue;
    byCompletion++;
    const expected = bruteForce(axioms, (subset) => {
      const closure = closureOf(subset, [0, 1, 2, 3].map(individual));
      const pairs = closure.filter(([property]) => property === role('r'));
      const isBroken = ([, from, to]) =>
        order.kind === KINDS[0] ? from === to : pairs.some(([, a, b]) => a === to && b === from);
      return subset.includes(order) && pairs.some(isBroken);
    });
    const problem = finish(poseProblem(reasoner, [below(terms.thing, terms.nothing)], []));
    expect(
      family(collect(justifications(problem)).items),
      axioms.map(functionalText).join('\n'),
    ).toEqual(family(expected.justifications.map((set) => set.map(({ id }) => id))));
  }
  expect(byCompletion).toBeGreaterThan(30);
});

it.each(KINDS)('decides a long row under %s, and the ring that an edit makes of it', (kind) => {
  const { terms, role, edge, implies } = vocabulary();
  const order = terms.make(kind, [role('r')]);
  const row = Array.from({ length: 2000 }, (_, at) => edge('r', at, at + 1));
  const reasoner = new Reasoner(terms, [order, implies('rr', 'r'), ...row]);
  expect(finish(reasoner.classify())).toMatchObject({ consistent: true, doubts: [] });
  expect(finish(reasoner.entails(edge('r', 5, 0)))).toMatchObject({ holds: false });
  expect(finish(reasoner.limitations()).map(({ axiom }) => axiom)).toEqual([order]);
  expect(finish(reasoner.including([edge('r', 2000, 0)]).consistency()).holds).toBe(false);
});

it('leaves an order to the tableau where more than assertions can close a cycle', () => {
  const { terms, role, individual, edge, implies } = vocabulary();
  const base = [terms.make(KINDS[0], [role('r')]), implies('rr', 'r'), edge('r', 0, 1)];
  const back = terms.make('ObjectHasValue', [role('r'), individual(0)]);
  for (const axiom of [
    terms.make('SameIndividual', [individual(0), individual(1)]),
    terms.make('ClassAssertion', [back, individual(1)]),
    terms.make('ReflexiveObjectProperty', [role('r')]),
  ]) {
    expect(finish(new Reasoner(terms, [...base, axiom]).consistency()).holds).toBe(false);
  }
});
