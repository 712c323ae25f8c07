import { UnsupportedDataError } from '../owl/datatypes/datatype-map';
import { GaveUp } from '../runtime/gave-up';
import { countCase } from '../runtime/progress';
import type { Task } from '../runtime/task';
import { AtLeastRule } from './at-least';
import { AtMostRules } from './at-most';
import { Backjumping } from './backjumping';
import { Blocking } from './blocking';
import type { OpaqueRange } from './concepts';
import { refuterFor } from './counting/refuter';
import { DataValues } from './data-values';
import { decideDisjunction } from './disjunctions';
import { NONE, type Graph } from './graph';
import { KeyRule } from './keys';
import type { KnowledgeBase } from './knowledge-base';
import { doubtfulRanges, OpaqueRanges } from './opaque-data';
import { Propagation, type Shortcuts } from './propagation';
import { DEFINITIONAL } from './sources';
import { OUT_OF_MEMORY, State, type Checkpoint } from './state';
import { Strategy, type StrategyOptions } from './strategy';
import type { RuleDoubt } from './swrl/clauses';
import { SwrlRules } from './swrl/swrl-rules';
import { grantWish } from './wishes';

const WORK_BETWEEN_PAUSES = 20_000;

export interface TableauOptions extends StrategyOptions {
  readonly isTracing?: boolean;
  readonly shortcuts?: Shortcuts;
  /** Builds every node of the model, even where the shortcuts know that it exists. */
  readonly spellsOutModel?: boolean;
  /** A further rule, tried before any node is expanded. It returns whether it applied. */
  readonly beforeExpansion?: (state: State) => boolean;
}

/** A data range of unknown meaning that a model depends on, or a rule that it may break. */
export type Caveat = OpaqueRange | RuleDoubt;

/** `frozen`: the graph before the checkpoint stands in the test's way, so it decides nothing. */
export type Result = 'satisfiable' | 'unsatisfiable' | 'frozen';

/** A tableau for SROIQ(D), with absorption, semantic branching, backjumping and axiom tracing. */
export class Tableau {
  readonly state: State;
  readonly graph: Graph;
  readonly blocking: Blocking;
  readonly dataValues: DataValues;
  private readonly propagation: Propagation;
  private readonly atLeast: AtLeastRule;
  private readonly atMost: AtMostRules;
  private readonly opaqueRanges: OpaqueRanges;
  private readonly keys: KeyRule;
  private readonly swrl: SwrlRules | undefined;
  private readonly backjumping: Backjumping;
  private readonly strategy: Strategy;
  private readonly beforeExpansion: TableauOptions['beforeExpansion'];
  private readonly empty: Checkpoint;
  private floor: Checkpoint;
  private floorNodeCount = 0;
  /** Open nodes that the current round has yet to expand. */
  private round: number[] = [];

  constructor(
    readonly base: KnowledgeBase,
    options: TableauOptions = {},
  ) {
    const { isTracing = false, shortcuts, spellsOutModel = false, beforeExpansion } = options;
    this.state = new State(base, isTracing);
    this.graph = this.state.graph;
    const newTester = () => new Tableau(base, { isTracing, shortcuts, arithmetic: 'never' });
    this.strategy = new Strategy(this.state, options, () => refuterFor(this.state, newTester));
    this.blocking = new Blocking(this.state);
    this.dataValues = new DataValues(this.state);
    this.propagation = new Propagation(this.state, shortcuts);
    this.atLeast = new AtLeastRule(
      this.state,
      this.propagation,
      spellsOutModel ? undefined : shortcuts,
    );
    this.atMost = new AtMostRules(this.state, this.strategy);
    this.opaqueRanges = new OpaqueRanges(this.state, this.dataValues);
    this.keys = new KeyRule(this.state, this.dataValues);
    this.swrl = base.program && new SwrlRules(this.state, base.program, this.dataValues);
    this.backjumping = new Backjumping(this.state);
    this.beforeExpansion = beforeExpansion;
    this.empty = this.floor = this.state.checkpoint();
  }

  /** Empties the graph, the frozen part too. */
  startOver(): void {
    this.floor = this.empty;
    this.floorNodeCount = 0;
    this.rollBack();
  }

  /** From now on, only these axioms fire. Role inclusions stay as compiled. */
  switchOn(axioms: Iterable<number>): void {
    this.strategy.forgetCounts();
    this.state.disabled.fill(1, 1);
    for (const axiom of axioms) this.state.disabled[axiom + 1] = 0;
  }

  /** Adds a root for each individual. A graph needs them if it can meet a nominal. */
  addIndividuals(): void {
    const { state, graph, base } = this;
    const needsNames = base.keys.length > 0 || base.program;
    for (const [individual, nominal] of base.rules.concepts.nominals) {
      const node = state.addRoot();
      state.individuals.set(nominal, node);
      graph.nodes[node].isIndividual = true;
      graph.nodes[node].origin = nominal;
      const fact = graph.addConcept(node, nominal, NONE, NONE, DEFINITIONAL);
      if (!needsNames || individual.kind !== 'NamedIndividual') continue;
      graph.addConcept(node, base.named, fact, NONE, DEFINITIONAL);
    }
    for (const { nominals, source } of base.different) {
      if (!state.isEnabled(source)) continue;
      const group = graph.addGroup();
      for (const nominal of nominals) {
        const node = state.nodeOf(nominal);
        graph.addMember(node, group, graph.factOf(node, nominal), NONE, source);
      }
    }
  }

  /** Adds a root for an element that has all the concepts. */
  addWitness(concepts: readonly number[]): number {
    const node = this.state.addRoot();
    this.graph.nodes[node].origin = this.base.witness;
    this.graph.nodes[node].ordinal = node;
    for (const concept of [this.base.witness, ...concepts]) this.assume(node, concept, NONE);
    return node;
  }

