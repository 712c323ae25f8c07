import { describe, expect, it } from 'vitest';
import { Terms } from '../owl/terms';
import { finish } from '../runtime/task';
import { functionalText } from '../syntax/functional/write-functional';
import { compile } from '../tableau/knowledge-base';
import { Tableau } from '../tableau/tableau';
import { LOGICS, randomOntology } from '../testing/random-ontology';
import { randomTerminology } from '../testing/random-terminology';
import { seeds } from '../testing/seeds';
import { goalOf, violatorsOf } from './goals';
import { Reasoner } from './reasoner';

/** The bare tableau: no completion, module, lazy unfolding, saturation, or reuse of models. */
function follows(terms, axioms, query) {
  const { subsumptions, definitions } = goalOf(terms, query);
  const goals = subsumptions.map((subsumption) => violatorsOf(terms, subsumption));
  const base = finish(
    compile(terms, [...axioms, ...definitions], { goals, exactLabels: true, selectors: true }),
  );
  return base.goals.every((goal) => {
    const tableau = new Tableau(base, { isTracing: true });
    tableau.addIndividuals();
    tableau.addWitness([goal]);
    return finish(tableau.solve()) === 'unsatisfiable';
  });
}

function isBelow(taxonomy, sub, sup) {
  const node = taxonomy.nodeOf(sub);
  return !node || taxonomy.ancestorsOf(node).has(taxonomy.nodeOf(sup));
}

/** Each inference that the reasoner could list, with whether it does. */
function* claimsOf(reasoner, taxonomy) {
  const { terms } = reasoner;
  const classes = reasoner.namesOf('Class');
  const individuals = reasoner.namesOf('NamedIndividual');
  const roles = reasoner.namesOf('ObjectProperty').filter(({ iri }) => !iri.includes('owl#'));
  const attributes = reasoner.namesOf('DataProperty').filter(({ iri }) => !iri.includes('owl#'));
  const empty = finish(reasoner.emptyProperties([...roles, ...attributes]))?.value;
  for (const role of empty ? roles : [])
    yield [terms.make('ObjectPropertyDomain', [role, terms.nothing]), empty.includes(role)];
  for (const each of empty ? attributes : [])
    yield [terms.make('DataPropertyDomain', [each, terms.nothing]), empty.includes(each)];
  const properties = finish(reasoner.classifyProperties()).value;
  for (const [kind, names, hierarchy] of [
    ['SubClassOf', classes, taxonomy],
    ['SubObjectPropertyOf', roles, properties.object],
    ['SubDataPropertyOf', attributes, properties.data],
  ]) {
    for (const sub of names)
      for (const sup of names) yield [terms.make(kind, [sub, sup]), isBelow(hierarchy, sub, sup)];
  }
  const { types, sameAs } = finish(reasoner.realise()).value;
  for (const individual of individuals) {
    for (const type of classes.slice(1)) {
      yield [
        terms.make('ClassAssertion', [type, individual]),
        types.get(individual).includes(type),
      ];
    }
    for (const other of individuals.filter((each) => each !== individual)) {
      yield [
        terms.make('SameIndividual', [individual, other]),
        sameAs.get(individual)?.includes(other) ?? false,
      ];
    }
  }
  for (const source of individuals.slice(0, 1)) {
    const { object, data } = finish(reasoner.propertyValuesOf(source)).value;
    for (const role of roles) {
      for (const target of individuals) {
        const isListed = object.some(
          ({ property, value }) => property === role && value === target,
        );
        yield [terms.make('ObjectPropertyAssertion', [role, source, target]), isListed];
      }
    }
    for (const { property, value } of data)
      yield [terms.make('DataPropertyAssertion', [property, source, value]), true];
  }
}

const GENERATORS = [
  ...LOGICS.map((logic) => [logic, (terms, seed) => randomOntology(terms, seed, { logic }), 100]),
  ['terminologies', randomTerminology, 50],
];

describe.each(GENERATORS)('the engines in %s', (_, generate, count) => {
  it('list exactly what the bare tableau proves one by one', () => {
    let consistentCount = 0;
    for (const seed of seeds(count)) {
      const terms = new Terms();
      const axioms = generate(terms, seed);
      const story = `seed ${seed}\n${axioms.map(functionalText).join('\n')}\n`;
      const reasoner = new Reasoner(terms, axioms);
      const { consistent, taxonomy, doubts } = finish(reasoner.classify());
      expect(doubts, story).toEqual([]);
      const nothingExists = terms.make('SubClassOf', [terms.thing, terms.nothing]);
      expect(consistent, story).toBe(!follows(terms, axioms, nothingExists));
      if (!consistent) continue;
      consistentCount++;
      for (const [query, isListed] of claimsOf(reasoner, taxonomy)) {
        expect(isListed, story + functionalText(query)).toBe(follows(terms, axioms, query));
      }
    }
    expect(consistentCount).toBeGreaterThan(30);
  });
});
