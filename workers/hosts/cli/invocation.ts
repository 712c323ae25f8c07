import { Debugger } from '../../api/debugger';
import { LineIndex, loadReadersFor, type FileSource, type Project } from '../../api/files';
import type {
  AxiomId,
  JobName,
  JobRequest,
  JobValue,
  LoadReport,
  ReportedWarning,
} from '../../api/types';
import { counted } from '../../api/wording';
import { JobRun } from '../../api/jobs/run';
import { runUntil } from '../slices';
import { DISK, withSlashes } from './disk';
import { Refusal } from './exit-status';
import { jsonLine } from './json';
import { duration, newNameLine, warningLines } from './lines';
import { memoryShortage } from './memory';
import { readingOn, showProgress } from './progress';
import { openProject } from './projects';
import { styled, type Line, type Streams } from './terminal';

/** How often a long task lets progress be shown, and the heap be checked. */
const INTERVAL_MS = 10;

export interface CommonOptions {
  readonly json?: boolean;
  /** In seconds. */
  readonly timeout?: number;
  /** Files to load along with the ontology. */
  readonly with?: readonly string[];
  readonly mappings?: readonly string[];
  readonly asLoaded?: boolean;
}

/** What every command shares: the open ontology, the time limit and the way to answer. */
export class Invocation {
  readonly debuggee: Debugger;
  readonly warnings: readonly ReportedWarning[];
  readonly report: LoadReport;
  private readonly missingImports: Set<string>;
  /** Set once the heap has filled up. All later work then ends at once, as at a time limit. */
  private shortage: string | undefined;

  private constructor(
    readonly project: Project,
    readonly options: CommonOptions,
    readonly streams: Streams,
  ) {
    this.debuggee = new Debugger(project, options.asLoaded);
    this.warnings = this.debuggee.warnings({ offset: 0, count: Infinity }).items;
    this.report = this.debuggee.loadReport();
    this.missingImports = new Set(this.report.missingImports);
  }

  static async open(file: string, options: CommonOptions, streams: Streams): Promise<Invocation> {
    const disk = diskFor(options);
    await loadReadersFor(disk.companions ?? []);
    const project = openProject(file, readingOn(streams, file), disk);
    const invocation = new Invocation(project, options, streams);
    await streams.err.print(warningLines(invocation.warnings));
    if (!options.json) {
      const { logicalAxioms, loadMs } = invocation.debuggee.size();
      const { file: main } = project.ontology.documents[0];
      const source = main === file ? '' : ` from ${main}`;
      const note = `Read ${counted(logicalAxioms, 'logical axiom')}${source} in ${duration(loadMs)}.`;
      await streams.err.print([styled('faint', note)]);
    }
    return invocation;
  }

  /** Where imports and `--with` files are found. */
  get disk(): FileSource {
    return diskFor(this.options);
  }

  /** `place` is the line of a file that holds the text. */
  query(text: string, place?: { file: string; line: number }): AxiomId {
    const { questions } = this.debuggee.revision;
    const query = questions.parse(text);
    if (query.ok) {
      void this.streams.err.print(questions.newNamesIn(query.value).map(newNameLine));
      return query.value;
    }
    const position = new LineIndex(text).positionAt(query.error.start);
    throw new Refusal(query.error.message, { ...position, ...place, excerpt: text });
  }

  /** The moment at which a query that starts now must end. */
  deadline(): number {
    return performance.now() + (this.options.timeout ?? Infinity) * 1000;
  }

  /** Whether work with this deadline must end. */
  isOver(deadline: number): boolean {
    return performance.now() >= deadline || this.streams.out.closed || this.shortage !== undefined;
  }

  get timeoutReason(): string {
    if (this.shortage) return `the reasoning does not fit in ${this.shortage}`;
    return `the time limit of ${this.options.timeout} s was reached`;
  }

  /** The fields with which every JSON answer ends. */
  get caveats(): { missingImports?: readonly string[] } {
    return this.missingImports.size > 0 ? { missingImports: [...this.missingImports] } : {};
  }

  /** Reads a further ontology that the answer is about, so that the two can be compared. */
  async openBeside(file: string, withCompanions: boolean): Promise<Invocation> {
    const { project } = this;
    const disk = withCompanions ? this.disk : DISK;
    return this.beside(
      openProject(file, readingOn(this.streams, file), disk, project.ontology.terms),
    );
  }

  /** Likewise for one that has been read. */
  async beside(project: Project): Promise<Invocation> {
    const { options, streams } = this;
    const other = new Invocation(project, options, streams);
    for (const iri of other.missingImports) this.missingImports.add(iri);
    await streams.err.print(warningLines(other.warnings));
    return other;
  }

  start<Name extends JobName>(name: Name, request: JobRequest<Name>): JobRun<Name> {
    return new JobRun(this.debuggee, name, request);
  }

  /** The value of a job, or undefined if it has not ended by the deadline. */
  async run<Name extends JobName>(
    name: Name,
    request: JobRequest<Name>,
    deadline = this.deadline(),
  ): Promise<JobValue<Name> | undefined> {
    const job = this.start(name, request);
    await this.drive(job, deadline);
    return job.isFinished ? (job.value() as JobValue<Name>) : undefined;
  }

  /**
   * Has a job find so many further items, until the deadline or until nobody reads the output.
   * Returns whether that is done. `passing` is shown beneath its progress.
   */
  async drive<Name extends JobName>(
    job: JobRun<Name>,
    deadline: number,
    count = Infinity,
    passing?: () => Iterable<Line>,
  ): Promise<boolean> {
    const work = job.advance(count);
    while (!this.shortage) {
      const step = runUntil(work, Math.min(deadline, performance.now() + INTERVAL_MS));
      if (step.done) return true;
      if (step.value) await step.value;
      this.shortage = memoryShortage();
      showProgress(this.streams, () => job.progress, passing);
      if (this.isOver(deadline)) break;
    }
    return false;
  }

  /** Prints what only people get. */
  async show(lines: () => Iterable<Line>): Promise<void> {
    if (!this.options.json) await this.streams.out.print(lines());
  }

  /** Prints in the form that was asked for. */
  async answer(json: () => Record<string, unknown>, lines: () => Iterable<Line>): Promise<void> {
    const { out } = this.streams;
    await (this.options.json
      ? out.write(jsonLine({ ...json(), ...this.caveats }))
      : out.print(lines()));
  }
}

function diskFor(options: CommonOptions): FileSource {
  const mappings = options.mappings?.map(withSlashes) ?? [];
  return {
    ...DISK,
    companions: [...(options.with?.map(withSlashes) ?? []), ...mappings],
    mappings,
  };
}
