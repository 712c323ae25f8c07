import fs from 'node:fs';
import { beforeEach, expect, it } from 'vitest';
import { ontologyText } from '../../api/test-support';
import { EX, json, talon, useExampleFolder, write } from './test-support';

useExampleFolder();

const HEADER = `# curie_map:\n#   x: ${EX}\nsubject_id\tpredicate_id\tobject_id\tconfidence\n`;
const KEPT = 'x:Paper\tskos:exactMatch\tx:Text\t0.9\n';
const WRONG = 'x:Reviewer\tskos:exactMatch\tx:Review\t0.6\n';
const LEFT = ontologyText(['DisjointClasses(:Paper :Person)', 'SubClassOf(:Reviewer :Person)']);
const GOAL = ['left.ofn', 'incoherent', '--with', 'right.ofn', '--mappings', 'm.tsv'];
const read = (file) => fs.readFileSync(file, 'utf8');

beforeEach(() => {
  write('left.ofn', LEFT);
  write('right.ofn', `Prefix(:=<${EX}>) Ontology(<urn:right> SubClassOf(:Review :Text))`);
  write('m.tsv', HEADER + WRONG + KEPT);
});

it('diagnoses mappings alone, until a file is opened to edits', async () => {
  const files = async (...flags) =>
    ((await json('diagnose', ...GOAL, ...flags)).diagnoses as { file }[][]).map(
      ([{ file }]) => file,
    );
  expect(await files()).toEqual(['m.tsv', 'm.tsv']);
  expect(await files('--edit-file', 'right.ofn')).toEqual(['m.tsv', 'm.tsv', 'right.ofn']);
});

it('writes the mappings without the wrong row', async () => {
  expect(await json('repair', ...GOAL, '-o', 'out.tsv')).toMatchObject({
    repaired: true,
    added: [],
  });
  expect([read('out.tsv'), read('m.tsv')]).toEqual([HEADER + KEPT, HEADER + WRONG + KEPT]);
  expect(await json('repair', ...GOAL, '--in-place')).toMatchObject({ written: ['m.tsv'] });
  expect([read('m.tsv'), read('left.ofn')]).toEqual([HEADER + KEPT, LEFT]);
});

it.each([
  [['-o', 'out.ofn'], 'must end in .tsv'],
  [['-o', 'left.ofn'], 'would replace left.ofn'],
  [['-o', 'out.tsv', '--mappings', 'n.tsv'], 'one set of mappings'],
  [['-o', 'out.tsv', '--edit-file', 'left.ofn'], 'use --in-place'],
])('refuses %j', async (flags, message) => {
  write('n.tsv', HEADER);
  expect(await talon('repair', ...GOAL, ...flags)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(read('left.ofn')).toBe(LEFT);
});

it('weakens no mapping into a trusted file', async () => {
  write('m.tsv', HEADER + KEPT + WRONG.replace('0.6', '1'));
  await json('repair', ...GOAL, '--in-place', '--edit-file', 'right.ofn');
  expect([read('m.tsv'), read('left.ofn')]).toEqual([HEADER + WRONG.replace('0.6', '1'), LEFT]);
});

it('says which files are trusted', async () => {
  const { stderr } = await talon('diagnose', ...GOAL, '--edit-file', 'left.ofn');
  expect(stderr).toContain('Trusted beside the mappings: right.ofn.');
});

it("tells namesakes apart by a prefix for the other file's namespace, and reads it back", async () => {
  const other = 'https://example.com/onto/Venue.owl#';
  write('right.ofn', `Prefix(:=<${other}>) Ontology(<urn:right> SubClassOf(:Paper :Person))`);
  const query = 'venue:Paper SubClassOf venue:Person';
  expect(await json('explain', 'left.ofn', query, '--with', 'right.ofn')).toMatchObject({
    justifications: [[{ text: query, functional: `SubClassOf(<${other}Paper> <${other}Person>)` }]],
  });
});
