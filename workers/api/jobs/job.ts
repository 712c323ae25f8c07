import type { Page, Range } from '../../data/common';
import type { Outcome } from '../../explain/pinpoint';
import type { Stage } from '../../runtime/progress';
import { pageOf } from '../../views/paging';
import type { Debugger } from '../debugger';
import type { OnProved, PinpointingOrder } from '../explaining/pinpointing';
import type { Revision } from '../revision';

const LONGEST_NAP_MS = 100;

/** A task that may also yield a promise: it has nothing to do until that settles. */
export type Work<Result> = Generator<Promise<unknown> | undefined, Result, undefined>;

/** Carries out an order, in this thread or in another. */
export interface Pinpointer {
  /**
   * Delivers up to `count` further sets of axiom ids. Returns the outcome if that was all.
   * `onProved` hears of ever smaller proofs on the way.
   */
  take(
    count: number,
    deliver: (set: number[]) => void,
    onProved?: OnProved,
  ): Work<Outcome | undefined>;
  release?(): void;
}

export type Pinpoint = (order: PinpointingOrder) => Promise<Pinpointer>;

/** What a job works on, and where it puts its items and what it knows so far. */
export class Job<Value = unknown, Item = unknown> {
  readonly revision: Revision;
  /** Background work waits for a moment whenever an urgent job starts. */
  priority: 'urgent' | 'normal' | 'background' = 'normal';
  /** Called when the user stops it. */
  onStop: (() => void) | undefined;
  /** What it is doing as a whole, where that is more than its title. */
  stage: () => Partial<Stage> = () => ({});

  /** The rest is for whoever runs the job. It rests once it has so many items. */
  wanted = 0;
  isResting = false;
  /** Whether there is something to tell, and how soon. */
  news: 'none' | 'in time' | 'at once' = 'none';
  firstItemAt: number | undefined;
  value: () => Value | null = () => null;
  page: (range: Range) => Page<Item> = (range) => pageOf(this.items, range, (item) => item);
  private items: Item[] = [];
  private drained = 0;

  constructor(
    readonly debuggee: Debugger,
    readonly pinpoint: Pinpoint,
  ) {
    this.revision = debuggee.revision;
  }

  get found(): number {
    return this.drained + this.page({ offset: 0, count: 0 }).total;
  }

  /** Tells what is known by now. It is worked out only when somebody looks. */
  show(value: () => Value): void {
    this.value = value;
    this.news = 'at once';
  }

  /** Notes that what is shown has moved on. */
  tick(): void {
    if (this.news === 'none') this.news = 'in time';
  }

  /** Has its progress count the items. */
  countFound(doing?: string): void {
    this.stage = () => ({ ...(doing && { doing }), done: this.found, unit: 'found' });
  }

  add(item: Item): void {
    this.firstItemAt ??= performance.now();
    this.items.push(item);
  }

  /** For a job that keeps its items itself. */
  list(page: (range: Range) => Page<Item>): void {
    this.page = page;
  }

  /** Hands over the items that were added, so that an endless job takes bounded memory. */
  drain(): Item[] {
    this.drained += this.items.length;
    return this.items.splice(0);
  }

  /** Waits until more is asked for. */
  *rest(): Work<void> {
    this.isResting = true;
    yield;
  }

  /** Waits until further items are wanted, and returns how many. */
  *room(): Work<number> {
    while (this.found >= this.wanted) yield* this.rest();
    return this.wanted - this.found;
  }
}

export function* awaited<Value>(promise: Promise<Value>): Work<Value> {
  let settled: PromiseSettledResult<Value> | undefined;
  const settling = Promise.allSettled([promise]).then(([result]) => (settled = result));
  while (!settled) yield settling;
  const result = settled as PromiseSettledResult<Value>;
  if (result.status === 'rejected') throw result.reason;
  return result.value;
}

/** Works for at most so long. What is left of the work can be taken up again. */
export function* atMost<Value>(ms: number, work: Work<Value>): Work<{ value: Value } | undefined> {
  const deadline = performance.now() + ms;
  for (let left = ms; left > 0; left = deadline - performance.now()) {
    const step = work.next();
    if (step.done) return { value: step.value };
    const nap = () => new Promise((resolve) => setTimeout(resolve, Math.min(left, LONGEST_NAP_MS)));
    yield step.value && Promise.race([step.value, nap()]);
  }
  return undefined;
}

/** Works, and notes after each step that what the job shows has moved on. */
export function* ticking<Value>(job: Pick<Job, 'tick'>, work: Work<Value>): Work<Value> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    job.tick();
    yield step.value;
  }
}
