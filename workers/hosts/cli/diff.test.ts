import { beforeAll, expect, test } from 'vitest';
import { ontologyText } from '../../api/test-support';
import { EX, json, talon, useExampleFolder, write } from './test-support';

useExampleFolder();

beforeAll(() => {
  write('old.ofn', ontologyText(['SubClassOf(:A :B)', 'SubClassOf(:B :C)', 'SubClassOf(:X :D)']));
  write(
    'new.ofn',
    ontologyText([
      'SubClassOf(:A :B)',
      'SubClassOf(:X :D)',
      'SubClassOf(:B :D)',
      'DisjointClasses(:X :D)',
    ]),
  );
});

test('lists the axioms and the direct inferences that differ', async () => {
  expect(await json('diff', 'old.ofn', 'new.ofn')).toMatchObject({
    status: 0,
    complete: true,
    consistent: { old: true, new: true },
    removed: [{ text: 'B SubClassOf C', file: 'old.ofn', line: 4 }],
    added: [{ file: 'new.ofn', line: 5 }, { text: 'X DisjointWith D' }],
    unsatisfiable: [{ class: `${EX}X`, certain: true }],
    satisfiable: [],
    gained: [{ sub: `${EX}B`, super: `${EX}D`, certain: true }],
    lost: [{ text: 'B SubClassOf C' }],
  });
  expect((await talon('diff', 'old.ofn', 'new.ofn')).stdout).toContain(
    'gained (1):\n  B SubClassOf D\n',
  );
  expect((await talon('diff', 'old.ofn', 'old.ofn')).stdout).toBe(
    'The class hierarchy is the same.\n',
  );
});

test('names the file that it cannot read', async () => {
  expect(await json('diff', 'old.ofn', 'none.ofn')).toMatchObject({
    status: 2,
    error: { file: 'none.ofn' },
  });
});
