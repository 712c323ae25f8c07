import type { Axiom } from '../../owl/model';
import type { Reasoner } from '../../reasoner/reasoner';
import type { Task } from '../../runtime/task';
import { edited } from '../automatic/removal';
import type { Shuffler } from '../automatic/shuffler';
import type { Admits } from '../gentle/parts';
import { informationIn } from './information';
import type { Refiner } from './refinement';

/** Weakening need not end by itself, so the search for each axiom is bounded. */
const MAX_EXPANSIONS = 6;
const MAX_TESTS = 120;
const MAX_RIVALS = 12;
/** More new axioms for one old would be hard to review. */
const MAX_CHOSEN = 3;

/** Replaces a faulty axiom by weakenings of it. `rest` is the ontology without it. */
export function* weakenByCovers(
  axiom: Axiom,
  rest: Reasoner,
  admits: Admits,
  refiner: Refiner,
  shuffler: Shuffler,
): Task<Axiom[]> {
  const rivals = yield* admittedWeakenings(axiom, rest, admits, refiner, shuffler);
  if (rivals.length === 0) return [];
  let information = yield* informationIn(rest);
  const scores = new Map<Axiom, number>();
  for (const rival of rivals) scores.set(rival, yield* informationIn(edited(rest, [], [rival])));
  const ranked = rivals.toSorted((first, second) => scores.get(second)! - scores.get(first)!);
  const [best, ...others] = ranked.filter((rival) => scores.get(rival)! >= information);
  if (!best) return [];
  const useful = others.filter((rival) => scores.get(rival)! > information);
  const chosen = [best];
  information = scores.get(best)!;
  for (const rival of useful) {
    if (chosen.length === MAX_CHOSEN) break;
    const together = yield* informationIn(edited(rest, [], [...chosen, rival]));
    if (together <= information || !(yield* admits([...chosen, rival]))) continue;
    chosen.push(rival);
    information = together;
  }
  return chosen;
}

/** Breadth first. What the rest entails is not worth stating, nor is any weakening of that. */
function* admittedWeakenings(
  axiom: Axiom,
  rest: Reasoner,
  admits: Admits,
  refiner: Refiner,
  shuffler: Shuffler,
): Task<Axiom[]> {
  const admitted: Axiom[] = [];
  const seen = new Set([axiom]);
  const tooStrong = [axiom];
  for (let at = 0; at < Math.min(tooStrong.length, MAX_EXPANSIONS); at++) {
    const weakenings = shuffler.shuffled(yield* refiner.weakenings(tooStrong[at]));
    // Plain axioms read best, and say most about the hierarchy.
    for (const weaker of weakenings.sort((first, second) => first.depth - second.depth)) {
      if (seen.size > MAX_TESTS || admitted.length === MAX_RIVALS) return admitted;
      if (seen.has(weaker)) continue;
      seen.add(weaker);
      if ((yield* rest.entails(weaker)).holds) continue;
      ((yield* admits([weaker])) ? admitted : tooStrong).push(weaker);
    }
  }
  return admitted;
}
