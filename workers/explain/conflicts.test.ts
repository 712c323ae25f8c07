import { expect, it } from 'vitest';
import { finish } from '../runtime/task';
import { reasonerFor } from '../testing/reasoning';
import { conflictBehind, contradictionIn } from './conflicts';
import { MANY_ASSERTIONS } from './problem';

it.each([
  'SubClassOf(:A :B) DisjointClasses(:A :B)',
  'SubClassOf(:A ObjectOneOf(:a)) ClassAssertion(ObjectComplementOf(:A) :a)',
])('finds the conflict %s among many assertions', (conflict) => {
  const others = Array.from({ length: MANY_ASSERTIONS }, (_, at) => `ClassAssertion(:C :i${at})`);
  const { reasoner, terms, parse } = reasonerFor([conflict, ...others].join(' '));
  const found = finish(conflictBehind(reasoner, terms.name('Class', 'http://e.org/o#A')));
  expect(new Set(found.axioms)).toEqual(new Set(parse(conflict)));
});

it.each([
  ['SameIndividual(:b :d)', 'bd'],
  ['SubClassOf(owl:Thing ObjectOneOf(:x))', 'abcdx'],
])('names whom the contradiction of different individuals with %s is about', (other, names) => {
  const { reasoner } = reasonerFor(`DifferentIndividuals(:a :b :c :d) ${other}`);
  const { subjects } = finish(contradictionIn(reasoner));
  expect(
    subjects
      .map(({ iri }) => iri.at(-1))
      .sort()
      .join(''),
  ).toBe(names);
});
