import type { AxiomView, Reason } from '../data/common';

/** "1,200". */
export function grouped(count: number | string): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** A probability to six digits, or to all where those would make it 1. */
export function chance(probability: number): string {
  const rounded = Number(probability.toPrecision(6));
  return String(rounded === 1 ? probability : rounded);
}

/** "1 axiom", "1,200 axioms". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${grouped(count)} ${count === 1 ? singular : plural}`;
}

/** Characters that steer a terminal, break a line or reorder text. */
// oxlint-disable-next-line no-control-regex
const CONTROLS = /[\0-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** The escapes are valid in JSON strings too. */
export function neutralised(text: string): string {
  return text.replace(CONTROLS, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A reason that is about no axiom or entity. */
export function plainReason(reason: string): Reason {
  return { reason, axiom: null, entity: null, causes: [] };
}

/** What is said of an axiom beside its place. */
export function marksOf({ thirdParty, recent }: AxiomView): string[] {
  return [...(thirdParty ? ['third-party'] : []), ...(recent ? ['new'] : [])];
}
