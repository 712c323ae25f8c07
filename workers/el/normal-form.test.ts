import { expect, it } from 'vitest';
import { Terms } from '../owl/terms';
import { finish } from '../runtime/task';
import { functionalText } from '../syntax/functional/write-functional';
import { LOGICS, randomOntology } from '../testing/random-ontology';
import { seeds } from '../testing/seeds';
import { elFragment } from './fragment';
import { NormalForm } from './normal-form';

it('normalises exactly the axioms that are their own EL fragment', () => {
  const outcomes = new Set();
  for (const logic of LOGICS) {
    for (const seed of seeds(400)) {
      const terms = new Terms();
      const axioms = randomOntology(terms, seed, { logic, axiomCount: 1 + (seed % 4) });
      const isEl = elFragment(terms, axioms).length === axioms.length;
      const form = finish(NormalForm.of(terms, [...axioms]));
      expect(form !== undefined, axioms.map(functionalText).join('\n')).toBe(isEl);
      outcomes.add(isEl);
    }
  }
  expect(outcomes.size).toBe(2);
});
