import type { JobRun } from '../../api/jobs/run';
import type { JobOptions, JobReport, JobState, Progress, Range } from '../../api/types';
import { messageOf } from '../../api/wording';
import type { PooledPinpointing } from './pool/pooled-pinpointing';
import type { RightOfWay } from './right-of-way';
import { runInSlices } from '../slices';

/** Bounds the memory that one request for all items can take. */
const MAX_INSTALMENT = 100_000;
const REPORT_INTERVAL_MS = 100;
/** A job that ends within so long tells no progress. */
const QUIET_MS = 500;
const PROGRESS_INTERVAL_MS = 200;
const PAUSED: readonly JobState[] = ['limit', 'timeout', 'stopped'];

/** Runs a job in slices between the worker's messages, and reports on it. */
export class HostedJob {
  private state: JobState = 'stopped';
  private failure: string | null = null;
  private range: Range | undefined;
  /** Stands for the instalment that may go on. */
  private instalment: symbol | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private startedAt = 0;
  private spentMs = 0;
  private told = { at: -Infinity, found: 0 };
  private progressAt = 0;

  constructor(
    private readonly run: JobRun,
    private readonly options: JobOptions,
    /** The workers of the pool that the job has asked for. */
    private readonly leases: readonly PooledPinpointing[],
    private readonly rightOfWay: RightOfWay,
    private readonly listener: (report: JobReport) => void,
    private readonly onProgress: (progress: Progress) => void = () => {},
  ) {
    this.range = options.range;
  }

  more(count: number): void {
    const { run, options } = this;
    const wanted = Math.min(count, MAX_INSTALMENT);
    if (this.state === 'running') run.wanted = Math.max(run.wanted, run.found + wanted);
    if (!PAUSED.includes(this.state)) return;
    const isResumed = this.instalment !== undefined;
    const instalment = (this.instalment = Symbol());
    this.state = 'running';
    this.startedAt = performance.now();
    this.progressAt = this.startedAt + QUIET_MS;
    if (isResumed) this.tell();
    if (options.timeoutMs) this.timer = setTimeout(() => this.pause('timeout'), options.timeoutMs);
    const goesOn = () => {
      this.retireIfStale();
      return this.instalment === instalment && this.state === 'running';
    };
    const turn = () => {
      this.tellNews();
      this.tellProgress();
      return this.rightOfWay.turn(run.priority === 'background');
    };
    runInSlices(run.advance(wanted), turn, goesOn)
      .then((end) => end && (run.isFinished ? this.end('finished') : this.enter('limit')))
      .catch((error: unknown) => {
        this.failure = messageOf(error);
        this.end('failed');
      });
    if (run.priority === 'urgent') this.rightOfWay.claim();
  }

  pause(state: 'stopped' | 'timeout'): void {
    if (this.state !== 'running') return;
    for (const lease of this.leases) lease.pause();
    this.run.onStop?.();
    this.enter(state);
  }

  show(range: Range): void {
    this.range = range;
    this.tell();
  }

  /** What it has found can still be read. */
  retireIfStale(): void {
    const { run, state } = this;
    const isOpen = state === 'running' || PAUSED.includes(state);
    if (isOpen && !run.isFinished && run.revision !== run.debuggee.revision) this.end('stale');
  }

  release(): void {
    this.state = 'stale';
    clearTimeout(this.timer);
    for (const lease of this.leases) lease.release();
  }

  private end(state: JobState): void {
    for (const lease of this.leases) lease.release();
    this.enter(state);
  }

  private enter(state: JobState): void {
    this.spentMs = this.ms;
    this.state = state;
    clearTimeout(this.timer);
    this.tell();
  }

  private get ms(): number {
    return this.spentMs + (this.state === 'running' ? performance.now() - this.startedAt : 0);
  }

  /** The first item is told at once, and others now and then. */
  private tellNews(): void {
    const { found, news } = this.run;
    const { told, range } = this;
    const isUrgent = news === 'at once' || (told.found === 0 && found > 0);
    const isDue = performance.now() - told.at > REPORT_INTERVAL_MS;
    if (!isUrgent && !(isDue && (news !== 'none' || found !== told.found))) return;
    // A full page changes little as further items come, and can wait until the job pauses.
    const isFull = range !== undefined && told.found >= range.offset + range.count;
    this.tell(isUrgent || (found !== told.found && !isFull));
  }

  private tellProgress(): void {
    if (performance.now() < this.progressAt) return;
    this.progressAt = performance.now() + PROGRESS_INTERVAL_MS;
    this.onProgress(this.run.progress);
  }

  private tell(withPage = true): void {
    const { run, range, state, failure, ms } = this;
    const { found } = run;
    run.news = 'none';
    this.told = { at: performance.now(), found };
    const page = withPage && range ? { offset: range.offset, ...run.page(range) } : undefined;
    this.listener({ state, value: run.value(), found, page, failure, ms });
  }
}
