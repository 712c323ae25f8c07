import type { Entity, Term } from '../../owl/model';
import { signatureOf } from '../../owl/signature';

const WORD = /\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+|\p{N}+/gu;
const FILLERS = new Set(['of', 'the', 'a', 'an', 'in', 'to', 'by', 'has', 'is', 'and', 'or']);
/** Words that agree in so many letters count as one: "regulates" and "regulation". */
const STEM_LENGTH = 6;

/** The words of labels. Classes that are named alike are often related. */
export class Words {
  private readonly known = new Map<Term, readonly string[]>();

  constructor(private readonly labelOf: (entity: Entity) => string) {}

  /** Of an expression: the words of its classes and individuals. */
  of(term: Term): readonly string[] {
    let words = this.known.get(term);
    if (!words) {
      const names = [...signatureOf([term])];
      const telling = names.filter(({ kind }) => names.length === 1 || !kind.endsWith('Property'));
      words = [...new Set(telling.flatMap((name) => stemsOf(this.labelOf(name))))];
      this.known.set(term, words);
    }
    return words;
  }

  /** The share of the part's words that the whole has, from 0 to 1. */
  share(part: Term, whole: Term): number {
    const words = this.of(part);
    return words.length === 0 ? 0 : this.common(part, whole) / words.length;
  }

  common(first: Term, second: Term): number {
    const others = this.of(second);
    let count = 0;
    for (const word of this.of(first)) if (others.includes(word)) count++;
    return count;
  }
}

function stemsOf(label: string): string[] {
  const words = label.slice(label.lastIndexOf(':') + 1).match(WORD) ?? [];
  return words
    .map((word) => word.toLowerCase())
    .filter((word) => !FILLERS.has(word))
    .map((word) => word.replace(/s$/, '').slice(0, STEM_LENGTH));
}
