import {
  causesOfIncoherence,
  causesOfInconsistency,
  type Cause,
  type CausesSoFar,
  type Effect,
  type OnEmptied,
} from '../../explain/causes';
import type { Conflict } from '../../explain/conflicts';
import type { Axiom, Entity, NamedClass } from '../../owl/model';
import type { Stream, Task } from '../../runtime/task';
import { argumentOrder, stepOf } from '../../views/argument-order';
import { emptiness } from '../../views/members';
import { pageOf } from '../../views/paging';
import type { Reasoning } from '../../views/reasoning';
import type { Page, Range } from '../../data/common';
import type { CauseProgress, CauseView, EffectView, ProvisionalCause } from '../../data/causes';
import type { Blame } from '../../explain/conflict-groups';
import { formOf, patternOf } from '../../repair/likelihood/patterns';
import type { Suspicion } from '../../repair/likelihood/suspicion';
import { suspicionIn } from '../goals/suspicion';
import { repeatedMistake } from './repeated-mistake';
import type { RevisionCore, Views } from '../../views/views';
import { counted, grouped } from '../../views/wording';
import { distinctionOf } from './look-alikes';

const FIRST_INDIVIDUALS: Range = { offset: 0, count: 8 };

/** The search for the causes of one revision's faults. It goes only as far as it is driven. */
export class RootCauses {
  private readonly search = this.newSearch();
  private soFar: CausesSoFar = { causes: [], roots: [], complete: false, certain: false };
  private hasEnded = false;
  private emptied: { named: NamedClass; ids: readonly number[] } | undefined;

  constructor(
    private readonly reasoning: Reasoning,
    private readonly views: Views,
  ) {}

  /** Goes on until there is more to tell. Any number of callers may drive it, and give up. */
  *refine(): Task<CauseProgress> {
    const before = this.soFar;
    while (!this.hasEnded && this.soFar === before) {
      const step = this.search.next();
      if (step.done) this.hasEnded = true;
      else if (step.value) this.take(step.value);
      else yield;
    }
    return this.progress;
  }

  /** Whether so many causes are measured, or contradictions found; the last must be seen to the end. */
  hasSettled(count: number): boolean {
    return this.hasEnded || (this.settledCount >= count && !this.soFar.complete);
  }

  get progress(): CauseProgress {
    const { causes, complete, certain } = this.soFar;
    const individuals = this.isAboutClasses ? [] : subjectsIn(causes.flatMap(conflictsOf));
    return {
      found: causes.length,
      ended: this.hasEnded,
      complete,
      certain: certain && this.reasoning.gaps.length === 0,
      individuals: pageOf(individuals, FIRST_INDIVIDUALS, (each) => this.views.entity(each)),
      provisional: this.provisional,
    };
  }

  get provisional(): ProvisionalCause | null {
    const { emptied, views } = this;
    if (!emptied || this.soFar.causes.length > 0) return null;
    const axioms = emptied.ids.map((id) => views.terms.byId(id) as Axiom);
    const subjects = this.isAboutClasses ? [emptied.named] : [];
    return {
      subject: this.isAboutClasses ? views.entity(emptied.named) : null,
      steps: argumentOrder(axioms, new Set(subjects)).map((link) => stepOf(link, 0, views)),
    };
  }

  page(range: Range): Page<CauseView> {
    const weight = ({ effect }: Cause) =>
      effect ? Math.max(effect.cleared, effect.clearedLast ?? 0) : -1;
    const ranked = [...this.soFar.causes.entries()].sort(([, a], [, b]) => weight(b) - weight(a));
    return pageOf(ranked, range, ([id, cause]) => this.viewOf(id, cause));
  }

  withId(id: number): CauseView | null {
    const cause = this.soFar.causes.at(id);
    return cause ? this.viewOf(id, cause) : null;
  }

  private get isAboutClasses(): boolean {
    return this.reasoning.classification.value?.consistent !== false;
  }

  private get settledCount(): number {
    const { causes } = this.soFar;
    if (!this.isAboutClasses) return causes.flatMap(conflictsOf).length;
    return causes.filter(({ effect }) => effect).length;
  }

