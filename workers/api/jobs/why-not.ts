/** The jobs that say why something does not hold. */
import type { Coverage, Expectations, HypothesisView } from '../../data/abduction';
import type { EntityView } from '../../data/common';
import type { ModelRecord, ModelRequest, WhyNot } from '../../data/models';
import { HypothesisSearch } from '../abduction/search';
import type { Job, Work } from './job';

type Plain = Job<never, never>;

function* explore({ query, expanded = [], ...settings }: ModelRequest, { revision }: Plain) {
  const found = yield* revision.questions.whyNot(query, settings);
  for (const element of expanded) found.explorer?.expand(element);
  return found;
}

export function* model(request: ModelRequest, job: Plain): Work<WhyNot> {
  const { explorer, ...answer } = yield* explore(request, job);
  return { ...answer, model: explorer?.view() ?? null };
}

/** The classes and properties of the model, whatever the filter; sorted by label. */
export function* modelNames(request: ModelRequest, job: Plain): Work<EntityView[]> {
  return (yield* explore(request, job)).explorer?.names() ?? [];
}

/** The whole model, as scripts get it. */
export function* modelRecord(request: ModelRequest, job: Plain): Work<ModelRecord | null> {
  return (yield* explore(request, job)).explorer?.record() ?? null;
}

export function* hypotheses(
  expectations: Expectations,
  job: Job<Coverage, HypothesisView>,
): Work<Coverage> {
  const search = new HypothesisSearch(job.revision, expectations);
  job.value = () => search.coverage;
  job.countFound();
  for (;;) {
    yield* job.room();
    const hypothesis = yield* search.at(job.found);
    if (!hypothesis) return search.coverage;
    job.add(hypothesis);
    yield;
  }
}
