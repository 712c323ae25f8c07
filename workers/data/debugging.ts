import type { AxiomId, AxiomView, EntityView, Reason, TextError } from './common';
import type { MethodName } from './methods';

export interface Answer {
  /** Yes, no, or unknown (null). */
  readonly entailed: boolean | null;
  /** Not empty exactly when the answer is unknown. */
  readonly reasons: readonly Reason[];
  /** Set if it is unknown only because of gaps: it does not follow from what was loaded. */
  readonly failsAsLoaded?: true;
}

export interface Goal {
  /** Entailments, of which any one suffices. `incoherent`: that some class is unsatisfiable. */
  readonly unwanted: readonly (AxiomId | 'incoherent')[];
  /** They always hold, and are left out of justifications and diagnoses. */
  readonly trusted: readonly AxiomId[];
}

export interface SearchMethod {
  readonly method?: MethodName;
  /** Justifications come in order of size, proved unless the search ends with reasons. */
  readonly smallestFirst?: boolean;
}

export interface SetsRequest extends Goal, SearchMethod {
  readonly of: 'justifications' | 'diagnoses';
}

/** What a search for justifications or diagnoses knows beside the sets themselves. */
export interface SearchReport {
  /** Null until known. */
  readonly entailed: boolean | null;
  /** Whether nothing further exists. */
  readonly complete: boolean;
  /** Why a search that has ended is not complete. */
  readonly reasons: readonly Reason[];
  /** Whether the chosen method cannot treat the query. The reason names the construct. */
  readonly declined?: boolean;
  /**
   * Until there is a justification: the fewest axioms from which the query has been proved so far.
   * They are not known to be minimal, so they are no justification.
   */
  readonly provisional?: readonly Step[];
}

export interface WhyRequest extends SearchMethod {
  readonly query: Goal['unwanted'][number] | { readonly text: string };
}

/** The answer to a question, as far as it has come. */
export type Why =
  | { readonly error: TextError }
  | {
      /** Null for the question whether any class is unsatisfiable. */
      readonly axiom: AxiomView | null;
      readonly answer?: Answer;
      readonly search?: SearchReport;
    };

export interface Step {
  readonly axiom: AxiomView;
  /** Indentation: an axiom stands under the one that brought up its subject. 0 in a diagnosis. */
  readonly depth: number;
  /** In how many of the sets found so far it occurs. */
  readonly occurrences: number;
  /** For a graph: the entities that the axiom speaks about. */
  readonly from: readonly EntityView[];
  /** By its form, it is what rules something out, should the axioms end in a contradiction. */
  readonly forbids: boolean;
}

/** A justification or a diagnosis. The empty justification: a tautology, or trusted axioms suffice. */
export interface AxiomSet {
  /** Its position in the enumeration, from 0. */
  readonly index: number;
  readonly steps: readonly Step[];
}
