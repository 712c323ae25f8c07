/** All that the package exports. It is shipped as it is, and the code is checked against it. */

/** Reads an ontology in any supported syntax. Rejects with an `InputError` if it is malformed. */
export function open(source: string | Uint8Array, options?: OpenOptions): Promise<Ontology>;

/** A malformed file, query or axiom, or an edit that cannot be made. */
export class InputError extends Error {
  private constructor();
  /** Null for a query or an axiom. */
  readonly file: string | null;
  readonly line: number | null;
  readonly column: number | null;
}

export interface OpenOptions {
  /** What axioms and errors call the file. The default is `ontology`. */
  readonly name?: string;
  /** Further files by name, among which imports and catalogs are found. Nothing is fetched. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** The names of those `files` that are loaded too, as if they were imported. */
  readonly with?: readonly string[];
  /**
   * The names of those `files` that hold mappings, in SSSOM or the Alignment format. Diagnoses then
   * consist of mappings, and of axioms in the files that `owners` calls `own`.
   */
  readonly mappings?: readonly string[];
  /**
   * Takes what could be read as the whole ontology. Otherwise an answer that a missing import or
   * an unread statement could change is unknown.
   */
  readonly asLoaded?: boolean;
  /** Corrects whose file is whose, by name. Diagnoses in a third party's file come last. */
  readonly owners?: Readonly<Record<string, FileOwner['owner']>>;
  /** The older content of the files that have changed, by name. What is new is suspected first. */
  readonly since?: Readonly<Record<string, string | Uint8Array>>;
}

export interface FileOwner {
  readonly file: string;
  readonly owner: 'own' | 'third-party';
  /** What the project itself suggests, as a clause. */
  readonly reason: string;
}

export interface Options {
  /** Ends the work; the call then throws the signal's reason. */
  readonly signal?: AbortSignal;
}

export type Method =
  | 'auto'
  | 'resolution'
  | 'marco'
  | 'satpin'
  | 'hitting-set-tree'
  | 'earley'
  | 'labelled-completion'
  | 'atms'
  | 'labelled-tableau'
  | 'labelled-tableau-rts'
  | 'automata';

export interface EnumerationOptions extends Options {
  /** The default is `auto`. One that cannot treat the query finds nothing, and gives a reason. */
  readonly method?: Method;
  /** At most so many. The default, 0, means all. */
  readonly limit?: number;
  /** Axioms that always hold, and are left out of the sets. */
  readonly keep?: readonly string[];
}

/**
 * A query is one axiom in Manchester or functional syntax, or the word `inconsistent`.
 * A call is about the ontology as it is when the call is made, whatever is edited later.
 */
/** It has been checked against the whole ontology. `edit` applies it. */
export interface Correction {
  readonly kind: string;
  readonly title: string;
  /** Why it is suggested; empty where the title says all. */
  readonly grounds: string;
  /** False if the added axioms only say less than the removed ones. */
  readonly isNew: boolean;
  /** Whether no query follows any more; null if that is unknown. */
  readonly suffices: boolean | null;
  readonly removed: readonly Axiom[];
  readonly added: readonly Axiom[];
}

export interface Ontology {
  /** What could not be read, or had to be guessed; and the missing imports. */
  readonly warnings: readonly Warning[];
  /** The loaded files, the main one first. */
  readonly files: readonly FileOwner[];
  classify(options?: Options): Promise<Classification>;
  entails(query: string, options?: Options): Promise<Answer>;
  /** The minimal sets of axioms from which the query follows. */
  justifications(query: string, options?: EnumerationOptions): Enumeration;
  /**
   * The minimal sets of axioms without which no query follows; likeliest first, unless a `method` is
   * given. `incoherent` is a query too.
   */
  diagnoses(queries: string | readonly string[], options?: EnumerationOptions): Enumeration;
  /** Guesses at what was meant by one suspect axiom, or by those of a diagnosis; the likeliest first. */
  corrections(
    queries: string | readonly string[],
    axioms: readonly (string | Axiom)[],
    options?: Omit<EnumerationOptions, 'limit' | 'method'>,
  ): Promise<Correction[]>;
  /** All justifications at once, counted exactly, also where they are too many to list. */
  formula(query: string, options?: Omit<EnumerationOptions, 'limit'>): Promise<Formula>;
  /** By DISPONTE annotations. Rejects with an `InputError` if one is no number from 0 to 1. */
  probability(
    query: string,
    options?: Omit<EnumerationOptions, 'limit' | 'method'>,
  ): Promise<Probability>;
  whyNot(query: string, options?: Options): Promise<WhyNot>;
  /** Makes all of the edit, or none of it. A new entity is written as a full `<IRI>`. */
  edit(edit: Edit): Promise<void>;
  /** The edited files in their own syntax; the main file if none is edited. Nothing is written. */
  save(): Promise<SavedFile[]>;
}

