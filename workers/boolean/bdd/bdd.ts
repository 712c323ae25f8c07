import { Diagram, FALSE, type Node, TRUE, UNDECIDED } from './diagram';

const AND = 1;
const OR = 2;
const AND_NOT = 3;

/**
 * Boolean functions as reduced ordered binary decision diagrams. Variables are any non-negative
 * integers. An operation that outgrows the budget throws `DiagramTooLarge`; older nodes stay valid.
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

  /** Whether every solution of the premise is one of the conclusion. */
  implies(premise: Node, conclusion: Node): boolean {
    return this.or(premise, conclusion) === conclusion;
  }

  /** What is true whatever the values of the chosen variables. */
  forAllValues(root: Node, isChosen: (variable: number) => boolean): Node {
    const results = new Int32Array(Math.max(root, TRUE) + 1);
    results[TRUE] = TRUE;
    for (const node of this.nodesBelow([root])) {
      const variable = this.variableOf(node);
      const [low, high] = [results[this.lowOf(node)], results[this.highOf(node)]];
      results[node] = isChosen(variable) ? this.and(low, high) : this.node(variable, low, high);
    }
    return results[root];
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
}
