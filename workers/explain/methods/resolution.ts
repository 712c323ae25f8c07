import { Ltur } from '../../boolean/ltur';
import { allGroups } from '../../boolean/oracle';
import { justificationsByResolution } from '../../boolean/resolution';
import { outcomeOf } from '../pinpoint';
import type { Method } from './method';
import { OUT_OF_MEMORY } from './search';
import { tracedFormula } from './traced';

export const method: Method = {
  *justifications(problem) {
    const { formula, axioms } = tracedFormula('resolution', problem);
    const ltur = new Ltur(formula);
    const entailed = ltur.derivesGoal(allGroups(ltur));
    const stream = justificationsByResolution(formula);
    for (;;) {
      const step = stream.next();
      if (step.done) return outcomeOf(problem, entailed, step.value ? [] : [OUT_OF_MEMORY]);
      yield step.value?.map((group) => axioms[group]);
    }
  },
};
