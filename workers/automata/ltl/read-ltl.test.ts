import { expect, it } from 'vitest';
import { MAX_NESTING } from '../../owl/terms';
import { Formulas } from './formula';
import { readFormula, readLtl } from './read-ltl';

const formulas = new Formulas();
const read = (text) => readFormula(text, formulas);

function errorOf(text) {
  try {
    readLtl(text, formulas);
  } catch ({ offset, message }) {
    return `${offset}: ${message}`;
  }
  return undefined;
}

it.each([
  ['□(p → ◇q)', 'G (p -> F q)'],
  ['[](p => <>q)', 'G (p -> F q)'],
  ['Always (p IMPLIES eventually q)', 'G (p -> F q)'],
  ['¬○p ∧ ⊤ ∨ ⊥', '((! (X p)) & true) | false'],
  ['~p /\\ 1 \\/ FALSE && q', '(!p & true) | (false & q)'],
  ['GF p', 'G (F p)'],
  ['!p U q & r', '((!p) U q) & r'],
  ['G p U q', '(G p) U q'],
  ['p U q R r', 'p U (q R r)'],
  ['p -> q -> r', 'p -> (q -> r)'],
  ['p | q ^ r -> s <-> t', '(((p | q) ^ r) -> s) <-> t'],
  ['"p" & “q” // both', 'p & q'],
  ['cafe\u0301', 'café'],
])('reads %s as %s', (text, plain) => {
  expect(read(text)).toBe(read(plain));
});

it.each(['"Gp"', '"door # open"', '"U"', 'GO', 'Ready', 'x', 'lift.door_2', 'Tür'])(
  'takes %s for a name',
  (text) => {
    expect(read(text)).toMatchObject({ kind: 'atom', name: text.replaceAll('"', '') });
  },
);

it('keeps the label, the line and the wording of each formula', () => {
  const text = '# lift\r\n\r\n  Fair: G F up  # often\rdown\n"rule 3" : X up';
  expect(readLtl(text, formulas)).toMatchObject([
    { label: 'Fair', line: 3, text: 'G F up' },
    { label: null, line: 4, text: 'down' },
    { label: 'rule 3', line: 5, text: 'X up' },
  ]);
});

it.each([
  ['p\nq U # more', '5: expected a formula, but the line ends'],
  ['a:', '2: expected a formula, but the line ends'],
  ['p q', '2: expected an operator such as & or U, but found "q"'],
  ['p & | q', '4: expected a formula, but found "|"'],
  ['G (p & (q)', '2: this "(" is not closed'],
  ['p)', '1: this ")" closes nothing'],
  ['p & "q', '4: this quote is not closed'],
  ['n = 3', '2: "=" is no operator; a name that holds it needs double quotes'],
  ['X 2p', '2: a name that starts with a digit needs quotes: "2p"'],
  ['GFp', '0: GFp is ambiguous: write GF p for an operator, or "GFp" in quotes for a name'],
  ['a: p\na: q', '5: line 1 has the label "a" already'],
])('locates the fault in %j', (text, error) => {
  expect(errorOf(text)).toBe(error);
});

it('limits nesting, but not the length of a conjunction', () => {
  const nested = (depth) => `${'('.repeat(depth)}p${')'.repeat(depth)}`;
  const tooDeep = `${MAX_NESTING}: expressions may nest at most 1000 levels deep`;
  expect(read(nested(MAX_NESTING))).toBe(read('p'));
  expect(errorOf(nested(MAX_NESTING + 1))).toBe(tooDeep);
  expect(errorOf(`${'X'.repeat(20_000)} p`)).toBe(tooDeep);
  expect(read(`p${' & p'.repeat(20_000)}`).kind).toBe('and');
});
