import type { AxiomView } from '../../workers/api/types';
import type { AxiomSet, Goal } from '../../workers/api/types-debugging';
import type { JobId } from '../../workers/api/types-worker';
import { Enumeration } from '../client/enumeration';
import { api, createSlice, launch, newJob, recordEdit } from '../client/session';

interface RepairState {
  /** The job in which the reasoner rechecks a diagnosis before it is applied. */
  readonly checking: JobId | null;
  readonly refusal: string | null;
  /** The last repair, and the revision that it made. */
  readonly applied: { readonly revision: number; readonly removed: readonly AxiomView[] } | null;
}

export const useRepair = createSlice<RepairState>({ checking: null, refusal: null, applied: null });

export const diagnoses = new Enumeration('diagnoses');

export function stopChecking(): void {
  const { checking } = useRepair.getState();
  if (checking !== null) launch(api().stop(checking));
}

export function clearRepair(): void {
  stopChecking();
  useRepair.setState({ refusal: null, applied: null });
}

export async function applyDiagnosis(goal: Goal, diagnosis: AxiomSet): Promise<void> {
  const job = newJob();
  const removed = diagnosis.steps.map(({ axiom }) => axiom);
  useRepair.setState({ checking: job, refusal: null });
  const result = await api()
    .applyDiagnosis(
      job,
      goal,
      removed.map(({ id }) => id),
    )
    .finally(() => useRepair.setState({ checking: null }));
  if (result.state === 'failed') useRepair.setState({ refusal: result.message });
  if (result.state !== 'done') return;
  if (!result.value.ok) return useRepair.setState({ refusal: result.value.error });
  const summary = result.value.value;
  useRepair.setState({ applied: { revision: summary.revision, removed } });
  recordEdit(summary);
}
