import { Kind, NONE } from '../graph';
import type { Checkpoint, State } from '../state';
import { ConflictAnalysis } from './analysis';
import { ConflictOrder } from './conflict-order';
import { LearntNogoods } from './learnt-nogoods';
import { Literals } from './literals';

/** To take back more guesses than this wastes more than it gains. */
const MAX_JUMP = 10;

/**
 * Conflict-driven learning, for a search that is stuck. Each clash leaves a nogood over any nodes.
 * A nogood names the axioms and assumptions that it rests on, so later tests use it too.
 */
export class Learner {
  private readonly literals: Literals;
  private readonly analysis: ConflictAnalysis;
  private readonly nogoods: LearntNogoods;
  private readonly order: ConflictOrder;
  private assumptions = '';

  constructor(private readonly state: State) {
    this.literals = new Literals(state);
    this.analysis = new ConflictAnalysis(state, this.literals);
    this.nogoods = new LearntNogoods(state, this.literals);
    this.order = new ConflictOrder(state, this.literals);
  }

  /** Takes up a search that has no guesses of its own. */
  join(): void {
    this.readAll();
    const { assumptions } = this.state;
    const nameIfNode = (item: number, at: number) => (at % 2 ? item : this.literals.nameOf(item));
    this.assumptions = assumptions.toArray().map(nameIfNode).join();
    this.nogoods.select(this.assumptions);
    this.order.rewind();
  }

  afterRestart(): void {
    if (this.nogoods.isFull) this.join();
    else this.order.rewind();
  }

  /** Applies the nogoods to new facts. Returns whether there were any. */
  applySome(): boolean {
    const { state, literals } = this;
    const { graph } = state;
    const end = graph.factCount;
    if (state.watched === end) return false;
    while (state.watched < end && graph.clash === NONE) {
      const literal = literals.readNext();
      if (literal === NONE) continue;
      this.order.notify(literal);
      this.nogoods.notify(literal);
    }
    return graph.factCount > end;
  }

  decideOne(): boolean {
    return this.order.decideOne();
  }

  /**
   * Learns a nogood from a clash that rests on a revisable choice, and applies it where it first
   * can. Returns false, and leaves the clash, if that cannot be done.
   */
  backjump(frozenCount: number): boolean {
    const { state, literals } = this;
    const { graph } = state;
    this.readAll();
    const cut = this.analysis.cut();
    if (cut) this.order.promote(cut.involved);
    this.order.rewind();
    if (!cut) return false;
    const [point, ...others] = cut.facts;
    others.sort((first, second) => second - first);
    const nogood = {
      literals: [point, ...others].map((fact) => literals.of(fact)),
      sources: cut.sources,
      assumptions: cut.restsOnAssumptions ? this.assumptions : undefined,
      glue: new Set(others.map((fact) => graph.level(fact))).size,
    };
    state.rollBack(this.whereApplicable(point, others[0] ?? NONE, frozenCount));
    this.nogoods.add(nogood);
    return true;
  }

  /** The earliest state that has the point's nodes and the other facts, unless that is far back. */
  private whereApplicable(point: number, latestOther: number, frozenCount: number): Checkpoint {
    const { graph, decisions } = this.state;
    const last = graph.level(point) - 1;
    const { guess } = decisions[last];
    const isEquality = guess.kind === 'same' && graph.kind(point) === Kind.Choice;
    const node = isEquality ? Math.max(guess.first, guess.second) : graph.node(point);
    for (let kept = last; kept >= last - MAX_JUMP; kept--) {
      const earlier = kept > frozenCount && decisions[kept - 1].before;
      if (!earlier || latestOther >= earlier.factCount || node >= earlier.nodeCount)
        return decisions[kept].before;
    }
    return decisions[last].before;
  }

  private readAll(): void {
    while (this.state.watched < this.state.graph.factCount) this.literals.readNext();
  }
}
