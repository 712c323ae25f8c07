import type { Oracle } from '../boolean/oracle';
import { StarModuleExtractor } from '../modules/locality-modules';
import type { CounterModel } from '../owl/interpretation';
import type { Axiom, ClassExpression } from '../owl/model';
import type { Terms } from '../owl/terms';
import { distinctDoubts, type Doubt } from '../reasoner/answers';
import { doubtsFrom, limitationsFor } from '../reasoner/doubts';
import { violatorsOf, type EntailmentGoal, type Subsumption } from '../reasoner/goals';
import { Arbiter, areArbitrable } from '../reasoner/tableau-engine/arbiter';
import type { Task } from '../runtime/task';
import { isRoleInclusion } from '../tableau/role-box';
import { SubsetTester } from '../tableau/subset-tester';

const MAX_REPAIRS = 2000;
const MAX_TESTERS = 8;

/**
 * Asks the tracing tableau whether a set of axioms entails one of the goals. Throws GaveUp.
 *
 * Each set is first cut down to its star module. Removing any one axiom of a chain takes the
 * others out of the module too, so most negative answers follow from earlier ones.
 */
export class TableauOracle implements Oracle {
  readonly groupCount: number;
  /** Why some negative answer may be wrong. */
  doubts: readonly Doubt[] = [];
  /** Hears of every core as soon as it is proved, so that users see it while it is being shrunk. */
  onCore: ((core: readonly number[]) => void) | undefined;
  private readonly groups: ReadonlyMap<Axiom, number>;
  private readonly goals: readonly EntailmentGoal[];
  private readonly violators: readonly ClassExpression[];
  private readonly extractor: StarModuleExtractor;
  private readonly hasLimitations: boolean;
  private readonly arbiter: Arbiter;
  /** Sets without which no goal follows; the latest first. */
  private readonly repairs: Axiom[][] = [];
  /** The most recently used first. */
  private testers: SubsetTester[] = [];

  constructor(
    private readonly terms: Terms,
    private readonly refutable: readonly Axiom[],
    private readonly fixed: readonly Axiom[],
    private readonly alternatives: readonly (readonly Subsumption[])[],
  ) {
    const all = [...refutable, ...fixed];
    this.groupCount = refutable.length;
    this.groups = new Map(refutable.map((axiom, group) => [axiom, group]));
    this.goals = alternatives.map((subsumptions) => ({ subsumptions, definitions: [] }));
    this.violators = alternatives.flat().map((subsumption) => violatorsOf(terms, subsumption));
    this.extractor = new StarModuleExtractor(terms, all);
    this.arbiter = new Arbiter(terms);
    this.hasLimitations = limitationsFor(terms, all, this.goals).length > 0;
  }

  *coreOf(groups: readonly number[]): Task<number[] | undefined> {
    const enabled = new Set(this.fixed);
    for (const group of groups) enabled.add(this.refutable[group]);
    const module = this.extractor.extract(this.violators, enabled);
    yield;
    if (this.repairs.some((repair) => !repair.some((axiom) => module.has(axiom)))) return undefined;
    const used = yield* this.prove([...module], enabled);
    if (used) {
      const core = used.flatMap((axiom) => this.groups.get(axiom) ?? []);
      this.onCore?.(core);
      return core;
    }
    // Small sets come from shrinking and never recur, so only large sets are worth remembering.
    if (2 * groups.length > this.groupCount) {
      this.repairs.unshift(this.refutable.filter((axiom) => !enabled.has(axiom)));
      this.repairs.length = Math.min(this.repairs.length, MAX_REPAIRS);
    }
    return undefined;
  }

  private *prove(module: readonly Axiom[], enabled: ReadonlySet<Axiom>): Task<Axiom[] | undefined> {
    const tester = yield* this.testerFor(module, enabled);
    const doubts: Doubt[] = [];
    let start = 0;
    for (const { length } of this.alternatives) {
      const used = new Set<Axiom>();
      let goal = start;
      for (start += length; goal < start; goal++) {
        const attempt = yield* tester.refute(goal, module);
        if ('doubtful' in attempt) {
          for (const doubt of doubtsFrom(attempt.doubtful, module)) doubts.push(doubt);
          break;
        }
        for (const axiom of attempt.used) used.add(axiom);
      }
      if (goal === start) return [...used];
    }
    let limitations = this.hasLimitations ? limitationsFor(this.terms, module, this.goals) : [];
    if (areArbitrable(limitations)) {
      const isEntailed = yield* this.arbitrate(module);
      if (isEntailed) return [...module];
      if (isEntailed === false) limitations = [];
    }
    if (doubts.length + limitations.length > 0) {
      this.doubts = distinctDoubts([...this.doubts, ...doubts, ...limitations]);
    }
    return undefined;
  }

  /** Whether one of the goals follows from axioms outside OWL 2 DL; undefined if that stays open. */
  private *arbitrate(module: readonly Axiom[]): Task<boolean | undefined> {
    let isOpen = false;
    for (const subsumptions of this.alternatives) {
      let outcome: CounterModel | 'entailed' | undefined = 'entailed';
      for (const each of subsumptions) {
        if (outcome === 'entailed') outcome = yield* this.arbiter.settle(module, each);
      }
      if (outcome === 'entailed') return true;
      isOpen ||= !outcome;
    }
    return isOpen ? undefined : false;
  }

  private *testerFor(module: readonly Axiom[], enabled: ReadonlySet<Axiom>): Task<SubsetTester> {
    const chosen =
      this.testers.find((tester) => tester.fits(module, enabled)) ??
      (yield* SubsetTester.of(this.terms, this.toCompile(module, enabled), this.violators));
    this.testers = [
      chosen,
      ...this.testers.filter((each) => each !== chosen).slice(0, MAX_TESTERS - 1),
    ];
    return chosen;
  }

  /** The next tests will leave out other axioms, so a large module is compiled with all of them. */
  private toCompile(module: readonly Axiom[], enabled: ReadonlySet<Axiom>): readonly Axiom[] {
    const all = [...this.refutable, ...this.fixed];
    if (2 * module.length < all.length) return module;
    return all.filter((axiom) => enabled.has(axiom) || !isRoleInclusion(axiom));
  }
}
