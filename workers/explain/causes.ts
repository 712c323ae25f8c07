import { keyOf } from '../boolean/oracle';
import { StarModuleExtractor } from '../modules/locality-modules';
import type { Axiom, Entity, NamedClass } from '../owl/model';
import { Reasoner } from '../reasoner/reasoner';
import { isAboutIndividuals } from '../reasoner/relevance';
import { without } from '../runtime/grouping';
import { forEachDuring } from '../runtime/progress';
import type { Stream, Task } from '../runtime/task';
import {
  BY_LOGIC_ALONE,
  groupConflicts,
  suspectsAmong,
  type Blame,
  type ConflictGroup,
} from './conflict-groups';
import { conflictBehind, contradictionIn, type Conflict } from './conflicts';
import { rootClasses } from './roots';

/** How many classes one round justifies. */
const MAX_JUSTIFIED = 400;
/** How many of a cause's shared axioms are tried. */
const MAX_TRIED = 12;

/** What the reasoner finds when one axiom, or each of a repeated mistake, is left out. */
export interface Effect {
  readonly axioms: readonly Axiom[];
  /** How many classes are then no longer found unsatisfiable. */
  readonly cleared: number;
  /** How many of those are not proved satisfiable either. */
  readonly undecided: number;
  /** How many it clears when the axioms of all other causes are gone; known once those are. */
  readonly clearedLast?: number;
}

export interface Cause extends ConflictGroup {
  /** Undefined until it is measured, and for an inconsistency. */
  readonly effect?: Effect;
}

export interface CausesSoFar {
  readonly causes: readonly Cause[];
  /** The classes with a conflict of their own, and the structural roots not yet examined. */
  readonly roots: readonly NamedClass[];
  /** Whether the reasoner finds no fault once all these causes are mended. */
  readonly complete: boolean;
  /** Whether it then also proves the classes satisfiable, or the ontology consistent. */
  readonly certain: boolean;
}

/** Hears of axioms that leave a class empty (owl:Thing, for an inconsistency), minimal or not. */
export type OnEmptied = (named: NamedClass, ids: readonly number[]) => void;

/** The ontology without some axioms, and what is left of its unsatisfiable classes. */
interface Trial {
  readonly reasoner: Reasoner;
  readonly unsatisfiable: readonly NamedClass[];
  readonly undecided: number;
}

/**
 * Traces unsatisfiable classes to their causes, and reports after each step.
 *
 * A round finds a conflict behind each structural root, groups the conflicts, and sets the repeated
 * mistake or one shared axiom of each group aside. The classes that stay unsatisfiable have further
 * faults, which were hidden behind these, and the next round takes them up.
 */
export function* causesOfIncoherence(
  reasoner: Reasoner,
  unsatisfiable: readonly NamedClass[],
  blame = BY_LOGIC_ALONE,
  onEmptied?: OnEmptied,
): Stream<CausesSoFar, void> {
  const whole = yield* relevantPart(reasoner, unsatisfiable);
  const causes: Cause[] = [];
  const unexamined = new Set(yield* rootClasses(reasoner, unsatisfiable));
  let rest = whole;
  const soFar = (): CausesSoFar => {
    const conflicts = causes.flatMap((cause) => cause.conflicts);
    const subjects = new Set<Entity>(conflicts.flatMap((conflict) => conflict.subjects));
    return {
      causes: [...causes],
      roots: unsatisfiable.filter((named) => subjects.has(named) || unexamined.has(named)),
      complete: rest.unsatisfiable.length === 0,
      certain: rest.undecided === 0,
    };
  };
  while (rest.unsatisfiable.length > 0) {
    const groups = groupConflicts(yield* conflictsIn(rest, unexamined, onEmptied), blame);
    if (groups.length === 0) return;
    const start = causes.length;
    for (const group of groups) causes.push(group);
    yield soFar();
    yield* forEachDuring({ doing: 'Measuring them' }, groups, function* (group, offset) {
      const { axioms, trial } = yield* bestRemoval(rest, group, blame);
      const alone = rest === whole ? trial : yield* trialWithout(whole, axioms);
      const cleared = unsatisfiable.length - alone.unsatisfiable.length;
      causes[start + offset] = {
        ...group,
        effect: { axioms, cleared, undecided: alone.undecided },
      };
      rest = trial;
      yield soFar();
    });
  }
  yield* forEachDuring({ doing: 'Weighing them' }, causes, function* (cause, at) {
    causes[at] = yield* weighedLast(cause, causes, whole);
    yield soFar();
  });
}

