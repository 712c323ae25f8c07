import { not } from '../concepts';
import { NONE } from '../graph';
import { prune } from '../merging';
import type { Rules } from '../rules';
import { DEFINITIONAL } from '../sources';
import type { State } from '../state';
import type { Crowd } from './crowds';
import type { Partition } from './partitions';

export interface Plan {
  /** How many successors to make of each kind; for data, with the concept of its cell. */
  readonly batches: readonly { kind: Partition; count: number; range?: number }[];
  /** Holds of an element that has such successors, so that a plan is guessed and refuted like any concept. */
  readonly atom: number;
}

export function planOf(rules: Rules, kinds: readonly Partition[], counts: readonly number[]): Plan {
  const { concepts } = rules;
  const batches = kinds.flatMap((kind, at) => {
    if (counts[at] === 0) return [];
    // A value that has both a range and an unknown datatype puts the model in doubt.
    const range = kind.cell && !concepts.hasOpaqueRanges ? concepts.values(kind.cell) : undefined;
    if (range !== undefined) rules.entry(range).isRequired = true;
    return [{ kind, count: counts[at], range }];
  });
  return { batches, atom: concepts.newAtom() };
}

/**
 * Guesses that the node's successors are as planned. They take the place of those that it has.
 * Returns false, and changes nothing, if the plan is decided or something else may rely on those.
 */
export function carryOut(state: State, node: number, crowd: Crowd, plan: Plan): boolean {
  const { graph } = state;
  const { atLeast, atMost, latest } = crowd;
  const { batches, atom } = plan;
  if (graph.factOf(node, atom) !== NONE || graph.factOf(node, not(atom)) !== NONE) return false;
  const replaced = replaceableChildren(state, node, crowd);
  if (!replaced) return false;
  const choice = state.guessConcept(node, atom);
  const firstSuccessor = graph.nodes.length;
  state.markCounted(latest);
  for (const child of replaced) prune(graph, child);
  const lacking = atLeast.map(({ count }) => count);
  const groups = atLeast.map(({ count }) => (count > 1 ? graph.addGroup() : NONE));
  for (const { fact } of atLeast) if (!graph.isExpanded(fact)) graph.markExpanded(fact);
  for (const { kind, count, range } of batches) {
    const { serves, escapes } = kind;
    for (let made = 0; made < count; made++) {
      const needed = serves.filter((least) => lacking[least]-- > 0);
      if (needed.length === 0) break;
      const successor = state.addSuccessor(node, atLeast[needed[0]].role, choice);
      graph.nodes[successor].origin = atom;
      graph.nodes[successor].ordinal = successor - firstSuccessor;
      if (range !== undefined) graph.addConcept(successor, range, choice, NONE, DEFINITIONAL);
      for (const least of needed) {
        graph.addEdge(node, atLeast[least].role, successor, choice, NONE);
        graph.addConcept(successor, atLeast[least].filler, choice, NONE, DEFINITIONAL);
        if (groups[least] !== NONE)
          graph.addMember(successor, groups[least], choice, NONE, DEFINITIONAL);
      }
      for (const most of escapes)
        graph.addConcept(successor, not(atMost[most].filler), choice, NONE, DEFINITIONAL);
    }
  }
  return true;
}

/** The children with a role that the crowd counts. Undefined if one may serve another restriction. */
function replaceableChildren(
  state: State,
  node: number,
  { atMost }: Crowd,
): Set<number> | undefined {
  const { graph, rules } = state;
  const { lastEdge, lastRestriction, hasForeignEdge } = graph.nodes[node];
  const isCounted = (role: number) =>
    atMost.some((most) => rules.roleBox.isSubRole(role, most.role));
  const edges = graph.factsFrom(lastEdge).filter((edge) => {
    const { isAlive, parent } = graph.nodes[graph.other(edge)];
    return isAlive && parent === node;
  });
  const children = new Set(
    edges.filter((edge) => isCounted(graph.value(edge))).map((edge) => graph.other(edge)),
  );
  if (children.size === 0) return children;
  if (hasForeignEdge) return undefined;
  const roles = [
    ...new Set(
      edges.filter((edge) => children.has(graph.other(edge))).map((edge) => graph.value(edge)),
    ),
  ];
  for (let fact = lastRestriction; fact !== NONE; fact = graph.other(fact)) {
    const { atLeast } = rules.of(graph.value(fact));
    if (!atLeast || !graph.isExpanded(fact) || isCounted(atLeast.role)) continue;
    if (rules.roleBox.hasSubRole(roles, atLeast.role)) return undefined;
  }
  return children;
}
