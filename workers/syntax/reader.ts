import type { DocumentContent } from '../owl/document';
import type { FileText } from '../owl/file-text';
import type { Terms } from '../owl/terms';
import type { Task } from '../runtime/task';

/** A file that has one byte for each character. A reader of that very text may use the bytes. */
export interface AsciiText {
  readonly text: FileText;
  readonly bytes: Uint8Array;
}

export interface ReadContext {
  readonly terms: Terms;
  /** Resolves relative IRIs where the text declares no base of its own. */
  readonly baseIri: string;
  /** Appended to each node id, to keep the anonymous individuals of documents apart. */
  readonly nodeSuffix: string;
  readonly ascii?: AsciiText;
  /** Called now and then with the share of the work done, from 0 to 1. */
  readonly onProgress: (share: number) => void;
}

/** What a parser needs that knows nothing of OWL. */
export type ParseOptions = Pick<ReadContext, 'baseIri'> &
  Partial<Pick<ReadContext, 'onProgress' | 'ascii'>>;

export type Reader<Text = FileText> = (text: Text, context: ReadContext) => Task<DocumentContent>;

export type Header = Pick<DocumentContent, 'ontologyIri' | 'versionIri' | 'imports'>;

/**
 * A document whose header is known and whose declarations are in the `Terms` table. Open its
 * imports before finishing it, since what RDF and Manchester syntax mean depends on their declarations.
 */
export interface Opened<Content = DocumentContent> {
  readonly header: Header;
  readonly finish: () => Task<Content>;
}

export type Opener<Text = FileText> = (text: Text, context: ReadContext) => Task<Opened>;

/**
 * Malformed text. The message gives the cause alone; callers add file, line and column.
 * An offset of -1 blames the whole text.
 */
export class ParseError extends Error {
  constructor(
    message: string,
    readonly offset: number,
    readonly endOffset = offset,
  ) {
    super(message);
  }
}
