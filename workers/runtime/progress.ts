/**
 * How work tells how far it has come. A task wraps its long parts in `during`. Each pause then passes
 * through the stages that it lies in, and the meter of whoever drives the task takes note of them.
 * So a shared task tells each of its callers, and an abandoned one leaves nothing to clear up.
 */

/** A part of some work, in the user's words. */
export interface Stage {
  /** Such as "Classifying". Empty for a bare count. */
  readonly doing: string;
  /** From 0 to 1, where there is nothing to count. */
  readonly share?: number;
  readonly done?: number;
  readonly total?: number;
  /** What follows the count, such as "classes" or "found". */
  readonly unit?: string;
}

interface Entry {
  readonly describe: () => Stage;
  readonly since: number;
}

/** A stage is told once it has lasted so long; briefer ones would only flicker. */
const NOTICEABLE_MS = 300;
/** Once the stages have stood still for so long, the cases are counted too, or else the steps. */
const STANDSTILL_MS = 700;
/** Fewer come too seldom to be worth watching. */
const MANY_CASES = 100;

/** The stages that the step under way has paused in, innermost first. Unset if nobody measures it. */
let passed: Entry[] | undefined;
let cases = 0;

/** Does the work as a stage. `stage` is called only when somebody looks. */
export function* during<Pause, Result>(
  stage: string | (() => Stage),
  work: Generator<Pause, Result, undefined>,
): Generator<Pause, Result, undefined> {
  const describe = typeof stage === 'string' ? () => ({ doing: stage }) : stage;
  const entry = { describe, since: performance.now() };
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (passed && !passed.includes(entry)) passed.push(entry);
    yield step.value;
  }
}

/** Works on each item in turn, as a stage that counts them. */
export function forEachDuring<Item, Pause>(
  stage: Pick<Stage, 'doing' | 'unit'>,
  items: readonly Item[],
  workOn: (item: Item, index: number) => Generator<Pause, unknown, undefined>,
): Generator<Pause | undefined, void, undefined> {
  let done = 0;
  function* all() {
    for (; done < items.length; done++) {
      yield* workOn(items[done], done);
      yield;
    }
  }
  return during(() => ({ ...stage, done, total: items.length }), all());
}

/** Before a pause: the stages of work that another thread does for this task, outermost first. */
export function relay(stages: readonly Stage[]): void {
  for (const stage of stages.toReversed())
    passed?.push({ describe: () => stage, since: -Infinity });
}

/** Counts one case of a search that cannot know how many there will be. */
export function countCase(): void {
  cases++;
}

/** Drives some work, and knows where it stands. */
export class Meter {
  private entries: Entry[] = [];
  private cases = 0;
  private steps = 0;
  private readonly stagesStandStill = standstillWatch();
  private readonly casesStandStill = standstillWatch();

  step<Pause, Result>(work: Generator<Pause, Result, undefined>): IteratorResult<Pause, Result> {
    const [outer, before] = [passed, cases];
    passed = this.entries = [];
    this.steps++;
    try {
      return work.next();
    } finally {
      passed = outer;
      this.cases += cases - before;
    }
  }

  *measured<Pause, Result>(
    work: Generator<Pause, Result, undefined>,
  ): Generator<Pause, Result, undefined> {
    for (;;) {
      const step = this.step(work);
      if (step.done) return step.value;
      yield step.value;
    }
  }

  /** The stages of the latest pause, outermost first. An inner one replaces its namesake.
   * `whole` is the stage that they all lie in. */
  read(whole?: Stage): Stage[] {
    const now = performance.now();
    const lasting = this.entries.filter(({ since }) => now - since >= NOTICEABLE_MS);
    const all = lasting.reverse().map(({ describe }) => describe());
    const stages = [...new Map(all.map((stage) => [stage.doing, stage])).values()];
    const key = JSON.stringify([whole, stages], (name, value: number) =>
      name === 'share' ? Math.floor(value * 100) : value,
    );
    const hasNoCases = this.casesStandStill(this.cases, now) || this.cases < MANY_CASES;
    if (!this.stagesStandStill(key, now)) return stages;
    const [done, unit] = hasNoCases ? [this.steps, 'steps'] : [this.cases, 'cases tried'];
    return [...stages, { doing: '', done, unit }];
  }
}

/** Is shown a value now and then, and tells whether that has long been the same. */
function standstillWatch(): (value: string | number, now: number) => boolean {
  let last: { value?: string | number; since: number } = { since: 0 };
  return (value, now) => {
    if (value !== last.value) last = { value, since: now };
    return now - last.since >= STANDSTILL_MS;
  };
}
