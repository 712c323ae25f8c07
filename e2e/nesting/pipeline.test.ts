import { expect, test } from 'vitest';
import { nestingFaults } from './pipeline';

test('the deepest expressions go through the whole pipeline', () => {
  expect(nestingFaults()).toEqual([]);
}, 120_000);
