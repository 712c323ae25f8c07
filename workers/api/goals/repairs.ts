import { keyOf } from '../../boolean/oracle';
import { evidenceIn } from '../../explain/probability/evidence';
import { withoutNoise } from '../../explain/probability/likelihood';
import { poseProblem } from '../../explain/problem';
import { smallestJustifications } from '../../explain/smallest-justifications';
import type { Axiom, Entity } from '../../owl/model';
import { edited } from '../../repair/automatic/removal';
import { emptyByClassifying, emptyClasses } from '../../repair/empty-classes';
import { Exploration } from '../../repair/explore/explore';
import type { Likelihood } from '../../repair/likelihood/likelihood';
import { within } from '../../runtime/within';
import { Faults } from '../../repair/explore/faults';
import { checkGoal, type RepairGoal } from '../../repair/goal';
import { without } from '../../runtime/grouping';
import { Guide } from '../../repair/explore/guided';
import { byHarm, Previewer, type Preview } from '../../repair/preview';
import { Latest } from '../../runtime/latest';
import { SharedTask, type Task } from '../../runtime/task';
import { argumentOrder, leadingEntities } from '../../views/argument-order';
import { previewView } from './preview-view';
import { repairGoalOf, violationText } from './goals';
import { questionAbout } from './english';
import { RepairSearch } from './search';
import { suspicionAbout } from './suspicion';
import { whyRanked } from './why-ranked';
import type { Suspicion } from '../../repair/likelihood/suspicion';
import { emptyProperties } from '../../views/faults';
import { pageOf } from '../../views/paging';
import type { Reasoning } from '../../views/reasoning';
import type { AxiomId, AxiomView, Page, Range } from '../../data/common';
import type {
  Demands,
  GuidanceView,
  GuideReply,
  PreviewView,
  Recheck,
  RepairOrder,
  RepairView,
  SearchOrder,
} from '../../data/goals';
import type { Views } from '../../views/views';

/** So many of the likeliest repairs are ranked by harm. */
const MAX_RANKED = 100;
const MAX_PREVIEWS = 4 * MAX_RANKED;
/** An automatic repair waits so long for the likeliest removal. */
const MAX_START_PAUSES = 50_000;
const FIRST_FEW: Range = { offset: 0, count: 10 };

/** The repairs of one revision by removal: finding them, choosing among them, and what they cost. */
export class Repairs {
  private readonly faults = new Latest<Faults>();
  private readonly searches = {
    likelihood: new Latest<RepairSearch>(),
    size: new Latest<RepairSearch>(),
  };
  private readonly suspicions = new Latest<SharedTask<Suspicion>>();
  private readonly guides = new Latest<Guide>();
  private readonly previews = new Map<string, Preview>();
  private previewer: Previewer | undefined;

  constructor(
    private readonly reasoning: Reasoning,
    private readonly views: Views,
  ) {}

  searchFor(demands: Demands, order: SearchOrder = 'likelihood'): RepairSearch {
    return this.searches[order].for(demands, () => this.newSearch(demands, order));
  }

  /** A search that nobody else draws on. It starts from what the others have learnt. */
  newSearch(demands: Demands, order: SearchOrder): RepairSearch {
    const { ontology } = this.reasoning;
    const goal = repairGoalOf(demands, ontology);
    const suspicion = order === 'likelihood' ? this.suspicionFor(demands) : undefined;
    return new RepairSearch(demands, goal, this.faultsFor(goal), ontology, this.views, suspicion);
  }

  /** Of those found by now. The order by harm covers only the likeliest of them. */
  *ranked(demands: Demands, order: RepairOrder): Task<(range: Range) => Page<RepairView>> {
    const search = this.searchFor(demands, order === 'size' ? order : 'likelihood');
    const { found } = search;
    const viewOf = (removed: readonly Axiom[], index: number) =>
      this.viewOf(removed, index, search.why(removed));
    const listing = (indexes: readonly number[]) => (range: Range) =>
      pageOf(indexes, range, (index) => viewOf(found[index], index));
    if (order !== 'harm') return (range) => pageOf(found, range, viewOf);
    const previews: Preview[] = [];
    for (const removed of found.slice(0, MAX_RANKED)) previews.push(yield* this.previewOf(removed));
    return listing(
      [...previews.keys()].sort((first, second) => byHarm(previews[first], previews[second])),
    );
  }

  /** Tells why a repair that the search by likelihood has found ranks where it does. */
  explainer(demands: Demands): (removed: readonly AxiomId[]) => string | null {
    const suspicion = this.suspicionFor(demands);
    return (removed) =>
      suspicion.value ? whyRanked(removed.map(this.axiomAt), suspicion.value, this.views) : null;
  }

  /** The probability that all these axioms are wrong. */
  likelihoodOf(removed: readonly AxiomId[]): number {
    const { uncertain } = evidenceIn(this.reasoning.ontology);
    return withoutNoise(
      removed.reduce((all, id) => all * (1 - (uncertain.get(this.axiomAt(id)) ?? 1)), 1),
    );
  }

