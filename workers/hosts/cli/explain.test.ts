import { expect, test } from 'vitest';
import { EX, json, labels, talon, useExampleFolder, write } from './test-support';

useExampleFolder();

test('explain --smallest needs few of 2^40 justifications, and claims no axiom for all', async () => {
  const { status, justifications } = await json(
    'explain',
    'chain.ofn',
    'A0 SubClassOf A40',
    '--smallest',
  );
  expect([status, justifications.map(({ length }) => length)]).toEqual([0, Array(10).fill(80)]);
  const { stdout } = await talon('explain', 'chain.ofn', 'A0 SubClassOf A40', '--limit', '2');
  expect(stdout).toContain('In 2 of these 2:');
  expect(stdout).not.toContain('In every justification');
});

test('explain gives each axiom with its source, less the trusted ones', async () => {
  const keep = ['--keep', 'Koala SubClassOf Person', '--keep', 'Person DisjointWith Marsupial'];
  const answer = await json('explain', 'zoo.ofn', 'Koala SubClassOf Nothing', ...keep);
  expect(answer).toMatchObject({ status: 0, entailed: true, complete: true });
  expect(answer.justifications).toEqual([
    [
      {
        functional: `SubClassOf(<${EX}Koala> <${EX}Marsupial>)`,
        text: 'Koala SubClassOf Marsupial',
        label: 'a',
        file: 'zoo.ofn',
        line: 3,
      },
    ],
  ]);
});

test('explain answers a list line by line', async () => {
  write('list.txt', '\uFEFFJoey SubClassOf Nothing\r\n\r\nHuman SubClassOf Student\r\n');
  const { stdout } = await talon('explain', 'zoo.ofn', '--queries', 'list.txt', '--json');
  const answers = stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(answers.map(({ justifications }) => labels(justifications))).toEqual([['abcd'], []]);
});

test('a method answers, or names the construct that it cannot treat', async () => {
  const query = ['zoo.ofn', 'Koala SubClassOf Nothing'];
  expect(labels((await json('diagnose', ...query, '--method', 'satpin')).diagnoses)).toEqual([
    'a',
    'b',
    'c',
  ]);
  expect(await json('explain', 'clash.ofn', 'inconsistent', '--method', 'earley')).toMatchObject({
    status: 3,
    justifications: [],
    reasons: [{ message: expect.stringContaining('ClassAssertion') }],
  });
  expect((await json('diagnose', ...query, '--method', 'marco', '--smallest')).status).toBe(2);
});

test('a limit is an answer; a time-out is none', async () => {
  const args = ['explain', 'chain.ofn', 'A0 SubClassOf A40', '--limit'];
  const limited = await json(...args, '2');
  expect([limited.status, limited.complete, limited.justifications.length]).toEqual([0, false, 2]);
  expect(await json(...args, '0', '--timeout', '0.01')).toMatchObject({
    status: 3,
    complete: false,
    reasons: [{ message: expect.stringContaining('time limit') }],
  });
});

test('for people, a justification is indented by the flow of the argument', async () => {
  const { stdout } = await talon('explain', 'zoo.ofn', 'Joey SubClassOf Nothing');
  expect(stdout).toContain('\n  Joey SubClassOf Koala   (d, zoo.ofn:6)\n    Koala SubClassOf');
});

test('explain --laconic --proof gives the parts that matter, and steps that end in the query', async () => {
  const args = ['explain', 'zoo.ofn', 'Student SubClassOf Human', '--laconic', '--proof'];
  const { laconic, proof } = await json(...args);
  const needed = ['Person SubClassOf Human', 'Student SubClassOf Person'];
  expect(laconic[0].parts.map(([{ text }]) => text).sort()).toEqual(needed);
  const last = proof.at(-1);
  expect(last.conclusion.text).toBe('Student SubClassOf Human');
  expect(last.premises.map((at) => proof[at].reason)).toEqual([null, null]);
  expect((await talon(...args)).stdout).toMatch(
    /only {2}Student SubClassOf Person\n[^]*Proof: 1 step/,
  );
  const unproved = await json(
    'explain',
    'zoo.ofn',
    'Human SubClassOf Student',
    '--proof-by',
    'depth',
  );
  expect(unproved.proof).toBeNull();
});

test('a long answer is numbered throughout', async () => {
  const { stdout } = await talon('explain', 'chain.ofn', 'A0 SubClassOf A11', '--limit', '0');
  const numbers = [...stdout.matchAll(/^Justification (\d+)/gm)].map(([, each]) => Number(each));
  expect(numbers).toEqual(Array.from({ length: 2048 }, (_, at) => at + 1));
});
