import { describe, expect, it } from 'vitest';
import { signatureOf } from '../../owl/signature';
import { Terms } from '../../owl/terms';
import { finish } from '../../runtime/task';
import { functionalText } from '../../syntax/functional/write-functional';
import { entails, justifiedQueries } from '../../testing/justified-queries';
import { LOGICS } from '../../testing/random-ontology';
import { ProofFinder } from './proof-finder';

/** Returns the size and the depth of the proof as a tree. A cycle would overflow the stack. */
function expectSound(proof, { terms, query, story }, axioms) {
  const steps = new Map(proof.map((step) => [step.conclusion, step]));
  const vocabulary = signatureOf([...axioms, query, terms.thing, terms.nothing, terms.anyLiteral]);
  expect(proof[0].conclusion, story).toBe(query);
  for (const { conclusion, premises, reason } of proof) {
    const where = `${story}\nat ${functionalText(conclusion)} by ${reason?.rule}`;
    if (!reason) expect(axioms, where).toContain(conclusion);
    else expect(entails(terms, premises, conclusion), where).toBe(true);
    if (reason && conclusion !== query) expect(premises.length, where).toBeGreaterThan(0);
    const names = [...signatureOf([conclusion, ...(reason?.about ?? [])])];
    expect(
      names.filter((name) => !vocabulary.has(name)),
      where,
    ).toEqual([]);
  }
  const measure = (statement) => {
    const below = steps.get(statement).premises.map(measure);
    return {
      size: below.reduce((sum, { size }) => sum + size, 1),
      depth: 1 + Math.max(0, ...below.map(({ depth }) => depth)),
    };
  };
  return measure(query);
}

describe.each(LOGICS)('proofs in %s', (logic) => {
  it('lead from a justification to the query by entailed steps, nearly all small', () => {
    let [steps, large] = [0, 0];
    for (const example of justifiedQueries(logic, 40)) {
      const { terms, justification, query } = example;
      const proof = finish(finish(ProofFinder.within(terms, justification, query)).best('size'));
      expectSound(proof, example, justification);
      steps += proof.filter(({ reason }) => reason).length;
      large += proof.filter(({ reason }) => reason?.rule === 'coarse').length;
    }
    expect(steps).toBeGreaterThan(60);
    expect(large).toBeLessThan(steps / 20);
  });
});

it('proofs by completion are best by their measure, and their alternatives are proofs too', () => {
  let alternatives = 0;
  for (const example of justifiedQueries('EL', 60)) {
    const { reasoner, query, story } = example;
    const finder = finish(ProofFinder.byCompletion(reasoner, query, []));
    if (!finder) continue;
    const measured = (proof) => expectSound(proof, example, reasoner.axioms);
    const { size } = measured(finish(finder.best('size')));
    const { depth } = measured(finish(finder.best('depth')));
    for (const proof of finish(finder.alternatives(query, [], 'size', 4))) {
      const other = measured(proof);
      alternatives++;
      // A step too plain to show is counted only where it is the last.
      expect(other.size + 1, story).toBeGreaterThanOrEqual(size);
      expect(other.depth + 1, story).toBeGreaterThanOrEqual(depth);
    }
  }
  expect(alternatives).toBeGreaterThan(60);
});

it('proofs follow a long transitive row in one small step for each link', () => {
  const terms = new Terms();
  const before = terms.name('ObjectProperty', 'x:before');
  const event = (at) => terms.name('NamedIndividual', `x:e${at}`);
  const edge = (from, to) =>
    terms.make('ObjectPropertyAssertion', [before, event(from), event(to)]);
  const axioms = Array.from({ length: 200 }, (_, at) => edge(at, at + 1));
  axioms.push(terms.make('TransitiveObjectProperty', [before]));
  const query = edge(0, 200);
  const proof = finish(finish(ProofFinder.within(terms, axioms, query)).best('size'));
  expectSound(proof, { terms, query, story: 'a row' }, axioms);
  const rules = proof.flatMap(({ reason }) => reason?.rule ?? []);
  expect(rules).toEqual(Array(199).fill('transitive'));
});
