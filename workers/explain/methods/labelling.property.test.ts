import { describe, expect, it } from 'vitest';
import { elFragment } from '../../el/fragment';
import { Terms } from '../../owl/terms';
import { Reasoner } from '../../reasoner/reasoner';
import { collect, finish } from '../../runtime/task';
import { functionalText } from '../../syntax/functional/write-functional';
import { family } from '../../testing/brute-force';
import { entails } from '../../testing/justified-queries';
import { Random } from '../../testing/random';
import { randomOntology, randomQuery } from '../../testing/random-ontology';
import { seeds } from '../../testing/seeds';
import { justifications } from '../pinpoint';
import { poseModule, poseProblem } from '../problem';
import { unpackModule } from '../query-module';
import { method as atms } from './atms';
import { derivationsFrom } from './atms/derivation';
import { InferenceGraph } from './atms/inference-graph';
import { method as completion } from './labelled-completion';
import { MethodDeclined } from './method';

function unlessDeclined(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof MethodDeclined) return undefined;
    throw error;
  }
}

function drawEl(terms, seed) {
  const options = { logic: 'EL' };
  return {
    axioms: elFragment(terms, randomOntology(terms, seed, options)),
    queries: [0, 1, 2, 3].map((index) => randomQuery(terms, seed, options, index)),
  };
}

/** Rich in disjunctions. A class is described by later ones, and now and then by a general axiom. */
function drawAlc(terms, seed) {
  const random = new Random(seed);
  const names = 'ABCDEF'.split('').map((name) => terms.name('Class', `http://e.org/${name}`));
  const [a, b] = ['a', 'b'].map((name) => terms.name('NamedIndividual', `http://e.org/${name}`));
  const role = terms.name('ObjectProperty', 'http://e.org/r');
  const expression = (first, depth = 2) => {
    if (depth === 0) return random.pick(names.slice(first));
    const part = () => expression(first, random.below(depth));
    return random.choose([
      [4, () => terms.make('ObjectUnionOf', [part(), part()])],
      [3, () => terms.make('ObjectIntersectionOf', [part(), part()])],
      [2, () => terms.make('ObjectComplementOf', [part()])],
      [1, () => terms.make('ObjectSomeValuesFrom', [role, part()])],
      [1, () => terms.make('ObjectAllValuesFrom', [role, part()])],
    ]);
  };
  const description = (kind, at = random.below(4)) =>
    terms.make(kind, [names[at], expression(at + 1)]);
  const axiom = () =>
    random.choose([
      [8, () => description('SubClassOf')],
      [3, () => description('EquivalentClasses')],
      [2, () => terms.make('SubClassOf', [expression(0), names[5]])],
      [1, () => terms.make('DisjointClasses', random.several(names, 2))],
      [1, () => terms.make('ObjectPropertyDomain', [role, names[4]])],
      [1, () => terms.make('ObjectPropertyAssertion', [role, a, b])],
      [1, () => terms.make('ClassAssertion', [expression(0), random.pick([a, b])])],
    ]);
  return {
    axioms: [...new Set(Array.from({ length: 8 }, axiom))],
    queries: [
      terms.make('SubClassOf', [names[0], names[5]]),
      terms.make('EquivalentClasses', [names[1], names[2]]),
      terms.make('ClassAssertion', [names[5], a]),
    ],
  };
}

/** The queries that a method treats, each checked against the default method. */
function* checkedQueries(method, draw) {
  for (const seed of seeds(60)) {
    const terms = new Terms();
    const { axioms, queries } = draw(terms, seed);
    const reasoner = new Reasoner(terms, axioms);
    for (const query of queries) {
      const problem = finish(poseModule(reasoner, [query], []));
      const found = unlessDeclined(() => collect(method.justifications(problem)));
      if (!found?.result.complete) continue;
      const expected = collect(justifications(finish(poseProblem(reasoner, [query], []))));
      const story = `seed ${seed}\n${[...axioms, query].map(functionalText).join('\n')}`;
      expect(family(found.items), story).toEqual(family(expected.items));
      if (found.items[0]?.length) yield { problem, justification: found.items[0], story };
    }
  }
}

/** What a step says, as an axiom about individuals. */
function axiomOf(terms, { assertion }, individualOf) {
  const { kind, element, type, role, target } = assertion;
  if (kind === 'clash') return terms.make('SubClassOf', [terms.thing, terms.nothing]);
  return kind === 'type'
    ? terms.make('ClassAssertion', [type, individualOf(element)])
    : terms.make('ObjectPropertyAssertion', [role, individualOf(element), individualOf(target)]);
}

/** A step follows from earlier ones whose cases are still open, and each case ends in a clash. */
function checkDerivation(terms, steps, allowed, story) {
  const names = new Map();
  const individualOf = (element) => {
    if (!names.has(element))
      names.set(element, element.individual ?? terms.fresh('NamedIndividual'));
    return names.get(element);
  };
  const said = steps.map((step) => axiomOf(terms, step, individualOf));
  const isOpen = (premise, at) =>
    steps
      .slice(premise + 1, at + 1)
      .every(({ depth, rule }) => depth - Number(rule === 'case') >= steps[premise].depth);
  for (const [at, { rule, axiom, premises, assertion }] of steps.entries()) {
    expect(!axiom || allowed.includes(axiom), story).toBe(true);
    expect(
      premises.every((premise) => premise < at && isOpen(premise, at)),
      story,
    ).toBe(true);
    const isLast =
      steps[at + 1]?.rule === 'case' ? steps[at + 1].depth <= steps[at].depth : !steps[at + 1];
    expect(assertion.kind === 'clash', story).toBe(isLast);
    if (['supposition', 'case', 'successor'].includes(rule)) continue;
    const given = premises.map((premise) => said[premise]).concat(axiom ?? []);
    expect(entails(terms, given, said[at]), story).toBe(true);
  }
}

describe('the methods with a calculus of their own', () => {
  it('labelled completion agrees with the tracer on the whole EL fragment', () => {
    expect([...checkedQueries(completion, drawEl)].length).toBeGreaterThan(40);
  });

  it('the ATMS agrees with the tableau, and its derivations hold step by step', () => {
    let withCases = 0;
    for (const { problem, justification, story } of checkedQueries(atms, drawAlc)) {
      const module = unpackModule(problem.module);
      const graph = new InferenceGraph(module);
      const groups = justification.map((id) => module.ids.indexOf(id));
      const allowed = [...groups.map((group) => module.refutable[group]), ...module.fixed];
      const derivations = finish(derivationsFrom(groups, graph, finish(graph.build())));
      for (const steps of derivations) checkDerivation(module.terms, steps, allowed, story);
      if (derivations.flat().some(({ depth }) => depth > 0)) withCases++;
    }
    expect(withCases).toBeGreaterThan(10);
  });
});
