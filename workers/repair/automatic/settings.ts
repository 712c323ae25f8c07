export const STRATEGIES = ['remove', 'subset', 'gentle', 'weaken', 'best'] as const;
export type Strategy = (typeof STRATEGIES)[number];

export interface Settings {
  readonly strategy: Strategy;
  /** The same seed gives the same repair. */
  readonly seed: number;
  /** Whether the axioms that state a disjointness are trusted. */
  readonly keepDisjointness: boolean;
  /** For `gentle`: use the semantic relation, with up to `budget` tests for each axiom. */
  readonly semantic: boolean;
  readonly budget: number;
  /** For `weaken` and `best`: whether the axioms of the reference ontology stay as they are. */
  readonly frozen: boolean;
  /** For `best`: how many repairs to compare. */
  readonly tries: number;
}

export const DEFAULT_SETTINGS: Settings = {
  strategy: 'weaken',
  seed: 1,
  keepDisjointness: false,
  semantic: false,
  budget: 500,
  frozen: true,
  tries: 8,
};
