import type { Axiom } from '../../owl/model';
import type { Reasoner } from '../../reasoner/reasoner';
import { without } from '../../runtime/grouping';
import { during } from '../../runtime/progress';
import { SharedTask, type Stream, type Task } from '../../runtime/task';
import { within } from '../../runtime/within';
import { checkGoal, type RepairGoal } from '../goal';
import type { Likelihood } from '../likelihood/likelihood';
import { byFrequency, sampleConflicts, type Conflict } from './conflict-sample';
import type { Shuffler } from './shuffler';
import { canHitAll } from './small-hitting-set';

/** An asserted axiom, and what takes its place. Nothing, if it is removed. */
export interface Replacement {
  readonly axiom: Axiom;
  readonly by: readonly Axiom[];
}

/** What the rest of the ontology is worth, with whatever can be saved of some removed axioms. */
type Appraisal = (rest: Reasoner, removed: readonly Axiom[]) => Task<number>;

/** Which axiom of a conflict goes first: the one in most sampled conflicts, or any. */
export type Choice = 'frequent' | 'random';

interface RemovalOptions {
  readonly choice: Choice;
  readonly shuffler: Shuffler;
  /** With it, a choice that is not random starts from the likeliest removal. */
  readonly likelihood?: Likelihood;
  /** How much a swap may add to the cost of the removal that the search started from. */
  readonly leeway?: number;
  /** The search gives up after losing a wanted entailment so many times. */
  readonly maxDeadEnds?: number;
  /** If given, some trials are spent on finding a removal that it rates higher. */
  readonly appraise?: Appraisal;
}

/** A node of the search. Axioms that an earlier branch has tried stay. */
interface Branch {
  readonly removed: readonly Axiom[];
  readonly staying: ReadonlySet<Axiom>;
}

/** A removal that meets the goal, and what it leaves. */
interface Removal {
  readonly removed: readonly Axiom[];
  readonly rest: Reasoner;
}

export const SAMPLE_SIZE = 16;
/** These bound the search for a better removal. Each removed axiom gets an equal share. */
const MAX_SWAPS = 60;
const MAX_SWAP_PAUSES = 20_000;
/** How often several axioms are sought that could go instead of one, and how many at most. */
const DETOURS = 3;
const MAX_DETOUR = 3;

/** The part of a goal that removing an axiom can fail. */
export function onlyWanted(goal: RepairGoal): RepairGoal {
  return { ...goal, unwanted: [], coherent: false };
}

export function edited(
  reasoner: Reasoner,
  remove: readonly Axiom[],
  add: readonly Axiom[] = [],
): Reasoner {
  if (remove.length + add.length === 0) return reasoner;
  return reasoner.revised(without(reasoner.axioms, [...remove, ...add]).concat([...new Set(add)]));
}

/** A minimal set of axioms without which the goal is met, if there is one. */
export function findRemoval(
  reasoner: Reasoner,
  goal: RepairGoal,
  options: RemovalOptions,
): Task<Axiom[] | undefined> {
  const search = new RemovalSearch(reasoner, goal, options);
  const stage = () => ({ doing: 'Choosing what to change', done: search.checks, unit: 'trials' });
  return during(stage, search.run());
}

/** Hits the conflicts depth first. It backtracks only to save a wanted entailment. */
class RemovalSearch {
  private readonly conflicts: Conflict[] = [];
  /** How many removals it has tried out. */
  checks = 0;
  private readonly scope = new SharedTask(() => this.findScope());
  private maxCost = Infinity;

  constructor(
    private readonly reasoner: Reasoner,
    private readonly goal: RepairGoal,
    private readonly options: RemovalOptions,
  ) {}

  *run(): Task<Axiom[] | undefined> {
    const { choice, likelihood, appraise } = this.options;
    let removed =
      likelihood && choice !== 'random' ? yield* likelihood.likeliestRemoval(this.goal) : undefined;
    if (!removed) {
      const hitting = yield* this.hittingSet({ removed: [], staying: new Set() }, choice);
      removed = hitting && (yield* this.minimised(hitting));
    }
    if (removed) this.maxCost = this.costOf(removed) + (this.options.leeway ?? Infinity);
    if (!removed?.length || !appraise) return removed;
    return yield* this.minimised(yield* this.improved(removed, appraise));
  }

  private costOf(removed: readonly Axiom[]): number {
    return this.options.likelihood?.costOf(removed) ?? 0;
  }

  /** Conflicts are sought only in the part of the ontology that holds them all. */
  private *findScope(): Task<{ part: Reasoner; goal: RepairGoal }> {
    const { reasoner, goal, options } = this;
    if (!options.likelihood) return { part: reasoner, goal };
    const part = yield* options.likelihood.faultsFor(goal).partAtFault(goal);
    const trusted = goal.trusted.filter((axiom) => part.isAsserted(axiom));
    return { part, goal: { ...goal, trusted } };
  }

  /** Whenever it has learnt more conflicts, it gives up unless `hasHope`. */
  private *hittingSet(
    root: Branch,
    choice: Choice,
    hasHope?: () => Task<boolean>,
  ): Task<readonly Axiom[] | undefined> {
    const pending = [root];
    let deadEnds = 0;
    let weighed = 0;
    for (let branch = pending.pop(); branch; branch = pending.pop()) {
      yield;
      if (yield* this.losesWanted(branch.removed)) {
        if (++deadEnds > (this.options.maxDeadEnds ?? Infinity)) return undefined;
        continue;
      }
      const open = yield* this.conflictsWithout(branch.removed);
      if (open.length === 0) return branch.removed;
      if (open.some(({ axioms }) => axioms.length === 0)) return undefined;
      if (hasHope && weighed < this.conflicts.length && !(yield* hasHope())) return undefined;
      weighed = this.conflicts.length;
      for (const child of this.childrenOf(branch, open, choice).reverse()) pending.push(child);
    }
    return undefined;
  }

