/** The plain data of pinpointing formulas and probabilities. Counts are decimal strings. */

import type { MethodName } from '../../explain/methods/registry';
import type { AxiomView, Failure, LoadWarning, Page, Range, Reason, TokenView } from './common';
import type { Goal } from './debugging';
import type { JobId, JobResult } from './worker';

export interface FormulaRequest extends Goal {
  readonly method: MethodName;
}

/** An `and` without operands is true, and such an `or` false. */
export type FormulaPart =
  | { readonly kind: 'axiom'; readonly axiom: AxiomView }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly FormulaPart[] }
  /** Stands for further operands, over so many axioms. */
  | { readonly kind: 'omitted'; readonly axiomCount: number };

interface Progress {
  readonly entailed: boolean | null;
  /** If not, the figures are lower bounds. */
  readonly complete: boolean;
  /** Whether searching on can tell more. */
  readonly isPaused: boolean;
  /** Why a search that has ended is not complete. */
  readonly reasons: readonly Reason[];
}

export interface FormulaView extends Progress {
  readonly formula: FormulaPart;
  /** The same on one line. */
  readonly text: string;
  readonly abridged: boolean;
  readonly justificationCount: string;
}

export interface Share {
  readonly axiom: AxiomView;
  readonly justificationCount: string;
  /** From 0 to 1, and exactly 1 only for an axiom that is in all. */
  readonly share: number;
}

export interface DerivationStepView {
  /** How many cases are open. */
  readonly depth: number;
  readonly tokens: readonly TokenView[];
  /** In words, with the numbers of earlier steps, which count from 1. */
  readonly reason: string;
  /** The axiom that the reason ends in. */
  readonly axiom: AxiomView | null;
}

export interface DerivationView {
  readonly justification: readonly AxiomView[];
  /** Each refutes one kind of counter-example. Null if they take too many cases. */
  readonly refutations: readonly (readonly DerivationStepView[])[] | null;
}

export interface ProbabilityView extends Progress {
  readonly probability: number;
}

/** What an ontology says about probabilities. */
export interface EvidenceView {
  /** How many axioms have a probability below 1; none while there is an error. */
  readonly uncertainAxioms: number;
  /** A value that is no probability. */
  readonly error: Failure | null;
  /** Probabilities that have no effect. */
  readonly warnings: readonly LoadWarning[];
}

/** A part of `DebuggerWorker`. A call with the same request as the last goes on with its search. */
export interface FormulasWorker {
  /** Searches for at most so long, and reports on what is known then. */
  formula(job: JobId, request: FormulaRequest, patienceMs: number): Promise<JobResult<FormulaView>>;
  /** Of the last formula, the greatest first. */
  formulaShares(range: Range): Page<Share>;
  /** For a justification of the last formula, which `atms` built. They count from 0. */
  derivation(job: JobId, index: number): Promise<JobResult<DerivationView | null>>;
  /** Null unless that is cheap. */
  countJustifications(job: JobId, goal: Goal): Promise<JobResult<string | null>>;
  evidence(): EvidenceView;
  /** Searches for a moment. While the result is paused, call again for a higher bound. */
  probability(job: JobId, goal: Goal): Promise<JobResult<ProbabilityView>>;
}
