import { forEachLineEnd, type FileText } from './file-text';

export interface Position {
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
}

/** Turns offsets in a text into lines and columns. A line ends at LF, CRLF or a lone CR. */
export class LineIndex {
  private readonly lineStarts = [0];

  constructor(text: FileText) {
    forEachLineEnd(text, (_, end) => this.lineStarts.push(end));
  }

  positionAt(offset: number): Position {
    let low = 0;
    let high = this.lineStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.lineStarts[low] + 1 };
  }
}
