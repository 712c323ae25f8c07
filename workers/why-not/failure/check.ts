import type { ObjectPropertyExpression } from '../../owl/model';
import type { Phrase } from './phrase';

/** One step along a property, as an expression names it. */
export interface Link {
  readonly from: number;
  readonly role: ObjectPropertyExpression;
  readonly to: number;
}

/** One thing that was expected of an element, and whether the model has it. */
export interface Check {
  readonly holds: boolean;
  readonly element: number;
  readonly claim: Phrase;
  /** What the model has instead, or thanks to what it holds. */
  readonly remark?: Phrase;
  /** The edges that bear it out or, if it fails, that were looked at. */
  readonly links?: readonly Link[];
  /** The elements that are there, but should not be, or not like this. */
  readonly offenders?: readonly number[];
  /** The successor that is not there. */
  readonly missing?: { readonly role: ObjectPropertyExpression; readonly filler: Phrase };
  readonly parts?: readonly Check[];
}

/** The checks and all their parts, each before its own. */
export function allChecks(checks: readonly Check[]): Check[] {
  return checks.flatMap((check) => [check, ...allChecks(check.parts ?? [])]);
}
