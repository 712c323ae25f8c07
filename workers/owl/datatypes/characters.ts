/** Sets of code points, and those that XML Schema's regular expressions have names for. */
import { AND_NOT, OR, type Connective } from './space';
import { constant, numeric, zip, type Steps } from './steps';

export type Characters = Steps<number, boolean>;

export const CODE_POINTS = 0x110000;
export const NO_CHARACTERS: Characters = constant(false);

export function characterRange(first: number, last = first): Characters {
  return { cuts: [first, last + 1], values: [false, true, false] };
}

export function combineCharacters(first: Characters, second: Characters, connective: Connective) {
  return zip(first, second, numeric, connective);
}

export function allBut(characters: Characters): Characters {
  return combineCharacters(characterRange(0, CODE_POINTS - 1), characters, AND_NOT);
}

/** Reads ranges in hexadecimal, such as "5F 61-7A". */
function ranges(list: string): Characters {
  return list.split(' ').reduce((union, range) => {
    const [first, last] = range.split('-').map((digits) => parseInt(digits, 16));
    return combineCharacters(union, characterRange(first, last), OR);
  }, NO_CHARACTERS);
}

const NAME_START =
  '3A 41-5A 5F 61-7A C0-D6 D8-F6 F8-2FF 370-37D 37F-1FFF 200C-200D 2070-218F 2C00-2FEF ' +
  '3001-D7FF F900-FDCF FDF0-FFFD 10000-EFFFF';

export const WILDCARD = allBut(ranges('A D'));

const CATEGORY = /^(L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/;

const BLOCKS = new Map([
  ['IsBasicLatin', '0-7F'],
  ['IsLatin-1Supplement', '80-FF'],
  ['IsLatinExtended-A', '100-17F'],
  ['IsLatinExtended-B', '180-24F'],
  ['IsGreek', '370-3FF'],
  ['IsGreekandCoptic', '370-3FF'],
  ['IsCyrillic', '400-4FF'],
  ['IsHebrew', '590-5FF'],
  ['IsArabic', '600-6FF'],
  ['IsDevanagari', '900-97F'],
  ['IsThai', 'E00-E7F'],
  ['IsHiragana', '3040-309F'],
  ['IsKatakana', '30A0-30FF'],
  ['IsCJKUnifiedIdeographs', '4E00-9FFF'],
  ['IsHangulSyllables', 'AC00-D7AF'],
]);

const scanned = new Map<string, Characters>();

/** Asks the platform's Unicode tables which characters match a JavaScript character class. */
function scan(characterClass: string): Characters {
  const known = scanned.get(characterClass);
  if (known) return known;
  const matcher = new RegExp(characterClass, 'u');
  const found = { cuts: [] as number[], values: [false] };
  for (let code = 0, inside = false; code <= CODE_POINTS; code++) {
    if (inside === (code < CODE_POINTS && matcher.test(String.fromCodePoint(code)))) continue;
    inside = !inside;
    found.cuts.push(code);
    found.values.push(inside);
  }
  scanned.set(characterClass, found);
  return found;
}

/** The characters of `\p{name}`. */
export function propertyCharacters(name: string): Characters | undefined {
  if (CATEGORY.test(name)) return scan(`\\p{${name}}`);
  const block = BLOCKS.get(name);
  return block === undefined ? undefined : ranges(block);
}

const CLASS_ESCAPES = new Map<string, () => Characters>([
  ['s', () => ranges('9-A D 20')],
  ['i', () => ranges(NAME_START)],
  ['c', () => ranges(`${NAME_START} 2D-2E 30-39 B7 300-36F 203F-2040`)],
  ['d', () => scan('\\p{Nd}')],
  ['w', () => scan('[^\\p{P}\\p{Z}\\p{C}]')],
]);

/** The characters of an escape such as `\d` or `\D`. */
export function escapeCharacters(letter: string): Characters | undefined {
  const lowerCase = /^[A-Z]$/.test(letter) ? letter.toLowerCase() : letter;
  const characters = CLASS_ESCAPES.get(lowerCase)?.();
  return characters && (letter === lowerCase ? characters : allBut(characters));
}
