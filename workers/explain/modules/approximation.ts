import type { ValueSet } from '../../owl/datatypes/value-set';
import type { Individual } from '../../owl/model';
import { ABSENT, PairMap } from '../../runtime/pair-map';
import type { Task } from '../../runtime/task';
import { ANY_VALUE, BOTTOM, not, TOP, type Restriction } from '../../tableau/concepts';
import type { KnowledgeBase } from '../../tableau/knowledge-base';
import type { ConceptRules, Rules } from '../../tableau/rules';
import { DEFINITIONAL } from '../../tableau/sources';
import type { Budget } from './budget';
import { GOAL, GroundClauses } from './ground-clauses';
import type { RoleRules } from './role-rules';
import { SummaryGraph, type Edge, type SummaryNode } from './summary-graph';

const CLASH: readonly number[] = [];

/**
 * Grounds the tableau's rules over a finite summary of all that any run could build. Every disjunct
 * is derived, each at-least concept has one successor below each individual, and nodes that may be
 * equal are merged. Each refutation from a subset of the axioms thus has an image in the clauses.
 */
export class Approximation {
  private readonly graph: SummaryGraph;
  private readonly rules: Rules;
  /** A concept of the nodes of which two elements may be equal. */
  private readonly equality: number;
  /** A concept of the data nodes whose values may have to differ from others. */
  private readonly inequality: number;
  /** Stands between the facts about data values and the clash that some of them may cause. */
  private readonly dataClash: number;
  private readonly individuals = new Map<number, SummaryNode>();
  private readonly witnesses: SummaryNode[];
  private readonly successors = new PairMap();
  private readonly merges: [SummaryNode, SummaryNode][] = [];
  /** Set once the graph is saturated; the rules then run once more, to be recorded. */
  private clauses: GroundClauses | undefined;

  /** `crowd` is an individual that stands for many. */
  constructor(
    private readonly base: KnowledgeBase,
    private readonly roleRules: RoleRules,
    private readonly budget: Budget,
    crowd: Individual | undefined,
  ) {
    this.graph = new SummaryGraph(budget);
    this.dataClash = this.graph.newAtom();
    this.rules = base.rules;
    this.equality = this.rules.newMarker();
    this.inequality = this.rules.newMarker();
    for (const [individual, nominal] of this.rules.concepts.nominals) {
      const node = this.graph.newNode();
      node.standsForMany = individual === crowd;
      this.individuals.set(nominal, node);
    }
    this.witnesses = base.goals.map((goal) => this.individualOf(goal) ?? this.graph.newNode());
  }

  *ground(): Task<GroundClauses> {
    const { graph, budget } = this;
    this.assertFacts();
    for (const node of graph.pending) {
      for (const [first, second] of this.merges.splice(0)) graph.merge(first, second);
      node.isPending = false;
      if (!node.mergedInto) this.applyRules(node);
      if (this.merges.length > 0) graph.pending.push(node);
      if (budget.isPauseDue()) yield;
    }
    const clauses = (this.clauses = new GroundClauses());
    this.assertFacts();
    for (const node of graph.nodes.filter(({ mergedInto }) => !mergedInto)) {
      this.applyRules(node);
      this.recordClashes(node);
      if (node.isExact) for (const atom of node.label.values()) clauses.exactAtoms.add(atom);
      if (budget.isPauseDue()) yield;
    }
    this.recordDifferences();
    this.record([this.dataClash], CLASH);
    return clauses;
  }

  private individualOf(goal: number): SummaryNode | undefined {
    const concept = this.rules.concepts.table[goal];
    const conjuncts = concept.shape === 'and' ? concept.operands : [goal];
    return conjuncts.map((each) => this.individuals.get(each)).find(Boolean);
  }

