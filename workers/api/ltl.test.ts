import { expect, it } from 'vitest';
import { collect, finish } from '../runtime/task';
import { family } from '../testing/brute-force';
import { LtlSpecification, type RequirementView } from './ltl';

function analysed(lines, ...trusted) {
  const bytes = new TextEncoder().encode(lines.join('\n'));
  const specification = new LtlSpecification({ name: 'spec.ltl', bytes });
  for (const each of trusted) specification.trust(each);
  return finish(specification.analyse());
}

function linesOf(answer) {
  const listed = ({ sets }) =>
    family(collect<RequirementView[], void>(sets).items.map((set) => set.map(({ line }) => line)));
  const { satisfiable, conflicts, diagnoses } = answer;
  return { satisfiable, conflicts: listed(conflicts), diagnoses: listed(diagnoses) };
}

const PAPER = ['p U ¬q', 'X ¬p', 'X q', '¬(X q ∧ p)'];

it.each([
  ['an added formula', PAPER, 'q'],
  ['a label', [...PAPER, 'start: q'], 'start'],
  ['a stated formula', [...PAPER, '(q)'], 'q'],
])("answers Baader and Peñaloza's example, with q trusted as %s", (_, lines, trusted) => {
  expect(linesOf(analysed(lines, trusted))).toEqual({
    satisfiable: false,
    conflicts: ['1 2 3', '1 3 4'],
    diagnoses: ['1', '2 4', '3'],
  });
});

it('has nothing to list for a satisfiable specification', () => {
  expect(linesOf(analysed(PAPER))).toEqual({ satisfiable: true, conflicts: [], diagnoses: [] });
});

it('does not let an until be put off for ever', () => {
  expect(linesOf(analysed(['p U q', 'G ¬q'])).conflicts).toEqual(['1 2']);
});

it('meets eventualities that no one state can meet together', () => {
  const lines = ['G F p', 'G F q', 'G !(p & q)'];
  expect(analysed(lines).satisfiable).toBe(true);
  expect(linesOf(analysed([...lines, 'F G (p -> q)'])).conflicts).toEqual(['1 3 4']);
});

it('offers no diagnosis if the trusted formulas conflict', () => {
  expect(linesOf(analysed(['G p', 'q'], 'G p', 'F !p'))).toEqual({
    satisfiable: false,
    conflicts: [''],
    diagnoses: [],
  });
});

it('refuses to trust a name that the file lacks', () => {
  expect(() => analysed(['a: p'], 'b')).toThrow('the file has no label or proposition "b"');
});

it('counts a billion conflicts without listing them', () => {
  const steps = Array.from({ length: 30 }, (_, at) => [
    `s${at} -> s${at + 1}`,
    `s${at + 1} | !s${at}`,
  ]);
  const { conflicts, diagnoses } = analysed(['s0', ...steps.flat(), 'G !s30']);
  expect([conflicts.count, diagnoses.count]).toEqual([2n ** 30n, 32n]);
});
