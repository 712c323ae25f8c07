import { labelChoicesIn } from '../../api/browsing/label-choices';
import type { ExploringWorker } from '../../api/types/exploring';
import type { Task } from '../../runtime/task';
import type { RevisionJobs } from '../revision-jobs';
import { runInSlices, type NextTurn } from '../slices';

/** `jobs` gives those of the current revision. */
export function exploringCalls(jobs: () => RevisionJobs, nextTurn: NextTurn): ExploringWorker {
  const revision = () => jobs().revision;

  /** An edit does not end the task, but has it begun again. */
  async function patiently<Value>(start: () => Task<Value>, turn = nextTurn): Promise<Value> {
    for (;;) {
      const { browser } = revision();
      const end = await runInSlices(start(), turn, () => revision().browser === browser);
      if (end) return end.value;
    }
  }

  return {
    present: (presentation) => revision().present(presentation),
    labelChoices: () => labelChoicesIn(revision().reasoning.ontology, revision().views.names),
    knownEntity(kind, iri) {
      const { views } = revision();
      const entity = views.terms.find(kind, iri);
      return entity && views.names.has(entity) ? views.entity(entity) : null;
    },
    search: (text, count) =>
      patiently(function* () {
        const { browser } = revision();
        yield* browser.searchIndex();
        return browser.search(text, count);
      }),
    usage: (entity, range) => patiently(() => revision().browser.usage(entity, range)),
    neighbourhood: (entity, limit) =>
      patiently(() => revision().browser.neighbourhood(entity, limit)),
    metrics: () => patiently(() => revision().browser.metrics(), jobs().rightOfWay.backgroundTurn),

    parseClassExpression: (text) => revision().classQueries.parse(text),
    classQuery: (job, query) => jobs().run(job, revision().classQueries.answer(query)),
    classQueryRows: (query, range) => revision().classQueries.rows(query, range),
  };
}
