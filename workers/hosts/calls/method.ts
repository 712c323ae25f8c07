import { agreementOf, type Run } from '../../api/explaining/agreement';
import type { MethodsWorker } from '../../api/types/methods';
import type { JobId } from '../../api/types/worker';
import { METHOD_NAMES, METHODS } from '../../explain/methods/registry';
import type { EnumerationJob } from '../enumeration-job';

const NOT_BEGUN: Run = { found: [], complete: false };

export function methodCalls(enumerations: () => ReadonlyMap<JobId, EnumerationJob>): MethodsWorker {
  return {
    methods: () => METHOD_NAMES.map((name) => ({ name, logic: METHODS[name].logic })),
    compareRuns(jobs) {
      const runs = jobs.map((job) => enumerations().get(job));
      for (const run of runs) run?.retire();
      return agreementOf(runs.map((run) => run?.enumeration ?? NOT_BEGUN));
    },
  };
}
