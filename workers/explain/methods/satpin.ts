import { satpin } from '../../boolean/satpin';
import type { Method } from './method';
import { enumeratorOf } from './search';
import { tracedFormula } from './traced';

export const method: Method = {
  justifications: enumeratorOf('justification', (problem) => {
    const { formula, axioms } = tracedFormula('satpin', problem);
    return { sets: satpin(formula), ids: axioms };
  }),
};