  private *losesWanted(removed: readonly Axiom[]): Task<boolean> {
    if (this.goal.wanted.length === 0) return false;
    const rest = edited(this.reasoner, removed);
    return (yield* checkGoal(rest, onlyWanted(this.goal))).violation !== undefined;
  }

  private knownWithout(removed: readonly Axiom[]): Conflict[] {
    const gone = new Set(removed);
    return this.conflicts.filter(({ axioms }) => !axioms.some((axiom) => gone.has(axiom)));
  }

  /** The reasoner is asked for more only when all known conflicts are hit. */
  private *conflictsWithout(removed: readonly Axiom[]): Task<Conflict[]> {
    this.checks++;
    const open = this.knownWithout(removed);
    if (open.length > 0) return open;
    const { part, goal } = yield* this.scope.run();
    const rest = edited(part, removed);
    const further = yield* sampleConflicts(rest, goal, this.options.shuffler, SAMPLE_SIZE);
    for (const conflict of further) this.conflicts.push(conflict);
    return further;
  }

  private childrenOf(
    { removed, staying }: Branch,
    open: readonly Conflict[],
    choice: Choice,
  ): Branch[] {
    const { shuffler } = this.options;
    const ordered = (axioms: readonly Axiom[]) => {
      const free = new Set(axioms.filter((axiom) => !staying.has(axiom)));
      return choice === 'frequent' ? byFrequency(free, open, shuffler) : shuffler.shuffled(free);
    };
    if (open.some(({ axioms }) => axioms.every((axiom) => staying.has(axiom)))) return [];
    const [first] = ordered(open.flatMap(({ axioms }) => axioms));
    const conflict = open.find(({ axioms }) => axioms.includes(first))!;
    const choices = [...new Set([first, ...ordered(conflict.axioms)])];
    return choices.map((axiom, at) => ({
      removed: [...removed, axiom],
      staying: new Set([...staying, ...choices.slice(0, at)]),
    }));
  }

  /** Swaps each removed axiom for others of its conflicts where that is worth more. */
  private *improved(start: readonly Axiom[], appraise: Appraisal): Task<readonly Axiom[]> {
    let best: Removal = { removed: start, rest: edited(this.reasoner, start) };
    const swapping = start.slice(0, MAX_SWAPS);
    const swaps = Math.floor(MAX_SWAPS / swapping.length);
    for (const axiom of swapping) {
      const search = this.swapsFor(axiom, best, swaps, appraise, (better) => (best = better));
      yield* within(MAX_SWAP_PAUSES / swapping.length, search);
    }
    return best.removed;
  }

  /** Tries so many swaps for one axiom, and reports each that is the best so far. */
  private *swapsFor(
    axiom: Axiom,
    { removed: start, rest }: Removal,
    swaps: number,
    appraise: Appraisal,
    report: (better: Removal) => void,
  ): Task<void> {
    const others = without(start, [axiom]);
    let worth: number | undefined;
    let tried = 0;
    for (const rival of this.rivalsOf(axiom, others)) {
      yield;
      if (!rival) continue;
      const removed = [...others, ...rival];
      if (this.costOf(removed) > this.maxCost) continue;
      const isRepair =
        !(yield* this.losesWanted(removed)) && (yield* this.conflictsWithout(removed)).length === 0;
      if (isRepair) {
        const swapped = edited(rest, rival, [axiom]);
        worth ??= yield* appraise(rest, [axiom]);
        const offered = yield* appraise(swapped, rival);
        if (offered > worth) report({ removed, rest: swapped });
        worth = Math.max(worth, offered);
      }
      if (++tried === swaps) return;
    }
  }

  /** What might go instead of the axiom: one that is in all its known conflicts, or else a few. */
  private *rivalsOf(axiom: Axiom, others: readonly Axiom[]): Stream<Axiom[], void> {
    const own = yield* this.conflictsWithout(others);
    if (own.length === 0) return;
    const isRival = (other: Axiom) =>
      other !== axiom && own.every(({ axioms }) => axioms.includes(other));
    const singles = this.options.shuffler.shuffled(own[0].axioms.filter(isRival));
    for (const single of singles) yield [single];
    const root = { removed: others, staying: new Set([axiom, ...singles]) };
    const hasHope = () => this.mayHaveDetour(root);
    for (let tried = 0; tried < DETOURS; tried++) {
      const hitting = yield* this.hittingSet(root, tried === 0 ? 'frequent' : 'random', hasHope);
      if (!hitting) return;
      const detour = without(yield* this.minimised(hitting, without(hitting, others)), others);
      if (detour.length <= MAX_DETOUR) yield detour;
    }
  }

  /** False if the known conflicts show that any detour would be too long or too costly. */
  private mayHaveDetour({ removed, staying }: Branch): Task<boolean> {
    const open = this.knownWithout(removed).map(
      ({ axioms }) => new Set(axioms.filter((axiom) => !staying.has(axiom))),
    );
    const isAffordable = (detour: readonly Axiom[]) =>
      this.costOf([...removed, ...detour]) <= this.maxCost;
    return canHitAll(open, MAX_DETOUR, isAffordable);
  }

  /** Puts back each of the candidates whose conflicts the other removals break too. */
  private *minimised(removed: readonly Axiom[], candidates = removed): Task<Axiom[]> {
    const gone = new Set(removed);
    for (const axiom of candidates) {
      gone.delete(axiom);
      if ((yield* this.conflictsWithout([...gone])).length > 0) gone.add(axiom);
    }
    return [...gone];
  }
}
