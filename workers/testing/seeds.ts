/** The seeds of a property test. `SEED_SCALE=100` makes a run that much longer; `SEED_START` moves it. */
export function seeds(count: number): number[] {
  const { SEED_SCALE = '1', SEED_START = '1' } = import.meta.env;
  return Array.from({ length: count * Number(SEED_SCALE) }, (_, at) => Number(SEED_START) + at);
}
