import { not } from '../concepts';
import { NONE, type Graph } from '../graph';
import { addToMerged, whyMerged } from '../merging';
import type { State } from '../state';
import type { Literals } from './literals';

/** Literals that cannot all hold. The first two are watched. */
export interface Nogood {
  readonly literals: number[];
  readonly sources: readonly number[];
  /** The assumptions of the test, if it holds only under those. */
  readonly assumptions: string | undefined;
  /** On how many choices it rested. The fewer, the more use it tends to be. */
  readonly glue: number;
}

const FIRST_LIMIT = 4000;
const LIMIT_STEP = 300;

/** Keeps nogoods, and denies the last literal of any whose others hold. */
export class LearntNogoods {
  private all: Nogood[] = [];
  private limit = FIRST_LIMIT;
  /** By literal. */
  private watches: (Nogood[] | undefined)[] = [];
  private readonly graph: Graph;

  constructor(
    private readonly state: State,
    private readonly literals: Literals,
  ) {
    this.graph = state.graph;
  }

  get isFull(): boolean {
    return this.all.length > this.limit;
  }

  /** All literals but the first must hold, and the second be the latest of those. */
  add(nogood: Nogood): void {
    this.all.push(nogood);
    this.watch(nogood);
    this.denyFirst(nogood);
  }

  /** Puts to work just the nogoods that are valid in the present test. All facts must have been read. */
  select(assumptions: string): void {
    const { state, literals } = this;
    if (this.isFull) this.forgetHalf();
    this.watches = [];
    for (const nogood of this.all) {
      if ((nogood.assumptions ?? assumptions) !== assumptions) continue;
      if (!nogood.sources.every((source) => state.isEnabled(source))) continue;
      const own = nogood.literals;
      let open = 0;
      for (let at = 0; at < own.length && open < 2; at++) {
        if (literals.factOf(own[at]) === NONE) [own[at], own[open++]] = [own[open], own[at]];
      }
      this.watch(nogood);
      if (open < 2) this.denyFirst(nogood);
    }
    state.work += this.all.length;
  }

  /** Call when a literal has come to hold. */
  notify(literal: number): void {
    const { literals, graph } = this;
    const watching = this.watches[literal];
    if (!watching) return;
    this.state.work += watching.length >> 1;
    for (let at = watching.length - 1; at >= 0 && graph.clash === NONE; at--) {
      const nogood = watching[at];
      const own = nogood.literals;
      if (own[0] === literal && own.length > 1) {
        own[0] = own[1];
        own[1] = literal;
      }
      if (literals.factOf(not(own[0])) !== NONE) continue;
      let open = 2;
      while (open < own.length && literals.factOf(own[open]) !== NONE) open++;
      if (open >= own.length) {
        this.denyFirst(nogood);
        continue;
      }
      own[1] = own[open];
      own[open] = literal;
      this.watchOn(own[1], nogood);
      watching[at] = watching[watching.length - 1];
      watching.pop();
    }
  }

  private watch(nogood: Nogood): void {
    for (const literal of nogood.literals.slice(0, 2)) this.watchOn(literal, nogood);
  }

  private watchOn(literal: number, nogood: Nogood): void {
    while (this.watches.length <= literal) this.watches.push(undefined);
    (this.watches[literal] ??= []).push(nogood);
  }

  /** A literal about a node that is not there waits until it holds, and is a clash then. */
  private denyFirst(nogood: Nogood): void {
    const { graph, literals } = this;
    const [first] = nogood.literals;
    const fact = literals.factOf(first);
    if (fact !== NONE) return graph.reportClash(fact, this.reasonAgainstFirst(nogood));
    const [node, concept] = [literals.subjectOf(first), literals.conceptOf(first)];
    if (node === NONE) return;
    if (concept === NONE) return this.separate(node, literals.partnerOf(first), nogood);
    if (graph.factOf(node, not(concept)) !== NONE) return;
    addToMerged(graph, node, not(concept), this.reasonAgainstFirst(nogood));
  }

  private separate(one: number, other: number, nogood: Nogood): void {
    const { graph } = this;
    if (other === NONE) return;
    const [first, second] = [graph.survivorOf(one), graph.survivorOf(other)];
    if (!graph.nodes[first].isAlive || !graph.nodes[second].isAlive) return;
    if (first !== second && graph.sharedGroup(first, second) !== NONE) return;
    const merges = graph.lemma(whyMerged(graph, one), whyMerged(graph, other));
    graph.separate(first, second, graph.lemma(this.reasonAgainstFirst(nogood), merges));
  }

  private reasonAgainstFirst({ literals: own, sources, assumptions }: Nogood): number {
    const { graph, literals } = this;
    let reason = assumptions === undefined ? NONE : graph.addAssumption();
    for (let at = 1; at < own.length; at++) reason = graph.lemma(reason, literals.factOf(own[at]));
    return graph.addLearnt(graph.lemmaOfSources(reason, sources));
  }

  /** The latest of equals stay. The limit grows, so that a long search can keep what it needs. */
  private forgetHalf(): void {
    this.all.reverse().sort((first, second) => first.glue - second.glue);
    this.all = this.all.slice(0, this.limit >> 1).reverse();
    this.limit += LIMIT_STEP;
  }
}
