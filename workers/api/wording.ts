import type { Reason } from './types';

/** "1 axiom", "1,200 axioms". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${digits} ${count === 1 ? singular : plural}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A reason that is about no axiom or entity. */
export function plainReason(reason: string): Reason {
  return { reason, axiom: null, entity: null, causes: [] };
}
