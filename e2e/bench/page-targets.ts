import { atMost, duration, type Row } from './table';

/** How long nearly any first result may take to appear. */
export const FIRST_RESULT_MS = 250;
export const STOP_MS = 100;
export const TAB_BYTES = 2e9;
const TASK_MS = 100;

export function longestTaskRow(what: string, ms: number): Row {
  const judged = atMost(ms, TASK_MS, duration);
  // The browser reports no task that is shorter.
  return [`${what}: longest main-thread task`, ms > 0 ? judged : { ...judged, figure: '< 50 ms' }];
}
