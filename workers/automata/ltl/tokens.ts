import { ParseError } from '../../syntax/reader';

const SPELLINGS = {
  not: ['!', '~', '¬', 'not'],
  next: ['X', '○', '◯', 'next'],
  eventually: ['F', '<>', '◇', '◊', '♢', '⋄', 'eventually'],
  always: ['G', '[]', '□', '◻', '☐', 'always'],
  and: ['&', '&&', '/\\', '∧', 'and'],
  or: ['|', '||', '\\/', '∨', 'or'],
  xor: ['^', '⊕', 'xor'],
  implies: ['->', '=>', '-->', '→', '⇒', '⟶', 'implies'],
  iff: ['<->', '<=>', '<-->', '↔', '⇔', 'iff'],
  until: ['U', 'until'],
  release: ['R', 'V', 'release'],
  weakUntil: ['W'],
  strongRelease: ['M'],
  true: ['1', '⊤', 'true'],
  false: ['0', '⊥', 'false'],
  '(': ['('],
  ')': [')'],
  ':': [':'],
} as const;

export interface Token {
  readonly kind: keyof typeof SPELLINGS | 'name';
  /** Of a quoted name, what is between the quotes. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const KINDS = new Map<string, Token['kind']>(
  Object.entries(SPELLINGS).flatMap(([kind, spellings]) =>
    spellings.map((spelling) => [spelling, kind as Token['kind']]),
  ),
);
const LONGEST_SYMBOL = 4;
const BLANKS = /[\s\u200b]*/y;
const COMMENT = /#|\/\//y;
const WORD = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.]*/uy;
const QUOTED = /"([^"]*)"|“([^”]*)”/y;
const TEMPORAL_PREFIXES = /^[XFG]+$/;
/** Other tools read `Gp` as `G p`. To take it for a name would hide a conflict. */
const GLUED = /^([XFG]+)(\p{Ll}[\p{L}\p{M}\p{N}_.]*)$/u;

/** The tokens of one line, up to a comment. `offset` is where the line starts in its file. */
export function tokensOf(line: string, offset: number): Token[] {
  const tokens: Token[] = [];
  let at = 0;
  const match = (pattern: RegExp) => {
    pattern.lastIndex = at;
    return pattern.exec(line);
  };
  const take = (kind: Token['kind'], text: string, length = text.length) => {
    tokens.push({ kind, text, start: offset + at, end: offset + (at += length) });
  };
  for (;;) {
    at += match(BLANKS)![0].length;
    if (at === line.length || match(COMMENT)) return tokens;
    const [quoted, word] = [match(QUOTED), match(WORD)?.[0]];
    if (quoted) {
      take('name', quoted[1] ?? quoted[2], quoted[0].length);
    } else if (word && TEMPORAL_PREFIXES.test(word)) {
      for (const letter of word) take(KINDS.get(letter)!, letter);
    } else if (word) {
      take(KINDS.get(word.length > 1 ? word.toLowerCase() : word) ?? 'name', word);
    } else {
      const symbol = symbolAt(line, at, offset);
      take(KINDS.get(symbol)!, symbol);
    }
  }
}

/** The name of a proposition. Throws if it could as well be something else. */
export function propositionOf({ text, start, end }: Token): string {
  const isQuoted = end - start > text.length;
  const glued = !isQuoted && GLUED.exec(text);
  if (glued) {
    const message = `${text} is ambiguous: write ${glued[1]} ${glued[2]} for an operator, or "${text}" in quotes for a name`;
    throw new ParseError(message, start, end);
  }
  if (!isQuoted && /^\d/.test(text)) {
    throw new ParseError(`a name that starts with a digit needs quotes: "${text}"`, start, end);
  }
  return text.normalize('NFC');
}

function symbolAt(line: string, at: number, offset: number): string {
  for (let length = LONGEST_SYMBOL; length > 0; length--) {
    const symbol = line.slice(at, at + length);
    if (KINDS.has(symbol)) return symbol;
  }
  const character = String.fromCodePoint(line.codePointAt(at)!);
  const message = /["“]/.test(character)
    ? 'this quote is not closed'
    : `"${character}" is no operator; a name that holds it needs double quotes`;
  throw new ParseError(message, offset + at);
}
