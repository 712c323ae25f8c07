/** For one file, and for an ontology with its imports. V8 holds no string beyond 2^29 - 24 units. */
export const MAX_TEXT_BYTES = 500_000_000;
export const SIZE_LIMIT = `the limit of ${MAX_TEXT_BYTES / 1e6} MB`;

/**
 * How much of what compressed data unfolds to is worth holding before its size is known.
 * Ontologies shrink by less than this factor, and bombs by far more.
 */
export function plausibleSize(packedSize: number): number {
  return Math.min(50 * packedSize + (1 << 20), MAX_TEXT_BYTES);
}
