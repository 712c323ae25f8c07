import { keyOf, type Oracle } from '../boolean/oracle';
import { StarModuleExtractor } from '../modules/locality-modules';
import type { Axiom, ClassExpression } from '../owl/model';
import type { Terms } from '../owl/terms';
import { distinctDoubts, type Doubt } from '../reasoner/answers';
import { dataDoubts, limitationsFor } from '../reasoner/doubts';
import { violatorsOf, type Goal, type Subsumption } from '../reasoner/goals';
import type { Task } from '../runtime/task';
import { compile } from '../tableau/knowledge-base';
import { isRoleInclusion } from '../tableau/role-box';
import { Tableau } from '../tableau/tableau';

const MAX_REMEMBERED_MODULES = 20_000;

/** A tableau over some axioms, each with its index there. */
interface Compiled {
  readonly tableau: Tableau;
  readonly indexes: ReadonlyMap<Axiom, number>;
  readonly roleInclusions: readonly Axiom[];
}

/**
 * Asks the tracing tableau whether a set of axioms entails one of the goals. Throws GaveUp.
 *
 * Each set is first cut down to its star module. Removing any one axiom of a chain leaves the same
 * module, so most negative answers are known already.
 */
export class TableauOracle implements Oracle {
  readonly groupCount: number;
  /** Why some negative answer may be wrong. */
  doubts: readonly Doubt[] = [];
  private readonly groups: ReadonlyMap<Axiom, number>;
  private readonly goals: readonly Goal[];
  private readonly violators: readonly ClassExpression[];
  private readonly extractor: StarModuleExtractor;
  private readonly hasLimitations: boolean;
  private readonly nonEntailing = new Set<string>();
  /** The most recently used first. */
  private compiled: Compiled[] = [];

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
    this.hasLimitations = limitationsFor(terms, all, this.goals).length > 0;
  }

  *coreOf(groups: readonly number[]): Task<number[] | undefined> {
    const enabled = new Set(this.fixed);
    for (const group of groups) enabled.add(this.refutable[group]);
    const module = [...this.extractor.extract(this.violators, enabled)];
    const key = keyOf(module.map(({ id }) => id));
    yield;
    if (this.nonEntailing.has(key)) return undefined;
    const used = yield* this.prove(module, enabled);
    if (used) return used.flatMap((axiom) => this.groups.get(axiom) ?? []);
    if (this.nonEntailing.size > MAX_REMEMBERED_MODULES) this.nonEntailing.clear();
    this.nonEntailing.add(key);
    return undefined;
  }

  private *prove(module: readonly Axiom[], enabled: ReadonlySet<Axiom>): Task<Axiom[] | undefined> {
    const { tableau, indexes } = yield* this.compiledFor(module, enabled);
    const switchedOn = module.map((axiom) => indexes.get(axiom)!);
    const doubts: Doubt[] = [];
    let start = 0;
    for (const { length } of this.alternatives) {
      const used = new Set<number>();
      let isProved = true;
      for (let goal = start; isProved && goal < start + length; goal++) {
        tableau.restrictTo(switchedOn);
        tableau.addIndividuals();
        tableau.addWitness([tableau.base.goals[goal]]);
        isProved = (yield* tableau.solve()) === 'unsatisfiable';
        if (isProved) for (const index of tableau.usedAxioms()) used.add(index);
      }
      if (isProved) return [...used].map((index) => tableau.base.axioms[index]);
      for (const doubt of dataDoubts(tableau.doubtfulRanges(), module)) doubts.push(doubt);
      start += length;
    }
    const limitations = this.hasLimitations ? limitationsFor(this.terms, module, this.goals) : [];
    if (doubts.length + limitations.length > 0) {
      this.doubts = distinctDoubts([...this.doubts, ...doubts, ...limitations]);
    }
    return undefined;
  }

  /** Selectors switch axioms off, except role inclusions: the role box is compiled into the rules. */
  private *compiledFor(module: readonly Axiom[], enabled: ReadonlySet<Axiom>): Task<Compiled> {
    const fits = ({ indexes, roleInclusions }: Compiled) =>
      indexes.size <= 4 * module.length + 40 &&
      module.every((axiom) => indexes.has(axiom)) &&
      roleInclusions.every((axiom) => enabled.has(axiom));
    const chosen = this.compiled.find(fits) ?? (yield* this.compile(module));
    this.compiled = [chosen, ...this.compiled.filter((each) => each !== chosen).slice(0, 7)];
    return chosen;
  }

  private *compile(axioms: readonly Axiom[]): Task<Compiled> {
    const base = yield* compile(this.terms, axioms, { goals: this.violators, selectors: true });
    return {
      tableau: new Tableau(base, { isTracing: true }),
      indexes: new Map(axioms.map((axiom, index) => [axiom, index])),
      roleInclusions: axioms.filter(isRoleInclusion),
    };
  }
}
