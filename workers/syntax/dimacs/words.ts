import { ParseError } from '../reader';

const LONGEST_QUOTE = 30;

/** The words of a text, without its comments: the lines that start with "c". */
export class Words {
  /** Empty at the end. */
  current = '';
  startsLine = true;
  private start = 0;
  private lastEnd = 0;
  private readonly word = /\{[ \t]*\d+[ \t]*\}|\S+|[\r\n]/g;
  private readonly restOfLine = /[^\r\n]*/y;

  constructor(private readonly text: string) {
    this.advance();
  }

  get isAtEnd(): boolean {
    return this.current === '';
  }

  get quoted(): string {
    const isLong = this.current.length > LONGEST_QUOTE;
    return `"${this.current.slice(0, LONGEST_QUOTE)}${isLong ? '…' : ''}"`;
  }

  advance(): void {
    const { word, restOfLine, text } = this;
    this.lastEnd = this.start + this.current.length;
    this.startsLine = this.lastEnd === 0;
    let match = word.exec(text);
    for (; match; match = word.exec(text)) {
      if (match[0] === '\n' || match[0] === '\r') {
        this.startsLine = true;
      } else if (this.startsLine && /^c/i.test(match[0])) {
        restOfLine.lastIndex = word.lastIndex;
        restOfLine.test(text);
        word.lastIndex = restOfLine.lastIndex;
      } else {
        break;
      }
    }
    this.current = match?.[0] ?? '';
    this.start = match?.index ?? this.lastEnd;
  }

  skip(word: string): boolean {
    const isThere = this.current.toLowerCase() === word;
    if (isThere) this.advance();
    return isThere;
  }

  expected(what: string): never {
    this.fail(`expected ${what}, but ${this.isAtEnd ? 'the file ends' : `found ${this.quoted}`}`);
  }

  fail(message: string): never {
    throw new ParseError(message, this.start);
  }

  failAfterLast(message: string): never {
    throw new ParseError(message, this.lastEnd);
  }
}
