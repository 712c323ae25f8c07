import { describe, expect, it } from 'vitest';
import { Terms } from '../owl/terms';
import { Reasoner } from '../reasoner/reasoner';
import { finish } from '../runtime/task';
import { functionalText } from '../syntax/functional/write-functional';
import { LOGICS, randomOntology, randomQuery } from '../testing/random-ontology';
import { seeds } from '../testing/seeds';
import { findSmallModel } from '../testing/small-models';
import { counterModel } from './counter-model';
import { ModelChecker, violatedAxioms } from './model-checker';

describe.each(LOGICS)('counter-models in %s', (logic) => {
  it('backs each no with a model, and leaves no small model against a yes', () => {
    const counts = { yes: 0, whole: 0, fragment: 0, unknown: 0 };
    for (const seed of seeds(250)) {
      const terms = new Terms();
      const axioms = randomOntology(terms, seed, { logic });
      const query = randomQuery(terms, seed, { logic });
      const story = `seed ${seed}\n${[...axioms, query].map(functionalText).join('\n')}`;
      const reasoner = new Reasoner(terms, axioms);
      const { verdict, model } = finish(counterModel(reasoner, query));
      expect(finish(reasoner.entails(query)).holds ?? verdict.holds, story).toBe(verdict.holds);
      if (verdict.holds === null) {
        counts.unknown++;
      } else if (verdict.holds) {
        counts.yes++;
        expect(findSmallModel(terms, axioms, { violating: query }), story).toBeUndefined();
      } else if (model.whole) {
        counts.whole++;
        expect(violatedAxioms(model, axioms).map(functionalText), story).toEqual([]);
        expect(new ModelChecker(model, axioms).satisfies(query), story).toBe(false);
      } else {
        counts.fragment++;
        expect(logic, story).toMatch(/^SROIQ/);
        expect(
          model.elements.some(({ repeats }) => repeats !== undefined),
          story,
        ).toBe(true);
      }
    }
    expect(counts.yes).toBeGreaterThan(25);
    expect(counts.whole).toBeGreaterThan(Math.max(25, 5 * counts.fragment, 20 * counts.unknown));
  });
});
