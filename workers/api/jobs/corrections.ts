import type { AxiomId } from '../../data/common';
import type { Demands } from '../../data/goals';
import type { CorrectionView } from '../../data/weakening';
import { Weakening } from '../weakening/weakening';
import type { Job, Work } from './job';

/** For one suspect axiom, or for the axioms of a repair. The likeliest come first; its value is their number. */
export function* corrections(
  { demands, axioms }: { demands: Demands; axioms: readonly AxiomId[] },
  job: Job<never, CorrectionView>,
): Work<number> {
  job.countFound();
  for (const found of new Weakening(job.revision, demands).corrections(axioms)) {
    if (found) job.add(found);
    yield* job.room();
    yield;
  }
  return job.found;
}
