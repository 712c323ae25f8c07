import { orElse } from '../../runtime/gave-up';
import { within } from '../../runtime/within';
import type { State } from '../state';
import type { Tableau } from '../tableau';
import type { Refuter } from './partitions';

const PAUSES_PER_KIND = 3;
/** Each test models the individuals anew. With more, it leaves them out, and gives up if it meets one. */
const MAX_INDIVIDUALS = 100;
const MAX_REMEMBERED = 100_000;

/** Tests kinds of successor briefly, in a tableau of their own, with the axioms that are on in `state`. */
export function refuterFor(state: State, newTester: () => Tableau): Refuter {
  let tester: Tableau | undefined;
  const proofs = new Map<string, number[] | undefined>();
  return function* (concepts) {
    const key = [...new Set(concepts)].sort((one, other) => one - other).join();
    state.work += concepts.length;
    if (proofs.has(key)) return proofs.get(key);
    tester ??= newTester();
    tester.rollBack();
    tester.state.disabled.set(state.disabled);
    if (state.individuals.size <= MAX_INDIVIDUALS) tester.addIndividuals();
    tester.addWitness(concepts);
    const result = yield* orElse(within(PAUSES_PER_KIND, tester.solve()), () => undefined);
    state.work += tester.state.work;
    const proof = result === 'unsatisfiable' ? tester.usedSources() : undefined;
    if (proofs.size >= MAX_REMEMBERED) proofs.clear();
    proofs.set(key, proof);
    yield;
    return proof;
  };
}
