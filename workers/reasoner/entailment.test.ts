import { describe, expect, it } from 'vitest';
import { finish } from '../runtime/task';
import { reasonerFor } from '../testing/reasoning';

const INCONSISTENT = 'SubClassOf(owl:Thing owl:Nothing)';

/** Name, axioms and query. The query follows, and no longer does once any one axiom is gone. */
const NEEDING_EVERY_AXIOM = [
  [
    'a case split',
    'SubClassOf(:A ObjectUnionOf(:B :C)) SubClassOf(:B :D) SubClassOf(:C :D)',
    'SubClassOf(:A :D)',
  ],
  [
    'a universal along a transitive super-role',
    `SubObjectPropertyOf(:r :t) TransitiveObjectProperty(:t) SubClassOf(:A ObjectAllValuesFrom(:t :B))
     SubClassOf(:A ObjectSomeValuesFrom(:r ObjectSomeValuesFrom(:r ObjectComplementOf(:B))))`,
    'SubClassOf(:A owl:Nothing)',
  ],
  [
    'what a repeated node sends upwards',
    `SubClassOf(:A ObjectSomeValuesFrom(:r :A))
     SubClassOf(:A ObjectAllValuesFrom(ObjectInverseOf(:r) ObjectAllValuesFrom(ObjectInverseOf(:r) :B)))`,
    'SubClassOf(:A :B)',
  ],
  [
    'the predecessor as a functional successor',
    `SubClassOf(:A ObjectSomeValuesFrom(:r :B)) InverseFunctionalObjectProperty(:r)
     SubClassOf(:B ObjectSomeValuesFrom(ObjectInverseOf(:r) :C))`,
    'SubClassOf(:A :C)',
  ],
  [
    'the choose rule',
    `SubClassOf(:A ObjectMinCardinality(3 :r)) SubClassOf(:A ObjectMaxCardinality(1 :r ObjectComplementOf(:B)))`,
    'SubClassOf(:A ObjectMinCardinality(2 :r :B))',
  ],
  [
    'a nominal that bounds an endless path',
    `SubClassOf(owl:Thing ObjectHasValue(:s :spy)) ClassAssertion(ObjectMaxCardinality(2 ObjectInverseOf(:s)) :spy)
     SubClassOf(owl:Thing ObjectSomeValuesFrom(:r owl:Thing)) InverseFunctionalObjectProperty(:r)`,
    'SubClassOf(owl:Thing ObjectSomeValuesFrom(ObjectInverseOf(:r) owl:Thing))',
  ],
  [
    'functional merges before guesses',
    `SubClassOf(owl:Thing ObjectHasValue(ObjectInverseOf(:r) :a)) InverseFunctionalObjectProperty(:r)
     SubClassOf(owl:Thing ObjectMinCardinality(2 :r))`,
    INCONSISTENT,
  ],
  [
    'a count at a nominal that no merge can save',
    `SubClassOf(owl:Thing ObjectMinCardinality(3 :r :A)) SubClassOf(:A ObjectHasValue(:r :a))
     ClassAssertion(ObjectMaxCardinality(2 ObjectInverseOf(:r) :A) :a)`,
    INCONSISTENT,
  ],
  [
    'a chain through an inverse',
    `SubObjectPropertyOf(ObjectPropertyChain(:parent ObjectInverseOf(:parent)) :sibling)
     ObjectPropertyAssertion(:parent :a :p) ObjectPropertyAssertion(:parent :b :p)`,
    'ObjectPropertyAssertion(:sibling :a :b)',
  ],
  [
    'the range of a chain, which completion cannot place',
    `SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t) ObjectPropertyRange(:t :B)
     SubClassOf(:A ObjectSomeValuesFrom(:r ObjectSomeValuesFrom(:s owl:Thing)))`,
    'SubClassOf(:A ObjectSomeValuesFrom(:r ObjectSomeValuesFrom(:s :B)))',
  ],
  [
    'an irregular chain within EL',
    `SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t) SubObjectPropertyOf(ObjectPropertyChain(:t :u) :r)
     ObjectPropertyAssertion(:r :a :b) ObjectPropertyAssertion(:s :b :c) ObjectPropertyAssertion(:u :c :d)`,
    'ObjectPropertyAssertion(:r :a :d)',
  ],
  [
    'a loop made by a merge',
    `IrreflexiveObjectProperty(:r) ObjectPropertyAssertion(:r :a :b) SameIndividual(:a :b)`,
    INCONSISTENT,
  ],
  [
    'asymmetry',
    `AsymmetricObjectProperty(:r) SubObjectPropertyOf(:s :r) ObjectPropertyAssertion(:s :a :b)`,
    'NegativeObjectPropertyAssertion(:r :b :a)',
  ],
  [
    'the top property',
    `ClassAssertion(ObjectAllValuesFrom(owl:topObjectProperty :B) :a)`,
    'SubClassOf(:A :B)',
  ],
  [
    'the bottom data property',
    `DataPropertyAssertion(owl:bottomDataProperty :a "x")`,
    INCONSISTENT,
  ],
  [
    'too few values',
    `DataPropertyRange(:p xsd:byte) DataPropertyRange(:p xsd:unsignedInt) SubClassOf(:A DataMinCardinality(129 :p))`,
    'SubClassOf(:A owl:Nothing)',
  ],
  [
    'a defined datatype',
    `DatatypeDefinition(:age DatatypeRestriction(xsd:integer xsd:minInclusive "0"^^xsd:integer))
     DataPropertyRange(:p :age) DataPropertyAssertion(:p :a "-1"^^xsd:integer)`,
    INCONSISTENT,
  ],
  [
    'a key on equal values written differently',
    `HasKey(:A () (:p)) ClassAssertion(:A :a) ClassAssertion(:A :b)
     DataPropertyAssertion(:p :a "1.0"^^xsd:decimal) DataPropertyAssertion(:p :b "01"^^xsd:int)`,
    'SameIndividual(:a :b)',
  ],
  [
    'a key on too few values',
    `HasKey(owl:Thing () (:p)) DifferentIndividuals(:a :b :c) SubClassOf(owl:Thing DataSomeValuesFrom(:p xsd:boolean))`,
    INCONSISTENT,
  ],
  [
    'a key on a transitive property',
    `HasKey(:A (:t) ()) TransitiveObjectProperty(:t) ClassAssertion(:A :a) ClassAssertion(:A :b)
     ClassAssertion(ObjectSomeValuesFrom(:t ObjectHasValue(:t :c)) :a) ObjectPropertyAssertion(:t :b :c)`,
    'SameIndividual(:a :b)',
  ],
  ['an inherited key', `HasKey(:B (:r) (:p)) SubClassOf(:A :B)`, 'HasKey(:A (:r) (:p))'],
  [
    'a data property inclusion that values force',
    `DataPropertyRange(:p DataOneOf("x")) DataPropertyDomain(:p DataHasValue(:q "x"))`,
    'SubDataPropertyOf(:p :q)',
  ],
];

