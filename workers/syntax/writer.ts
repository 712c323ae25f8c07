import type { DocumentContent, OntologyDocument, Statement } from '../owl/document';
import { collect, type Stream } from '../runtime/task';
import type { Abbreviations } from './abbreviations';

/** Something that will not read back as it is. */
export interface Loss {
  readonly message: string;
  /** Undefined if the loss is in the ontology's header. */
  readonly statement: Statement | undefined;
  /** Whether what is written says the same in another form. */
  readonly keepsMeaning: boolean;
  /** Set if it has no one place. */
  readonly isGeneral?: true;
}

export interface WriteContext {
  /** The prefixes that a whole document declares, or that a fragment may use. */
  readonly prefixes: Abbreviations['prefixes'];
  /** The prefixed name of an IRI; empty if it has none. */
  readonly shorten: (iri: string) => string;
  /** How a Manchester file that the text goes into wants a name, where that matters. */
  readonly spelling?: (iri: string) => string | undefined;
  /** The label, without `_:`, of an anonymous individual. */
  readonly nodeLabel: (nodeId: string) => string;
  readonly report: (loss: Loss) => void;
}

export interface FragmentText {
  /** Whole lines, for the end of the document's top level. */
  readonly text: string;
  /** Whole lines for the document's header. Only OBO needs any. */
  readonly header: string;
}

export interface Writer {
  /** The text in pieces, with pauses wherever it takes long to reach the next. */
  document(content: DocumentContent, context: WriteContext): Stream<string, void>;
  fragment(
    statements: readonly Statement[],
    context: WriteContext,
    host: OntologyDocument<string>,
  ): FragmentText;
  /** Characters that the syntax cannot hold in a literal, and in an IRI. */
  readonly forbidden: { readonly inText?: RegExp; readonly inIri?: RegExp };
}

export const INDENT = '    ';
const MAX_INDENT = 100;

/** Bounded, so that the text does not grow with the square of the nesting. */
export function deeper(indent: string): string {
  return indent.length < MAX_INDENT ? indent + INDENT : indent;
}

/** Text whose nested parts are put off, since a worker's stack is too small to recurse. */
export type Pieces = string | (() => Pieces) | readonly Pieces[];

export function textOf(pieces: Pieces): string {
  let text = '';
  const pending = [pieces];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') text += next;
    else if (typeof next === 'function') pending.push(next());
    else for (const piece of next.toReversed()) pending.push(piece);
  }
  return text;
}

export function fragmentOf(pieces: Stream<string, void>): FragmentText {
  return { text: collect(pieces).items.join(''), header: '' };
}

/** Orders by code unit, which is the same everywhere. */
export function compareTexts(first: string, second: string): number {
  return first < second ? -1 : Number(first > second);
}
