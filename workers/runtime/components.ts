/** The strongly connected components of a graph, each after all that it leads to (Tarjan). */
export function stronglyConnectedComponents<Vertex>(
  vertices: Iterable<Vertex>,
  successorsOf: (vertex: Vertex) => readonly Vertex[],
): Vertex[][] {
  const components: Vertex[][] = [];
  /** A vertex's position on `open`, or Infinity once it is in a component. */
  const positions = new Map<Vertex, number>();
  const open: Vertex[] = [];
  const path: { successors: readonly Vertex[]; next: number; position: number; lowest: number }[] =
    [];
  const enter = (vertex: Vertex) => {
    const position = open.push(vertex) - 1;
    positions.set(vertex, position);
    path.push({ successors: successorsOf(vertex), next: 0, position, lowest: position });
  };
  for (const start of vertices) {
    if (!positions.has(start)) enter(start);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      if (step.next < step.successors.length) {
        const successor = step.successors[step.next++];
        const position = positions.get(successor);
        if (position === undefined) enter(successor);
        else step.lowest = Math.min(step.lowest, position);
        continue;
      }
      path.pop();
      if (step.lowest < step.position) {
        path.at(-1)!.lowest = Math.min(path.at(-1)!.lowest, step.lowest);
      } else {
        components.push(open.splice(step.position));
        for (const vertex of components.at(-1)!) positions.set(vertex, Infinity);
      }
    }
  }
  return components;
}
