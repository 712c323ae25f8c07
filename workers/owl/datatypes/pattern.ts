/** The regular expressions of XML Schema. They are anchored, so `^` and `$` are ordinary. */
import {
  allBut,
  characterRange,
  combineCharacters,
  escapeCharacters,
  NO_CHARACTERS,
  propertyCharacters,
  WILDCARD,
  type Characters,
} from './characters';
import { AND_NOT, OR, UnsupportedDataError } from './space';

export type Pattern =
  | { readonly kind: 'characters'; readonly characters: Characters }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly Pattern[] }
  | { readonly kind: 'repeat'; readonly body: Pattern; readonly min: number; readonly max: number };

const MAX_GROUP_NESTING = 100;
const CONTROL_ESCAPES = new Map([
  ['n', 10],
  ['r', 13],
  ['t', 9],
]);

export function parsePattern(source: string): Pattern {
  return new PatternParser(source).whole();
}

class PatternParser {
  private offset = 0;

  constructor(private readonly source: string) {}

  whole(): Pattern {
    const pattern = this.choice(0);
    if (this.offset < this.source.length) this.fail('has a ")" that closes nothing');
    return pattern;
  }

  private choice(depth: number): Pattern {
    const branches: Pattern[] = [];
    do {
      const parts: Pattern[] = [];
      while (!this.sees(/[|)]|$/y)) parts.push(this.quantified(this.atom(depth)));
      branches.push({ kind: 'sequence', parts });
    } while (this.take(/\|/y));
    return { kind: 'choice', parts: branches };
  }

  private atom(depth: number): Pattern {
    if (this.take(/\(/y)) {
      const group = this.choice(this.deeper(depth));
      if (!this.take(/\)/y)) this.fail('lacks a ")"');
      return group;
    }
    if (this.take(/\./y)) return { kind: 'characters', characters: WILDCARD };
    if (this.take(/\[/y)) return { kind: 'characters', characters: this.characterClass(depth) };
    if (this.sees(/[?*+{}\]]/y)) this.fail(`has a misplaced "${this.source[this.offset]}"`);
    const item = this.item();
    return {
      kind: 'characters',
      characters: typeof item === 'number' ? characterRange(item) : item,
    };
  }

  private quantified(body: Pattern): Pattern {
    const match = this.take(/[?*+]|\{(\d+)(?:,(\d*))?\}/y);
    if (!match) return body;
    const [sign, least, most = least] = match;
    if (least === undefined) {
      return { kind: 'repeat', body, min: sign === '+' ? 1 : 0, max: sign === '?' ? 1 : Infinity };
    }
    const [min, max] = [Number(least), most === '' ? Infinity : Number(most)];
    if (min > max) this.fail('has a quantifier whose bounds are reversed');
    return { kind: 'repeat', body, min, max };
  }

  private characterClass(depth: number): Characters {
    const negated = this.take(/\^/y);
    let characters = NO_CHARACTERS;
    do {
      if (this.sees(/[[\]]/y)) this.fail('has a misplaced bracket');
      characters = combineCharacters(characters, this.classMember(), OR);
    } while (!this.sees(/\]|-\[/y));
    if (negated) characters = allBut(characters);
    if (this.take(/-\[/y)) {
      characters = combineCharacters(characters, this.characterClass(this.deeper(depth)), AND_NOT);
    }
    if (!this.take(/\]/y)) this.fail('lacks a "]"');
    return characters;
  }

  private classMember(): Characters {
    const first = this.item();
    if (typeof first !== 'number') return first;
    if (!this.take(/-(?![[\]]|-\[)/y)) return characterRange(first);
    const last = this.item();
    if (typeof last !== 'number' || last < first) this.fail('has a faulty character range');
    return characterRange(first, last);
  }

  /** One code point, or the characters of a class escape. */
  private item(): number | Characters {
    const property = this.take(/\\([pP])\{([^}]*)\}/y);
    if (property) {
      const characters =
        propertyCharacters(property[2]) ?? this.fail('names an unknown Unicode category or block');
      return property[1] === 'p' ? characters : allBut(characters);
    }
    const [, backslash, character] = this.take(/(\\|(?!\\))(.)/suy) ?? this.fail('ends too early');
    if (!backslash || '\\|.?*+(){}-[]^'.includes(character)) return character.codePointAt(0)!;
    return (
      CONTROL_ESCAPES.get(character) ??
      escapeCharacters(character) ??
      this.fail('has an escape that XML Schema does not define')
    );
  }

  private deeper(depth: number): number {
    if (depth >= MAX_GROUP_NESTING) this.fail(`nests more than ${MAX_GROUP_NESTING} levels deep`);
    return depth + 1;
  }

  private sees(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.offset;
    return token.exec(this.source);
  }

  private take(token: RegExp): RegExpExecArray | null {
    const match = this.sees(token);
    if (match) this.offset += match[0].length;
    return match;
  }

  private fail(fault: string): never {
    throw new UnsupportedDataError(`The pattern ${fault}`);
  }
}