  /** On the whole ontology, with none of the search's modules or oracles. */
  *recheck(demands: Demands, removed: readonly AxiomId[]): Task<Recheck> {
    const { reasoner, ontology } = this.reasoning;
    const repaired = reasoner.revised(without(reasoner.axioms, removed.map(this.axiomAt)));
    const canRevise = this.reasoning.classification.value?.uncertain.size === 0;
    const findEmpty = canRevise ? emptyByClassifying : emptyClasses;
    const { violation, doubts } = yield* checkGoal(
      repaired,
      repairGoalOf(demands, ontology),
      findEmpty,
    );
    const refusal = violation ? violationText(violation, this.views) : null;
    return { refusal, reasons: this.views.reservations(doubts) };
  }

  *preview(removed: readonly AxiomId[], added: readonly AxiomId[] = []): Task<PreviewView> {
    const [gone, fresh] = [removed.map(this.axiomAt), added.map(this.axiomAt)];
    const preview = yield* this.previewOf(gone, fresh);
    const properties = yield* this.emptyPropertiesAfter(gone, fresh, preview);
    return previewView(preview, properties, { reasoning: this.reasoning, views: this.views });
  }

  *explainLoss(id: AxiomId): Task<AxiomView[]> {
    const { reasoner } = this.reasoning;
    const lost = this.axiomAt(id);
    if (reasoner.isAsserted(lost)) return [this.views.axiom(lost)];
    for (const ids of smallestJustifications(yield* poseProblem(reasoner, [lost], []))) {
      if (ids) {
        const links = argumentOrder(ids.map(this.axiomAt), new Set(leadingEntities(lost)));
        return links.map(({ axiom }) => this.views.axiom(axiom));
      }
      yield;
    }
    return [];
  }

  *guide(demands: Demands, replies: readonly GuideReply[]): Task<GuidanceView> {
    const { ontology } = this.reasoning;
    const guide = this.guides.for(demands, () => {
      const goal = repairGoalOf(demands, ontology);
      return new Guide(this.faultsFor(goal), goal, this.suspicionFor(demands));
    });
    const { remaining, isWhole, doubts, question } = yield* guide.after(
      replies.map(({ axiom, answer }) => ({ axiom: this.axiomAt(axiom), answer })),
    );
    const progress = {
      remaining: remaining.length,
      isWhole,
      reasons: this.views.reservations(doubts),
    };
    if (!question) {
      const suspicion = yield* this.suspicionFor(demands).run();
      const { items } = pageOf(remaining, FIRST_FEW, (removed, index) =>
        this.viewOf(
          removed,
          index,
          removed.length > 0 ? whyRanked(removed, suspicion, this.views) : null,
        ),
      );
      return { ...progress, question: null, repairs: items };
    }
    const { axiom } = question;
    const english = questionAbout(axiom, this.views);
    const view = { axiom: this.views.axiom(axiom), english, asserted: ontology.has(axiom) };
    return { ...progress, question: view, repairs: [] };
  }

  /** For the automatic strategies, which may add to these demands. */
  *likelihoodFor(demands: Demands): Task<Likelihood> {
    const weighing = this.suspicionFor(demands);
    const suspicion = yield* weighing.run();
    const { ownership } = this.views.provenance;
    return {
      costOf: (removed) => suspicion.costOf(removed),
      isThirdParty: (axiom) => ownership.isThirdParty(axiom, this.reasoning.ontology),
      faultsFor: (goal) => this.faultsFor(goal),
      likeliestRemoval: (goal) =>
        within(MAX_START_PAUSES, new Exploration(this.faultsFor(goal), goal, weighing).next()),
    };
  }

  /** What it costs to remove each axiom. The likeliest repair of these demands is the cheapest. */
  private suspicionFor(demands: Demands): SharedTask<Suspicion> {
    const { reasoning, views } = this;
    return this.suspicions.for(demands, () => {
      const goal = repairGoalOf(demands, reasoning.ontology);
      return new SharedTask(() => suspicionAbout(goal, this.faultsFor(goal), { reasoning, views }));
    });
  }

  private faultsFor(goal: RepairGoal): Faults {
    const { reasoner } = this.reasoning;
    const assumed = goal.trusted.filter((axiom) => !reasoner.isAsserted(axiom)).map(({ id }) => id);
    return this.faults.for(assumed, () => new Faults(reasoner.including(goal.trusted)));
  }

  private *emptyPropertiesAfter(
    removed: readonly Axiom[],
    added: readonly Axiom[],
    { consistent: [before, after] }: Preview,
  ): Task<readonly Entity[]> {
    if (after === false) return [];
    const { reasoning } = this;
    // A removal empties no further property.
    const isRemoval = before !== false && added.length === 0;
    if (isRemoval && (yield* reasoning.emptyProperties.run()).value.length === 0) return [];
    return (yield* emptyProperties(edited(reasoning.reasoner, removed, added))).value;
  }

  private *previewOf(removed: readonly Axiom[], added: readonly Axiom[] = []): Task<Preview> {
    const key = keyOf([...removed, ...added].map(({ id }) => id));
    this.previewer ??= new Previewer(this.reasoning.reasoner);
    const preview = this.previews.get(key) ?? (yield* this.previewer.of(removed, added));
    if (this.previews.size >= MAX_PREVIEWS) this.previews.clear();
    this.previews.set(key, preview);
    return preview;
  }

  private readonly axiomAt = (id: AxiomId) => this.views.terms.byId(id) as Axiom;

  private readonly viewOf = (
    removed: readonly Axiom[],
    index: number,
    why: string | null,
  ): RepairView => ({
    index,
    why,
    axioms: removed.toSorted((a, b) => a.id - b.id).map((axiom) => this.views.axiom(axiom)),
  });
}
