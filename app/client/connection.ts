import { proxy, transfer, wrap, type Remote } from 'comlink';
import type {
  DebuggerWorker,
  ImportChoices,
  InputFile,
  JobId,
  JobEvent,
  Result,
  Summary,
  WorkerEvent,
} from '../../workers/api/types';

export type Api = Remote<DebuggerWorker>;

/** One worker, which holds one ontology for its whole life. */
export class Connection {
  readonly api: Api;
  /** Who hears of each job. */
  readonly reporters = new Map<JobId, (event: JobEvent) => void>();
  onProgress: (share: number) => void = () => {};
  onCrash: (message: string) => void = () => {};

  /** Also that of a lock, which the worker holds for as long as it lives. */
  private readonly name = `talon-worker-${Math.random()}`;
  private readonly worker = new Worker(
    new URL('../../workers/hosts/worker/debugger-worker.ts', import.meta.url),
    { type: 'module', name: this.name },
  );

  constructor() {
    this.api = wrap<DebuggerWorker>(this.worker);
    this.worker.addEventListener('error', (event) => {
      this.onCrash(event.message || 'The reasoner could not be started');
    });
  }

  async open(
    files: readonly InputFile[],
    main: string | null,
    choices: ImportChoices,
  ): Promise<Result<Summary>> {
    const listener = proxy((event: WorkerEvent) => {
      if (event.kind === 'loading') this.onProgress(event.share);
      else this.reporters.get(event.job)?.(event);
    });
    const buffers = files.map((file) => file.bytes.buffer);
    const result = await this.api.open(transfer(files, buffers), main, listener, choices);
    if ('locks' in navigator) {
      const reportDeath = () => this.onCrash('The browser ended it, perhaps for lack of memory');
      // Where the page may not use locks, neither may the worker.
      navigator.locks.request(this.name, reportDeath).catch(() => {});
    }
    return result;
  }

  /** Calls that are still pending never settle. */
  close(): void {
    this.reporters.clear();
    this.onProgress = () => {};
    this.onCrash = () => {};
    this.worker.terminate();
  }
}