function answer(axiomsText, queryText) {
  const { reasoner, parse } = reasonerFor(axiomsText);
  return finish(reasoner.entailsAll(parse(queryText)));
}

describe('entailment', () => {
  it.each(NEEDING_EVERY_AXIOM)('follows %s', (_, axiomsText, queryText) => {
    const { reasoner, axioms, parse } = reasonerFor(axiomsText);
    const [query] = parse(queryText);
    expect(finish(reasoner.entails(query))).toEqual({ holds: true, doubts: [] });
    for (const axiom of axioms) {
      const without = reasoner.revised(axioms.filter((each) => each !== axiom));
      expect(finish(without.entails(query))).toEqual({ holds: false, doubts: [] });
    }
  });

  it('accepts an ontology that has only infinite models', () => {
    const axioms = `InverseFunctionalObjectProperty(:r) SubClassOf(owl:Thing ObjectSomeValuesFrom(:r owl:Thing))
      ClassAssertion(ObjectAllValuesFrom(ObjectInverseOf(:r) owl:Nothing) :first)`;
    expect(answer(axioms, INCONSISTENT).holds).toBe(false);
  });

  it('reads anonymous individuals in a conclusion as "something"', () => {
    const axioms = 'ClassAssertion(ObjectSomeValuesFrom(:r :B) :a)';
    expect(answer(axioms, 'ObjectPropertyAssertion(:r :a _:x) ClassAssertion(:B _:x)').holds).toBe(
      true,
    );
    expect(answer(axioms, 'ObjectPropertyAssertion(:r :a _:x) ClassAssertion(:C _:x)').holds).toBe(
      false,
    );
    expect(
      answer(axioms, 'ObjectPropertyAssertion(:r _:x _:y) ObjectPropertyAssertion(:r _:y _:x)')
        .holds,
    ).toBeNull();
  });

  it('gives up, with a reason, on a model that would not fit in memory', () => {
    const { holds, doubts } = answer(
      'ClassAssertion(ObjectExactCardinality(2000000000 :r) :a)',
      INCONSISTENT,
    );
    expect([holds, doubts[0].reason]).toEqual([null, expect.stringContaining('memory')]);
  });
});

it.each([
  ['DataPropertyRange(:d xsd:string)', INCONSISTENT, null],
  ['EquivalentClasses(:A DataHasValue(:d "19"^^xsd:integer))', 'ClassAssertion(:A :a)', null],
  [
    'HasKey(owl:Thing () (:d)) DataPropertyAssertion(:d :b "19"^^xsd:integer)',
    'SameIndividual(:a :b)',
    null,
  ],
  ['DataPropertyDomain(:d :A)', INCONSISTENT, false],
])(
  'a value of a misspelt datatype leaves open just what it bears on: %s',
  (axioms, query, holds) => {
    expect(answer(`DataPropertyAssertion(:d :a "19"^^xsd:Integer) ${axioms}`, query).holds).toBe(
      holds,
    );
  },
);
