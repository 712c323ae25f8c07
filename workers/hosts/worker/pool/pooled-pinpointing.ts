import type { OnProved, Outcome, PinpointingOrder } from '../../../api/explaining/pinpointing';
import type { Pinpointer, Work } from '../../../api/jobs/job';
import { relay, type Stage } from '../../../api/progress';
import type { LeaseReport, Pool, PooledWorker } from './pool';

/** Has a worker of the pool carry out an order. If that one is lost, another takes over. */
export class PooledPinpointing implements Pinpointer {
  private worker: PooledWorker | undefined;
  private readonly found: number[][] = [];
  private delivered = 0;
  private end: { outcome: Outcome } | { failure: string } | undefined;
  private stages: readonly Stage[] = [];
  private onProved: OnProved | undefined;
  private wake = () => {};

  constructor(
    private readonly pool: Pool,
    private readonly order: PinpointingOrder,
  ) {}

  /** After a pause it returns with fewer sets. */
  *take(
    count: number,
    deliver: (set: number[]) => void,
    onProved?: OnProved,
  ): Work<Outcome | undefined> {
    const { found, order } = this;
    this.onProved = onProved;
    if (!this.worker && !this.end) {
      this.worker = this.pool.acquire((report) => this.receive(report));
      this.worker.send({ kind: 'order', order, known: found });
    }
    if (!this.end) this.worker?.send({ kind: 'take', count });
    for (;;) {
      while (this.delivered < found.length) deliver(found[this.delivered++]);
      if (!this.worker?.busy) break;
      relay(this.stages);
      yield new Promise<void>((resolve) => (this.wake = resolve));
    }
    if (this.end && 'failure' in this.end)
      throw new Error(`the search broke off: ${this.end.failure}`);
    return this.end?.outcome;
  }

  pause(): void {
    this.worker?.pause();
  }

  release(): void {
    if (this.worker) this.pool.release(this.worker);
    this.worker = undefined;
  }

  private receive(report: LeaseReport): void {
    if (report.kind === 'found') {
      for (const set of report.sets) this.found.push(set);
      if (report.proved) this.onProved?.(report.proved);
      this.stages = report.stages;
    }
    if (report.kind === 'finished') this.end = { outcome: report.outcome };
    if (report.kind === 'failed') this.end = { failure: report.message };
    if (report.kind === 'lost' || report.kind === 'failed') this.release();
    this.wake();
  }
}
