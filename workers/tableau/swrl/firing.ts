import type { Rule } from '../../owl/swrl/safety';
import { not } from '../concepts';
import { NONE, type Graph } from '../graph';
import { DEFINITIONAL } from '../sources';
import type { State } from '../state';
import type { Clause, Conclusion, Condition, RuleDoubt } from './clauses';
import type { Program } from './program';
import type { Tuples } from './tuples';

/** A rule that feeds itself may compute so many values, and some more for each individual. */
const MAX_COMPUTED = 1000;
const MAX_COMPUTED_EACH = 5;
const ENDLESS = 'The rule keeps making new values';

export interface Match {
  readonly clause: Clause;
  /** By slot: a node, or the number of a value. */
  readonly bindings: readonly number[];
  readonly premises: readonly number[];
  /** Why the body may not hold after all. */
  readonly fault: string | undefined;
}

/** A condition holds if the node has the concept, and fails if it has the negation. */
interface Question {
  readonly node: number;
  readonly concept: number;
}

/**
 * Draws the conclusions of matches. Where the graph leaves a condition open, the search guesses that
 * it holds. So it does for what cannot be evaluated: a model in which the head holds anyway is a
 * model of the rule, and only if that guess fails is there any doubt.
 */
export class Firing {
  private readonly graph: Graph;
  private readonly waiting: Match[] = [];
  private readonly raised: RuleDoubt[] = [];

  constructor(
    private readonly state: State,
    private readonly program: Program,
    private readonly tuples: Tuples,
  ) {
    this.graph = state.graph;
  }

  /** Those of the present branch. */
  get doubts(): RuleDoubt[] {
    return this.raised.slice(0, this.state.swrl.doubts.length);
  }

  doubt(axiom: Rule, reason: string): void {
    const { doubts } = this.state.swrl;
    if (this.doubts.some((each) => each.axiom === axiom && each.reason === reason)) return;
    this.raised[doubts.length] = { axiom, reason };
    doubts.push(0);
  }

  isExhausted({ computed }: Clause): boolean {
    if (!computed) return false;
    const limit = MAX_COMPUTED + MAX_COMPUTED_EACH * this.program.nominals.length;
    return this.tuples.sizeOf(computed.id) > limit;
  }

  /** The match's lists may change afterwards. */
  take(match: Match): void {
    if (!this.settle(match)) return;
    const { matches } = this.state.swrl;
    const { bindings, premises } = match;
    this.waiting[matches.length] = { ...match, bindings: [...bindings], premises: [...premises] };
    matches.push(0);
  }

  /** Takes one step on a match that waits for a guess. Returns whether there was any. */
  decideOne(): boolean {
    const { state } = this;
    const { matches } = state.swrl;
    if (matches.next === matches.length) return false;
    const question = this.settle(this.waiting[matches.next]);
    if (question) state.guessConcept(question.node, question.concept);
    else matches.next++;
    return true;
  }

  /** Returns the guess that it needs first, if there is one. It has then added no fact. */
  private settle(match: Match): Question | undefined {
    const { graph } = this;
    const { clause, bindings } = match;
    // The node that a dead one was merged into has a match of its own.
    if (clause.individualSlots.some((slot) => !graph.nodes[bindings[slot]].isAlive)) return;
    if (!clause.headFault && clause.head.every((each) => this.holds(each, bindings))) return;
    const premises = [...match.premises];
    const node = bindings[clause.individualSlots[0]];
    const questions: Question[] = [];
    for (const condition of clause.conditions) {
      const question = this.ask(condition, bindings, node, premises);
      if (question === false) return;
      if (question !== true) questions.push(question);
    }
    const fault = match.fault ?? this.unknownValueIn(match);
    if (fault) questions.push({ node, concept: clause.assumption });
    for (const question of questions) {
      if (graph.factOf(question.node, not(question.concept)) !== NONE) {
        if (question.concept === clause.assumption) this.doubt(clause.rule, fault!);
        return;
      }
      const fact = graph.factOf(question.node, question.concept);
      if (fact === NONE) return question;
      premises.push(fact);
    }
    this.fire(match, graph.lemma(graph.lemmaOfAll(premises), NONE, clause.source));
    return;
  }

