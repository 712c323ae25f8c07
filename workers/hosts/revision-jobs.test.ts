import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { openAxioms } from '../api/test-support';
import { exploringCalls } from './calls/exploring';
import { RevisionJobs } from './revision-jobs';

function* endless() {
  for (;;) yield;
}

function* failing() {
  yield;
  throw new Error('a bug');
}

/** Every step of a task fills a slice, and background turns wait until the way is cleared. */
function withBlockedWay(axioms) {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
  const jobs = new RevisionJobs(openAxioms(axioms).revision, () => true, nextTurn);
  let clear;
  const cleared = new Promise((resolve) => (clear = resolve));
  const blocked = new Promise((resolve) => {
    vi.spyOn(jobs.rightOfWay, 'backgroundTurn').mockImplementation(() => {
      resolve('blocked');
      return cleared;
    });
  });
  return { jobs, blocked, clear };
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

test('the classes do not wait for a question, but the properties do', async () => {
  const { jobs, blocked, clear } = withBlockedWay('SubClassOf(:A :B) SubObjectPropertyOf(:r :s)');
  const phases = [];
  const analysis = jobs.analyse(({ phase }) => phases.push(phase));
  expect(await Promise.race([blocked, analysis])).toBe('blocked');
  expect(phases.at(-1)).toBe('classified');
  clear();
  await analysis;
  expect(phases.at(-1)).toBe('done');
});

test('the metrics wait for a question', async () => {
  const chain = Array.from({ length: 5000 }, (_, at) => `SubClassOf(:C${at} :C${at + 1})`);
  const { jobs, blocked, clear } = withBlockedWay(chain.join(' '));
  const metrics = exploringCalls(() => jobs, nextTurn).metrics();
  expect(await Promise.race([blocked, metrics])).toBe('blocked');
  clear();
  expect((await metrics).profiles).not.toHaveLength(0);
});

test('a failed classification is reported as such', async () => {
  const { revision } = openAxioms('SubClassOf(:A :B)');
  revision.reasoning.reasoner.classify = failing;
  const statuses = [];
  await new RevisionJobs(revision, () => true, nextTurn).analyse((each) => statuses.push(each));
  expect(statuses.at(-1)).toMatchObject({ phase: 'failed', failure: 'a bug', consistent: null });
});
