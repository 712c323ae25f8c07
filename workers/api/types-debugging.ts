import type { AxiomId, AxiomView, EntityView, Reason } from './types';
import type { MethodName } from './types-methods';

export interface Answer {
  /** Yes, no, or unknown (null). */
  readonly entailed: boolean | null;
  /** Not empty exactly when the answer is unknown. */
  readonly reasons: readonly Reason[];
}

export interface Goal {
  /** Entailments, of which any one suffices. `incoherent`: that some class is unsatisfiable. */
  readonly unwanted: readonly (AxiomId | 'incoherent')[];
  /** They always hold, and are left out of justifications and diagnoses. */
  readonly trusted: readonly AxiomId[];
}

export interface EnumerationRequest extends Goal {
  readonly of: 'justifications' | 'diagnoses';
  readonly method?: MethodName;
  /** Justifications come in order of size, proved unless the enumeration ends with reasons. */
  readonly smallestFirst?: boolean;
  /** Pause after this many; 0 means all, up to 100,000 at a time. */
  readonly limit: number;
  /** Pause after this long. */
  readonly timeoutMs?: number;
}

export interface EnumerationStatus {
  /** After `limit`, `timeout` and `stopped`, asking for more goes on. The last three are final. */
  readonly state: 'running' | 'limit' | 'timeout' | 'stopped' | 'finished' | 'stale' | 'failed';
  readonly found: number;
  /** Null until known. */
  readonly entailed: boolean | null;
  /** Whether nothing further exists. */
  readonly complete: boolean;
  /** Why an enumeration that finished or failed is not complete. */
  readonly reasons: readonly Reason[];
  /** Whether the chosen method cannot treat the query. The reason names the construct. */
  readonly declined?: boolean;
  /** Time spent until the first result, and in all. */
  readonly firstMs: number | null;
  readonly allMs: number;
}

export interface Step {
  readonly axiom: AxiomView;
  /** Indentation: an axiom stands under the one that brought up its subject. 0 in a diagnosis. */
  readonly depth: number;
  /** In how many of the sets found so far it occurs. */
  readonly occurrences: number;
  /** For a graph: the entities that the axiom speaks about, and those that it leads on to. */
  readonly from: readonly EntityView[];
  readonly to: readonly EntityView[];
}

/** A justification or a diagnosis. The empty justification: a tautology, or trusted axioms suffice. */
export interface AxiomSet {
  /** Its position in the enumeration, from 0. */
  readonly index: number;
  readonly steps: readonly Step[];
}

export interface ElementView {
  readonly id: number;
  /** All its named classes, the most specific first. */
  readonly classes: readonly EntityView[];
  /** How many of the first classes follow from no other of them. */
  readonly specificCount: number;
  readonly individuals: readonly EntityView[];
  readonly values: readonly { readonly property: EntityView; readonly value: string }[];
  /** The model goes on here as it does at that element. */
  readonly repeats: number | null;
  /** How many of its neighbours the view leaves out. */
  readonly hiddenNeighbours: number;
}

export interface EdgeView {
  readonly from: number;
  readonly property: EntityView;
  readonly to: number;
}

/** The part of a counter-model around its witness. Edges that follow from others are left out. */
export interface ModelView {
  readonly witness: number;
  /** False if even all its elements are only a fragment of a model. */
  readonly whole: boolean;
  readonly totalElements: number;
  readonly elements: readonly ElementView[];
  readonly edges: readonly EdgeView[];
}

/** A whole counter-model as the command line prints it. Names are IRIs. */
export interface ModelRecord {
  readonly witness: number;
  readonly whole: boolean;
  readonly elements: readonly {
    readonly id: number;
    readonly classes: readonly string[];
    readonly individuals: readonly string[];
    readonly values: readonly { readonly property: string; readonly value: string }[];
    readonly repeats?: number;
  }[];
  readonly edges: readonly {
    readonly from: number;
    readonly property: string;
    readonly to: number;
  }[];
}

export interface WhyNot extends Answer {
  /** Null unless the answer is no and a model was found. */
  readonly model: ModelView | null;
}
