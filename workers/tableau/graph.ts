import { grown } from '../runtime/int-list';
import { ABSENT } from '../runtime/pair-map';
import { BOTTOM, not } from './concepts';
import { Labels } from './labels';
import { inverse } from './role-box';
import type { Rules } from './rules';
import { DEFINITIONAL } from './sources';

/** In place of a fact or a node. */
export const NONE = ABSENT;

export const Kind = {
  /** The node has the concept `value`. */
  Concept: 0,
  /** The node has an edge with the role `value` to `other`, which has the mirror image. */
  Edge: 1,
  /** The node is one of the pairwise different members of the group `value`. */
  Member: 2,
  /** Starts a group; `other` is its latest member. */
  Group: 3,
  /** Only joins its premises. */
  Lemma: 4,
  /** A guess, from which the facts of one branch follow. */
  Choice: 5,
  Created: 6,
  /** The node was merged into `other`, or pruned if that is NONE. */
  Removed: 7,
  /** The at-least restriction in the fact `other` has its successors. */
  Expanded: 8,
  /** A lemma that rests on the sources in the list numbered `value`. */
  Support: 9,
  /** A lemma from a learnt nogood, which leaves out premises that are certain of its nodes. */
  Learnt: 10,
} as const;

/** The columns of a fact. */
const KIND = 0;
const NODE = 1;
const VALUE = 2;
const OTHER = 3;
const FIRST = 4;
const SECOND = 5;
const SOURCE = 6;
/** The node's previous fact of the same kind. */
const PREVIOUS = 7;
const WIDTH = 8;
/** Flags, in the kind column. */
const KIND_MASK = 15;
const ASSUMED = 16;
const EXPANDED = 32;
const RESTRICTS = 64;
/** The bits above the flags hold the fact's level. */
const LEVEL_SHIFT = 7;
const LEVEL_MASK = -1 << LEVEL_SHIFT;

export class Node {
  /** NONE for a root, which is never blocked or copied. */
  parent = NONE;
  isData = false;
  /** Whether it was made for an individual. */
  isIndividual = false;
  isAlive = true;
  mergedInto = NONE;
  /** Why it is the same as that node. */
  mergeReason = NONE;
  /** The nominal, restriction or plan for which it was made, and as which of several; else NONE. */
  origin = NONE;
  ordinal = 0;
  /** For a root that was made to take the place of a tree node: that node. */
  standsFor = NONE;
  lastConcept = NONE;
  /** Among its concepts, those that speak of neighbours. */
  lastRestriction = NONE;
  lastEdge = NONE;
  lastMembership = NONE;
  conceptCount = 0;
  edgeCount = 0;
  atMostCount = 0;
  unexpandedCount = 0;
  /** Whether something that blocking looks at has changed. */
  isChanged = true;
  /** For a root: whether a tree node other than its children ever had an edge to it. */
  hasForeignEdge = false;
}

/**
 * The completion graph, kept as a trail of facts. Each fact names at most two earlier facts and one
 * source as its reason. Backtracking, backjumping and axiom tracing all read that one record.
 */
export class Graph {
  readonly nodes: Node[] = [];
  factCount = 0;
  /** A lemma whose premises contradict each other, or NONE. */
  clash = NONE;
  firstChangedNode = 0;
  private facts = new Int32Array(256 * WIDTH);
  /** Node and concept, or node and complemented group, to the fact. */
  private readonly labels = new Labels();
  private readonly supports: (readonly number[])[] = [];

  constructor(private readonly rules: Rules) {}

  kind(fact: number): number {
    return this.facts[fact * WIDTH + KIND] & KIND_MASK;
  }

  node(fact: number): number {
    return this.facts[fact * WIDTH + NODE];
  }

  value(fact: number): number {
    return this.facts[fact * WIDTH + VALUE];
  }

  /** For a restriction, the node's previous one; for a membership, the group's previous one. */
  other(fact: number): number {
    return this.facts[fact * WIDTH + OTHER];
  }

