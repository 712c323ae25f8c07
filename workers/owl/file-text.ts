/** A stretch of a text. Unless it is the last, it runs on for a while into the next one. */
export interface Piece {
  readonly text: string;
  /** The offset of its first character in the whole. */
  readonly origin: number;
  /** How many characters it has before the next piece starts. No CRLF is split there. */
  readonly ownLength: number;
}

/** A text that is too long for one string. */
export class LongText {
  readonly length: number;

  constructor(readonly pieces: readonly Piece[]) {
    this.length = pieces.reduce((sum, { ownLength }) => sum + ownLength, 0);
  }

  slice(start: number, end = this.length): string {
    const partOf = ({ text, origin, ownLength }: Piece) =>
      text.slice(Math.max(start - origin, 0), Math.max(Math.min(end - origin, ownLength), 0));
    return this.pieces.map(partOf).join('');
  }
}

export type FileText = string | LongText;

export function piecesOf(text: FileText): readonly Piece[] {
  return typeof text === 'string' ? [{ text, origin: 0, ownLength: text.length }] : text.pieces;
}

/** Strings that make up the text. */
export function chunksOf(text: FileText): string[] {
  return piecesOf(text).map((piece) => piece.text.slice(0, piece.ownLength));
}

/** Visits each LF, CRLF and lone CR. */
export function forEachLineEnd(whole: FileText, visit: (start: number, end: number) => void): void {
  for (const { text, origin, ownLength } of piecesOf(whole)) {
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(text) && lineEnd.lastIndex <= ownLength) {
      const end = lineEnd.lastIndex;
      const isPair = text.charCodeAt(end - 1) === 0x0a && text.charCodeAt(end - 2) === 0x0d;
      visit(origin + end - (isPair ? 2 : 1), origin + end);
    }
  }
}
