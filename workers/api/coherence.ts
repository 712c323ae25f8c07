import type { NamedClass } from '../owl/model';
import { distinctDoubts, type Classification, type Doubt } from '../reasoner/answers';
import type { Answer } from '../data/debugging';
import { noUnless, YES } from '../reasoner/doubts';
import type { Task } from '../runtime/task';
import { pageOf } from '../views/paging';
import type { Reasoning } from '../views/reasoning';
import type { AxiomView, EntityView, Page, Range, Reason, Status } from '../data/common';
import type { Views } from '../views/views';

/** What a classification found. Names are IRIs. An inconsistent ontology lists no classes. */
export interface CoherenceReport {
  readonly consistent: boolean | null;
  readonly complete: boolean;
  readonly unsatisfiable: readonly string[];
  readonly roots: readonly string[];
  readonly unsatisfiableProperties: readonly EntityView[];
  readonly illTyped: readonly AxiomView[];
  readonly reasons: readonly Reason[];
  /** Each satisfiable class, with its direct superclasses and its equivalents. */
  parents(): Iterable<[string, string[]]>;
}

/** The reasoning that every revision gets unasked: what is unsatisfiable, and what is below what. */
export class Coherence {
  constructor(
    private readonly revision: number,
    private readonly reasoning: Reasoning,
    private readonly views: Views,
  ) {}

  /** All that `status` tells of. */
  *analyse(): Task<void> {
    const { classification, limitations, roots, properties } = this.reasoning;
    yield* limitations.run();
    yield* this.classify();
    yield* roots.run();
    yield;
    yield* this.findOtherFaults();
    yield* this.prepareViews();
    if (classification.value?.taxonomy) yield* properties.run();
  }

  /** Ill-typed literals and unsatisfiable properties. */
  *findOtherFaults(): Task<void> {
    const { classification, illTyped, emptyProperties } = this.reasoning;
    yield* illTyped.run();
    if ((yield* classification.run()).taxonomy) yield* emptyProperties.run();
  }

  *classify(): Task<void> {
    yield* this.reasoning.classification.run();
  }

  *findRoots(): Task<void> {
    yield* this.reasoning.roots.run();
  }

  /** Whether some class is unsatisfiable. */
  *askIfIncoherent(): Task<Answer> {
    const { taxonomy, doubts } = yield* this.reasoning.classification.run();
    return this.views.answer(taxonomy?.unsatisfiable.length === 0 ? noUnless(doubts) : YES);
  }

  /** Takes stock of a classification that goes no further for now. */
  interrupt(reason: string): void {
    this.reasoning.interrupted = this.reasoning.reasoner.classificationSoFar({ reason });
  }

  get phase(): Status['phase'] {
    const { classification, limitations, roots, properties, illTyped } = this.reasoning;
    if (!classification.value || !roots.value) return 'classifying';
    const hasProperties = properties.value || !classification.value.taxonomy;
    return limitations.value && illTyped.value && hasProperties ? 'done' : 'classified';
  }

  get status(): Status {
    const { classification, proved: result, unsatisfiableProperties } = this.reasoning;
    return {
      revision: this.revision,
      phase: this.phase,
      progress: classification.value ? 1 : this.reasoning.progress,
      consistent: this.reasoning.consistencyGiven(result?.consistent ?? null),
      complete: result !== undefined && this.doubtsAbout(result).length === 0,
      unsatisfiableClasses: result?.taxonomy?.unsatisfiable.length ?? 0,
      unsatisfiableProperties: unsatisfiableProperties.length,
      illTyped: this.reasoning.illTyped.value?.length ?? 0,
      limitationCount: this.doubts().length,
      reasonMs: this.reasoning.classificationMs,
      failure: null,
    };
  }

  limitations(range: Range): Page<Reason> {
    return pageOf(this.doubts(), range, (doubt) => this.views.reason(doubt));
  }

  gaps(range: Range): Page<Reason> {
    return pageOf(this.reasoning.gaps, range, (gap) => this.views.reason(gap));
  }

  illTyped(range: Range): Page<AxiomView> {
    return pageOf(this.reasoning.illTyped.value ?? [], range, (axiom) => this.views.axiom(axiom));
  }

  /**
   * What is known by now. `interruption` says why the rest is not, should any be left.
   * `withProperties` is for a caller that has run `findOtherFaults`.
   */
  report(interruption: string, withProperties = false): CoherenceReport {
    const { classification, roots, reasoner, emptyProperties } = this.reasoning;
    const result = classification.value ?? reasoner.classificationSoFar({ reason: interruption });
    const lacksProperties = withProperties && result.taxonomy && !emptyProperties.value;
    const isCut = classification.value && (!roots.value || lacksProperties);
    const doubts = distinctDoubts([
      ...(isCut ? [{ reason: interruption }] : []),
      ...this.doubtsAbout(result),
      ...((withProperties && emptyProperties.value?.doubts) || []),
    ]);
    return {
      consistent: this.reasoning.consistencyGiven(result.consistent),
      complete: doubts.length === 0,
      unsatisfiable: irisOf(result.taxonomy?.unsatisfiable ?? []).sort(),
      roots: irisOf(this.reasoning.bestRoots ?? []).sort(),
      unsatisfiableProperties: this.unsatisfiableProperties,
      illTyped: this.illTyped({ offset: 0, count: Infinity }).items,
      reasons: this.views.reasons(doubts),
      parents: () => parentsIn(result),
    };
  }

  /** Those that `findOtherFaults` has found. */
  get unsatisfiableProperties(): EntityView[] {
    const properties = this.views.sortedByLabel(this.reasoning.unsatisfiableProperties);
    return properties.map((each) => this.views.entity(each));
  }

  /** The class that a report names. */
  classAt(iri: string): EntityView {
    return this.views.entity(this.views.terms.name('Class', iri));
  }

  /** Builds the indexes behind the view of an axiom, while the user reads the verdict. */
  private *prepareViews(): Task<void> {
    const { ontology } = this.reasoning;
    const axiom = ontology.axioms.at(0);
    if (!axiom) return;
    ontology.sourcesOf(axiom);
    yield;
    this.views.record(axiom);
    yield;
  }

  /** Nothing can be added to an inconsistency. */
  private doubtsAbout({ consistent, doubts }: Classification): readonly Doubt[] {
    return consistent === false ? doubts : this.reasoning.withGaps(doubts);
  }

  /** The limitations, and whatever else the classification doubts, such as a spent budget. */
  private doubts(): Doubt[] {
    const limitations = this.reasoning.limitations.value ?? [];
    const listed = new Set(limitations.map(({ axiom }) => axiom));
    const further = this.reasoning.classification.value?.doubts ?? [];
    return [...limitations, ...further.filter(({ axiom }) => !axiom || !listed.has(axiom))];
  }
}

function irisOf(classes: readonly NamedClass[]): string[] {
  return classes.map(({ iri }) => iri);
}

function* parentsIn({ taxonomy }: Classification): Generator<[string, string[]]> {
  if (!taxonomy) return;
  for (const member of taxonomy.members()) {
    const { parents, members } = taxonomy.nodeOf(member)!;
    const iris: string[] = [];
    for (const parent of parents) for (const { iri } of parent.members) iris.push(iri);
    for (const equivalent of members) if (equivalent !== member) iris.push(equivalent.iri);
    yield [member.iri, iris];
  }
}
