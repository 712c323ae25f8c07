import { addTo } from '../../runtime/grouping';
import type { Task } from '../../runtime/task';
import { Bdd } from './bdd';
import { DiagramTooLarge, FALSE, type Node, TRUE } from './diagram';
import { minimalCuts, minimalSolutions, SetFamily } from './set-family';

type Connective = 'and' | 'or';

/** An `and` without operands is true, and such an `or` false. */
export type Factored =
  | { readonly kind: 'variable'; readonly variable: number }
  | { readonly kind: Connective; readonly operands: readonly Factored[] }
  /** Stands for further operands, over so many variables. */
  | { readonly kind: 'omitted'; readonly variableCount: number };

/** Bounds the size of the result, and with it the depth of the recursion. */
const MAX_PARTS = 300;
/** How many nodes may be taken apart in all. */
const MAX_NODES = 1_000_000;

/** An operand that is yet to be factored: some of the minimal solutions, or cuts, of a function. */
interface Part {
  readonly variables: readonly number[];
  readonly sets: () => SetFamily;
}

/**
 * Writes a monotone function with `and` and `or`. Wherever it can be written with each variable
 * once, it is. The result depends on the ranks of the variables, not on their order in the diagram.
 */
export function factored(
  bdd: Bdd,
  root: Node,
  rankOf: (variable: number) => number,
): Task<Factored> {
  return new Factoring(rankOf).factor(bdd, root);
}

class Factoring {
  private partsLeft = MAX_PARTS;
  private nodesLeft = MAX_NODES;

  constructor(private readonly rankOf: (variable: number) => number) {}

  /** A function is a disjunction if its solutions fall apart, and a conjunction if its cuts do. */
  *factor(bdd: Bdd, root: Node): Task<Factored> {
    if (root <= TRUE) return { kind: root === TRUE ? 'and' : 'or', operands: [] };
    this.nodesLeft -= bdd.size;
    const solutions = yield* minimalSolutions(bdd, root);
    const alternatives = disjointParts(solutions);
    if (alternatives[0].variables.length === 1 || alternatives.length > 1) {
      return yield* this.join('or', alternatives);
    }
    const requirements = disjointParts(yield* minimalCuts(bdd, root));
    if (requirements.length > 1) return yield* this.join('and', requirements);
    return yield* this.join('or', this.splitOnCommonest(solutions));
  }

  private *join(kind: Connective, parts: readonly Part[]): Task<Factored> {
    const ordered = this.inReadingOrder(parts);
    const operands: Factored[] = [];
    for (const [at, part] of ordered.entries()) {
      const operand = yield* this.operandFor(kind, part);
      if (operand?.kind === kind) for (const each of operand.operands) operands.push(each);
      else if (operand) operands.push(operand);
      if (operand) continue;
      const variables = new Set(ordered.slice(at).flatMap((each) => each.variables));
      operands.push({ kind: 'omitted', variableCount: variables.size });
      break;
    }
    return operands.length === 1 ? operands[0] : { kind, operands };
  }

  /** Undefined if there is no room for it. */
  private *operandFor(kind: Connective, { variables, sets }: Part): Task<Factored | undefined> {
    if (this.partsLeft-- <= 0) return undefined;
    if (variables.length === 1) return { kind: 'variable', variable: variables[0] };
    if (this.nodesLeft <= 0) return undefined;
    try {
      const bdd = new Bdd(MAX_NODES);
      return yield* this.factor(bdd, yield* functionOf(kind, sets(), bdd));
    } catch (error) {
      if (!(error instanceof DiagramTooLarge)) throw error;
      this.nodesLeft = 0;
      return undefined;
    }
  }

  /** Single variables come first. */
  private inReadingOrder(parts: readonly Part[]): Part[] {
    const keyed = parts.map((part) => ({
      part,
      isCompound: Number(part.variables.length > 1),
      rank: part.variables.reduce((least, each) => Math.min(least, this.rankOf(each)), Infinity),
    }));
    keyed.sort((first, second) => first.isCompound - second.isCompound || first.rank - second.rank);
    return keyed.map(({ part }) => part);
  }

  /** The sets that hold the commonest variable, and those that do not. */
  private splitOnCommonest(family: SetFamily): Part[] {
    const { zdd, root, nodes } = family;
    const [[commonest]] = [...family.countsByVariable()].sort(
      ([first, few], [second, many]) =>
        Number(many - few) || this.rankOf(first) - this.rankOf(second),
    );
    const without = new Int32Array(root + 1);
    without[TRUE] = TRUE;
    for (const node of nodes) {
      const variable = zdd.variableOf(node);
      const high = variable === commonest ? FALSE : without[zdd.highOf(node)];
      without[node] = zdd.node(variable, without[zdd.lowOf(node)], high);
    }
    return [zdd.difference(root, without[root]), without[root]].map((node) => {
      const sets = new SetFamily(zdd, node);
      return {
        variables: [...new Set(sets.nodes.map((each) => zdd.variableOf(each)))],
        sets: () => sets,
      };
    });
  }
}

/** Divides a family as finely as it can without two parts sharing a variable. */
function disjointParts({ zdd, root, nodes }: SetFamily): Part[] {
  const partition = new Partition();
  // All the variables below the high child of a node share a set with that node's.
  const isBelowHigh = new Uint8Array(root + 1);
  const attach = (node: Node, child: Node) => {
    if (child <= TRUE) return;
    isBelowHigh[child] = 1;
    partition.unite(zdd.variableOf(node), zdd.variableOf(child));
  };
  for (const node of nodes.toReversed()) {
    attach(node, zdd.highOf(node));
    if (isBelowHigh[node]) attach(node, zdd.lowOf(node));
  }
  const variables = new Map<number, number[]>();
  for (const variable of new Set(nodes.map((node) => zdd.variableOf(node)))) {
    addTo(variables, partition.find(variable), variable);
  }
  const tops = new Map<number, Node[]>();
  for (let node = root; node > TRUE; node = zdd.lowOf(node)) {
    addTo(tops, partition.find(zdd.variableOf(node)), node);
  }
  const above = (rest: Node, top: Node) => zdd.node(zdd.variableOf(top), rest, zdd.highOf(top));
  return [...tops].map(([key, own]) => ({
    variables: variables.get(key)!,
    sets: () => new SetFamily(zdd, own.reduceRight(above, FALSE)),
  }));
}

/** The function with these minimal solutions, for `or`; with these minimal cuts, for `and`. */
function* functionOf(kind: Connective, { zdd, root, nodes }: SetFamily, bdd: Bdd): Task<Node> {
  const functions = new Int32Array(root + 1);
  functions[kind === 'or' ? TRUE : FALSE] = TRUE;
  for (const node of nodes) {
    const variable = zdd.variableOf(node);
    const [low, high] = [functions[zdd.lowOf(node)], functions[zdd.highOf(node)]];
    functions[node] =
      kind === 'or'
        ? bdd.node(variable, low, bdd.or(low, high))
        : bdd.node(variable, bdd.and(low, high), low);
    if (bdd.isPauseDue()) yield;
  }
  return functions[root];
}

/** Disjoint sets of numbers. */
class Partition {
  private readonly parents = new Map<number, number>();

  find(member: number): number {
    const path: number[] = [];
    let top = member;
    for (; this.parents.has(top); top = this.parents.get(top)!) path.push(top);
    for (const each of path) this.parents.set(each, top);
    return top;
  }

  unite(first: number, second: number): void {
    const [kept, merged] = [this.find(first), this.find(second)];
    if (kept !== merged) this.parents.set(merged, kept);
  }
}
