import { not } from '../concepts';
import { Visitor, type Shared } from './visitor';

const NOTHING: readonly number[] = [];

/** Derives only what is entailed. */
export class Deduction extends Visitor {
  readonly guesses = false;
  /** What follows from each of the open heads so far of a disjunction. */
  private common: readonly number[] | undefined;

  constructor(shared: Shared) {
    super(shared, shared.contexts.entailed);
  }

  protected applyIndividuals(): void {
    this.shared.individuals?.addEntailed(this.label);
  }

  /** Denies the heads that are refuted, and adds what follows from each of the others. */
  protected applyDisjunction(heads: readonly number[]): void {
    const { label } = this;
    // The tableau would look at the disjuncts of an element under test too.
    if (this.context.origin) this.shared.contexts.allowedCount += heads.length;
    this.common = undefined as readonly number[] | undefined;
    let refuted: number[] | undefined;
    for (let at = 0; at < heads.length; at++) {
      if (!this.common && at === heads.length - 1) this.common = [heads[at]];
      else if (this.isRefuted(heads[at])) (refuted ??= []).push(not(heads[at]));
      // A successor seldom tells anything that the other heads tell too.
      else if (this.shared.rules.of(heads[at]).atLeast) this.common = NOTHING;
      if (this.common?.length === 0) break;
    }
    if (refuted) label.addAll(refuted);
    label.addAll(this.common!);
  }

  protected override noteOpenHead(start: number): void {
    const { label } = this;
    if (start === label.length) this.common = NOTHING;
    else if (this.common) this.common = this.common.filter((concept) => label.has(concept));
    else this.common = [...label.items.subarray(start, label.length)];
  }
}
