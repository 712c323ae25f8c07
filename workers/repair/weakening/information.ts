import type { Reasoner } from '../../reasoner/reasoner';
import { visitAll, type Task } from '../../runtime/task';

/**
 * How many subsumptions between named classes follow. An unsatisfiable class is below everything,
 * but tells nothing, so it does not count.
 */
export function* informationIn(reasoner: Reasoner): Task<number> {
  const { taxonomy } = yield* reasoner.classify();
  if (!taxonomy) return 0;
  let count = 0;
  yield* visitAll([...taxonomy.members()], (member) => {
    for (const { members } of taxonomy.ancestorsOf(taxonomy.nodeOf(member)!))
      count += members.length;
    // Being below itself and owl:Thing is no news.
    count -= member === reasoner.terms.thing ? 1 : 2;
  });
  return count;
}
