/** How far the running jobs have come. Apart from their views, so that only its readers redraw. */
import { useEffect } from 'react';
import type { Progress } from '../../workers/api/types';
import { createSlice } from './session';

const useProgresses = createSlice<{
  /** By the key of each job, in the order in which they became slow. */
  byJob: ReadonlyMap<number, Progress>;
  /** The jobs whose progress has a place of its own on the screen. */
  placed: readonly number[];
}>({ byJob: new Map(), placed: [] });

export function recordProgress(key: number, progress: Progress | null): void {
  if (!progress && !useProgresses.getState().byJob.has(key)) return;
  const byJob = new Map(useProgresses.getState().byJob);
  if (progress) byJob.set(key, progress);
  else byJob.delete(key);
  useProgresses.setState({ byJob });
}

/** Undefined unless the job is running, and has been for a while. The caller shows it. */
export function useProgress(key: number | undefined): Progress | undefined {
  const progress = useProgresses(({ byJob }) => (key === undefined ? undefined : byJob.get(key)));
  const shown = progress && key;
  useEffect(() => {
    if (shown === undefined) return undefined;
    useProgresses.setState(({ placed }) => ({ placed: [...placed, shown] }));
    return () =>
      useProgresses.setState(({ placed }) => ({
        placed: placed.filter((_, at) => at !== placed.indexOf(shown)),
      }));
  }, [shown]);
  return progress;
}

export function useIsSlow(key: number | undefined): boolean {
  return useProgresses(({ byJob }) => key !== undefined && byJob.has(key));
}

/** That of the latest slow job which no panel shows. */
export function useUnplacedProgress(): Progress | undefined {
  return useProgresses(
    ({ byJob, placed }) => [...byJob].findLast(([key]) => !placed.includes(key))?.[1],
  );
}
