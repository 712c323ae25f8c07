import { during } from './progress';

/**
 * Long work as a generator. It pauses every few milliseconds by yielding `undefined`, so that
 * whoever drives it can report progress, enforce a deadline, or cancel by never resuming it.
 */
export type Task<Result> = Generator<undefined, Result, undefined>;

/** A task that also yields items as it finds them. */
export type Stream<Item, Result> = Generator<Item | undefined, Result, undefined>;

const ITEMS_BETWEEN_PAUSES = 4096;

/** Runs a task to its end without pausing. */
export function finish<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** Runs a stream to its end without pausing. */
export function collect<Item, Result>(
  stream: Stream<Item, Result>,
): { items: Item[]; result: Result } {
  const items: Item[] = [];
  for (;;) {
    const step = stream.next();
    if (step.done) return { items, result: step.value };
    if (step.value !== undefined) items.push(step.value);
  }
}

/** The same stream with each item converted. An item that converts to `undefined` is a pause. */
export function* mapStream<From, To, Result>(
  stream: Stream<From, Result>,
  convert: (item: From) => To | undefined,
): Stream<To, Result> {
  for (;;) {
    const step = stream.next();
    if (step.done) return step.value;
    yield step.value === undefined ? undefined : convert(step.value);
  }
}

/** A task that runs once. Any number of callers may drive it, and any of them may give up. */
export class SharedTask<Result> {
  private task: Task<Result> | undefined;
  private outcome: { value: Result } | { error: unknown } | undefined;

  constructor(private readonly start: () => Task<Result>) {}

  /** The result, if the task has finished. */
  get value(): Result | undefined {
    return this.outcome && 'value' in this.outcome ? this.outcome.value : undefined;
  }

  *run(): Task<Result> {
    this.task ??= this.start();
    while (!this.outcome) {
      try {
        const step = this.task.next();
        if (step.done) this.outcome = { value: step.value };
      } catch (error) {
        this.outcome = { error };
      }
      if (!this.outcome) yield;
    }
    if ('error' in this.outcome) throw this.outcome.error;
    return this.outcome.value;
  }
}

/** Visits the items, and pauses after every few thousand. */
export function visitAll<Item>(
  items: readonly Item[],
  visit: (item: Item, index: number) => void,
): Task<void> {
  const visitRange = (start: number, end: number) => {
    for (let index = start; index < end; index++) visit(items[index], index);
  };
  let start = 0;
  function* all(): Task<void> {
    for (; start < items.length; start += ITEMS_BETWEEN_PAUSES) {
      if (start > 0) yield;
      visitRange(start, Math.min(start + ITEMS_BETWEEN_PAUSES, items.length));
    }
  }
  if (items.length <= ITEMS_BETWEEN_PAUSES) return all();
  return during(
    () => ({ doing: '', done: Math.min(start, items.length), total: items.length }),
    all(),
  );
}
