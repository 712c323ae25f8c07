import { expect, test } from 'vitest';
import { forEachSubterm } from '../owl/signature';
import { Terms } from '../owl/terms';
import { functionalText } from '../syntax/functional/write-functional';
import { randomOntology, randomQuery } from './random-ontology';

function kindsIn(draw) {
  const kinds = new Set();
  for (let seed = 0; seed < 2000; seed++) {
    for (const axiom of draw(new Terms(), seed))
      forEachSubterm(axiom, ({ kind }) => kinds.add(kind));
  }
  return kinds;
}

test('a seed fixes the ontology', () => {
  const text = (seed) =>
    randomOntology(new Terms(), seed, { logic: 'SROIQ(D)', axiomCount: 12 }).map(functionalText);
  expect(text(5)).toEqual(text(5));
  expect(text(5)).not.toEqual(text(6));
  expect(new Set(text(5)).size).toBe(12);
});

test.each([
  ['EL', /Union|Complement|All|Cardinality|Inverse|OneOf|Has|Symmetric|Functional|Data|Negative/],
  ['ALC', /Cardinality|Inverse|OneOf|Has|Data|ObjectProperty(Of|Chain)|.+ObjectPropert/],
  ['SHI', /Cardinality|OneOf|Has|Data|Chain|Functional|eflexive|Asymmetric/],
  ['SROIQ', /Data|HasKey/],
])('%s keeps to its constructs', (logic, foreign) => {
  const kinds = kindsIn((terms, seed) => randomOntology(terms, seed, { logic }));
  expect([...kinds].filter((kind) => foreign.test(kind))).toEqual([]);
});

test('SROIQ(D) has every construct but rules, in ontologies and in queries', () => {
  const options = { logic: 'SROIQ(D)' };
  const counts = {
    axioms: 32,
    classExpressions: 17,
    dataRanges: 5,
    helpers: 3,
    namesAndLiterals: 8,
  };
  const total = Object.values(counts).reduce((sum, count) => sum + count);
  const stated = kindsIn((terms, seed) => randomOntology(terms, seed, options));
  const asked = kindsIn((terms, seed) =>
    [0, 1, 2].map((at) => randomQuery(terms, seed, options, at)),
  );
  expect(stated.size).toBe(total);
  expect([...stated].filter((kind) => !asked.has(kind))).toEqual(['AnonymousIndividual']);
}, 60_000);
