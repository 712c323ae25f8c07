import type { AxiomId, AxiomView, EntityView, Page } from './common';
import type { AxiomSet, Step } from './debugging';

/** What the reasoner found when one axiom, or all of a repeated mistake, was left out. */
export interface EffectView {
  /** Of a repeated mistake, the first. */
  readonly axiom: AxiomView;
  /** How many classes were then no longer found unsatisfiable. */
  readonly cleared: number;
  /** How many of those were not proved satisfiable either. */
  readonly undecided: number;
  /** How many it clears when the axioms of all other causes are gone. Null until those are known. */
  readonly clearedLast: number | null;
  /** The same in words. */
  readonly sentence: string;
}

/** Conflicts that share axioms. A conflict is a justification that contains no other class's. */
export interface CauseView {
  /** Stays the same while the search goes on. */
  readonly id: number;
  /** The root classes; of an inconsistency, the individuals involved. */
  readonly subjects: readonly EntityView[];
  /** Words such as "via Person", where another cause has a first subject of the same name. */
  readonly distinction: string | null;
  readonly conflictCount: number;
  /** That the first root is unsatisfiable, or the ontology inconsistent. */
  readonly query: AxiomId;
  /** The smallest conflict, which justifies the query. Occurrences are among the conflicts. */
  readonly steps: readonly Step[];
  /** Set if the cause is one mistake that several axioms make. */
  readonly repeated: { readonly axioms: readonly AxiomView[]; readonly sentence: string } | null;
  /** Of that, or of the shared axiom that clears most. Null until measured, and for an inconsistency. */
  readonly effect: EffectView | null;
}

export interface CauseProgress {
  readonly found: number;
  /** Whether the search can go no further. */
  readonly ended: boolean;
  /** Whether the reasoner finds no fault once all the causes are mended. */
  readonly complete: boolean;
  /** Whether it then also proves the classes satisfiable, or the ontology consistent. */
  readonly certain: boolean;
  /** The first few of the individuals involved in an inconsistency. */
  readonly individuals: Page<EntityView>;
  /** Until there is a cause: axioms that are proved to be at fault, but not to be minimal. */
  readonly provisional: ProvisionalCause | null;
}

export interface ProvisionalCause {
  /** The class that they leave unsatisfiable; null if they contradict each other. */
  readonly subject: EntityView | null;
  readonly steps: readonly Step[];
}

/** Justifications as they are shown. */
export interface Explanation {
  /** Null: that some class is unsatisfiable. */
  readonly query: AxiomView | null;
  readonly sets: readonly AxiomSet[];
  readonly found: number;
  readonly complete: boolean;
  /** The axioms that are proved to be in every justification. */
  readonly common: readonly AxiomId[];
}
