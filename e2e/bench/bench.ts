import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/files';
import { App, type Options as AppOptions } from './app';
import { Corpus } from './corpus';
import { runProcess, type Run } from './process';
import type { Tab } from './tab';
import type { Table } from './table';

interface Options extends AppOptions {
  readonly corpus: string;
  readonly answers: string;
  readonly cases?: RegExp;
  readonly runs: number;
  /** The command of another build, to compare with. */
  readonly against?: string;
  /** Divides the size of what is generated. */
  readonly shrink: number;
}

export interface Section {
  readonly title: string;
  /** Throws if an answer is wrong. */
  measure(bench: Bench): Promise<Table>;
}

/** A measurement that is compared with none is not repeated once it has taken so long: long ones vary least. */
const REPEAT_BUDGET_MS = 8000;

/** What the sections of one run share. */
export class Bench {
  readonly corpus: Corpus;
  readonly scratch = scratchFolder();
  /** By the command that serves each. */
  private readonly apps = new Map<string, Promise<App>>();

  constructor(readonly options: Options) {
    this.corpus = new Corpus(options.corpus, options.answers);
    process.on('SIGINT', () => process.exit(130));
  }

  wants(name: string): boolean {
    return this.options.cases?.test(name) ?? true;
  }

  sized(size: number): number {
    return Math.ceil(size / this.options.shrink);
  }

  /** A path that lasts for this run. */
  temporary(name: string): string {
    return join(this.scratch, name);
  }

  write(name: string, text: string): string {
    writeFileSync(this.temporary(name), text);
    return this.temporary(name);
  }

  /** Runs the built command in a fresh process. The next run replaces its output. */
  talon(args: readonly string[], output = this.temporary('talon.json')): Promise<Run> {
    const { command, timeoutMs } = this.options;
    // The known answers are about the files as they are, without the imports that they lack.
    return runProcess(
      process.execPath,
      [command, ...args, '--as-loaded', '--json'],
      output,
      timeoutMs,
    );
  }

  async repeated<Result>(measure: () => Promise<Result>): Promise<Result[]> {
    const deadline = performance.now() + REPEAT_BUDGET_MS;
    const results = [await measure()];
    while (results.length < this.options.runs && performance.now() < deadline) {
      results.push(await measure());
    }
    return results;
  }

  /** For what is compared: takes the measurements in turn, so that a drift in speed hits all alike. */
  async alternating<Result>(measures: readonly (() => Promise<Result>)[]): Promise<Result[][]> {
    const results = measures.map((): Result[] => []);
    for (let round = 0; round < this.options.runs; round++) {
      for (const [at, measure] of measures.entries()) results[at].push(await measure());
    }
    return results;
  }

  /** Lends a fresh tab that shows the start page of the build that has this command. */
  async inTab<Result>(
    use: (tab: Tab) => Promise<Result>,
    command = this.options.command,
  ): Promise<Result> {
    if (!this.apps.has(command)) this.apps.set(command, App.start({ ...this.options, command }));
    const tab = await (await this.apps.get(command)!).newTab();
    try {
      return await use(tab);
    } finally {
      await tab.close();
    }
  }

  async close(): Promise<void> {
    // A failure to start has been reported by the section that met it.
    for (const started of await Promise.allSettled(this.apps.values())) {
      if (started.status === 'fulfilled') await started.value.close();
    }
  }
}
