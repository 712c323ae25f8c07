import { GaveUp } from '../runtime/gave-up';
import { IntList } from '../runtime/int-list';
import { ANY_VALUE, TOP } from './concepts';
import { Graph, Kind, NONE } from './graph';
import type { KnowledgeBase } from './knowledge-base';
import type { Disjunction, Rules } from './rules';
import { DEFINITIONAL } from './sources';

/** A fact takes about 80 bytes, and a node as much as five facts: a graph stays below 1 GB. */
const MAX_FACTS = 12_000_000;

export const OUT_OF_MEMORY = 'the model grew too large to hold in memory';

/** Work that is put off. Backtracking restores it, as it only ever grows at one end. */
class Agenda extends IntList {
  next = 0;
}

/** An agenda of nodes, on which each waits at most once. */
export class NodeAgenda extends Agenda {
  private readonly positions: number[] = [];

  add(node: number): void {
    const { positions } = this;
    while (positions.length <= node) positions.push(NONE);
    const at = positions[node];
    if (at >= this.next && at < this.length && this.items[at] === node) return;
    positions[node] = this.length;
    this.push(node);
  }
}

/** A failed guess asserts its opposite. */
export type Guess =
  | { readonly kind: 'disjunct'; node: number; disjunction: Disjunction; head: number }
  | { readonly kind: 'concept'; readonly node: number; readonly concept: number }
  | { readonly kind: 'same' | 'different'; readonly first: number; readonly second: number };

export interface Checkpoint {
  readonly factCount: number;
  readonly nodeCount: number;
  readonly decisionCount: number;
  /** The length and the next position of each agenda. */
  readonly agendas: readonly number[];
}

/** A guess, with the state just before it. Its choice is the fact `before.factCount`. */
export interface Decision {
  readonly guess: Guess;
  readonly before: Checkpoint;
}

/** What the rules share: the graph, the work left, and the decisions taken. */
export class State {
  readonly rules: Rules;
  readonly graph: Graph;
  readonly decisions: Decision[] = [];
  /** Facts before this one have had their deterministic rules applied. */
  propagated = 0;
  /** Facts before this one have been read for the learnt nogoods. */
  watched = 0;
  /** Pairs of a node and a concept that the test assumes of it. */
  readonly assumptions = new Agenda();
  /** Pairs of a nominal and a concept, to be guessed before all else. */
  readonly wishes = new Agenda();
  /** Pairs of a trigger fact and a disjunction. */
  readonly openDisjunctions = new Agenda();
  /** Nodes whose at-most restrictions need a look: first those of 1, which need no guess. */
  readonly functionalNodes = new NodeAgenda();
  readonly crowdedNodes = new NodeAgenda();
  /** Data nodes whose constraints changed. It is empty at each decision. */
  readonly changedValues = new Set<number>();
  /** Facts about ranges that the datatype map cannot evaluate. */
  readonly opaqueFacts = new Agenda();
  /** Pairs of data nodes that must denote the same value, each with the lemma that says so. */
  readonly equalValues: { first: number; second: number; lemma: number }[] = [];
  /** The latest facts of the crowds that arithmetic is done with, each with a lemma that backtracking removes. */
  private readonly counted = new Map<number, number>();
  /** Each nominal's own node. */
  readonly individuals = new Map<number, number>();
  /** By source; a combination of role axioms is always on. */
  readonly disabled: Uint8Array;
  /** What applying SWRL rules has found. `tuples.next` is the first fact that they have not read. */
  readonly swrl = {
    tuples: new Agenda(),
    matches: new Agenda(),
    values: new Agenda(),
    doubts: new Agenda(),
  };
  work = 0;
  /** By this, an index of facts can tell that it is out of date. */
  rollBackCount = 0;
  private readonly agendas: Agenda[] = [
    this.assumptions,
    this.wishes,
    this.openDisjunctions,
    this.functionalNodes,
    this.crowdedNodes,
  ];

