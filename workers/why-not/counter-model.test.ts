import { describe, expect, it } from 'vitest';
import { finish } from '../runtime/task';
import { reasonerFor } from '../testing/reasoning';
import { counterModel } from './counter-model';

const nameOf = ({ iri }) => iri.split('#')[1];

function modelOf(axiomsText, queryText, options) {
  const { reasoner, parse } = reasonerFor(axiomsText);
  return finish(counterModel(reasoner, parse(queryText)[0], options)).model;
}

describe('a counter-model', () => {
  it('gives the witness every entailed class, and not the missing one', () => {
    const { elements, witness, whole } = modelOf(
      'SubClassOf(:A :B) SubClassOf(:C :D)',
      'SubClassOf(:A :D)',
    );
    expect([whole, elements[witness].classes.map(nameOf).sort()]).toEqual([true, ['A', 'B']]);
  });

  it('lists a defined class whose own side of the definition is a double complement', () => {
    const { elements, witness, origin } = modelOf(
      `EquivalentClasses(ObjectComplementOf(ObjectComplementOf(:V)) ObjectAllValuesFrom(:r :P))
      SubClassOf(:A ObjectAllValuesFrom(:s :V))`,
      'SubClassOf(:A :P)',
    );
    expect([origin, elements[witness].classes.map(nameOf).sort()]).toEqual(['branch', ['A', 'V']]);
  });

  it('marks an edge that a sub-property implies, even if an axiom also asks for it', () => {
    const { edges } = modelOf(
      'SubObjectPropertyOf(:r :s) SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:A ObjectSomeValuesFrom(:s :B))',
      'SubClassOf(:A :B)',
    );
    expect(
      Object.fromEntries(edges.map(({ property, implied }) => [nameOf(property), implied])),
    ).toEqual({ r: false, s: true });
  });

  it('marks the loops of a reflexive property as implied, and no other edge of it', () => {
    const { edges } = modelOf(
      'ReflexiveObjectProperty(:r) SubClassOf(:A ObjectSomeValuesFrom(:r :B))',
      'SubClassOf(:A :B)',
    );
    expect(new Set(edges.map(({ from, to, implied }) => `${from === to} ${implied}`))).toEqual(
      new Set(['true true', 'false false']),
    );
  });

  it('relates all elements by a property above the top one', () => {
    const { edges, elements, whole } = modelOf(
      'SubObjectPropertyOf(owl:topObjectProperty :all) SubClassOf(:A ObjectMinCardinality(2 :r))',
      'SubClassOf(:A :B)',
    );
    expect(whole).toBe(true);
    expect(edges.filter(({ property }) => nameOf(property) === 'all')).toHaveLength(
      elements.length ** 2,
    );
  });

  it('is a fragment that says where it repeats if only an infinite model exists', () => {
    const { elements, whole, gap } = modelOf(
      `InverseFunctionalObjectProperty(:r) SubClassOf(:N ObjectSomeValuesFrom(:r :N))
       SubClassOf(:Zero ObjectIntersectionOf(:N ObjectAllValuesFrom(ObjectInverseOf(:r) owl:Nothing)))`,
      'SubClassOf(:Zero owl:Nothing)',
    );
    const last = elements.find(({ repeats }) => repeats !== undefined);
    expect([whole, gap]).toEqual([false, 'endless']);
    expect(elements[last.repeats].classes).toEqual(last.classes);
  });

  it.each(['', 'InverseObjectProperties(:r :s)'])(
    'has no needless successor, with "%s"',
    (extra) => {
      const { elements } = modelOf(
        `SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:A ObjectSomeValuesFrom(:r :C))
       SubClassOf(:C :B) ${extra}`,
        'SubClassOf(:A :B)',
      );
      expect(elements).toHaveLength(2);
    },
  );

  it('keeps a successor that is needed only for what it is not', () => {
    const { elements, whole } = modelOf(
      'SubClassOf(:A ObjectSomeValuesFrom(:r :C)) SubClassOf(:A ObjectSomeValuesFrom(:r ObjectComplementOf(:C)))',
      'SubClassOf(:A :B)',
    );
    expect([whole, elements.length]).toEqual([true, 3]);
  });

  it('merges two toppings until they are disjoint, and never so that the query holds', () => {
    const pizza = `SubClassOf(:Pizza ObjectSomeValuesFrom(:has :Tomato)) DisjointClasses(:Pizza :Tomato)
      SubClassOf(:Pizza ObjectSomeValuesFrom(:has :Cheese)) DisjointClasses(:Pizza :Cheese)`;
    const toppings = (extra) =>
      modelOf(`${pizza} ${extra}`, 'SubClassOf(:Pizza :Odd)', { merged: true })
        .elements.slice(1)
        .map(
          ({ classes, merged }) =>
            classes
              .map(nameOf)
              .sort((one, other) => one.localeCompare(other))
              .join('+') + (merged ? '!' : ''),
        )
        .sort();
    expect(toppings('')).toEqual(['Cheese+Tomato!']);
    expect(toppings('DisjointClasses(:Cheese :Tomato)')).toEqual(['Cheese', 'Tomato']);
    expect(
      toppings('SubClassOf(ObjectSomeValuesFrom(:has ObjectIntersectionOf(:Cheese :Tomato)) :Odd)'),
    ).toEqual(['Cheese', 'Tomato']);
  });

  it('closes a cycle where folding the branch would give an element two predecessors', () => {
    const model = modelOf(
      'InverseFunctionalObjectProperty(:r) SubClassOf(:N ObjectSomeValuesFrom(:r :N))',
      'SubClassOf(:N owl:Nothing)',
    );
    expect(model).toMatchObject({ whole: true, origin: 'reused' });
  });

  it('leaves out individuals only on request, and only if they cannot matter', () => {
    const sizeOf = (axiom, withoutBystanders) =>
      modelOf(`ClassAssertion(:C :c) ${axiom}`, 'SubClassOf(:A :B)', { withoutBystanders }).elements
        .length;
    expect([sizeOf('', false), sizeOf('', true)]).toEqual([2, 1]);
    expect(sizeOf('SubClassOf(:A ObjectHasValue(:r :c))', true)).toBe(2);
  });

  it('backs a no of the classification, though the superclass has an axiom outside DL', () => {
    const { reasoner, parse } = reasonerFor(
      'SubClassOf(:A :C) TransitiveObjectProperty(:r) SubClassOf(:B ObjectMaxCardinality(1 :r))',
    );
    finish(reasoner.classify());
    const { verdict, model } = finish(counterModel(reasoner, parse('SubClassOf(:A :B)')[0]));
    expect([verdict.holds, model.whole]).toEqual([false, true]);
  });

  it('does not exist for what is entailed', () => {
    expect(modelOf('SubClassOf(:A :B)', 'SubClassOf(:A :B)')).toBeUndefined();
  });
});
