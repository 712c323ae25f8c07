/**
 * Where the axioms leave room for only a few elements, merging successors into them tries every
 * permutation. A SAT solver decides the edges between those elements instead.
 */
import type { Literal } from '../../boolean/sat-solver';
import { pairsOf } from '../../runtime/grouping';
import type { Task } from '../../runtime/task';
import { NONE, type Graph } from '../graph';
import { merge } from '../merging';
import { DEFINITIONAL } from '../sources';
import type { Checkpoint, State } from '../state';
import type { Enclosure } from './enclosure';
import { GroundRules, type GroundModel } from './ground-rules';

const MAX_ELEMENTS = 12;

/** For each root: a literal for each element that it may be. */
type Placements = ReadonlyMap<number, ReadonlyMap<number, Literal>>;

/**
 * Goes back to `outset`, which must have only roots and no guess, and reports a clash or guesses a
 * model. The search may go on during its pauses. Returns false if the problem is too large.
 */
export function* solveByGrounding(
  state: State,
  enclosure: Enclosure,
  outset: Checkpoint,
): Task<boolean> {
  const { graph } = state;
  state.rollBack(outset);
  const { within, outside } = rootsAround(graph, enclosure);
  const ground = new GroundRules(state, enclosure, outside.length);
  const placements = placeRoots(ground, enclosure.room, within, outside);
  const premises = requireFacts(graph, ground, placements);
  const model = yield* ground.solve();
  if (!model) return false;
  state.rollBack(outset);
  if (model === 'refuted') {
    const reason = graph.lemmaOfAll([...enclosure.why(), ...premises]);
    graph.reportClash(graph.lemmaOfSources(reason, [...ground.sources]), NONE);
  } else {
    guessModel(state, model, placements);
  }
  return true;
}

/** Of the roots that may lie outside, it takes the latest few, and so the element under test. */
function rootsAround(graph: Graph, enclosure: Enclosure) {
  const within: number[] = [];
  const outside: number[] = [];
  graph.nodes.forEach(({ isAlive, lastConcept }, node) => {
    if (!isAlive) return;
    const label = graph.factsFrom(lastConcept).map((fact) => graph.value(fact));
    (label.some((concept) => enclosure.holdsAllOf(concept)) ? within : outside).push(node);
  });
  return { within, outside: outside.slice(enclosure.room - MAX_ELEMENTS) };
}

/** Elements are numbered in the order of their first roots, which breaks their symmetry. */
function placeRoots(
  ground: GroundRules,
  room: number,
  within: readonly number[],
  outside: readonly number[],
): Placements {
  return new Map(
    [...within, ...outside].map((node, at) => {
      const elements = ground.elements.filter((element) =>
        element < room ? element <= at : element - room <= at - within.length,
      );
      const literals = ground.newLiterals(elements.length);
      ground.require([], literals);
      return [node, new Map(elements.map((element, index) => [element, literals[index]]))];
    }),
  );
}

/** Requires what the graph says of its roots. Returns those facts. */
function requireFacts(graph: Graph, ground: GroundRules, placements: Placements): number[] {
  const facts: number[] = [];
  for (const [node, choices] of placements) {
    for (const fact of graph.factsFrom(graph.nodes[node].lastConcept)) {
      facts.push(fact);
      ground.inhabited.add(graph.value(fact));
      choices.forEach((is, at) => ground.require([is], [ground.has(at, graph.value(fact))]));
    }
    for (const edge of graph.factsFrom(graph.nodes[node].lastEdge)) {
      const targets = placements.get(graph.other(edge));
      if (!targets) continue;
      facts.push(edge);
      for (const [from, isFrom] of choices) {
        for (const [to, isTo] of targets)
          ground.require([isFrom, isTo], [ground.edge(from, graph.value(edge), to)]);
      }
    }
  }
  for (const [[earlier, choices], [later, rivals]] of pairsOf([...placements])) {
    const group = graph.sharedGroup(earlier, later);
    if (group === NONE) continue;
    facts.push(graph.membershipOf(earlier, group), graph.membershipOf(later, group));
    choices.forEach((is, at) => ground.require([is, rivals.get(at)!], []));
  }
  return facts;
}

/** One guess, which the rules then check like any other. */
function guessModel(state: State, model: GroundModel, placements: Placements): void {
  const { graph, rules } = state;
  const [first] = placements.keys();
  const choice = state.guessConcept(first, rules.concepts.newAtom());
  const nodes = new Map<number, number>();
  for (const [node, choices] of placements) {
    const [element] = [...choices].find(([, is]) => model.holds(is))!;
    if (nodes.has(element)) merge(graph, nodes.get(element)!, node, choice);
    nodes.set(element, graph.survivorOf(node));
  }
  const group = graph.addGroup();
  model.labels.forEach((label, element) => {
    if (label.length === 0) return;
    const node = nodes.get(element) ?? state.addRoot(choice);
    nodes.set(element, node);
    graph.addMember(node, group, choice, NONE, DEFINITIONAL);
    for (const concept of label) {
      const fact = graph.addConcept(node, concept, choice, NONE, DEFINITIONAL);
      const { atLeast } = rules.of(concept);
      // The rule for successors finds a single one among the neighbours by itself.
      const isMet = atLeast && atLeast.count > 1 && model.meets(element, atLeast);
      if (isMet && !graph.isExpanded(fact)) graph.markExpanded(fact);
    }
  });
  for (const [from, role, to] of model.edges)
    graph.addEdge(nodes.get(from)!, role, nodes.get(to)!, choice, NONE);
}
