import { SetInterner } from '../runtime/set-interner';
import { mapStream, type Stream } from '../runtime/task';
import { withHard } from './common-groups';
import { justificationsByDerivation } from './derivations';
import { Dualisation } from './dualisation';
import type { HornFormula } from './horn-formula';
import { Ltur } from './ltur';
import { justificationsByResolution } from './resolution';

/** After so many rounds without a result from the methods before it, a method joins in. */
const DUALISATION_PATIENCE = 12;
const DERIVATION_PATIENCE = 16;
/** A turn ends at the first pause, or after so many results. */
const RESULTS_IN_A_TURN = 20;
/** Dualisation slows down as its justifications pile up. */
const MAX_DUALISED = 2000;
/** How many justifications are remembered, to keep the methods from repeating each other. */
const MAX_REMEMBERED = 150_000;

/** Returns true if it has found all justifications, and false if it gives up. */
type Enumerator = Stream<number[], boolean>;

interface Runner {
  readonly stream: Enumerator;
  readonly patience: number;
  /** How many of its turns in a row brought nothing new. */
  silence: number;
}

/**
 * Streams all justifications of a Horn formula's goal, steadily and in bounded memory.
 *
 * Resolution finds the smallest first and is usually fastest to finish, but it can be silent for
 * long, and it stores much. Dualisation supplies the first result and fills short silences. The walk
 * over derivations, whose results are long, fills the rest and goes on alone when memory is used up.
 * Whichever finishes first ends the enumeration.
 */
export function* hornJustifications(formula: HornFormula): Stream<number[], void> {
  const ltur = new Ltur(formula);
  const sole = ltur.soleJustification();
  if (sole) return yield sole;
  const common = ltur.commonGroups();
  if (common.length === 0) return yield* byAllMethods(formula, ltur);
  const rest = withHard(formula, common);
  yield* mapStream(byAllMethods(rest, new Ltur(rest)), (groups) => groups.concat(common));
}

function* byAllMethods(formula: HornFormula, ltur: Ltur): Stream<number[], void> {
  const reported = new SetInterner();
  const derivation = byDerivation(formula);
  if (yield* inTurns(formula, ltur, derivation, reported)) return;
  for (const found of derivation) yield found && reported.has(found) ? undefined : found;
}

/** Returns true once all justifications are reported, and false when memory is used up. */
function* inTurns(
  formula: HornFormula,
  ltur: Ltur,
  derivation: Enumerator,
  reported: SetInterner,
): Enumerator {
  const dualisation = runnerOf(byDualisation(ltur), DUALISATION_PATIENCE);
  while (reported.count === 0) {
    if (yield* takeTurn(dualisation, reported, 1)) return true;
  }
  if (reported.has([])) return true;
  let runners = [
    runnerOf(justificationsByResolution(formula), 0),
    dualisation,
    runnerOf(derivation, DERIVATION_PATIENCE),
  ];
  while (runners.length > 1 && reported.count < MAX_REMEMBERED) {
    let silence = Infinity;
    for (const runner of runners) {
      if (silence < runner.patience) break;
      const isComplete = yield* takeTurn(runner, reported, RESULTS_IN_A_TURN);
      if (isComplete) return true;
      if (isComplete === false) runners = runners.filter((each) => each !== runner);
      else silence = Math.min(silence, runner.silence);
    }
  }
  return false;
}

function runnerOf(stream: Enumerator, patience: number): Runner {
  return { stream, patience, silence: 0 };
}

/** Passes on what is new. Returns the enumerator's result, if it has ended. */
function* takeTurn(
  runner: Runner,
  reported: SetInterner,
  maxResults: number,
): Stream<number[], boolean | undefined> {
  runner.silence++;
  for (let results = 0; results < maxResults; results++) {
    const step = runner.stream.next();
    if (step.done) return step.value;
    if (!step.value) break;
    const { count } = reported;
    if (reported.intern(step.value) < count) continue;
    runner.silence = 0;
    yield step.value;
  }
  yield undefined;
  return undefined;
}

function* byDualisation(ltur: Ltur): Enumerator {
  const dualisation = new Dualisation(ltur);
  for (const found of dualisation.allJustifications()) {
    yield found;
    if (dualisation.justificationCount >= MAX_DUALISED) return false;
  }
  return true;
}

function* byDerivation(formula: HornFormula): Enumerator {
  yield* justificationsByDerivation(formula);
  return true;
}
