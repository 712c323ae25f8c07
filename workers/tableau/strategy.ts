import { Arithmetic } from './counting/arithmetic';
import { applyPigeonhole } from './counting/pigeonhole';
import type { Refuter } from './counting/partitions';
import { Learner } from './learning/learner';
import { Restarts } from './restarts';
import type { Checkpoint, State } from './state';

/** From this number in an at-most restriction on, merging is not even tried before arithmetic. */
const LARGE_NUMBER = 10;

export interface StrategyOptions {
  /** When number restrictions are solved by arithmetic. By default, once merging is stuck. */
  readonly arithmetic?: 'always' | 'never';
  /** When nogoods over several nodes are learnt. By default, once the search is stuck. */
  readonly learning?: 'always' | 'never';
}

/** Most searches are easy. This turns to restarts, arithmetic and learning when one is not. */
export class Strategy {
  /** Each is set once the present search has turned to it. */
  counting: Arithmetic | undefined;
  learning: Learner | undefined;
  /** The same two, which keep what they find from one search to the next. */
  private arithmetic: Arithmetic | undefined;
  private learner: Learner | undefined;
  private restarts: Restarts;
  /** The present search before its first guess or new node. */
  private outset: Checkpoint | undefined;

  constructor(
    private readonly state: State,
    private readonly options: StrategyOptions,
    private readonly newRefuter: () => Refuter,
  ) {
    this.restarts = new Restarts(state, 0);
  }

  get mergesFirst(): boolean {
    return this.restarts.mergesFirst;
  }

  /** Starts a search that may not revise the first `frozenCount` decisions. */
  begin(frozenCount: number): void {
    const { state, options } = this;
    this.restarts = new Restarts(state, frozenCount);
    this.outset = this.counting = this.learning = undefined;
    if (options.arithmetic === 'always' || state.rules.concepts.largestAtMost >= LARGE_NUMBER)
      this.startCounting();
    if (options.learning === 'always') this.startLearning();
  }

  /** What arithmetic has found holds only while the same axioms are on. */
  forgetCounts(): void {
    this.arithmetic = undefined;
  }

  /** Call whenever no deterministic rule is left. It applies no rule itself. */
  noteOutset(): false {
    this.outset ??= this.state.checkpoint();
    return false;
  }

  afterBackjump(): void {
    const { restarts, options } = this;
    if (!restarts.isStuck()) return;
    const mayCount = options.arithmetic !== 'never' && restarts.isMilestone;
    if (mayCount && applyPigeonhole(this.state)) return;
    restarts.restart();
    this.turnToArithmetic();
    if (this.learning) this.learning.afterRestart();
    else if (options.learning !== 'never') this.startLearning();
  }

  private startLearning(): void {
    this.learning = this.learner ??= new Learner(this.state);
    this.learning.join();
  }

  /** Starts the search again, if it has had successors to merge. */
  private turnToArithmetic(): void {
    if (this.counting || this.state.crowdedNodes.length === 0) return;
    const isRevisable = this.outset!.decisionCount > this.restarts.frozenCount;
    if (this.startCounting() && !isRevisable) this.state.rollBack(this.outset!);
  }

  /** Returns whether it could. */
  private startCounting(): boolean {
    if (this.options.arithmetic === 'never') return false;
    this.counting = this.arithmetic ??= new Arithmetic(this.state, this.newRefuter());
    this.counting.interrupt();
    return true;
  }
}
