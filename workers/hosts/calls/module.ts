import type { ModulesWorker } from '../../api/types/modules';
import type { RevisionJobs } from '../revision-jobs';

/** `jobs` gives those of the current revision. */
export function moduleCalls(jobs: () => RevisionJobs): ModulesWorker {
  const modules = () => jobs().revision.modules;
  return {
    extractModule: (job, request) => jobs().run(job, modules().extract(request)),
    moduleAxioms: (request, range) => modules().axioms(request, range),
    moduleFile: (job, request, format) => jobs().run(job, modules().file(request, format)),
  };
}
