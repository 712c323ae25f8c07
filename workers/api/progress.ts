export { Meter, relay, type Stage } from '../runtime/progress';
export type { Task } from '../runtime/task';
