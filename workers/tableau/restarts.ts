import { hashPair } from '../runtime/pair-map';
import type { State } from './state';

const FIRST_PATIENCE = 50;

/**
 * An unlucky early guess can take exponentially long to refute, while its opposite leads straight to
 * a model. So a search that stops getting deeper starts over with other preferences. Its patience
 * follows Luby's sequence, which has no bound and so keeps it complete.
 */
export class Restarts {
  /** Whether merges are guessed before disjuncts. Each order has its bad cases, so they alternate. */
  mergesFirst = false;
  private patience = FIRST_PATIENCE;
  private count = 1;
  private deepest = 0;
  private clashesSinceProgress = 0;

  constructor(
    private readonly state: State,
    readonly frozenCount: number,
  ) {}

  /** Call after each backjump. */
  isStuck(): boolean {
    const { decisions } = this.state;
    if (decisions.length > this.deepest) {
      this.deepest = decisions.length;
      this.clashesSinceProgress = 0;
    }
    return ++this.clashesSinceProgress >= this.patience && decisions.length > this.frozenCount;
  }

  /** True ever more rarely, so that a costly check takes a falling share of the time. */
  get isMilestone(): boolean {
    return (this.count & (this.count - 1)) === 0;
  }

  restart(): void {
    const { decisions } = this.state;
    for (const { guess } of decisions.slice(this.frozenCount)) {
      if (guess.kind !== 'disjunct' || hashPair(guess.disjunction.id, this.count) % 2 === 0)
        continue;
      const { failures } = guess.disjunction;
      failures[guess.head] =
        failures.reduce((most, count) => Math.max(most, count)) + this.patience;
    }
    this.state.rollBack(decisions[this.frozenCount].before);
    this.patience = FIRST_PATIENCE * luby(++this.count);
    this.mergesFirst = !this.mergesFirst;
    this.deepest = this.clashesSinceProgress = 0;
  }
}

/** 1, 1, 2, 1, 1, 2, 4, …, counted from 1. */
function luby(position: number): number {
  const power = 2 ** Math.floor(Math.log2(position));
  return position === 2 * power - 1 ? power : luby(position - power + 1);
}
