import { Bdd } from '../boolean/bdd/bdd';
import { FALSE, UNDECIDED, type Node } from '../boolean/bdd/diagram';
import type { Task } from '../runtime/task';

/** Operations of `apply`, clear of those that `Bdd` numbers. */
const WHERE_FALSE = 101;
const WHERE_TRUE = 102;

/** A function that survives a collection of garbage, which renumbers nodes. */
export interface Held {
  node: Node;
}

/** One factor of a weight, and the bits of the state on which it may depend. */
export interface Factor extends Held {
  readonly bits: readonly number[];
}

/**
 * The weights of all states of an automaton at once, as functions of a state's bits and of the
 * axioms. A weight is true of the sets of axioms that rule something out. So the semiring's
 * product, over the parts of a run, is ∨; and its sum, over alternative states, is ∧.
 */
export class Weights extends Bdd {
  iff(left: Node, right: Node): Node {
    return this.or(this.and(left, right), this.not(this.or(left, right)));
  }

  /**
   * The sum, over all values of the bits that are not kept, of the product of the factors. Each
   * bit is summed out of just the factors that have it, the bit with the smallest ones first.
   */
  *sumOfProducts(factors: readonly Factor[], isKept: (bit: number) => boolean): Task<Factor> {
    const buckets = new Buckets(isKept);
    for (const factor of factors) buckets.add(factor);
    for (let bit = buckets.cheapest(); bit !== undefined; bit = buckets.cheapest()) {
      const { node, bits } = yield* this.productOf(buckets.take(bit));
      const sum = yield* this.forAll(bit, node);
      buckets.add({ node: sum, bits: bits.filter((each) => each !== bit) });
    }
    return yield* this.productOf(buckets.rest);
  }

  /** Now and then, frees all but these functions. */
  collectGarbage(held: readonly Held[]): void {
    const roots = held.map(({ node }) => node);
    this.tidy(roots);
    held.forEach((each, at) => (each.node = roots[at]));
  }

  protected override shortcut(operation: number, left: Node, right: Node): Node {
    if (operation < WHERE_FALSE) return super.shortcut(operation, left, right);
    const [top, fixed] = [this.variableOf(left), this.variableOf(right)];
    if (top !== fixed) return top > fixed ? left : UNDECIDED;
    return operation === WHERE_TRUE ? this.highOf(left) : this.lowOf(left);
  }

  private *forAll(bit: number, node: Node): Task<Node> {
    const variable = this.variable(bit);
    return yield* this.conjoin(
      yield* this.applyInSlices(WHERE_FALSE, node, variable),
      yield* this.applyInSlices(WHERE_TRUE, node, variable),
    );
  }

  /** From the bottom of the order upwards, which rebuilds the least. */
  private *productOf(factors: readonly Factor[]): Task<Factor> {
    const nodes = factors.map(({ node }) => node);
    nodes.sort((first, second) => this.variableOf(second) - this.variableOf(first));
    let product = FALSE;
    for (const node of nodes) {
      product = yield* this.disjoin(product, node);
      if (this.isPauseDue()) yield;
    }
    return { node: product, bits: [...new Set(factors.flatMap(({ bits }) => bits))] };
  }
}

/** Factors, filed under each of their bits that is still to be summed out. */
class Buckets {
  /** The factors that have no such bit. */
  readonly rest: Factor[] = [];
  private readonly buckets = new Map<number, { factors: Set<Factor>; cost: number }>();

  constructor(private readonly isKept: (bit: number) => boolean) {}

  add(factor: Factor): void {
    if (factor.node === FALSE) return;
    const bits = new Set(factor.bits.filter((bit) => !this.isKept(bit)));
    if (bits.size === 0) this.rest.push(factor);
    for (const bit of bits) {
      const bucket = this.buckets.get(bit) ?? { factors: new Set(), cost: 0 };
      bucket.factors.add(factor);
      bucket.cost += factor.bits.length - 1;
      this.buckets.set(bit, bucket);
    }
  }

  cheapest(): number | undefined {
    let cheapest: number | undefined;
    let least = Infinity;
    for (const [bit, { cost }] of this.buckets) {
      if (cost >= least) continue;
      cheapest = bit;
      least = cost;
    }
    return cheapest;
  }

  /** Removes the factors that have the bit. */
  take(bit: number): Factor[] {
    const factors = [...this.buckets.get(bit)!.factors];
    this.buckets.delete(bit);
    for (const factor of factors) {
      for (const other of factor.bits) {
        const bucket = this.buckets.get(other);
        if (bucket?.factors.delete(factor)) bucket.cost -= factor.bits.length - 1;
      }
    }
    return factors;
  }
}
