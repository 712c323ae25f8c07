import { expect, it } from 'vitest';
import { namesOfKind, signatureOf } from '../owl/signature';
import { finish } from '../runtime/task';
import { namedOntology } from '../testing/named-ontology';
import { Random } from '../testing/random';
import { seeds } from '../testing/seeds';
import { CompiledOntology } from './compiled-ontology';

const OTHER_USES = [
  'ObjectPropertyDomain(:p :C0)',
  'ObjectPropertyRange(:p :C1)',
  'SubObjectPropertyOf(:p :r)',
  'SubObjectPropertyOf(:r :p)',
  'SubObjectPropertyOf(ObjectInverseOf(:r) :p)',
  'SubObjectPropertyOf(ObjectPropertyChain(:r :r) :p)',
  'ReflexiveObjectProperty(:p)',
  'DataPropertyDomain(:d :C2)',
  'SubClassOf(:C3 DataHasValue(:d "1"))',
];

function definitions(random) {
  const named = () => `:C${random.below(5)}`;
  const body = () =>
    random.pick([
      named(),
      `ObjectComplementOf(${named()})`,
      `ObjectSomeValuesFrom(:r ${named()})`,
      `ObjectAllValuesFrom(:r ${named()})`,
      `ObjectUnionOf(${named()} ObjectComplementOf(${named()}))`,
      random.pick(['ObjectMinCardinality(1 :p)', 'ObjectMaxCardinality(0 :p)']),
      random.pick(['DataMinCardinality(1 :d)', 'DataExactCardinality(0 :d)']),
    ]);
  return [
    ...Array.from(
      { length: random.between(3, 6) },
      () => `EquivalentClasses(${named()} ${body()})`,
    ),
    ...random.several(OTHER_USES, random.below(2)),
  ].join('\n');
}

it('turning synonyms round keeps every subsumption', () => {
  let rewrittenCount = 0;
  for (const seed of seeds(200)) {
    const { terms, axioms } = namedOntology(definitions(new Random(seed)));
    const classes = namesOfKind(signatureOf(axioms), 'Class');
    const goals = classes.flatMap((sub) =>
      classes.map((sup) =>
        terms.make('ObjectIntersectionOf', [sub, terms.make('ObjectComplementOf', [sup])]),
      ),
    );
    const [plain, turned] = [false, true].map((needsNoModel) => {
      const compiled = finish(CompiledOntology.of(terms, axioms, { goals, needsNoModel }));
      if (compiled.base.isRewritten) rewrittenCount++;
      const tableau = compiled.newTableau();
      return compiled.base.goals.map((goal) => {
        tableau.rollBack();
        tableau.addWitness([goal]);
        return finish(tableau.solve());
      });
    });
    expect(turned, `seed ${seed}`).toEqual(plain);
  }
  expect(rewrittenCount).toBeGreaterThan(50);
});
