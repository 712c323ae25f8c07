import { LineIndex } from '../../owl/line-index';
import type { Entity } from '../../owl/model';
import { shortName } from '../../owl/vocabulary';
import type { Names } from '../../syntax/names';
import { wordsOf } from '../search-words';

/** So many matches of one rank are compared by length; more typing reaches the others. */
const MAX_COMPARED = 2000;

/** From best to worst. */
export const RANKS = ['whole', 'start', 'word', 'inside'] as const;
export type Rank = (typeof RANKS)[number];

const BORDERS: Record<Rank, readonly [before: string, after: string]> = {
  whole: ['\n', '\n'],
  start: ['\n', ''],
  word: [' ', ''],
  inside: ['', ''],
};

const fold = (text: string) => wordsOf(text).join(' ');

/** Finds entities by a piece of their name. All names lie in one text, which is scanned natively. */
export class NameFinder {
  /** An empty line, then for each entity a line with its label and one with its short name. */
  private readonly text: string;
  private readonly lines: LineIndex;

  constructor(
    private readonly entities: readonly Entity[],
    private readonly names: Names,
  ) {
    const keys = entities.map((each) => `${fold(names.label(each))}\n${fold(shortName(each.iri))}`);
    this.text = `\n${keys.join('\n')}\n`;
    this.lines = new LineIndex(this.text);
  }

  /** Shortest labels first. */
  find(typed: string, rank: Rank, count: number): Entity[] {
    const { text, entities, names } = this;
    const [before, after] = BORDERS[rank];
    const wanted = before + fold(typed) + (/\S\s+$/.test(typed) ? ' ' : '') + after;
    const found = new Map<Entity, number>();
    let at = text.indexOf(wanted);
    for (; at >= 0 && found.size < MAX_COMPARED; at = text.indexOf(wanted, at + 1)) {
      const entity = entities[(this.lines.positionAt(at + before.length).line - 2) >> 1];
      if (!entity) break;
      found.set(entity, names.label(entity).length);
    }
    const shortestFirst = [...found].sort((first, second) => first[1] - second[1]);
    return shortestFirst.slice(0, count).map(([entity]) => entity);
  }
}
