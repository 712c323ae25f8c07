/**
 * Where the axioms allow only a few elements in all, merging successors into them tries every
 * permutation. A SAT solver decides the edges between the elements instead.
 */
import type { Literal } from '../../boolean/sat-solver';
import { pairsOf } from '../../runtime/grouping';
import type { Task } from '../../runtime/task';
import { NONE, type Graph } from '../graph';
import { merge, prune } from '../merging';
import { DEFINITIONAL } from '../sources';
import type { Checkpoint, State } from '../state';
import { GroundRules, type GroundModel } from './ground-rules';
import { PlaceFinder, roomIn, type Places } from './places';

const MAX_ELEMENTS = 10;
const MAX_NODES = 100;

/** For each root: a literal for each element that it may be. */
type Placements = ReadonlyMap<number, readonly Literal[]>;

/** The places that hold every element, if they have room for few. */
export function closedDomainOf(state: State): Places | undefined {
  if (state.rules.concepts.nominals.size === 0) return undefined;
  const finder = new PlaceFinder(state);
  return [...finder.placesOf(finder.anyLabel())]
    .filter((places) => roomIn(places) <= MAX_ELEMENTS)
    .sort((one, other) => roomIn(one) - roomIn(other))[0];
}

/**
 * Goes back to `outset`, which must rest on no guess, and reports a clash or guesses a whole model.
 * The search may go on during its pauses. Returns false if the problem is too large.
 */
export function* solveClosedDomain(
  state: State,
  domain: Places,
  outset: Checkpoint,
): Task<boolean> {
  const { graph } = state;
  if (outset.nodeCount > MAX_NODES) return false;
  state.rollBack(outset);
  const ground = new GroundRules(state, roomIn(domain));
  const placements = placeRoots(graph, ground);
  const premises = requireFacts(graph, ground, placements);
  const model = yield* ground.solve();
  if (!model) return false;
  state.rollBack(outset);
  if (model === 'refuted') {
    const reason = graph.lemmaOfAll([domain.why(), ...premises]);
    graph.reportClash(graph.lemmaOfSources(reason, [...ground.sources]), NONE);
  } else {
    guessModel(state, model, placements);
  }
  return true;
}

/** Elements are numbered in the order of their first roots, which breaks their symmetry. */
function placeRoots({ nodes }: Graph, ground: GroundRules): Placements {
  const placements = new Map<number, Literal[]>();
  nodes.forEach(({ isAlive, parent }, node) => {
    if (!isAlive || parent !== NONE) return;
    const choices = ground.newLiterals(Math.min(placements.size + 1, ground.elements.length));
    ground.require([], choices);
    placements.set(node, choices);
  });
  return placements;
}

/** Requires what the graph says of its roots. Returns those facts. */
function requireFacts(graph: Graph, ground: GroundRules, placements: Placements): number[] {
  const facts: number[] = [];
  for (const [node, choices] of placements) {
    for (const fact of graph.factsFrom(graph.nodes[node].lastConcept)) {
      facts.push(fact);
      choices.forEach((is, at) => ground.require([is], [ground.has(at, graph.value(fact))]));
    }
    for (const edge of graph.factsFrom(graph.nodes[node].lastEdge)) {
      const targets = placements.get(graph.other(edge));
      if (!targets) continue;
      facts.push(edge);
      for (const [from, isFrom] of choices.entries()) {
        for (const [to, isTo] of targets.entries())
          ground.require([isFrom, isTo], [ground.edge(from, graph.value(edge), to)]);
      }
    }
  }
  for (const [[earlier, choices], [later, rivals]] of pairsOf([...placements])) {
    const group = graph.sharedGroup(earlier, later);
    if (group === NONE) continue;
    facts.push(graph.membershipOf(earlier, group), graph.membershipOf(later, group));
    choices.forEach((is, at) => ground.require([is, rivals[at]], []));
  }
  return facts;
}

/** One guess, which the rules then check like any other. Its elements replace all tree nodes. */
function guessModel(state: State, model: GroundModel, placements: Placements): void {
  const { graph, rules } = state;
  const [first] = placements.keys();
  const choice = state.guessConcept(first, rules.concepts.newAtom());
  graph.nodes.forEach(({ isAlive, isData, parent }, node) => {
    if (isAlive && !isData && parent !== NONE) prune(graph, node);
  });
  const nodes = new Map<number, number>();
  for (const [node, choices] of placements) {
    const element = choices.findIndex(model.holds);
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
      const isMet = atLeast && atLeast.count > 1 && !rules.roleBox.isData(atLeast.role);
      if (isMet && !graph.isExpanded(fact)) graph.markExpanded(fact);
    }
  });
  for (const [from, role, to] of model.edges)
    graph.addEdge(nodes.get(from)!, role, nodes.get(to)!, choice, NONE);
}
