import { piecesOf, type FileText, type Piece } from '../owl/file-text';
import { ByteView } from './byte-view';
import { LARGE_FILE } from './limits';
import { ParseError, type AsciiText } from './reader';

const TOO_LONG = `this is too long: in ${LARGE_FILE}, one statement or comment may have 10 MB`;

/**
 * The piece of a text that a scanner is in. Positions count in that piece, and offsets in the
 * whole. Pieces overlap, so a scanner needs to move on only between statements.
 */
export class TextWindow {
  text = '';
  origin = 0;
  /** From this position on, the next piece takes over. The last piece has no such position. */
  handover = 0;
  readonly view: ByteView;
  private readonly bytes: Uint8Array | undefined;
  private readonly pieces: readonly Piece[];

  constructor(
    private readonly whole: FileText,
    ascii?: AsciiText,
  ) {
    this.bytes = ascii?.text === whole ? ascii.bytes : undefined;
    this.pieces = piecesOf(whole);
    this.view = new ByteView(whole.length);
    this.moveTo(0);
  }

  /** Moves to the piece that holds the offset, and returns the position there. */
  moveTo(offset: number): number {
    const at = this.pieces.findLastIndex(({ origin }) => origin <= offset);
    const { text, origin, ownLength } = this.pieces[at];
    this.text = text;
    this.view.show(text, this.bytes?.subarray(origin, origin + text.length));
    this.origin = origin;
    this.handover = at + 1 < this.pieces.length ? ownLength : ownLength + 1;
    return offset - origin;
  }

  /** For a position at or after the handover: the same place in the next piece. */
  moveOn(position: number): number {
    if (this.isNearCut(position)) throw this.error(TOO_LONG, position);
    return this.moveTo(this.origin + position);
  }

  shareAt(position: number): number {
    return (this.origin + position) / this.whole.length;
  }

  error(message: string, start: number, end = start): ParseError {
    const { origin } = this;
    if (this.isNearCut(end)) return new ParseError(TOO_LONG, origin + this.handover);
    return new ParseError(message, origin + start, origin + end);
  }

  /** Here a scanner may have taken the end of the piece for that of the text. */
  private isNearCut(position: number): boolean {
    const { handover, text } = this;
    return handover <= text.length && position > (handover + text.length) / 2;
  }
}
