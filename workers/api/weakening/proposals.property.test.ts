import { expect, it } from 'vitest';
import { DEFAULT_SETTINGS, exchangeOf } from '../../data/weakening';
import { Terms } from '../../owl/terms';
import { Reasoner } from '../../reasoner/reasoner';
import { finish } from '../../runtime/task';
import { functionalText } from '../../syntax/functional/write-functional';
import { bruteForce, family } from '../../testing/brute-force';
import { entails } from '../../testing/justified-queries';
import { Random } from '../../testing/random';
import { randomOntology, randomQuery } from '../../testing/random-ontology';
import { seeds } from '../../testing/seeds';
import { JobRun } from '../jobs/run';
import { openAxioms } from '../test-support';

function run(debuggee, name, request) {
  const job = new JobRun(debuggee, name, request);
  return { value: finish(job.advance()), items: job.drain() };
}

function isCoherent(terms, axioms) {
  return finish(new Reasoner(terms, axioms).classify()).taxonomy?.unsatisfiable.length === 0;
}

/** Checks that the proposal meets the goal and adds only what followed. Returns what it removes. */
function expectRepair(debuggee, demands, strategy, isFaulty, story) {
  const { terms, axioms } = debuggee.revision.reasoning.ontology;
  const settings = { ...DEFAULT_SETTINGS, strategy };
  const exchanges = run(debuggee, 'proposal', { demands, settings }).value.replacements.map(
    exchangeOf,
  );
  const removed = exchanges.map(({ old }) => old);
  const added = exchanges.flatMap(({ by }) => by.map((id) => terms.byId(id)));
  const kept = axioms.filter(({ id }) => !removed.includes(id));
  expect(isFaulty([...new Set([...kept, ...added])]), story).toBe(false);
  for (const { old, by } of exchanges) {
    for (const id of by)
      expect(entails(terms, [...kept, terms.byId(old)], terms.byId(id)), story).toBe(true);
  }
  return removed;
}

it.each(['EL', 'SROIQ'])('repairs in %s agree with trying every removal', (logic) => {
  let faulty = 0;
  for (const seed of seeds(20)) {
    const options = { logic, axiomCount: 7 };
    const debuggee = openAxioms(...randomOntology(new Terms(), seed, options).map(functionalText));
    const { terms, axioms } = debuggee.revision.reasoning.ontology;
    const queries = [0, 1, 2, 3, 4, 5]
      .map((index) => randomQuery(terms, seed, options, index))
      .filter((query) => entails(terms, axioms, query) && entails(terms, [], query) === false)
      .slice(0, seed % 3);
    const coherent = seed % 4 > 0;
    const unwanted = [...queries.map(({ id }) => id), ...(coherent ? ['incoherent'] : [])];
    const isFaulty = (some) =>
      queries.some((query) => entails(terms, some, query)) ||
      (coherent && !isCoherent(terms, some));
    if (!isFaulty(axioms)) continue;
    faulty++;
    const story = `seed ${seed}`;
    const demands = { unwanted, trusted: [] };
    const { diagnoses } = bruteForce(axioms, isFaulty);
    const expected = family(diagnoses.map((set) => set.map(({ id }) => id)));
    const removal = expectRepair(
      debuggee,
      demands,
      seed % 2 ? 'remove' : 'subset',
      isFaulty,
      story,
    );
    expect(expected, story).toContain(family([removal])[0]);
    expectRepair(debuggee, demands, seed % 2 ? 'weaken' : 'gentle', isFaulty, story);
    for (const order of ['likelihood', 'size']) {
      const { items } = run(debuggee, 'diagnoses', { demands, order, isPatient: true });
      expect(family(items), story).toEqual(expected);
    }
  }
  expect(faulty).toBeGreaterThan(5);
});

it('mends long lists without saying anything new', () => {
  const names = Array.from({ length: 56 }, (_, at) => `:C${at}`);
  const lists = [
    `DisjointClasses(${names.join(' ')})`,
    `DisjointUnion(:All ${names.join(' ')})`,
    `EquivalentClasses(${names.join(' ')})`,
    `EquivalentClasses(:All ObjectIntersectionOf(${names.join(' ')}))`,
  ];
  for (const seed of seeds(8)) {
    const random = new Random(seed);
    const list = lists[seed % lists.length];
    const faults = [0, 1, 2].map((at) => {
      const first = random.below(names.length / 2);
      const pair = `${names[first]} ${names[first + random.between(1, names.length / 2)]}`;
      if (list.startsWith('Disjoint')) return `SubClassOf(:X${at} ObjectIntersectionOf(${pair}))`;
      return `DisjointClasses(${pair})`;
    });
    const debuggee = openAxioms(list, ...faults);
    const { terms, axioms } = debuggee.revision.reasoning.ontology;
    const demands = { unwanted: ['incoherent'], trusted: axioms.slice(1).map(({ id }) => id) };
    const strategy = seed % 8 < 4 ? 'weaken' : 'gentle';
    const isFaulty = (some) => !isCoherent(terms, some);
    expect(expectRepair(debuggee, demands, strategy, isFaulty, `seed ${seed}`)).toEqual([
      axioms[0].id,
    ]);
  }
});
