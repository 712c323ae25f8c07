import { expect, it } from 'vitest';
import { Terms } from '../../owl/terms';
import { Reasoner } from '../../reasoner/reasoner';
import { pairsOf } from '../../runtime/grouping';
import { finish } from '../../runtime/task';
import { Random } from '../../testing/random';
import { seeds } from '../../testing/seeds';
import { disjointPairsIn } from './disjoint-pairs';

it.each([
  ['short', 9, 30, () => []],
  ['long', 50, 4, (some) => some(2, 'DisjointClasses', 40)],
])('counts what the reasoner finds disjoint, with %s lists', (_, length, count, longLists) => {
  let total = 0;
  for (const seed of seeds(count)) {
    const [terms, random] = [new Terms(), new Random(seed)];
    const classes = Array.from({ length }, (__, at) => terms.name('Class', `urn:C${at}`));
    const some = (times, kind, size) =>
      Array.from({ length: times }, () => terms.make(kind, random.several(classes, size)));
    const axioms = [
      ...new Set([
        ...some(length < 10 ? 7 : 14, 'SubClassOf', 2),
        ...some(length < 10 ? 2 : 8, 'DisjointClasses', 2 + (seed % 2)),
        ...longLists(some),
      ]),
    ];
    const reasoner = new Reasoner(terms, axioms, classes);
    const { taxonomy } = finish(reasoner.classify());
    const disjoint = [...pairsOf(classes.filter((named) => taxonomy.nodeOf(named)))].filter(
      (pair) => finish(reasoner.entails(terms.make('DisjointClasses', pair))).holds,
    );
    expect(finish(disjointPairsIn(terms, taxonomy, axioms)), `seed ${seed}`).toBe(disjoint.length);
    total += disjoint.length;
  }
  expect(total).toBeGreaterThan(30);
});
