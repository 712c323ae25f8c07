import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { ontologyText } from '../../api/test-support';
import { EX, json, useExampleFolder, write } from './test-support';

useExampleFolder();

beforeAll(() => {
  write('partial.ofn', ontologyText([`Import(<${EX}gone>)`, 'SubClassOf(:A :B)'], 'partial'));
});

test('a gzipped file is read, unless it is cut short', async () => {
  const packed = gzipSync(fs.readFileSync('zoo.ofn'));
  write('whole.gz', packed);
  write('cut.gz', packed.subarray(0, -3));
  expect((await json('check', 'whole.gz')).logicalAxioms).toBe(6);
  expect(await json('check', 'cut.gz')).toMatchObject({ status: 2, error: { file: 'cut.gz' } });
});

describe('bad input exits 2', () => {
  test.each([
    [['check', 'broken.ofn'], { file: 'broken.ofn', line: 3, column: 15 }],
    [['check', 'absent.ofn'], { file: 'absent.ofn', line: null }],
    [['entails', 'zoo.ofn', 'Koala SubClassOf Persn'], { file: null, column: 18 }],
    [['explain', 'zoo.ofn', '--queries', 'broken.ofn'], { file: 'broken.ofn', line: 1 }],
    [['explain', 'zoo.ofn'], { message: 'give a query, or --queries' }],
    [['explain', 'zoo.ofn', 'inconsistent', '--limit', '-1'], { file: null }],
    [['explain', 'zoo.ofn', 'inconsistent', '--method', 'guess'], { file: null }],
    [['convert', 'zoo.ofn', '-o', 'zoo.pdf'], { file: 'zoo.pdf' }],
    [['chekc', 'zoo.ofn'], { message: expect.stringContaining('chekc') }],
  ])('%j', async (args, error) => expect(await json(...args)).toMatchObject({ status: 2, error }));
});

test.each([
  ['check'],
  ['check', '--explain'],
  ['classify'],
  ['entails', 'A SubClassOf B'],
  ['explain', 'A SubClassOf B'],
  ['diagnose', 'A SubClassOf B'],
  ['diagnose', 'incoherent'],
  ['formula', 'A SubClassOf B'],
  ['probability', 'A SubClassOf B'],
  ['repair', 'A SubClassOf B', '-o', 'out.ofn'],
  ['why-not', 'A SubClassOf B'],
  ['module', 'A SubClassOf B'],
  ['diff', 'sound.ofn'],
  ['convert', '-o', 'out.ofn'],
])('%s names a missing import (%#)', async (command, ...rest) => {
  expect((await json(command, 'partial.ofn', ...rest)).missingImports).toEqual([`${EX}gone`]);
});

test.each([[['diff', 'sound.ofn']], [['entails', 'sound.ofn', '--ontology']]])(
  '%j names what the second ontology lacks',
  async (args) => {
    expect((await json(...args, 'partial.ofn')).missingImports).toEqual([`${EX}gone`]);
  },
);
