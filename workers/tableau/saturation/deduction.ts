import { not } from '../concepts';
import { Visitor, type Shared } from './visitor';

/** Derives only what is entailed. */
export class Deduction extends Visitor {
  readonly guesses = false;

  constructor(shared: Shared) {
    super(shared, shared.contexts.entailed);
  }

  protected applyIndividuals(): void {
    this.shared.individuals?.addEntailed(this.label);
  }

  /** Denies the heads that are refuted, and adds what follows from each of the others. */
  protected applyDisjunction(heads: readonly number[]): void {
    const { label } = this;
    const { length } = label;
    const entailed: number[] = [];
    let common: number[] | undefined;
    for (let at = 0; at < heads.length && common?.length !== 0; at++) {
      if (!common && at === heads.length - 1) {
        common = [heads[at]];
        break;
      }
      let shared: number[] = [];
      const inspect = () => {
        shared = common
          ? common.filter((concept) => label.has(concept))
          : Array.from(label.items.subarray(length, label.length));
      };
      if (this.isRefuted(heads[at], inspect)) entailed.push(not(heads[at]));
      else common = shared;
    }
    label.addAll(entailed);
    label.addAll(common!);
  }
}
