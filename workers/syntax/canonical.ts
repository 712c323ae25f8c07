/** Engines keep one copy of each property key, and compare such strings by address. */
export function canonical(text: string): string {
  return Object.keys({ [text]: true })[0];
}
