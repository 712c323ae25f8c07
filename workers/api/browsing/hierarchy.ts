import type { Taxonomy } from '../../reasoner/taxonomy';
import type { ToldParents } from './asserted-taxonomy';
import { bottomOf, relate, type Member } from '../../views/members';
import { pageOf } from '../../views/paging';
import { setOf } from '../../views/reasoning';
import type { Page, Range } from '../../data/common';
import type { HierarchyNode, PathStep } from '../../data/browsing';
import type { Views } from '../../views/views';

/** A row names at most so many of its equivalents; the others are its siblings all the same. */
const MAX_EQUIVALENTS = 20;

/** Tells an inferred hierarchy from the asserted one. */
interface Inference {
  readonly told: ToldParents;
  readonly uncertain: ReadonlySet<Member>;
}

/** A taxonomy as a tree with one row for each entity. The top's equivalents are leaves under it. */
export class Hierarchy {
  private readonly top: Member;
  private readonly bottom: Member;
  private readonly sortedChildren = new Map<Member, Member[]>();

  constructor(
    private readonly taxonomy: Taxonomy<Member>,
    private readonly views: Views,
    private readonly inference?: Inference,
  ) {
    this.top = taxonomy.top.members[0];
    this.bottom = bottomOf(views.terms, this.top.kind);
  }

  root(): HierarchyNode {
    return this.row(this.top, undefined);
  }

  children(parent: Member, range: Range): Page<HierarchyNode> {
    return pageOf(this.childrenOf(parent), range, (child) => this.row(child, parent));
  }

  pathTo(member: Member): PathStep[] {
    const path: PathStep[] = [];
    for (let child = member; child !== this.top;) {
      const parent = this.parentOf(child);
      if (!parent) return [];
      path.push({ entity: child.id, index: this.childrenOf(parent).indexOf(child) });
      child = parent;
    }
    path.push({ entity: this.top.id, index: 0 });
    return path.reverse();
  }

  private parentOf(member: Member): Member | undefined {
    const node = this.taxonomy.nodeOf(member);
    if (node) return node.parents[0]?.members[0] ?? this.top;
    const { unsatisfiable } = this.taxonomy;
    if (member === this.bottom) return unsatisfiable.length > 0 ? this.top : undefined;
    return setOf(unsatisfiable).has(member) ? this.bottom : undefined;
  }

  private childrenOf(parent: Member): Member[] {
    let children = this.sortedChildren.get(parent);
    if (!children) {
      const { views } = this;
      // Deprecated entities have no parents, and would bury the real roots.
      children = views
        .sortedByLabel(this.unsortedChildrenOf(parent))
        .sort(
          (first, second) => Number(views.isDeprecated(first)) - Number(views.isDeprecated(second)),
        );
      if (this.hasBottomUnder(parent)) children.unshift(this.bottom);
      this.sortedChildren.set(parent, children);
    }
    return children;
  }

  private unsortedChildrenOf(parent: Member): readonly Member[] {
    if (parent === this.bottom) return this.taxonomy.unsatisfiable;
    const node = this.taxonomy.nodeOf(parent);
    if (!node || (node === this.taxonomy.top && parent !== this.top)) return [];
    const below = node.children.flatMap((child) => child.members);
    return parent === this.top ? below.concat(node.members.slice(1)) : below;
  }

  private hasBottomUnder(parent: Member): boolean {
    return parent === this.top && this.taxonomy.unsatisfiable.length > 0;
  }

  private row(member: Member, parent: Member | undefined): HierarchyNode {
    const { views, inference } = this;
    const group = this.taxonomy.nodeOf(member)?.members.slice(0, MAX_EQUIVALENTS) ?? [];
    const isTold = !parent || parent === this.top || inference?.told.of(member).includes(parent);
    return {
      entity: views.entity(member),
      equivalents: group.filter((other) => other !== member).map((other) => views.entity(other)),
      childCount: this.unsortedChildrenOf(member).length + Number(this.hasBottomUnder(member)),
      axiom: parent ? relate(views.terms, member, 'sub', parent).id : null,
      inferred: inference !== undefined && !isTold,
      uncertain: inference?.uncertain.has(member) ?? false,
      deprecated: views.isDeprecated(member),
    };
  }
}
