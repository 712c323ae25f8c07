import { BeyondSi } from '../../tableau/labelled/fragment';
import { pinpointingFormula, type Calculus } from '../../tableau/labelled/si-problem';
import { formulaMethod } from './formula-method';
import { MethodDeclined, type Method } from './method';

/** The method that builds the formula with a calculus for SI. */
export function siMethod(name: string, calculus: Calculus): Method {
  return formulaMethod(function* (module) {
    try {
      return yield* pinpointingFormula(module, calculus);
    } catch (error) {
      if (!(error instanceof BeyondSi)) throw error;
      throw new MethodDeclined(name, 'an SHI module', error.construct);
    }
  });
}
