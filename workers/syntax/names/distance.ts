/**
 * Edits between a typed text and each prefix of a name, by the prefix's length. A swap of
 * neighbours counts as one. Undefined if all are above `bound`.
 */
function distancesToPrefixes(typed: string, name: string, bound: number): number[] | undefined {
  const width = Math.min(name.length, typed.length + bound);
  let older: number[] = [];
  let previous: number[] = [];
  let current: number[] = [];
  for (let column = 0; column <= width; column++) previous.push(column);
  for (let row = 1; row <= typed.length; row++) {
    const letter = typed.charCodeAt(row - 1);
    let least = (current[0] = row);
    for (let column = 1; column <= width; column++) {
      const other = name.charCodeAt(column - 1);
      const replaced = previous[column - 1] + (letter === other ? 0 : 1);
      let cost = Math.min(replaced, previous[column] + 1, current[column - 1] + 1);
      const mayBeSwap = row > 1 && column > 1 && letter === name.charCodeAt(column - 2);
      if (mayBeSwap && typed.charCodeAt(row - 2) === other) {
        cost = Math.min(cost, older[column - 2] + 1);
      }
      current[column] = cost;
      least = Math.min(least, cost);
    }
    if (least > bound) return undefined;
    [older, previous, current] = [previous, current, older];
  }
  return previous;
}

/** Infinity if above `bound`. */
export function editDistance(typed: string, name: string, bound: number): number {
  if (Math.abs(typed.length - name.length) > bound) return Infinity;
  const distance = distancesToPrefixes(typed, name, bound)?.[name.length] ?? Infinity;
  return distance <= bound ? distance : Infinity;
}

/** A column of the table of distances must fit the bits of one integer. */
export const LONGEST_PREFIX = 32;

/** Measures one typed text against many names, by Hyyrö's bit-parallel form of the same distance. */
export class PrefixDistance {
  /** For each character code: the places in the typed text that have it, as bits. */
  private readonly places = new Int32Array(0x10000);

  constructor(private readonly typed: string) {
    for (let at = 0; at < typed.length; at++) this.places[typed.charCodeAt(at)] |= 1 << at;
  }

  /** The fewest edits that make the typed text the start of a stretch of `text`. */
  to(text: string, start: number, end: number): number {
    const lastRow = this.typed.length - 1;
    let distance = this.typed.length;
    let least = distance;
    // The rows at which the column rises, falls, equals its diagonal, and matched a character ago.
    let rises = -1;
    let falls = 0;
    let level = 0;
    let matchedBefore = 0;
    for (let at = start; at < end; at++) {
      const matches = this.places[text.charCodeAt(at)];
      const swaps = ((~level & matches) << 1) & matchedBefore;
      level = (((matches & rises) + rises) ^ rises) | matches | falls | swaps;
      const grows = falls | ~(level | rises);
      const shrinks = level & rises;
      distance += ((grows >>> lastRow) & 1) - ((shrinks >>> lastRow) & 1);
      least = Math.min(least, distance);
      const grewAbove = (grows << 1) | 1;
      rises = (shrinks << 1) | ~(level | grewAbove);
      falls = grewAbove & level;
      matchedBefore = matches;
    }
    return least;
  }
}
