import type { AxiomId, EntityId, EntityView, TokenView } from '../../workers/api/types';
import type { Step } from '../../workers/api/types-debugging';
import type { Graph, GraphEdge, GraphNode } from '../graph/graph';

export const GRAPHED_AXIOMS = 40;
/** An axiom such as a long list of disjoint classes would otherwise fill the picture. */
const ENTITIES_PER_SIDE = 5;

export const axiomKey = (axiom: AxiomId) => `axiom ${axiom}`;
export const entityKey = (entity: EntityId) => `entity ${entity}`;

/** Entities are boxes. An axiom is a numbered arrow, or a numbered hub if it joins more than two. */
export function justificationGraph(steps: readonly Step[], question: readonly TokenView[]): Graph {
  const graphed = steps.slice(0, GRAPHED_AXIOMS);
  const asked = new Set(
    question.flatMap((token) => (token.kind === 'entity' ? token.entity.id : [])),
  );
  const mentions = new Map<EntityId, number>();
  for (const { id } of graphed.flatMap(({ from, to }) => from.concat(to))) {
    mentions.set(id, (mentions.get(id) ?? 0) + 1);
  }
  const nodes = new Map<string, GraphNode>();
  const edges: GraphEdge[] = [];

  const draw = (entities: readonly EntityView[]) => {
    const shared = entities.filter(({ id }) => asked.has(id) || mentions.get(id) !== 1);
    const drawn = entities.length > ENTITIES_PER_SIDE ? shared : entities;
    return drawn.slice(0, ENTITIES_PER_SIDE).map(({ id, kind, label, unsatisfiable }) => {
      const key = entityKey(id);
      const marks = [kind, asked.has(id) && 'main', unsatisfiable && 'unsatisfiable'] as const;
      const lines = [unsatisfiable ? `⊘ ${label}` : label];
      nodes.set(key, { key, lines, marks: marks.filter((mark) => mark !== false) });
      return key;
    });
  };

  graphed.forEach(({ axiom, from, to }, index) => {
    const key = axiomKey(axiom.id);
    const label = String(index + 1);
    const [sources, targets] = [draw(from), draw(to)];
    if (sources.length === 1 && targets.length === 1 && sources[0] !== targets[0]) {
      edges.push({ key, from: sources[0], to: targets[0], label, marks: ['numbered'] });
      return;
    }
    nodes.set(key, { key, lines: [label], marks: ['hub'] });
    for (const source of sources)
      edges.push({ key, from: source, to: key, label: '', marks: ['spoke'] });
    for (const target of targets) edges.push({ key, from: key, to: target, label: '', marks: [] });
  });
  return { nodes: Array.from(nodes.values()), edges };
}
