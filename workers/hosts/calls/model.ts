import type { ModelExplorer } from '../../api/why-not/model-explorer';
import type { ModelsWorker } from '../../api/types/models';
import type { RevisionJobs } from '../revision-jobs';

/** `jobs` gives those of the current revision. */
export function modelCalls(jobs: () => RevisionJobs): ModelsWorker {
  const explorers = new WeakMap<RevisionJobs, ModelExplorer | undefined>();
  return {
    async whyNot(job, query, settings) {
      const asked = jobs();
      const result = await asked.run(job, asked.revision.questions.whyNot(query, settings));
      if (result.state !== 'done') return result;
      const { explorer, ...answer } = result.value;
      explorers.set(asked, explorer);
      return { state: 'done', value: { ...answer, model: explorer?.view() ?? null } };
    },
    expandModel(element) {
      const explorer = explorers.get(jobs());
      explorer?.expand(element);
      return explorer?.view() ?? null;
    },
    modelNames: () => explorers.get(jobs())?.names() ?? [],
  };
}
