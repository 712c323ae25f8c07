import { expect, test } from 'vitest';
import { json, useExampleFolder } from './test-support';

useExampleFolder();

test('entails takes a query or an ontology', async () => {
  expect((await json('entails', 'zoo.ofn', 'Student SubClassOf Human')).entailed).toBe(true);
  expect(await json('entails', 'zoo.ofn', 'inconsistent')).toMatchObject({
    status: 0,
    entailed: false,
  });
  expect((await json('entails', 'zoo.ofn', '--ontology', 'sound.ofn')).entailed).toBe(true);
  expect((await json('entails', 'sound.ofn', '--ontology', 'zoo.ofn')).entailed).toBe(false);
});
