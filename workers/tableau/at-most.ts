import { addTo, without } from '../runtime/grouping';
import type { Restriction } from './concepts';
import { NONE, type Graph } from './graph';
import { merge, promote } from './merging';
import type { NodeAgenda, State } from './state';
import type { Strategy } from './strategy';

const MAX_COMPARISONS = 10_000;

/** The rules for at-most restrictions. */
export class AtMostRules {
  private readonly graph: Graph;

  constructor(
    private readonly state: State,
    private readonly strategy: Strategy,
  ) {
    this.graph = state.graph;
  }

  /** Takes one step that needs no guess against a violated restriction. Returns whether there was any. */
  applyCertain(): boolean {
    return this.applyOneOf(this.state.functionalNodes, true);
  }

  /** The same for the other steps. The certain ones must be exhausted. */
  applyGuessing(): boolean {
    return this.applyOneOf(this.state.crowdedNodes, false);
  }

  private applyOneOf(agenda: NodeAgenda, isFunctional: boolean): boolean {
    const { graph } = this;
    const { rules, crowdedNodes } = this.state;
    for (; agenda.next < agenda.length; agenda.next++) {
      const index = agenda.items[agenda.next];
      const node = graph.nodes[index];
      if (!node.isAlive) continue;
      for (let fact = node.lastRestriction; fact !== NONE; fact = graph.other(fact)) {
        const { atMost } = rules.of(graph.value(fact));
        if (!atMost) continue;
        if (isFunctional && atMost.count > 1) {
          if (this.applyPigeonhole(fact, atMost)) return true;
          crowdedNodes.add(index);
        } else if (isFunctional === (atMost.count === 1) && this.enforce(fact, atMost)) {
          return true;
        }
      }
    }
    return false;
  }

  /** More than n neighbours that all differ ⟹ clash.  It is checked before any merge is guessed. */
  private applyPigeonhole(fact: number, atMost: Restriction): boolean {
    const node = this.graph.node(fact);
    if (this.graph.nodes[node].edgeCount <= atMost.count) return false;
    const group = this.largestGroup(this.countedEdges(node, atMost));
    if (group.length > atMost.count) this.applyAtMost(fact, atMost, group);
    return group.length > atMost.count;
  }

  private enforce(fact: number, atMost: Restriction): boolean {
    const { graph } = this;
    const node = graph.node(fact);
    const { parent, hasForeignEdge, edgeCount } = graph.nodes[node];
    if (edgeCount <= atMost.count && !hasForeignEdge) return false;
    const edges = this.countedEdges(node, atMost);
    if (parent === NONE && hasForeignEdge && this.applyNewNominal(fact, atMost, edges)) return true;
    if (edges.length <= atMost.count) return false;
    if (atMost.count > 1 && this.strategy.counting?.startBeforeMerging(node)) return true;
    const areAllSame = atMost.count === 1 && this.largestGroup(edges).length < 2;
    if (areAllSame) this.identifyAll(fact, atMost, edges);
    else this.applyAtMost(fact, atMost, edges);
    return true;
  }

  /** (≤1 r.C)(x) ⟹ all such neighbours are the same.  They are counted once, not after each merge. */
  private identifyAll(fact: number, atMost: Restriction, edges: readonly number[]): void {
    const { graph } = this;
    const isAlive = (edge: number) => graph.nodes[graph.other(edge)].isAlive;
    let kept = edges[0];
    for (const edge of edges.slice(1)) {
      if (graph.clash !== NONE || !graph.nodes[graph.node(fact)].isAlive) return;
      if (!isAlive(edge)) continue;
      if (isAlive(kept)) this.identify(fact, atMost, kept, edge);
      if (!isAlive(kept)) kept = edge;
    }
  }

  /** One edge to each neighbour that the restriction counts, oldest first. */
  private countedEdges(node: number, { role, filler }: Restriction): number[] {
    const { graph } = this;
    const edges: number[] = [];
    this.state.work += graph.nodes[node].edgeCount >> 1;
    for (let edge = graph.nodes[node].lastEdge; edge !== NONE; edge = graph.previous(edge)) {
      if (!this.state.rules.roleBox.isSubRole(graph.value(edge), role)) continue;
      const other = graph.other(edge);
      if (graph.nodes[other].isAlive && graph.factOf(other, filler) !== NONE) edges.push(edge);
    }
    if (edges.length < 2) return edges;
    return [...new Map(edges.map((edge) => [graph.other(edge), edge])).values()].toReversed();
  }

