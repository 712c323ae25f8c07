/** Justifications and diagnoses by trying every subset, for a monotone test of small sets. */
export function bruteForce<Item>(
  items: readonly Item[],
  entails: (subset: Item[]) => boolean,
): { justifications: Item[][]; diagnoses: Item[][] } {
  const everything = 2 ** items.length - 1;
  const subsetOf = (mask: number) => items.filter((_, bit) => mask & (1 << bit));
  const masks = Array.from({ length: everything + 1 }, (_, mask) => mask);
  const holds = masks.map((mask) => entails(subsetOf(mask)));
  const isMinimal = (mask: number, has: (mask: number) => boolean) =>
    has(mask) && items.every((_, bit) => !(mask & (1 << bit)) || !has(mask ^ (1 << bit)));
  const minimal = (has: (mask: number) => boolean) =>
    masks.filter((mask) => isMinimal(mask, has)).map(subsetOf);
  return {
    justifications: minimal((mask) => holds[mask]),
    diagnoses: holds[everything] ? minimal((mask) => !holds[everything ^ mask]) : [],
  };
}

/** A family of sets in a form that `toEqual` can compare. Repeated sets stay repeated. */
export function family(sets: readonly (readonly number[])[]): string[] {
  return sets.map((set) => set.toSorted((first, second) => first - second).join(' ')).sort();
}
