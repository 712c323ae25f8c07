import { ABSENT, PairMap } from '../../runtime/pair-map';
import { inverse } from '../../tableau/role-box';
import type { Budget } from './budget';

/** A fact costs memory as well as time. */
const STEPS_PER_FACT = 8;

export interface Edge {
  readonly role: number;
  readonly to: SummaryNode;
  /** Shared with the inverse edge. */
  readonly atom: number;
}

/** Stands for one or many elements. It has every concept and edge that any of them may have. */
export class SummaryNode {
  /** Each concept, with the atom which says that the node has it. */
  readonly label = new Map<number, number>();
  readonly edges: Edge[] = [];
  /** The individual or witness below which the node lies. */
  readonly root: SummaryNode;
  mergedInto: SummaryNode | undefined = undefined;
  isPending = false;
  standsForMany = false;

  constructor(
    readonly id: number,
    private readonly parent: SummaryNode | undefined,
  ) {
    this.root = parent?.root ?? this;
  }

  /** Whether it stands for exactly one element. */
  get isExact(): boolean {
    return !this.standsForMany && !this.parent?.standsForMany && !this.parent?.mergedInto;
  }

  get representative(): SummaryNode {
    // The smaller node goes into the larger one, so this chain is short.
    return this.mergedInto?.representative ?? this;
  }

  /** The edges to nodes that have been merged away have copies, and do not count. */
  edgesWith(role: number): Edge[] {
    return this.edges.filter((edge) => edge.role === role && !edge.to.mergedInto);
  }
}

/** A graph that only grows. A node that gains anything becomes pending. */
export class SummaryGraph {
  readonly nodes: SummaryNode[] = [];
  readonly pending: SummaryNode[] = [];
  private atomCount = 0;
  private pairCount = 0;
  private readonly pairs = new PairMap();
  private readonly edgeAtoms = new PairMap();
  private readonly weights = new Map<SummaryNode, number>();

  constructor(private readonly budget: Budget) {}

  newAtom(): number {
    this.budget.spend(STEPS_PER_FACT);
    return this.atomCount++;
  }

  newNode(parent?: SummaryNode): SummaryNode {
    const node = new SummaryNode(this.nodes.length, parent);
    this.nodes.push(node);
    return node;
  }

  /** This and the next return the atom of the fact. */
  addConcept(node: SummaryNode, concept: number): number {
    let atom = node.label.get(concept);
    if (atom === undefined) {
      node.label.set(concept, (atom = this.newAtom()));
      this.touch(node);
    }
    return atom;
  }

  addEdge(from: SummaryNode, role: number, to: SummaryNode): number {
    if (role % 2 === 1) return this.addEdge(to, inverse(role), from);
    let pair = this.pairs.get(from.id, to.id);
    if (pair === ABSENT) this.pairs.set(from.id, to.id, (pair = this.pairCount++));
    let atom = this.edgeAtoms.get(pair, role);
    if (atom === ABSENT) {
      this.edgeAtoms.set(pair, role, (atom = this.newAtom()));
      from.edges.push({ role, to, atom });
      to.edges.push({ role: inverse(role), to: from, atom });
      this.touch(from);
      this.touch(to);
    }
    return atom;
  }

  merge(first: SummaryNode, second: SummaryNode): void {
    const weightOf = (node: SummaryNode) => this.weights.get(node) ?? 1;
    const [gone, kept] = [first.representative, second.representative].sort(
      (one, other) => weightOf(one) - weightOf(other),
    );
    if (gone === kept) return;
    gone.mergedInto = kept;
    kept.standsForMany = true;
    this.weights.set(kept, weightOf(kept) + weightOf(gone));
    for (const concept of gone.label.keys()) this.addConcept(kept, concept);
    for (const { role, to } of gone.edges) this.addEdge(kept, role, to.representative);
    this.touch(kept);
    this.touchNeighbours(kept);
  }

  touchNeighbours(node: SummaryNode): void {
    for (const { to } of node.edges) this.touch(to);
  }

  private touch(node: SummaryNode): void {
    if (!node.isPending) this.pending.push(node);
    node.isPending = true;
  }
}
