import { describe, expect, it } from 'vitest';
import { finish } from '../../runtime/task';
import { Random } from '../../testing/random';
import { seeds } from '../../testing/seeds';
import { Bdd } from './bdd';
import { FALSE, TRUE } from './diagram';
import { factored } from './factoring';
import { minimalSolutions } from './set-family';

const VARIABLES = [0, 1, 2, 3, 4, 5, 6, 7];

const factor = (bdd, root) =>
  finish(factored(finish(minimalSolutions(bdd, root)), (variable) => variable));
const leavesOf = (part) => part.operands?.flatMap(leavesOf) ?? [part];

function nodeOf(bdd, { kind, variable, operands }) {
  if (kind === 'variable') return bdd.variable(variable);
  const nodes = operands.map((operand) => nodeOf(bdd, operand));
  return nodes.reduce((all, node) => bdd[kind](all, node), kind === 'and' ? TRUE : FALSE);
}

function readOnce(random, variables) {
  if (variables.length === 1) return { kind: 'variable', variable: variables[0] };
  const cut = random.between(1, variables.length - 1);
  const halves = [variables.slice(0, cut), variables.slice(cut)];
  return {
    kind: random.pick(['and', 'or']),
    operands: halves.map((half) => readOnce(random, half)),
  };
}

describe('factoring', () => {
  it('gives an equivalent formula', () => {
    for (const seed of seeds(100)) {
      const random = new Random(seed);
      const bdd = new Bdd();
      const sets = Array.from({ length: random.below(8) }, () =>
        bdd.allOf(random.several(VARIABLES, random.between(Math.min(seed % 20, 1), 4))),
      );
      const root = sets.reduce((all, set) => bdd.or(all, set), FALSE);
      expect(nodeOf(bdd, factor(bdd, root)), `seed ${seed}`).toBe(root);
    }
  });

  it('names each variable once wherever that is possible, in any order of the variables', () => {
    for (const seed of seeds(100)) {
      const random = new Random(seed);
      const bdd = new Bdd();
      const root = nodeOf(bdd, readOnce(random, random.several(VARIABLES, VARIABLES.length)));
      const result = factor(bdd, root);
      expect([nodeOf(bdd, result), leavesOf(result).length]).toEqual([root, VARIABLES.length]);
    }
  });

  it('accounts for what it leaves out of a long formula', () => {
    const bdd = new Bdd();
    const leaves = leavesOf(factor(bdd, bdd.allOf(Array(1000).keys())));
    expect(leaves.length).toBeLessThan(500);
    expect(leaves.at(-1)).toEqual({ kind: 'omitted', variableCount: 1001 - leaves.length });
  });
});
