import type { SearchReport, Step } from '../../data/debugging';
import type { Outcome } from '../../explain/pinpoint';
import { doubtOf } from '../../explain/problem-oracle';
import type { Doubt } from '../../reasoner/answers';
import type { Views } from '../../views/views';
import type { ResolvedGoal } from '../goals/goals';
import { AxiomSets } from './axiom-sets';
import type { PinpointingOrder } from './pinpointing';

/** Collects the sets for an order, from whoever carries it out, and says what they amount to. */
export class Enumeration extends AxiomSets {
  private outcome: Outcome | undefined;
  private proof: { readonly ids: readonly number[]; steps?: Step[] } | undefined;

  constructor(
    readonly order: PinpointingOrder,
    private readonly goal: ResolvedGoal,
    private readonly gaps: readonly Doubt[],
    views: Views,
  ) {
    super(order.of, goal.unwanted, views);
  }

  /** Notes axioms from which the goal follows. They count as no set. Returns whether that is news. */
  prove(ids: readonly number[]): boolean {
    if (this.count > 0 || ids.length >= (this.proof?.ids.length ?? Infinity)) return false;
    this.proof = { ids };
    return true;
  }

  finish(outcome: Outcome): void {
    this.outcome = outcome;
  }

  /** Whether the loaded axioms hold no further set. */
  get isExhausted(): boolean {
    return this.outcome?.complete === true && this.goal.doubts.length === 0;
  }

  get report(): SearchReport {
    const { outcome, proof, views } = this;
    const open = [...(this.isAboveGaps ? [] : this.gaps), ...this.goal.doubts];
    const doubts = (outcome?.doubts ?? []).map((doubt) => doubtOf(doubt, views.terms));
    const isProved = this.count > 0 || proof !== undefined || outcome?.entailed === true;
    const isAwaited = this.count === 0 && this.order.of === 'justifications';
    return {
      entailed: isProved || (open.length > 0 ? null : (outcome?.entailed ?? null)),
      complete: this.isExhausted && open.length === 0,
      reasons: views.reasons([...open, ...doubts]),
      declined: outcome?.declined === true,
      ...(proof && isAwaited && { provisional: (proof.steps ??= this.stepsOf(proof.ids)) }),
    };
  }

  /**
   * Further axioms leave a justification one, but may bring others and undo a diagnosis. They change
   * nothing where the goal holds by the trusted axioms alone.
   */
  private get isAboveGaps(): boolean {
    const { of, smallestFirst } = this.order;
    if (of === 'diagnoses')
      return this.outcome?.entailed === true && this.outcome.complete && this.count === 0;
    if (this.count > 0 && this.occurrences.size === 0) return true;
    return !this.outcome && !smallestFirst;
  }
}
