import { CheapestDiagnoses } from '../../boolean/cheapest-diagnoses';
import { cutsOf, endingEarly } from '../../boolean/horn-diagnoses';
import { allGroups, keyOf, shrink, type Oracle } from '../../boolean/oracle';
import { OrderedDiagnoses, type Objections } from '../../boolean/ordered-diagnoses';
import { poseProblem } from '../../explain/problem';
import type { Axiom } from '../../owl/model';
import type { Doubt } from '../../reasoner/answers';
import { GaveUp } from '../../runtime/gave-up';
import { collect, mapStream, type SharedTask, type Stream, type Task } from '../../runtime/task';
import type { RepairGoal } from '../goal';
import type { Suspicion } from '../likelihood/suspicion';
import type { Faults } from './faults';

/** The pinpointing formula is tried for up to so many unwanted entailments. */
const MAX_POSED = 200;
/** More diagnoses than this are not sifted one by one for what is wanted, nor sorted. */
const MAX_SIFTED = 10_000n;

/** The order by likelihood is kept for so many diagnoses. It takes memory for each. */
const MAX_RANKED = 1000;

/**
 * The diagnoses of a goal: likeliest first if it is given a suspicion, and else smallest first. Any
 * number of tasks may take turns to draw on it.
 */
export class Exploration {
  isFinished = false;
  private readonly trusted: ReadonlySet<Axiom>;
  private bySize: OrderedDiagnoses<Axiom> | undefined;
  private byCost: CheapestDiagnoses<Axiom> | undefined;
  private isHurried = false;
  private readonly stream: Stream<Axiom[], void>;
  private gaveUp: Doubt | undefined;
  /** How many removals have left a conflict. */
  private setbacks = 0;
  /** The size of the latest diagnosis that was read off the formula. */
  private sizeRead = 0;

  constructor(
    private readonly faults: Faults,
    readonly goal: RepairGoal,
    private readonly suspicion?: SharedTask<Suspicion>,
  ) {
    this.trusted = new Set(goal.trusted);
    this.stream = this.diagnoses();
  }

  /** Why a diagnosis may be missing, or may not suffice. */
  get doubts(): Doubt[] {
    const doubts = this.faults.doubtsAbout(this.goal);
    return this.gaveUp ? [this.gaveUp, ...doubts] : doubts;
  }

  /** Whether something unwanted holds. Null until that is known. */
  get isViolated(): boolean | null {
    const { faults, goal } = this;
    if (faults.knownFor(goal).length > 0) return true;
    if (goal.unwanted.some((axiom) => faults.survivalOf(axiom).isProved)) return true;
    return this.isFinished && this.doubts.length === 0 ? false : null;
  }

  /** No diagnosis that is still to come has fewer axioms. */
  get leastSize(): number {
    return Math.max(this.suspicion ? 0 : (this.bySize?.size ?? 0), this.sizeRead);
  }

  /** Whether each diagnosis so far has come in its turn. */
  get isOrdered(): boolean {
    if (!this.suspicion) return this.bySize?.isOrdered ?? true;
    return !this.bySize && (this.byCost?.isOrdered ?? true);
  }

  /** Gives up the order, where it holds up the next diagnosis. */
  hurry(): void {
    this.isHurried = true;
    this.byCost?.hurry();
    this.bySize?.hurry();
  }

  /** Works for a moment, and may find a diagnosis. The empty one means that the goal is met. */
  step(): Axiom[] | undefined {
    const step = this.stream.next();
    this.isFinished = step.done === true;
    return step.done ? undefined : step.value;
  }

  /** Undefined once there is no other. */
  *next(): Task<Axiom[] | undefined> {
    for (;;) {
      const diagnosis = this.step();
      if (diagnosis || this.isFinished) return diagnosis;
      yield;
    }
  }

  private *diagnoses(): Stream<Axiom[], void> {
    const { faults, goal } = this;
    try {
      const ranked = new Set<string>();
      const isWhole = this.suspicion && (yield* this.likeliestFirst(this.suspicion, ranked));
      for (const ids of isWhole ? [] : this.smallestFirst()) {
        yield ids && !(ranked.size > 0 && ranked.has(keyOf(ids))) ? this.axiomsOf(ids) : undefined;
      }
      // A wanted axiom that does not follow ends the search before it sees any conflict.
      if (faults.knownFor(goal).length === 0) yield* faults.conflictsAfter([], goal);
    } catch (error) {
      if (!(error instanceof GaveUp)) throw error;
      this.gaveUp = { reason: error.message };
    }
  }

