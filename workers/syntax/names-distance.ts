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

/** The fewest edits that make the typed text the start of the name; Infinity if above `bound`. */
export function prefixDistance(typed: string, name: string, bound: number): number {
  const distances = distancesToPrefixes(typed, name, bound) ?? [];
  const distance = distances.reduce((least, each) => Math.min(least, each), Infinity);
  return distance <= bound ? distance : Infinity;
}
