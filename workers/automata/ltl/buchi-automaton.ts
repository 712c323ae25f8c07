import type { Bdd } from '../../boolean/bdd/bdd';
import { FALSE, TRUE, type Node } from '../../boolean/bdd/diagram';
import type { Task } from '../../runtime/task';
import type { Effort } from '../../tableau/labelled/effort';
import { Weights, type Factor, type Held } from '../weights';
import { addSubformulas, type Formula } from './formula';

/** A formula that must hold at the start, if its variable is true or it has none. */
export interface Conjunct {
  readonly formula: Formula;
  readonly variable: number | undefined;
}

/**
 * The generalised Büchi automaton of some formulas. A state has a bit for each proposition, and for
 * each X φ or X (φ U ψ); those settle all other subformulas. Bit b of the next state is b + 1.
 *
 * The formulas restrict only the initial states. So transitions need no weights, and
 *
 *     behaviour = ⋀[fair states] ⋁[formulas that are false in the state] variable
 */
export class BuchiAutomaton {
  private readonly weights = new Weights();
  private bitCount = 0;
  /** Of each subformula, the states in which it holds. */
  private readonly truths = new Map<Formula, Factor>();
  /** Each is true of the pairs of states that break one temporal subformula. */
  private readonly illegalSteps: Factor[] = [];
  /** For each until, the states that do not put it off. */
  private readonly finalSets: Held[] = [];
  private readonly violations: Factor[] = [];
  /** From this automaton's variables for the formulas to the caller's. */
  private readonly variables = new Map<number, number>();
  /** Shrinks to the states from which a run visits each final set again and again. */
  private readonly fair: Held = { node: TRUE };

  constructor(private readonly effort: Effort) {}

  /** True of the sets of conjuncts that have no model. Their variables must ascend. */
  *behaviour(conjuncts: readonly Conjunct[], target: Bdd): Task<Node> {
    const { weights } = this;
    for (const conjunct of conjuncts) yield* this.add(conjunct);
    yield* this.findFairStates();
    const unfair = { node: weights.not(this.fair.node), bits: this.bitsOfState(0) };
    const { node } = yield* weights.sumOfProducts([unfair, ...this.violations], () => false);
    return yield* weights.copy(node, target, (variable) => this.variables.get(variable)!);
  }

  private *add({ formula, variable }: Conjunct): Task<void> {
    const { weights, truths } = this;
    const own = this.newBit();
    for (const subformula of addSubformulas(formula, new Set())) {
      if (!truths.has(subformula)) truths.set(subformula, yield* this.define(subformula));
      if (this.effort.spend()) yield;
    }
    this.collectGarbage();
    if (variable !== undefined) this.variables.set(own, variable);
    const { node, bits } = truths.get(formula)!;
    const isPresent = variable === undefined ? TRUE : weights.variable(own);
    this.violations.push({ node: weights.and(isPresent, weights.not(node)), bits });
  }

  private *define(formula: Formula): Task<Factor> {
    const { weights } = this;
    const operands = formula.operands.map((operand) => this.truths.get(operand)!);
    const [first, second] = operands.map(({ node }) => node);
    const bits = [...new Set(operands.flatMap((operand) => operand.bits))];
    switch (formula.kind) {
      case 'true':
        return { node: TRUE, bits };
      case 'not':
        return { node: weights.not(first), bits };
      case 'and':
        return { node: weights.and(first, second), bits };
      case 'iff':
        return { node: weights.iff(first, second), bits };
      default:
    }
    const bit = this.newBit();
    const own = { node: weights.variable(bit), bits: [bit] };
    if (formula.kind === 'next') yield* this.promise(bit, operands[0]);
    if (formula.kind !== 'until') return own;
    const until = { node: weights.or(second, weights.and(first, own.node)), bits: [...bits, bit] };
    yield* this.promise(bit, until);
    this.finalSets.push({ node: weights.or(second, weights.not(until.node)) });
    return until;
  }

  /** Makes a bit say whether the next state is among these. */
  private *promise(bit: number, { node, bits }: Factor): Task<void> {
    const { weights } = this;
    const isKept = weights.iff(weights.variable(bit), yield* this.inNextState(node));
    this.illegalSteps.push({
      node: weights.not(isKept),
      bits: [bit, ...bits.map((each) => each + 1)],
    });
  }

  /** Emerson and Lei's fixpoint. The final set of all states asks just for an endless run. */
  private *findFairStates(): Task<void> {
    const { weights, fair, finalSets } = this;
    finalSets.push({ node: TRUE });
    for (let at = 0, stable = 0; stable < finalSets.length; at = (at + 1) % finalSets.length) {
      const reaching = yield* this.fairStatesBefore(finalSets[at]);
      stable = reaching === fair.node ? stable + 1 : 0;
      fair.node = weights.and(fair.node, reaching);
    }
  }

  /** Those with a path of at least one step, through such states, to one in the final set. */
  private *fairStatesBefore(finalSet: Held): Task<Node> {
    const { weights, fair } = this;
    const reaching = { node: FALSE };
    while (reaching.node !== fair.node) {
      const targets = weights.and(fair.node, weights.or(finalSet.node, reaching.node));
      const wider = weights.and(fair.node, yield* this.predecessorsOf(targets));
      if (wider === reaching.node) break;
      reaching.node = wider;
      if (this.effort.spend()) yield;
      this.collectGarbage(reaching);
    }
    return reaching.node;
  }

  private *predecessorsOf(states: Node): Task<Node> {
    const { weights } = this;
    const elsewhere = {
      node: weights.not(yield* this.inNextState(states)),
      bits: this.bitsOfState(1),
    };
    const factors = [elsewhere, ...this.illegalSteps];
    return weights.not((yield* weights.sumOfProducts(factors, (bit) => bit % 2 === 0)).node);
  }

  private inNextState(states: Node): Task<Node> {
    return this.weights.copy(states, this.weights, (bit) => bit + 1);
  }

  private bitsOfState(step: 0 | 1): number[] {
    const all = Array.from({ length: this.bitCount }, (_, at) => 2 * at);
    return all.filter((bit) => !this.variables.has(bit)).map((bit) => bit + step);
  }

  private newBit(): number {
    return 2 * this.bitCount++;
  }

  private collectGarbage(...others: Held[]): void {
    const { truths, illegalSteps, finalSets, violations, fair } = this;
    this.weights.collectGarbage([
      ...truths.values(),
      ...illegalSteps,
      ...finalSets,
      ...violations,
      ...others,
      fair,
    ]);
  }
}
