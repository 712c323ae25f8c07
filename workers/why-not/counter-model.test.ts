import { describe, expect, it } from 'vitest';
import { finish } from '../runtime/task';
import { reasonerFor } from '../testing/reasoning';
import { counterModel } from './counter-model';

const nameOf = ({ iri }) => iri.split('#')[1];

function modelOf(axiomsText, queryText) {
  const { reasoner, parse } = reasonerFor(axiomsText);
  return finish(counterModel(reasoner, parse(queryText)[0])).model;
}

describe('a counter-model', () => {
  it('gives the witness every entailed class, and not the missing one', () => {
    const { elements, witness, whole } = modelOf(
      'SubClassOf(:A :B) SubClassOf(:C :D)',
      'SubClassOf(:A :D)',
    );
    expect([whole, elements[witness].classes.map(nameOf).sort()]).toEqual([true, ['A', 'B']]);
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
    const { elements, whole } = modelOf(
      `InverseFunctionalObjectProperty(:r) SubClassOf(:N ObjectSomeValuesFrom(:r :N))
       SubClassOf(:Zero ObjectIntersectionOf(:N ObjectAllValuesFrom(ObjectInverseOf(:r) owl:Nothing)))`,
      'SubClassOf(:Zero owl:Nothing)',
    );
    const last = elements.find(({ repeats }) => repeats !== undefined);
    expect(whole).toBe(false);
    expect(elements[last.repeats].classes).toEqual(last.classes);
  });

  it('does not exist for what is entailed', () => {
    expect(modelOf('SubClassOf(:A :B)', 'SubClassOf(:A :B)')).toBeUndefined();
  });
});