  previous(fact: number): number {
    return this.facts[fact * WIDTH + PREVIOUS];
  }

  /** A node's facts of one kind, the latest first, given the latest. The hot rules walk them in place. */
  factsFrom(last: number): number[] {
    const facts: number[] = [];
    for (let fact = last; fact !== NONE; fact = this.previous(fact)) facts.push(fact);
    return facts;
  }

  firstPremise(fact: number): number {
    return this.facts[fact * WIDTH + FIRST];
  }

  secondPremise(fact: number): number {
    return this.facts[fact * WIDTH + SECOND];
  }

  source(fact: number): number {
    return this.facts[fact * WIDTH + SOURCE];
  }

  /** Adds the sources that the fact itself names. */
  collectSources(fact: number, sources: Set<number>): void {
    if (this.source(fact) !== DEFINITIONAL) sources.add(this.source(fact));
    if (this.kind(fact) !== Kind.Support) return;
    for (const source of this.supports[this.value(fact)]) sources.add(source);
  }

  /** The number, from 1, of the latest decision that the fact rests on; 0 if there is none. */
  level(fact: number): number {
    return this.facts[fact * WIDTH + KIND] >> LEVEL_SHIFT;
  }

  /** Whether the fact rests on a choice. */
  isUncertain(fact: number): boolean {
    return this.level(fact) > 0;
  }

  /** Whether the fact rests on what only the present test assumes. */
  isAssumed(fact: number): boolean {
    return (this.facts[fact * WIDTH + KIND] & ASSUMED) !== 0;
  }

  isExpanded(fact: number): boolean {
    return (this.facts[fact * WIDTH + KIND] & EXPANDED) !== 0;
  }

  /** The fact that the node has the concept, or NONE. */
  factOf(node: number, concept: number): number {
    return this.labels.get(node, concept);
  }

  membershipOf(node: number, group: number): number {
    return this.labels.get(node, ~group);
  }

  /** The node that stands for this one after merges. */
  survivorOf(node: number): number {
    while (this.nodes[node].mergedInto !== NONE) node = this.nodes[node].mergedInto;
    return node;
  }

  addNode(parent: number, isData: boolean): number {
    const node = new Node();
    node.parent = parent;
    node.isData = isData;
    const index = this.nodes.push(node) - 1;
    this.labels.open(index);
    this.push(Kind.Created, index, 0, NONE, NONE, DEFINITIONAL);
    this.touch(index);
    return index;
  }

  addConcept(
    index: number,
    concept: number,
    first: number,
    second: number,
    source: number,
  ): number {
    let fact = this.labels.get(index, concept);
    if (fact !== NONE) return fact;
    const node = this.nodes[index];
    const rules = this.rules.of(concept);
    fact = this.push(Kind.Concept, index, concept, first, second, source);
    const at = fact * WIDTH;
    this.facts[at + PREVIOUS] = node.lastConcept;
    node.lastConcept = fact;
    node.conceptCount++;
    if (rules.universals || rules.atLeast || rules.atMost) {
      this.facts[at + KIND] |= RESTRICTS;
      this.facts[at + OTHER] = node.lastRestriction;
      node.lastRestriction = fact;
      if (rules.atLeast) node.unexpandedCount++;
      if (rules.atMost) node.atMostCount++;
    }
    this.labels.add(index, concept, fact);
    this.touch(index);
    const opposite = this.labels.get(index, not(concept));
    if (opposite !== NONE || concept === BOTTOM) this.reportClash(fact, opposite);
    return fact;
  }

  addEdge(from: number, role: number, to: number, first: number, second: number): void {
    if (this.hasEdge(from, role, to)) return;
    const edge = this.addHalfEdge(from, role, to, first, second);
    this.addHalfEdge(to, inverse(role), from, edge, NONE);
    this.touch(Math.max(from, to));
  }

