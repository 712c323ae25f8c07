import type { FileText } from '../../owl/file-text';
import { byteClass, OTHER, type ByteView } from '../byte-view';
import { quoted } from '../operands';
import type { AsciiText, ParseError } from '../reader';
import { SpanMap } from '../span-map';
import { TextWindow } from '../text-window';

/** A `word` is a keyword, a number or a name; `other` is a character that starts no token. */
type TokenKind = '(' | ')' | '=' | '^^' | 'iri' | 'string' | 'language' | 'word' | 'other' | 'end';

const WORD_CHARACTER = /[^\s()<>"=^@]/;
const WORD = new RegExp(`${WORD_CHARACTER.source}+`, 'y');
const FULL_IRI = /<[^<>\r\n]*>/y;
const LANGUAGE = /@[A-Za-z][\w-]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const SPACE = /\s+/y;
/** A longer one is unlikely to recur. */
const LONGEST_LIST = 400;
const IN_WORD = byteClass(WORD_CHARACTER);
const [LINE_FEED, BLANK, HASH, OPEN, CLOSE] = Array.from('\n #()', (each) => each.charCodeAt(0));

/** A cursor over the tokens of functional syntax. Its fields describe the current token. */
export class Tokens {
  kind: TokenKind = 'end';
  /** The offset at which the token before this one ended. */
  previousEnd = 0;
  private readonly window: TextWindow;
  private readonly view: ByteView;
  /** The window's text, and the token's positions in it. */
  private source: string;
  private from = 0;
  private to = 0;

  /** With `quotedNames`, a label in single quotes is one word. */
  constructor(
    text: FileText,
    private readonly quotedNames = false,
    ascii?: AsciiText,
  ) {
    this.window = new TextWindow(text, ascii);
    this.source = this.window.text;
    this.view = this.window.view;
    this.advance();
  }

  get start(): number {
    return this.window.origin + this.from;
  }

  get text(): string {
    return this.source.slice(this.from, this.to);
  }

  /** The content of the current string. Only `\"` and `\\` are escapes. */
  get stringValue(): string {
    const written = this.source.slice(this.from + 1, this.to - 1);
    return written.includes('\\') ? written.replace(/\\(["\\])/g, '$1') : written;
  }

  /** For what the text of a token stands for. */
  newMap<Value>(): SpanMap<Value> {
    return new SpanMap(this.view);
  }

  valueIn<Value>(map: SpanMap<Value>): Value | undefined {
    return map.get(this.from, this.to);
  }

  enterIn<Value>(map: SpanMap<Value>, value: Value): void {
    map.set(this.from, this.to, value);
  }

  /** Moves past the list that this keyword opens, if the map has its text and `accepts` that. */
  takeList<Value>(map: SpanMap<Value>, accepts: (value: Value) => boolean): Value | undefined {
    const { from, view } = this;
    const end = view.listEnd(this.to, LONGEST_LIST - (this.to - from));
    const value = end < 0 ? undefined : map.get(from, end);
    if (value === undefined || !accepts(value)) return undefined;
    this.to = end;
    this.advance();
    return value;
  }

  /** For the list from an offset to the current token, which closes it. */
  enterList<Value>(map: SpanMap<Value>, start: number, value: Value): void {
    const from = start - this.window.origin;
    if (from >= 0 && this.to - from <= LONGEST_LIST) map.set(from, this.to, value);
  }

  is(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  isWord(word: string): boolean {
    const { kind, from, to, source } = this;
    return kind === 'word' && to - from === word.length && source.startsWith(word, from);
  }

  /** Whether an opening parenthesis follows the current token. */
  opensList(): boolean {
    return this.byteAt(this.skipBlanks(this.to)) === OPEN;
  }

  expect(kind: TokenKind, expected = `'${kind}'`): void {
    if (this.kind !== kind) throw this.unexpected(expected);
    this.advance();
  }

  /** Moves past a keyword and its opening parenthesis. */
  enter(): void {
    this.advance();
    this.expect('(');
  }

  unexpected(expected: string): ParseError {
    const found = this.kind === 'end' ? 'the end of the text' : quoted(this.text);
    return this.error(`expected ${expected} but found ${found}`);
  }

  error(message: string): ParseError {
    return this.window.error(message, this.from, this.to);
  }

  advance(): void {
    const { window } = this;
    this.previousEnd = window.origin + this.to;
    this.from = this.skipBlanks(this.to);
    if (this.from >= window.handover) {
      this.from = window.moveOn(this.from);
      this.source = window.text;
    }
    const { from } = this;
    const first = this.byteAt(from);
    if (first === OPEN || first === CLOSE) {
      this.to = from + 1;
      this.kind = first === OPEN ? '(' : ')';
    } else if (this.takePlainWord()) {
      this.kind = 'word';
    } else {
      this.to = Math.min(from + 1, this.source.length);
      this.kind = from === this.to ? 'end' : this.scan(this.source[from]);
    }
  }

  /** A word in ASCII that ends as most do. */
  private takePlainWord(): boolean {
    this.to = this.view.runEnd(this.from, IN_WORD);
    if (this.to === this.from || this.quotedNames) return false;
    const next = this.byteAt(this.to);
    return next === BLANK || next === OPEN || next === CLOSE;
  }

  private byteAt(position: number): number {
    return this.view.bytes[this.view.indexOf(position)];
  }

  private scan(first: string): TokenKind {
    switch (first) {
      case '=':
        return first;
      case '<':
        if (!this.take(FULL_IRI)) throw this.error("expected '>' to close this IRI on its line");
        return 'iri';
      case '"':
        this.takeQuoted(first);
        return 'string';
      case '@':
        return this.take(LANGUAGE) ? 'language' : 'other';
      case '^':
        return this.take(/\^\^/y) ? '^^' : 'other';
      default:
        if (first !== "'" || !this.quotedNames) return this.take(WORD) ? 'word' : 'other';
        this.takeQuoted(first);
        return 'word';
    }
  }

  private take(pattern: RegExp): boolean {
    pattern.lastIndex = this.from;
    if (!pattern.test(this.source)) return false;
    this.to = pattern.lastIndex;
    return true;
  }

  private takeQuoted(quote: string): void {
    const { source } = this;
    for (let at = this.from; (at = source.indexOf(quote, at + 1)) >= 0;) {
      let backslashes = 0;
      while (source[at - backslashes - 1] === '\\') backslashes++;
      if (backslashes % 2 === 1) continue;
      this.to = at + 1;
      return;
    }
    const message = `expected ${quote} to close this quotation but found the end of the text`;
    throw this.window.error(message, this.from, source.length);
  }

  private skipBlanks(from: number): number {
    const { source } = this;
    let at = from;
    for (;;) {
      const code = this.byteAt(at);
      if (code === BLANK || code === LINE_FEED) {
        at++;
        continue;
      }
      if (code > BLANK && code < OTHER && code !== HASH) break;
      const blank = code === HASH ? REST_OF_LINE : SPACE;
      blank.lastIndex = at;
      if (!blank.test(source)) break;
      at = blank.lastIndex;
    }
    return at;
  }
}
