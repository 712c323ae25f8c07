import { not } from './concepts';
import { NONE, type Graph } from './graph';

const FEW_HEADS = 64;

/**
 * Spares a disjunction with many heads from reading them all at each step. What it remembers may be
 * from another node or graph; that can cost a needless choice, but never drops one.
 */
export class WideDisjunction {
  private readonly members: ReadonlySet<number>;
  /** The positions of the two heads that were last found open. */
  private readonly watched = [0, 1];
  private lastChoice = { node: NONE, denial: NONE };

  private constructor(private readonly heads: readonly number[]) {
    this.members = new Set(heads);
  }

  static ifNeeded(heads: readonly number[]): WideDisjunction | undefined {
    return heads.length > FEW_HEADS ? new WideDisjunction(heads) : undefined;
  }

  /**
   * The position of a head that is open, if a second is; undefined if not. NONE if it comes upon a
   * head that holds, which it may also overlook.
   */
  openHeadAt(graph: Graph, node: number): number | undefined {
    if (this.watchesTrueHead(graph, node)) return NONE;
    if (!this.moveWatch(graph, node, 0) || !this.moveWatch(graph, node, 1)) return undefined;
    return this.watchesTrueHead(graph, node) ? NONE : this.watched[0];
  }

  /** Whether a head holds. None did when the last choice was made, so older facts are not read. */
  isMetAt(graph: Graph, node: number): boolean {
    const denial = this.lastChoice.node === node ? this.lastChoice.denial : NONE;
    for (let fact = graph.nodes[node].lastConcept; fact !== NONE; fact = graph.previous(fact)) {
      if (graph.value(fact) === denial) return false;
      if (this.members.has(graph.value(fact))) return true;
    }
    return false;
  }

  noteChoice(node: number, head: number): void {
    this.lastChoice = { node, denial: not(this.heads[head]) };
  }

  private watchesTrueHead(graph: Graph, node: number): boolean {
    return this.watched.some((at) => graph.factOf(node, this.heads[at]) !== NONE);
  }

  /** Moves a watch on to a head that is neither refuted nor under the other. False if there is none. */
  private moveWatch(graph: Graph, node: number, watch: 0 | 1): boolean {
    const { heads, watched } = this;
    for (let step = 0; step < heads.length; step++) {
      const at = (watched[watch] + step) % heads.length;
      if (at === watched[1 - watch] || graph.factOf(node, not(heads[at])) !== NONE) continue;
      watched[watch] = at;
      return true;
    }
    return false;
  }
}
