import type { AxiomId } from './types';
import type { Goal } from './types-debugging';

/** All that a repair must achieve. */
export interface Demands extends Goal {
  /** Entailments that must be kept. */
  readonly wanted?: readonly AxiomId[];
  /** The main file or imports, by name, whose axioms are all trusted. */
  readonly trustedFiles?: readonly string[];
}
