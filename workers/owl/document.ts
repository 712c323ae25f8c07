import type { Annotation, Axiom, NonLogicalAxiom } from './model';

export type SyntaxName =
  'RDF/XML' | 'Turtle' | 'N-Triples' | 'OWL/XML' | 'Functional' | 'Manchester' | 'OBO';

/** One place where an axiom is stated. */
export interface Statement {
  readonly axiom: Axiom | NonLogicalAxiom;
  readonly annotations: readonly Annotation[];
  /** Offsets into the document's text, end exclusive; -1 for a statement made by an edit. */
  readonly start: number;
  readonly end: number;
}

/** Something that a reader guessed or could not use. */
export interface ReadWarning {
  readonly message: string;
  /** Offset into the document's text; -1 if the warning concerns the whole document. */
  readonly offset: number;
}

/** What a reader finds in a text. */
export interface DocumentContent {
  readonly ontologyIri: string | undefined;
  readonly versionIri: string | undefined;
  /** Prefix names, without the colon, to namespaces. */
  readonly prefixes: ReadonlyMap<string, string>;
  readonly imports: readonly string[];
  readonly annotations: readonly Annotation[];
  readonly statements: readonly Statement[];
  readonly warnings: readonly ReadWarning[];
}

/** One file of an ontology, as it was read. */
export interface OntologyDocument extends DocumentContent {
  readonly file: string;
  readonly syntax: SyntaxName;
  readonly text: string;
}

export const NO_ANNOTATIONS: readonly Annotation[] = [];