  /** Assumes a concept of an individual. If a choice merged it, the assumption rests on that choice. */
  assumeOf(nominal: number, concept: number): void {
    const node = this.state.nodeOf(nominal);
    this.assume(
      node,
      concept,
      this.graph.factOf(node, nominal),
      this.state.individuals.get(nominal),
    );
  }

  /** Like an assumption, but given up if it cannot hold. */
  wishOf(nominal: number, concept: number): void {
    this.state.wishes.push(nominal);
    this.state.wishes.push(concept);
  }

  private assume(node: number, concept: number, premise: number, subject = node): void {
    this.state.assumptions.push(subject);
    this.state.assumptions.push(concept);
    this.graph.addConcept(node, concept, premise, this.graph.addAssumption(), DEFINITIONAL);
  }

  /** Keeps the present graph, with its choices, as the start of all later tests. */
  freeze(): void {
    this.floor = this.state.checkpoint();
    this.floorNodeCount = this.graph.nodes.length;
  }

  get frozenFactCount(): number {
    return this.floor.factCount;
  }

  /** Returns to the frozen graph. */
  rollBack(): void {
    this.state.rollBack(this.floor);
    this.abandonRound();
  }

  /** Applies the rules until none is left or every branch has failed. Throws GaveUp. */
  *solve(): Task<Result> {
    this.strategy.begin(this.floor);
    for (;;) {
      const result = this.guarded(() => this.search());
      if (result) return result;
      yield;
    }
  }

  /** Applies only the rules that need neither a guess nor a new node. The graph must be satisfiable. */
  *propagate(): Task<void> {
    const step = () =>
      this.propagation.applySome() || this.dataValues.checkChanged() || this.swrl?.applySome();
    while (this.guarded(step)) yield;
  }

  /** After `satisfiable`: lets later tests reuse parts of this model. */
  rememberModel(): void {
    this.blocking.rememberModel(this.floorNodeCount);
  }

  /** Whether there were too many implied edges to follow. That happens only outside OWL 2 DL. */
  get lacksImpliedEdges(): boolean {
    return this.propagation.impliedEdges?.isCutShort ?? false;
  }

  /** After `satisfiable`: why the model may be none, if the facts before `since` are accounted for. */
  caveats(since = 0): Caveat[] {
    return [...doubtfulRanges(this.state, this.dataValues, since), ...(this.swrl?.doubts ?? [])];
  }

  /** After `unsatisfiable`, when tracing: the sources that the refutation used. */
  usedSources(): number[] {
    return [...this.backjumping.sources];
  }

  /** After `unsatisfiable`, when tracing: the indexes of the axioms that the refutation used. */
  usedAxioms(): number[] {
    const { sources } = this.base.rules.roleBox;
    return [...new Set(this.usedSources().flatMap((source) => sources.axiomsOf(source)))];
  }

  /** Returns undefined to ask for a pause. */
  private search(): Result | undefined {
    const { state, graph, strategy } = this;
    state.checkMemory();
    for (state.work = 0; state.work < WORK_BETWEEN_PAUSES; state.work += 10) {
      if (graph.clash !== NONE) {
        const resolution = this.backjumping.resolveClash(
          this.floor.decisionCount,
          strategy.learning,
        );
        this.abandonRound();
        countCase();
        if (resolution !== 'backjumped') return resolution;
        if (!strategy.afterBackjump()) return 'frozen';
      } else if (!this.applyNextRule()) {
        countCase();
        return 'satisfiable';
      }
    }
    return undefined;
  }

  /** Nominal and number rules go before new nodes, which termination needs. */
  private applyNextRule(): boolean {
    const { state, strategy } = this;
    const { counting, learning } = strategy;
    return (
      counting?.proceed() ||
      this.continueRound() ||
      this.propagation.applySome() ||
      (state.changedValues.size > 0 && this.dataValues.checkChanged()) ||
      this.atMost.applyCertain() ||
      this.keys.followUp() ||
      this.swrl?.applySome() ||
      learning?.applySome() ||
      strategy.noteOutset() ||
      grantWish(state) ||
      (strategy.mergesFirst && this.atMost.applyGuessing()) ||
      (learning && !counting && this.atLeast.expandRoots()) ||
      learning?.decideOne() ||
      decideDisjunction(state) ||
      this.atMost.applyGuessing() ||
      this.swrl?.decideOne() ||
      this.beforeExpansion?.(state) ||
      this.startRound() ||
      this.opaqueRanges.apply() ||
      this.keys.scan()
    );
  }

  /** A round expands all nodes that are open at its start. */
  private startRound(): boolean {
    this.round = this.blocking.update().toReversed();
    if (!this.strategy.counting?.startAmong(this.round)) return this.round.length > 0;
    this.abandonRound();
    return true;
  }

  private continueRound(): boolean {
    const node = this.round.pop();
    if (node === undefined) return false;
    const before = this.graph.factCount;
    this.atLeast.expand(node);
    this.state.work += (this.graph.factCount - before) >> 1;
    return true;
  }

  private abandonRound(): void {
    for (const node of this.round) if (node < this.graph.nodes.length) this.graph.touch(node);
    this.round = [];
  }

  private guarded<Value>(run: () => Value): Value {
    try {
      return run();
    } catch (error) {
      if (error instanceof RangeError && /alloc/i.test(error.message))
        throw new GaveUp(OUT_OF_MEMORY);
      throw error instanceof UnsupportedDataError ? new GaveUp(error.reason) : error;
    }
  }
}
