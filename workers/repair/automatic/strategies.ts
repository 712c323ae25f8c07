import { keyOf } from '../../boolean/oracle';
import type { Axiom } from '../../owl/model';
import { toldDisjointness } from '../../owl/told';
import type { Doubt } from '../../reasoner/answers';
import { Reasoner } from '../../reasoner/reasoner';
import { without } from '../../runtime/grouping';
import { during } from '../../runtime/progress';
import type { Task } from '../../runtime/task';
import { checkGoal, type RepairGoal } from '../goal';
import type { Likelihood } from '../likelihood/likelihood';
import { CoverCandidates } from '../weakening/cover-candidates';
import { Covers } from '../weakening/covers';
import { Refiner } from '../weakening/refinement';
import { weakenAnywhere } from './open-weakening';
import { edited, findRemoval, onlyWanted, type Choice, type Replacement } from './removal';
import { Salvager } from './salvager';
import type { Settings } from './settings';
import { Shuffler } from './shuffler';

interface Edits {
  readonly replacements: readonly Replacement[];
  /** Wanted entailments that would be lost, and so are stated outright. */
  readonly stated: readonly Axiom[];
  /** False if the semantic search ran out of its budget, so that more might be kept. */
  readonly isExhaustive: boolean;
}

export interface Repair extends Edits {
  /** Why something unwanted may follow all the same. */
  readonly doubts: readonly Doubt[];
}

/** After so many removals that lose a wanted entailment, weakening states it instead. */
const MAX_DEAD_ENDS = 100;
/** To keep more information, a swap may make a removal this much less likely, as a cost. */
const LEEWAY = 0.5;

/**
 * Undefined if the strategy has no repair. The result is checked by a reasoner that starts afresh.
 * A third party's axioms are changed only if nothing else will do.
 */
export function* findRepair(
  reasoner: Reasoner,
  demands: RepairGoal,
  settings: Settings,
  likelihood?: Likelihood,
): Task<Repair | undefined> {
  const foreign = reasoner.axioms.filter((axiom) => likelihood?.isThirdParty(axiom));
  const sparing = { ...demands, trusted: [...new Set([...demands.trusted, ...foreign])] };
  const own =
    sparing.trusted.length > demands.trusted.length
      ? yield* repairFor(reasoner, sparing, settings, likelihood)
      : undefined;
  return own ?? (yield* repairFor(reasoner, demands, settings, likelihood));
}

function* repairFor(
  reasoner: Reasoner,
  demands: RepairGoal,
  settings: Settings,
  likelihood: Likelihood | undefined,
): Task<Repair | undefined> {
  const statesDisjointness = (axiom: Axiom) => toldDisjointness(reasoner.terms, axiom).length > 0;
  const spared = settings.disjointness === 'keep' ? reasoner.axioms.filter(statesDisjointness) : [];
  const goal = { ...demands, trusted: [...new Set([...demands.trusted, ...spared])] };
  if (!(yield* isAttainable(reasoner, goal))) return undefined;
  const edits = yield* new Strategies(reasoner, goal, settings, likelihood).run();
  if (!edits) return undefined;
  const repaired = new Reasoner(reasoner.terms, applied(reasoner, edits).axioms);
  const { violation, doubts } = yield* during('Checking the result', checkGoal(repaired, goal));
  if (violation) throw new Error('the repair that was found failed its final check');
  return { ...edits, doubts };
}

export function* refinerFor(reference: Reasoner, full: Reasoner): Task<Refiner> {
  return new Refiner(new Covers(reference, yield* CoverCandidates.of(full.terms, full.axioms)));
}

/** Whether the wanted axioms follow now, and do not bring about anything unwanted by themselves. */
function* isAttainable(reasoner: Reasoner, goal: RepairGoal): Task<boolean> {
  if ((yield* checkGoal(reasoner, onlyWanted(goal))).violation) return false;
  const demanded = new Reasoner(reasoner.terms, [...new Set([...goal.trusted, ...goal.wanted])]);
  return !(yield* checkGoal(demanded, goal)).violation;
}

function applied(reasoner: Reasoner, { replacements, stated }: Edits): Reasoner {
  const removed = replacements.map(({ axiom }) => axiom);
  return edited(reasoner, removed, [...replacements.flatMap(({ by }) => by), ...stated]);
}

function exactly(replacements: readonly Replacement[]): Edits {
  return { replacements, stated: [], isExhaustive: true };
}