  hasEdge(from: number, role: number, to: number): boolean {
    const fromFewer = this.nodes[from].edgeCount <= this.nodes[to].edgeCount;
    return (
      (fromFewer ? this.edgeOf(from, role, to) : this.edgeOf(to, inverse(role), from)) !== NONE
    );
  }

  addGroup(): number {
    return this.push(Kind.Group, NONE, 0, NONE, NONE, DEFINITIONAL);
  }

  addMember(index: number, group: number, first: number, second: number, source: number): void {
    const known = this.membershipOf(index, group);
    if (known !== NONE) return this.reportClash(known, this.lemma(first, second, source));
    const node = this.nodes[index];
    const fact = this.push(Kind.Member, index, group, first, second, source);
    this.facts[fact * WIDTH + PREVIOUS] = node.lastMembership;
    this.facts[fact * WIDTH + OTHER] = this.other(group);
    this.facts[group * WIDTH + OTHER] = fact;
    node.lastMembership = fact;
    this.labels.add(index, ~group, fact);
  }

  /** Makes two nodes different. */
  separate(first: number, second: number, reason: number): void {
    const group = this.addGroup();
    this.addMember(first, group, reason, NONE, DEFINITIONAL);
    this.addMember(second, group, reason, NONE, DEFINITIONAL);
  }

  /** A group that makes two nodes different, or NONE. */
  sharedGroup(first: number, second: number): number {
    for (let fact = this.nodes[first].lastMembership; fact !== NONE; fact = this.previous(fact)) {
      if (this.membershipOf(second, this.value(fact)) !== NONE) return this.value(fact);
    }
    return NONE;
  }

  removeNode(index: number, mergedInto: number, reason = NONE): void {
    const fact = this.push(Kind.Removed, index, 0, NONE, NONE, DEFINITIONAL);
    this.facts[fact * WIDTH + OTHER] = mergedInto;
    this.nodes[index].isAlive = false;
    this.nodes[index].mergedInto = mergedInto;
    this.nodes[index].mergeReason = reason;
    this.touch(index);
  }

  markExpanded(atLeast: number): void {
    const fact = this.push(Kind.Expanded, this.node(atLeast), 0, NONE, NONE, DEFINITIONAL);
    this.facts[fact * WIDTH + OTHER] = atLeast;
    this.facts[atLeast * WIDTH + KIND] |= EXPANDED;
    this.nodes[this.node(atLeast)].unexpandedCount--;
  }

  addChoice(level: number): number {
    return this.push(Kind.Choice | (level << LEVEL_SHIFT), NONE, 0, NONE, NONE, DEFINITIONAL);
  }

  /** A premise that stands for the assumptions of the present test. */
  addAssumption(): number {
    return this.push(Kind.Lemma | ASSUMED, NONE, 0, NONE, NONE, DEFINITIONAL);
  }

  /** One fact that stands for two premises and a source. */
  lemma(first: number, second: number, source: number = DEFINITIONAL): number {
    if (source === DEFINITIONAL && (second === NONE || second === first)) return first;
    if (source === DEFINITIONAL && first === NONE) return second;
    return this.push(Kind.Lemma, NONE, 0, first, second, source);
  }

  /** A new fact that only repeats its premise, so that backtracking can be told by it. */
  addLemma(premise: number): number {
    return this.push(Kind.Lemma, NONE, 0, premise, NONE, DEFINITIONAL);
  }

  lemmaOfAll(premises: Iterable<number>): number {
    let lemma = NONE;
    for (const premise of premises) lemma = this.lemma(lemma, premise);
    return lemma;
  }

  addLearnt(premise: number): number {
    return this.push(Kind.Learnt, NONE, 0, premise, NONE, DEFINITIONAL);
  }

  lemmaOfSources(premise: number, sources: readonly number[]): number {
    if (sources.length === 0) return premise;
    const list = this.supports.push(sources) - 1;
    return this.push(Kind.Support, NONE, list, premise, NONE, DEFINITIONAL);
  }

