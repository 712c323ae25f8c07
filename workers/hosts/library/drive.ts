import type { Task } from '../../runtime/task';
import { channelTurns, runInSlices, type NextTurn } from '../slices';

/** Under Node, an open message channel would starve timers and keep the process alive. */
const immediately = (globalThis as { setImmediate?: (next: () => void) => unknown }).setImmediate;
const LONGEST_RUN_MS = 10;
let turns: NextTurn | undefined;
let lastTurn = 0;

async function nextTurn(): Promise<void> {
  turns ??= immediately ? () => new Promise((resolve) => immediately(resolve)) : channelTurns();
  await turns();
  lastTurn = performance.now();
}

/** Runs a task on the caller's thread, taking turns with its other work. */
export async function drive<Value>(task: Task<Value>, signal?: AbortSignal): Promise<Value> {
  // Many short tasks in a row must let a timer abort them too.
  if (performance.now() - lastTurn > LONGEST_RUN_MS) await nextTurn();
  const end = await runInSlices(task, nextTurn, () => !signal?.aborted);
  if (!end) throw signal?.reason;
  return end.value;
}
