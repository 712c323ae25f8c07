import type { LiteralValue, Term } from '../../owl/model';

export interface ElementWord {
  readonly element: number;
}

export type Word = string | Term | LiteralValue | ElementWord;

/** Text with the user's terms and the model's elements in it, which only a view can name. */
export type Phrase = readonly Word[];

const LISTED = 4;

export function at(element: number): ElementWord {
  return { element };
}

/** A template tag. */
export function say(texts: TemplateStringsArray, ...slots: (Word | Phrase)[]): Phrase {
  const words = texts.flatMap((text, index) => [text, slots[index] ?? ''].flat());
  return words.filter((word) => word !== '');
}

/** "a, b and c"; a long list ends in a count. */
export function listed(words: readonly Word[]): Phrase {
  const rest = words.length - LISTED + 1;
  const shown = rest > 1 ? [...words.slice(0, LISTED - 1), `${rest} more`] : words;
  const joint = (index: number) => (index === shown.length - 1 ? ' and ' : ', ');
  return shown.flatMap((word, index) => (index === 0 ? [word] : [joint(index), word]));
}
