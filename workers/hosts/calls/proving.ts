import type { ProvingWorker } from '../../api/types/proofs';
import type { RevisionJobs } from '../revision-jobs';

/** `jobs` gives those of the current revision. */
export function provingCalls(jobs: () => RevisionJobs): ProvingWorker {
  const proofs = () => jobs().revision.proofs;
  return {
    laconic: (job, of, justification) => jobs().run(job, proofs().laconic(of, justification)),
    prove: (job, request) => jobs().run(job, proofs().prove(request)),
    derivations: (job, request, lemma, above) =>
      jobs().run(job, proofs().derivations(request, lemma, above)),
  };
}
