/** The reflexive, transitive closure of a small directed graph, such as a role hierarchy. */
export class Reachability {
  /** For each vertex, all that it reaches; itself first. */
  readonly reached: number[][] = [];
  private readonly bits: Int32Array;
  private readonly rowLength: number;

  constructor(vertexCount: number, successorsOf: (vertex: number) => Iterable<number>) {
    const rowLength = (this.rowLength = (vertexCount + 31) >> 5);
    const bits = (this.bits = new Int32Array(vertexCount * rowLength));
    const successors = Array.from({ length: vertexCount }, (_, vertex) => [
      ...successorsOf(vertex),
    ]);
    for (let from = 0; from < vertexCount; from++) {
      const row = from * rowLength;
      const reached = [from];
      bits[row + (from >> 5)] |= 1 << from;
      for (let at = 0; at < reached.length; at++) {
        const next = successors[reached[at]];
        for (let each = 0; each < next.length; each++) {
          const to = next[each];
          if (bits[row + (to >> 5)] & (1 << to)) continue;
          bits[row + (to >> 5)] |= 1 << to;
          reached.push(to);
        }
      }
      this.reached.push(reached);
    }
  }

  reaches(from: number, to: number): boolean {
    return (this.bits[from * this.rowLength + (to >> 5)] & (1 << to)) !== 0;
  }
}

/** The starts and all that can be reached from them, the nearest first. */
export function reachedFrom<Vertex>(
  starts: Iterable<Vertex>,
  successorsOf: (vertex: Vertex) => Iterable<Vertex>,
): Set<Vertex> {
  const reached = new Set(starts);
  for (const vertex of reached) for (const next of successorsOf(vertex)) reached.add(next);
  return reached;
}
