import type { FileText } from '../../owl/file-text';
import { quoted } from '../operands';
import type { ParseError } from '../reader';
import { TextWindow } from '../text-window';

/** A `word` is a keyword, a number or a name; `other` is a character that starts no token. */
type TokenKind = '(' | ')' | '=' | '^^' | 'iri' | 'string' | 'language' | 'word' | 'other' | 'end';

const WORD = /[^\s()<>"=^@]+/y;
const FULL_IRI = /<[^<>\r\n]*>/y;
const LANGUAGE = /@[A-Za-z][\w-]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const SPACE = /\s+/y;

/** A cursor over the tokens of functional syntax. Its fields describe the current token. */
export class Tokens {
  kind: TokenKind = 'end';
  /** The offset at which the token before this one ended. */
  previousEnd = 0;
  private readonly window: TextWindow;
  /** The window's text, and the token's positions in it. */
  private source: string;
  private from = 0;
  private to = 0;

  /** With `quotedNames`, a label in single quotes is one word. */
  constructor(
    text: FileText,
    private readonly quotedNames = false,
  ) {
    this.window = new TextWindow(text);
    this.source = this.window.text;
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

  is(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  isWord(word: string): boolean {
    const { kind, from, to, source } = this;
    return kind === 'word' && to - from === word.length && source.startsWith(word, from);
  }

  /** Whether an opening parenthesis follows the current token. */
  opensList(): boolean {
    return this.source[this.skipBlanks(this.to)] === '(';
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
    this.to = Math.min(this.from + 1, this.source.length);
    this.kind = this.from === this.to ? 'end' : this.scan(this.source[this.from]);
  }

  private scan(first: string): TokenKind {
    switch (first) {
      case '(':
      case ')':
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
    while (at < source.length) {
      const code = source.charCodeAt(at);
      if (code === 0x20 || code === 0x0a) {
        at++;
        continue;
      }
      if (code > 0x20 && code < 0x7f && code !== 0x23) break;
      const blank = code === 0x23 ? REST_OF_LINE : SPACE;
      blank.lastIndex = at;
      if (!blank.test(source)) break;
      at = blank.lastIndex;
    }
    return at;
  }
}
