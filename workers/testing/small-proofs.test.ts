import { expect, test } from 'vitest';
import { Terms } from '../owl/terms';
import { parseFunctionalAxiom } from '../syntax/functional/read-functional';
import { randomOntology, randomQuery } from './random-ontology';
import { findSmallModel } from './small-models';
import { provesEntailment } from './small-proofs';

test('proves nothing that has a counter-model, and most of the rest', () => {
  const counts = { refuted: 0, proved: 0, open: 0 };
  for (let seed = 0; seed < 500; seed++) {
    const terms = new Terms();
    const options = { logic: 'SROIQ(D)', axiomCount: 7 };
    const axioms = randomOntology(terms, seed, options);
    const violating = randomQuery(terms, seed, options);
    if (violating.kind !== 'SubClassOf' && violating.kind !== 'ClassAssertion') continue;
    const proved = provesEntailment(terms, axioms, violating, 7);
    const refuted = findSmallModel(terms, axioms, { violating }) !== undefined;
    expect(proved && refuted, `seed ${seed}`).toBe(false);
    counts[proved ? 'proved' : refuted ? 'refuted' : 'open']++;
  }
  expect(counts.refuted).toBeGreaterThan(50);
  expect(counts.proved).toBeGreaterThan(4 * counts.open);
});

test('does not mistake an infinite model for none', () => {
  const terms = new Terms();
  const axiom = (text) => parseFunctionalAxiom(text, terms, (written) => `urn${written}`);
  const endless = [
    'EquivalentClasses(:Tree ObjectExactCardinality(2 :child :Tree))',
    'InverseFunctionalObjectProperty(:child)',
  ].map(axiom);
  const conclusion = axiom('SubClassOf(:Tree :Other)');
  const bounded = [...endless, axiom('SubClassOf(:Tree ObjectOneOf(:a :b :c))')];
  expect(provesEntailment(terms, endless, conclusion)).toBe(false);
  expect(provesEntailment(terms, bounded, conclusion)).toBe(true);
});
