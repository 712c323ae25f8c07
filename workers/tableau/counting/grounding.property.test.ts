import { expect, it } from 'vitest';
import { emptinessOf } from '../../owl/expressions';
import { Reasoner } from '../../reasoner/reasoner';
import { Confirmation } from '../../reasoner/confirmation/confirmation';
import { BranchReader } from '../../reasoner/tableau-engine/branch-model';
import { finish } from '../../runtime/task';
import { within } from '../../runtime/within';
import { namedOntology } from '../../testing/named-ontology';
import { Random } from '../../testing/random';
import { randomOntology } from '../../testing/random-ontology';
import { crowd, listed } from '../../testing/random-puzzles';
import { seeds } from '../../testing/seeds';
import { findSmallModel } from '../../testing/small-models';
import { Enclosure } from './enclosure';
import { solveByGrounding } from './grounding';
import { search, start } from './test-support';

const enumerated = (of, size) => `SubClassOf(${of} ObjectOneOf(${listed('o', size)}))`;
const distinct = (of, size) => `${enumerated(of, size)} DifferentIndividuals(${listed('o', size)})`;
const counted = (of, size) => `SubClassOf(${of} ObjectHasValue(ObjectInverseOf(:sees) :hub))
  ClassAssertion(ObjectMaxCardinality(${size} :sees) :hub)`;
const BOUNDS = [enumerated, distinct, counted];

/** Undefined if the case needs no search, or has no enclosure. */
function grounded(terms, axioms) {
  const tableau = start(terms, axioms, { isTracing: true });
  const { state, graph } = tableau;
  const witness = graph.nodes.length - 1;
  finish(within(100, tableau.propagate()));
  const enclosure = graph.clash < 0 && Enclosure.of(state);
  if (!enclosure) return undefined;
  expect(finish(solveByGrounding(state, enclosure, state.checkpoint()))).toBe(true);
  const isRefuted = graph.clash >= 0 && state.decisions.length === 0;
  const result = finish(within(30, tableau.solve()));
  const used = tableau.usedAxioms().map((at) => axioms[at]);
  return { tableau, witness, isRefuted, result, used };
}

const emptyStart = (terms) => emptinessOf(terms, terms.name('Class', 'http://e.org/o#Start'));

it('decides a closed domain: by axioms that suffice, or by one guess of a model', () => {
  const counts = { satisfiable: 0, unsatisfiable: 0 };
  for (const seed of seeds(250)) {
    const random = new Random(seed);
    const size = random.between(2, 4);
    const bound = random.pick(BOUNDS)('owl:Thing', size);
    const isCrowd = random.chance(40);
    const { terms, axioms: own } = namedOntology(
      [bound, ...(isCrowd ? crowd(random) : [])].join(' '),
    );
    const others = isCrowd ? [] : randomOntology(terms, seed, { logic: 'SROIQ', depth: 2 });
    const axioms = [...new Set([...own, ...others])];
    const outcome = grounded(terms, axioms);
    if (!outcome) continue;
    const { tableau, witness, isRefuted, result, used } = outcome;
    const query = emptyStart(terms);
    counts[result]++;
    if (isRefuted) {
      const model = findSmallModel(terms, used, { violating: query, maxElements: size + 1 });
      expect(model, `seed ${seed}`).toBeUndefined();
      continue;
    }
    expect([result, tableau.state.decisions.length], `seed ${seed}`).toEqual(['satisfiable', 1]);
    const goal = { subsumptions: [query], definitions: [] };
    const draft = new BranchReader(tableau).read(witness, 'cut');
    const model = finish(new Confirmation(terms, axioms, query, goal).confirm(draft, 'branch'));
    expect(model.whole, `seed ${seed}`).toBe(true);
  }
  expect(Math.min(counts.satisfiable, counts.unsatisfiable)).toBeGreaterThan(40);
});

it('agrees with merging where only some classes are enclosed', () => {
  const counts = { refuted: 0, satisfiable: 0 };
  for (const seed of seeds(400)) {
    const random = new Random(seed);
    const bound = random.pick(BOUNDS)(random.pick([':A', ':B']), random.between(2, 3));
    const demand = `SubClassOf(${random.pick([':Start', ':A', 'owl:Thing'])} ObjectMinCardinality(2 :s :A))`;
    const { terms, axioms } = namedOntology([bound, demand, ...crowd(random)].join(' '));
    const outcome = grounded(terms, axioms);
    const { result } = search(terms, axioms, { arithmetic: 'never' });
    if (!outcome?.result || !result) continue;
    expect(outcome.result, `seed ${seed}`).toBe(result);
    if (result === 'satisfiable') counts.satisfiable++;
    if (!outcome.isRefuted) continue;
    counts.refuted++;
    const model = findSmallModel(terms, outcome.used, { violating: emptyStart(terms) });
    expect(model, `seed ${seed}`).toBeUndefined();
  }
  expect(Math.min(counts.refuted, counts.satisfiable)).toBeGreaterThan(20);
});

it.each(BOUNDS.flatMap((bound) => [bound('owl:Thing', 5), bound(':Person', 5)]))(
  'finds that five cannot each know three while each is known by two: %#',
  (bound) => {
    const { terms, axioms } = namedOntology(`${bound}
      SubClassOf(:Aloof ObjectMaxCardinality(2 ObjectInverseOf(:knows)))
      SubClassOf(:Person ObjectMinCardinality(3 :knows))
      SubClassOf(:Person ObjectAllValuesFrom(:knows :Person))
      SubClassOf(:Hermit :Person) SubClassOf(:Hermit ObjectAllValuesFrom(owl:topObjectProperty :Aloof))`);
    const { taxonomy } = finish(within(2000, new Reasoner(terms, axioms).classify()));
    expect(taxonomy.unsatisfiable.map(({ iri }) => iri)).toEqual(['http://e.org/o#Hermit']);
  },
);