  constructor(
    readonly base: KnowledgeBase,
    /** Whether clashes are traced to axioms, which rules out saturation's shortcuts. */
    readonly isTracing: boolean,
  ) {
    this.rules = base.rules;
    this.graph = new Graph(base.rules);
    this.disabled = new Uint8Array(base.axioms.length + 1);
    if (base.rules.concepts.hasOpaqueRanges) this.agendas.push(this.opaqueFacts);
    if (base.program) this.agendas.push(...Object.values(this.swrl));
  }

  isEnabled(source: number): boolean {
    return source >= this.disabled.length || this.disabled[source] === 0;
  }

  /** A fact about an edge or restriction with the role `sub`, read as one about `sup`. */
  viaSuperRole(fact: number, sub: number, sup: number): number {
    if (!this.isTracing || sub === sup) return fact;
    return this.graph.lemma(fact, NONE, this.rules.roleBox.whySubRole(sub, sup));
  }

  checkMemory(nodesToCome = 0): void {
    const nodeCount = this.graph.nodes.length + nodesToCome;
    if (this.graph.factCount + 5 * nodeCount > MAX_FACTS) throw new GaveUp(OUT_OF_MEMORY);
  }

  addRoot(reason = NONE): number {
    const node = this.graph.addNode(NONE, false);
    this.graph.addConcept(node, TOP, reason, NONE, DEFINITIONAL);
    return node;
  }

  addSuccessor(parent: number, role: number, reason: number): number {
    const { graph } = this;
    this.checkMemory();
    const isData = this.rules.roleBox.isData(role);
    const node = graph.addNode(parent, isData);
    graph.addEdge(parent, role, node, reason, NONE);
    graph.addConcept(node, isData ? ANY_VALUE : TOP, reason, NONE, DEFINITIONAL);
    return node;
  }

  /** The node that a nominal names now. */
  nodeOf(nominal: number): number {
    const own = this.individuals.get(nominal);
    if (own === undefined) throw new GaveUp('the individuals were left out');
    return this.graph.survivorOf(own);
  }

  noteCrowding(node: number): void {
    if (this.graph.nodes[node].atMostCount > 0) this.functionalNodes.add(node);
  }

  markCounted(fact: number): void {
    this.counted.set(fact, this.graph.addLemma(fact));
    this.graph.touch(this.graph.node(fact));
  }

  isCounted(fact: number): boolean {
    const { graph } = this;
    const lemma = this.counted.get(fact) ?? Infinity;
    return (
      lemma < graph.factCount &&
      graph.kind(lemma) === Kind.Lemma &&
      graph.firstPremise(lemma) === fact
    );
  }

  /** Records a guess, and returns the choice fact on which its branch rests. */
  decide(guess: Guess): number {
    this.decisions.push({ guess, before: this.checkpoint() });
    return this.graph.addChoice(this.decisions.length);
  }

  /** Guesses that a node has a concept, and returns that fact. */
  guessConcept(node: number, concept: number): number {
    const choice = this.decide({ kind: 'concept', node, concept });
    return this.graph.addConcept(node, concept, choice, NONE, DEFINITIONAL);
  }

  /** All deterministic rules must have been applied. */
  checkpoint(): Checkpoint {
    const agendas: number[] = [];
    for (const { length, next } of this.agendas) agendas.push(length, next);
    const { factCount, nodes } = this.graph;
    return { factCount, nodeCount: nodes.length, decisionCount: this.decisions.length, agendas };
  }

  rollBack({ factCount, decisionCount, agendas }: Checkpoint): void {
    const { equalValues } = this;
    this.work += this.graph.factCount - factCount;
    this.rollBackCount++;
    this.graph.truncate(factCount);
    this.propagated = factCount;
    this.watched = Math.min(this.watched, factCount);
    this.decisions.length = decisionCount;
    this.agendas.forEach((agenda, at) => {
      agenda.length = agendas[2 * at];
      agenda.next = agendas[2 * at + 1];
    });
    if (this.changedValues.size > 0) this.changedValues.clear();
    while (equalValues.length > 0 && equalValues.at(-1)!.lemma >= factCount) equalValues.pop();
  }
}
