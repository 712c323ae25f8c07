import { proxy, transfer, wrap, type Remote } from 'comlink';
import type { InputFile, Result, Status, Summary } from '../../workers/api/types/common';
import type { ImportChoices } from '../../workers/api/types/loading';
import type { DebuggerWorker, WorkerEvent } from '../../workers/api/types/worker';

export type Api = Remote<DebuggerWorker>;

/** One worker, which holds one ontology for its whole life. */
export class Connection {
  readonly api: Api;
  /** The last status reported, which may precede the answer to `open`. */
  status: Status | null = null;
  onEvent: (event: WorkerEvent) => void = () => {};
  onCrash: (message: string) => void = () => {};

  /** Also that of a lock, which the worker holds for as long as it lives. */
  private readonly name = `talon-worker-${Math.random()}`;
  private readonly worker = new Worker(
    new URL('../../workers/hosts/debugger-worker.ts', import.meta.url),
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
      if (event.kind === 'status') this.status = event.status;
      this.onEvent(event);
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
    this.onEvent = () => {};
    this.onCrash = () => {};
    this.worker.terminate();
  }
}
