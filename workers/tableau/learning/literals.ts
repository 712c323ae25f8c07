import { grown } from '../../runtime/int-list';
import { ABSENT, PairMap } from '../../runtime/pair-map';
import { Kind, NONE, type Graph, type Node } from '../graph';
import type { State } from '../state';

/**
 * Facts as literals, which mean the same in every branch and every test.
 *
 * A node is named by how it arose: as an individual, or as the i-th successor that a restriction
 * demands of a named node. That is a Skolem term. A literal says that a name has a concept, or that
 * two names were guessed to be the same. A literal and its negation differ in the last bit.
 */
export class Literals {
  /** By variable: a name, and either an even concept or the complement of another name. */
  private readonly subjects: number[] = [];
  private readonly predicates: number[] = [];
  private readonly variables = new PairMap();
  private readonly names = new PairMap();
  private readonly nameOfNode: number[] = [];
  /** Backtracking leaves the tables of facts stale, so an entry counts only if its fact agrees. */
  private readonly creationOfName: number[] = [];
  private literalOfFact = new Int32Array(0);
  private factOfLiteral = new Int32Array(0);
  private readonly graph: Graph;

  constructor(private readonly state: State) {
    this.graph = state.graph;
  }

  /** Takes in the next fact. Returns its literal, if it has been given one. */
  readNext(): number {
    const { graph } = this;
    const fact = this.state.watched++;
    if (fact >= this.literalOfFact.length) this.literalOfFact = grown(this.literalOfFact, fact + 1);
    if (graph.kind(fact) === Kind.Created) this.name(fact);
    const literal = (this.literalOfFact[fact] = this.find(fact, false));
    if (literal !== NONE) this.factOfLiteral[literal] = fact;
    return literal;
  }

  /** The literal of a fact that has been read; NONE if it can have none. */
  of(fact: number): number {
    if (this.literalOfFact[fact] !== NONE) return this.literalOfFact[fact];
    const literal = (this.literalOfFact[fact] = this.find(fact, true));
    if (literal !== NONE) this.factOfLiteral[literal] = fact;
    return literal;
  }

  isLiteral(fact: number): boolean {
    const { graph, nameOfNode } = this;
    if (graph.kind(fact) === Kind.Concept) return nameOfNode[graph.node(fact)] !== NONE;
    return graph.kind(fact) === Kind.Choice && this.of(fact) !== NONE;
  }

  /** The fact, among those read, that makes the literal hold; or NONE. */
  factOf(literal: number): number {
    const fact = this.factOfLiteral[literal];
    return fact < this.state.watched && this.literalOfFact[fact] === literal ? fact : NONE;
  }

  /** NONE if the graph has no such node now. */
  subjectOf(literal: number): number {
    return this.nodeOf(this.subjects[literal >> 1]);
  }

  /** NONE if the literal is an equality. */
  conceptOf(literal: number): number {
    const predicate = this.predicates[literal >> 1];
    return predicate < 0 ? NONE : predicate | (literal & 1);
  }

  /** The other side of an equality; NONE if the graph has no such node now. */
  partnerOf(literal: number): number {
    return this.nodeOf(~this.predicates[literal >> 1]);
  }

  nameOf(node: number): number {
    return this.nameOfNode[node];
  }

  private nodeOf(name: number): number {
    const fact = this.creationOfName[name];
    if (fact >= this.state.watched || this.graph.kind(fact) !== Kind.Created) return NONE;
    const node = this.graph.node(fact);
    return this.nameOfNode[node] === name ? node : NONE;
  }

  private name(creation: number): void {
    const node = this.graph.node(creation);
    const name = (this.nameOfNode[node] = this.nameFor(this.graph.nodes[node]));
    if (name !== NONE) this.creationOfName[name] = creation;
  }

  private nameFor({ parent, origin, ordinal, standsFor }: Node): number {
    const from = standsFor === NONE ? parent : standsFor;
    const base = from === NONE ? NONE : this.nameOfNode[from];
    if (from === NONE ? origin === NONE : base === NONE) return NONE;
    const name = this.nameBelow(base, origin);
    return ordinal > 0 ? this.nameBelow(name, ~ordinal) : name;
  }

  private nameBelow(name: number, step: number): number {
    let below = this.names.get(name, step);
    if (below === ABSENT) this.names.set(name, step, (below = this.creationOfName.push(NONE) - 1));
    return below;
  }

  private find(fact: number, creates: boolean): number {
    const { graph, nameOfNode } = this;
    const kind = graph.kind(fact);
    if (kind === Kind.Concept) {
      const concept = graph.value(fact);
      const variable = this.variable(nameOfNode[graph.node(fact)], concept & ~1, creates);
      return variable === NONE ? NONE : 2 * variable + (concept & 1);
    }
    if (kind !== Kind.Choice) return NONE;
    const { guess } = this.state.decisions[graph.level(fact) - 1];
    if (guess.kind !== 'same') return NONE;
    const [first, second] = [nameOfNode[guess.first], nameOfNode[guess.second]];
    const variable = this.variable(Math.min(first, second), ~Math.max(first, second), creates);
    return variable === NONE ? NONE : 2 * variable;
  }

  private variable(subject: number, predicate: number, creates: boolean): number {
    if (subject === NONE) return NONE;
    let variable = this.variables.get(subject, predicate);
    if (variable !== ABSENT || !creates) return variable;
    this.variables.set(subject, predicate, (variable = this.subjects.push(subject) - 1));
    this.predicates.push(predicate);
    if (2 * variable >= this.factOfLiteral.length)
      this.factOfLiteral = grown(this.factOfLiteral, 2 * variable + 2);
    return variable;
  }
}