  private assertFacts(): void {
    const { graph } = this;
    for (const [nominal, { representative }] of this.individuals) {
      this.record([], [graph.addConcept(representative, TOP)]);
      this.record([], [graph.addConcept(representative, nominal)]);
    }
    this.witnesses.forEach(({ representative }, at) => {
      this.record([], [graph.addConcept(representative, TOP)]);
      this.record([], [this.derive(representative, this.base.goals[at])], GOAL);
    });
  }

  private record(body: readonly number[], head: readonly number[], source = DEFINITIONAL): void {
    this.budget.spend();
    this.clauses?.add(body, head, source);
  }

  /** Returns the atom that a rule concludes. To be in a nominal is to equal its individual. */
  private derive(node: SummaryNode, concept: number): number {
    const { isCounted, concept: shape } = this.rules.of(concept);
    if (shape.shape === 'nominal') return this.equate(node, this.individuals.get(concept)!);
    if (isCounted && !node.label.has(concept)) this.graph.touchNeighbours(node);
    return this.graph.addConcept(node, concept);
  }

  private equate(node: SummaryNode, other: SummaryNode): number {
    if (node !== other.representative) this.merges.push([node, other]);
    return this.graph.addConcept(node, this.equality);
  }

  private applyRules(node: SummaryNode): void {
    const restrictions: [ConceptRules, number][] = [];
    for (const [concept, atom] of node.label) {
      const rules = this.rules.of(concept);
      this.applyWithinLabel(node, rules, atom);
      if (rules.atLeast) this.applyAtLeast(node, concept, rules.atLeast, atom);
      if (rules.atMost) this.applyAtMost(node, rules.atMost, atom);
      if (rules.universals) restrictions.push([rules, atom]);
    }
    for (const edge of node.edges) {
      if (edge.to.mergedInto) continue;
      this.applyRoleRules(node, edge);
      for (const [rules, atom] of restrictions) {
        for (const { filler, source } of this.rules.universalsAlong(rules, edge.role)) {
          this.record([atom, edge.atom], [this.derive(edge.to, filler)], source);
        }
      }
    }
    this.budget.spend((node.edges.length * restrictions.length) >> 3);
  }

  private applyWithinLabel(node: SummaryNode, rules: ConceptRules, atom: number): void {
    const { implications = [], conjunctions = [], disjunctions = [], concept } = rules;
    for (let at = 0; at < implications.length; at += 2) {
      this.record([atom], [this.derive(node, implications[at])], implications[at + 1]);
    }
    for (let at = 0; at < conjunctions.length; at += 2) {
      const other = node.label.get(conjunctions[at]);
      if (other === undefined || other > atom) continue;
      this.record([atom, other], [this.derive(node, conjunctions[at + 1])]);
    }
    for (const { heads, source } of disjunctions) {
      const head = heads.map((each) => this.derive(node, each));
      this.record([atom], head, source);
    }
    if (concept.shape === 'self') {
      this.record([atom], [this.graph.addEdge(node, concept.role, node)]);
    }
  }

  private applyAtLeast(node: SummaryNode, concept: number, least: Restriction, atom: number): void {
    const { graph } = this;
    const { count, role, filler } = least;
    const named = count === 1 ? this.individuals.get(filler) : undefined;
    if (named) return this.record([atom], [graph.addEdge(node, role, named.representative)]);
    const isData = this.rules.roleBox.isData(role);
    const successor = this.successorOf(isData ? node : node.root, concept);
    successor.standsForMany ||= !isData || count > 1;
    this.record([atom], [graph.addEdge(node, role, successor)]);
    this.record([atom], [graph.addConcept(successor, isData ? ANY_VALUE : TOP)]);
    this.record([atom], [this.derive(successor, filler)]);
    if (count === 1) return;
    const equality = successor.label.get(this.equality);
    if (equality !== undefined) this.record([atom, equality], CLASH);
    if (isData) this.record([atom], [graph.addConcept(successor, this.inequality)]);
  }

