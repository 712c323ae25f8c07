import type { Axiom } from '../../../workers/owl/model';
import { Reasoner } from '../../../workers/reasoner/reasoner';
import { edited } from '../../../workers/repair/automatic/removal';
import { refinerFor } from '../../../workers/repair/automatic/strategies';
import { checkGoal, type RepairGoal } from '../../../workers/repair/goal';
import type { Task } from '../../../workers/runtime/task';
import { Random } from '../../../workers/testing/random';

export const COHERENCE: RepairGoal = { unwanted: [], coherent: true, wanted: [], trusted: [] };

/**
 * For each seed, the ontology with random strengthenings of its axioms added until it is incoherent.
 * No added axiom is incoherent by itself.
 */
export function* withFaults(sound: Reasoner, seeds: readonly number[]): Task<Reasoner[]> {
  const refiner = yield* refinerFor(sound, sound);
  const faulty: Reasoner[] = [];
  for (const seed of seeds) {
    const random = new Random(seed);
    let current = sound;
    while (yield* isCoherent(current)) {
      const stronger: Axiom = random.pick(yield* refiner.strengthenings(random.pick(sound.axioms)));
      if (yield* isCoherent(new Reasoner(sound.terms, [stronger]))) {
        current = edited(current, [], [stronger]);
      }
    }
    faulty.push(current);
  }
  return faulty;
}

function* isCoherent(reasoner: Reasoner): Task<boolean> {
  yield;
  return !(yield* checkGoal(reasoner, COHERENCE)).violation;
}
