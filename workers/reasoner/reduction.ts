import type { Entity } from '../owl/model';
import { IntList } from '../runtime/int-list';
import { IntTable } from '../runtime/int-table';
import { ABSENT } from '../runtime/pair-map';
import type { Task } from '../runtime/task';
import { Taxonomy, type TaxonomyNode, type TaxonomyNodes } from './taxonomy';

/**
 * For each entity, by index: the indexes of all its subsumers, itself and the top entity included,
 * or undefined if it is unsatisfiable. The relation must be transitively closed.
 */
export type Subsumers = readonly (readonly number[] | undefined)[];

const ENTITIES_BETWEEN_PAUSES = 4096;
const NO_PARENTS: readonly number[] = [];

/** The transitive reduction of a subsumption relation, by index. Its nodes are made on demand. */
export class Reduction<Member extends Entity> implements TaxonomyNodes<Member> {
  private cachedTaxonomy: Taxonomy<Member> | undefined;
  private readonly nodes = new Map<number, TaxonomyNode<Member>>();
  private childTable: IntTable | undefined;

  /** `members` starts with the top entity, then the bottom one. */
  private constructor(
    readonly members: readonly Member[],
    readonly subsumers: Subsumers,
    /** By term id. */
    private readonly indexes: Int32Array,
    /** For each satisfiable entity, the first of its equivalents; and for that one, its parents. */
    private readonly representatives: Int32Array,
    private readonly parents: (readonly number[])[],
  ) {}

  static of<Member extends Entity>(
    members: readonly Member[],
    subsumers: Subsumers,
  ): Task<Reduction<Member>> {
    const none = new Reduction<Member>([], [], new Int32Array(0), new Int32Array(0), []);
    return none.revised(members, subsumers, [...members.keys()]);
  }

  /**
   * The reduction after the subsumers of the entities in `changed` were replaced. Those include the
   * new entities, which come last, and whatever is or was below a changed one.
   */
  *revised(
    members: readonly Member[],
    subsumers: Subsumers,
    changed: readonly number[],
  ): Task<Reduction<Member>> {
    const representatives = new Int32Array(members.length);
    representatives.set(this.representatives);
    const parents = this.parents.slice();
    while (parents.length < members.length) parents.push(NO_PARENTS);
    const next = new Reduction(
      members,
      subsumers,
      this.indexesOf(members),
      representatives,
      parents,
    );
    const counts = new Int32Array(members.length);
    for (let index = 0; index < members.length; index++)
      counts[index] = subsumers[index]?.length ?? 0;
    const impliedFor = new Int32Array(members.length).fill(ABSENT);
    for (const index of changed) representatives[index] = next.firstEquivalentOf(index, counts);
    for (let start = 0; start < changed.length; start += ENTITIES_BETWEEN_PAUSES) {
      next.findParents(changed.slice(start, start + ENTITIES_BETWEEN_PAUSES), counts, impliedFor);
      yield;
    }
    return next;
  }

  get taxonomy(): Taxonomy<Member> {
    const isUnsatisfiable = (_: Member, index: number) =>
      index > 1 && this.representatives[index] === ABSENT;
    return (this.cachedTaxonomy ??= new Taxonomy(
      this.nodeAt(0),
      this.members.filter(isUnsatisfiable),
      this,
    ));
  }

  indexOf({ id }: Member): number {
    return id < this.indexes.length ? this.indexes[id] - 1 : ABSENT;
  }

  get(member: Member): TaxonomyNode<Member> | undefined {
    const index = this.indexOf(member);
    const representative = index === ABSENT ? ABSENT : this.representatives[index];
    return representative === ABSENT ? undefined : this.nodeAt(representative);
  }

  keys(): IterableIterator<Member> {
    return this.members.filter((_, index) => this.representatives[index] !== ABSENT).values();
  }

  parentsAt(index: number): TaxonomyNode<Member>[] {
    return this.parents[index].map((parent) => this.nodeAt(parent));
  }

  childrenAt(index: number): TaxonomyNode<Member>[] {
    if (!this.childTable) {
      const edges = new IntList();
      this.parents.forEach((parents, child) => {
        for (const parent of parents) {
          edges.push(parent);
          edges.push(child);
        }
      });
      this.childTable = new IntTable(edges, 2, 0, this.members.length);
    }
    const { starts, cells } = this.childTable;
    return Array.from(cells.subarray(starts[index], starts[index + 1]), (child) =>
      this.nodeAt(child),
    );
  }

  private nodeAt(index: number): TaxonomyNode<Member> {
    let node = this.nodes.get(index);
    if (!node) {
      const members = [this.members[index]];
      for (const other of this.subsumers[index]!) {
        if (other !== index && this.representatives[other] === index)
          members.push(this.members[other]);
      }
      this.nodes.set(index, (node = new LazyNode(this, index, members)));
    }
    return node;
  }

  private indexesOf(members: readonly Member[]): Int32Array {
    if (members.length === this.members.length) return this.indexes;
    let size = this.indexes.length;
    for (let index = this.members.length; index < members.length; index++)
      size = Math.max(size, members[index].id + 1);
    const indexes = new Int32Array(size);
    indexes.set(this.indexes);
    for (let index = this.members.length; index < members.length; index++)
      indexes[members[index].id] = index + 1;
    return indexes;
  }

  /** A subsumer with equally many subsumers is an equivalent. */
  private firstEquivalentOf(index: number, counts: Int32Array): number {
    const above = this.subsumers[index];
    if (!above) return ABSENT;
    let first = index;
    for (const other of above) if (other < first && counts[other] === above.length) first = other;
    return first;
  }

  /** The most specific subsumer that no parent found so far implies is a parent too. */
  private findParents(
    indexes: readonly number[],
    counts: Int32Array,
    impliedFor: Int32Array,
  ): void {
    const { subsumers, representatives } = this;
    for (const index of indexes) {
      const above = representatives[index] === index ? subsumers[index]! : NO_PARENTS;
      const parents: number[] = [];
      for (;;) {
        let parent = ABSENT;
        let most = 0;
        for (const other of above) {
          if (
            counts[other] <= most ||
            counts[other] === above.length ||
            impliedFor[other] === index
          )
            continue;
          parent = other;
          most = counts[other];
        }
        if (parent === ABSENT) break;
        parents.push(representatives[parent]);
        if (most === above.length - 1) break;
        for (const implied of subsumers[parent]!) impliedFor[implied] = index;
      }
      this.parents[index] = parents;
    }
  }
}

class LazyNode<Member extends Entity> implements TaxonomyNode<Member> {
  private above: TaxonomyNode<Member>[] | undefined = undefined;
  private below: TaxonomyNode<Member>[] | undefined = undefined;

  constructor(
    private readonly reduction: Reduction<Member>,
    private readonly index: number,
    readonly members: Member[],
  ) {}

  get parents(): TaxonomyNode<Member>[] {
    return (this.above ??= this.reduction.parentsAt(this.index));
  }

  get children(): TaxonomyNode<Member>[] {
    return (this.below ??= this.reduction.childrenAt(this.index));
  }
}
