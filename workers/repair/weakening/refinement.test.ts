import { describe, expect, it } from 'vitest';
import { entailmentTest } from '../../explain/scratch';
import { Terms } from '../../owl/terms';
import { limitationsOf } from '../../reasoner/limitations';
import { Reasoner } from '../../reasoner/reasoner';
import { finish } from '../../runtime/task';
import { functionalText } from '../../syntax/functional/write-functional';
import { Random } from '../../testing/random';
import { LOGICS, randomOntology } from '../../testing/random-ontology';
import { reasonerFor, shortText } from '../../testing/reasoning';
import { seeds } from '../../testing/seeds';
import { refinerFor } from '../automatic/strategies';
import { checkGoal, inconsistency } from '../goal';
import { SubsumptionCache } from './subsumption-cache';

function refining(referenceText, otherText) {
  const { terms, reasoner, parse } = reasonerFor(`${referenceText} ${otherText}`);
  const refiner = finish(refinerFor(new Reasoner(terms, parse(referenceText)), reasoner));
  const sorted = (task) => finish(task).map(shortText).sort();
  return {
    weaker: (text) => sorted(refiner.weakenings(parse(text)[0])),
    stronger: (text) => sorted(refiner.strengthenings(parse(text)[0])),
  };
}

describe('the weakening operator', () => {
  it('moves either side of an axiom one step through the reference hierarchy', () => {
    const { weaker } = refining(
      'SubClassOf(:Oak :Tree) SubClassOf(:Oak :Wood)',
      'SubClassOf(:Tree :Oak) ClassAssertion(:Oak :x)',
    );
    expect(weaker('SubClassOf(:Tree :Oak)')).toEqual([
      'SubClassOf(:Oak :Oak)',
      'SubClassOf(:Tree :Oak)',
      'SubClassOf(:Tree :Tree)',
      'SubClassOf(:Tree :Wood)',
    ]);
    expect(weaker('ClassAssertion(:Oak :x)')).toEqual([
      'ClassAssertion(:Oak :x)',
      'ClassAssertion(:Tree :x)',
      'ClassAssertion(:Wood :x)',
    ]);
  });

  it('may take a step that does not help, before one that does', () => {
    const reference = 'SubClassOf(:Ice :Cold) ClassAssertion(:Tea :cup)';
    const faulty = 'SubClassOf(:Tea ObjectIntersectionOf(:Ice ObjectComplementOf(:Cold)))';
    const wasted = 'SubClassOf(:Tea ObjectIntersectionOf(:Cold ObjectComplementOf(:Cold)))';
    const helpful = 'ClassAssertion(owl:Thing :cup)';
    const { terms, parse } = reasonerFor(`${reference} ${faulty}`);
    const full = new Reasoner(terms, parse(`${reference} ${faulty}`));
    const refiner = finish(refinerFor(new Reasoner(terms, parse(reference)), full));
    expect(finish(refiner.weakenings(parse(faulty)[0]))).toContain(parse(wasted)[0]);
    expect(finish(refiner.weakenings(full.axioms[1]))).toContain(parse(helpful)[0]);

    const goal = { unwanted: [inconsistency(terms)], coherent: false, wanted: [], trusted: [] };
    const isMet = (text) => !finish(checkGoal(new Reasoner(terms, parse(text)), goal)).violation;
    expect(isMet(`${reference} ${wasted}`)).toBe(false);
    expect(isMet(`SubClassOf(:Ice :Cold) ${wasted} ${helpful}`)).toBe(true);
  });

  it('puts no role in a Self restriction that the full ontology makes non-simple', () => {
    const self = 'SubClassOf(:A ObjectHasSelf(:knows))';
    const reference = 'SubObjectPropertyOf(:knows :linked) TransitiveObjectProperty(:above)';
    const lifted = 'SubClassOf(:A ObjectHasSelf(:linked))';
    expect(refining(reference, self).weaker(self)).toContain(lifted);
    const full = `${self} SubObjectPropertyOf(:above :linked)`;
    expect(refining(reference, full).weaker(self)).not.toContain(lifted);
  });

  it('specialises the role of a universal restriction to generalise it', () => {
    const only = (role) => `SubClassOf(:A ObjectAllValuesFrom(:${role} :B))`;
    const reference = 'SubObjectPropertyOf(:low :mid) SubObjectPropertyOf(:mid :high)';
    const { weaker, stronger } = refining(reference, only('mid'));
    expect(weaker(only('mid'))).toContain(only('low'));
    expect(weaker(only('mid'))).not.toContain(only('high'));
    expect(stronger(only('mid'))).toContain(only('high'));
  });

  it('loosens a count', () => {
    const atMost = (count) => `SubClassOf(:A ObjectMaxCardinality(${count} :r :B))`;
    expect(refining('', atMost(1)).weaker(atMost(1))).toContain(atMost(2));
  });

  it.each(LOGICS)('is sound, and keeps roles simple and regular, in %s', (logic) => {
    let checked = 0;
    for (const seed of seeds(12)) {
      const terms = new Terms();
      const axioms = randomOntology(terms, seed, { logic, axiomCount: 8, depth: 1 });
      const reference = new Reasoner(terms, axioms.slice(3));
      if (!finish(reference.consistency()).holds) continue;
      const refiner = finish(refinerFor(reference, new Reasoner(terms, axioms)));
      const follows = (from, to) => finish(entailmentTest(terms, to)([...reference.axioms, from]));
      const everything = [...axioms];
      for (const axiom of axioms.slice(0, 3)) {
        const story = `seed ${seed}: ${functionalText(axiom)}`;
        for (const weaker of finish(refiner.weakenings(axiom))) {
          expect(follows(axiom, weaker), `${story} to ${functionalText(weaker)}`).toBe(true);
          everything.push(weaker);
          checked++;
        }
        for (const stronger of finish(refiner.strengthenings(axiom))) {
          expect(follows(stronger, axiom), `${story} from ${functionalText(stronger)}`).toBe(true);
        }
      }
      expect(limitationsOf(terms, [...new Set(everything)]), `seed ${seed}`).toEqual([]);
    }
    expect(checked).toBeGreaterThan(50);
  });
});

it('the cache answers as the order does, with far fewer tests', () => {
  const random = new Random(1);
  const tested = new Set();
  const cache = new SubsumptionCache(function* (sub, sup) {
    yield;
    expect(tested.has([sub, sup].join())).toBe(false);
    tested.add([sub, sup].join());
    return (sub & sup) === sub;
  });
  for (let round = 0; round < 20_000; round++) {
    const [sub, sup] = [random.below(32), random.below(32)];
    expect(finish(cache.isBelow(sub, sup))).toBe((sub & sup) === sub);
  }
  expect(tested.size).toBeLessThan(32 * 32 * 0.7);
});
