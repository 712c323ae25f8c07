import fs from 'node:fs';
import { expect, test } from 'vitest';
import { json, labels, useExampleFolder } from './test-support';

useExampleFolder();

test('lists the axioms that matter, and saves them', async () => {
  const query = 'Koala SubClassOf Nothing';
  const { status, axioms, basis } = await json('module', 'zoo.ofn', query, '-o', 'koala.ttl');
  expect([status, labels([axioms]), basis]).toEqual([0, ['abc'], 'EL+']);
  expect(labels((await json('explain', 'koala.ttl', query)).justifications)).toEqual(['abc']);
});

test('says why a kind does not apply, and writes nothing', async () => {
  const query = 'Student SubClassOf reads only Book';
  const answer = await json(
    'module',
    'zoo.ofn',
    query,
    '--kind',
    'bidirectional',
    '-o',
    'none.ofn',
  );
  expect(answer).toMatchObject({ status: 3, axioms: null });
  expect(answer.reasons[0].message).toContain('ObjectAllValuesFrom');
  expect(fs.existsSync('none.ofn')).toBe(false);
  expect((await json('module', 'zoo.ofn', query, '--kind', 'sideways')).status).toBe(2);
});
