/** Case, accents and separators are the commonest slips, so they cost nothing. */
function fold(name: string): string {
  return name
    .normalize('NFD')
    .replace(/[\s_:\p{M}-]/gu, '')
    .toLowerCase();
}

/** Edits between two texts, a swap of neighbours counting as one; Infinity if above `bound`. */
function editDistance(from: string, to: string, bound: number): number {
  if (Math.abs(from.length - to.length) > bound) return Infinity;
  let older: number[] = [];
  let previous = [0];
  for (let column = 1; column <= to.length; column++) previous.push(column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    let least = row;
    for (let column = 1; column <= to.length; column++) {
      const replaced = previous[column - 1] + (from[row - 1] === to[column - 1] ? 0 : 1);
      let cost = Math.min(replaced, previous[column] + 1, current[column - 1] + 1);
      const swaps = row > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      if (swaps) cost = Math.min(cost, older[column - 2] + 1);
      current.push(cost);
      least = Math.min(least, cost);
    }
    if (least > bound) return Infinity;
    older = previous;
    previous = current;
  }
  return previous[to.length] <= bound ? previous[to.length] : Infinity;
}

const LONGEST_COMPARED = 200;

/** The names that the user may have meant, nearest first: slips, then names that contain it. */
export function nearbyNames(typed: string, names: Iterable<string>): string[] {
  const wanted = fold(typed);
  if (wanted.length > LONGEST_COMPARED) return [];
  const bound = Math.min(2, Math.floor(wanted.length / 3));
  const nearby: { name: string; distance: number }[] = [];
  for (const name of names) {
    const folded = fold(name);
    const distance = editDistance(wanted, folded, bound);
    if (distance <= bound) nearby.push({ name, distance });
    else if (wanted.length > 3 && folded.includes(wanted)) {
      nearby.push({ name, distance: bound + folded.length });
    }
  }
  return nearby.sort((a, b) => a.distance - b.distance).map(({ name }) => name);
}
