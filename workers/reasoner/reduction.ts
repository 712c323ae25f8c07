import { HEADER, NO_BLOCK } from '../el/subsumer-store';
import type { Entity } from '../owl/model';
import { IntList } from '../runtime/int-list';
import { IntLists } from '../runtime/int-lists';
import { IntTable } from '../runtime/int-table';
import { ABSENT } from '../runtime/pair-map';
import type { Task } from '../runtime/task';
import { ParentFinder } from './parent-finder';
import { NOTHING } from './subsumer-table';
import type { Subsumers } from './subsumers';
import { LazyNode, Taxonomy, type TaxonomyNode, type TaxonomyNodes } from './taxonomy';

const ENTITIES_BETWEEN_PAUSES = 4096;

/** The transitive reduction of a transitive subsumption relation, by index. Its nodes are made on demand. */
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
    /** For each satisfiable entity, the first of its equivalents; and for that one, a member of each parent. */
    private readonly representatives: Int32Array,
    private readonly parents: IntLists,
  ) {}

  static of<Member extends Entity>(
    members: readonly Member[],
    subsumers: Subsumers,
  ): Task<Reduction<Member>> {
    const none = new Int32Array(0);
    const parents = new IntLists(members.length, 3 * members.length);
    return new Reduction<Member>([], subsumers, none, none, parents).revised(members, subsumers);
  }

  /**
   * The reduction after the subsumers of the entities in `changed` were replaced. Those include the
   * new entities, which come last, and whatever is or was below a changed one. By default, all have changed.
   */
  *revised(
    members: readonly Member[],
    subsumers: Subsumers,
    changed?: readonly number[],
  ): Task<Reduction<Member>> {
    const representatives = new Int32Array(members.length);
    representatives.set(this.representatives);
    const next = new Reduction(
      members,
      subsumers,
      this.indexesOf(members),
      representatives,
      this.parents.fork(),
    );
    const finder = new ParentFinder(subsumers, representatives, next.parents);
    const count = changed?.length ?? members.length;
    const reduceRange = (start: number, end: number) => {
      for (let at = start; at < end; at++) finder.reduce(changed ? changed[at] : at);
    };
    for (let start = 0; start < count; start += ENTITIES_BETWEEN_PAUSES) {
      reduceRange(start, Math.min(start + ENTITIES_BETWEEN_PAUSES, count));
      yield;
    }
    return next;
  }

  get taxonomy(): Taxonomy<Member> {
    if (this.cachedTaxonomy) return this.cachedTaxonomy;
    const { representatives, members } = this;
    const unsatisfiable: Member[] = [];
    for (let at = NOTHING; (at = representatives.indexOf(ABSENT, at + 1)) >= 0;)
      unsatisfiable.push(members[at]);
    return (this.cachedTaxonomy = new Taxonomy(this.nodeAt(0), unsatisfiable, this));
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

  parentsOf({ members }: TaxonomyNode<Member>): TaxonomyNode<Member>[] {
    const index = this.indexOf(members[0]);
    return this.nodesAt(this.parents.items, this.parents.start(index), this.parents.end(index));
  }

  childrenOf({ members }: TaxonomyNode<Member>): TaxonomyNode<Member>[] {
    const index = this.indexOf(members[0]);
    if (!this.childTable) {
      const edges = new IntList();
      const { parents, representatives } = this;
      for (let child = 0; child < this.members.length; child++) {
        for (let at = parents.start(child); at < parents.end(child); at++) {
          edges.push(representatives[parents.items[at]]);
          edges.push(child);
        }
      }
      this.childTable = new IntTable(edges, 2, 0, this.members.length);
    }
    const { starts, cells } = this.childTable;
    return this.nodesAt(cells, starts[index], starts[index + 1]);
  }

  private nodesAt(indexes: Int32Array, start: number, end: number): TaxonomyNode<Member>[] {
    const nodes: TaxonomyNode<Member>[] = [];
    for (let at = start; at < end; at++) nodes.push(this.nodeAt(this.representatives[indexes[at]]));
    return nodes;
  }

  private nodeAt(index: number): TaxonomyNode<Member> {
    let node = this.nodes.get(index);
    if (!node) {
      const members = [this.members[index]];
      const { items, heads } = this.subsumers.store;
      for (let block = heads[index]; block !== NO_BLOCK; block = items[block]) {
        for (let at = block + HEADER; at < items[block + 1]; at++) {
          const other = items[at];
          if (other !== index && this.representatives[other] === index)
            members.push(this.members[other]);
        }
      }
      this.nodes.set(index, (node = new LazyNode(this, members)));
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
}
