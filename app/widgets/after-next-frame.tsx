import { startTransition, useEffect, useState, type ReactNode } from 'react';

/** Runs `work` once the page as it is has been drawn. The result cancels that. */
export function afterNextFrame(work: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const frame = requestAnimationFrame(() => (timer = setTimeout(work)));
  return () => {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
  };
}

/** Mounts its children in short tasks of their own, so that what is around them is drawn first. */
export function AfterNextFrame({ children }: { children: ReactNode }) {
  const [isDue, setDue] = useState(false);
  useEffect(() => afterNextFrame(() => startTransition(() => setDue(true))), []);
  return isDue ? children : null;
}
