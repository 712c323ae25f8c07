import { quoted } from '../operands';
import { ParseError } from '../reader';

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
  start = 0;
  end = 0;
  /** Where the token before this one ended. */
  previousEnd = 0;

  /** With `quotedNames`, a label in single quotes is one word. */
  constructor(
    private readonly source: string,
    private readonly quotedNames = false,
  ) {
    this.advance();
  }

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  /** The content of the current string. Only `\"` and `\\` are escapes. */
  get stringValue(): string {
    const written = this.source.slice(this.start + 1, this.end - 1);
    return written.includes('\\') ? written.replace(/\\(["\\])/g, '$1') : written;
  }

  is(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  isWord(word: string): boolean {
    const { kind, start, end, source } = this;
    return kind === 'word' && end - start === word.length && source.startsWith(word, start);
  }

  /** Whether an opening parenthesis follows the current token. */
  opensList(): boolean {
    return this.source[this.skipBlanks(this.end)] === '(';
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
    return new ParseError(message, this.start, this.end);
  }

  advance(): void {
    this.previousEnd = this.end;
    this.start = this.skipBlanks(this.end);
    this.end = Math.min(this.start + 1, this.source.length);
    this.kind = this.start === this.end ? 'end' : this.scan(this.source[this.start]);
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
    pattern.lastIndex = this.start;
    if (!pattern.test(this.source)) return false;
    this.end = pattern.lastIndex;
    return true;
  }

  private takeQuoted(quote: string): void {
    const { source } = this;
    for (let at = this.start; (at = source.indexOf(quote, at + 1)) >= 0;) {
      let backslashes = 0;
      while (source[at - backslashes - 1] === '\\') backslashes++;
      if (backslashes % 2 === 1) continue;
      this.end = at + 1;
      return;
    }
    throw this.error(`expected ${quote} to close this quotation but found the end of the text`);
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
