import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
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
    'B\n  changed: B SubClassOf [-C-]\n    to: B SubClassOf {+D+}   (new.ofn:5)\n',
  );
  expect((await talon('diff', 'old.ofn', 'new.ofn')).stdout).toContain(
    'unsatisfiable through:\n  X DisjointWith D   (new.ofn:6, 1 class)',
  );
  expect((await talon('diff', 'old.ofn', 'old.ofn')).stdout).toBe(
    'No axiom or annotation differs.\nThe class hierarchy is the same.\n',
  );
});

test('names the file that it cannot read', async () => {
  expect(await json('diff', 'old.ofn', 'none.ofn')).toMatchObject({
    status: 2,
    error: { file: 'none.ofn' },
  });
});

const obo = (...stanzas) =>
  ['format-version: 1.4\nontology: q', ...stanzas.map((each) => `[Term]\n${each}`)].join('\n\n');

test('groups annotations and obsoletions by term, and marks what an edit changes', async () => {
  const mill = 'id: Q:3\nname: mill\nis_a: Q:1';
  write(
    'old.obo',
    obo('id: Q:1\nname: wind park\ndef: "Turbines on land." [A:1]', 'id: Q:2\nname: vane', mill),
  );
  write(
    'new.obo',
    obo(
      'id: Q:1\nname: wind farm\ndef: "Turbines on land." [A:1, B:2]\nsynonym: "@all <b>`x`" EXACT []',
      'id: Q:2\nname: vane\nis_obsolete: true\nreplaced_by: Q:3',
      `${mill} {source="C:3"}`,
    ),
  );
  const found = await json('diff', 'old.obo', 'new.obo');
  const Q = 'http://purl.obolibrary.org/obo/Q_';
  expect(found).toMatchObject({ status: 0, added: [], removed: [], obsoleted: [`${Q}2`] });
  expect(found.annotations.removed).toMatchObject([
    { subject: `${Q}1`, property: expect.stringMatching(/#label$/), value: 'wind park', line: 6 },
    { value: 'Turbines on land.', annotations: [{ value: 'A:1' }] },
  ]);
  const marks = ({ edits }) => edits.map((edit) => [edit.old?.differing, edit.new.differing]);
  const termOf = (label) => found.terms.find((term) => term.label === label);
  expect(marks(termOf('wind farm'))).toEqual([
    [['park'], ['farm']],
    [[], [expect.stringContaining('B:2')]],
    [undefined, []],
  ]);
  expect(marks(termOf('mill'))).toEqual([[[], [expect.stringContaining('C:3')]]]);

  const { stdout } = await talon('diff', 'old.obo', 'new.obo', '--format', 'markdown');
  expect(stdout).toContain('## `vane` `Q_2` (obsoleted)');
  expect(stdout).toContain('<ins>`farm`</ins>');
  const outsideCode = stdout.replace(/(`+).*?[^`]\1(?!`)/g, '');
  expect(outsideCode).not.toMatch(/@all|<b>|wind/);
});

test('traces an inference to the edits that it needs, against a git revision', async () => {
  const shared = [
    'EquivalentClasses(:Ferry ObjectIntersectionOf(:Boat ObjectSomeValuesFrom(:carries :Cargo)))',
    'SubClassOf(:Punt :Skiff) SubClassOf(:Skiff :Boat) SubClassOf(:Raft :Boat)',
    'SubClassOf(:Punt ObjectSomeValuesFrom(:carries :Hay))',
  ];
  const carrying = (what) => `SubClassOf(:Raft ObjectSomeValuesFrom(:carries :${what}))`;
  fs.mkdirSync('repo');
  write('repo/a.ofn', ontologyText([...shared, carrying('Cargo')]));
  const who = ['-c', 'user.name=T', '-c', 'user.email=t@example.org'];
  for (const args of [['init'], ['add', '.'], [...who, 'commit', '-m', 'First']]) {
    execFileSync('git', args, { cwd: 'repo', stdio: 'ignore' });
  }
  // The first edit is in a justification of the gain, which does not need it.
  const edits = ['SubClassOf(:Punt :Boat)', 'SubClassOf(:Hay :Cargo)', carrying('Folk')];
  write('repo/a.ofn', ontologyText([...shared, ...edits]));
  const { gained, lost } = await json('diff', '--since', 'HEAD', 'repo/a.ofn');
  const traced = ({ text, causes }) => [text, ...causes.map((each) => each.line)].join();
  expect([...gained, ...lost].map(traced)).toEqual([
    'Hay SubClassOf Cargo,7',
    'Punt SubClassOf Ferry,7',
    'Raft SubClassOf Ferry,6',
  ]);
  const { stdout } = await talon('diff', '--since', 'HEAD', 'repo/a.ofn');
  expect(stdout).toContain('changed: Raft SubClassOf carries some [-Cargo-]');
  expect((await json('diff', 'repo/a.ofn')).status).toBe(2);
  expect((await json('diff', 'repo/a.ofn', 'old.ofn', '--since', 'HEAD')).status).toBe(2);
  expect((await json('diff', 'repo/a.ofn', '--since', 'nowhere')).status).toBe(2);
});

test('names the edit that makes it inconsistent', async () => {
  write('bad.ofn', ontologyText(['SubClassOf(:A :B)', 'ClassAssertion(owl:Nothing :a)']));
  expect((await json('diff', 'old.ofn', 'bad.ofn')).inconsistencyCauses).toMatchObject([
    { line: 4 },
  ]);
  expect((await json('diff', 'bad.ofn', 'old.ofn')).inconsistencyCauses).toMatchObject([
    { line: 4 },
  ]);
});

test('a comment stays within what a pull request takes, and says what it leaves out', async () => {
  const many = Array.from({ length: 1500 }, (_, at) => `SubClassOf(:Term${at} :A)`);
  write('many.ofn', ontologyText(many));
  const { stdout } = await talon('diff', 'old.ofn', 'many.ofn', '--format', 'markdown');
  expect(stdout.length).toBeLessThan(65_536);
  expect(stdout).toMatch(/Left out for length: \d+ terms/);
});

test('annotations that are only reordered or repeated do not differ, but their own do', async () => {
  const said = (name, text, own = '') =>
    `AnnotationAssertion(${own}rdfs:comment :${name} "${text}")`;
  const source = (text) => `Annotation(rdfs:seeAlso "${text}") `;
  const same = said('A', 'same');
  write('one.ofn', ontologyText([same, said('B', 'x'), said('B', 'y'), said('C', 'z', source(1))]));
  write(
    'two.ofn',
    ontologyText([said('C', 'z', source(2)), said('B', 'y'), said('B', 'x'), said('B', 'y'), same]),
  );
  const { terms } = await json('diff', 'one.ofn', 'two.ofn');
  expect(terms.map(({ iri }) => iri)).toEqual([`${EX}C`]);
});

test('a new anonymous value leaves the others as they were', async () => {
  const turtle = (...names) =>
    `@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
    ${names.map((name) => `<${EX}${name}> a rdfs:Class; rdfs:seeAlso [ rdfs:label "${name}" ] .`).join('\n')}`;
  write('two.ttl', turtle('Ann', 'Bob'));
  write('three.ttl', turtle('Cy', 'Ann', 'Bob'));
  const { annotations } = await json('diff', 'two.ttl', 'three.ttl');
  expect(annotations.removed).toEqual([]);
  expect(annotations.added).toHaveLength(2);
});
