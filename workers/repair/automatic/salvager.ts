import { keyOf } from '../../boolean/oracle';
import type { Axiom } from '../../owl/model';
import { signatureOf } from '../../owl/signature';
import type { Reasoner } from '../../reasoner/reasoner';
import { without } from '../../runtime/grouping';
import { forEachDuring } from '../../runtime/progress';
import type { Task } from '../../runtime/task';
import { GentleWeakener } from '../gentle/maximally-strong';
import { salvage, type PartWeakener } from '../gentle/parts';
import type { RepairGoal } from '../goal';
import type { Likelihood } from '../likelihood/likelihood';
import { cautiousCoversOf } from '../weakening/cautious-covers';
import { byCovers, CURSORY, THOROUGH, type Effort } from '../weakening/cover-search';
import { balancedInformation, subsumptionsFirst, type Measure } from '../weakening/information';
import { Refiner } from '../weakening/refinement';
import { Draft } from './draft';
import type { Replacement } from './removal';
import type { Settings } from './settings';
import type { Shuffler } from './shuffler';

interface Salvage {
  readonly replacements: readonly Replacement[];
  readonly repaired: Reasoner;
  /** False if the semantic search ran out of its budget, so that more might be kept. */
  readonly isExhaustive: boolean;
}

/** So many known conflicts of an axiom are tried on a candidate before the whole ontology is. */
const MAX_FOREWARNINGS = 4;

/** Puts back as much of removed axioms as the whole ontology can take. */
export class Salvager {
  readonly informationIn: Measure;
  private readonly coversIn: ReturnType<typeof cautiousCoversOf>;
  /** Several tries of one search meet the same removals. */
  private readonly appraisals = new Map<string, number>();

  /** `full` has all the axioms that may be in a repair. */
  constructor(
    private readonly full: Reasoner,
    private readonly settings: Settings,
    private readonly shuffler: Shuffler,
    private readonly likelihood: Likelihood | undefined,
  ) {
    const isExpendable = settings.disjointness === 'expendable';
    this.informationIn = isExpendable ? subsumptionsFirst : balancedInformation;
    this.coversIn = cautiousCoversOf(full);
  }

  /** `reference` is what the removal leaves. Undefined if that does not meet the goal. */
  *putBack(
    reference: Reasoner,
    removed: readonly Axiom[],
    goal: RepairGoal,
    effort: Effort = THOROUGH,
  ): Task<Salvage | undefined> {
    const { terms } = reference;
    const { strategy, semantic, budget } = this.settings;
    const draft = yield* Draft.of(reference, goal);
    if (!draft) return undefined;
    const gentle = new GentleWeakener(terms, semantic ? 'semantic' : 'syntactic', budget);
    const weaken: PartWeakener =
      strategy === 'gentle'
        ? (part, admits) => gentle.one(part, admits)
        : byCovers(
            draft,
            yield* this.refinerFor(reference),
            this.shuffler,
            effort,
            this.informationIn,
          );
    const replacements: Replacement[] = [];
    const faults = this.likelihood?.faultsFor(goal).knownFor(goal) ?? [];
    yield* forEachDuring({ doing: 'Weakening', unit: 'axioms' }, removed, function* (axiom) {
      const own = faults.filter(({ axioms }) => axioms.includes(axiom));
      for (const fault of own.slice(0, MAX_FOREWARNINGS)) draft.beware(fault);
      const suspects = signatureOf(own.flatMap(({ axioms }) => without(axioms, [axiom])));
      const salvaged = yield* salvage(terms, axiom, draft.admits, weaken, suspects);
      const by = salvaged.filter((each) => !draft.reasoner.isAsserted(each));
      draft.add(by);
      replacements.push({ axiom, by });
    });
    return { replacements, repaired: draft.reasoner, isExhaustive: gentle.isExhaustive };
  }

  /** The information in the rest, with what a short search saves of removed axioms. */
  *appraise(rest: Reasoner, removed: readonly Axiom[], goal: RepairGoal): Task<number> {
    const key = [removed, without(this.full.axioms, rest.axioms)]
      .map((axioms) => keyOf(axioms.map(({ id }) => id)))
      .join(' of ');
    if (!this.appraisals.has(key)) {
      const trial = yield* this.putBack(rest, removed, goal, CURSORY);
      this.appraisals.set(key, trial ? yield* this.informationIn(trial.repaired) : 0);
    }
    return this.appraisals.get(key)!;
  }

  *refinerFor(reference: Reasoner): Task<Refiner> {
    return new Refiner(yield* this.coversIn(reference));
  }
}
