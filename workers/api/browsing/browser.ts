import type { Axiom, Entity, NamedClass, NamedIndividual } from '../../owl/model';
import { namesOfKind } from '../../owl/signature';
import type { Classification } from '../../reasoner/answers';
import type { Taxonomy } from '../../reasoner/taxonomy';
import { finish, SharedTask, type Task } from '../../runtime/task';
import { assertedTaxonomy, ToldParents } from './asserted-taxonomy';
import { Hierarchy } from './hierarchy';
import { emptiness, type Member } from '../../views/members';
import { measure } from '../../profiles/metrics';
import { neighbourhoodOf } from './neighbourhood';
import { pageOf } from '../../views/paging';
import { setOf, type Reasoning } from '../../views/reasoning';
import { SearchIndex } from '../../search/search';
import type { EntityId, EntityView, Page, Range } from '../../data/common';
import type {
  HierarchyName,
  HierarchyNode,
  PathStep,
  UnsatisfiableEntity,
} from '../../data/browsing';
import type { Metrics, Neighbourhood, SearchMatch } from '../../data/exploring';
import { usageOf } from './usage';
import type { Views } from '../../views/views';

/** The trees and lists of one revision. Each is built when it is first asked for. */
export class Browser {
  private readonly hierarchies = new Map<string, Hierarchy>();
  private readonly told = new Map<Member['kind'], ToldParents>();
  private sortedIndividuals: NamedIndividual[] | undefined;
  private sortedUnsatisfiable: Member[] | undefined;
  /** The classification that the inferred classes were last read from. */
  private shown: Classification | undefined;
  private readonly asserted = new Map<Member['kind'], Taxonomy<Member>>();
  private lastUsage: { entity: EntityId; axioms: SharedTask<Axiom[]> } | undefined;
  private readonly measures = new SharedTask(() => measure(this.reasoning.ontology));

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

  /** Run this first where `search` must not block. */
  searchIndex(): Task<SearchIndex> {
    return SearchIndex.of(this.reasoning.ontology, this.views.names);
  }

  search(text: string, count: number): Page<SearchMatch> {
    const { views } = this;
    const iri = views.names.expand(text.trim()) ?? text.trim();
    const { total, items } = finish(this.searchIndex()).search(text, iri, count);
    const matches = items.map(({ entity, synonym }) => ({ ...views.entity(entity), synonym }));
    return { total, items: matches };
  }

  *neighbourhood(entity: EntityId, limit: number): Task<Neighbourhood> {
    const { reasoning, views } = this;
    const usage = yield* this.axiomsUsing(entity);
    const centre = views.terms.byId(entity) as NamedClass;
    const inferred = reasoning.taxonomyOf('Class');
    // The inferred hierarchy says nothing of use about an unsatisfiable class.
    const taxonomy = inferred?.nodeOf(centre) ? inferred : this.assertedTaxonomy('Class');
    const toldParents = this.toldParents('Class');
    return neighbourhoodOf(centre, { taxonomy, toldParents, usage }, limit, reasoning, views);
  }

  *metrics(): Task<Metrics> {
    const measures = yield* this.measures.run();
    const profiles = measures.profiles.map(({ example, ...profile }) => ({
      ...profile,
      example: example ? this.views.reason(example) : null,
    }));
    return { ...measures, profiles };
  }

  unsatisfiable(range: Range): Page<UnsatisfiableEntity> {
    const { reasoning, views } = this;
    this.dropOvertaken();
    const taxonomy = reasoning.proved?.taxonomy;
    const classes = taxonomy
      ? (this.sortedUnsatisfiable ??= views.sortedByLabel(taxonomy.unsatisfiable))
      : [];
    const roots = reasoning.bestRoots && setOf(reasoning.bestRoots);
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

  axiomsUsing(entity: EntityId): Task<Axiom[]> {
    const { ontology } = this.reasoning;
    if (this.lastUsage?.entity !== entity) {
      const axioms = new SharedTask(() => usageOf(ontology, ontology.terms.byId(entity) as Entity));
      this.lastUsage = { entity, axioms };
    }
    return this.lastUsage.axioms.run();
  }

  /** What a stopped classification showed goes once that has come further. */
  private dropOvertaken(): void {
    if (this.shown === this.reasoning.proved) return;
    this.shown = this.reasoning.proved;
    this.sortedUnsatisfiable = undefined;
    this.hierarchies.delete('inferred Class');
  }

  private hierarchy({ kind, view }: HierarchyName): Hierarchy | undefined {
    const key = `${view} ${kind}`;
    this.dropOvertaken();
    const hierarchy =
      this.hierarchies.get(key) ??
      (view === 'asserted'
        ? new Hierarchy(this.assertedTaxonomy(kind), this.views)
        : this.inferred(kind));
    if (hierarchy) this.hierarchies.set(key, hierarchy);
    return hierarchy;
  }

  private assertedTaxonomy(kind: Member['kind']): Taxonomy<Member> {
    const taxonomy =
      this.asserted.get(kind) ??
      assertedTaxonomy(this.reasoning.ontology, kind, this.toldParents(kind));
    this.asserted.set(kind, taxonomy);
    return taxonomy;
  }

  private inferred(kind: Member['kind']): Hierarchy | undefined {
    const { proved, properties } = this.reasoning;
    const taxonomy: Taxonomy<Member> | undefined =
      kind === 'Class' ? proved?.taxonomy : this.reasoning.taxonomyOf(kind);
    if (!taxonomy) return undefined;
    const uncertain: ReadonlySet<Member> =
      kind === 'Class'
        ? proved!.uncertain
        : new Set(properties.value!.doubts.length > 0 ? taxonomy.members() : []);
    return new Hierarchy(taxonomy, this.views, { told: this.toldParents(kind), uncertain });
  }

  private toldParents(kind: Member['kind']): ToldParents {
    let told = this.told.get(kind);
    if (!told) this.told.set(kind, (told = new ToldParents(this.reasoning.ontology, kind)));
    return told;
  }
}
