import type { Entity, NamedIndividual } from '../owl/model';
import { namesOfKind } from '../owl/signature';
import { assertedTaxonomy, toldParentsOf, type ToldParents } from './asserted-taxonomy';
import { Hierarchy } from './hierarchy';
import { emptiness, type Member } from './members';
import { pageOf } from './paging';
import { setOf, type Reasoning } from './reasoning';
import { SearchIndex } from './search';
import type { EntityId, EntityView, Page, Range } from './types';
import type { HierarchyName, HierarchyNode, PathStep, UnsatisfiableEntity } from './types-browsing';
import type { Views } from './views';

/** The trees and lists of one revision. Each is built when it is first asked for. */
export class Browser {
  private readonly hierarchies = new Map<string, Hierarchy>();
  private readonly told = new Map<Member['kind'], ToldParents>();
  private sortedIndividuals: NamedIndividual[] | undefined;
  private sortedUnsatisfiable: Member[] | undefined;
  private index: SearchIndex | undefined;

  constructor(
    private readonly reasoning: Reasoning,
    private readonly views: Views,
  ) {}

  root(name: HierarchyName): HierarchyNode | null {
    return this.hierarchy(name)?.root() ?? null;
  }

  children(name: HierarchyName, parent: EntityId, range: Range): Page<HierarchyNode> {
    const member = this.views.terms.byId(parent) as Member;
    return this.hierarchy(name)?.children(member, range) ?? { total: 0, items: [] };
  }

  pathTo(name: HierarchyName, entity: EntityId): PathStep[] {
    return this.hierarchy(name)?.pathTo(this.views.terms.byId(entity) as Member) ?? [];
  }

  individuals(range: Range): Page<EntityView> {
    const { signature } = this.reasoning.ontology;
    this.sortedIndividuals ??= this.views.sortedByLabel(namesOfKind(signature, 'NamedIndividual'));
    return pageOf(this.sortedIndividuals, range, (each) => this.views.entity(each));
  }

  search(text: string, count: number): Page<EntityView> {
    const labelOf = (entity: Entity) => this.views.names.label(entity);
    this.index ??= new SearchIndex(this.reasoning.ontology.signature, labelOf);
    const { total, items } = this.index.search(text, count);
    return { total, items: items.map((entity) => this.views.entity(entity)) };
  }

  unsatisfiable(range: Range): Page<UnsatisfiableEntity> {
    const { reasoning, views } = this;
    const taxonomy = reasoning.taxonomyOf('Class');
    const classes = taxonomy
      ? (this.sortedUnsatisfiable ??= views.sortedByLabel(taxonomy.unsatisfiable))
      : [];
    const roots = reasoning.roots.value && setOf(reasoning.roots.value);
    const members = [
      ...classes.filter((each) => roots?.has(each)),
      ...classes.filter((each) => !roots?.has(each)),
      ...views.sortedByLabel(reasoning.unsatisfiableProperties),
    ];
    return pageOf(members, range, (member) => ({
      entity: views.entity(member),
      root: roots && member.kind === 'Class' ? roots.has(member) : null,
      axiom: emptiness(views.terms, member).id,
    }));
  }

  private hierarchy({ kind, view }: HierarchyName): Hierarchy | undefined {
    const key = `${view} ${kind}`;
    const hierarchy =
      this.hierarchies.get(key) ??
      (view === 'asserted' ? this.asserted(kind) : this.inferred(kind));
    if (hierarchy) this.hierarchies.set(key, hierarchy);
    return hierarchy;
  }

  private asserted(kind: Member['kind']): Hierarchy {
    const taxonomy = assertedTaxonomy(this.reasoning.ontology, kind, this.toldParents(kind));
    return new Hierarchy(taxonomy, this.views);
  }

  private inferred(kind: Member['kind']): Hierarchy | undefined {
    const { classification, properties } = this.reasoning;
    const taxonomy = this.reasoning.taxonomyOf(kind);
    if (!taxonomy) return undefined;
    const uncertain: ReadonlySet<Member> =
      kind === 'Class'
        ? classification.value!.uncertain
        : new Set(properties.value!.doubts.length > 0 ? taxonomy.members() : []);
    return new Hierarchy(taxonomy, this.views, { told: this.toldParents(kind), uncertain });
  }

  private toldParents(kind: Member['kind']): ToldParents {
    let told = this.told.get(kind);
    if (!told) this.told.set(kind, (told = toldParentsOf(this.reasoning.ontology, kind)));
    return told;
  }
}
