import { grown } from '../../runtime/int-list';
import { not } from '../concepts';
import { Kind, NONE, type Graph } from '../graph';
import type { State } from '../state';
import type { Literals } from './literals';

/** Facts that cannot all hold. Only the first rests on the latest choice behind the clash. */
export interface Cut {
  readonly facts: readonly number[];
  /** The sources that the proof of that uses, when tracing. */
  readonly sources: readonly number[];
  readonly restsOnAssumptions: boolean;
  /** The facts between the cut and the clash, and those of the cut. */
  readonly involved: readonly number[];
}

const MAX_MINIMISING_DEPTH = 200;

/** Cuts the reasons of a clash at their first unique implication point, as a SAT solver does. */
export class ConflictAnalysis {
  private readonly graph: Graph;
  /** By fact: `stamp` if it follows from the cut or lies in it, and its negation if not known to. */
  private stamps = new Int32Array(0);
  private stamp = 0;
  private involved: number[] = [];
  private earlier: number[] = [];
  private certain: number[] = [];
  private readonly sources = new Set<number>();
  private level = 0;
  private start = 0;
  private openCount = 0;

  constructor(
    private readonly state: State,
    private readonly literals: Literals,
  ) {
    this.graph = state.graph;
  }

  /** The clash must rest on a choice. Undefined if it rests on one that is no literal. */
  cut(): Cut | undefined {
    const { graph, literals } = this;
    if (this.stamps.length < graph.factCount) this.stamps = grown(this.stamps, graph.factCount);
    this.stamp++;
    [this.involved, this.earlier, this.certain] = [[], [], []];
    this.sources.clear();
    const point = this.walkToImplicationPoint();
    if (point === NONE) return undefined;
    const kept: number[] = [];
    for (const fact of this.earlier) {
      if (literals.isLiteral(fact)) kept.push(fact);
      else if (graph.kind(fact) === Kind.Choice) return undefined;
      else this.resolve(fact);
    }
    const { involved } = this;
    this.involved = [];
    const facts = [point, ...this.minimised(kept)];
    const restsOnAssumptions = this.certain.some((fact) => graph.isAssumed(fact));
    if (this.state.isTracing) for (const fact of this.certain) this.resolve(fact);
    return { facts, sources: [...this.sources], restsOnAssumptions, involved };
  }

  /**
   * Resolves all facts since the choice, as backjumping will forget them. The point must speak of a
   * node that outlives the backjump, so that its negation can be asserted.
   */
  private walkToImplicationPoint(): number {
    const { graph, stamps, stamp } = this;
    this.level = graph.level(graph.clash);
    const { factCount, nodeCount } = this.state.decisions[this.level - 1].before;
    this.start = factCount;
    this.openCount = 0;
    this.mark(graph.clash);
    let point = NONE;
    for (let fact = graph.clash; fact >= factCount; fact--) {
      if (stamps[fact] !== stamp || graph.level(fact) === 0) continue;
      const isLast = graph.level(fact) === this.level && --this.openCount === 0;
      if (isLast && graph.node(fact) < nodeCount && this.isDeniable(fact)) point = fact;
      else this.resolve(fact);
    }
    return point;
  }

  /** One side of the clash itself is not, if the other is older than the choice. */
  private isDeniable(fact: number): boolean {
    const { graph } = this;
    if (!this.literals.isLiteral(fact)) return false;
    if (graph.kind(fact) === Kind.Choice) return true;
    const denial = graph.factOf(graph.node(fact), not(graph.value(fact)));
    return denial === NONE || denial >= this.start;
  }

  /** Leaves out each fact that follows from the others. */
  private minimised(facts: readonly number[]): number[] {
    const levels = new Set(facts.map((fact) => this.graph.level(fact)));
    const follows = (fact: number, depth: number): boolean => {
      const { graph, stamps, stamp } = this;
      if (fact === NONE || stamps[fact] === stamp || graph.level(fact) === 0) return true;
      if (stamps[fact] === -stamp || depth > MAX_MINIMISING_DEPTH) return false;
      const does = levels.has(graph.level(fact)) && isImplied(fact, depth + 1);
      if (does) this.resolve(fact);
      stamps[fact] = does ? stamp : -stamp;
      return does;
    };
    const isImplied = (fact: number, depth: number) =>
      this.graph.kind(fact) !== Kind.Choice &&
      follows(this.graph.secondPremise(fact), depth) &&
      follows(this.graph.firstPremise(fact), depth);
    return facts.filter((fact) => {
      if (!isImplied(fact, 0)) return true;
      this.resolve(fact);
      return false;
    });
  }

  private resolve(fact: number): void {
    const { graph } = this;
    if (this.state.isTracing) graph.collectSources(fact, this.sources);
    this.mark(graph.firstPremise(fact));
    this.mark(graph.secondPremise(fact));
  }

  private mark(fact: number): void {
    if (fact === NONE || this.stamps[fact] === this.stamp) return;
    this.stamps[fact] = this.stamp;
    const level = this.graph.level(fact);
    if (level === 0) return void this.certain.push(fact);
    if (level === this.level) this.openCount++;
    else if (fact < this.start) this.earlier.push(fact);
    if (this.graph.kind(fact) === Kind.Concept) this.involved.push(fact);
  }
}
