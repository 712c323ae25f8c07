import { expect, it } from 'vitest';
import { sentence } from './wording';

it.each([
  ['a key is left out', 'A key is left out.'],
  ['ill-typed: see above.', 'Ill-typed: see above.'],
  ['food:Grape is not declared', 'food:Grape is not declared.'],
  ['hasPart is not simple', 'hasPart is not simple.'],
  ['part_of is not simple', 'part_of is not simple.'],
  ['wine.owl is malformed', 'wine.owl is malformed.'],
])('makes a sentence of "%s"', (text, expected) => {
  expect(sentence(text)).toBe(expected);
});