  /** (≤n r.C)(x) with more such neighbours ⟹ two are the same; a clash if n + 1 differ pairwise. */
  private applyAtMost(fact: number, atMost: Restriction, edges: readonly number[]): void {
    const { graph } = this;
    const different = this.largestGroup(edges).slice(0, atMost.count + 1);
    const left = new Set(without(edges, different));
    // Weighing which neighbours to merge pays only in a search that is stuck.
    const isChoosy = this.strategy.learning && edges.length * atMost.count ** 2 <= MAX_COMPARISONS;
    while (different.length <= atMost.count) {
      const [edge] = isChoosy ? this.mostConstrainedFirst(left, different) : left;
      left.delete(edge);
      const partner = different.find((each) => this.groupBetween(each, edge) === NONE);
      if (partner !== undefined) return this.identify(fact, atMost, partner, edge);
      different.push(edge);
    }
    const memberships = new Set<number>();
    different.forEach((edge, at) => {
      for (const earlier of different.slice(0, at)) {
        const group = this.groupBetween(earlier, edge);
        memberships.add(graph.membershipOf(graph.other(edge), group));
        memberships.add(graph.membershipOf(graph.other(earlier), group));
      }
    });
    graph.reportClash(this.whyCounted(fact, atMost, different), graph.lemmaOfAll(memberships));
  }

  /** As in colouring a graph: the neighbour with the fewest partners left fails soonest. */
  private mostConstrainedFirst(edges: Iterable<number>, different: readonly number[]): number[] {
    const { graph } = this;
    const weighed = Array.from(edges, (edge) => ({
      edge,
      rivals: different.filter((each) => this.groupBetween(each, edge) !== NONE).length,
      groups: graph.factsFrom(graph.nodes[graph.other(edge)].lastMembership).length,
    }));
    weighed.sort((one, other) => other.rivals - one.rivals || other.groups - one.groups);
    return weighed.map(({ edge }) => edge);
  }

  /**
   * The NN rule. A tree node stands for many elements of the model, so a root may count it only if it
   * is the root's own child. Any other becomes one of the roots that are counted already, or, once it
   * differs from them all, a new root. That bounds the new roots by the restriction's number.
   */
  private applyNewNominal(fact: number, atMost: Restriction, edges: readonly number[]): boolean {
    const { graph } = this;
    const parentAt = (edge: number) => graph.nodes[graph.other(edge)].parent;
    const foreign = edges.find(
      (edge) => parentAt(edge) !== NONE && parentAt(edge) !== graph.node(fact),
    );
    if (foreign === undefined) return false;
    const partner = edges.find(
      (edge) => parentAt(edge) === NONE && this.groupBetween(edge, foreign) === NONE,
    );
    if (partner !== undefined) this.identify(fact, atMost, partner, foreign);
    else promote(this.state, graph.other(foreign), foreign);
    return true;
  }

  private identify(fact: number, atMost: Restriction, oneEdge: number, otherEdge: number): void {
    const { graph } = this;
    const [first, second] = [graph.other(oneEdge), graph.other(otherEdge)];
    const reason =
      atMost.count === 1
        ? this.whyCounted(fact, atMost, [oneEdge, otherEdge])
        : this.state.decide({ kind: 'same', first, second });
    merge(graph, first, second, reason);
  }

  /** The edges to the most neighbours that one group makes pairwise different. */
  private largestGroup(edges: readonly number[]): number[] {
    const { graph } = this;
    const members = new Map<number, number[]>();
    for (const edge of edges) {
      const { lastMembership } = graph.nodes[graph.other(edge)];
      for (let fact = lastMembership; fact !== NONE; fact = graph.previous(fact)) {
        addTo(members, graph.value(fact), edge);
      }
    }
    let largest: number[] = [];
    for (const group of members.values()) if (group.length > largest.length) largest = group;
    return largest;
  }

  private groupBetween(oneEdge: number, otherEdge: number): number {
    this.state.work++;
    return this.graph.sharedGroup(this.graph.other(oneEdge), this.graph.other(otherEdge));
  }

  private whyCounted(
    fact: number,
    { role, filler }: Restriction,
    edges: readonly number[],
  ): number {
    const { graph } = this;
    const premises = edges.flatMap((edge) => [
      this.state.viaSuperRole(edge, graph.value(edge), role),
      graph.factOf(graph.other(edge), filler),
    ]);
    return graph.lemma(fact, graph.lemmaOfAll(premises));
  }
}
