/** The jobs that compare a revision with the older version, or else with the files as opened. */
import type { ReviewReport, TermReview } from '../../data/review';
import type { Ontology } from '../../owl/ontology';
import { forEachDuring } from '../../runtime/progress';
import { ALL } from '../../views/paging';
import { Reasoning } from '../../views/reasoning';
import { Views, type RevisionCore } from '../../views/views';
import { Review } from '../changes/review';
import { atMost, type Job, type Work } from './job';

/** So long is spent on the causes of one inference. */
const TRACE_MS = 5000;

/** The reasoning over an older version lasts across edits. Its documents stand for it. */
const reasonings = new WeakMap<Ontology['documents'], Reasoning>();

function olderThan({ reasoning, views }: RevisionCore): RevisionCore {
  const { baseline } = views.provenance;
  const ontology = baseline?.ontology ?? reasoning.ontology.withChanges([]);
  const unread = reasoning.unread && (baseline?.unread ?? reasoning.unread);
  let older = reasonings.get(ontology.documents);
  if (older?.unread !== unread) {
    older = new Reasoning(ontology, undefined, unread);
    reasonings.set(ontology.documents, older);
  }
  return { reasoning: older, views: new Views(older, views) };
}

interface Request {
  /** How many inferences to trace to their edits. */
  readonly traced: number;
}

/** Shows the edits at once, the inferences when both are classified, and then their causes.
 * If no items are wanted, it rests before it reasons. */
function* reviewing<Value>(
  { traced }: Request,
  job: Job<Value, TermReview>,
  valueOf: (review: Review) => Value,
): Work<Value> {
  const { revision } = job;
  const since = revision.provenance.baseline?.name ?? null;
  const found = yield* Review.of(since, olderThan(revision), revision);
  job.list((range) => found.page(range));
  job.show(() => valueOf(found));
  if (job.wanted === 0) yield* job.rest();
  yield* found.classify();
  job.show(() => valueOf(found));
  job.priority = 'background';
  const stage = { doing: 'Tracing inferences to their edits' };
  yield* forEachDuring(stage, found.untraced.slice(0, traced), function* (entailed) {
    yield* atMost(TRACE_MS, found.trace(entailed));
    job.tick();
  });
  return valueOf(found);
}

export function review(request: Request, job: Job<ReviewReport, TermReview>): Work<ReviewReport> {
  return reviewing(request, job, ({ report }) => report);
}

export type Diff = ReviewReport & Review['lists'] & { readonly terms: readonly TermReview[] };

/** The whole review as one value. */
export function diff(request: Request, job: Job<Diff, TermReview>): Work<Diff> {
  return reviewing(request, job, (found) => ({
    ...found.report,
    ...found.lists,
    terms: found.page(ALL).items,
  }));
}
