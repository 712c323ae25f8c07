import { ParseError } from '../reader';

const MAX_ENTITY_DEPTH = 32;
const MAX_ENTITY_LENGTH = 1_000_000;
/** All references together may add this many characters for each one of the text... */
const MAX_AMPLIFICATION = 20;
/** ...beyond this allowance, which small files have too. */
const FREE_EXPANSION = 10_000_000;

const PREDEFINED = new Map([
  ['lt', '<'],
  ['gt', '>'],
  ['amp', '&'],
  ['apos', "'"],
  ['quot', '"'],
]);

/** Expands references to characters and to internal entities. Nothing external is ever read. */
export class Entities {
  /** Replacement texts; null for an external entity. */
  private readonly declared = new Map<string, string | null>();
  private readonly inText = new Map(PREDEFINED);
  private readonly inAttribute = new Map(PREDEFINED);
  private readonly expanding: string[] = [];
  private allowance: number;

  constructor(textLength: number) {
    this.allowance = FREE_EXPANSION + MAX_AMPLIFICATION * textLength;
  }

  /** The first declaration of a name is the binding one. */
  declare(name: string, written: string | null, offset: number): void {
    if (this.declared.has(name)) return;
    const replacement = written
      ?.replace(/\r\n?/g, '\n')
      .replace(/&(#[^;&]*);/g, (_, reference: string) => character(reference, offset));
    this.declared.set(name, replacement ?? null);
  }

  /** The value of character data or of an attribute that is written at `offset`. */
  expand(written: string, offset: number, attribute: boolean): string {
    const nested = this.expanding.length > 0;
    let value = '';
    let from = 0;
    for (let at = written.indexOf('&'); at >= 0; at = written.indexOf('&', from)) {
      const where = nested ? offset : offset + at;
      const end = written.indexOf(';', at);
      if (end < 0) throw bareAmpersand(where);
      if (at > from) value += normalise(written.slice(from, at), attribute, nested);
      value += this.reference(written.slice(at + 1, end), where, attribute);
      from = end + 1;
      if (nested && value.length > MAX_ENTITY_LENGTH) throw tooLarge(where);
    }
    return value + normalise(written.slice(from), attribute, nested);
  }

  private reference(name: string, offset: number, attribute: boolean): string {
    if (name[0] === '#') return character(name, offset);
    const known = attribute ? this.inAttribute : this.inText;
    let value = known.get(name);
    if (value === undefined) known.set(name, (value = this.replace(name, offset, attribute)));
    this.allowance -= value.length;
    if (this.allowance < 0) throw tooLarge(offset);
    return value;
  }

  private replace(name: string, offset: number, attribute: boolean): string {
    const replacement = this.declared.get(name);
    const refuse = (cause: string) => new ParseError(`the entity &${name}; ${cause}`, offset);
    if (replacement === undefined) {
      throw /^[^\s&<"']{1,80}$/.test(name) ? refuse('is not declared') : bareAmpersand(offset);
    }
    if (replacement === null) throw refuse('is external, and external entities are never read');
    if (replacement.includes('<')) throw refuse('holds markup, which is not supported');
    if (this.expanding.includes(name)) throw refuse('refers to itself');
    if (this.expanding.length >= MAX_ENTITY_DEPTH) {
      throw refuse(`is nested more than ${MAX_ENTITY_DEPTH} entities deep`);
    }
    this.expanding.push(name);
    const value = this.expand(replacement, offset, attribute);
    this.expanding.pop();
    return value;
  }
}

/** Line ends become LF, and all white space in an attribute becomes a space (XML 2.11, 3.3.3). */
function normalise(text: string, attribute: boolean, inEntity: boolean): string {
  const lines = inEntity || !text.includes('\r') ? text : text.replace(/\r\n?/g, '\n');
  return attribute ? lines.replace(/[\t\n\r]/g, ' ') : lines;
}

/** References to control characters are accepted, as in XML 1.1. */
function character(reference: string, offset: number): string {
  const wellFormed = /^#(\d+|x[\da-fA-F]+)$/.test(reference);
  const code = wellFormed ? Number(`0${reference.slice(1)}`) : 0;
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  if (code === 0 || code > 0x10ffff || isSurrogate || code === 0xfffe || code === 0xffff) {
    throw new ParseError(`&${reference.slice(0, 20)}; is not a character`, offset);
  }
  return String.fromCodePoint(code);
}

function bareAmpersand(offset: number): ParseError {
  return new ParseError('a lone "&" must be written "&amp;"', offset);
}

function tooLarge(offset: number): ParseError {
  return new ParseError('the entities of this file expand beyond the limit', offset);
}
