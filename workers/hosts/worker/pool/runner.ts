import { Pinpointing } from '../../../api/explaining/pinpointing';
import { Meter } from '../../../api/progress';
import { messageOf } from '../../../api/wording';
import type { PoolCommand, PoolReport } from './protocol';
import { runInSlices, type NextTurn } from '../../slices';

const PROGRESS_INTERVAL_MS = 100;

/** The inside of a worker of the pool. The first set is sent at once, the others in a batch per slice. */
export class OrderRunner {
  private pinpointing: Promise<Pinpointing> | undefined;
  private pausing = false;

  constructor(
    private readonly report: (report: PoolReport) => void,
    private readonly nextTurn: NextTurn,
  ) {}

  handle(command: PoolCommand): void {
    switch (command.kind) {
      case 'order':
        this.pinpointing = Pinpointing.start(command.order, command.known);
        // A failure to load is reported by the `take` that follows.
        this.pinpointing.catch(() => undefined);
        break;
      case 'take':
        this.pausing = false;
        this.take(this.pinpointing!, command.count).then(this.report, (error: unknown) =>
          this.report({ kind: 'failed', message: messageOf(error) }),
        );
        break;
      case 'pause':
        this.pausing = true;
        break;
      case 'forget':
        this.pinpointing = undefined;
    }
  }

  private async take(starting: Promise<Pinpointing>, count: number): Promise<PoolReport> {
    const pinpointing = await starting;
    const batch: number[][] = [];
    let isFirst = true;
    let proved: readonly number[] | undefined;
    const meter = new Meter();
    let toldAt = performance.now();
    const flush = () => {
      const isDue = performance.now() - toldAt >= PROGRESS_INTERVAL_MS;
      if (batch.length === 0 && !proved && !isDue) return;
      this.report({ kind: 'found', sets: batch.splice(0), proved, stages: meter.read() });
      [proved, toldAt] = [undefined, performance.now()];
    };
    const deliver = (set: number[]) => {
      batch.push(set);
      if (isFirst) flush();
      isFirst = false;
    };
    const task = meter.measured(pinpointing.take(count, deliver, (ids) => (proved = ids)));
    try {
      const end = await runInSlices(task, this.nextTurn, () => {
        flush();
        return !this.pausing;
      });
      return end?.value ? { kind: 'finished', outcome: end.value } : { kind: 'paused' };
    } finally {
      flush();
    }
  }
}
