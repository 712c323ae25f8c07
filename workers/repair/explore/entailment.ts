import { allGroups, keyOf, shrink } from '../../boolean/oracle';
import { poseProblem } from '../../explain/problem';
import { doubtOf, oracleFor, type ProblemOracle } from '../../explain/problem-oracle';
import type { Axiom } from '../../owl/model';
import type { Doubt } from '../../reasoner/answers';
import { hasGoal } from '../../reasoner/goals';
import { RULE_REASON } from '../../reasoner/limitations';
import type { Reasoner } from '../../reasoner/reasoner';
import { without } from '../../runtime/grouping';
import { SharedTask, type Task } from '../../runtime/task';

const MAX_REMEMBERED = 10_000;

/**
 * Whether one entailment survives a removal. Only the part of the removal within its own module
 * matters, so most answers are known already. Its tasks may interleave, and may throw GaveUp.
 */
export class Survival {
  /** Whether the entailment has been proved, which comes long before any justification of it. */
  isProved = false;
  private readonly posing = new SharedTask(() => this.pose());
  /** By the removed groups: a core that is left, or null. */
  private readonly cores = new Map<string, number[] | null>();
  private running: SharedTask<unknown> | undefined;

  constructor(
    private readonly reasoner: Reasoner,
    private readonly query: Axiom,
  ) {}

  /** Why the entailment may survive a removal after all. */
  get doubts(): Doubt[] {
    const { query, reasoner, posing } = this;
    if (!hasGoal(query)) return [{ reason: RULE_REASON, axiom: query }];
    return (posing.value?.doubts() ?? []).map((doubt) => doubtOf(doubt, reasoner.terms));
  }

  /** The axioms among which all its justifications lie. */
  *relevantAxioms(): Task<Axiom[]> {
    const { query, reasoner } = this;
    if (!hasGoal(query)) return [...reasoner.axioms];
    return (yield* this.posing.run()).ids.map((id) => reasoner.terms.byId(id) as Axiom);
  }

  *survives(removed: readonly Axiom[]): Task<boolean> {
    if (this.reasoner.isAsserted(this.query) && !removed.includes(this.query)) return true;
    return (yield* this.coreAfter(removed)) !== null;
  }

  /** A justification that the removal leaves, if there is one. */
  *justificationAfter(removed: readonly Axiom[]): Task<Axiom[] | undefined> {
    const { query, reasoner } = this;
    if (!hasGoal(query)) return (yield* this.survives(removed)) ? [query] : undefined;
    const core = yield* this.coreAfter(removed);
    if (!core) return undefined;
    const { oracle, ids } = yield* this.posing.run();
    const groups = yield* this.inTurn(shrink(oracle, core));
    return groups.map((group) => reasoner.terms.byId(ids[group]) as Axiom);
  }

  /** A minimal part of the removal that loses the entailment, if the whole does. */
  *fatalPartOf(removed: readonly Axiom[]): Task<readonly Axiom[] | undefined> {
    if (yield* this.survives(removed)) return undefined;
    let fatal = removed;
    for (const axiom of removed) {
      const smaller = fatal.filter((each) => each !== axiom);
      if (!(yield* this.survives(smaller))) fatal = smaller;
    }
    return fatal;
  }

  private *coreAfter(removed: readonly Axiom[]): Task<number[] | null> {
    const { oracle, groups } = yield* this.posing.run();
    const gone = removed.flatMap(({ id }) => groups.get(id) ?? []);
    const key = keyOf(gone);
    let core = this.cores.get(key);
    if (core !== undefined) return core;
    core = (yield* this.inTurn(oracle.coreOf(without(allGroups(oracle), gone)))) ?? null;
    this.isProved ||= core !== null;
    if (this.cores.size >= MAX_REMEMBERED) this.cores.clear();
    this.cores.set(key, core);
    return core;
  }

  /** An oracle takes one question at a time, so one that another task has begun is finished first. */
  private *inTurn<Result>(task: Task<Result>): Task<Result> {
    while (this.running) yield* this.running.run();
    const own = new SharedTask(() => this.releasingAfter(task));
    this.running = own;
    return yield* own.run();
  }

  private *releasingAfter<Result>(task: Task<Result>): Task<Result> {
    try {
      return yield* task;
    } finally {
      this.running = undefined;
    }
  }

  private *pose(): Task<ProblemOracle & { groups: ReadonlyMap<number, number> }> {
    const posed = oracleFor(yield* poseProblem(this.reasoner, [this.query], []));
    return { ...posed, groups: new Map(posed.ids.map((id, group) => [id, group])) };
  }
}
