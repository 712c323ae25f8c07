import type { Task } from '../../runtime/task';

/** A kind of module does not apply. The message says why, in words that can follow "because". */
export class Inapplicable extends Error {}

/** The task's result, or the reason why it does not apply. */
export function* orWhyNot<Result extends object>(task: Task<Result>): Task<Result | string> {
  try {
    return yield* task;
  } catch (error) {
    if (error instanceof Inapplicable) return error.message;
    throw error;
  }
}

const STEPS_BETWEEN_PAUSES = 20_000;

/** Bounds work that may explode. It counts steps, so a result does not depend on the machine. */
export class Budget {
  private spent = 0;
  private nextPause = STEPS_BETWEEN_PAUSES;

  constructor(
    private readonly steps: number,
    private readonly excuse: string,
  ) {}

  spend(steps = 1): void {
    this.spent += steps;
    if (this.spent > this.steps) throw new Inapplicable(this.excuse);
  }

  /** True once in every few thousand steps. */
  isPauseDue(): boolean {
    if (this.spent < this.nextPause) return false;
    this.nextPause = this.spent + STEPS_BETWEEN_PAUSES;
    return true;
  }
}
