import { useEffect, useMemo, useState } from 'react';
import type { JobName, JobRequest, JobValue, Page, Range } from '../../workers/api/types';
import { Job, STARTING, useJobs, type JobView, type Options } from './job';
import { rangeAround, type PagedList } from './use-query';

/** What a job has reported, and the ways to steer it. */
export interface JobControls<Name extends JobName> extends JobView<Name> {
  /** Names the job to `useProgress`. */
  readonly id: number | undefined;
  /** Its value, once it has finished on the current revision. */
  readonly result: JobValue<Name> | undefined;
  readonly stop: () => void;
  readonly more: (count?: number) => void;
  readonly retry: () => void;
  readonly reset: () => void;
  readonly show: (range: Range) => void;
}

const ignore = () => {};
const IDLE = { stop: ignore, more: ignore, retry: ignore, reset: ignore, show: ignore };

/**
 * Runs a job for as long as the component wants it, and again whenever the request's content or
 * the ontology changes. A null request runs nothing. `latest` is the last value of any request.
 */
export function useJob<Name extends JobName>(
  name: Name,
  request: JobRequest<Name> | null,
  options?: Options<Name>,
): JobControls<Name> & { readonly latest: JobValue<Name> | null } {
  const key = JSON.stringify([name, request]);
  const [held, setHeld] = useState<{ key: string; job: Job<Name> }>();
  useEffect(() => {
    if (request === null) return undefined;
    const job = new Job(name, request, options);
    setHeld({ key, job });
    return () => job.release();
    // oxlint-disable-next-line exhaustive-deps -- The key stands for the request.
  }, [key]);
  const controls = useControls(held?.key === key ? held.job : null);
  const [latest, setLatest] = useState(controls.value);
  if (controls.value !== null && controls.value !== latest) setLatest(controls.value);
  return { ...controls, latest: controls.value ?? latest };
}

/** For a job that outlives the component, such as that of the question. */
export function useControls<Name extends JobName>(job: Job<Name> | null): JobControls<Name> {
  const view = useJobs(({ views }) => (job && views.get(job.key)) ?? STARTING) as JobView<Name>;
  const { stop, more, retry, reset, show } = job ?? IDLE;
  const isDone = view.state === 'finished' && !view.isStale;
  return {
    ...view,
    id: job?.key,
    result: isDone ? (view.value as JobValue<Name>) : undefined,
    stop,
    more,
    retry,
    reset,
    show,
  };
}

/** The items of a job that are in view, and the way to others. */
export interface JobItems<Item> {
  readonly page: Page<Item> & Pick<Range, 'offset'>;
  readonly show: (range: Range) => void;
}

/** The items of a job, for a list that scrolls. */
export function useJobList<Item>({ page, show }: JobItems<Item>): PagedList<Item> {
  const showRows = useMemo(
    () => (first: number, last: number) => show(rangeAround(first, last)),
    [show],
  );
  return { total: page.total, at: (index) => page.items[index - page.offset], show: showRows };
}