  reportClash(first: number, second: number, source: number = DEFINITIONAL): void {
    if (this.clash === NONE) this.clash = this.push(Kind.Lemma, NONE, 0, first, second, source);
  }

  /** Forgets every fact from `factCount` on. */
  truncate(factCount: number): void {
    while (this.factCount > factCount) this.undo(--this.factCount);
    if (this.clash >= factCount) this.clash = NONE;
  }

  touch(index: number): void {
    this.nodes[index].isChanged = true;
    if (index < this.firstChangedNode) this.firstChangedNode = index;
  }

  private edgeOf(from: number, role: number, to: number): number {
    let edge = this.nodes[from].lastEdge;
    while (edge !== NONE && (this.other(edge) !== to || this.value(edge) !== role)) {
      edge = this.previous(edge);
    }
    return edge;
  }

  private addHalfEdge(from: number, role: number, to: number, first: number, second: number) {
    const node = this.nodes[from];
    const fact = this.push(Kind.Edge, from, role, first, second, DEFINITIONAL);
    this.facts[fact * WIDTH + OTHER] = to;
    this.facts[fact * WIDTH + PREVIOUS] = node.lastEdge;
    node.lastEdge = fact;
    node.edgeCount++;
    const { parent } = this.nodes[to];
    if (node.parent === NONE && parent !== NONE && parent !== from && !node.hasForeignEdge) {
      node.hasForeignEdge = true;
      this.touch(from);
    }
    return fact;
  }

  private push(
    kind: number,
    node: number,
    value: number,
    first: number,
    second: number,
    source: number,
  ) {
    const at = this.factCount * WIDTH;
    if (at === this.facts.length) this.facts = grown(this.facts, at + WIDTH);
    const { facts } = this;
    const one = first === NONE ? 0 : facts[first * WIDTH + KIND];
    const other = second === NONE ? 0 : facts[second * WIDTH + KIND];
    facts[at + KIND] = kind | ((one | other) & ASSUMED) | (Math.max(one, other) & LEVEL_MASK);
    facts[at + NODE] = node;
    facts[at + VALUE] = value;
    facts[at + OTHER] = NONE;
    facts[at + FIRST] = first;
    facts[at + SECOND] = second;
    facts[at + SOURCE] = source;
    return this.factCount++;
  }

  private undo(fact: number): void {
    const index = this.node(fact);
    if (index === NONE) {
      if (this.kind(fact) === Kind.Support) this.supports.pop();
      return;
    }
    const node = this.nodes[index];
    switch (this.kind(fact)) {
      case Kind.Concept:
        return this.undoConcept(fact, node);
      case Kind.Edge:
        node.lastEdge = this.previous(fact);
        node.edgeCount--;
        return this.touch(Math.max(index, this.other(fact)));
      case Kind.Member:
        node.lastMembership = this.previous(fact);
        this.facts[this.value(fact) * WIDTH + OTHER] = this.other(fact);
        return this.labels.removeLatest(index, ~this.value(fact));
      case Kind.Created:
        this.touch(index);
        return void this.nodes.pop();
      case Kind.Removed:
        node.isAlive = true;
        node.mergedInto = NONE;
        return this.touch(index);
      default:
        this.facts[this.other(fact) * WIDTH + KIND] &= ~EXPANDED;
        node.unexpandedCount++;
        this.touch(index);
    }
  }

  private undoConcept(fact: number, node: Node): void {
    node.lastConcept = this.previous(fact);
    node.conceptCount--;
    if (this.facts[fact * WIDTH + KIND] & RESTRICTS) {
      const rules = this.rules.of(this.value(fact));
      node.lastRestriction = this.other(fact);
      if (rules.atLeast) node.unexpandedCount--;
      if (rules.atMost) node.atMostCount--;
    }
    this.labels.removeLatest(this.node(fact), this.value(fact));
    this.touch(this.node(fact));
  }
}
