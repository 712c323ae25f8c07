import { expect, it } from 'vitest';
import { Terms } from '../owl/terms';
import { Reasoner } from '../reasoner/reasoner';
import { finish } from '../runtime/task';
import { LOGICS, randomOntology } from '../testing/random-ontology';
import { seeds } from '../testing/seeds';
import { emptyClasses } from './empty-classes';

it('finds the classes that classification finds unsatisfiable', () => {
  let incoherent = 0;
  for (const logic of LOGICS) {
    for (const seed of seeds(25)) {
      const terms = new Terms();
      const axioms = randomOntology(terms, seed, { logic, axiomCount: 8, depth: 1 + (seed % 2) });
      const { empty } = finish(emptyClasses(new Reasoner(terms, axioms)));
      const expected = finish(new Reasoner(terms, axioms).classify()).taxonomy?.unsatisfiable;
      expect(empty && new Set(empty), `${logic} ${seed}`).toEqual(expected && new Set(expected));
      if (empty?.length) incoherent++;
    }
  }
  expect(incoherent).toBeGreaterThan(5);
});
