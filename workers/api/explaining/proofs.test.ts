import { describe, expect, it } from 'vitest';
import { RDFS_LABEL } from '../../owl/vocabulary';
import { finish } from '../../runtime/task';
import { diamondChain, openAxioms } from '../test-support';

/** All the axioms are taken for the justification. */
function ask(query, ...axioms) {
  const { revision } = openAxioms(...axioms);
  const justification = revision.reasoning.ontology.axioms.map(({ id }) => id);
  const entailment = { query: revision.questions.parse(query).value, trusted: [] };
  const request = { ...entailment, justification, isConfined: false, measure: 'size' };
  return {
    revision,
    request,
    /** Each axiom with its struck parts in ‹›, followed by what is needed of it. */
    laconic: () =>
      finish(revision.proofs.laconic(entailment, justification)).axioms.map(({ axiom, parts }) => [
        axiom.tokens
          .map(({ text, struck }) => (struck ? `‹${text}›` : text))
          .join('')
          .replaceAll('›‹', ''),
        ...(parts ?? []).map(({ text }) => text),
      ]),
    prove: (options = {}) => finish(revision.proofs.prove({ ...request, ...options })),
  };
}

const inferred = ({ steps }) => steps.filter(({ reason }) => reason);
const lemmas = (proof) => inferred(proof).map(({ conclusion }) => conclusion.text);
const reasons = (proof) =>
  inferred(proof).map(({ reason }) => reason.map(({ text }) => text).join(''));

describe('laconic justifications', () => {
  it.each([
    [
      'A SubClassOf r some Thing',
      'SubClassOf(ObjectUnionOf(:A :B) ObjectIntersectionOf(:C ObjectSomeValuesFrom(:r ObjectUnionOf(:A :C))))',
      ['A‹ or B› SubClassOf ‹C and ›r some ‹(A or C)›', 'A SubClassOf r some Thing'],
    ],
    [
      'B DisjointWith D',
      'DisjointClasses(:A :B :C :D)',
      ['DisjointClasses: ‹A, ›B‹, C›, D', 'B DisjointWith D'],
    ],
    [
      'A SubClassOf r max 7 B',
      'SubClassOf(:A ObjectExactCardinality(2 :r :B))',
      ['A SubClassOf r ‹exactly› ‹2› B', 'A SubClassOf r max 7 B'],
    ],
    [
      'A SubClassOf d some xsd:integer[> 1]',
      'SubClassOf(:A DataSomeValuesFrom(:d DatatypeRestriction(xsd:integer xsd:minExclusive "2"^^xsd:integer xsd:maxExclusive "9"^^xsd:integer)))',
      ['A SubClassOf d some xsd:integer[> 2, ‹< 9›]', 'A SubClassOf d some xsd:integer[> 2]'],
    ],
    [
      'a Type r some Thing',
      'ObjectPropertyAssertion(:r :a :b)',
      ['a r ‹b›', 'a Type r some Thing'],
    ],
    ['B SubClassOf A', 'DisjointUnion(:A :B :C)', ['A DisjointUnionOf B, ‹C›', 'B SubClassOf A']],
    ['A EquivalentTo B', 'EquivalentClasses(:A :B)', ['A EquivalentTo B']],
  ])('for %s', (query, axiom, expected) => {
    expect(ask(query, axiom).laconic()).toEqual([expected]);
  });

  it('are struck through in DL notation too', () => {
    const { revision, laconic } = ask(
      'A SubClassOf r some Thing',
      'EquivalentClasses(:A ObjectIntersectionOf(ObjectSomeValuesFrom(:r :B) :B))',
    );
    revision.present({ languages: [], labelProperty: RDFS_LABEL, notation: 'dl' });
    expect(laconic()[0][0]).toBe('A ‹≡› ∃r.‹B ⊓ B›');
  });
});

describe('proofs', () => {
  it('split cases', () => {
    const proof = ask(
      'A SubClassOf D',
      'SubClassOf(:A ObjectUnionOf(:B :C))',
      'SubClassOf(:B :D) SubClassOf(:C :E) SubClassOf(:E :D)',
    ).prove();
    expect(lemmas(proof)).toEqual(['A SubClassOf D', 'C SubClassOf D']);
    expect(reasons(proof)[0]).toMatch(/^One of the cases \(B or C\) applies/);
  });

  it('count values that differ', () => {
    const proof = ask(
      'A SubClassOf Nothing',
      ...['B', 'C', 'D'].map((filler) => `SubClassOf(:A ObjectSomeValuesFrom(:r :${filler}))`),
      'DisjointClasses(:B :C) DisjointClasses(:B :D) DisjointClasses(:C :D)',
      'SubClassOf(:A ObjectMaxCardinality(2 :r))',
    ).prove();
    expect(lemmas(proof)[1]).toMatch(/^A SubClassOf r min 3/);
    expect(Math.max(...proof.steps.map(({ premises }) => premises.length))).toBe(3);
  });

  it('are best by size or by depth', () => {
    const { prove } = ask(
      'A SubClassOf Z',
      'SubClassOf(:A :B) SubClassOf(:B :C) SubClassOf(:C :D) SubClassOf(:D :Z)',
      ...'PQRSTUVW'.split('').map((name) => `SubClassOf(:A :${name})`),
      'SubClassOf(ObjectIntersectionOf(:P :Q :R :S :T :U :V :W) :Z)',
    );
    expect(lemmas(prove())).toEqual(['A SubClassOf Z', 'A SubClassOf D', 'A SubClassOf C']);
    expect(lemmas(prove({ measure: 'depth' }))).toHaveLength(2);
  });

  it('need not enumerate 2^30 justifications, and offer each last step', () => {
    const { revision, request, prove } = ask('A0 SubClassOf A30', ...diamondChain(30));
    const proof = prove();
    expect([proof.global, inferred(proof).length]).toEqual([true, 59]);
    const ways = finish(revision.proofs.derivations(request, request.query, []));
    expect(new Set(ways.map((way) => lemmas(way)[1]))).toEqual(
      new Set(['A0 SubClassOf L29', 'A0 SubClassOf R29']),
    );
  });

  it('say so where a step is large, or needs no axiom', () => {
    const chain = ask(
      'p o p SubPropertyOf t',
      'SubObjectPropertyOf(:p :q) SubObjectPropertyOf(:q :r) TransitiveObjectProperty(:r)',
      'SubObjectPropertyOf(:r :t)',
    );
    expect(reasons(chain.prove())).toEqual([expect.stringContaining('no smaller steps')]);
    const plain = ask('A and B SubClassOf A', 'SubClassOf(:A :B)');
    expect(reasons(plain.prove({ justification: [] }))).toEqual(['This holds in every ontology.']);
  });
});
