import type { Entity } from '../owl/model';
import type { Task } from '../runtime/task';

/** Entities that are equivalent to each other, with their direct neighbours. */
export interface TaxonomyNode<Member> {
  readonly members: Member[];
  readonly parents: TaxonomyNode<Member>[];
  readonly children: TaxonomyNode<Member>[];
}

/** A hierarchy without redundant edges. The unsatisfiable entities stand apart from it. */
export class Taxonomy<Member extends Entity> {
  constructor(
    /** Its first member is owl:Thing or the top property. */
    readonly top: TaxonomyNode<Member>,
    /** Without owl:Nothing and the bottom properties. */
    readonly unsatisfiable: readonly Member[],
    private readonly nodes: ReadonlyMap<Member, TaxonomyNode<Member>>,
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
    const ancestors = new Set([node]);
    for (const each of ancestors) for (const parent of each.parents) ancestors.add(parent);
    return ancestors;
  }
}

/**
 * For each entity, by index: the indexes of all its subsumers, itself and the top entity included,
 * or undefined if it is unsatisfiable. The relation must be transitively closed.
 */
export type Subsumers = readonly (ArrayLike<number> | undefined)[];

/** Builds the transitive reduction. `members` starts with the top entity, then the bottom one. */
export function* buildTaxonomy<Member extends Entity>(
  members: readonly Member[],
  subsumers: Subsumers,
): Task<Taxonomy<Member>> {
  const counts = Int32Array.from(members, (_, index) => subsumers[index]?.length ?? 0);
  const nodeAt = Array.from<TaxonomyNode<Member> | undefined>({ length: members.length });
  const nodes = new Map<Member, TaxonomyNode<Member>>();
  const representatives: number[] = [];
  const unsatisfiable: Member[] = [];

  // A subsumer with equally many subsumers is an equivalent.
  for (let index = 0; index < members.length; index++) {
    const above = subsumers[index];
    if (!above && index > 1) unsatisfiable.push(members[index]);
    if (!above || nodeAt[index]) continue;
    const node: TaxonomyNode<Member> = { members: [members[index]], parents: [], children: [] };
    representatives.push(index);
    for (let at = 0; at < above.length; at++) {
      const other = above[at];
      if (counts[other] !== above.length) continue;
      if (other !== index) node.members.push(members[other]);
      nodeAt[other] = node;
      nodes.set(members[other], node);
    }
    if (index % 4096 === 0) yield;
  }

  // The most specific subsumer that no parent found so far implies is a parent too.
  const impliedFor = new Int32Array(members.length).fill(-1);
  for (const index of representatives) {
    const above = subsumers[index]!;
    for (;;) {
      let parent = -1;
      for (let at = 0; at < above.length; at++) {
        const other = above[at];
        if (impliedFor[other] === index || counts[other] === above.length) continue;
        if (parent < 0 || counts[other] > counts[parent]) parent = other;
      }
      if (parent < 0) break;
      nodeAt[index]!.parents.push(nodeAt[parent]!);
      nodeAt[parent]!.children.push(nodeAt[index]!);
      impliedFor[parent] = index;
      const implied = subsumers[parent]!;
      for (let at = 0; at < implied.length; at++) impliedFor[implied[at]] = index;
    }
    if (index % 2048 === 0) yield;
  }
  return new Taxonomy(nodeAt[0]!, unsatisfiable, nodes);
}
