import type { HornProblem, Problem } from '../problem';
import { MethodDeclined } from './method';

/** The Horn formula of a problem within EL. The method declines any other. */
export function tracedFormula(method: string, { horn, module }: Problem): HornProblem {
  if (module) throw new MethodDeclined(method, 'an EL module', module.beyondEl!);
  return horn!;
}
