import type { Outcome, PinpointingOrder } from '../../../api/explaining/pinpointing';
import type { Stage } from '../../../api/progress';

/** What a worker of the pool is told. It holds one order at a time. */
export type PoolCommand =
  /** Replaces the order. The known sets are not reported again. */
  | { kind: 'order'; order: PinpointingOrder; known: readonly (readonly number[])[] }
  /** Answered by any number of `found`, and then by one other report. */
  | { kind: 'take'; count: number }
  /** Ends a `take` early. */
  | { kind: 'pause' }
  /** Forgets the order. Sent only while no `take` is under way. */
  | { kind: 'forget' };

export type PoolReport =
  /** `proved` is a smaller proof than any before, and `stages` say where the search stands. */
  | { kind: 'found'; sets: number[][]; proved?: readonly number[]; stages: readonly Stage[] }
  | { kind: 'paused' }
  | { kind: 'finished'; outcome: Outcome }
  | { kind: 'failed'; message: string };

/** The pool's end of a worker of the pool. */
export interface WorkerPort {
  send(command: PoolCommand): void;
  terminate(): void;
}

/** Starts a worker of the pool. `onDeath` is called if it fails to start, or crashes. */
export type Spawn = (
  onReport: (report: PoolReport) => void,
  onDeath: (cause: string) => void,
) => WorkerPort;
