/** So many characters from a position on can be read after `indexOf`. */
export const REACH = 1024;
/** Stands for each character that is not ASCII. */
export const OTHER = 0x7f;

const OPEN = 0x28;
const CAPACITY = 1 << 16;
const NOT_ASCII = /[\x80-\uFFFF]+/g;
const encoder = new TextEncoder();

/** A table, by byte, of the ASCII characters that match. */
export function byteClass(pattern: RegExp): Uint8Array {
  return new Uint8Array(128).map((_, code) =>
    Number(code > 0 && code < OTHER && pattern.test(String.fromCharCode(code))),
  );
}

/**
 * A stretch of a text with one byte for each character, and a zero after them. Bytes are several
 * times quicker to read than a string, the more so four at a time.
 */
export class ByteView {
  text = '';
  readonly bytes: Uint8Array;
  readonly words: DataView;
  private ascii: Uint8Array | undefined;
  private start = 0;
  /** The last position that has its reach in view. */
  private last = -1;
  private wasAscii = true;

  constructor(longestText: number) {
    this.bytes = new Uint8Array(Math.min(longestText, CAPACITY) + 8);
    this.words = new DataView(this.bytes.buffer);
  }

  /** If the text is all ASCII, `ascii` may give its bytes, so that it need not be encoded. */
  show(text: string, ascii?: Uint8Array): void {
    this.ascii = ascii;
    this.text = text;
    this.last = -1;
  }

  /** Where a position is among the bytes, until the next call. */
  indexOf(position: number): number {
    if (position > this.last || position < this.start) this.moveTo(position);
    return position - this.start;
  }

  /** The end of a run of a `byteClass`. It may stop short, at the end of the reach or later. */
  runEnd(position: number, members: Uint8Array): number {
    const { bytes } = this;
    let at = this.indexOf(position);
    while (members[bytes[at]] !== 0) at++;
    return this.start + at;
  }

  /** The end of the parentheses that open at a position; -1 if none do, or it lies further off. */
  listEnd(position: number, longest: number): number {
    const { bytes, words } = this;
    let at = this.indexOf(position);
    const limit = at + Math.min(longest, this.text.length - position);
    if (bytes[at++] !== OPEN) return -1;
    for (let depth = 1; at < limit;) {
      // The two parentheses differ in the lowest bit. Each leaves a zero byte here.
      const word = (words.getInt32(at, true) & 0xfefefefe) ^ 0x28282828;
      const zeros = (word - 0x01010101) & ~word & 0x80808080;
      at += zeros === 0 ? 4 : (32 - Math.clz32(zeros & -zeros)) >> 3;
      if (zeros !== 0 && (depth += bytes[at - 1] === OPEN ? 1 : -1) === 0) return this.start + at;
    }
    return -1;
  }

  /** Whether the characters at a position are surely those at an earlier one. */
  repeats(earlier: number, position: number, length: number): boolean {
    const at = this.indexOf(position);
    const from = earlier - this.start;
    if (from < 0 || length < 4 || at + length + 4 > this.bytes.length) return false;
    const { words } = this;
    for (let done = 0; done < length; done += 4) {
      const step = Math.min(done, length - 4);
      const word = words.getInt32(at + step, true);
      if (word !== words.getInt32(from + step, true) || holdsOther(word)) return false;
    }
    return true;
  }

  private moveTo(position: number): void {
    const { text, bytes } = this;
    // Readers look back a little.
    const start = Math.max(position - REACH, 0);
    const part = text.slice(start, start + CAPACITY);
    if (this.ascii) {
      bytes.set(this.ascii.subarray(start, start + CAPACITY));
    } else if (!this.wasAscii || !this.encode(part)) {
      const ascii = part.replace(NOT_ASCII, (run) => '\x7F'.repeat(run.length));
      this.wasAscii = ascii === part;
      this.encode(ascii);
    }
    bytes.fill(0, part.length);
    this.start = start;
    this.last = start + CAPACITY < text.length ? start + CAPACITY - REACH : text.length;
  }

  /** Whether each character took one byte. */
  private encode(part: string): boolean {
    const { read, written } = encoder.encodeInto(part, this.bytes);
    return read === part.length && written === read;
  }
}

/** Whether one of four bytes is `OTHER`. */
export function holdsOther(word: number): boolean {
  return ((word + 0x01010101) & 0x80808080) !== 0;
}
