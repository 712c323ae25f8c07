import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { openAxioms } from '../api/test-support';
import { RevisionJobs } from './revision-jobs';

function* endless() {
  for (;;) yield;
}

function* failing() {
  yield;
  throw new Error('a bug');
}

test('tasks take turns, and end by a stop, an edit or an error', async () => {
  let isCurrent = true;
  const { revision } = openAxioms('SubClassOf(:A :B)');
  const jobs = new RevisionJobs(revision, () => isCurrent, nextTurn);
  const [first, second] = [jobs.run(1, endless()), jobs.run(2, endless())];
  const asked = revision.questions.ask(revision.questions.parse('A SubClassOf B').value);
  expect(await jobs.run(3, asked)).toMatchObject({ state: 'done', value: { entailed: true } });
  expect(await jobs.run(4, failing())).toEqual({ state: 'failed', message: 'a bug' });
  jobs.stop(1);
  expect(await first).toEqual({ state: 'stopped' });
  isCurrent = false;
  expect(await second).toEqual({ state: 'stale' });
});

test('a stopped classification says so, and ends as usual when resumed', async () => {
  const { revision } = openAxioms('SubClassOf(:A :B) SubClassOf(:A :C) DisjointClasses(:B :C)');
  const inferred = () => revision.browser.root({ kind: 'Class', view: 'inferred' });
  const unsatisfiable = () => revision.browser.unsatisfiable({ offset: 0, count: 9 }).total;
  const jobs = new RevisionJobs(revision, () => true, nextTurn);
  const first = jobs.analyse(() => {});
  jobs.stopAnalysis();
  await first;
  expect(jobs.status).toMatchObject({ phase: 'stopped', consistent: null, complete: false });
  expect([inferred().childCount, unsatisfiable()]).toEqual([3, 0]);

  await jobs.analyse(() => {});
  expect(jobs.status).toMatchObject({ phase: 'done', complete: true, unsatisfiableClasses: 1 });
  expect(inferred().uncertain).toBe(false);
  expect(unsatisfiable()).toBe(1);
});

test('a failed classification is reported as such', async () => {
  const { revision } = openAxioms('SubClassOf(:A :B)');
  revision.reasoning.reasoner.classify = failing;
  const statuses = [];
  await new RevisionJobs(revision, () => true, nextTurn).analyse((each) => statuses.push(each));
  expect(statuses.at(-1)).toMatchObject({ phase: 'failed', failure: 'a bug', consistent: null });
});