  /** Notes the keys of what it reports. Returns false if it has left the rest to the other search. */
  private *likeliestFirst(
    weighing: SharedTask<Suspicion>,
    reported: Set<string>,
  ): Stream<Axiom[], boolean> {
    const suspicion = yield* weighing.run();
    const search = new CheapestDiagnoses(this.judge, suspicion.priceOf, this.knownConflicts());
    this.byCost = search;
    if (this.isHurried) search.hurry();
    let isWhole = true;
    function* searched(): Stream<number[], void> {
      isWhole = yield* mapStream(search.all(), idsOf);
    }
    for (const ids of endingEarly(searched(), () => this.setbacks, this.byFormula(suspicion))) {
      if (ids && reported.size === MAX_RANKED) return false;
      if (ids) reported.add(keyOf(ids));
      yield ids && this.axiomsOf(ids);
    }
    return isWhole;
  }

  private smallestFirst(): Stream<number[], void> {
    const costOf = (axiom: Axiom) => 1 + (this.suspicion?.value?.costOf([axiom]) ?? 0);
    const search = new OrderedDiagnoses(this.judge, this.knownConflicts(), costOf);
    this.bySize = search;
    if (this.isHurried || this.suspicion) search.hurry();
    return endingEarly(mapStream(search.all(), idsOf), () => this.setbacks, this.byFormula());
  }

  private knownConflicts(): Axiom[][] {
    return this.faults.knownFor(this.goal).map(({ axioms }) => this.refutable(axioms));
  }

  private readonly judge = (removed: readonly Axiom[]) => this.objectionsTo(removed);

  private *objectionsTo(removed: readonly Axiom[]): Task<Objections<Axiom>> {
    const { conflicts, excesses } = yield* this.faults.objectionsTo(removed, this.goal);
    if (conflicts.length > 0) this.setbacks++;
    return { conflicts: conflicts.map((axioms) => this.refutable(axioms)), excesses };
  }

  /** All diagnoses, if what is unwanted lies within EL and has a small formula. */
  private *byFormula(suspicion?: Suspicion): Task<Stream<number[], void> | undefined> {
    const { faults, goal } = this;
    const unwanted = yield* faults.unwantedBy(goal);
    if (unwanted.length > MAX_POSED) return undefined;
    const { horn, module, undecidable } = yield* poseProblem(
      faults.reasoner,
      unwanted,
      goal.trusted,
    );
    if (!horn || module || undecidable.length > 0) return undefined;
    const cuts = yield* cutsOf(horn.formula);
    const isSifted = goal.wanted.length > 0 || suspicion !== undefined;
    if (!cuts || (isSifted && cuts.family.count() > MAX_SIFTED)) return undefined;
    const sets = cuts.family.setsOf(cuts.groups.map((group) => horn.axioms[group]));
    if (!suspicion) return this.keepingWanted(sets);
    const priced = collect(sets).items.map((ids) => ({
      ids,
      cost: suspicion.costOf(this.axiomsOf(ids)),
    }));
    return this.keepingWanted(priced.sort((a, b) => a.cost - b.cost).map(({ ids }) => ids));
  }

  private *keepingWanted(cuts: Iterable<number[] | undefined>): Stream<number[], void> {
    for (const ids of cuts) {
      if (ids && !this.suspicion) this.sizeRead = ids.length;
      const excess = ids && (yield* this.faults.excessIn(this.axiomsOf(ids), this.goal));
      yield excess ? undefined : ids;
    }
  }

  private refutable(axioms: readonly Axiom[]): Axiom[] {
    return axioms.filter((axiom) => !this.trusted.has(axiom));
  }

  private axiomsOf(ids: readonly number[]): Axiom[] {
    return ids.map((id) => this.faults.reasoner.terms.byId(id) as Axiom);
  }
}

function idsOf(axioms: readonly Axiom[]): number[] {
  return axioms.map(({ id }) => id);
}

/**
 * Of demands that no removal meets, a minimal part that none meets either. Where the reasoner is in
 * doubt, a demand stays in it.
 */
export function* conflictAmong<Demand>(
  faults: Faults,
  demands: readonly Demand[],
  goalOf: (demands: readonly Demand[]) => RepairGoal,
): Task<Demand[]> {
  const oracle: Oracle = {
    groupCount: demands.length,
    *coreOf(groups) {
      const exploration = new Exploration(faults, goalOf(groups.map((group) => demands[group])));
      exploration.hurry();
      const isImpossible = !(yield* exploration.next()) && exploration.doubts.length === 0;
      return isImpossible ? [...groups] : undefined;
    },
  };
  const needed = new Set(yield* shrink(oracle, allGroups(oracle)));
  return demands.filter((_, group) => needed.has(group));
}
