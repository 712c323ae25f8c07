import { NONE, type Graph } from './graph';
import type { Regularity } from './regularity';
import { inverse, type Chain } from './role-box';
import type { Rules } from './rules';
import { DEFINITIONAL } from './sources';
import type { State } from './state';

/** How many edges one graph looks at before it stops. The model checker then has the last word. */
const MAX_WORK = 8_000_000;

/** A way through the graph: the node at its far end, and the edges with the roles they stand for. */
interface Walk {
  readonly end: number;
  readonly steps: readonly (readonly [edge: number, role: number])[];
}

/**
 * Spells out, among roots, the edges that chains imply. Within OWL 2 DL automata make that needless,
 * so only the chains are applied that are irregular, or whose edges something counts or forbids.
 */
export class ImpliedEdges {
  private readonly graph: Graph;
  private work = 0;

  private constructor(
    private readonly state: State,
    private readonly chains: readonly Chain[],
  ) {
    this.graph = state.graph;
  }

  static ifNeeded(state: State): ImpliedEdges | undefined {
    const chains = state.base.explicitChains;
    return chains.length > 0 ? new ImpliedEdges(state, chains) : undefined;
  }

  get isCutShort(): boolean {
    return this.work > MAX_WORK;
  }

  /**
   * r1(x0, x1), …, rn(xn-1, xn),  r1 ∘ … ∘ rn ⊑ s ⟹ s(x0, xn), for the paths on which this edge is
   * the latest.
   */
  onEdge(edge: number, from: number, role: number, to: number): void {
    if (this.isCutShort || !this.isRoot(from) || !this.isRoot(to)) return;
    const before = this.work;
    for (const chain of this.chains) {
      if (!this.state.isEnabled(chain.source)) continue;
      chain.roles.forEach((step, at) => {
        if (!this.state.rules.roleBox.isSubRole(role, step)) return;
        if (at > 0 && this.isShortCut(edge, chain)) return;
        const backwards = chain.roles.slice(0, at).map(inverse).toReversed();
        const heads = this.walks(
          { end: from, steps: [[edge, step]] },
          backwards,
          (each) => each <= edge,
        );
        const tails = this.walks(
          { end: to, steps: [] },
          chain.roles.slice(at + 1),
          (each) => each <= edge && !this.isShortCut(each, chain),
        );
        for (const head of heads) for (const tail of tails) this.join(chain, head, tail);
      });
    }
    this.state.work += (this.work - before) >> 3;
  }

  /** Whether this very transitivity implied the edge. Paths need only grow by the other edges. */
  private isShortCut(edge: number, { roles, result, source }: Chain): boolean {
    if (roles.length > 2 || roles[0] !== result || roles[1] !== result) return false;
    return source !== DEFINITIONAL && this.graph.source(this.graph.firstPremise(edge)) === source;
  }

  /** One walk to each root that the roles lead to. */
  private walks(start: Walk, roles: readonly number[], mayUse: (edge: number) => boolean): Walk[] {
    const { graph } = this;
    let walks = [start];
    for (const role of roles) {
      const longer = new Map<number, Walk>();
      for (const { end, steps } of walks) {
        this.work += graph.nodes[end].edgeCount;
        for (let edge = graph.nodes[end].lastEdge; edge !== NONE; edge = graph.previous(edge)) {
          const next = graph.other(edge);
          if (!this.state.rules.roleBox.isSubRole(graph.value(edge), role)) continue;
          if (!mayUse(edge) || longer.has(next) || !this.isRoot(next)) continue;
          longer.set(next, { end: next, steps: [...steps, [edge, role]] });
        }
      }
      walks = [...longer.values()];
    }
    return walks;
  }

  private join({ result, source }: Chain, head: Walk, tail: Walk): void {
    const { graph, state } = this;
    if (this.isCutShort) return;
    this.work += Math.min(graph.nodes[head.end].edgeCount, graph.nodes[tail.end].edgeCount);
    if (graph.hasEdge(head.end, result, tail.end)) return;
    const premises = [...head.steps, ...tail.steps].map(([edge, role]) =>
      state.viaSuperRole(edge, graph.value(edge), role),
    );
    const reason = graph.lemma(graph.lemmaOfAll(premises), NONE, source);
    graph.addEdge(head.end, result, tail.end, reason, NONE);
  }

  private isRoot(node: number): boolean {
    const { isAlive, parent } = this.graph.nodes[node];
    return isAlive && parent === NONE;
  }
}

/** Each chain stands for its mirror image too. */
export function chainsToApply(rules: Rules, regularity: Regularity): Chain[] {
  const { roleBox } = rules;
  const watched = new Set(roleBox.disjoint.keys());
  rules.concepts.table.forEach((concept, at) => {
    const isWatching = concept.shape === 'atMost' || concept.shape === 'noSelf';
    if (isWatching && rules.entry(at).isRequired) watched.add(concept.role);
  });
  for (const chain of roleBox.chains)
    if (regularity.circularStepOf(chain) !== undefined) watched.add(chain.result);
  const applied = new Set<Chain>();
  for (const role of watched) {
    watched.add(inverse(role));
    if (roleBox.isSimple(role)) continue;
    for (const chain of roleBox.chains) {
      if (chain.result % 2 === 1 || !roleBox.isSubRole(chain.result, role)) continue;
      applied.add(chain);
      for (const step of chain.roles) watched.add(step);
    }
  }
  return [...applied];
}
