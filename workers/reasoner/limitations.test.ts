import { describe, expect, it } from 'vitest';
import { finish } from '../runtime/task';
import { reasonerFor, shortText } from '../testing/reasoning';

const shortNames = (entities) => [...entities].map(({ iri }) => String(iri).split('#')[1]).sort();
const childrenIn = (taxonomy, name) =>
  taxonomy
    .nodeOf([...taxonomy.members()].find(({ iri }) => iri.endsWith(`#${name}`)))
    .children.flatMap(({ members }) => members);

describe('an ontology outside OWL 2 DL', () => {
  const nonSimple = `TransitiveObjectProperty(:t) SubObjectPropertyOf(:t :r)
    SubClassOf(:A ObjectMaxCardinality(1 :r)) SubClassOf(:A ObjectSomeValuesFrom(:t :X))
    SubClassOf(:B ObjectIntersectionOf(:A ObjectSomeValuesFrom(:r ObjectComplementOf(:X))))
    SubClassOf(:C :D)`;

  it('names the offending axiom, its property, and what makes that non-simple', () => {
    const [doubt, ...others] = finish(reasonerFor(nonSimple).reasoner.limitations());
    expect(others).toEqual([]);
    expect(shortText(doubt.axiom)).toMatch(/^SubClassOf\(:A ObjectMaxCardinality\(1 :r/);
    expect(shortNames([doubt.entity])).toEqual(['r']);
    expect(doubt.causes.map(shortText)).toEqual([
      'TransitiveObjectProperty(:t)',
      'SubObjectPropertyOf(:t :r)',
    ]);
  });

  it('settles by checked models what the tableau alone would doubt', () => {
    const { reasoner, parse } = reasonerFor(nonSimple);
    const holds = (text) => finish(reasoner.entails(parse(text)[0])).holds;
    expect(holds('SubClassOf(:B owl:Nothing)')).toBe(true);
    expect(holds('SubClassOf(:A owl:Nothing)')).toBe(false);
    expect(holds('SubClassOf(:D :C)')).toBe(false);
    const { taxonomy, uncertain } = finish(reasoner.classify());
    expect([shortNames(taxonomy.unsatisfiable), shortNames(uncertain)]).toEqual([['B'], []]);
  });

  it('doubts only the classes that have no finite model', () => {
    const { reasoner } = reasonerFor(`TransitiveObjectProperty(:t) IrreflexiveObjectProperty(:t)
      SubClassOf(:Endless ObjectSomeValuesFrom(:t :Endless)) SubClassOf(:Below :Endless)
      SubClassOf(:Short ObjectSomeValuesFrom(:t :End))`);
    expect(shortNames(finish(reasoner.classify()).uncertain)).toEqual(['Below', 'Endless']);
  });

  it('classifies by the edges that transitivity implies', () => {
    const { reasoner } = reasonerFor(`TransitiveObjectProperty(:t) DisjointClasses(:B :C)
      SubClassOf(:A ObjectSomeValuesFrom(:t ObjectIntersectionOf(:B ObjectSomeValuesFrom(:t :C))))
      EquivalentClasses(:Many ObjectMinCardinality(2 :t))
      SubClassOf(:Empty ObjectIntersectionOf(:A ObjectMaxCardinality(1 :t)))`);
    const { taxonomy, doubts } = finish(reasoner.classify());
    const below = childrenIn(taxonomy, 'Many');
    expect([shortNames(below), shortNames(taxonomy.unsatisfiable)]).toEqual([['A'], ['Empty']]);
    expect(doubts).toEqual([]);
  });

  it('tells what follows from what is merely so in a model of many classes', () => {
    const lines = Array.from({ length: 60 }, (_, at) => {
      const filler = at % 20 === 0 ? 'ObjectIntersectionOf(:B ObjectSomeValuesFrom(:t :C))' : ':B';
      return `SubClassOf(:A${at} ObjectSomeValuesFrom(:t ${filler})) SubClassOf(:A${at} :Either)`;
    });
    const { reasoner } = reasonerFor(`TransitiveObjectProperty(:t) DisjointClasses(:B :C)
      EquivalentClasses(:Many ObjectMinCardinality(2 :t))
      SubClassOf(:Either ObjectUnionOf(:Left :Right)) ${lines.join(' ')}`);
    const { taxonomy, uncertain } = finish(reasoner.classify());
    const below = (name) => childrenIn(taxonomy, name);
    expect(shortNames(below('Many'))).toEqual(['A0', 'A20', 'A40']);
    expect([below('Left'), below('Right'), [...uncertain]]).toEqual([[], [], []]);
  });

  it('reports an irregular chain, and ends on it', () => {
    const { reasoner, parse } = reasonerFor(`SubObjectPropertyOf(ObjectPropertyChain(:a :r :b) :r)
      SubClassOf(:A ObjectAllValuesFrom(:r :B)) SubClassOf(:A ObjectSomeValuesFrom(:a ObjectSomeValuesFrom(:r ObjectSomeValuesFrom(:b :A))))`);
    expect(finish(reasoner.limitations()).map(({ reason }) => reason)).toEqual([
      expect.stringContaining('irregular'),
    ]);
    expect(finish(reasoner.entails(parse('SubClassOf(:A :B)')[0])).holds).toBe(false);
  });

  it.each([
    'ObjectMinCardinality(1 :t :B)',
    'ObjectMaxCardinality(0 :t)',
    'ObjectExactCardinality(0 :t :B)',
  ])('does not count %s as counting', (restriction) => {
    const { reasoner } = reasonerFor(
      `TransitiveObjectProperty(:t) EquivalentClasses(:A ${restriction})`,
    );
    expect(finish(reasoner.limitations())).toEqual([]);
  });

  const path = `ObjectPropertyAssertion(:t :a :b) ObjectPropertyAssertion(:t :b :c)`;
  it.each([
    ['IrreflexiveObjectProperty(:t)', 'ObjectPropertyAssertion(:t :c :a)'],
    ['AsymmetricObjectProperty(:t)', 'ObjectPropertyAssertion(:t :c :a)'],
    [
      'IrreflexiveObjectProperty(:up) SubObjectPropertyOf(:t ObjectInverseOf(:up))',
      'SameIndividual(:a :c)',
    ],
    ['FunctionalObjectProperty(:t)', 'DifferentIndividuals(:b :c)'],
    ['InverseFunctionalObjectProperty(:t)', 'DifferentIndividuals(:a :b)'],
    ['DisjointObjectProperties(:t :s)', 'ObjectPropertyAssertion(:s :a :c)'],
    [
      'ClassAssertion(ObjectMaxCardinality(1 :t :B) :a) ClassAssertion(:B :b) ClassAssertion(:B :c)',
      'DifferentIndividuals(:b :c)',
    ],
    ['SubClassOf(ObjectHasSelf(:t) owl:Nothing)', 'ObjectPropertyAssertion(:t :c :a)'],
    [
      'SubObjectPropertyOf(ObjectPropertyChain(:t :s :t) :r) IrreflexiveObjectProperty(:r)',
      'ObjectPropertyAssertion(:s :c :a) ObjectPropertyAssertion(:t :b :a)',
    ],
  ])('with %s is consistent until %s', (restriction, more) => {
    const consistent = (text) =>
      finish(reasonerFor(`TransitiveObjectProperty(:t) ${path} ${text}`).reasoner.consistency())
        .holds;
    expect([consistent(restriction), consistent(`${restriction} ${more}`)]).toEqual([true, false]);
  });

  it('finds the types, equalities and values of individuals', () => {
    const { reasoner, terms } =
      reasonerFor(`TransitiveObjectProperty(:t) FunctionalObjectProperty(:t)
      ObjectPropertyAssertion(:t :a :b) DataPropertyAssertion(:p :c "01"^^xsd:integer)
      ClassAssertion(ObjectSomeValuesFrom(:t ObjectIntersectionOf(:B ObjectSomeValuesFrom(:t ObjectOneOf(:c)))) :b)`);
    const b = terms.name('NamedIndividual', 'http://e.org/o#b');
    const { value, doubts } = finish(reasoner.realise());
    expect([shortNames(value.types.get(b)), shortNames(value.sameAs.get(b)), doubts]).toEqual([
      ['B'],
      ['c'],
      [],
    ]);
    const values = finish(reasoner.propertyValuesOf(b));
    expect([values.value.data.map((each) => each.value.text), values.doubts]).toEqual([['1'], []]);
  });
});

describe('an unknown datatype', () => {
  const eras = `DataPropertyRange(:born :era) DataPropertyAssertion(:born :a "Meiji"^^:era)`;
  const consistent = (text) => finish(reasonerFor(text).reasoner.consistency()).holds;

  it('is reported, and does no harm while no answer rests on its values', () => {
    expect(
      shortNames(finish(reasonerFor(eras).reasoner.limitations()).map(({ entity }) => entity)),
    ).toContain('era');
    expect(consistent(eras)).toBe(true);
  });

  it.each([
    'FunctionalDataProperty(:born) DataPropertyAssertion(:born :a "Taisho"^^:era)',
    'DataPropertyRange(:born xsd:string)',
    'DataPropertyAssertion(:age :a "old"^^xsd:integer)',
  ])('makes the answer unknown with %s', (more) => {
    expect(consistent(`${eras} ${more}`)).toBeNull();
  });

  it('still cannot hold and not hold of one value', () => {
    expect(
      consistent(`DataPropertyRange(:p :D) DataPropertyRange(:q DataComplementOf(:D))
      DataPropertyAssertion(:p :a "x") DataPropertyAssertion(:q :b "x")`),
    ).toBe(false);
  });
});

it.each([
  [false, 'DataPropertyRange(:born xsd:date) DataPropertyAssertion(:born :a "2001-01-01")'],
  [
    false,
    'FunctionalDataProperty(:born) DataPropertyAssertion(:born :a "2001-01-01"^^xsd:date) DataPropertyAssertion(:born :a "2002-02-02"^^xsd:date)',
  ],
  [
    true,
    'FunctionalDataProperty(:lasts) DataPropertyAssertion(:lasts :a "P1D"^^xsd:duration) DataPropertyAssertion(:lasts :a "PT24H"^^xsd:dayTimeDuration)',
  ],
  [
    false,
    'ClassAssertion(DataMinCardinality(3 :term DatatypeRestriction(xsd:yearMonthDuration xsd:minExclusive "P1M"^^xsd:duration xsd:maxInclusive "P3M"^^xsd:duration)) :a)',
  ],
  [null, 'DataPropertyAssertion(:born :a "1980-13-45"^^xsd:date)'],
])('dates and durations have their meaning: %s for %s', (consistent, text) => {
  expect(finish(reasonerFor(text).reasoner.consistency()).holds).toBe(consistent);
});

describe('an interrupted classification', () => {
  it('shows only what is entailed, at every pause', () => {
    const chain = Array.from(
      { length: 600 },
      (_, at) => `SubClassOf(:C${at} ObjectSomeValuesFrom(:r ObjectUnionOf(:L${at} :R${at})))
      SubClassOf(ObjectSomeValuesFrom(:r :L${at}) :Top) SubClassOf(ObjectSomeValuesFrom(:r :R${at}) :Top)`,
    );
    const { reasoner, terms } = reasonerFor(chain.join('\n'));
    const top = terms.name('Class', 'http://e.org/o#Top');
    const counts = [];
    const task = reasoner.classify();
    for (let step = 0; !task.next().done; step++) {
      if (step % 100 > 0) continue;
      const { taxonomy, doubts } = reasoner.classificationSoFar({ reason: 'time ran out' });
      expect(doubts).toHaveLength(1);
      const parents = [...taxonomy.members()].flatMap((each) =>
        taxonomy.nodeOf(each).parents.flatMap(({ members }) => members),
      );
      expect(parents.filter((parent) => parent !== top && parent !== terms.thing)).toEqual([]);
      counts.push(taxonomy.nodeOf(top).children.length);
    }
    expect(counts.some((count) => count > 0 && count < 600)).toBe(true);
  });
});