/** Where faults overlap, mending one clears few classes. So count what is left after the others. */
function* weighedLast(cause: Cause, causes: readonly Cause[], whole: Trial): Task<Cause> {
  const others = causes.filter((each) => each !== cause).flatMap(({ effect }) => effect!.axioms);
  const { unsatisfiable } = others.length > 0 ? yield* trialWithout(whole, others) : whole;
  return { ...cause, effect: { ...cause.effect!, clearedLast: unsatisfiable.length } };
}

/**
 * Finds separate contradictions, and reports after each. The assertions of one are set aside before
 * the next is sought, so that the next tends to be about other individuals.
 */
export function* causesOfInconsistency(
  reasoner: Reasoner,
  blame = BY_LOGIC_ALONE,
  onEmptied?: OnEmptied,
): Stream<CausesSoFar, void> {
  const conflicts: Conflict[] = [];
  let rest = reasoner;
  for (;;) {
    const conflict = yield* contradictionIn(rest, (ids) => onEmptied?.(rest.terms.thing, ids));
    if (conflict) conflicts.push(conflict);
    const { holds } = yield* rest.consistency();
    const causes = groupConflicts(conflicts, blame);
    yield { causes, roots: [], complete: holds !== false, certain: holds !== null };
    if (!conflict) return;
    const suspects = suspectsAmong(conflict.axioms, blame);
    const assertions = suspects.filter(isAboutIndividuals);
    const aside = assertions.length > 0 ? assertions : suspects;
    rest = new Reasoner(rest.terms, without(rest.axioms, aside));
  }
}

/** The module that holds every justification of the classes. All trials are made within it. */
export function* relevantPart(
  asserted: Reasoner,
  unsatisfiable: readonly NamedClass[],
): Task<Trial> {
  const { terms, relevance } = asserted;
  const bottomModule = (yield* asserted.consistency()).holds
    ? yield* relevance.moduleIfConsistent(unsatisfiable)
    : yield* relevance.moduleFor(unsatisfiable);
  yield;
  const module = new StarModuleExtractor(terms, bottomModule).extract(unsatisfiable);
  const reasoner = asserted.restrictedTo([...module], unsatisfiable);
  return { reasoner, unsatisfiable, undecided: 0 };
}

/** The distinct conflicts behind the structural roots, which are struck off `unexamined`. */
function* conflictsIn(
  trial: Trial,
  unexamined: Set<NamedClass>,
  onEmptied?: OnEmptied,
): Task<Conflict[]> {
  const { reasoner, unsatisfiable } = trial;
  const conflicts = new Map<string, Conflict>();
  const explained = new Set<Entity>();
  const roots = (yield* rootClasses(reasoner, unsatisfiable)).slice(0, MAX_JUSTIFIED);
  yield* forEachDuring({ doing: 'Justifying', unit: 'classes' }, roots, function* (named) {
    if (!explained.has(named)) {
      const conflict = yield* conflictBehind(reasoner, named, (ids) => onEmptied?.(named, ids));
      if (!conflict) return;
      conflicts.set(keyOf(conflict.axioms.map(({ id }) => id)), conflict);
      for (const subject of conflict.subjects) explained.add(subject);
    }
    unexamined.delete(named);
  });
  return [...conflicts.values()];
}

/** The repeated mistake, or else the likeliest of the suspects without which fewest stay unsatisfiable. */
function* bestRemoval(
  from: Trial,
  { shared, repeated }: ConflictGroup,
  blame: Blame,
): Task<{ axioms: readonly Axiom[]; trial: Trial }> {
  if (repeated) return { axioms: repeated, trial: yield* trialWithout(from, repeated) };
  const [first, ...others] = suspectsAmong(shared, blame).toSorted(
    (a, b) => blame.costOf([a]) - blame.costOf([b]) || a.id - b.id,
  );
  let best = { axioms: [first], trial: yield* trialWithout(from, [first]) };
  for (const axiom of others.slice(0, MAX_TRIED - 1)) {
    const { length } = best.trial.unsatisfiable;
    if (length === 0) break;
    const trial = yield* trialWithout(from, [axiom]);
    if (trial.unsatisfiable.length < length) best = { axioms: [axiom], trial };
  }
  return best;
}

function* trialWithout(from: Trial, axioms: readonly Axiom[]): Task<Trial> {
  // Once this is classified, the trial needs to redo only what the axioms touch.
  yield* from.reasoner.classify();
  const reasoner = from.reasoner.revised(without(from.reasoner.axioms, axioms));
  const { taxonomy, uncertain } = yield* reasoner.classify();
  const unsatisfiable = from.unsatisfiable.filter((named) => !taxonomy?.nodeOf(named));
  const undecided = from.unsatisfiable.filter((named) => uncertain.has(named)).length;
  return { reasoner, unsatisfiable, undecided: from.undecided + undecided };
}
