import { expect, it } from 'vitest';
import { pairsOf } from '../runtime/grouping';
import { collect, finish } from '../runtime/task';
import { bruteForce, family } from '../testing/brute-force';
import { Random } from '../testing/random';
import { reasonerFor } from '../testing/reasoning';
import { seeds } from '../testing/seeds';
import { diagnoses, justifications } from './pinpoint';
import { poseProblem } from './problem';

const range = (count) => Array.from({ length: count }, (_, at) => at);
const names = (members) => members.map((at) => `:C${at}`).join(' ');

it('finds the justifications and diagnoses that trying all pairs does', () => {
  const [blockCount, blockSize] = [4, 26];
  const all = range(blockCount * blockSize);
  const blockOf = (member) => Math.floor(member / blockSize);
  const counts = new Set();
  for (const seed of seeds(8)) {
    const random = new Random(seed);
    // Each list has the members of some blocks. One keeps only the neighbours apart.
    const lists = [...new Set(range(7).map(() => random.between(1, 2 ** blockCount - 1)))].map(
      (mask) => all.filter((member) => (mask >> blockOf(member)) & 1),
    );
    const neighbours = all.slice(1).map((at) => `ObjectIntersectionOf(:C${at - 1} :C${at})`);
    const { axioms, reasoner, parse } = reasonerFor(`
      ${lists.map((members) => `DisjointClasses(${names(members)})`).join('\n')}
      ${seed % 2 === 0 ? `SubClassOf(ObjectUnionOf(${neighbours.join(' ')}) owl:Nothing)` : ''}`);
    const samples = all.filter((member) => member % blockSize === 0 || member % blockSize === 2);
    const expected = bruteForce(range(lists.length), (chosen) =>
      [...pairsOf(samples)].every((pair) =>
        chosen.some((at) => pair.every((member) => lists[at].includes(member))),
      ),
    );
    const [query] = parse(`DisjointClasses(${names(all)})`);
    const problem = finish(poseProblem(reasoner, [query], []));
    const inIds = (sets) => family(sets.map((set) => set.map((at) => axioms[at].id)));
    const found = collect(justifications(problem)).items;
    expect(family(found), `seed ${seed}`).toEqual(inIds(expected.justifications));
    expect(family(collect(diagnoses(problem)).items)).toEqual(inIds(expected.diagnoses));
    expect(finish(reasoner.entails(query)).holds).toBe(found.length > 0);
    counts.add(Math.min(found.length, 2));
  }
  expect(counts.size).toBeGreaterThan(1);
});

const SIZE = 600;
const list = names(range(SIZE));
const parents = list.replaceAll(':C', ':D');

it.each([
  [
    `DisjointClasses(${parents}) ${range(SIZE)
      .map((at) => `SubClassOf(:C${at} :D${at})`)
      .join(' ')}`,
    `DisjointClasses(${list})`,
  ],
  [`DisjointUnion(:All ${list})`, `DisjointClasses(${list})`],
  [
    `DisjointClasses(:Other ${list}) EquivalentClasses(:All ObjectUnionOf(${list}))`,
    `DisjointUnion(:All ${list})`,
  ],
])('makes no term for each pair of a long list, case %#', (text, queryText) => {
  const { terms, axioms, reasoner, parse } = reasonerFor(text);
  const [query] = parse(queryText);
  expect(finish(reasoner.entails(query)).holds).toBe(true);
  const { items, result } = collect(justifications(finish(poseProblem(reasoner, [query], []))));
  expect(family(items)).toEqual(family([axioms.map(({ id }) => id)]));
  expect(result.complete).toBe(true);
  expect(terms.size).toBeLessThan(40 * SIZE);
});
