import { XSD } from '../../owl/vocabulary';
import { ParseError } from '../reader';
import { keywordFor, type Keyword } from './keywords';

export interface Lexeme {
  /** A `heading` is a keyword with its colon; `quoted` is a name in single quotes. */
  readonly type: 'word' | 'heading' | 'quoted' | 'iri' | 'string' | 'symbol' | 'end';
  readonly text: string;
  /** What the text spells. A word may yet be a name: that depends on where it stands. */
  readonly keyword: Keyword | undefined;
  readonly start: number;
  readonly end: number;
}

interface Dialect {
  /** In a document `#` always starts a comment; in typed text it may be part of a name. */
  readonly isDocument: boolean;
  /** Tells the name `Rule:x` from the heading `Rule:` followed by `x`. */
  readonly prefixes: ReadonlyMap<string, string>;
}

const DELIMITERS = '\\s()[\\]{},"“”<>^⊑⊒≡⊓⊔∃∀¬⊤⊥∘⁻≤≥→∧';
const WORD = new RegExp(`[^${DELIMITERS}]+`, 'y');
const DOCUMENT_WORD = new RegExp(`[^${DELIMITERS}#]+`, 'y');
const AFTER_QUOTE = new RegExp(`[${DELIMITERS}.#]|$`, 'y');
const SPACE = /\s+|#[^\r\n]*/y;
const SYMBOL = /\^\^|->|[<>]=?|[()[\]{},^=⊑⊒≡⊓⊔∃∀¬⊤⊥∘⁻≤≥→∧]/y;
/** What follows the facet `<` is a literal, perhaps with a `>` facet later on the line. */
const IRI = /<(?:(?![\s="“\d+.-])[^<>\r\n]*|[^\s<>,"\]=]*)>/y;
const CLOSING_QUOTES: Readonly<Record<string, string>> = {
  '"': '"',
  '“': '”"',
  '”': '”"',
  "'": "'",
  '‘': "’'",
  '’': "’'",
};

function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** The first lexeme at or after an offset. Scanning keeps no state, so looking ahead is free. */
export type Scanner = (offset: number) => Lexeme;

export function typedScanner(text: string, prefixes: Dialect['prefixes']): Scanner {
  const dialect = { isDocument: false, prefixes };
  return (offset) => scan(text, offset, dialect);
}

export function documentScanner(text: string, prefixes: Dialect['prefixes']): Scanner {
  const dialect = { isDocument: true, prefixes };
  return (offset) => scan(text, offset, dialect);
}

function scan(text: string, offset: number, dialect: Dialect): Lexeme {
  let start = offset;
  for (let end = start; end >= 0; end = endOfMatch(SPACE, text, start)) start = end;
  if (start >= text.length) return lexeme('end', text, text.length, text.length);
  if (text[start] in CLOSING_QUOTES) return scanQuoted(text, start);
  const iriEnd = text[start] === '<' ? endOfMatch(IRI, text, start) : -1;
  if (iriEnd >= 0) return lexeme('iri', text, start, iriEnd);
  const symbolEnd = endOfMatch(SYMBOL, text, start);
  if (symbolEnd >= 0) return lexeme('symbol', text, start, symbolEnd);
  return scanWord(text, start, dialect);
}

function lexeme(type: Lexeme['type'], source: string, start: number, end: number): Lexeme {
  const text = source.slice(start, end);
  const keyword = type === 'word' || type === 'symbol' ? keywordFor(text) : undefined;
  return { type, text, keyword, start, end };
}

function scanWord(text: string, start: number, dialect: Dialect): Lexeme {
  const end = endOfMatch(dialect.isDocument ? DOCUMENT_WORD : WORD, text, start);
  const word = lexeme('word', text, start, end);
  const colon = word.text.indexOf(':');
  if (colon <= 0) return word;
  const head = word.text.slice(0, colon);
  const keyword = keywordFor(head);
  if (!keyword) return word;
  const endsWord = colon === word.text.length - 1;
  if (!endsWord && (head !== keyword || dialect.prefixes.has(head))) return word;
  return { type: 'heading', text: `${head}:`, keyword, start, end: start + colon + 1 };
}

function scanQuoted(text: string, start: number): Lexeme {
  const closers = CLOSING_QUOTES[text[start]];
  const isString = closers.includes('"');
  let at = start + 1;
  for (; at < text.length; at++) {
    const character = text[at];
    if (character === '\\') at++;
    else if (!isString && (character === '\n' || character === '\r')) break;
    else if (!closers.includes(character)) continue;
    else if (isString) return lexeme('string', text, start, at + 1);
    // A quote inside a word is an apostrophe, as in 'Crohn's disease'.
    else if (endOfMatch(AFTER_QUOTE, text, at + 1) >= 0) {
      return lexeme('quoted', text, start, at + 1);
    }
  }
  const what = isString ? 'string' : 'name';
  throw new ParseError(`this ${what} has no closing quote`, start, Math.min(at, text.length));
}

export function quote(content: string, mark: '"' | "'"): string {
  return mark + content.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`) + mark;
}

/** A backslash escapes only a quote or a backslash; any other stands for itself. */
export function unquote(quoted: string): string {
  return quoted.slice(1, -1).replace(/\\([\\"'”’])/g, '$1');
}

export function isQuotedName(written: string): boolean {
  return written.length > 1 && /^['‘’]/.test(written) && /['’]$/.test(written);
}

/** Sloppy files hold IRIs with characters that no IRI may have; those are escaped as in Turtle. */
export function bracket(iri: string): string {
  const escape = (character: string) =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `<${iri.replace(/[<>\\\p{Cc}]|^[\s="“\d+.-]/gu, escape)}>`;
}

export function unbracket(written: string): string {
  const unescape = (_: string, hex: string) => String.fromCharCode(parseInt(hex, 16));
  return written.slice(1, -1).replace(/\\u([\da-fA-F]{4})/g, unescape);
}

/** The literal that a bare word such as `5`, `2.5`, `1e3f` or `true` stands for. */
export function bareLiteral(word: string): { text: string; datatype: string } | undefined {
  if (word === 'true' || word === 'false') return { text: word, datatype: `${XSD}boolean` };
  if (/^(-?INF|NaN)f$/.test(word)) return { text: word.slice(0, -1), datatype: `${XSD}float` };
  const number = /^([+-]?(?:\d+(\.\d+)?|(\.\d+))([eE][+-]?\d+)?)([fF])?$/.exec(word);
  if (!number) return undefined;
  const [, text, fraction, loneFraction, exponent, floatMark] = number;
  if (floatMark) return { text, datatype: `${XSD}float` };
  if (exponent) return { text, datatype: `${XSD}double` };
  return { text, datatype: XSD + (fraction || loneFraction ? 'decimal' : 'integer') };
}

/** Whether the text is read as one name, wherever it stands, without quotes. */
export function isPlainName(text: string, prefixes: Dialect['prefixes']): boolean {
  if (!/^(?!_:)[\p{L}\p{N}_:][\p{L}\p{M}\p{N}_:.%/-]*$/u.test(text)) return false;
  const word = typedScanner(text, prefixes)(0);
  return word.type === 'word' && word.text === text && !word.keyword && !bareLiteral(text);
}
