/** Changes to a text, and the handling of the white space around them. */

export interface Span {
  readonly start: number;
  /** Exclusive. */
  readonly end: number;
}

/** Puts `text` in the place of a span. */
export interface Splice extends Span {
  readonly text: string;
}

export function cut({ start, end }: Span): Splice {
  return { start, end, text: '' };
}

export function insertion(offset: number, text: string): Splice {
  return { start: offset, end: offset, text };
}

export function replacement({ start, end }: Span, text: string): Splice {
  return { start, end, text };
}

/**
 * Insertions at one offset keep their order and precede a cut that starts there. Cuts may overlap;
 * what lies wholly inside an earlier splice has no effect.
 */
export function applySplices(
  text: string,
  splices: readonly Splice[],
  within: Span = { start: 0, end: text.length },
): string {
  const isInsertion = ({ start, end }: Span) => Number(start === end);
  const ordered = splices
    .filter(({ start, end }) => start >= within.start && end <= within.end)
    .sort((a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end);
  let result = '';
  let position = within.start;
  for (const splice of ordered) {
    if (splice.start < position && splice.end <= position && !isInsertion(splice)) continue;
    result += text.slice(position, splice.start) + splice.text;
    position = Math.max(position, splice.end);
  }
  return result + text.slice(position, within.end);
}

const isBlank = (character: string) => character === ' ' || character === '\t';
const isLineEnd = (character: string) => character === '\n' || character === '\r';

/** A text, with what its lines tell about how to change it. */
export class Layout {
  /** The text's first line ending. */
  readonly newline: string;

  constructor(readonly text: string) {
    this.newline = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  }

  lineStart(offset: number): number {
    let at = offset;
    while (at > 0 && !isLineEnd(this.text[at - 1])) at--;
    return at;
  }

  /** Before the line ending. */
  lineEnd(offset: number): number {
    let at = offset;
    while (at < this.text.length && !isLineEnd(this.text[at])) at++;
    return at;
  }

  nextLineStart(offset: number): number {
    const end = this.lineEnd(offset);
    return Math.min(end + (this.text.startsWith('\r\n', end) ? 2 : 1), this.text.length);
  }

  startsLine(offset: number): boolean {
    const at = this.beforeBlanks(offset);
    return at === 0 || isLineEnd(this.text[at - 1]);
  }

  endsLine(offset: number): boolean {
    const at = this.afterBlanks(offset);
    return at === this.text.length || isLineEnd(this.text[at]);
  }

  followsBlankLine(offset: number): boolean {
    const start = this.lineStart(offset);
    return start > 0 && this.startsLine(offset) && this.endsLine(this.previousLineStart(start));
  }

  /** The white space that starts the line. */
  indentAt(offset: number): string {
    const start = this.lineStart(offset);
    return this.text.slice(start, this.afterBlanks(start));
  }

  /** What puts another item in the column of the one at `offset`, or on its line if it shares it. */
  breakLike(offset: number): string {
    return this.startsLine(offset) ? this.newline + this.indentAt(offset) : ' ';
  }

  /** After white space and `#` comments. */
  nextToken(offset: number): number {
    let at = offset;
    while (at < this.text.length) {
      if (this.text[at] === '#') at = this.lineEnd(at);
      else if (/\s/.test(this.text[at])) at++;
      else break;
    }
    return at;
  }

  /** Where a new line may follow what ends at `offset`: after the comment, if the line has one. */
  afterComment(offset: number): number {
    const rest = /[ \t]*(?:#[^\r\n]*|<!--(?:(?!-->).)*-->[ \t]*)(?=[\r\n]|$)/y;
    rest.lastIndex = offset;
    return rest.test(this.text) ? rest.lastIndex : offset;
  }

  /** Cuts a span, with its lines if it has them to itself, and with the gap that set it apart. */
  cutLines({ start, end }: Span): Splice {
    if (!this.endsLine(end)) return cut({ start, end: this.afterBlanks(end) });
    if (!this.startsLine(start)) return cut({ start: this.beforeBlanks(start), end });
    const first = this.lineStart(start);
    let last = this.nextLineStart(end);
    for (let above = first; above > 0 && last < this.text.length && this.endsLine(last);) {
      above = this.previousLineStart(above);
      if (!this.endsLine(above)) break;
      last = this.nextLineStart(last);
    }
    return cut({ start: first, end: last });
  }

  /** Adds a block at the end of the text. */
  append(block: string, gap = this.newline): Splice {
    const { text, newline } = this;
    const lead = text === '' || isLineEnd(text[text.length - 1]) ? '' : newline;
    return insertion(text.length, lead + gap + block + newline);
  }

  /** Cuts items, but not all, from a list with one-character separators. Comments stay. */
  cutFromList<Item extends Span>(items: readonly Item[], goes: (item: Item) => boolean): Splice[] {
    const lastKept = items.findLastIndex((item) => !goes(item));
    return items.flatMap((item, at) => {
      if (!goes(item)) return [];
      const isTrailing = at > lastKept;
      const [before, after] = isTrailing ? [items[at - 1], item] : [item, items[at + 1]];
      if (!this.text.slice(before.end, after.start).includes('#')) {
        const side = isTrailing ? 'end' : 'start';
        return [cut({ start: before[side], end: after[side] })];
      }
      const separator = this.nextToken(before.end);
      const separatorSpan = { start: separator, end: separator + 1 };
      if (!isTrailing && this.afterBlanks(item.end) === separator) {
        return [this.cutLines({ start: item.start, end: separatorSpan.end })];
      }
      return [this.cutLines(item), cut(separatorSpan)];
    });
  }

  private previousLineStart(lineStart: number): number {
    return this.lineStart(lineStart - (this.text.startsWith('\r\n', lineStart - 2) ? 2 : 1));
  }

  private afterBlanks(offset: number): number {
    let at = offset;
    while (isBlank(this.text[at])) at++;
    return at;
  }

  private beforeBlanks(offset: number): number {
    let at = offset;
    while (isBlank(this.text[at - 1])) at--;
    return at;
  }
}
