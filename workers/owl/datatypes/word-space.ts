/** Spaces of strings. Lengths stay out of the automata, so that a large bound costs nothing. */
import type { LiteralValue } from '../model';
import { literalValue } from '../terms';
import { RDF_LANG_STRING } from '../vocabulary';
import { Automaton } from './automaton';
import { AND, AND_NOT, OR, type Space } from './space';
import { constant, numeric, stepsOf, valueAt, zip, type Steps } from './steps';
import { countWords, listWords } from './words';

/** For each length, the automaton that judges the words of that length. */
export type Words = Steps<number, Automaton>;

export interface WordSpace extends Space<Words, string> {
  matching(pattern: string): Words;
  /** The words with `from <= length < to`. */
  ofLengths(from: number, to: number): Words;
}

export function wordSpace(syntax: string, literalOf: (word: string) => LiteralValue): WordSpace {
  const universe = Automaton.ofPattern(syntax);
  return {
    all: constant(universe),
    matching: (pattern) => constant(universe.combine(Automaton.ofPattern(pattern), AND)),
    ofLengths(from, to) {
      const cuts = [from, to].filter((cut) => cut > 0 && cut < Infinity);
      const values = [0, ...cuts].map((length) => (length === from ? universe : Automaton.EMPTY));
      return { cuts, values };
    },
    combine: (first, second, connective) =>
      zip(first, second, numeric, (one, other) => one.combine(other, connective)),
    has(part, word) {
      const length = part.cuts.length > 0 ? Array.from(word).length : 0;
      return valueAt(part, length, numeric).accepts(word);
    },
    count(part, limit) {
      let total = 0;
      for (const { from = 0, to = Infinity, value } of stepsOf(part)) {
        if (total < limit) total += countWords(value, from, to, limit);
      }
      return total;
    },
    *points(part) {
      for (const { from = 0, to = Infinity, value } of stepsOf(part)) {
        yield* listWords(value, from, to);
      }
    },
    literalOf,
  };
}

export interface Tagged {
  readonly text: string;
  readonly language: string;
}

/** The cells divide all language tags among them. */
export type TaggedWords = readonly { readonly tags: Automaton; readonly texts: Words }[];

const TAGS = Automaton.ofPattern('[a-z]{1,8}(-[a-z0-9]{1,8})*');
const NO_WORDS: Words = constant(Automaton.EMPTY);

export function withAnyTag(texts: Words): TaggedWords {
  return [{ tags: TAGS, texts }];
}

/** The texts with any tag that passes RFC 4647's extended filtering; undefined for a bad range. */
export function withTagIn(range: string, texts: Words): TaggedWords | undefined {
  if (!/^([a-z]{1,8}|\*)(-([a-z0-9]{1,8}|\*))*$/i.test(range)) return undefined;
  const [first, ...rest] = range.toLowerCase().split('-');
  const later = rest.filter((subtag) => subtag !== '*').map((subtag) => `(-[^-]{2,})*-${subtag}`);
  const pattern = `${first === '*' ? '[^-]+' : first}${later.join('')}(-.*)?`;
  const tags = TAGS.combine(Automaton.ofPattern(pattern), AND);
  return [
    { tags, texts },
    { tags: TAGS.combine(tags, AND_NOT), texts: NO_WORDS },
  ].filter((cell) => cell.tags !== Automaton.EMPTY);
}

/** A tag that passes some ranges and fails others can be extended, so every cell is infinite. */
export function taggedSpace(strings: WordSpace): Space<TaggedWords, Tagged> {
  const inhabited = (part: TaggedWords) => part.find(({ texts }) => strings.count(texts, 1) > 0);
  return {
    all: withAnyTag(strings.all),
    combine(first, second, connective) {
      const cells: { tags: Automaton; texts: Words }[] = [];
      for (const one of first) {
        for (const other of second) {
          const tags = one.tags.combine(other.tags, AND);
          if (tags === Automaton.EMPTY) continue;
          const texts = strings.combine(one.texts, other.texts, connective);
          const alike = cells.find((cell) => sameWords(cell.texts, texts));
          if (alike) alike.tags = alike.tags.combine(tags, OR);
          else cells.push({ tags, texts });
        }
      }
      return cells;
    },
    has: (part, { text, language }) =>
      part.some(({ tags, texts }) => tags.accepts(language) && strings.has(texts, text)),
    count: (part) => (inhabited(part) ? Infinity : 0),
    *points(part) {
      const cell = inhabited(part);
      if (!cell) return;
      if (cell.tags.accepts('en')) {
        for (const text of strings.points(cell.texts)) yield { text, language: 'en' };
      }
      for (const language of listWords(cell.tags, 0, Infinity)) {
        for (const text of strings.points(cell.texts)) yield { text, language };
      }
    },
    literalOf: ({ text, language }) => literalValue(text, RDF_LANG_STRING, language),
  };
}

function sameWords(first: Words, second: Words): boolean {
  return (
    first.cuts.join() === second.cuts.join() &&
    first.values.every((automaton, index) => automaton === second.values[index])
  );
}