  private unknownValueIn({ clause, bindings }: Match): string | undefined {
    for (const { from, to } of clause.patterns) {
      if (from === to || clause.individualSlots.includes(to)) continue;
      const value = this.program.values.at(bindings[to]);
      if (typeof value === 'string') return value;
    }
    for (const condition of clause.conditions) {
      const value = condition.kind === 'range' && this.program.values.at(bindings[condition.slot]);
      if (typeof value === 'string') return value;
    }
    return undefined;
  }

  /** Adds to the premises what the answer rests on, besides the question's own concept. */
  private ask(
    condition: Condition,
    bindings: readonly number[],
    anyNode: number,
    premises: number[],
  ): Question | boolean {
    const { graph, program } = this;
    if (condition.kind === 'range') {
      const value = bindings[condition.slot];
      if (typeof program.values.at(value) === 'string') return true;
      return { node: anyNode, concept: not(program.mayLieOutside(condition.range, value)) };
    }
    const [node, other] = [bindings[condition.from], bindings[condition.to]];
    if (node === other) return false;
    const group = graph.sharedGroup(node, other);
    if (group !== NONE) {
      premises.push(graph.membershipOf(node, group), graph.membershipOf(other, group));
      return true;
    }
    premises.push(graph.factOf(other, program.nominals[other]));
    return { node, concept: not(program.nominals[other]) };
  }

  private holds(conclusion: Conclusion, bindings: readonly number[]): boolean {
    const { graph, program } = this;
    const from = bindings[conclusion.from];
    if (conclusion.kind === 'concept') return graph.factOf(from, conclusion.concept) !== NONE;
    const to = bindings[conclusion.to];
    switch (conclusion.kind) {
      case 'edge':
        return graph.hasEdge(from, conclusion.role, to);
      case 'value':
        if (typeof program.values.at(to) === 'string') return false;
        return graph.factOf(from, program.hasValue(conclusion.role, to)) !== NONE;
      case 'same':
        return from === to;
      case 'different':
        return from !== to && graph.sharedGroup(from, to) !== NONE;
    }
  }

  private fire({ clause, bindings }: Match, reason: number): void {
    const { graph, program } = this;
    this.state.checkMemory();
    if (clause.headFault) this.doubt(clause.rule, clause.headFault);
    for (const conclusion of clause.head) {
      if (this.holds(conclusion, bindings)) continue;
      const from = bindings[conclusion.from];
      if (conclusion.kind === 'concept') {
        graph.addConcept(from, conclusion.concept, reason, NONE, DEFINITIONAL);
        continue;
      }
      const to = bindings[conclusion.to];
      if (conclusion.kind === 'edge') graph.addEdge(from, conclusion.role, to, reason, NONE);
      else if (conclusion.kind === 'value')
        this.addValue(clause, from, conclusion.role, to, reason);
      else if (conclusion.kind === 'different') graph.separate(from, to, reason);
      else {
        const nominal = program.nominals[to];
        graph.addConcept(from, nominal, reason, graph.factOf(to, nominal), DEFINITIONAL);
      }
    }
  }

  private addValue(clause: Clause, node: number, role: number, value: number, reason: number) {
    const known = this.program.values.at(value);
    if (typeof known === 'string') return this.doubt(clause.rule, known);
    this.graph.addConcept(node, this.program.hasValue(role, value), reason, NONE, DEFINITIONAL);
    if (clause.computed) this.tuples.add(clause.computed.id, node, value, reason);
    if (this.isExhausted(clause)) this.doubt(clause.rule, ENDLESS);
  }
}
