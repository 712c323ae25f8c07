/**
 * The plain data that the debugger speaks. All of it survives structured cloning.
 * Ids of entities and axioms stay valid across edits, for as long as the ontology is open.
 */

export type EntityId = number;
/** Any axiom has an id: asserted, inferred or merely asked about. */
export type AxiomId = number;

export type EntityKind =
  | 'Class'
  | 'ObjectProperty'
  | 'DataProperty'
  | 'AnnotationProperty'
  | 'NamedIndividual'
  | 'Datatype';

export interface EntityView {
  readonly id: EntityId;
  readonly kind: EntityKind;
  readonly iri: string;
  /** Its label, else its short name; never quoted. */
  readonly label: string;
  /** Its short name or namespace, if another of its kind has the same label. */
  readonly qualifier?: string;
  /** As far as is known by now; true for owl:Nothing. */
  readonly unsatisfiable: boolean;
}

/**
 * A piece of Manchester syntax or DL notation. The texts, joined as they are, spell the whole.
 * `standsFor` is the Manchester keyword that has the same two sides as a sign of DL.
 */
export type TokenView = (
  | {
      readonly kind: 'keyword' | 'literal' | 'plain';
      readonly text: string;
      readonly standsFor?: string;
    }
  | { readonly kind: 'entity'; readonly text: string; readonly entity: EntityView }
) & {
  /** It plays no role in the justification at hand. */
  readonly struck?: boolean;
};

/** An axiom as the command line prints it. */
export interface AxiomRecord {
  /** Functional syntax, with full IRIs and without annotations. */
  readonly functional: string;
  /** Manchester syntax with labels. */
  readonly text: string;
  /** The axiom's own `rdfs:label`. */
  readonly label: string | null;
  /** Where it is first stated. No file: not asserted. A file but no line: made by an edit. */
  readonly file: string | null;
  readonly line: number | null;
}

export interface AxiomView extends AxiomRecord {
  readonly id: AxiomId;
  readonly tokens: readonly TokenView[];
  /** Of all its evidence together. Absent if none is stated, or if any in the ontology is faulty. */
  readonly probability?: number;
  /** Set if a file that others maintain states it. */
  readonly thirdParty?: true;
  /** Set if an edit made it, or if the older version that was chosen lacks it. */
  readonly recent?: true;
}

export interface Range {
  readonly offset: number;
  readonly count: number;
}

export interface Page<Item> {
  readonly total: number;
  readonly items: readonly Item[];
}

/** One reason why an answer is unknown or may be incomplete. */
export interface Reason {
  /** A sentence without a full stop; the other fields say what it is about. */
  readonly reason: string;
  readonly axiom: AxiomView | null;
  readonly entity: EntityView | null;
  /** The axioms that bring the fault about. */
  readonly causes: readonly AxiomView[];
  /** Set if it lies in what was loaded, so that accepting the loaded part ends it. */
  readonly isGap?: true;
}

/** A file that cannot be read, or an internal error (which has no file). */
export interface Failure {
  readonly message: string;
  readonly file: string | null;
  readonly line: number | null;
  readonly column: number | null;
  readonly excerpt: string | null;
}

/** A fault in typed text. Offsets count UTF-16 units; the end is exclusive. */
export interface TextError {
  readonly message: string;
  readonly start: number;
  readonly end: number;
}

export type Result<Value, Error = Failure> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly error: Error };

export interface InputFile {
  /** A path with "/" separators. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Where it was fetched from, if it was. That is its base IRI, unless it declares one. */
  readonly url?: string;
}

export interface LoadWarning {
  readonly message: string;
  readonly file: string;
  readonly line: number | null;
}

export interface ImportStatus {
  readonly iri: string;
  readonly importedBy: string;
  /** Null if the import is missing. */
  readonly file: string | null;
  readonly problem: string | null;
}

export interface Counts {
  readonly logicalAxioms: number;
  readonly classes: number;
  readonly objectProperties: number;
  readonly dataProperties: number;
  readonly individuals: number;
}

export interface Summary {
  /** Grows with every edit, undo and redo. */
  readonly revision: number;
  readonly file: string;
  readonly syntax: string;
  readonly ontologyIri: string | null;
  readonly counts: Counts;
  /** How many axioms the reasoner is not to see. */
  readonly switchedOff: number;
  readonly warningCount: number;
  readonly imports: readonly ImportStatus[];
  /** Whether the user has accepted the loaded part as the ontology. */
  readonly asLoaded: boolean;
  /** How many missing imports, unread statements and illegal puns put answers in doubt. */
  readonly gapCount: number;
  readonly loadMs: number;
  /** What undo and redo would act on, such as "Remove 2 axioms". */
  readonly undo: string | null;
  readonly redo: string | null;
  /** The files that differ from what was last read or saved. */
  readonly editedFiles: readonly string[];
}

/** How far the reasoning over one revision has come. */
export interface Status {
  readonly revision: number;
  /**
   * `classified`: the inferred classes and root causes are ready, while the properties are not.
   * `stopped`: the inferred classes hold what had been proved by then.
   */
  readonly phase: 'classifying' | 'classified' | 'done' | 'stopped' | 'failed';
  /** Of the classification, from 0 to 1. */
  readonly progress: number;
  /** Null while classifying, or if unknown. */
  readonly consistent: boolean | null;
  /** Classified, and nothing can be missing from the class hierarchy. */
  readonly complete: boolean;
  readonly unsatisfiableClasses: number;
  readonly unsatisfiableProperties: number;
  /** How many axioms hold an ill-typed literal. */
  readonly illTyped: number;
  readonly limitationCount: number;
  readonly reasonMs: number;
  /** In the phase `failed`, what went wrong. */
  readonly failure: string | null;
}

/** How far a job has come, in words. */
export interface Progress {
  /** The job as a whole, such as "Looking for root causes: 2 found". */
  readonly title: string;
  /** The slow parts that it is in, such as "Classifying: 40% · 900 cases tried". It may be empty. */
  readonly stages: string;
  /** From 0 to 1, of the outermost stage that knows its size. */
  readonly share: number | null;
}
