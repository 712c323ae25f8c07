import { conjunctsOf } from '../../owl/expressions';
import type { Term } from '../../owl/model';
import type { Ontology } from '../../owl/ontology';
import { namesOfKind } from '../../owl/signature';
import type { Terms } from '../../owl/terms';
import { readTold } from '../../owl/told';
import { LazyNode, Taxonomy, type TaxonomyNode, type TaxonomyNodes } from '../../reasoner/taxonomy';
import { stronglyConnectedComponents } from '../../runtime/components';
import { entryOf } from '../../runtime/grouping';
import { IntList } from '../../runtime/int-list';
import { IntTable } from '../../runtime/int-table';
import { reachedFrom } from '../../runtime/reachability';
import { topologicalOrder } from '../../runtime/topological-order';
import { bottomOf, topOf, type Member } from '../../views/members';

/** The named parents that axioms state outright, or as a conjunct of a superclass or definition. */
export class ToldParents {
  private readonly terms: Terms;
  /** By term id. */
  readonly parents: IntTable;
  readonly children: IntTable;

  constructor({ terms, axioms }: Ontology, kind: Member['kind']) {
    const edges = new IntList();
    const bottom = bottomOf(terms, kind);
    const isListed = (term: Term) => term.kind === kind && term !== bottom;
    const link = (sub: Term, sup: Term): void => {
      if (!isListed(sub) || sub === sup) return;
      if (sup.kind === 'ObjectIntersectionOf') for (const part of conjunctsOf(sup)) link(sub, part);
      if (!isListed(sup)) return;
      edges.push(sub.id);
      edges.push(sup.id);
    };
    const facts = { subClass: link, subRole: link, subDataProperty: link };
    for (const axiom of axioms) readTold(terms, axiom, facts);
    this.terms = terms;
    this.parents = new IntTable(edges, 2, 0, terms.size);
    this.children = new IntTable(edges, 2, 1, terms.size);
  }

  readonly of = (member: Member) => this.neighbours(this.parents, member);

  readonly childrenOf = (member: Member) => this.neighbours(this.children, member);

  private neighbours({ starts, cells }: IntTable, { id }: Member): Member[] {
    const members: Member[] = [];
    for (let at = starts[id]; at < starts[id + 1]; at++)
      members.push(this.terms.byId(cells[at]) as Member);
    return members;
  }
}

/** The hierarchy as written, redundant edges included. Each cycle becomes one node. */
export function assertedTaxonomy(
  ontology: Ontology,
  kind: Member['kind'],
  told: ToldParents,
): Taxonomy<Member> {
  const nodes = new AssertedNodes(ontology, kind, told);
  return new Taxonomy(nodes.root, [], nodes);
}

/** It makes each node when it is first asked for. */
class AssertedNodes implements TaxonomyNodes<Member> {
  readonly root: TaxonomyNode<Member>;
  private readonly members: Member[];
  private readonly isMember: Uint8Array;
  /** For those that share their node with others. */
  private readonly groups = new Map<Member, Member[]>();
  private readonly nodes = new Map<Member, TaxonomyNode<Member>>();

  constructor(
    { terms, signature }: Ontology,
    kind: Member['kind'],
    private readonly told: ToldParents,
  ) {
    const [top, bottom] = [topOf(terms, kind), bottomOf(terms, kind)];
    const others = namesOfKind(signature, kind).filter((each) => each !== top && each !== bottom);
    this.members = [top as Member].concat(others);
    this.isMember = new Uint8Array(terms.size);
    for (const { id } of this.members) this.isMember[id] = 1;
    const cycles = stronglyConnectedComponents(belowCycles(this.members, told), told.of);
    for (const group of [
      ...cycles.filter(({ length }) => length > 1),
      [...reachedFrom([top], told.of)],
    ]) {
      for (const member of group) this.groups.set(member, group);
    }
    this.root = this.nodeOf(top);
  }

  get(member: Member): TaxonomyNode<Member> | undefined {
    return this.isMember[member.id] ? this.nodeOf(member) : undefined;
  }

  keys(): IterableIterator<Member> {
    return this.members.values();
  }

  parentsOf(node: TaxonomyNode<Member>): TaxonomyNode<Member>[] {
    const parents = this.otherNodes(node, node.members.flatMap(this.told.of));
    return parents.length > 0 || node === this.root ? parents : [this.root];
  }

  childrenOf(node: TaxonomyNode<Member>): TaxonomyNode<Member>[] {
    const { starts } = this.told.parents;
    const isTopmost = (member: Member) =>
      starts[member.id] === starts[member.id + 1] ||
      (this.groups.has(member) && this.nodeOf(member).parents.includes(node));
    const topmost = node === this.root ? this.members.filter(isTopmost) : [];
    return this.otherNodes(node, node.members.flatMap(this.told.childrenOf).concat(topmost));
  }

  private otherNodes(node: TaxonomyNode<Member>, members: readonly Member[]) {
    return [...new Set(members.map((member) => this.nodeOf(member)))].filter(
      (each) => each !== node,
    );
  }

  private nodeOf(member: Member): TaxonomyNode<Member> {
    const group = this.groups.get(member) ?? [member];
    return entryOf(this.nodes, group[0], () => new LazyNode(this, group));
  }
}

/** What is left after taking away, again and again, the members that have no parent. */
function belowCycles(members: readonly Member[], { parents, children }: ToldParents): Member[] {
  const parentCounts = new Int32Array(parents.starts.length);
  const free = new IntList();
  for (const { id } of members) {
    parentCounts[id] = parents.starts[id + 1] - parents.starts[id];
    if (parentCounts[id] === 0) free.push(id);
  }
  topologicalOrder(children, parentCounts, free);
  return members.filter(({ id }) => parentCounts[id] > 0);
}