export interface Axiom {
  /** Functional syntax, with full IRIs and without annotations. */
  readonly functional: string;
  /** Manchester syntax with labels. */
  readonly text: string;
  /** The axiom's own `rdfs:label`. */
  readonly label: string | null;
  readonly file: string | null;
  /** Null for an axiom that an edit made. */
  readonly line: number | null;
}

export interface Warning {
  readonly message: string;
  readonly file: string;
  readonly line: number | null;
}

/** Why an answer is unknown or may be incomplete. */
export interface Reason {
  readonly message: string;
  readonly axiom: Axiom | null;
  /** An IRI. */
  readonly entity: string | null;
  readonly causes: readonly Axiom[];
}

export interface Answer {
  /** Null if unknown; there are reasons then. */
  readonly entailed: boolean | null;
  readonly reasons: readonly Reason[];
}

/** Classes are IRIs. */
export interface Classification {
  readonly consistent: boolean | null;
  /** Whether nothing further can follow. */
  readonly complete: boolean;
  readonly unsatisfiable: readonly string[];
  /** The unsatisfiable classes whose fault is their own. */
  readonly roots: readonly string[];
  /** Each satisfiable class's direct superclasses and equivalents. */
  readonly parents: ReadonlyMap<string, readonly string[]>;
  readonly reasons: readonly Reason[];
}

/** Finds sets as they are asked for, and can be iterated once. Its fields say how far it has come. */
export interface Enumeration extends AsyncIterable<Axiom[]>, Answer {
  /** Whether no further set exists. */
  readonly complete: boolean;
  /**
   * While no justification has been found: the fewest axioms from which the query has been proved.
   * They are not known to be minimal. It can be read at any time, also after an abort.
   */
  readonly provisional: readonly Axiom[] | null;
  /** For each of the first 1,000 diagnoses, if they come by likelihood: why it ranks there. */
  readonly why: readonly string[];
}

export interface Formula extends Answer {
  /** If not, the formula lacks justifications and the counts are lower bounds. */
  readonly complete: boolean;
  /** Axioms in square brackets, joined by ∧ and ∨; or `true` or `false`. */
  readonly formula: string;
  /** Whether parts of the text are left out. The counts are of the whole. */
  readonly abridged: boolean;
  readonly justificationCount: bigint;
  /** Each with the number of justifications that it is in; the greatest first. */
  readonly axioms: readonly (Axiom & { readonly justificationCount: bigint })[];
}

export interface Probability extends Answer {
  /** If not, the probability is a lower bound. */
  readonly complete: boolean;
  readonly probability: number;
}

export interface WhyNot extends Answer {
  /** Null unless the query fails in a model of the loaded axioms, and one was found. */
  readonly model: Model | null;
}

/** A world in which the axioms hold and the query fails. Names are IRIs. */
export interface Model {
  /** The id of the element at which the query fails. */
  readonly witness: number;
  /** False for a fragment of a model. */
  readonly whole: boolean;
  /** For a fragment: why it is one. */
  readonly reason?: string;
  readonly elements: readonly {
    readonly id: number;
    readonly classes: readonly string[];
    readonly individuals: readonly string[];
    /** A value is a literal in functional syntax. */
    readonly values: readonly { readonly property: string; readonly value: string }[];
    /** In a fragment: the element like which the model goes on here. */
    readonly repeats?: number;
    /** It stands for several elements that may be one, but need not be. */
    readonly merged?: boolean;
  }[];
  readonly edges: readonly {
    readonly from: number;
    readonly property: string;
    readonly to: number;
  }[];
}

/** Logical axioms, written as queries are. */
export interface Edit {
  readonly remove?: readonly (string | Axiom)[];
  readonly add?: readonly (string | Axiom)[];
}

export interface SavedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** What the original has and these bytes have not. */
  readonly losses: readonly string[];
}
