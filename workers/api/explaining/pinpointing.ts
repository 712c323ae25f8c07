import { keyOf } from '../../boolean/oracle';
import { method as auto } from '../../explain/methods/auto';
import { diagnosesBy } from '../../explain/methods/duality';
import { MethodDeclined, type Method } from '../../explain/methods/method';
import { loadMethod, type MethodName } from '../../explain/methods/registry';
import type { Outcome } from '../../explain/pinpoint';
import { watched, type OnProved, type Problem } from '../../explain/problem';
import { smallestJustifications } from '../../explain/smallest-justifications';
import type { Stream, Task } from '../../runtime/task';

export type { OnProved, Outcome };

/** All that an enumeration needs. It is plain data, so any worker can carry it out. */
export interface PinpointingOrder {
  readonly of: 'justifications' | 'diagnoses';
  readonly problem: Problem;
  readonly method?: MethodName;
  /** Asks for justifications in order of size, which has a method of its own. */
  readonly smallestFirst?: boolean;
}

type KnownSets = readonly (readonly number[])[];

/** At a limit, so many pauses are spent on learning whether anything further exists. */
export const LOOK_AHEAD = 16;

/** Carries out an order in instalments. An instalment may be abandoned without loss. */
export class Pinpointing {
  private readonly stream: Stream<number[], Outcome>;
  private held: number[] | undefined;
  private outcome: Outcome | undefined;
  private readonly known: Set<string>;
  private onProved: OnProved | undefined;

  /** Loads the order's method. */
  static async start(order: PinpointingOrder, known?: KnownSets): Promise<Pinpointing> {
    return new Pinpointing(order, known, await loadMethod(order.method ?? 'auto'));
  }

  /** The known sets are passed over, so that an order can be taken up after its worker was lost. */
  constructor(
    { of, problem: plain, smallestFirst }: Omit<PinpointingOrder, 'method'>,
    known: KnownSets = [],
    method: Method = auto,
  ) {
    this.known = new Set(known.map(keyOf));
    const problem = watched(plain, (ids) => this.onProved?.(ids));
    if (of === 'diagnoses') this.stream = diagnosesBy(method)(problem);
    else if (smallestFirst) this.stream = smallestJustifications(problem);
    else this.stream = method.justifications(problem);
  }

  /** Delivers up to `count` further sets of axiom ids. Returns the outcome if that was all. */
  *take(
    count: number,
    deliver: (set: number[]) => void,
    onProved?: OnProved,
  ): Task<Outcome | undefined> {
    this.onProved = onProved;
    for (let taken = 0; taken < count && !this.outcome;) {
      if (!this.held) this.advance();
      if (this.held) {
        deliver(this.held);
        this.held = undefined;
        taken++;
      }
      if (!this.outcome) yield;
    }
    for (let pause = 0; pause < LOOK_AHEAD && !this.held && !this.outcome; pause++) {
      this.advance();
      yield;
    }
    return this.outcome;
  }

  private advance(): void {
    try {
      const step = this.stream.next();
      if (step.done) this.outcome = step.value;
      else if (step.value && this.isNew(step.value)) this.held = step.value;
    } catch (error) {
      if (!(error instanceof MethodDeclined)) throw error;
      const doubts = [{ reason: error.message }];
      this.outcome = { entailed: null, complete: false, doubts, declined: true };
    }
  }

  private isNew(set: readonly number[]): boolean {
    return this.known.size === 0 || !this.known.delete(keyOf(set));
  }
}
