/** The page's end of the worker's jobs: the one store of what they report, and a handle on each. */
import type {
  JobId,
  JobName,
  JobOptions,
  JobReport,
  JobRequest,
  JobValue,
  Range,
} from '../../workers/api/types';
import { createHeldSlice } from './held-slice';
import { recordProgress } from './progress';
import { currentSession, launch, watchSession } from './session';

export interface JobView<Name extends JobName> extends Omit<JobReport<Name>, 'page'> {
  /** The items in the range that is shown, and how many had been found when they were read. */
  readonly page: NonNullable<JobReport<Name>['page']>;
  /** An edit has overtaken all this, and the job runs again. */
  readonly isStale: boolean;
}

export interface Options<Name extends JobName> extends JobOptions {
  /** Whether it also runs again when the classification moves on, or names are shown otherwise. */
  readonly isLive?: boolean;
  /** When it runs again, the earlier view stays until this holds. By default, any value will do. */
  readonly isReady?: (value: JobValue<Name>) => boolean;
  readonly onReport?: (view: JobView<Name>) => void;
}

export const STARTING: JobView<never> = {
  state: 'running',
  value: null,
  found: 0,
  page: { offset: 0, total: 0, items: [] },
  failure: null,
  ms: 0,
  isStale: false,
};

/** By the key of each handle. */
export const useJobs = createHeldSlice<{ views: ReadonlyMap<number, unknown> }>({
  views: new Map(),
});

let lastId = 0;

/** A job that runs again after every edit, until it is released. */
export class Job<Name extends JobName> {
  readonly key = ++lastId;
  private readonly connection = currentSession().connection;
  private readonly unwatch: () => void;
  private id: JobId | undefined;
  /** Set while the view is that of an earlier run. */
  private isAwaited = false;

  constructor(
    private readonly name: Name,
    public request: JobRequest<Name>,
    public options: Options<Name> = {},
  ) {
    this.start();
    this.unwatch = watchSession(({ summary, epoch }, before) => {
      if (summary.revision !== before.summary.revision) this.restart(true);
      else if (options.isLive && epoch !== before.epoch) this.restart();
    });
  }

  get view(): JobView<Name> {
    return (useJobs.getState().views.get(this.key) ?? STARTING) as JobView<Name>;
  }

  readonly stop = () => this.call((id) => this.connection.api.stop(id));

  readonly more = (count = this.options.limit ?? 0) =>
    this.call((id) => this.connection.api.more(id, count));

  /** Goes on after a stop, or starts afresh. */
  readonly retry = () =>
    ['stopped', 'timeout'].includes(this.view.state) ? this.more() : this.reset();

  readonly reset = () => {
    this.set(STARTING);
    this.restart();
  };

  readonly show = (range: Range) => {
    if (JSON.stringify(range) === JSON.stringify(this.options.range)) return;
    this.options = { ...this.options, range };
    this.call((id) => this.connection.api.page(id, range));
  };

  restart(isStale = this.view.isStale): void {
    this.forgetRun();
    this.isAwaited = true;
    this.start();
    if (isStale) this.set({ ...this.view, state: 'running', isStale });
  }

  release(): void {
    this.unwatch();
    this.forgetRun();
    this.set(undefined);
  }

  private start(): void {
    const { api, reporters } = this.connection;
    const { limit, timeoutMs, range } = this.options;
    this.id = ++lastId;
    reporters.set(this.id, (event) => {
      if (event.kind === 'progress') recordProgress(this.key, event.progress);
      else this.receive(event.report as JobReport<Name>);
    });
    this.call((id) => api.start(id, this.name, this.request, { limit, timeoutMs, range }));
  }

  private forgetRun(): void {
    this.call((id) => {
      this.connection.reporters.delete(id);
      return this.connection.api.release(id);
    });
    this.id = undefined;
    recordProgress(this.key, null);
  }

  private call(send: (id: JobId) => Promise<void>): void {
    if (this.id !== undefined) launch(send(this.id));
  }

  private receive({ page, ...report }: JobReport<Name>): void {
    const { isReady = () => true, onReport } = this.options;
    if (report.state !== 'running') recordProgress(this.key, null);
    const isEarly = report.state === 'running' && !(report.value !== null && isReady(report.value));
    if (report.state === 'stale' || (this.isAwaited && isEarly)) return;
    const earlier = this.isAwaited ? STARTING : this.view;
    this.isAwaited = false;
    const view = { ...report, page: page ?? earlier.page, isStale: false };
    this.set(view);
    onReport?.(view);
  }

  private set(view: JobView<Name> | undefined): void {
    const views = new Map(useJobs.getState().views);
    if (view) views.set(this.key, view);
    else views.delete(this.key);
    useJobs.setState({ views });
  }
}

/** Runs a job once, and releases it. Resolves with its last view; `onStart` can keep a way to stop it. */
export function runJob<Name extends JobName>(
  name: Name,
  request: JobRequest<Name>,
  onStart?: (job: Job<Name>) => void,
): Promise<JobView<Name>> {
  return new Promise((resolve) => {
    const onReport = (view: JobView<Name>) => {
      if (view.state === 'running') return;
      job.release();
      resolve(view);
    };
    const job = new Job(name, request, { onReport });
    onStart?.(job);
  });
}
