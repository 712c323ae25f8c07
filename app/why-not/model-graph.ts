import type { ElementView, ModelView } from '../../workers/api/types-debugging';
import type { Graph, GraphEdge, GraphNode } from '../graph/graph';

const GRAPHED_ELEMENTS = 60;
const GRAPHED_EDGES = 120;
const LINES_PER_KIND = 3;

/** Names the elements in the order shown, for the graph and the text alike. */
export function elementNames({ elements, witness }: ModelView): (id: number) => string {
  const others = elements.filter(({ id }) => id !== witness);
  const names = new Map(others.map(({ id }, index) => [id, `Element ${index + 2}`]));
  names.set(witness, '★ Witness');
  return (id) => names.get(id) ?? 'an element that is not shown';
}

function firstFew(lines: readonly string[]): readonly string[] {
  const rest = lines.length - LINES_PER_KIND;
  return rest > 1 ? [...lines.slice(0, LINES_PER_KIND), `and ${rest} more`] : lines;
}

function linesOf(element: ElementView): string[] {
  const { classes, specificCount, individuals, values, hiddenNeighbours } = element;
  return [
    ...firstFew(individuals.map(({ label }) => `◆ ${label}`)),
    ...firstFew(
      classes
        .slice(0, specificCount)
        .map(({ label }) => (specificCount > 1 ? `• ${label}` : label)),
    ),
    ...firstFew(values.map(({ property, value }) => `${property.label}: ${value}`)),
    ...(hiddenNeighbours > 0 ? [`+${hiddenNeighbours} not shown`] : []),
  ];
}

/** One arrow between two elements carries all their properties. */
function arrowsOf({ edges, elements }: ModelView): GraphEdge[] {
  const properties = new Map<string, string[]>();
  for (const { from, to, property } of edges) {
    const ends = `${from} ${to}`;
    properties.set(ends, [...(properties.get(ends) ?? []), property.label]);
  }
  const arrows = Array.from(properties, ([key, labels]): GraphEdge => {
    const [from, to] = key.split(' ');
    return { key, from, to, lines: firstFew(labels), marks: [] };
  });
  const repeats = elements
    .filter((element) => element.repeats !== null)
    .map((element): GraphEdge => {
      const [from, to] = [String(element.id), String(element.repeats)];
      return { key: from, from, to, lines: ['goes on like'], marks: ['repeat'] };
    });
  return repeats.concat(arrows);
}

export function modelGraph(model: ModelView): Graph {
  const nameOf = elementNames(model);
  const nodes = model.elements.slice(0, GRAPHED_ELEMENTS).map((element): GraphNode => ({
    key: String(element.id),
    lines: [nameOf(element.id), ...linesOf(element)],
    marks: element.id === model.witness ? ['main'] : element.repeats === null ? [] : ['repeat'],
  }));
  const drawn = new Set(nodes.map(({ key }) => key));
  const edges = arrowsOf(model).filter(({ from, to }) => drawn.has(from) && drawn.has(to));
  return { nodes, edges: edges.slice(0, GRAPHED_EDGES) };
}
