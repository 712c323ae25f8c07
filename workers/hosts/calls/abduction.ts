import { Effects } from '../../api/abduction/effects';
import { expectationsText, readExpectations } from '../../api/abduction/expectations';
import { HypothesisSearch } from '../../api/abduction/search';
import type { AbductionWorker, Expectations } from '../../api/types/abduction';
import type { Revision } from '../../api/revision';
import type { RevisionJobs } from '../revision-jobs';

export function abductionCalls(jobs: () => RevisionJobs): AbductionWorker {
  /** A revision keeps its latest search. */
  const searches = new WeakMap<Revision, { key: string; search: HypothesisSearch }>();
  const searchFor = (expectations: Expectations) => {
    const { revision } = jobs();
    const key = JSON.stringify(expectations);
    if (searches.get(revision)?.key !== key) {
      searches.set(revision, { key, search: new HypothesisSearch(revision, expectations) });
    }
    return searches.get(revision)!.search;
  };
  return {
    hypothesis: (job, expectations, index) => jobs().run(job, searchFor(expectations).at(index)),
    hypothesisCoverage: (expectations) => searchFor(expectations).coverage,
    hypothesisArguments: (job, expected, hypothesis) =>
      jobs().run(job, new Effects(jobs().revision, expected, hypothesis).arguments()),
    hypothesisConsequences: (job, expected, hypothesis) =>
      jobs().run(job, new Effects(jobs().revision, expected, hypothesis).consequences()),
    readExpectations: (file) => readExpectations(file, jobs().revision.views),
    writeExpectations: (expectations) => expectationsText(expectations, jobs().revision.views),
  };
}