  private *newSearch(): Stream<CausesSoFar, void> {
    const { reasoner, classification } = this.reasoning;
    const { taxonomy, doubts } = yield* classification.run();
    if (taxonomy?.unsatisfiable.length === 0) {
      return yield { causes: [], roots: [], complete: true, certain: doubts.length === 0 };
    }
    const blame = blameBy(yield* suspicionIn(this.core, taxonomy?.unsatisfiable));
    const onEmptied: OnEmptied = (named, ids) => {
      if (ids.length < (this.emptied?.ids.length ?? Infinity)) this.emptied = { named, ids };
    };
    yield* taxonomy
      ? causesOfIncoherence(reasoner, taxonomy.unsatisfiable, blame, onEmptied)
      : causesOfInconsistency(reasoner, blame, onEmptied);
  }

  private get core(): RevisionCore {
    return { reasoning: this.reasoning, views: this.views };
  }

  private take(soFar: CausesSoFar): void {
    this.soFar = soFar;
    this.reasoning.justifiedRoots = soFar.roots;
  }

  private viewOf(id: number, cause: Cause): CauseView {
    const { views } = this;
    const { terms } = views;
    const { effect, repeated, shared } = cause;
    const conflicts = cause.conflicts.toSorted((a, b) => a.axioms.length - b.axioms.length);
    const subjects = subjectsIn(conflicts);
    const [{ axioms, subjects: own }] = conflicts;
    const root = own.find((each) => each.kind === 'Class');
    const occurrences = (axiom: Axiom) =>
      conflicts.filter((each) => each.axioms.includes(axiom)).length;
    return {
      id,
      subjects: subjects.map((each) => views.entity(each)),
      distinction: distinctionOf(cause, this.soFar.causes, views, leadOf),
      conflictCount: conflicts.length,
      query: emptiness(terms, root ?? terms.thing).id,
      steps: argumentOrder(axioms, new Set(root ? [root] : own)).map((link) =>
        stepOf(link, occurrences(link.axiom), views),
      ),
      repeated: repeated
        ? {
            axioms: repeated.map((axiom) => views.axiom(axiom)),
            sentence: repeatedMistake(repeated, shared, this.core),
          }
        : null,
      effect: effect ? this.effectOf(effect) : null,
    };
  }

  private effectOf({ axioms, cleared, clearedLast, ...effect }: Effect): EffectView {
    const undecided = this.reasoning.gaps.length > 0 ? cleared : effect.undecided;
    const isSure = undecided === 0;
    const total = this.reasoning.classification.value!.taxonomy!.unsatisfiable.length;
    const amount = (count: number, isCertain: boolean) =>
      `${isCertain ? '' : 'up to '}${grouped(count)}`;
    const isOnlyClass = total === 1 && cleared === 1 && isSure;
    const alone = isOnlyClass
      ? 'the class'
      : `${amount(cleared, isSure)} of ${counted(total, 'class', 'classes')}`;
    const last =
      clearedLast !== undefined && clearedLast > cleared
        ? `, or ${amount(clearedLast, this.progress.certain)} once the other causes are mended`
        : '';
    return {
      axiom: this.views.axiom(axioms[0]),
      cleared,
      undecided,
      clearedLast: clearedLast ?? null,
      sentence: `Removing ${axioms.length > 1 ? 'them' : 'one axiom'} clears ${alone}${last}.`,
    };
  }
}

function blameBy(suspicion: Suspicion): Blame {
  return {
    isThirdParty: (axiom) => suspicion.signsOf(axiom).isThirdParty,
    costOf: (axioms) => suspicion.costOf(axioms),
    patternOf(axiom) {
      const names = formOf(axiom) === 'bound' ? undefined : patternOf(axiom);
      return names && { key: suspicion.signsOf(axiom).pattern, names };
    },
  };
}

function conflictsOf({ conflicts }: Cause): readonly Conflict[] {
  return conflicts;
}

/** The first subject of its smallest conflict. */
function leadOf({ conflicts }: Cause): Entity | undefined {
  return subjectsIn(conflicts.toSorted((a, b) => a.axioms.length - b.axioms.length)).at(0);
}

function subjectsIn(conflicts: readonly Conflict[]): Entity[] {
  return [...new Set(conflicts.flatMap(({ subjects }) => subjects))];
}
