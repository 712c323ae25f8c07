import type { Task } from '../../runtime/task';
import { Diagram, FALSE, type Node, TRUE, UNDECIDED } from './diagram';

const AND = 1;
const OR = 2;
const AND_NOT = 3;

const NODES_BETWEEN_PAUSES = 16_384;

/**
 * Boolean functions as reduced ordered binary decision diagrams. Variables are any non-negative
 * integers. An operation that outgrows the budget throws `DiagramTooLarge`; older nodes stay valid.
 * `and`, `or` and `not` run in one piece; for large operands, there are tasks.
 */
export class Bdd extends Diagram {
  variable(variable: number): Node {
    return this.intern(variable, FALSE, TRUE);
  }

  /** The conjunction of the variables. */
  allOf(variables: Iterable<number>): Node {
    const ascending = Int32Array.from(new Set(variables)).sort();
    return ascending.reduceRight((rest, variable) => this.intern(variable, FALSE, rest), TRUE);
  }

  and(left: Node, right: Node): Node {
    return this.apply(AND, Math.min(left, right), Math.max(left, right));
  }

  or(left: Node, right: Node): Node {
    return this.apply(OR, Math.min(left, right), Math.max(left, right));
  }

  not(node: Node): Node {
    return this.apply(AND_NOT, TRUE, node);
  }

  conjoin(left: Node, right: Node): Task<Node> {
    return this.applyInSlices(AND, Math.min(left, right), Math.max(left, right));
  }

  disjoin(left: Node, right: Node): Task<Node> {
    return this.applyInSlices(OR, Math.min(left, right), Math.max(left, right));
  }

  negate(node: Node): Task<Node> {
    return this.applyInSlices(AND_NOT, TRUE, node);
  }

  /** Whether every solution of the premise is one of the conclusion. */
  implies(premise: Node, conclusion: Node): boolean {
    return this.or(premise, conclusion) === conclusion;
  }

  /** What is true whatever the values of the chosen variables. */
  forAllValues(root: Node, isChosen: (variable: number) => boolean): Task<Node> {
    return this.rebuild(root, (variable, low, high) =>
      isChosen(variable) ? this.conjoin(low, high) : this.node(variable, low, high),
    );
  }

  /** The same function in a diagram whose variables `renamed` gives; it must keep their order. */
  copy(root: Node, target: Bdd, renamed: (variable: number) => number): Task<Node> {
    return this.rebuild(root, (variable, low, high) => target.node(renamed(variable), low, high));
  }

  /** The probability of the function, where each variable is true independently of the others. */
  probability(root: Node, probabilityOf: (variable: number) => number): number {
    const values = new Float64Array(Math.max(root, TRUE) + 1);
    values[TRUE] = 1;
    for (const node of this.nodesBelow([root])) {
      const chance = probabilityOf(this.variableOf(node));
      values[node] = chance * values[this.highOf(node)] + (1 - chance) * values[this.lowOf(node)];
    }
    return values[root];
  }

  node(variable: number, low: Node, high: Node): Node {
    return low === high ? low : this.intern(variable, low, high);
  }

  protected shortcut(operation: number, left: Node, right: Node): Node {
    if (operation === AND_NOT) {
      if (left === FALSE || right === TRUE || left === right) return FALSE;
      return right === FALSE ? left : UNDECIDED;
    }
    const neutral = operation === AND ? TRUE : FALSE;
    if (left === right || right === neutral) return left;
    if (left === neutral) return right;
    const absorbing = operation === AND ? FALSE : TRUE;
    return left === absorbing || right === absorbing ? absorbing : UNDECIDED;
  }

  protected omittedHigh(node: Node): Node {
    return node;
  }

  /** Replaces each node, children first. */
  private *rebuild(
    root: Node,
    replace: (variable: number, low: Node, high: Node) => Node | Task<Node>,
  ): Task<Node> {
    const results = new Map([FALSE, TRUE].map((constant) => [constant, constant]));
    const pending = [root];
    while (!results.has(root)) {
      const node = pending.at(-1)!;
      const low = results.get(this.lowOf(node));
      const high = results.get(this.highOf(node));
      if (low === undefined || high === undefined) {
        pending.push(low === undefined ? this.lowOf(node) : this.highOf(node));
        continue;
      }
      const result = replace(this.variableOf(node), low, high);
      results.set(pending.pop()!, typeof result === 'number' ? result : yield* result);
      if (this.isPauseDue() || results.size % NODES_BETWEEN_PAUSES === 0) yield;
    }
    return results.get(root)!;
  }
}
