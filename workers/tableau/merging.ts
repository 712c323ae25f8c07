import { NONE, type Graph } from './graph';
import { DEFINITIONAL } from './sources';
import type { State } from './state';

/**
 * Identifies two nodes. The subtree of the one that goes is pruned; the survivor grows its own. Each
 * fact that moves over rests on its original and on the reason for the merge.
 */
export function merge(graph: Graph, first: number, second: number, reason: number): void {
  const [into, from] = survives(graph, first, second) ? [first, second] : [second, first];
  const node = graph.nodes[from];
  graph.removeNode(from, into, reason);
  pruneBelow(graph, from);
  for (let fact = node.lastMembership; fact !== NONE; fact = graph.previous(fact)) {
    graph.addMember(into, graph.value(fact), fact, reason, DEFINITIONAL);
  }
  for (const fact of graph.factsFrom(node.lastConcept).reverse()) {
    graph.addConcept(into, graph.value(fact), fact, reason, DEFINITIONAL);
    // A clash takes the merge back, and the label may hold a denial for each merge tried before.
    if (graph.clash !== NONE) return;
  }
  for (let edge = node.lastEdge; edge !== NONE; edge = graph.previous(edge)) {
    const other = graph.other(edge) === from ? into : graph.other(edge);
    if (graph.nodes[other].isAlive) graph.addEdge(into, graph.value(edge), other, edge, reason);
  }
}

/**
 * A root survives a tree node, and otherwise the older one survives, so that no node is merged into
 * its descendant. Of two individuals a much larger one survives, so that no fact moves often.
 */
function survives({ nodes }: Graph, node: number, rival: number): boolean {
  if (nodes[node].isIndividual && nodes[rival].isIndividual) {
    const sizeOf = (each: number) => nodes[each].conceptCount + nodes[each].edgeCount;
    if (sizeOf(node) > 2 * sizeOf(rival)) return true;
    if (sizeOf(rival) > 2 * sizeOf(node)) return false;
  }
  const rank = (each: number) => (nodes[each].parent === NONE ? each - nodes.length : each);
  return rank(node) < rank(rival);
}

/** Gives a concept to a node, and to each that it has since been merged into. */
export function addToMerged(graph: Graph, start: number, concept: number, reason: number): void {
  let fact = graph.addConcept(start, concept, reason, NONE, DEFINITIONAL);
  for (let node = graph.nodes[start]; node.mergedInto !== NONE; node = graph.nodes[node.mergedInto])
    fact = graph.addConcept(node.mergedInto, concept, fact, node.mergeReason, DEFINITIONAL);
}

/** Why a node is the same as its survivor. */
export function whyMerged(graph: Graph, start: number): number {
  let reason = NONE;
  for (let node = graph.nodes[start]; node.mergedInto !== NONE; node = graph.nodes[node.mergedInto])
    reason = graph.lemma(reason, node.mergeReason);
  return reason;
}

/** Replaces a tree node by a new root. */
export function promote(state: State, node: number, reason: number): void {
  const root = state.addRoot(reason);
  state.graph.nodes[root].standsFor = node;
  merge(state.graph, node, root, reason);
}

/** Removes a tree node with all below it. */
export function prune(graph: Graph, node: number): void {
  graph.removeNode(node, NONE);
  pruneBelow(graph, node);
}

function pruneBelow(graph: Graph, top: number): void {
  const pruned = [top];
  for (const parent of pruned) {
    for (let edge = graph.nodes[parent].lastEdge; edge !== NONE; edge = graph.previous(edge)) {
      const child = graph.other(edge);
      if (graph.nodes[child].parent !== parent || !graph.nodes[child].isAlive) continue;
      graph.removeNode(child, NONE);
      pruned.push(child);
    }
  }
}
