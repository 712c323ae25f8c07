import { expect, test } from 'vitest';
import { EX, json, talon, useExampleFolder, write } from './test-support';

useExampleFolder();

test('why-not gives a model in which the witness fails the query', async () => {
  const { entailed, model } = await json('why-not', 'zoo.ofn', 'Student SubClassOf Book');
  expect([entailed, model.whole]).toEqual([false, true]);
  const { classes } = model.elements[model.witness];
  expect(classes.sort()).toEqual(['Human', 'Person', 'Student'].map((name) => EX + name));
  expect(model.edges).toMatchObject([{ from: model.witness, property: `${EX}reads` }]);
});

test('why-not says what fails, in the plain model or a merged one', async () => {
  const args = ['why-not', 'zoo.ofn', 'Student SubClassOf Person and Book', '--limit', '1'];
  expect((await talon(...args)).stdout).toMatch(/✓ Person\n +✗ Book\n\nBook has no definition/);
  const { model, failure } = await json(...args, '--merged');
  expect(failure.checks).toMatchObject([{ holds: false, element: model.witness }]);
  expect(failure.causes).toMatchObject([{ kind: 'undefined' }]);
});

test('why-not gives hypotheses within the vocabulary, the limit and the time', async () => {
  const args = ['why-not', 'zoo.ofn', 'Student SubClassOf Marsupial or Book'];
  const within = await json(
    ...args,
    '--vocabulary',
    `Book, <${EX}Person>,Koala`,
    '--forbid',
    'Koala',
  );
  expect(within.hypotheses).toMatchObject([[{ text: 'Person SubClassOf Book', file: null }]]);
  expect(within).toMatchObject({
    status: 0,
    complete: false,
    hypothesisSearch: { finished: true, exhaustiveDepth: 3 },
  });
  expect((await talon(...args, '--limit', '1')).stdout).toMatch(
    /Hypothesis 1: add 1 axiom\n.*\n\n.*\n.*--limit/,
  );
  expect((await json(...args, '--limit', '0', '--timeout', '0.05')).status).toBe(3);
  expect((await json(...args, '--forbid', "'Book, red'")).error.message).toContain("'Book, red'");
});

test('why-not speaks of no hypotheses for an inconsistency', async () => {
  write('apart.ofn', `Prefix(:=<${EX}>) Ontology(DisjointClasses(:A :B))`);
  const { stdout } = await talon('why-not', 'apart.ofn', 'inconsistent');
  expect(stdout).toContain('all of them hold together');
  expect(stdout).not.toContain('hypothesis');
});
