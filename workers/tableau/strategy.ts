import type { Task } from '../runtime/task';
import { Arithmetic } from './counting/arithmetic';
import { Enclosure } from './counting/enclosure';
import { solveByGrounding } from './counting/grounding';
import { applyPigeonhole } from './counting/pigeonhole';
import type { Refuter } from './counting/partitions';
import { NONE } from './graph';
import { Learner } from './learning/learner';
import { Restarts } from './restarts';
import type { Checkpoint, State } from './state';

/** From this number in an at-most restriction on, merging is not even tried before arithmetic. */
const LARGE_NUMBER = 10;
/** With more at its outset, a search is not grounded. */
const MAX_NODES_TO_GROUND = 100;

export interface StrategyOptions {
  /** When number restrictions are solved by arithmetic. By default, once merging is stuck. */
  readonly arithmetic?: 'always' | 'never';
  /** When nogoods over several nodes are learnt. By default, once the search is stuck. */
  readonly learning?: 'always' | 'never';
}

/** Most searches are easy. This turns to restarts, grounding, arithmetic and learning when one is not. */
export class Strategy {
  /** Each is set once the present search has turned to it. */
  counting: Arithmetic | undefined;
  learning: Learner | undefined;
  /** The same two, which keep what they find from one search to the next. */
  private arithmetic: Arithmetic | undefined;
  private learner: Learner | undefined;
  private restarts: Restarts;
  private floor: Checkpoint;
  /** The present search before its first guess or new node. */
  private outset: Checkpoint | undefined;
  /** Takes turns with the present search; null once there is no use for it. */
  private grounding: Task<boolean> | null | undefined;

  constructor(
    private readonly state: State,
    private readonly options: StrategyOptions,
    private readonly newRefuter: () => Refuter,
  ) {
    this.restarts = new Restarts(state, 0);
    this.floor = state.checkpoint();
  }

  get mergesFirst(): boolean {
    return this.restarts.mergesFirst;
  }

  /** Starts a search that may not go back beyond `floor`. */
  begin(floor: Checkpoint): void {
    const { state, options } = this;
    this.floor = floor;
    this.restarts = new Restarts(state, floor.decisionCount);
    this.outset = this.grounding = this.counting = this.learning = undefined;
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

  /** Returns false if the search had better start without the frozen model. */
  afterBackjump(): boolean {
    const { state, restarts, options } = this;
    if (!restarts.isStuck()) return true;
    if (options.arithmetic !== 'never' && restarts.isMilestone) {
      if (applyPigeonhole(state)) return true;
      if (this.grounding === undefined && !this.considerGrounding()) return false;
    }
    restarts.restart();
    if (this.advanceGrounding()) return true;
    this.turnToArithmetic();
    if (this.learning) this.learning.afterRestart();
    else if (options.learning !== 'never') this.startLearning();
    return true;
  }

  /** Returns false if it would serve, but a frozen model is in the way. */
  private considerGrounding(): boolean {
    const { state, outset } = this;
    const enclosure = outset && outset.nodeCount <= MAX_NODES_TO_GROUND && Enclosure.of(state);
    if (!enclosure) return true;
    const isBare = ({ decisionCount, nodeCount }: Checkpoint) =>
      decisionCount === 0 &&
      state.graph.nodes.slice(0, nodeCount).every(({ parent }) => parent === NONE);
    this.grounding = isBare(outset) ? solveByGrounding(state, enclosure, outset) : null;
    return isBare(this.floor);
  }

  /** Returns whether it has ended in a clash or a model. The plain rules suffice to check that. */
  private advanceGrounding(): boolean {
    const step = this.grounding?.next();
    if (!step?.done) return false;
    this.grounding = null;
    if (step.value) this.counting = this.learning = undefined;
    return step.value;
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