class Strategies {
  private readonly shuffler: Shuffler;
  /** Weakening again from the same frozen reference would give much the same. */
  private readonly triedRemovals = new Set<string>();
  private readonly salvager: Salvager;

  constructor(
    private readonly reasoner: Reasoner,
    private readonly goal: RepairGoal,
    private readonly settings: Settings,
    private readonly likelihood: Likelihood | undefined,
  ) {
    this.shuffler = new Shuffler(settings.seed);
    const full = edited(reasoner, [], without([...goal.trusted, ...goal.wanted], reasoner.axioms));
    this.salvager = new Salvager(full, settings, this.shuffler, likelihood);
  }

  run(): Task<Edits | undefined> {
    switch (this.settings.strategy) {
      case 'remove':
        return this.remove('frequent');
      case 'subset':
        return this.remove('random');
      case 'gentle':
      case 'weaken':
        return this.weaken('frequent');
      case 'best':
        return this.best();
    }
  }

  private *remove(choice: Choice): Task<Edits | undefined> {
    const { reasoner, goal, shuffler, likelihood } = this;
    const removed = yield* findRemoval(reasoner, goal, { choice, shuffler, likelihood });
    return removed && exactly(removed.map((axiom) => ({ axiom, by: [] })));
  }

  /** The first try is the repair of `weaken`. The others take turns in how they choose. */
  private *best(): Task<Edits | undefined> {
    let best: { edits: Edits; information: number } | undefined;
    for (let attempt = 0; attempt < this.settings.tries; attempt++) {
      const stage = () => ({ doing: '', done: attempt, total: this.settings.tries, unit: 'tries' });
      const edits = yield* during(stage, this.weaken(attempt % 2 === 0 ? 'frequent' : 'random'));
      if (!edits) continue;
      const information = yield* this.salvager.informationIn(applied(this.reasoner, edits));
      if (!best || information > best.information) best = { edits, information };
    }
    return best?.edits;
  }

  /**
   * Weakens against what a removal leaves. If every removal loses a wanted axiom, those are
   * trusted.
   */
  private *weaken(choice: Choice): Task<Edits | undefined> {
    const { reasoner, goal, shuffler } = this;
    const remove = (demands: RepairGoal) =>
      findRemoval(reasoner, demands, {
        choice,
        shuffler,
        likelihood: this.likelihood,
        leeway: this.settings.disjointness === 'expendable' ? Infinity : LEEWAY,
        maxDeadEnds: MAX_DEAD_ENDS,
        appraise: (rest, removed) => this.salvager.appraise(rest, removed, demands),
      });
    const assuming = { ...goal, trusted: [...goal.trusted, ...goal.wanted], wanted: [] };
    const plain = yield* remove(goal);
    const removed = plain ?? (yield* remove(assuming));
    if (!removed) return undefined;
    if (removed.length === 0 && plain) return exactly([]);
    const isOpen = !this.settings.frozen && this.settings.strategy !== 'gentle';
    const key = keyOf(removed.map(({ id }) => id));
    if (!isOpen && this.triedRemovals.has(key)) return undefined;
    this.triedRemovals.add(key);
    const edits = isOpen
      ? yield* this.weakenAnywhere(removed, assuming)
      : yield* this.weakenRemoved(removed, plain ? goal : assuming);
    return edits && { ...edits, stated: yield* this.lostBy(edits) };
  }

  private *weakenAnywhere(removed: readonly Axiom[], goal: RepairGoal): Task<Edits> {
    const { reasoner, shuffler } = this;
    const refiner = yield* this.salvager.refinerFor(edited(reasoner, removed));
    return exactly(yield* weakenAnywhere(reasoner, goal, refiner, shuffler));
  }

  private *weakenRemoved(removed: readonly Axiom[], goal: RepairGoal): Task<Edits | undefined> {
    const salvage = yield* this.salvager.putBack(edited(this.reasoner, removed), removed, goal);
    return salvage && { ...exactly(salvage.replacements), isExhaustive: salvage.isExhaustive };
  }

  private *lostBy(edits: Edits): Task<Axiom[]> {
    const repaired = applied(this.reasoner, edits).including(this.goal.trusted);
    const lost: Axiom[] = [];
    for (const axiom of new Set(this.goal.wanted)) {
      if ((yield* repaired.entails(axiom)).holds === false) lost.push(axiom);
    }
    return lost;
  }
}
