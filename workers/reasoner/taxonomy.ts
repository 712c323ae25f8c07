import type { Entity } from '../owl/model';
import { reachedFrom } from '../runtime/reachability';

/** Entities that are equivalent to each other, with their direct neighbours. */
export interface TaxonomyNode<Member> {
  readonly members: Member[];
  readonly parents: TaxonomyNode<Member>[];
  readonly children: TaxonomyNode<Member>[];
}

export interface TaxonomyNodes<Member> {
  get(member: Member): TaxonomyNode<Member> | undefined;
  keys(): IterableIterator<Member>;
}

/** A hierarchy without redundant edges. The unsatisfiable entities stand apart from it. */
export class Taxonomy<Member extends Entity> {
  constructor(
    /** Its first member is owl:Thing or the top property. */
    readonly top: TaxonomyNode<Member>,
    /** Without owl:Nothing and the bottom properties. */
    readonly unsatisfiable: readonly Member[],
    private readonly nodes: TaxonomyNodes<Member>,
  ) {}

  /** Undefined for an unsatisfiable or unknown entity. */
  nodeOf(member: Member): TaxonomyNode<Member> | undefined {
    return this.nodes.get(member);
  }

  /** Every satisfiable entity, the top one included. */
  members(): IterableIterator<Member> {
    return this.nodes.keys();
  }

  /** The node and all nodes above it. */
  ancestorsOf(node: TaxonomyNode<Member>): Set<TaxonomyNode<Member>> {
    return reachedFrom([node], (each) => each.parents);
  }
}

export interface Neighbours<Member> {
  parentsOf(node: TaxonomyNode<Member>): TaxonomyNode<Member>[];
  childrenOf(node: TaxonomyNode<Member>): TaxonomyNode<Member>[];
}

/** A node that finds its neighbours when they are first asked for. */
export class LazyNode<Member> implements TaxonomyNode<Member> {
  private above: TaxonomyNode<Member>[] | undefined = undefined;
  private below: TaxonomyNode<Member>[] | undefined = undefined;

  constructor(
    private readonly neighbours: Neighbours<Member>,
    readonly members: Member[],
  ) {}

  get parents(): TaxonomyNode<Member>[] {
    return (this.above ??= this.neighbours.parentsOf(this));
  }

  get children(): TaxonomyNode<Member>[] {
    return (this.below ??= this.neighbours.childrenOf(this));
  }
}
