import type { MethodName } from '../../explain/methods/registry';
import type { JobId } from './worker';

export type { MethodName };

export interface MethodInfo {
  readonly name: MethodName;
  /** What it can treat, in a few words. */
  readonly logic: string;
}

/** How the sets of one run stand to those of the others. Numbers are positions among the runs. */
export interface Agreement {
  readonly found: number;
  /** The complete runs that hold each of its sets and, if it is complete too, no other. */
  readonly confirmedBy: readonly number[];
  /** The runs with which it cannot both be right: one is complete, and lacks a set of the other. */
  readonly contradicts: readonly number[];
}

export interface MethodsWorker {
  /** `auto` comes first. */
  methods(): MethodInfo[];
  /** Ends these enumerations of one goal for good, and compares what they found. */
  compareRuns(jobs: readonly JobId[]): Agreement[];
}
