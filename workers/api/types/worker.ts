import type { Page, Progress, Range, Result, Summary } from '../../data/common';
import type { DroppedFile, ImportChoices, OpenFailure } from '../../data/loading';
import type { callsOn } from '../calls';
import type { JobItem, JobName, JobRequest, JobValue } from '../jobs/table';

/** Names a job. The page picks it and never uses it twice. */
export type JobId = number;

/** After `limit`, `timeout` and `stopped`, asking for more goes on. `stale`: an edit overtook it. */
export type JobState =
  'running' | 'limit' | 'timeout' | 'stopped' | 'finished' | 'stale' | 'failed';

export interface JobOptions {
  /** It rests after so many items. By default it seeks none. */
  readonly limit?: number;
  /** It pauses after so long, each time that it is started or asked for more. */
  readonly timeoutMs?: number;
  /** The items to report; by default none. */
  readonly range?: Range;
}

export interface JobReport<Name extends JobName = JobName> {
  readonly state: JobState;
  /** The result once it has finished. Before that, what the job can tell so far, if anything. */
  readonly value: JobValue<Name> | null;
  readonly found: number;
  /** The items in the range. Absent while they stay as they were last reported. */
  readonly page?: Page<JobItem<Name>> & Pick<Range, 'offset'>;
  readonly failure: string | null;
  /** The time that it has run. */
  readonly ms: number;
}

export type WorkerEvent = { readonly kind: 'loading'; readonly share: number } | JobEvent;

export type JobEvent =
  | { readonly kind: 'job'; readonly job: JobId; readonly report: JobReport }
  /** A few times a second, from a job that has been running for a while. */
  | { readonly kind: 'progress'; readonly job: JobId; readonly progress: Progress };

/**
 * What `hosts/worker/debugger-worker.ts` exposes through Comlink. A worker opens one ontology in its
 * life; terminate it to cancel the load or to close the ontology. Every call answers at once, also
 * while jobs run, and rejects only on an internal error.
 */
export interface DebuggerWorker extends ReturnType<typeof callsOn> {
  /**
   * Reads the file named `main` and its imports from among the files. Without a name it takes the
   * ontology that brings in most others. A zip archive acts as a folder of its name. Wrap the
   * listener in `proxy`.
   */
  open(
    files: readonly DroppedFile[],
    main: string | null,
    listener: (event: WorkerEvent) => void,
    choices?: ImportChoices,
  ): Result<Summary, OpenFailure>;

  /** The job reports through events, and keeps its items until it is released. */
  start<Name extends JobName>(
    job: JobId,
    name: Name,
    request: JobRequest<Name>,
    options?: JobOptions,
  ): void;
  /** Goes on with a job that has paused, for so many further items. */
  more(job: JobId, count: number): void;
  /** Has the job report the items in this range from now on. */
  page(job: JobId, range: Range): void;
  /** What it has found stays. */
  stop(job: JobId): void;
  release(job: JobId): void;
}
