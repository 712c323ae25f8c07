import { IncrementalLtur } from '../../boolean/incremental-ltur';
import { marco, shrinkByInsertion } from '../../boolean/marco';
import { shrink } from '../../boolean/oracle';
import type { Problem } from '../problem';
import { oracleFor } from '../problem-oracle';
import type { Method } from './method';
import { enumeratorOf, type Search } from './search';

export const method: Method = {
  justifications: enumeratorOf('justification', search),
  diagnoses: enumeratorOf('diagnosis', search),
};

/** Insertion pays only where a test can go on from the last one, as the tableau's cannot. */
function search(problem: Problem): Search {
  const { oracle, ids, doubts } = oracleFor(problem);
  const ltur = problem.module ? undefined : new IncrementalLtur(problem.horn!.formula);
  const minimise = (core: number[]) =>
    ltur ? shrinkByInsertion(ltur, core) : shrink(oracle, core);
  return { sets: marco(oracle, minimise), ids, doubts };
}
