import type { FileText } from '../owl/file-text';
import { LineIndex } from '../owl/line-index';
import type { ParseError } from './reader';

const EXCERPT_REACH = 80;

/** A file that cannot be read. The message gives the cause alone. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly file: string,
    readonly line: number | null = null,
    readonly column: number | null = null,
    /** The line at fault; of a long one, the part around the column, with "…" at each cut. */
    readonly excerpt: string | null = null,
  ) {
    super(message);
  }

  static locate({ message, offset }: ParseError, file: string, text: FileText): InputError {
    if (offset < 0) return new InputError(message, file);
    const { line, column } = new LineIndex(text).positionAt(offset);
    const lineStart = offset - column + 1;
    const from = Math.max(lineStart, offset - EXCERPT_REACH);
    const [after] = text.slice(offset, offset + EXCERPT_REACH + 1).split(/[\r\n]/, 1);
    const head = (from > lineStart ? '…' : '') + text.slice(from, offset);
    const tail = after.length > EXCERPT_REACH ? `${after.slice(0, -1)}…` : after;
    return new InputError(message, file, line, column, head + tail);
  }
}
