import { grown, IntList } from '../runtime/int-list';
import { not } from './concepts';
import { Kind, NONE, type Graph } from './graph';
import type { Learner } from './learning/learner';
import { DEFINITIONAL } from './sources';
import type { Guess, State } from './state';

const MAX_NOGOOD_SIZE = 12;
const MAX_NOGOODS_PER_CONCEPT = 400;
/** A clash that rests on fewer facts is found again as fast as it is looked up. */
const MIN_FACTS_SAVED = 6;

/** How a clash ends: in the next branch, for good, or at a decision that may not be revised. */
export type Resolution = 'backjumped' | 'unsatisfiable' | 'frozen';

/**
 * Walks from a clash back through its reasons, latest fact first, to the latest choice that it rests
 * on. What is still open then refutes that choice; later decisions played no part, and are dropped.
 */
export class Backjumping {
  /** The sources behind the last clash. Only kept while tracing. */
  readonly sources = new Set<number>();
  private readonly graph: Graph;
  private stamps = new Int32Array(0);
  private stamp = 0;
  private readonly marked = new IntList();
  private openCount = 0;
  private uncertainCount = 0;
  /** By node: how many of the open facts are concepts there. */
  private openConcepts = new Int32Array(0);

  constructor(private readonly state: State) {
    this.graph = state.graph;
  }

  /** The first `frozenCount` decisions may not be revised. */
  resolveClash(frozenCount: number, learner: Learner | undefined): Resolution {
    const { state, graph } = this;
    const choice = this.walkToChoice(state.decisions[frozenCount]?.before.factCount ?? Infinity);
    for (const fact of this.marked.items.subarray(0, this.marked.length)) {
      if (graph.kind(fact) === Kind.Concept) this.openConcepts[graph.node(fact)] = 0;
    }
    if (choice === NONE) return this.uncertainCount > 0 ? 'frozen' : 'unsatisfiable';
    const level = graph.level(choice) - 1;
    if (level < frozenCount) return 'frozen';
    if (learner?.backjump(frozenCount)) return 'backjumped';
    const open = this.openBefore(choice);
    const { guess, before } = state.decisions[level];
    state.rollBack(before);
    this.refute(guess, graph.lemmaOfSources(graph.lemmaOfAll(open), [...this.sources]));
    return 'backjumped';
  }

  /** Only tracing goes on past the first choice. A nogood learnt there could omit what a root is. */
  private walkToChoice(firstChoice: number): number {
    const { state, graph } = this;
    if (this.stamps.length < graph.factCount) this.stamps = grown(this.stamps, graph.factCount);
    if (this.openConcepts.length < graph.nodes.length) {
      this.openConcepts = new Int32Array(2 * graph.nodes.length);
    }
    this.stamp++;
    this.marked.length = this.openCount = this.uncertainCount = 0;
    this.sources.clear();
    this.mark(graph.clash);
    let lastNode = NONE;
    let resolvedCount = 0;
    let holdsAnywhere = true;
    for (
      let fact = graph.clash;
      (state.isTracing ? this.openCount : this.uncertainCount) > 0;
      fact--
    ) {
      if (fact < firstChoice && !state.isTracing) break;
      if (this.stamps[fact] !== this.stamp) continue;
      if (graph.kind(fact) === Kind.Choice) return fact;
      if (fact < firstChoice || graph.kind(fact) === Kind.Learnt) holdsAnywhere = false;
      const node = graph.node(fact);
      if (graph.kind(fact) === Kind.Concept) {
        const isBoundary = node !== lastNode || this.isGuessed(fact);
        const isLocal = this.openConcepts[node] === this.openCount;
        if (isLocal && isBoundary && resolvedCount >= MIN_FACTS_SAVED && holdsAnywhere) {
          this.learnNogood(this.openBefore(fact + 1));
          resolvedCount = 0;
        }
        if (isLocal) lastNode = node;
        this.openConcepts[node]--;
      }
      this.openCount--;
      resolvedCount++;
      if (graph.isUncertain(fact)) this.uncertainCount--;
      if (state.isTracing) graph.collectSources(fact, this.sources);
      this.mark(graph.firstPremise(fact));
      this.mark(graph.secondPremise(fact));
    }
    return NONE;
  }

  private mark(fact: number): void {
    const { graph } = this;
    if (fact === NONE || this.stamps[fact] === this.stamp) return;
    this.stamps[fact] = this.stamp;
    this.marked.push(fact);
    this.openCount++;
    if (graph.isUncertain(fact)) this.uncertainCount++;
    if (graph.kind(fact) === Kind.Concept) this.openConcepts[graph.node(fact)]++;
  }

  private openBefore(end: number): Int32Array {
    return this.marked.items.subarray(0, this.marked.length).filter((fact) => fact < end);
  }

  private isGuessed(fact: number): boolean {
    const premise = this.graph.firstPremise(fact);
    return premise !== NONE && this.graph.kind(premise) === Kind.Choice;
  }

  /** Concepts of one node that clash by the axioms alone do so at any node, in any test. */
  private learnNogood(facts: Int32Array): void {
    if (facts.length > MAX_NOGOOD_SIZE) return;
    const concepts = Array.from(facts.toSorted().toReversed(), (fact) => this.graph.value(fact));
    const nogood = { concepts, sources: this.state.isTracing ? [...this.sources] : undefined };
    for (const concept of concepts) {
      const nogoods = (this.state.rules.of(concept).nogoods ??= []);
      if (nogoods.push(nogood) > MAX_NOGOODS_PER_CONCEPT) nogoods.splice(0, nogoods.length >> 1);
    }
  }

  private refute(guess: Guess, reason: number): void {
    const { graph } = this;
    if (guess.kind === 'disjunct') {
      const { heads, failures } = guess.disjunction;
      failures[guess.head]++;
      graph.addConcept(guess.node, not(heads[guess.head]), reason, NONE, DEFINITIONAL);
    } else if (guess.kind === 'concept') {
      graph.addConcept(guess.node, not(guess.concept), reason, NONE, DEFINITIONAL);
    } else if (guess.kind === 'same') {
      graph.separate(guess.first, guess.second, reason);
    } else {
      const { first, second } = guess;
      this.state.equalValues.push({ first, second, lemma: graph.addLemma(reason) });
    }
  }
}
