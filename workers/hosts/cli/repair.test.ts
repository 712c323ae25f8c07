import fs from 'node:fs';
import { expect, test } from 'vitest';
import { ontologyText } from '../../api/test-support';
import { EX, json, labels, talon, useExampleFolder, write } from './test-support';

useExampleFolder();

const read = (name) => fs.readFileSync(name, 'utf8');
const reader = `Student SubClassOf reads some <${EX}Book>`;

test('changes only the faulty statement, and only in the output', async () => {
  const before = read('zoo.ofn');
  const answer = await json(
    'repair',
    'zoo.ofn',
    reader,
    '--strategy',
    'gentle',
    '-o',
    'mended.ofn',
  );
  expect(answer).toMatchObject({
    status: 0,
    repaired: true,
    removed: [{ line: 8 }],
    added: [{ text: 'Student SubClassOf Person and reads some Thing' }],
  });
  const lines = read('mended.ofn').split('\n');
  expect(lines.toSpliced(7, 1)).toEqual(before.split('\n').toSpliced(7, 1));
  expect((await json('entails', 'mended.ofn', reader)).entailed).toBe(false);
  expect(read('zoo.ofn')).toBe(before);
});

test.each(['mended.ttl', 'mended.ofn.gz'])('makes it coherent, as %s', async (output) => {
  const keep = ['--keep', 'Koala SubClassOf Marsupial', '--keep', 'Marsupial DisjointWith Person'];
  const { removed } = await json('repair', 'zoo.ofn', 'incoherent', ...keep, '-o', output);
  expect(labels([removed])).toEqual(['b']);
  expect(await json('check', output)).toMatchObject({ status: 0, unsatisfiable: [] });
});

test('names the properties that stay unsatisfiable, and how to mend them', async () => {
  const domains = (kind, name) => [':A', ':B'].map((type) => `${kind}Domain(${name} ${type})`);
  const axioms = [...domains('ObjectProperty', ':r'), ...domains('DataProperty', ':p')];
  write('empty.ofn', ontologyText(['DisjointClasses(:A :B)', ...axioms]));
  const repair = ['repair', 'empty.ofn', 'incoherent', '-o', 'mended.ofn'];
  expect((await json(...repair)).unsatisfiableProperties).toEqual([`${EX}p`, `${EX}r`]);
  expect((await talon(...repair)).stdout).toContain('2 properties stay unsatisfiable');
  const mended = await json(...repair, 'r Domain Nothing', 'p Domain Nothing');
  expect(mended).toMatchObject({ repaired: true, unsatisfiableProperties: [] });
  expect((await json('check', 'mended.ofn')).status).toBe(0);
});

test('keeps the syntax of a file that it repairs in place, whatever its ending', async () => {
  write('own.owl', ontologyText(['SubClassOf(:A ObjectIntersectionOf(:B :C))']));
  expect((await json('repair', 'own.owl', 'A SubClassOf B', '-o', 'own.owl')).status).toBe(0);
  expect(read('own.owl')).toBe(ontologyText(['SubClassOf(:A :C)']));
});

test('writes nothing where the demands clash', async () => {
  const answer = await json('repair', 'zoo.ofn', reader, '--want', reader, '-o', 'never.ofn');
  expect(answer).toMatchObject({ status: 3, repaired: false, removed: [], added: [] });
  expect(fs.existsSync('never.ofn')).toBe(false);
});

test('does not call an ontology sound that it cannot decide', async () => {
  const rule = 'DLSafeRule(Body(BuiltInAtom(:mystery "1")) Head(ClassAtom(:B :a)))';
  write('rule.ofn', ontologyText(['ClassAssertion(:A :a)', rule]));
  const { status, stdout } = await talon('repair', 'rule.ofn', 'a Type B', '-o', 'same.ofn');
  expect([status, stdout]).toEqual([3, expect.stringContaining('Nothing was changed')]);
});
