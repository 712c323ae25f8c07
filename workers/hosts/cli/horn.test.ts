import { expect, test } from 'vitest';
import { json, talon, useExampleFolder, write } from './test-support';

useExampleFolder();

test('horn gives each kind of set, and says which were cut short', async () => {
  write('two.gcnf', 'p gcnf 2 5 3\n{0} -1 -2 0\n{1} 1 0\n{2} 2 0\n{3} 1 0\n{3} 2 0\n');
  write('wide.cnf', 'p cnf 2 1\n1 2 0\n');
  expect(await json('horn', 'two.gcnf', '--limit', '1')).toEqual({
    status: 0,
    satisfiable: false,
    unit: 'group',
    leanKernel: [1, 2, 3],
    smallestMuses: [[3]],
    muses: [expect.any(Array)],
    mcses: [expect.arrayContaining([3])],
    complete: false,
    incomplete: { muses: 'limit', mcses: 'limit' },
  });
  expect((await talon('horn', 'two.gcnf', '--only', 'smallest')).stdout).toMatch(
    /MUSes\n {2}3\n1 found.*\n$/,
  );
  expect(await json('horn', 'wide.cnf')).toMatchObject({
    status: 2,
    error: { line: 2, column: 3 },
  });
});
