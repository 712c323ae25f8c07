import type { AxiomId, AxiomView } from '../../workers/api/types';
import type { ConflictsView } from '../../workers/api/types-goals';
import { axiomKey } from '../explain/justification-graph';
import type { Graph, GraphEdge, GraphNode } from '../graph/graph';

/**
 * Each axiom points at the justifications that its removal would break. Those that break the same
 * ones share a box, unless they are to be removed. Trusted axioms are left out.
 */
export function conflictGraph(
  { conflicts, axioms }: ConflictsView,
  removed: readonly AxiomId[],
): Graph {
  const hitBy = (id: AxiomId) => [...conflicts.keys()].filter((at) => conflicts[at].includes(id));
  const boxes = new Map<string, AxiomView[]>();
  for (const { axiom } of axioms.filter(({ trusted }) => !trusted)) {
    const key = removed.includes(axiom.id) ? axiomKey(axiom.id) : hitBy(axiom.id).join();
    boxes.set(key, [...(boxes.get(key) ?? []), axiom]);
  }
  const nodes: GraphNode[] = [];
  const edges: GraphEdge[] = [];
  for (const [{ id, text }, ...others] of boxes.values()) {
    const key = axiomKey(id);
    const marks = removed.includes(id) ? (['removed'] as const) : [];
    const lines = others.length > 0 ? [text, `or ${others.length} more`] : [text];
    nodes.push({ key, lines, marks: ['stated', ...marks] });
    for (const at of hitBy(id))
      edges.push({ key, from: key, to: `conflict ${at}`, lines: [], marks });
  }
  for (const at of conflicts.keys()) {
    nodes.push({ key: `conflict ${at}`, lines: [`J${at + 1}`], marks: ['conflict'] });
  }
  return { nodes, edges };
}
