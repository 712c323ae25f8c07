import { describe, expect, it } from 'vitest';
import { justifications } from '../explain/pinpoint';
import { poseProblem } from '../explain/problem';
import { Reasoner } from '../reasoner/reasoner';
import { collect, finish } from '../runtime/task';
import { functionalText } from '../syntax/functional/write-functional';
import { bruteForce, family } from '../testing/brute-force';
import { closureOf, vocabulary } from '../testing/edges';
import { Random } from '../testing/random';
import { seeds } from '../testing/seeds';

describe('role chains in completion', () => {
  it('justify exactly the edges that applying them gives, be they regular or not', () => {
    const counts = { unfolded: 0, composed: 0 };
    for (const seed of seeds(150)) {
      const { terms, role, individual, some, edge, implies } = vocabulary();
      const random = new Random(seed);
      const pick = () => random.pick(['r', 's', 't']);
      const makers = [
        (r) => implies(r + r, r),
        (r) => implies(pick(), r),
        (r) => implies(r + pick(), r),
        (r) => implies(pick() + r, r),
        (r) => implies(pick() + pick() + (random.chance(30) ? pick() : ''), r),
      ];
      const individuals = [0, 1, 2, 3, 4].map(individual);
      const axioms = [
        ...new Set([
          ...[0, 1, 2, 3].map(() => random.pick(makers)(pick())),
          ...[0, 1, 2, 3].map((at) => edge(pick(), at, at + 1)),
          random.chance(20)
            ? terms.make('ReflexiveObjectProperty', [role(pick())])
            : edge(pick(), random.below(5), random.below(5)),
        ]),
      ];
      const [property, source, target] = closureOf(axioms, individuals).at(-1);
      const anywhere = seed % 4 === 0;
      const query = anywhere
        ? terms.make('ClassAssertion', [some(property.iri.slice(2), terms.thing), source])
        : terms.make('ObjectPropertyAssertion', [property, source, target]);
      const expected = bruteForce(axioms, (subset) =>
        closureOf(subset, individuals).some(
          ([r, from, to]) => r === property && from === source && (anywhere || to === target),
        ),
      );
      const left = some(property.iri.slice(2), terms.make('ObjectOneOf', [target]));
      const engine = finish(
        new Reasoner(terms, [...axioms, terms.make('SubClassOf', [left, terms.nothing])]).engine(),
      );
      counts[engine.completion.form.roles.compositions.length > 0 ? 'composed' : 'unfolded']++;
      const problem = finish(poseProblem(new Reasoner(terms, axioms), [query], []));
      expect(
        family(collect(justifications(problem)).items),
        [...axioms, query].map(functionalText).join('\n'),
      ).toEqual(family(expected.justifications.map((set) => set.map(({ id }) => id))));
    }
    expect(Math.min(counts.unfolded, counts.composed)).toBeGreaterThan(15);
  });

  it.each([
    ['transitivity', ['rr r'], 'r'],
    ['a transitive super-property', ['s r', 'rr r'], 's'],
    ['equivalent transitive properties', ['s r', 'r s', 'ss s'], 's'],
    ['a chain that goes on to the right', ['rs r', 'ss s', 's r'], 's'],
    ['a chain that goes on to the left', ['sr r', 'ss s', 's r'], 's'],
    ['a chain below a transitive property', ['ss t', 't r', 'rr r'], 's'],
  ])('keep few subsumers in a ring with %s', (_, chains, stated) => {
    const { terms, named, some, below, implies } = vocabulary();
    const length = 301;
    const ring = Array.from({ length }, (_, at) => named(`C${at}`));
    const reasoner = new Reasoner(terms, [
      ...chains.map((chain) => implies(...chain.split(' '))),
      ...ring.map((each, at) => below(each, some(stated, ring.at(at - 1)))),
      below(some('r', ring[0]), named('Early')),
    ]);
    const { taxonomy } = finish(reasoner.classify());
    expect(taxonomy.nodeOf(named('Early')).children).toHaveLength(length);
    const { sizes } = finish(reasoner.engine()).completion.subsumers;
    expect(Math.max(...sizes)).toBeLessThan(20);
  });

  it('are composed from the edit on that first needs irregular ones', () => {
    const { terms, named, some, below, implies } = vocabulary();
    const [a, b, c] = ['A', 'B', 'C'].map(named);
    const axioms = [implies('srs', 'r'), below(a, some('s', some('r', some('s', b))))];
    const before = new Reasoner(terms, axioms, [c]);
    finish(before.classify());
    const after = before.revised([...axioms, below(some('r', b), c)]);
    expect(finish(after.classify()).taxonomy.nodeOf(a).parents[0].members).toEqual([c]);
  });
});

it('traces a transitive row beside an inverse, unless something uses that', () => {
  const { terms, role, edge, implies } = vocabulary();
  const inverse = terms.make('InverseObjectProperties', [role('r'), role('s')]);
  const axioms = [implies('rr', 'r'), inverse, edge('r', 0, 1), edge('r', 1, 2)];
  const pose = (all) => finish(poseProblem(new Reasoner(terms, all), [edge('r', 0, 2)], []));
  expect(pose(axioms).module).toBeUndefined();
  expect(collect(justifications(pose([...axioms, edge('s', 2, 0)]))).items).toHaveLength(2);
});
