import type { PinpointingOrder } from '../api/explaining/pinpointing';
import type { Outcome } from '../explain/pinpoint';

/** What a job worker is told. It holds one order at a time. */
export type JobCommand =
  /** Replaces the order. The known sets are not reported again. */
  | { kind: 'order'; order: PinpointingOrder; known: readonly (readonly number[])[] }
  /** Answered by any number of `found`, and then by one other report. */
  | { kind: 'take'; count: number }
  /** Ends a `take` early. */
  | { kind: 'pause' }
  /** Forgets the order. Sent only while no `take` is under way. */
  | { kind: 'forget' };

export type JobReport =
  | { kind: 'found'; sets: number[][] }
  | { kind: 'paused' }
  | { kind: 'finished'; outcome: Outcome }
  | { kind: 'failed'; message: string };

/** The pool's end of a job worker. */
export interface JobWorker {
  send(command: JobCommand): void;
  terminate(): void;
}

/** Starts a job worker. `onDeath` is called if it fails to start, or crashes. */
export type Spawn = (
  onReport: (report: JobReport) => void,
  onDeath: (cause: string) => void,
) => JobWorker;
