import { expect, test } from 'vitest';
import { ontologyText } from '../../api/test-support';
import { json, useExampleFolder, write } from './test-support';

useExampleFolder();

const stated = (value, classes) =>
  `SubClassOf(Annotation(<https://sites.google.com/a/unife.it/ml/disponte#probability> "${value}") ${classes})`;

test('formula counts without enumerating', async () => {
  expect(await json('formula', 'chain.ofn', 'A0 SubClassOf A40')).toMatchObject({
    status: 0,
    complete: true,
    justificationCount: String(2 ** 40),
  });
});

test('diagnose puts the likeliest first, and probability refuses a faulty value', async () => {
  write('likely.ofn', ontologyText([stated(0.9, ':A :B'), stated(0.6, ':B :C')]));
  expect(await json('diagnose', 'likely.ofn', 'A SubClassOf C')).toMatchObject({
    diagnoses: [[{ line: 4 }], [{ line: 3 }]],
    likelihoods: [0.4, 0.1],
    likeliestFirst: true,
  });
  write('unlikely.ofn', ontologyText([stated(90, ':A :B')]));
  expect(await json('probability', 'unlikely.ofn', 'A SubClassOf B')).toMatchObject({
    status: 2,
    error: { file: 'unlikely.ofn', line: 3 },
  });
});
