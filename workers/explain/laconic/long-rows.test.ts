import { afterEach, expect, it, vi } from 'vitest';
import { IncrementalLtur } from '../../boolean/incremental-ltur';
import { Completion } from '../../el/completion';
import { ElEngine } from '../../reasoner/el-engine/el-engine';
import { finish } from '../../runtime/task';
import { Random } from '../../testing/random';
import { reasonerFor, shortText } from '../../testing/reasoning';
import { seeds } from '../../testing/seeds';
import { laconic } from './laconic';

const some = (filler) => `ObjectSomeValuesFrom(:r ${filler})`;
const and = (...operands) => `ObjectIntersectionOf(${operands.join(' ')})`;
const below = (sub, sup) => `SubClassOf(${sub} ${sup})`;

/** Ways to lead from one class to the next: for each axiom, what it states and what is needed of it. */
const LINKS = [
  (from, to) => [[below(from, to)]],
  (from, to) => [[below(from, and(`${to}x`, to)), below(from, to)]],
  (from, to) => [[`EquivalentClasses(${from} ${and(to, some(`${to}x`))})`, below(from, to)]],
  (from, to) => [[below(`ObjectUnionOf(${from} ${to}x)`, to), below(from, to)]],
  (from, to) => [
    [below(from, some(and(`${to}x`, `${to}y`))), below(from, some(`${to}y`))],
    [below(some(`${to}y`), to)],
  ],
  (from, to) => [
    [below(from, and(`${to}x`, `${to}y`))],
    [`EquivalentClasses(${to} ${and(`${to}x`, `${to}y`)})`, below(and(`${to}x`, `${to}y`), to)],
  ],
];

function trimRow(rows, query) {
  const { terms, axioms, parse } = reasonerFor(rows.map(([stated]) => stated).join('\n'));
  const result = finish(laconic(terms, axioms, parse(query)[0]));
  expect(result.isMinimal).toBe(true);
  const needed = parse(rows.map((row) => row.at(-1)).join('\n'));
  expect(result.axioms.flatMap(({ parts }) => parts).map(shortText)).toEqual(needed.map(shortText));
}

function randomRow(seed, length) {
  const random = new Random(seed);
  const links = Array.from({ length }, () => LINKS[random.below(LINKS.length)]);
  return links.flatMap((link, at) => link(`:C${at}`, `:C${at + 1}`));
}

afterEach(() => vi.restoreAllMocks());

it('cuts each link of a row down to what is needed, within EL and beyond', () => {
  for (const [at, seed] of seeds(3).entries()) {
    const row = randomRow(seed, 50);
    trimRow(row, below(':C0', ':C50'));
    const only = 'ObjectAllValuesFrom(:s :End)';
    if (at === 0) trimRow([...row, [below(':C50', only)]], below(':C0', only));
  }
});

it('keeps one of two cuts that exclude each other', () => {
  const rows = Array.from({ length: 40 }, (_, at) => [
    below(`:C${at}`, and(`:A${at}`, `:Shared${at}`)),
    below(`:A${at}`, and(`:B${at}`, `:Shared${at}`)),
    below(and(`:B${at}`, `:Shared${at}`), `:C${at + 1}`),
  ]);
  const { terms, axioms, parse } = reasonerFor(rows.flat().join('\n'));
  const { axioms: cut } = finish(laconic(terms, axioms, parse(below(':C0', ':C40'))[0]));

  for (const at of rows.keys())
    expect(cut.slice(3 * at, 3 * at + 3).filter(({ usage }) => usage)).toHaveLength(1);
});

it.each([
  ['classes', randomRow(1, 1000), below(':C0', ':C1000')],
  [
    'assertions',
    [
      ['TransitiveObjectProperty(:r)'],
      ...Array.from({ length: 1000 }, (_, at) => [
        `ObjectPropertyAssertion(:r :e${at} :e${at + 1})`,
      ]),
    ],
    'ObjectPropertyAssertion(:r :e0 :e1000)',
  ],
])('reasons about a long row of %s only a few times', (_, rows, query) => {
  const engines = vi.spyOn(ElEngine, 'of');
  const switches = vi.spyOn(IncrementalLtur.prototype, 'enable');
  const lookUps = vi.spyOn(Completion.prototype, 'holds');
  trimRow(rows, query);
  expect(lookUps.mock.calls.length).toBeLessThan(20 * rows.length);
  expect(engines.mock.calls.length).toBeLessThan(12);
  expect(switches.mock.calls.length).toBeLessThan(120 * rows.length);
});
