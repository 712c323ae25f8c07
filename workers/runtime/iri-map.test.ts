import { expect, test } from 'vitest';
import { IriMap } from './iri-map';

test.each([
  ['their ends', (at) => `http://example.org/${at}`],
  ['their starts', (at) => `http://example.org/${at}/profile/card#me`],
])('holds keys that differ at %s', (_, keyAt) => {
  const map = new IriMap();
  const numbers = Array.from({ length: 2000 }, (_, at) => at);
  const even = numbers.filter((at) => at % 2 === 0);
  for (const at of even) map.add(keyAt(at), at);
  expect(numbers.map((at) => map.get(keyAt(at)))).toEqual(
    numbers.map((at) => (at % 2 === 0 ? at : undefined)),
  );
  expect(map.values).toEqual(even);
});
