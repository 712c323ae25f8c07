import { expect, it } from 'vitest';
import { namedOntology } from '../../testing/named-ontology';
import { Random } from '../../testing/random';
import { seeds } from '../../testing/seeds';
import { times } from '../../testing/times';
import { search } from './test-support';

const between = (low, high) =>
  `DatatypeRestriction(xsd:integer xsd:minInclusive "${low}"^^xsd:integer xsd:maxInclusive "${high}"^^xsd:integer)`;
const stated = (restriction) => `SubClassOf(:Start ${restriction})`;

const VALUE_COUNT = 5;
/** The properties that one value can have, where s and t lie below v. */
const ROLE_SETS = ['', 'v', 'vs', 'vt', 'vst'];
const WORLDS = times(ROLE_SETS.length ** VALUE_COUNT, (code) =>
  times(
    VALUE_COUNT,
    (at) => ROLE_SETS[Math.floor(code / ROLE_SETS.length ** at) % ROLE_SETS.length],
  ),
);

/** An axiom, and whether a world meets it. */
function randomRestriction(random, kind) {
  const role = random.pick(['v', 'v', 's', 't']);
  const low = random.below(3);
  const high = random.between(low + 1, VALUE_COUNT - 1);
  const count = random.between(1, 3);
  const isNegated = random.chance(15);
  const range = isNegated ? `DataComplementOf(${between(low, high)})` : between(low, high);
  const found = (world, isWanted) =>
    world.filter(
      (roles, value) =>
        roles.includes(role) && (low <= value && value <= high) === (isWanted !== isNegated),
    ).length;
  return {
    min: [
      stated(`DataMinCardinality(${count} :${role} ${range})`),
      (world) => found(world, true) >= count,
    ],
    max: [
      stated(`DataMaxCardinality(${count} :${role} ${range})`),
      (world) => found(world, true) <= count,
    ],
    only: [stated(`DataAllValuesFrom(:${role} ${range})`), (world) => found(world, false) === 0],
  }[kind];
}

it('counts data values as trying all sets of them does, and traces a clash', () => {
  const counts = { planned: 0, refuted: 0 };
  for (const seed of seeds(200)) {
    const random = new Random(seed);
    const most = random.between(2, 4);
    const kinds = [
      'min',
      'min',
      ...times(random.below(4), () => random.pick(['min', 'max', 'max', 'only'])),
    ];
    const restrictions = [
      [stated(`DataMaxCardinality(${most} :v)`), (world) => world.filter(Boolean).length <= most],
      ...kinds.map((kind) => randomRestriction(random, kind)),
    ];
    const { terms, axioms } = namedOntology(`
      SubDataPropertyOf(:s :v) SubDataPropertyOf(:t :v)
      DataPropertyRange(:v ${between(0, VALUE_COUNT - 1)})
      ${restrictions.map(([text]) => text).join('\n')}`);
    const hasModel = WORLDS.some((world) => restrictions.every(([, meets]) => meets(world)));
    const { result, isPlanned, used } = search(terms, axioms, {
      arithmetic: 'always',
      isTracing: true,
    });
    expect(result, `seed ${seed}`).toBe(hasModel ? 'satisfiable' : 'unsatisfiable');
    if (hasModel) counts.planned += Number(isPlanned);
    if (hasModel) continue;
    counts.refuted++;
    const again = search(terms, used, { arithmetic: 'never' });
    expect(again.result, `seed ${seed}`).not.toBe('satisfiable');
  }
  expect(Math.min(counts.planned, counts.refuted)).toBeGreaterThan(20);
});

it.each([
  [44, 'unsatisfiable'],
  [45, 'satisfiable'],
])('thirty numbers from each of two ranges that share fifteen, among %i: %s', (most, result) => {
  const { terms, axioms } = namedOntology(`
    ${stated(`DataMinCardinality(30 :v ${between(1, 50)})`)}
    ${stated(`DataMinCardinality(30 :v ${between(36, 90)})`)}
    ${stated(`DataMaxCardinality(${most} :v)`)}`);
  expect(search(terms, axioms, {}).result).toBe(result);
});
