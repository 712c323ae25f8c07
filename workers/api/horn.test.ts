import { describe, expect, it } from 'vitest';
import { finish } from '../runtime/task';
import { within } from '../runtime/within';
import { InputError } from '../syntax/input-error';
import { bruteForce, family } from '../testing/brute-force';
import { Random } from '../testing/random';
import { seeds } from '../testing/seeds';
import { HornAnalysis } from './horn';

const VARIABLES = 4;

const analyse = (text) =>
  new HornAnalysis({ name: 'f.cnf', bytes: new TextEncoder().encode(text) });

function answersFor(text) {
  const analysis = analyse(text);
  const all = (kind) => {
    const sets = [];
    expect(finish(analysis.search(kind).take(Infinity, (set) => sets.push(set))).complete).toBe(
      true,
    );
    return family(sets);
  };
  const { satisfiable, leanKernel } = analysis;
  return {
    satisfiable,
    leanKernel,
    muses: all('muses'),
    mcses: all('mcses'),
    least: all('smallestMuses'),
  };
}

/** Each variable is true (1), false (-1) or unassigned (0). */
const ASSIGNMENTS = Array.from({ length: 3 ** VARIABLES }, (_, code) => (literal) => {
  return Math.sign(literal) * ((Math.floor(code / 3 ** (Math.abs(literal) - 1)) % 3) - 1);
});
const satisfies = (value, { literals }) => literals.some((literal) => value(literal) > 0);
const touches = (value, { literals }) => literals.some((literal) => value(literal) !== 0);

/** By definition: the clauses that no autarky satisfies. */
function leanClauses(clauses) {
  const autarkies = ASSIGNMENTS.filter((value) =>
    clauses.every((clause) => satisfies(value, clause) || !touches(value, clause)),
  );
  return clauses.filter((clause) => !autarkies.some((value) => satisfies(value, clause)));
}

