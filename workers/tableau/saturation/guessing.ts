import { BOTTOM } from '../concepts';
import type { Context, Link } from './contexts';
import type { Deduction } from './deduction';
import type { Demand } from './demands';
import { Visitor, type Shared } from './visitor';

/**
 * Goes on where deduction leaves a choice, and never takes a guess back. Its labels prove nothing,
 * nor does a clash; but where `ModelCheck` accepts them, they are a model.
 */
export class Guessing extends Visitor {
  readonly guesses = true;
  private isLookingAhead = false;

  constructor(
    shared: Shared,
    private readonly deduction: Deduction,
  ) {
    super(shared, shared.contexts.trials);
  }

  override drain(): boolean {
    return this.deduction.drain() && super.drain();
  }

  /** A trial stands in for each context that deduction leaves open. */
  override follow(link: Link): Link {
    const { contexts } = this.shared;
    const { target } = link;
    if (target.phase !== 'final' && !this.deduction.drain()) {
      contexts.trials.requeue(this.context);
      return link;
    }
    if (target.isModel || target.isUnsatisfiable) return link;
    if (!target.trial && (this.isLookingAhead || !contexts.maySpeculate)) return link;
    return super.follow(contexts.linkTo(link.roles, contexts.trialOf(target)));
  }

  override demandOf(atLeast: number): Demand {
    return this.context.steered?.get(atLeast) ?? super.demandOf(atLeast);
  }

  protected override load(context: Context): void {
    super.load(context);
    if (context.steered?.size !== 0) return;
    const { demands, links } = context.origin!;
    this.isLookingAhead = true;
    demands.forEach((demand, at) => {
      const filler = links[at].target.openHeads?.find((head) => this.admits(demand, head));
      if (filler !== undefined)
        context.steered!.set(
          demand.atLeast,
          this.shared.demands.withFiller(super.demandOf(demand.atLeast), filler),
        );
    });
    this.isLookingAhead = false;
  }

  /** Whether the label can take what a successor with a further filler forces on it. */
  private admits(demand: Demand, filler: number): boolean {
    const { label } = this;
    const { length } = label;
    label.addAll(this.successors.linkFor(this.shared.demands.withFiller(demand, filler)).upward);
    const isOpen = label.close();
    label.truncate(length);
    return isOpen;
  }

  protected applyIndividuals(): void {
    const { individuals } = this.shared;
    if (individuals) individuals.addModelled(this.label);
    else this.label.add(BOTTOM);
  }

  protected applyDisjunction(heads: readonly number[]): void {
    let at = 0;
    this.isLookingAhead = true;
    while (at < heads.length - 1 && this.isRefuted(heads[at])) at++;
    this.isLookingAhead = false;
    this.label.add(heads[at]);
  }
}
