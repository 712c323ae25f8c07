import { describe, expect, it } from 'vitest';
import { decide } from '../../reasoner/choice';
import { goalOf } from '../../reasoner/goals';
import { finish } from '../../runtime/task';
import { reasonerFor, shortText } from '../../testing/reasoning';
import { laconic } from './laconic';

const names = (prefix, count) =>
  Array.from({ length: count }, (_, at) => `:${prefix}${at}`).join(' ');

describe('a long list', () => {
  it('is cut down to the pair that matters', () => {
    const { terms, axioms, parse } = reasonerFor(
      `DisjointUnion(:Top ${names('C', 300)}) SubClassOf(:X :C1) SubClassOf(:X :C200)`,
    );
    const { axioms: cut, isMinimal } = finish(
      laconic(terms, axioms, parse('SubClassOf(:X owl:Nothing)')[0]),
    );
    expect(cut[0].parts.map(shortText)).toEqual(['DisjointClasses(:C1 :C200)']);
    expect(isMinimal).toBe(true);
  });

  it('of properties is cut down too, and holds for their inverses', () => {
    const { terms, axioms, parse } = reasonerFor(
      `DisjointObjectProperties(${names('r', 2000)}) ObjectPropertyAssertion(:r7 :a :b)
       ObjectPropertyAssertion(ObjectInverseOf(:r1900) :b :a)`,
    );
    const [query] = parse('SubClassOf(owl:Thing owl:Nothing)');
    const [{ parts }] = finish(laconic(terms, axioms, query)).axioms;
    expect(parts.map(shortText)).toEqual(['DisjointObjectProperties(:r7 :r1900)']);
  });

  it('is not taken apart into pairs where many members are needed', () => {
    const { terms, axioms, parse } = reasonerFor(`EquivalentClasses(${names('C', 50)})`);
    const [query] = parse(`EquivalentClasses(${names('C', 40)})`);
    const { axioms: cut, isMinimal } = finish(laconic(terms, axioms, query));
    expect(cut[0].parts).toEqual([query]);
    expect(isMinimal).toBe(false);
  });

  it('of individuals is asked as one subsumption, which misses no pair', () => {
    const list = (except) =>
      `DifferentIndividuals(${`${names('i', 110)} `.replace(`:i${except} `, '')})`;
    const follows = (text) => {
      const { terms, reasoner, parse } = reasonerFor(text);
      const [query] = parse(list());
      expect(goalOf(terms, query).subsumptions).toHaveLength(1);
      return finish(reasoner.entails(query)).holds;
    };
    expect(follows(list(3) + list(109))).toBe(false);
    expect(follows(`${list(3) + list(109)} DifferentIndividuals(:i3 :i109)`)).toBe(true);
  });

  it('of classes is asked by one subsumption for each, which covers all after it', () => {
    const { terms, parse } = reasonerFor('');
    const [query] = parse(`DisjointClasses(${names('C', 800)})`);
    const { subsumptions, definitions } = goalOf(terms, query);
    expect(subsumptions).toHaveLength(799);
    const lastThree = { subsumptions: subsumptions.slice(-2), definitions };
    const pairs = parse(
      'DisjointClasses(:C797 :C798) DisjointClasses(:C797 :C799) DisjointClasses(:C798 :C799)',
    );
    const follows = (axioms) => finish(decide(terms, axioms, lastThree)).holds;
    expect(follows(pairs)).toBe(true);
    for (const at of pairs.keys()) expect(follows(pairs.toSpliced(at, 1))).toBe(false);
  });
});
