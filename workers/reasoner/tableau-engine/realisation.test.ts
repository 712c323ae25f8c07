import { expect, it, vi } from 'vitest';
import { finish } from '../../runtime/task';
import { Tableau } from '../../tableau/tableau';
import { namedOntology } from '../../testing/named-ontology';
import { Reasoner } from '../reasoner';

it('rules out the possible types of many individuals with few models', () => {
  const people = Array.from({ length: 300 }, (_, at) => `ClassAssertion(:Person :p${at})`);
  const { terms, axioms } = namedOntology(`
    DisjointUnion(:Person :Adult :Child) DisjointClasses(:Child :Driver) ClassAssertion(:Driver :p7)
    ${people.join(' ')}`);
  const solve = vi.spyOn(Tableau.prototype, 'solve');
  const { types } = finish(new Reasoner(terms, axioms).realise()).value;
  const adults = [...types].filter(([, all]) => all.some(({ iri }) => /Adult|Child/.test(iri)));
  expect(adults.map(([{ iri }]) => iri)).toEqual(['http://e.org/o#p7']);
  expect(solve.mock.calls.length).toBeLessThan(10);
});
