import type { Restriction } from './concepts';
import { NONE } from './graph';
import type { Propagation } from './propagation';
import { DEFINITIONAL } from './sources';
import type { State } from './state';

/** Gives a node the successors that its at-least restrictions still lack. */
export function expandNode(state: State, propagation: Propagation, node: number): void {
  const { graph, rules } = state;
  const unexpanded: number[] = [];
  for (let fact = graph.nodes[node].lastRestriction; fact !== NONE; fact = graph.other(fact)) {
    if (rules.of(graph.value(fact)).atLeast && !graph.isExpanded(fact)) unexpanded.push(fact);
  }
  // The oldest restrictions tend to be the most specific, and their successors serve the others.
  for (const fact of unexpanded.toReversed()) {
    const atLeast = rules.of(graph.value(fact)).atLeast!;
    graph.markExpanded(fact);
    if (atLeast.count > 1 || !hasWitness(state, node, atLeast)) {
      applyAtLeast(state, propagation, fact, atLeast);
    }
  }
}

/** (≥n r.C)(x) ⟹ r(x, yi),  C(yi) for n new, pairwise different nodes */
function applyAtLeast(
  state: State,
  propagation: Propagation,
  fact: number,
  { count, role, filler }: Restriction,
): void {
  const { graph } = state;
  const group = count > 1 ? graph.addGroup() : NONE;
  for (let made = 0; made < count; made++) {
    const successor = state.addSuccessor(graph.node(fact), role, fact);
    propagation.applyShortcuts(graph.addConcept(successor, filler, fact, NONE, DEFINITIONAL));
    if (group !== NONE) graph.addMember(successor, group, fact, NONE, DEFINITIONAL);
  }
}

/** A tree node elsewhere may be blocked or pruned later, so a root cannot rely on it. */
function hasWitness(
  { graph, rules }: State,
  index: number,
  { role, filler }: Restriction,
): boolean {
  const node = graph.nodes[index];
  for (let edge = node.lastEdge; edge !== NONE; edge = graph.previous(edge)) {
    if (!rules.roleBox.isSubRole(graph.value(edge), role)) continue;
    const { isAlive, parent } = graph.nodes[graph.other(edge)];
    const isSafe = node.parent !== NONE || parent === NONE || parent === index;
    if (isAlive && isSafe && graph.factOf(graph.other(edge), filler) !== NONE) return true;
  }
  return false;
}
