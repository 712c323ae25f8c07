import { expect, test } from 'vitest';
import { Terms } from '../../workers/owl/terms';
import { Random } from '../../workers/testing/random';
import { randomOntology } from '../../workers/testing/random-ontology';
import { findSmallModel } from '../../workers/testing/small-models';
import { rewritings } from './rewritings';
import { questionsOf, subjectOf } from './subject';

test('a rewriting has a small model exactly if the question has a small counter-model', () => {
  const outcomes = new Set();
  for (let seed = 0; seed < 80; seed++) {
    const terms = new Terms();
    const options = { logic: 'SROIQ(D)', style: seed % 2 ? 'data' : 'abox', axiomCount: 7 };
    const subject = subjectOf(terms, randomOntology(terms, seed, options));
    const violating = new Random(seed).pick(questionsOf(subject));
    const refutable = Boolean(findSmallModel(terms, subject.axioms, { violating, maxElements: 2 }));
    for (const { axioms } of rewritings(subject, violating)) {
      expect(Boolean(findSmallModel(terms, axioms, { maxElements: 2 })), `seed ${seed}`).toBe(
        refutable,
      );
    }
    outcomes.add(refutable);
  }
  expect(outcomes.size).toBe(2);
}, 60_000);
