import { describe, expect, it } from 'vitest';
import { finish } from '../runtime/task';
import { namedOntology } from '../testing/named-ontology';
import { Random } from '../testing/random';
import { seeds } from '../testing/seeds';
import { times } from '../testing/times';
import { compile } from './knowledge-base';
import { Tableau } from './tableau';

function solved(terms, axioms) {
  const base = finish(compile(terms, axioms, { selectors: true }));
  const tableau = new Tableau(base, { isTracing: true });
  tableau.addIndividuals();
  let pauses = 0;
  const search = tableau.solve();
  let step = search.next();
  for (; !step.done; step = search.next()) pauses++;
  const nodeOf = (name) =>
    tableau.state.nodeOf(
      base.rules.concepts.nominals.get(terms.name('NamedIndividual', `http://e.org/o#${name}`)),
    );
  return { result: step.value, tableau, nodeOf, pauses };
}

const OBJECT_PROPERTIES = ['r', 's'];
const DATA_PROPERTIES = ['p', 'q'];

function randomRecords(random) {
  const size = random.between(4, 14);
  const properties = [...OBJECT_PROPERTIES, ...DATA_PROPERTIES];
  return {
    size,
    keys: times(random.between(1, 2), () => random.several(properties, random.between(1, 3))),
    keyed: times(size, (at) => at).filter(() => random.chance(80)),
    isInverseFunctional: random.chance(30),
    facts: times(random.between(size, 4 * size), () => {
      const property = random.pick(properties);
      return [property, random.below(size), random.below(property < 'r' ? 4 : size)];
    }),
  };
}

function textOf({ size, keys, keyed, isInverseFunctional, facts }) {
  const among = (key, kind) => key.flatMap((each) => (kind.includes(each) ? `:${each}` : []));
  return [
    ...times(size, (at) => `ClassAssertion(:Any :i${at})`),
    ...keys.map(
      (key) =>
        `HasKey(:K (${among(key, OBJECT_PROPERTIES).join(' ')}) (${among(key, DATA_PROPERTIES).join(' ')}))`,
    ),
    ...keyed.map((at) => `ClassAssertion(:K :i${at})`),
    isInverseFunctional ? 'InverseFunctionalObjectProperty(:s)' : '',
    ...facts.map(([property, from, to]) =>
      DATA_PROPERTIES.includes(property)
        ? `DataPropertyAssertion(:${property} :i${from} "${to}")`
        : `ObjectPropertyAssertion(:${property} :i${from} :i${to})`,
    ),
  ].join('\n');
}

/** For each individual, the least that is the same, by trying all pairs until nothing changes. */
function sameByDefinition({ size, keys, keyed, isInverseFunctional, facts }) {
  let least = times(size, (at) => at);
  const valuesOf = (one, property) =>
    facts
      .filter(([each, from]) => each === property && least[from] === one)
      .map(([, , to]) => (DATA_PROPERTIES.includes(property) ? to : least[to]));
  const share = (one, other, property) =>
    valuesOf(one, property).some((value) => valuesOf(other, property).includes(value));
  const isKeyed = (one) => keyed.some((at) => least[at] === one);
  const areSame = (one, other) =>
    (isInverseFunctional && share(one, other, 's')) ||
    (isKeyed(one) &&
      isKeyed(other) &&
      keys.some((key) => key.every((property) => share(one, other, property))));
  for (let round = 0; round < size; round++) {
    for (let other = 0; other < size; other++) {
      const one = least.find((each) => each < other && areSame(each, other));
      if (one !== undefined) least = least.map((each) => (each === other ? one : each));
    }
  }
  return least;
}

describe('keys', () => {
  it('merge the individuals that their definition does, and trace why', () => {
    let mergeCount = 0;
    for (const seed of seeds(150)) {
      const records = randomRecords(new Random(seed));
      const text = textOf(records);
      const { terms, axioms } = namedOntology(text);
      const { nodeOf } = solved(terms, [...new Set(axioms)]);
      const nodes = times(records.size, (at) => nodeOf(`i${at}`));
      const expected = sameByDefinition(records);
      expect(
        nodes.map((node) => nodes.indexOf(node)),
        text,
      ).toEqual(expected);
      const merged = expected.findLastIndex((one, at) => one !== at);
      if (merged < 0) continue;
      mergeCount++;
      const denial = `DifferentIndividuals(:i${merged} :i${expected[merged]})`;
      const all = [...new Set([...axioms, ...namedOntology(denial, terms).axioms])];
      const { result, tableau } = solved(terms, all);
      expect(result, text).toBe('unsatisfiable');
      const used = tableau.usedAxioms().map((index) => all[index]);
      expect(solved(terms, used).result, text).toBe('unsatisfiable');
    }
    expect(mergeCount).toBeGreaterThan(40);
  });
});

describe('merging many individuals', () => {
  const person = (name) => `ClassAssertion(:Person :${name})`;
  const code = (name, value) => `DataPropertyAssertion(:code :${name} "${value}")`;
  const has = (name, other) => `ObjectPropertyAssertion(:has :${name} :${other})`;

  it.each(
    Object.entries({
      'one value of a key': [
        'HasKey(:Person () (:code))',
        (at) => person(`a${at}`) + person(`b${at}`) + code(`a${at}`, 0) + code(`b${at}`, 0),
      ],
      'values that overlap': [
        'HasKey(:Person () (:code))',
        (at) =>
          [`a${at}`, `b${at}`].map((it) => person(it) + code(it, at) + code(it, at + 1)).join(''),
      ],
      'a chain, on two properties': [
        'HasKey(:Person (:has) (:code)) SameIndividual(:a-1 :b-1)',
        (at) =>
          ['a', 'b']
            .map((it) => person(it + at) + code(it + at, 0) + has(it + at, it + (at - 1)))
            .join(''),
      ],
      'one value of an inverse-functional property': [
        'InverseFunctionalObjectProperty(:has)',
        (at) => has(`a${at}`, 'hub') + has(`b${at}`, 'hub'),
      ],
    }),
  )('takes work in proportion: %s', (_, [schema, record]) => {
    const [few, many] = [200, 2000].map((size) => {
      const { terms, axioms } = namedOntology(schema + times(size, record).join('\n'));
      const { nodeOf, pauses, tableau } = solved(terms, axioms);
      expect(nodeOf(`a${size - 1}`)).toBe(nodeOf(`b${size - 1}`));
      return { pauses, facts: tableau.graph.factCount };
    });
    expect(many.pauses).toBeLessThan(20 * (few.pauses + 1));
    expect(many.facts).toBeLessThan(20 * few.facts);
  });

  it('applies a universal that a hub gains late to all its edges', () => {
    const { terms, axioms } = namedOntology(`HasKey(:Person () (:code))
      ${person('hub') + code('hub', 0) + person('twin') + code('twin', 0)}
      ${times(300, (at) => has('hub', `a${at}`) + has('twin', `b${at}`)).join('\n')}
      ClassAssertion(ObjectAllValuesFrom(:has :A) :twin) ClassAssertion(ObjectAllValuesFrom(:has :B) :hub)
      DisjointClasses(:A :B)`);
    expect(solved(terms, axioms).result).toBe('unsatisfiable');
  });
});
