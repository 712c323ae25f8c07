import type { AxiomSets } from '../../api/explaining/axiom-sets';
import type { JobRun } from '../../api/jobs/run';
import { axiomRecordOf, reasonRecordsOf } from '../../api/records';
import type { AxiomId, AxiomSet, SearchReport, SetsRequest } from '../../api/types';
import { goalLines, provisionalLines, setLines } from './explain-lines';
import { AxiomSetsLine, rounded } from './json';
import type { Invocation } from './invocation';
import type { Line } from './terminal';

/** How often the search pauses to print. */
const INTERVAL_MS = 50;

/** JSON waits for so many sets, so that a failure leaves no half line of any ordinary answer. */
const JSON_INSTALMENT = 1000;

type SetJob = JobRun<'sets'> | JobRun<'diagnoses'>;

interface Hooks {
  /** Comes before sets are printed. */
  readonly before?: (sets: readonly (readonly AxiomId[])[]) => Promise<void>;
  /** Comes after each. */
  readonly after?: (set: readonly AxiomId[]) => Promise<void>;
  /** What to add to a set's heading. */
  readonly remark?: (set: AxiomSet) => string;
}

/** Prints the sets of a job as they come, and then forgets them. */
export class SetPrinter {
  readonly sets: AxiomSets;
  private readonly line: AxiomSetsLine;
  private timings = { firstMs: null as number | null, allMs: 0 };

  constructor(
    private readonly invocation: Invocation,
    private readonly request: SetsRequest,
    private readonly hooks: Hooks,
  ) {
    this.sets = invocation.debuggee.revision.questions.collect(request);
    this.line = new AxiomSetsLine(request.of);
  }

  get allMs(): number {
    return this.timings.allMs;
  }

  /** Returns whether the job came to its end or its limit in time. */
  async print(job: SetJob, limit: number, deadline: number): Promise<boolean> {
    const { invocation, sets, hooks } = this;
    await invocation.show(() => goalLines(this.request, invocation.debuggee.revision.questions));
    const start = performance.now();
    const passing = () => provisionalLines(job.value()?.provisional);
    let [isDone, printingMs] = [false, 0];
    do {
      const pause = Math.min(deadline, performance.now() + INTERVAL_MS);
      isDone = await invocation.drive<'sets' | 'diagnoses'>(job, pause, limit - job.found, passing);
      const now = performance.now();
      const found = job.drain();
      await hooks.before?.(found);
      for (const set of found) sets.add(set);
      if (!invocation.options.json || sets.found.length >= JSON_INSTALMENT) await this.flush();
      printingMs += performance.now() - now;
    } while (!isDone && !invocation.isOver(deadline));
    const firstMs = job.firstItemAt === undefined ? null : rounded(job.firstItemAt - start);
    this.timings = { firstMs, allMs: rounded(performance.now() - start - printingMs) };
    await this.flush();
    return isDone || sets.count >= limit;
  }

  /** Ends the answer. Returns whether it is definite. */
  async close(
    { entailed, complete, reasons, provisional }: SearchReport,
    fields: object,
    lines: () => Iterable<Line>,
  ): Promise<boolean> {
    const { invocation, timings } = this;
    const end = {
      ...(provisional && { provisional: provisional.map(({ axiom }) => axiomRecordOf(axiom)) }),
      entailed,
      complete,
      reasons: reasonRecordsOf(reasons),
      timings,
    };
    if (invocation.options.json) {
      await invocation.streams.out.write(
        this.line.end({ ...end, ...fields, ...invocation.caveats }),
      );
    }
    await invocation.show(lines);
    return entailed !== null && reasons.length === 0;
  }

  private async flush(): Promise<void> {
    const { invocation, sets, request, hooks } = this;
    if (invocation.options.json) await invocation.streams.out.write(this.line.add(sets.records()));
    for (const [offset, ids] of sets.found.entries()) {
      await invocation.show(() => {
        const [set] = sets.page({ offset, count: 1 }).items;
        return setLines(request, set, hooks.remark?.(set));
      });
      await hooks.after?.(ids);
    }
    sets.forget();
  }
}
