import type { Axiom } from '../../owl/model';
import type { Reasoner } from '../../reasoner/reasoner';
import type { Task } from '../../runtime/task';
import { checkGoal, without, type RepairGoal } from '../goal';
import { informationIn } from '../weakening/information';
import { byFrequency, sampleConflicts, type Conflict } from './conflict-sample';
import type { Shuffler } from './shuffler';

/** An asserted axiom, and what takes its place. Nothing, if it is removed. */
export interface Replacement {
  readonly axiom: Axiom;
  readonly by: readonly Axiom[];
}

interface RemovalOptions {
  /** Which axiom of a conflict goes first: the one in most sampled conflicts, or any. */
  readonly choice: 'frequent' | 'random';
  readonly shuffler: Shuffler;
  /** The search gives up after losing a wanted entailment so many times. */
  readonly maxDeadEnds?: number;
  /** Whether to spend some classifications on losing fewer subsumptions. */
  readonly sparesHierarchy?: boolean;
}

/** A node of the search. Axioms that an earlier branch has tried stay. */
interface Branch {
  readonly removed: readonly Axiom[];
  readonly staying: ReadonlySet<Axiom>;
}

export const SAMPLE_SIZE = 16;
const MAX_SWAPS = 40;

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
  return reasoner.revised([...without(reasoner.axioms, [...remove, ...add]), ...new Set(add)]);
}

/** A minimal set of axioms without which the goal is met, if there is one. */
export function findRemoval(
  reasoner: Reasoner,
  goal: RepairGoal,
  options: RemovalOptions,
): Task<Axiom[] | undefined> {
  return new RemovalSearch(reasoner, goal, options).run();
}

/** Hits the conflicts depth first. It backtracks only to save a wanted entailment. */
class RemovalSearch {
  private readonly conflicts: Conflict[] = [];

  constructor(
    private readonly reasoner: Reasoner,
    private readonly goal: RepairGoal,
    private readonly options: RemovalOptions,
  ) {}

  *run(): Task<Axiom[] | undefined> {
    const hitting = yield* this.hittingSet();
    const removed = hitting && (yield* this.minimised(hitting));
    if (!removed?.length || !this.options.sparesHierarchy) return removed;
    return yield* this.minimised(yield* this.improved(removed));
  }

  private *hittingSet(): Task<readonly Axiom[] | undefined> {
    const pending: Branch[] = [{ removed: [], staying: new Set() }];
    let deadEnds = 0;
    for (let branch = pending.pop(); branch; branch = pending.pop()) {
      yield;
      if (yield* this.losesWanted(branch.removed)) {
        if (++deadEnds > (this.options.maxDeadEnds ?? Infinity)) return undefined;
        continue;
      }
      const open = yield* this.conflictsWithout(branch.removed);
      if (open.length === 0) return branch.removed;
      if (open.some(({ axioms }) => axioms.length === 0)) return undefined;
      for (const child of this.childrenOf(branch, open).reverse()) pending.push(child);
    }
    return undefined;
  }

  private *losesWanted(removed: readonly Axiom[]): Task<boolean> {
    if (this.goal.wanted.length === 0) return false;
    const rest = edited(this.reasoner, removed);
    return (yield* checkGoal(rest, onlyWanted(this.goal))).violation !== undefined;
  }

  /** The reasoner is asked for more only when all known conflicts are hit. */
  private *conflictsWithout(removed: readonly Axiom[]): Task<Conflict[]> {
    const { reasoner, goal, options } = this;
    const gone = new Set(removed);
    const open = this.conflicts.filter(({ axioms }) => !axioms.some((axiom) => gone.has(axiom)));
    if (open.length > 0) return open;
    const rest = edited(reasoner, removed);
    const further = yield* sampleConflicts(rest, goal, options.shuffler, SAMPLE_SIZE);
    for (const conflict of further) this.conflicts.push(conflict);
    return further;
  }

  private childrenOf({ removed, staying }: Branch, open: readonly Conflict[]): Branch[] {
    const { choice, shuffler } = this.options;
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

  /** Swaps a removed axiom for another of its conflicts wherever more of the hierarchy then stays. */
  private *improved(start: readonly Axiom[]): Task<readonly Axiom[]> {
    let best = start;
    let rest = edited(this.reasoner, best);
    let information = yield* informationIn(rest);
    let swaps = 0;
    for (const [at, axiom] of start.entries()) {
      for (const rival of yield* this.rivalsOf(axiom, best)) {
        if (swaps++ >= MAX_SWAPS) return best;
        const removed = best.with(at, rival);
        const swapped = edited(rest, [rival], [best[at]]);
        const kept = yield* informationIn(swapped);
        if (kept <= information || (yield* this.losesWanted(removed))) continue;
        if ((yield* this.conflictsWithout(removed)).length > 0) continue;
        [best, rest, information] = [removed, swapped, kept];
      }
    }
    return best;
  }

  /** The axioms that are in each known conflict which only this one breaks. */
  private *rivalsOf(axiom: Axiom, removed: readonly Axiom[]): Task<Axiom[]> {
    const own = yield* this.conflictsWithout(without(removed, [axiom]));
    const isRival = (other: Axiom) =>
      other !== axiom && own.every(({ axioms }) => axioms.includes(other));
    return this.options.shuffler.shuffled(own.at(0)?.axioms.filter(isRival) ?? []);
  }

  /** Puts back each axiom whose conflicts later removals have broken too. */
  private *minimised(removed: readonly Axiom[]): Task<Axiom[]> {
    const gone = new Set(removed);
    for (const axiom of removed) {
      gone.delete(axiom);
      if ((yield* this.conflictsWithout([...gone])).length > 0) gone.add(axiom);
    }
    return [...gone];
  }
}
