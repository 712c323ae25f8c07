import type { Restriction } from './concepts';
import { NONE, type Graph } from './graph';
import type { Propagation, Shortcuts } from './propagation';
import type { ConceptRules } from './rules';
import { DEFINITIONAL } from './sources';
import type { State } from './state';

/** Expanding the roots early looks at every node before each guess. */
const MAX_NODES_FOR_EARLY_EXPANSION = 2000;
/** A node that lacks more successors seeks each only among so many edges. A spare one does no harm. */
const MANY_SUCCESSORS = 200;

const isStronger = (one: Restriction, other: Restriction) =>
  one.count > other.count && one.role === other.role && one.filler === other.filler;

/** The rule that creates successors. */
export class AtLeastRule {
  private readonly graph: Graph;

  constructor(
    private readonly state: State,
    private readonly propagation: Propagation,
    private readonly shortcuts: Shortcuts | undefined,
  ) {
    this.graph = state.graph;
  }

  /**
   * Gives a node the successors that it lacks. One that is known to have a model that fits is left
   * out; its restriction stays unexpanded, and so gets another look when the node changes.
   */
  expand(node: number): void {
    const { graph } = this;
    const unexpanded: number[] = [];
    const restricting: ConceptRules[] = [];
    const several: Restriction[] = [];
    for (let fact = graph.nodes[node].lastRestriction; fact !== NONE; fact = graph.other(fact)) {
      const rules = this.state.rules.of(graph.value(fact));
      if (rules.atLeast && !graph.isExpanded(fact)) unexpanded.push(fact);
      if (rules.atLeast && rules.atLeast.count > 1) several.push(rules.atLeast);
      if (rules.universals || rules.atMost) restricting.push(rules);
    }
    const pushed = new Map<number, readonly number[] | undefined>();
    const reach = unexpanded.length > MANY_SUCCESSORS ? MANY_SUCCESSORS : graph.factCount;
    // The oldest restrictions tend to be the most specific, and their successors serve the others.
    for (const fact of unexpanded.toReversed()) {
      const atLeast = this.state.rules.of(graph.value(fact)).atLeast!;
      const { role, count } = atLeast;
      if (this.shortcuts && !pushed.has(role))
        pushed.set(role, this.pushedAlong(role, restricting));
      if (this.isModelled(node, graph.value(fact), pushed.get(role))) continue;
      graph.markExpanded(fact);
      if (several.some((other) => isStronger(other, atLeast))) continue;
      if (count > 1 || !this.hasWitness(node, atLeast, reach)) this.applyAtLeast(fact, atLeast);
    }
    this.state.work += 4 * unexpanded.length;
  }

  /**
   * A guess about an individual may demand a successor that refutes it at once, so a search that was
   * stuck looks at those before it guesses again. Roots are never blocked, and finitely many.
   */
  expandRoots(): boolean {
    const { graph } = this;
    if (graph.nodes.length > MAX_NODES_FOR_EARLY_EXPANSION) return false;
    const before = graph.factCount;
    this.state.work += graph.nodes.length >> 3;
    graph.nodes.forEach(({ isAlive, parent, unexpandedCount }, node) => {
      if (isAlive && parent === NONE && unexpandedCount > 0) this.expand(node);
    });
    return graph.factCount > before;
  }

  /** (≥n r.C)(x) ⟹ r(x, yi),  C(yi) for n new, pairwise different nodes */
  private applyAtLeast(fact: number, { count, role, filler }: Restriction): void {
    const { graph } = this;
    this.state.checkMemory(count);
    const group = count > 1 ? graph.addGroup() : NONE;
    for (let made = 0; made < count; made++) {
      const successor = this.state.addSuccessor(graph.node(fact), role, fact);
      graph.nodes[successor].origin = graph.value(fact);
      graph.nodes[successor].ordinal = made;
      this.propagation.applyShortcuts(
        graph.addConcept(successor, filler, fact, NONE, DEFINITIONAL),
      );
      if (group !== NONE) graph.addMember(successor, group, fact, NONE, DEFINITIONAL);
    }
  }

  /** A tree node elsewhere may be blocked or pruned later, so a root cannot rely on it. */
  private hasWitness(index: number, { role, filler }: Restriction, reach: number): boolean {
    const { graph } = this;
    const node = graph.nodes[index];
    for (let edge = node.lastEdge; edge !== NONE && reach-- > 0; edge = graph.previous(edge)) {
      if (!this.state.rules.roleBox.isSubRole(graph.value(edge), role)) continue;
      const { isAlive, parent } = graph.nodes[graph.other(edge)];
      const isSafe = node.parent !== NONE || parent === NONE || parent === index;
      if (isAlive && isSafe && graph.factOf(graph.other(edge), filler) !== NONE) return true;
    }
    return false;
  }

  /** What a new successor would get. Undefined if it must be built, as it may be counted or compared. */
  private pushedAlong(role: number, restricting: readonly ConceptRules[]): number[] | undefined {
    const { rules } = this.state;
    if (rules.roleBox.isData(role)) return undefined;
    const pushed: number[] = [];
    for (const trigger of restricting) {
      if (trigger.atMost && rules.roleBox.isSubRole(role, trigger.atMost.role)) return undefined;
      for (const { filler } of rules.universalsAlong(trigger, role)) pushed.push(filler);
    }
    return pushed;
  }

  private isModelled(
    node: number,
    atLeast: number,
    pushed: readonly number[] | undefined,
  ): boolean {
    const upward = pushed && this.shortcuts?.upwardOfModel(atLeast, pushed);
    if (!upward) return false;
    for (const concept of upward) if (this.graph.factOf(node, concept) === NONE) return false;
    return true;
  }
}
