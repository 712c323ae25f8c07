import { not } from '../concepts';
import { isOpenHead } from '../disjunctions';
import { NONE } from '../graph';
import type { State } from '../state';
import type { Literals } from './literals';

/** Guesses first what took part in the latest conflicts, and guesses it as it last held. */
export class ConflictOrder {
  /** Variables, the latest last. An entry counts only at the variable's position. */
  private queue: number[] = [];
  private readonly positions: number[] = [];
  /** By variable: the literal that last held. */
  private readonly phases: number[] = [];
  private next = 0;

  constructor(
    private readonly state: State,
    private readonly literals: Literals,
  ) {}

  /** Moves to the front those of the concept facts that a disjunction could decide. */
  promote(facts: readonly number[]): void {
    const { positions, phases } = this;
    const { graph, rules } = this.state;
    const variables: number[] = [];
    for (const fact of facts) {
      const concept = graph.value(fact);
      if (!rules.entry(concept).narrows && !rules.entry(not(concept)).narrows) continue;
      const literal = this.literals.of(fact);
      if (literal === NONE) continue;
      while (positions.length <= literal >> 1) phases.push(2 * (positions.push(NONE) - 1));
      phases[literal >> 1] = literal;
      variables.push(literal >> 1);
    }
    if (this.queue.length > 2 * positions.length) this.compact();
    variables.sort((first, second) => positions[first] - positions[second]);
    for (const variable of variables) positions[variable] = this.queue.push(variable) - 1;
  }

  notify(literal: number): void {
    if (literal >> 1 < this.phases.length) this.phases[literal >> 1] = literal;
  }

  /** Call whenever facts have been taken back. */
  rewind(): void {
    this.next = this.queue.length;
  }

  /** Guesses only for or against a head of an open disjunction. Returns whether it found one. */
  decideOne(): boolean {
    const { state, literals, queue, positions } = this;
    const { graph } = state;
    while (this.next > 0) {
      const variable = queue[--this.next];
      if (positions[variable] !== this.next) continue;
      state.work++;
      const literal = this.phases[variable];
      if (literals.factOf(literal) !== NONE) continue;
      const [node, concept] = [literals.subjectOf(literal), literals.conceptOf(literal)];
      if (node === NONE || !graph.nodes[node].isAlive) continue;
      if (!isOpenHead(state, node, concept) && !isOpenHead(state, node, not(concept))) continue;
      state.guessConcept(node, concept);
      return true;
    }
    return false;
  }

  private compact(): void {
    this.queue = this.queue.filter((variable, at) => this.positions[variable] === at);
    this.queue.forEach((variable, at) => (this.positions[variable] = at));
  }
}
