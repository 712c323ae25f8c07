import { keyOf } from '../../boolean/oracle';
import { relevantPart } from '../../explain/causes';
import { conflictBehind, contradictionIn, type Conflict } from '../../explain/conflicts';
import { rootGroups } from '../../explain/roots';
import { emptinessOf } from '../../owl/expressions';
import type { Axiom, Entity, NamedClass } from '../../owl/model';
import { namesOfKind } from '../../owl/signature';
import { distinctDoubts, type Doubt } from '../../reasoner/answers';
import { Reasoner } from '../../reasoner/reasoner';
import { entryOf, without } from '../../runtime/grouping';
import { SharedTask, type Task } from '../../runtime/task';
import { emptyClasses } from '../empty-classes';
import { Survival } from './entailment';

/** How many roots are justified for one removal. */
const MAX_JUSTIFIED = 200;
/** So many classes are tested one by one before all are. */
const MAX_SUSPECTS = 4;
const MAX_REMEMBERED = 10_000;
const MAX_TRACED = 64;

const UNJUSTIFIED: Doubt = { reason: 'no justification was found for an unsatisfiable class' };

/** The unsatisfiable classes and their module; or, if it is inconsistent, the whole ontology. */
interface Incoherent {
  readonly module: Reasoner;
  readonly empty: readonly NamedClass[] | undefined;
}

/**
 * Finds the conflicts that keep classes unsatisfiable after a removal. It tests only the classes that
 * were so before, in their module, and justifies only one of each group of roots.
 */
export class Incoherence {
  /** Why a removal that seems to leave no conflict may yet do so. */
  doubts: readonly Doubt[] = [];
  private readonly scope = new SharedTask(() => this.findScope());
  private readonly sufficient = new Set<string>();
  /** Within EL, each trial reuses the classification of the one before. */
  private latest: Reasoner | undefined;
  /** The classes of the last conflicts, which often have another. */
  private suspects: readonly NamedClass[] = [];
  private readonly traced = new Map<NamedClass, Survival>();

  constructor(private readonly reasoner: Reasoner) {}

  /** The classes that are unsatisfiable before any removal. Undefined if it is inconsistent. */
  *emptyAtFirst(): Task<readonly NamedClass[] | undefined> {
    const scope = yield* this.scope.run();
    return scope ? scope.empty : [];
  }

  /** The part of the ontology that holds all conflicts; undefined if there is none. */
  *module(): Task<Reasoner | undefined> {
    return (yield* this.scope.run())?.module;
  }

  *conflictsAfter(removed: readonly Axiom[]): Task<Conflict[]> {
    const key = keyOf(removed.map(({ id }) => id));
    const scope = yield* this.scope.run();
    if (!scope || this.sufficient.has(key)) return [];
    const { module } = scope;
    const isTraced = this.suspects.length > 0 && (yield* module.engine()).trace !== undefined;
    let conflicts = isTraced ? yield* this.byTraces(module, removed) : [];
    if (conflicts.length === 0) {
      // With every class declared, no removal makes the hierarchy start afresh.
      const rest = without(module.axioms, removed);
      const trial = (this.latest ?? module).revised(rest, module.classes);
      if (!isTraced)
        conflicts = yield* conflictsOfRoots(trial, yield* emptyAmong(trial, this.suspects));
      if (conflicts.length === 0)
        conflicts = yield* this.bySweeping(trial, scope, removed.length === 0);
    }
    if (conflicts.length === 0 && this.sufficient.size < MAX_REMEMBERED) this.sufficient.add(key);
    const subjects = conflicts.flatMap((conflict) => conflict.subjects);
    this.suspects = namesOfKind(subjects, 'Class').slice(0, MAX_SUSPECTS);
    return conflicts;
  }

  /** Within EL, the inferences that empty a suspect are traced once, and serve for every removal. */
  private *byTraces(module: Reasoner, removed: readonly Axiom[]): Task<Conflict[]> {
    const { terms } = module;
    if (this.traced.size > MAX_TRACED) this.traced.clear();
    for (const named of this.suspects) {
      const survival = () => new Survival(module, emptinessOf(terms, named));
      const axioms = yield* entryOf(this.traced, named, survival).justificationAfter(removed);
      const conflict = axioms && (yield* conflictBehind(new Reasoner(terms, axioms), named));
      if (conflict) return [conflict];
    }
    return [];
  }

  private *bySweeping(
    trial: Reasoner,
    { empty: before }: Incoherent,
    isUnchanged: boolean,
  ): Task<Conflict[]> {
    const { empty, doubts } = isUnchanged
      ? { empty: before, doubts: [] }
      : yield* emptyClasses(trial, before);
    this.latest = trial;
    if (empty?.length === 0) {
      this.doubt(doubts);
      return [];
    }
    const conflicts = empty ? yield* conflictsOfRoots(trial, empty) : yield* contradictions(trial);
    if (conflicts.length === 0) this.doubt([UNJUSTIFIED]);
    return conflicts;
  }

  /** Undefined if no class is known to be unsatisfiable. */
  private *findScope(): Task<Incoherent | undefined> {
    const { reasoner } = this;
    const { empty, doubts } = yield* emptyClasses(reasoner);
    if (!empty) return { module: reasoner, empty };
    this.doubt(doubts);
    if (empty.length === 0) return undefined;
    return { module: (yield* relevantPart(reasoner, empty)).reasoner, empty };
  }

  private doubt(doubts: readonly Doubt[]): void {
    if (doubts.length > 0) this.doubts = distinctDoubts([...this.doubts, ...doubts]);
  }
}

function* emptyAmong(reasoner: Reasoner, classes: readonly NamedClass[]): Task<NamedClass[]> {
  const { terms } = reasoner;
  const empty: NamedClass[] = [];
  for (const named of classes) {
    const verdict = yield* reasoner.entails(emptinessOf(terms, named));
    if (verdict.holds) empty.push(named);
  }
  return empty;
}

/** Many structural roots may share one conflict, so this ends once most bring nothing new. */
function* conflictsOfRoots(
  reasoner: Reasoner,
  unsatisfiable: readonly NamedClass[],
): Task<Conflict[]> {
  const conflicts = new Map<string, Conflict>();
  const explained = new Set<Entity>();
  let justified = 0;
  for (const [root] of (yield* rootGroups(reasoner, unsatisfiable)).slice(0, MAX_JUSTIFIED)) {
    const conflict = explained.has(root) ? undefined : yield* conflictBehind(reasoner, root);
    if (!conflict) continue;
    conflicts.set(keyOf(conflict.axioms.map(({ id }) => id)), conflict);
    for (const subject of conflict.subjects) explained.add(subject);
    if (++justified > 2 * conflicts.size) break;
    yield;
  }
  return [...conflicts.values()];
}

function* contradictions(reasoner: Reasoner): Task<Conflict[]> {
  const conflict = yield* contradictionIn(reasoner);
  return conflict ? [conflict] : [];
}
