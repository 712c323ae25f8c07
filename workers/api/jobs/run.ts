import type { Progress } from '../../data/common';
import { Meter } from '../../runtime/progress';
import { progressOf } from '../../views/progress';
import type { Debugger } from '../debugger';
import { Pinpointing } from '../explaining/pinpointing';
import { Job, type Pinpoint, type Work } from './job';
import { JOBS, type JobItem, type JobName, type JobRequest, type JobValue } from './table';
import { TITLES } from './titles';

type Start = (request: unknown, job: unknown) => Work<unknown>;

/** One job of the table, on the revision that was current when it was made. Every host runs these. */
export class JobRun<Name extends JobName = JobName> extends Job<JobValue<Name>, JobItem<Name>> {
  isFinished = false;
  private readonly work: Work<JobValue<Name>>;
  private readonly meter = new Meter();

  /** Without `pinpoint`, justifications and diagnoses are sought in this thread. */
  constructor(
    debuggee: Debugger,
    private readonly name: Name,
    request: JobRequest<Name>,
    pinpoint: Pinpoint = (order) => Pinpointing.start(order),
  ) {
    super(debuggee, pinpoint);
    this.work = (JOBS[name] as Start)(request, this) as Work<JobValue<Name>>;
  }

  /** Works until it has so many further items, or has ended. It may be abandoned without loss. */
  *advance(count = Infinity): Work<JobValue<Name> | null> {
    this.wanted = this.found + count;
    this.isResting = false;
    while (!this.isFinished && !this.isResting) {
      const step = this.meter.step(this.work);
      if (step.done) this.finish(step.value);
      else if (!this.isResting) yield step.value;
    }
    return this.value();
  }

  /** Where it stood at its latest pause. */
  get progress(): Progress {
    const whole = { doing: TITLES[this.name], ...this.stage() };
    return progressOf(whole, this.meter.read(whole));
  }

  private finish(value: JobValue<Name>): void {
    this.isFinished = true;
    this.show(() => value);
  }
}
