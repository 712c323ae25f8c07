import { useProgress } from '../client/progress';

/** The stages of a slow job, beneath words that say what the job is. */
export function JobProgress({ job }: { job: number | undefined }) {
  const progress = useProgress(job);
  if (!progress?.stages) return null;
  return (
    // It changes too often to be read out.
    <div className="job-progress" aria-live="off">
      <p>{progress.stages}</p>
      {progress.share !== null && <progress aria-label="Share done" value={progress.share} />}
    </div>
  );
}

/** The same within a line, in place of `otherwise`. */
export function InlineProgress({ job, otherwise }: { job: number | undefined; otherwise: string }) {
  const stages = useProgress(job)?.stages;
  return (
    <span className="muted inline-progress" aria-live={stages ? 'off' : undefined} title={stages}>
      {stages || otherwise}
    </span>
  );
}
