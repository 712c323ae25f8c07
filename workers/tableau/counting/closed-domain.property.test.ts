import { expect, it } from 'vitest';
import { emptinessOf } from '../../owl/expressions';
import { Terms } from '../../owl/terms';
import { Reasoner } from '../../reasoner/reasoner';
import { Confirmation } from '../../reasoner/confirmation/confirmation';
import { BranchReader } from '../../reasoner/tableau-engine/branch-model';
import { finish } from '../../runtime/task';
import { within } from '../../runtime/within';
import { namedOntology } from '../../testing/named-ontology';
import { Random } from '../../testing/random';
import { randomOntology } from '../../testing/random-ontology';
import { crowd } from '../../testing/random-puzzles';
import { seeds } from '../../testing/seeds';
import { findSmallModel } from '../../testing/small-models';
import { times } from '../../testing/times';
import { closedDomainOf, solveClosedDomain } from './closed-domain';
import { start } from './test-support';

const listed = (size) => times(size, (at) => `:o${at}`).join(' ');
const enumerated = (size) => `SubClassOf(owl:Thing ObjectOneOf(${listed(size)}))`;
const distinct = (size) => `${enumerated(size)} DifferentIndividuals(${listed(size)})`;
const counted = (size) => `SubClassOf(owl:Thing ObjectHasValue(ObjectInverseOf(:sees) :hub))
  ClassAssertion(ObjectMaxCardinality(${size} :sees) :hub)`;

function smallWorld(seed) {
  const random = new Random(seed);
  const terms = new Terms();
  const size = random.between(2, 4);
  const bound = random.pick([enumerated, distinct, counted])(size);
  const isCrowd = random.chance(40);
  const { axioms } = namedOntology([bound, ...(isCrowd ? crowd(random) : [])].join('\n'), terms);
  const others = isCrowd ? [] : randomOntology(terms, seed, { logic: 'SROIQ', depth: 2 });
  return { terms, size, axioms: [...new Set([...axioms, ...others])] };
}

it('refutes by axioms that suffice, or guesses a model that the checker accepts', () => {
  const counts = { satisfiable: 0, unsatisfiable: 0 };
  for (const seed of seeds(250)) {
    const { terms, size, axioms } = smallWorld(seed);
    const query = emptinessOf(terms, terms.name('Class', 'http://e.org/o#Start'));
    const tableau = start(terms, axioms, { isTracing: true });
    const { state, graph } = tableau;
    const witness = graph.nodes.length - 1;
    finish(within(100, tableau.propagate()));
    if (graph.clash >= 0) continue;
    expect(finish(solveClosedDomain(state, closedDomainOf(state), state.checkpoint()))).toBe(true);
    const result = finish(tableau.solve());
    counts[result]++;
    if (result === 'unsatisfiable') {
      const used = tableau.usedAxioms().map((at) => axioms[at]);
      const model = findSmallModel(terms, used, { violating: query, maxElements: size + 1 });
      expect(model, `seed ${seed}`).toBeUndefined();
      continue;
    }
    const guesses = state.decisions.map(({ guess }) => guess.kind);
    expect(guesses, `seed ${seed}`).toEqual(['concept']);
    const goal = { subsumptions: [query], definitions: [] };
    const draft = new BranchReader(tableau).read(witness, 'cut');
    const model = finish(new Confirmation(terms, axioms, query, goal).confirm(draft, 'branch'));
    expect(model.whole, `seed ${seed}`).toBe(true);
  }
  expect(Math.min(counts.satisfiable, counts.unsatisfiable)).toBeGreaterThan(40);
});

it.each([enumerated, distinct, counted])(
  'finds that five cannot each know three while each is known by two: %#',
  (bound) => {
    const { terms, axioms } = namedOntology(`${bound(5)}
      SubClassOf(:Aloof ObjectMaxCardinality(2 ObjectInverseOf(:knows)))
      SubClassOf(owl:Thing ObjectMinCardinality(3 :knows))
      SubClassOf(:Hermit ObjectAllValuesFrom(owl:topObjectProperty :Aloof))`);
    const { taxonomy } = finish(within(2000, new Reasoner(terms, axioms).classify()));
    expect(taxonomy.unsatisfiable.map(({ iri }) => iri)).toEqual(['http://e.org/o#Hermit']);
  },
);
