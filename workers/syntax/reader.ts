import type { DocumentContent } from '../owl/document';
import type { Terms } from '../owl/terms';

export interface ReadContext {
  readonly terms: Terms;
  /** Resolves relative IRIs where the text declares no base of its own. */
  readonly baseIri: string;
  /** Appended to each node id, to keep the anonymous individuals of documents apart. */
  readonly nodeSuffix: string;
  /** Called now and then with the share of the work done, from 0 to 1. */
  readonly onProgress: (share: number) => void;
}

export type Reader = (text: string, context: ReadContext) => DocumentContent;

/** Malformed text. The message gives the cause alone; callers add file, line and column. */
export class ParseError extends Error {
  constructor(
    message: string,
    readonly offset: number,
    readonly endOffset = offset,
  ) {
    super(message);
  }
}
