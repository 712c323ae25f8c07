import { beforeAll, expect, test } from 'vitest';
import { json, talon, useExampleFolder, write } from './test-support';

useExampleFolder();

beforeAll(() => {
  write('lift.ltl', '# lift\nserved: G (call -> F open)\nF call\nshut: □ ¬open\n');
  write('broken.ltl', 'G p\nG (p U)\n');
  const steps = Array.from({ length: 40 }, (_, at) => `s${at} -> s${at + 1}\n`.repeat(2));
  write('endless.ltl', `s0\n${steps.join('')}!s40`);
});

test('lists conflicts and diagnoses, without what is trusted', async () => {
  const answer = await json('ltl', 'lift.ltl', '--keep', 'served', '--limit', '1');
  expect(answer).toMatchObject({ status: 0, satisfiable: false, complete: false, reasons: [] });
  expect([answer.diagnosisCount, answer.diagnoses.length]).toEqual(['2', 1]);
  expect(answer.conflicts).toEqual([
    [
      { text: 'F call', label: null, line: 3 },
      { text: '□ ¬open', label: 'shut', line: 4 },
    ],
  ]);
  expect((await talon('ltl', 'lift.ltl')).stdout).toContain('Diagnosis 3 of 3: remove 1 formula');
});

test('locates an error, and stops at the time limit', async () => {
  expect(await json('ltl', 'broken.ltl')).toMatchObject({
    status: 2,
    error: { line: 2, column: 7 },
  });
  const cut = await json('ltl', 'endless.ltl', '--limit', '0', '--timeout', '0.05');
  expect(cut).toMatchObject({ status: 3, complete: false });
  expect(cut.reasons[0].message).toContain('time limit');
});
