import type { Task } from './task';

/** Runs a task for at most so many pauses, which bounds its work alike on every machine. */
export function* within<Result>(pauses: number, task: Task<Result>): Task<Result | undefined> {
  for (let paused = 0; paused <= pauses; paused++) {
    const step = task.next();
    if (step.done) return step.value;
    yield;
  }
  return undefined;
}
