export const STRATEGIES = ['remove', 'subset', 'gentle', 'weaken', 'best'] as const;
export type Strategy = (typeof STRATEGIES)[number];

export const DISJOINTNESS_POLICIES = ['weigh', 'keep', 'expendable'] as const;
export type DisjointnessPolicy = (typeof DISJOINTNESS_POLICIES)[number];

export interface Settings {
  readonly strategy: Strategy;
  /** The same seed gives the same repair. */
  readonly seed: number;
  /** Whether disjointness counts as much as subsumption, is trusted, or only breaks ties. */
  readonly disjointness: DisjointnessPolicy;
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
  disjointness: 'weigh',
  semantic: false,
  budget: 500,
  frozen: true,
  tries: 8,
};