describe('Horn formulas', () => {
  it('give what trying every assignment and every subset gives', () => {
    let withSeveral = 0;
    for (const seed of seeds(150)) {
      const random = new Random(seed);
      const hasGroups = seed % 2 === 0;
      const clauses = Array.from({ length: hasGroups ? 11 : 8 }, (_, at) => {
        const [first, ...others] = random.several([1, 2, 3, 4], random.pick([1, 1, 2, 2, 3]));
        const literals = [random.chance(70) ? first : -first, ...others.map((each) => -each)];
        return { literals, group: hasGroups ? random.below(7) : at + 1 };
      });
      const text = [
        hasGroups ? `p gcnf ${VARIABLES} 11 6` : `p cnf ${VARIABLES} 8`,
        ...clauses.map(
          ({ literals, group }) => `${hasGroups ? `{${group}} ` : ''}${literals.join(' ')} 0`,
        ),
      ].join('\n');
      const groupsOf = (some) => [...new Set(some.map(({ group }) => group))].filter(Boolean);
      const { justifications, diagnoses } = bruteForce(groupsOf(clauses), (groups) => {
        const kept = clauses.filter(({ group }) => group === 0 || groups.includes(group));
        return !ASSIGNMENTS.some((value) => kept.every((clause) => satisfies(value, clause)));
      });
      const least = Math.min(...justifications.map(({ length }) => length));
      expect(answersFor(text), text).toEqual({
        satisfiable: justifications.length === 0,
        leanKernel: groupsOf(leanClauses(clauses)).sort((one, other) => one - other),
        muses: family(justifications),
        mcses: family(diagnoses),
        least: family(justifications.filter(({ length }) => length === least)),
      });
      if (justifications.length > 1) withSeveral++;
    }
    expect(withSeveral).toBeGreaterThan(30);
  });

  it('have a lean kernel that holds a loop outside every MUS', () => {
    expect(
      answersFor('p cnf 4 7\n1 0\n-1 2 0\n-2 3 0\n-3 2 0\n-2 4 0\n-4 0\n-1 -1 1 0'),
    ).toMatchObject({
      leanKernel: [1, 2, 3, 4, 5, 6],
      muses: ['1 2 5 6'],
    });
  });

  it('have each MCS once, and none that is not minimal', () => {
    expect(answersFor('p cnf 2 4\n1 0 -1 0 2 0 -2 0').mcses).toEqual(['1 3', '1 4', '2 3', '2 4']);
    expect(answersFor('p cnf 2 4\n1 0 2 0 -1 0 -1 -2 0').mcses).toEqual(['1', '2 3', '3 4']);
  });

  it.each([
    ['comments, also within a clause', 'c é\n\n p cnf 1 2\n1\ncomment 0\n0 -1 0\nc end'],
    ['tabs, CR and the ending of SATLIB', 'p\tcnf 1  2 \r1\t0\r-1 0\r%\r0\r'],
    ['a repeated literal', 'P CNF 1 2\r\n1 +1 0\r\n-1 -1 0\r\n'],
    ['huge numbers', 'p gcnf 9000000000 2 9000000000\n{1}9000000000 0\n{ 2 } -9000000000 0'],
  ])('are read with %s', (_, text) => {
    expect(answersFor(text).muses).toEqual(['1 2']);
  });

  it('may be empty, or hold the empty clause', () => {
    expect(answersFor('p cnf 0 0')).toMatchObject({ satisfiable: true, muses: [], mcses: [] });
    expect(answersFor('p cnf 0 1\n0')).toMatchObject({ muses: ['1'], mcses: ['1'] });
    expect(answersFor('p gcnf 0 1 0\n{0} 0')).toMatchObject({ muses: [''], mcses: [] });
  });

  it.each([
    ['', '1:1 expected the header'],
    ['c only\n1 2 0', '2:1 expected the header'],
    ['p wcnf 1 1 5\n1 1 0', '1:3 expected the format "cnf" or "gcnf", but found "wcnf"'],
    ['p cnf 2\n1 0', '1:8 the header lacks the number of clauses'],
    ['p cnf -2 1\n1 0', '1:7 expected the number of variables'],
    ['p cnf 2 1 1\n1 0', '1:11 expected the end of the header line'],
    ['p cnf 2 99999999999', '1:9 the limit is 10,000,000 clauses'],
    ['p cnf 3 2\n1 0\n-1 2 3 0', '3:6 clause 2 is not Horn: both 2 and 3 are positive'],
    ['p cnf 2 2\n1 0\n', '2:4 the file ends after 1 of its 2 clauses'],
    ['p cnf 2 2\n1 0\n-1 2', '3:5 the file ends within clause 2'],
    ['p cnf 2 1\n1 0\n-1 0', '3:1 more follows clause 1'],
    ['p cnf 2 1\n-3 0', `2:1 the header's last variable is 2`],
    ['p cnf 2 1\n1.0 0', '2:1 expected a literal or the closing 0, but found "1.0"'],
    ['p cnf 2 1\n{1} 1 0', '2:1 groups need the header "p gcnf"'],
    ['p gcnf 2 1 1\n1 0', '2:1 expected a group'],
    ['p gcnf 2 1 1\n{2} 1 0', `2:1 the header's last group is 1`],
    ['p gcnf 2 2 1\n{1} 1\n{1} -1 0', '3:1 expected a literal or the closing 0'],
  ])('are refused at the fault: %j', (text, expected) => {
    expect(failureOf(text)).toContain(expected);
  });

  it('are refused wherever they are cut off', () => {
    const text = 'p gcnf 12 3 10\n{0} 12 0\n{10} -12 10 0\n{1} -10 0';
    for (let end = 0; end < text.length; end++) {
      expect(failureOf(text.slice(0, end))).toMatch(/^\d+:\d+ /);
    }
  });
});

function failureOf(text) {
  try {
    analyse(text);
    return 'accepted';
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `${error.line}:${error.column} ${error.message}`;
  }
}

it('proves the one MUS of a long chain in a number of pauses that does not grow with it', () => {
  const length = 20_000;
  const links = Array.from({ length: length - 1 }, (_, at) => `-${at + 1} ${at + 2} 0`);
  const chain = analyse(
    [`p cnf ${length} ${length + 1}`, '1 0', ...links, `-${length} 0`].join('\n'),
  );
  for (const kind of ['muses', 'smallestMuses']) {
    const sizes = [];
    const task = chain.search(kind).take(Infinity, (set) => sizes.push(set.length));
    expect([finish(within(20, task))?.complete, sizes]).toEqual([true, [length + 1]]);
  }
});
