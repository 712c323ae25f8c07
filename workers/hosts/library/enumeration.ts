import type { JobRun } from '../../api/jobs/run';
import { axiomRecordOf, reasonRecordsOf } from '../../api/records';
import { MAX_EXPLAINED, type AxiomId, type SetsRequest } from '../../api/types';
import { drive } from './drive';
import type * as Public from './talon-owl';

type SetJob = JobRun<'sets'> | JobRun<'diagnoses'>;

type Explain = (diagnosis: readonly AxiomId[]) => string | null;

export class LibraryEnumeration implements Public.Enumeration {
  readonly why: string[] = [];
  readonly #job: SetJob;
  readonly #sets: AsyncGenerator<Public.Axiom[]>;

  constructor(
    job: SetJob,
    request: SetsRequest,
    { limit = 0, signal }: Public.EnumerationOptions,
    explain?: Explain,
  ) {
    if (!(limit >= 0) || limit !== Math.floor(limit)) {
      throw new RangeError('the limit must be a whole number; 0 means all');
    }
    this.#job = job;
    this.#sets = this.#find(request, limit || Infinity, signal, explain);
  }

  get entailed(): boolean | null {
    return this.#job.value()?.entailed ?? null;
  }

  get complete(): boolean {
    return this.#job.value()?.complete ?? false;
  }

  get provisional(): Public.Axiom[] | null {
    return this.#job.value()?.provisional?.map(({ axiom }) => axiomRecordOf(axiom)) ?? null;
  }

  get reasons(): Public.Reason[] {
    return reasonRecordsOf(this.#job.value()?.reasons ?? []);
  }

  [Symbol.asyncIterator](): AsyncIterator<Public.Axiom[]> {
    return this.#sets;
  }

  async *#find(request: SetsRequest, limit: number, signal?: AbortSignal, explain?: Explain) {
    const job = this.#job;
    const sets = job.revision.questions.collect(request);
    while (job.found < limit && !job.isFinished) {
      await drive(job, signal, 1);
      for (const set of job.drain()) {
        sets.add(set);
        const why = this.why.length < MAX_EXPLAINED && explain?.(set);
        if (why) this.why.push(why);
      }
      const { items } = sets.page({ offset: 0, count: 1 });
      sets.forget();
      for (const { steps } of items) yield steps.map(({ axiom }) => axiomRecordOf(axiom));
    }
  }
}
