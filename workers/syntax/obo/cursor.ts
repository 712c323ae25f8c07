import type { FileText } from '../../owl/file-text';
import { byteClass } from '../byte-view';
import { canonical } from '../canonical';
import { quoted } from '../operands';
import type { ParseError } from '../reader';
import { SpanMap } from '../span-map';
import { TextWindow } from '../text-window';

const [TAB, LF, CR, SPACE, BANG, BACKSLASH, BRACE, NO_BREAK_SPACE] = Array.from(
  '\t\n\r !\\{\u00A0',
  (character) => character.charCodeAt(0),
);

/** Tables, by character code, of what ends a value, and of the ASCII that does not. A line break always does. */
export interface Stops {
  readonly ends: Uint8Array;
  readonly others: Uint8Array;
}

export function stopAt(characters: string): Stops {
  const ends = new Uint8Array(256);
  for (const character of `${characters}\\\r\n`) ends[character.charCodeAt(0)] = 1;
  return { ends, others: byteClass(/[^]/).map((isPlain, code) => isPlain & ~ends[code]) };
}

const CLOSING_QUOTE = stopAt('"');
const REST_OF_LINE = /[^\r\n]*/y;
/** A brace that opens no `name=value` list is ordinary text. */
const QUALIFIERS = /\{[ \t]*(?:[^\s={}"]+[ \t]*=|\})/y;
/** A line that is plainly a clause or a frame of its own does not continue the one before. */
const CONTINUATION = /\\(?:\r\n|\r(?!\n)|\n)(?![ \t]*(?:[\w-]+:\s|\[[A-Z][a-z]+\]|[\r\n]|$))/y;
const ESCAPED: Partial<Record<string, string>> = { n: '\n', t: '\t', W: ' ' };

/** The lexical layer of OBO: values, escapes, comments and continued lines. */
export class Cursor {
  /** The piece of the text that the cursor is in. Positions count in it, and offsets in the whole. */
  text: string;
  position = 0;
  /** The position after the last thing taken. */
  taken = 0;
  private readonly window: TextWindow;
  private readonly words: SpanMap<string>;

  constructor(text: FileText) {
    this.window = new TextWindow(text);
    this.text = this.window.text;
    this.words = new SpanMap(this.window.view);
  }

  offsetOf(position: number): number {
    return this.window.origin + position;
  }

  moveTo(offset: number): void {
    this.position = this.window.moveTo(offset);
    this.text = this.window.text;
  }

  /** Moves to the next line with content; false at the end of the text. */
  nextLine(): boolean {
    const { text, window } = this;
    while (this.position < text.length) {
      const code = text.charCodeAt(this.position);
      if (code === BANG) this.skipLine();
      else if (code === LF || code === CR || isBlank(code)) this.position++;
      else break;
    }
    if (this.position >= window.handover) {
      this.position = window.moveOn(this.position);
      this.text = window.text;
    }
    return this.position < this.text.length;
  }

  /** Returns what it skips. */
  skipLine(): string {
    const start = this.position;
    this.position = this.endOf(REST_OF_LINE);
    return this.text.slice(start, this.position);
  }

  /** Whether only a comment remains of the line. */
  atLineEnd(): boolean {
    const code = this.peek();
    return code === LF || code === CR || code === BANG;
  }

  atQualifiers(): boolean {
    return this.peek() === BRACE && this.endOf(QUALIFIERS) >= 0;
  }

  atValueEnd(): boolean {
    return this.atLineEnd() || this.atQualifiers();
  }

  at(character: string): boolean {
    return this.peek() === character.charCodeAt(0);
  }

  take(character: string): boolean {
    if (!this.at(character)) return false;
    this.taken = ++this.position;
    return true;
  }

  expect(character: string, purpose: string): void {
    if (!this.take(character)) throw this.unexpected(`'${character}' ${purpose}`);
  }

  /** Skips blanks, and returns the position. */
  valueStart(): number {
    this.peek();
    return this.position;
  }

  /** The text up to a stop, unescaped, without the blanks around it. */
  value(stops: Stops): string {
    const start = this.valueStart();
    const value = this.run(stops);
    if (this.position === start) return value;
    this.taken = this.position;
    while (isBlank(this.text.charCodeAt(this.taken - 1))) this.taken--;
    return this.taken === this.position ? value : value.trimEnd();
  }

  /** As `value`, for the few that recur all the time. It is quick to compare and to look up. */
  word(stops: Stops): string {
    const start = this.valueStart();
    const value = this.value(stops);
    if (value.length !== this.position - start) return value;
    let word = this.words.get(start, this.position);
    if (word === undefined) this.words.set(start, this.position, (word = canonical(value)));
    return word;
  }

  quotation(): string {
    this.expect('"', 'to open a quoted text');
    const value = this.run(CLOSING_QUOTE);
    this.expect('"', 'to close the quoted text');
    return value;
  }

  unexpected(expected: string): ParseError {
    const { text, position } = this;
    const end = this.endOf(REST_OF_LINE);
    const ending = position < text.length ? 'the end of the line' : 'the end of the text';
    const found = end > position ? quoted(text.slice(position, end)) : ending;
    return this.window.error(`expected ${expected} but found ${found}`, position, end);
  }

  /** Takes one character, an escape or a line continuation, and returns what it stands for. */
  character(): string {
    const { text } = this;
    if (text.charCodeAt(this.position) !== BACKSLASH) return text[this.position++];
    if (this.skipContinuation()) return '';
    const next = text.charAt(++this.position);
    if (next === '' || next === '\n' || next === '\r') return '\\';
    this.position++;
    return ESCAPED[next] ?? next;
  }

  private run(stops: Stops): string {
    const { text } = this;
    const first = this.plainRun(stops);
    let parts: string[] | undefined;
    while (this.position < text.length) {
      const code = text.charCodeAt(this.position);
      if (code !== BACKSLASH && (code !== BRACE || this.atQualifiers())) break;
      (parts ??= [first]).push(this.character(), this.plainRun(stops));
    }
    return parts ? parts.join('') : first;
  }

  private plainRun(stops: Stops): string {
    const { text, position: start } = this;
    const { view } = this.window;
    let end = view.runEnd(start, stops.others);
    while (end < text.length) {
      const code = text.charCodeAt(end);
      if (code < 256 && stops.ends[code] !== 0) break;
      end = view.runEnd(end + 1, stops.others);
    }
    this.position = end;
    return text.slice(start, end);
  }

  /** Skips blanks, and returns the next character's code; the end of the text counts as LF. */
  private peek(): number {
    const { text } = this;
    while (this.position < text.length) {
      const code = text.charCodeAt(this.position);
      if (isBlank(code)) this.position++;
      else if (code !== BACKSLASH || !this.skipContinuation()) return code;
    }
    return LF;
  }

  private skipContinuation(): boolean {
    const end = this.endOf(CONTINUATION);
    if (end >= 0) this.position = end;
    return end >= 0;
  }

  private endOf(pattern: RegExp): number {
    pattern.lastIndex = this.position;
    return pattern.test(this.text) ? pattern.lastIndex : -1;
  }
}

function isBlank(code: number): boolean {
  return code === SPACE || code === TAB || code === NO_BREAK_SPACE;
}
