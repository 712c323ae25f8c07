import { expect, it } from 'vitest';
import { minimalCuts, minimalSolutions } from '../../boolean/bdd/set-family';
import { collect, finish } from '../../runtime/task';
import { bruteForce, family } from '../../testing/brute-force';
import { Random } from '../../testing/random';
import { seeds } from '../../testing/seeds';
import { conflictFormula } from './conflicts';
import { Formulas } from './formula';
import { readLtl } from './read-ltl';

/** A value is the set of a lasso's positions at which a formula holds, as bits. */
function fixpoint(start, step) {
  let value = start;
  while (step(value) !== value) value = step(value);
  return value;
}

const UNARY = {
  '!': ({ all }, a) => all & ~a,
  X: ({ next }, a) => next(a),
  F: ({ next }, a) => fixpoint(0, (z) => a | next(z)),
  G: ({ all, next }, a) => fixpoint(all, (z) => a & next(z)),
};
const BINARY = {
  '&': (_, a, b) => a & b,
  '|': (_, a, b) => a | b,
  '^': (_, a, b) => a ^ b,
  '->': ({ all }, a, b) => (all & ~a) | b,
  '<->': ({ all }, a, b) => all & ~(a ^ b),
  U: ({ next }, a, b) => fixpoint(0, (z) => b | (a & next(z))),
  W: ({ all, next }, a, b) => fixpoint(all, (z) => b | (a & next(z))),
  M: ({ next }, a, b) => fixpoint(0, (z) => b & (a | next(z))),
  R: ({ all, next }, a, b) => fixpoint(all, (z) => b & (a | next(z))),
};

function randomFormula(random, depth) {
  const operand = () => randomFormula(random, depth - 1);
  const atom = () => {
    const name = random.pick(['p', 'q', 'p', 'q', 'p', 'q', 'true', 'false']);
    return { text: name, valueIn: (lasso) => lasso[name] };
  };
  const unary = () => {
    const [operator, a] = [random.pick(['!', '!', 'X', 'F', 'G', 'G']), operand()];
    const valueIn = (lasso) => UNARY[operator](lasso, a.valueIn(lasso));
    return { text: `${operator} ${a.text}`, valueIn };
  };
  const binary = () => {
    const [operator, a, b] = [random.pick(Object.keys(BINARY)), operand(), operand()];
    const valueIn = (lasso) => BINARY[operator](lasso, a.valueIn(lasso), b.valueIn(lasso));
    return { text: `(${a.text} ${operator} ${b.text})`, valueIn };
  };
  return depth === 0 ? atom() : random.pick([unary, unary, binary])();
}

/** For each lasso of the length, the set of the formulas that hold at its start. */
function* satisfiedSets(lines, length) {
  const all = 2 ** length - 1;
  for (let loop = 0; loop < length; loop++) {
    const next = (value) => (value >> 1) | (((value >> loop) & 1) << (length - 1));
    for (let word = 0; word < 4 ** length; word++) {
      const lasso = { all, next, p: word & all, q: word >> length, true: all, false: 0 };
      yield lines.reduce((set, line, at) => set | ((line.valueIn(lasso) & 1) << at), 0);
    }
  }
}

it('finds the conflicts and diagnoses that trying every subset on every short lasso finds', () => {
  const all = seeds(60);
  let withSeveral = 0;
  for (const seed of all) {
    const random = new Random(seed);
    const lines = Array.from({ length: 6 }, () => randomFormula(random, random.between(1, 3)));
    const text = lines.map((line) => line.text).join('\n');
    const formulas = readLtl(text, new Formulas()).map(({ formula }) => formula);
    const count = 6 - (seed % 3);
    const { bdd, root, groups } = finish(
      conflictFormula(formulas.slice(0, count), formulas.slice(count)),
    );
    const [conflicts, cuts] = [minimalSolutions, minimalCuts].map((minimal) => {
      const { items } = collect(finish(minimal(bdd, root)).sets());
      return family(items.map((set) => set.map((variable) => groups[variable])));
    });

    // Longer lassos are tried only while a model that the automaton claims is missing.
    let expected;
    for (let length = 4; length <= 8; length++) {
      const satisfied = [...new Set<number>(satisfiedSets(lines, length))];
      expected = bruteForce([...Array(count).keys()], (subset) => {
        const wanted = subset.reduce((set, at) => set | (1 << at), 2 ** 6 - 2 ** count);
        return !satisfied.some((set) => (set & wanted) === wanted);
      });
      if (family(expected.justifications).join() === conflicts.join()) break;
    }
    const story = `seed ${seed}, ${count} refutable\n${text}`;
    expect(conflicts, story).toEqual(family(expected.justifications));
    expect(cuts, story).toEqual(conflicts.length > 0 ? family(expected.diagnoses) : ['']);
    if (conflicts.length > 1) withSeveral++;
  }
  expect(withSeveral).toBeGreaterThan(all.length / 5);
});