  private successorOf(owner: SummaryNode, concept: number): SummaryNode {
    let id = this.successors.get(owner.id, concept);
    if (id === ABSENT) this.successors.set(owner.id, concept, (id = this.graph.newNode(owner).id));
    return this.graph.nodes[id].representative;
  }

  private applyAtMost(node: SummaryNode, { count, role, filler }: Restriction, atom: number): void {
    const counted = node.edgesWith(role).filter(({ to }) => to.label.has(filler));
    if (counted.length <= count && counted.every(({ to }) => to.isExact)) return;
    for (const { to, atom: edge } of counted) {
      this.record([atom, edge, to.label.get(filler)!], [this.equate(to, counted[0].to)]);
    }
  }

  private applyRoleRules(node: SummaryNode, edge: Edge): void {
    const { graph, roleRules } = this;
    if (edge.role % 2 === 0) {
      for (const { role, source } of roleRules.superRoles.get(edge.role) ?? []) {
        this.record([edge.atom], [graph.addEdge(node, role, edge.to)], source);
      }
    }
    for (const { second, role, source } of roleRules.compositions.get(edge.role) ?? []) {
      this.budget.spend(node.edges.length >> 3);
      for (const next of node.edgesWith(second)) {
        this.record([edge.atom, next.atom], [graph.addEdge(edge.to, role, next.to)], source);
      }
    }
    for (const { role: second, source } of this.rules.roleBox.disjointFrom(edge.role)) {
      for (const rival of node.edgesWith(second)) {
        const both = [edge.atom, rival.atom];
        if (rival.to === edge.to) this.record(both, CLASH, source);
        if (edge.to.label.has(ANY_VALUE)) {
          this.record(both, [graph.addConcept(edge.to, this.inequality)], source);
        }
      }
    }
  }

  private recordClashes(node: SummaryNode): void {
    const { label } = node;
    for (const [concept, atom] of label) {
      const shape = this.rules.concepts.table[concept];
      const opposite = shape.shape === 'negatedAtom' ? label.get(not(concept)) : undefined;
      if (concept === BOTTOM || concept === not(ANY_VALUE)) this.record([atom], CLASH);
      else if (opposite !== undefined) this.record([atom, opposite], CLASH);
      for (const loop of shape.shape === 'noSelf' ? node.edgesWith(shape.role) : []) {
        if (loop.to === node) this.record([atom, loop.atom], CLASH);
      }
    }
    for (const { role, atom } of node.edges) {
      if (this.roleRules.emptyRoles.includes(role)) this.record([atom], CLASH);
    }
    if (label.has(ANY_VALUE)) this.recordDataClash(node);
    const equality = label.get(this.equality);
    if (equality === undefined) return;
    // Any fact may have come from an equal element.
    for (const atom of label.values()) this.record([equality, atom], [atom]);
    for (const { atom } of node.edges) this.record([equality, atom], [atom]);
  }

  private recordDataClash({ label }: SummaryNode): void {
    const atoms: number[] = [];
    let common: ValueSet | undefined;
    let isSafe = true;
    for (const [concept, atom] of label) {
      const shape = this.rules.concepts.table[concept];
      if (shape.shape === 'values') common = common?.intersect(shape.values) ?? shape.values;
      else if (shape.shape === 'opaque' || concept === this.inequality) isSafe = false;
      else continue;
      atoms.push(atom);
    }
    if (isSafe && !common?.isEmpty()) return;
    for (const atom of atoms) this.record([atom], [this.dataClash]);
  }

  private recordDifferences(): void {
    for (const { nominals, source } of this.base.different) {
      if (new Set(nominals).size < nominals.length) this.record([], CLASH, source);
      const seen = new Set<SummaryNode>();
      for (const nominal of nominals) {
        const node = this.individuals.get(nominal)!.representative;
        const equality = node.label.get(this.equality);
        if (seen.has(node) && equality !== undefined) this.record([equality], CLASH, source);
        seen.add(node);
      }
    }
  }
}
