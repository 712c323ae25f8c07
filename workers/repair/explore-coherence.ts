import { keyOf } from '../boolean/oracle';
import { relevantPart } from '../explain/causes';
import { conflictBehind, contradictionIn } from '../explain/conflicts';
import { rootGroups } from '../explain/roots';
import type { Axiom, Entity, NamedClass } from '../owl/model';
import { distinctDoubts, type Doubt } from '../reasoner/answers';
import type { Reasoner } from '../reasoner/reasoner';
import { SharedTask, type Task } from '../runtime/task';
import { without } from './goal';

/** How many roots are justified for one removal. */
const MAX_JUSTIFIED = 200;
const MAX_REMEMBERED = 10_000;

const UNJUSTIFIED: Doubt = { reason: 'no justification was found for an unsatisfiable class' };

/**
 * Finds the conflicts that keep classes unsatisfiable after a removal. It classifies only the module
 * of the unsatisfiable classes, and justifies only one of each group of roots.
 */
export class Incoherence {
  /** Why a removal that seems to leave no conflict may yet do so. */
  doubts: readonly Doubt[] = [];
  private readonly module = new SharedTask(() => this.extractModule());
  private readonly sufficient = new Set<string>();
  /** Each trial reuses the classification of the one before. */
  private latest: Reasoner | undefined;

  constructor(private readonly reasoner: Reasoner) {}

  *conflictsAfter(removed: readonly Axiom[]): Task<(readonly Axiom[])[]> {
    const key = keyOf(removed.map(({ id }) => id));
    const module = yield* this.module.run();
    if (!module || this.sufficient.has(key)) return [];
    const trial = (this.latest ?? module).revised(without(module.axioms, removed));
    const { taxonomy, doubts } = yield* (removed.length > 0 ? trial : this.reasoner).classify();
    this.latest = trial;
    if (taxonomy?.unsatisfiable.length === 0) {
      this.doubt(doubts);
      if (this.sufficient.size < MAX_REMEMBERED) this.sufficient.add(key);
      return [];
    }
    const conflicts = taxonomy
      ? yield* conflictsOfRoots(trial, taxonomy.unsatisfiable)
      : yield* contradictions(trial);
    if (conflicts.length === 0) this.doubt([UNJUSTIFIED]);
    return conflicts;
  }

  /** Undefined if no class is known to be unsatisfiable. */
  private *extractModule(): Task<Reasoner | undefined> {
    const { reasoner } = this;
    const { taxonomy, doubts } = yield* reasoner.classify();
    if (!taxonomy) return reasoner;
    this.doubt(doubts);
    if (taxonomy.unsatisfiable.length === 0) return undefined;
    return (yield* relevantPart(reasoner, taxonomy.unsatisfiable)).reasoner;
  }

  private doubt(doubts: readonly Doubt[]): void {
    if (doubts.length > 0) this.doubts = distinctDoubts([...this.doubts, ...doubts]);
  }
}

function* conflictsOfRoots(
  reasoner: Reasoner,
  unsatisfiable: readonly NamedClass[],
): Task<(readonly Axiom[])[]> {
  const conflicts = new Map<string, readonly Axiom[]>();
  const explained = new Set<Entity>();
  for (const [root] of (yield* rootGroups(reasoner, unsatisfiable)).slice(0, MAX_JUSTIFIED)) {
    const conflict = explained.has(root) ? undefined : yield* conflictBehind(reasoner, root);
    if (!conflict) continue;
    conflicts.set(keyOf(conflict.axioms.map(({ id }) => id)), conflict.axioms);
    for (const subject of conflict.subjects) explained.add(subject);
    yield;
  }
  return [...conflicts.values()];
}

function* contradictions(reasoner: Reasoner): Task<(readonly Axiom[])[]> {
  const conflict = yield* contradictionIn(reasoner);
  return conflict ? [conflict.axioms] : [];
}
