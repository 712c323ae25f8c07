import { XSD } from '../../owl/vocabulary';
import { byteClass } from '../byte-view';
import type { ParseError } from '../reader';
import type { TextWindow } from '../text-window';
import type { Tolerance } from './tolerance';

/** Surrogates stand for the letters beyond the basic plane. */
const LETTER =
  'A-Za-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D' +
  '\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uDFFF\\uF900-\\uFDCF\\uFDF0-\\uFFFD';
const INNER = `\\u0300-\\u036F${LETTER}_0-9\\xB7\\u203F\\u2040\\-`;
const PREFIX = new RegExp(`(?:[${LETTER}](?:[${INNER}.]*[${INNER}])?)?:`, 'y');
const LOCAL_RUN = new RegExp(`[${INNER}.:]*`, 'y');
const LOCAL_ESCAPE = /%[\dA-Fa-f]{2}|\\[_~.\-!$&'()*+,;=/?#@%]/y;
const LABEL = new RegExp(`_:[${LETTER}_0-9](?:[${INNER}.]*[${INNER}])?`, 'y');
const WORD = new RegExp(`@?[A-Za-z]+(?![${INNER}])`, 'y');
// oxlint-disable-next-line no-control-regex
const PLAIN_IRI = /<[^\0- <>"{}|^`\\]*>/y;
// oxlint-disable-next-line no-control-regex
const LOOSE_IRI = /<[^\0-\x1F<>]*/y;
const FORBIDDEN_IN_IRI = /["{}|^`]/;
const LANGUAGE = /@[A-Za-z]+(?:[-_][A-Za-z\d]+)*/y;
const NUMBER = /[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)[eE][+-]?\d+|\d*\.\d+|\d+)/y;
const COMMENT = /[^\r\n]*/y;
const STRING_RUN = /[^"'\\\r\n]*/y;
const AFTER_STRING = /[@^]|\s*[.,;)\]]/y;
/** A line that starts with two terms. */
const LIKE_TRIPLE = /[\r\n][ \t]*(?:a|<\S*|[\w-]*:\S+)[ \t]+(?:a\s|[<[(]|[\w-]*:\S)/;
const SPACE = byteClass(/[ \t\r\n]/);
const IN_PLAIN_NAME = byteClass(/[\w:.-]/);
const AFTER_NAME = byteClass(/[ \t\r\n,;)\]]/);
const LESS = 0x3c;
const ESCAPE = /\\(?:u([\dA-Fa-f]{4})|U([\dA-Fa-f]{8})|[^]?)/g;
const ESCAPED = new Map(Array.from(`tbnrf"'\\`, (key, i) => [`\\${key}`, `\t\b\n\r\f"'\\`[i]]));

/** The terminals of Turtle. Each method reads one at `position`, or returns undefined. */
export class TurtleLexer {
  position = 0;
  text: string;

  constructor(
    private readonly window: TextWindow,
    private readonly tolerance: Tolerance,
  ) {
    this.text = window.text;
  }

  get offset(): number {
    return this.window.origin + this.position;
  }

  /** Moves to the start of the next statement; false at the end. */
  toStatement(): boolean {
    const { window } = this;
    this.peek();
    if (this.position >= window.handover) {
      this.position = window.moveOn(this.position);
      this.text = window.text;
    }
    return this.position < this.text.length;
  }

  /** Moves to the next token and returns its first character; the empty string at the end. */
  peek(): string {
    const { text } = this;
    this.position = this.window.view.runEnd(this.position, SPACE);
    while (this.position < text.length) {
      const code = text.charCodeAt(this.position);
      if (code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d) this.position++;
      else if (code === 0x23) this.skip(COMMENT);
      else return text[this.position];
    }
    return '';
  }

  /**
   * Where the IRI, prefixed name or label at the position ends, if it is plainly written and
   * well-formed. For any other text it gives -1 or a wrong guess, which the caller must rule out.
   */
  likelyNameEnd(): number {
    const { text, position } = this;
    const { view } = this.window;
    if (view.bytes[view.indexOf(position)] === LESS) return text.indexOf('>', position) + 1 || -1;
    const end = view.runEnd(position, IN_PLAIN_NAME);
    return AFTER_NAME[view.bytes[view.indexOf(end)]] === 1 ? end : -1;
  }

  accept(punctuation: string): boolean {
    if (this.peek() !== punctuation) return false;
    this.position++;
    return true;
  }

  /** A bare word, such as `a` or `@prefix`. Try `prefix` first. */
  word(): string | undefined {
    return this.take(WORD);
  }

  iri(): string {
    const { text, position: start } = this;
    if (this.skip(PLAIN_IRI)) return text.slice(start + 1, this.position - 1);
    if (!this.skip(LOOSE_IRI)) throw this.unexpected('an IRI in angle brackets');
    if (text[this.position] !== '>') throw this.unexpected('the ">" that ends the IRI');
    const written = text.slice(start + 1, this.position++);
    const mark = FORBIDDEN_IN_IRI.exec(written)?.[0];
    if (mark) this.warn(`an IRI cannot hold ${mark}; <${written}> is read as it is written`, start);
    return this.unescape(written, start + 1, false);
  }

  /** The first part of a prefixed name, without its colon. */
  prefix(): string | undefined {
    const start = this.position;
    return this.skip(PREFIX) ? this.text.slice(start, this.position - 1) : undefined;
  }

  local(): string {
    const { text, position: start } = this;
    if (text[start] === '.' || text[start] === '-') return '';
    let escapesEnd = start;
    this.skip(LOCAL_RUN);
    while (this.skip(LOCAL_ESCAPE)) {
      escapesEnd = this.position;
      this.skip(LOCAL_RUN);
    }
    while (this.position > escapesEnd && text[this.position - 1] === '.') this.position--;
    const written = text.slice(start, this.position);
    return escapesEnd === start ? written : written.replaceAll('\\', '');
  }

  label(): string {
    const start = this.position;
    if (!this.skip(LABEL)) throw this.unexpected('a blank node label such as _:b1');
    return this.text.slice(start + 2, this.position);
  }

  language(): string {
    const start = this.position;
    const tag = this.take(LANGUAGE);
    if (tag === undefined) throw this.unexpected('a language tag');
    if (!tag.includes('_')) return tag.slice(1);
    const mended = tag.replaceAll('_', '-');
    this.warn(`the language tag ${tag} is read as ${mended}`, start);
    return mended.slice(1);
  }

  number(): { text: string; datatype: string } | undefined {
    const text = this.take(NUMBER);
    if (text === undefined) return undefined;
    if (/e/i.test(text)) return { text, datatype: `${XSD}double` };
    return { text, datatype: text.includes('.') ? `${XSD}decimal` : `${XSD}integer` };
  }

  string(): string {
    const { text, position: start } = this;
    const isLong = text[start + 1] === text[start] && text[start + 2] === text[start];
    const quote = text.slice(start, start + (isLong ? 3 : 1));
    this.position += quote.length;
    let lineEnd = -1;
    for (this.skip(STRING_RUN); !text.startsWith(quote, this.position); this.skip(STRING_RUN)) {
      const stop = text.charAt(this.position);
      if (stop === '') throw this.unclosed(start, lineEnd);
      if (!isLong && lineEnd < 0 && (stop === '\n' || stop === '\r')) lineEnd = this.position;
      this.position = Math.min(this.position + (stop === '\\' ? 2 : 1), text.length);
    }
    const written = text.slice(start + quote.length, this.position);
    this.position += quote.length;
    if (lineEnd >= 0) {
      // A forgotten quotation mark must not turn triples into text.
      AFTER_STRING.lastIndex = this.position;
      if (!AFTER_STRING.test(text) || LIKE_TRIPLE.test(written))
        throw this.unclosed(start, lineEnd);
      this.warn('a string of several lines needs three quotation marks; read all the same', start);
    }
    return written.includes('\\') ? this.unescape(written, start + quote.length, true) : written;
  }

  unexpected(expected: string): ParseError {
    const { text, position } = this;
    if (position >= text.length) {
      return this.window.error(
        `expected ${expected}, but the file ends; is it truncated?`,
        position,
      );
    }
    const [found] = /^\S+/.exec(text.slice(position, position + 40)) ?? [text[position]];
    const shown = found === '\xA0' ? 'a no-break space' : JSON.stringify(found);
    const message = `expected ${expected}, found ${shown}`;
    return this.window.error(message, position, position + found.length);
  }

  private unclosed(start: number, lineEnd: number): ParseError {
    const [place, end] = lineEnd < 0 ? ['file', this.position] : ['line', lineEnd];
    return this.window.error(`the ${place} ends before this string does`, start, end);
  }

  private unescape(written: string, start: number, inString: boolean): string {
    return written.replace(ESCAPE, (escape, short?: string, long?: string, at?: number) => {
      const code = Number.parseInt(short ?? long ?? '', 16);
      if (code <= 0x10ffff) return String.fromCodePoint(code);
      const character = inString ? ESCAPED.get(escape) : undefined;
      if (character !== undefined) return character;
      const message = `${escape.trimEnd()} is not an escape sequence here; the backslash is kept`;
      this.warn(message, start + (at ?? 0));
      return escape;
    });
  }

  private warn(message: string, position: number): void {
    this.tolerance.warn(message, this.window.origin + position);
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    if (!pattern.test(this.text)) return false;
    this.position = pattern.lastIndex;
    return true;
  }

  private take(pattern: RegExp): string | undefined {
    const start = this.position;
    return this.skip(pattern) ? this.text.slice(start, this.position) : undefined;
  }
}
