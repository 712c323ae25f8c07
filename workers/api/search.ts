import type { Entity } from '../owl/model';
import { shortName } from '../owl/vocabulary';
import type { Page } from './types';

/** Ignores case and accents, and lets "GO:0008150" find GO_0008150 and "part of" find part_of. */
function fold(text: string): string {
  const plain = /[^ -~]/.test(text) ? text.normalize('NFKD').replace(/\p{M}/gu, '') : text;
  return plain.toLowerCase().replace(/[\s_:]+/g, ' ');
}

const RANKS = 4;

/** From best to worst: a whole name, the start of a name, the start of a word, anywhere. */
function rankOf(key: string, wanted: string): number {
  if (key.includes(`\n${wanted}\n`)) return 0;
  if (key.includes(`\n${wanted}`)) return 1;
  return key.includes(` ${wanted}`) ? 2 : 3;
}

/** Finds entities by label, short name or IRI. Every word of the text must occur. */
export class SearchIndex {
  /** For each entity: its folded names, each between line breaks. */
  private readonly keys: string[];

  constructor(
    private readonly entities: readonly Entity[],
    labelOf: (entity: Entity) => string,
  ) {
    this.keys = entities.map(
      (entity) => `\n${fold(labelOf(entity))}\n${fold(shortName(entity.iri))}\n`,
    );
  }

  search(text: string, count: number): Page<Entity> {
    const iri = text.trim().replace(/^<(.*)>$/, '$1');
    const named = this.entities.filter((entity) => entity.iri === iri);
    if (named.length > 0) return { total: named.length, items: named.slice(0, count) };

    const wanted = fold(text.trim().replace(/^'(.*?)'?$/, '$1')).trim();
    if (wanted === '') return { total: 0, items: [] };
    const words = wanted.split(' ');
    const byRank = Array.from({ length: RANKS }, (): number[] => []);
    this.keys.forEach((key, at) => {
      if (words.every((word) => key.includes(word))) byRank[rankOf(key, wanted)].push(at);
    });

    const items: Entity[] = [];
    for (const matches of byRank) {
      if (items.length >= count) break;
      matches.sort((first, second) => this.keys[first].length - this.keys[second].length);
      for (const at of matches.slice(0, count - items.length)) items.push(this.entities[at]);
    }
    return { total: byRank.reduce((sum, matches) => sum + matches.length, 0), items };
  }
}
