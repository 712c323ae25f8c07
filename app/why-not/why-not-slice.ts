import type { AxiomId } from '../../workers/api/types';
import type { WhyNot } from '../../workers/api/types-debugging';
import type { JobId, JobResult } from '../../workers/api/types-worker';
import { api, createSlice, launch, newJob, releaseJob, watchSession } from '../client/session';

interface WhyNotState {
  readonly query: AxiomId | null;
  readonly job: JobId | null;
  /** Null while the model is sought. */
  readonly result: JobResult<WhyNot> | null;
  /** The element that is selected in the graph and the text. */
  readonly element: number | null;
}

const IDLE: WhyNotState = { query: null, job: null, result: null, element: null };

export const useWhyNot = createSlice(IDLE);

export function clearModel(): void {
  releaseJob(useWhyNot.getState().job);
  useWhyNot.setState(IDLE);
}

/** Does nothing if a model has been sought since it was last cleared. */
export async function findModel(query: AxiomId): Promise<void> {
  if (useWhyNot.getState().query === null) await seek(query);
}

async function seek(query: AxiomId): Promise<void> {
  const job = newJob();
  useWhyNot.setState({ query, job });
  const result = await api().whyNot(job, query);
  if (useWhyNot.getState().job === job && result.state !== 'stale') useWhyNot.setState({ result });
}

export function stopFindingModel(): void {
  const { job } = useWhyNot.getState();
  if (job !== null) launch(api().stop(job));
}

export function selectElement(element: number | null): void {
  useWhyNot.setState({ element });
}

export async function expandElement(element: number): Promise<void> {
  const { job } = useWhyNot.getState();
  const model = await api().expandModel(element);
  const { job: jobNow, result } = useWhyNot.getState();
  if (!model || job !== jobNow || result?.state !== 'done') return;
  useWhyNot.setState({ element, result: { state: 'done', value: { ...result.value, model } } });
}

// An element's most specific classes are known only once the ontology is classified.
watchSession(({ status }, before) => {
  const { query, result } = useWhyNot.getState();
  const classified = before.status.phase === 'classifying' && status.phase !== 'classifying';
  if (classified && query !== null && result?.state === 'done') launch(seek(query));
});
