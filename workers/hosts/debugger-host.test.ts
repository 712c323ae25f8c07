import { setImmediate as nextTurn } from 'node:timers/promises';
import { afterEach, expect, test, vi } from 'vitest';
import { ALL, diamondChain, ontologyFile } from '../api/test-support';
import { createDebuggerHost } from './debugger-host';
import { JobRunner } from './job-runner';

afterEach(() => vi.useRealTimers());

/** A host whose job workers run in this thread, behind cloned and delayed messages. */
function open(lines) {
  const workers = [];
  const spawn = (onReport, die) => {
    const worker = { die, hung: false, terminated: false, hasOrder: false };
    const post = (receive) => (message) => {
      const copy = structuredClone(message);
      setImmediate(() => !worker.hung && !worker.terminated && receive(copy));
    };
    const turn = () => new Promise((resolve) => post(resolve)(undefined));
    const runner = new JobRunner(post(onReport), turn);
    workers.push(worker);
    return {
      send(command) {
        if (command.kind === 'order') worker.hasOrder = true;
        post((copy) => runner.handle(copy))(command);
      },
      terminate: () => (worker.terminated = true),
    };
  };
  const host = createDebuggerHost(spawn, nextTurn);
  const latest = new Map();
  const opened = host.open([ontologyFile(lines)], null, (event) =>
    latest.set(event.job ?? event.kind, structuredClone(event).status),
  );
  async function until(key, isReached) {
    while (!latest.has(key) || !isReached(latest.get(key))) await nextTurn();
    return latest.get(key);
  }
  const start = (job, text, request) =>
    host.enumerate(job, {
      of: 'justifications',
      unwanted: [host.parseQuery(text).value.id],
      trusted: [],
      limit: 0,
      ...request,
    });
  const settled = (job) => until(job, ({ state }) => state !== 'running');
  return { host, opened, workers, until, start, settled };
}

test('a malformed file gives a located failure as plain data', () => {
  const { opened } = open(['SubClassOf(:A']);
  expect(structuredClone(opened)).toMatchObject({ ok: false, error: { file: 'main.ofn' } });
  expect(opened.error.line).toBeGreaterThan(2);
});

test('it classifies unasked, and again after each edit', async () => {
  const { host, until } = open(['SubClassOf(:A :B)', 'DisjointClasses(:A :B)']);
  const done = (at) =>
    until('status', ({ revision, phase }) => revision === at && phase === 'done');
  expect(await done(0)).toMatchObject({ consistent: true, unsatisfiableClasses: 1 });
  const goal = { unwanted: ['incoherent'], trusted: [] };
  const result = await host.applyDiagnosis(1, goal, [host.parseQuery('A SubClassOf B').value.id]);
  expect(result).toMatchObject({ state: 'done', value: { ok: true } });
  expect((await done(1)).unsatisfiableClasses).toBe(0);
  host.undo();
  expect((await done(2)).unsatisfiableClasses).toBe(1);
});

test('an enumeration pauses at its limit, and goes on when asked', async () => {
  const { host, start, settled, workers } = open(diamondChain(3));
  start(1, 'A0 SubClassOf A3', { limit: 3 });
  expect(await settled(1)).toMatchObject({ state: 'limit', found: 3, complete: false });
  host.more(1, 0);
  expect(await settled(1)).toMatchObject({ state: 'finished', found: 8, complete: true });
  const sets = host.results(1, ALL).items.map(({ steps }) => steps.map(({ axiom }) => axiom.id));
  expect(new Set(sets.map(String)).size).toBe(8);

  start(2, 'A3 SubClassOf A0');
  expect(await settled(2)).toMatchObject({ entailed: false, found: 0, complete: true });
  expect(workers.map(({ terminated }) => terminated)).toEqual([false, false]);
});

test('a stop keeps what was found, and so does an edit', async () => {
  const { host, start, until, settled } = open(diamondChain(30));
  start(1, 'A0 SubClassOf A30');
  await until(1, ({ found }) => found > 0);
  host.stop(1);
  expect(await settled(1)).toMatchObject({ state: 'stopped', entailed: true, complete: false });

  host.more(1, 0);
  host.applyFrame(host.findEntity('Class', 'http://example.org/A0').id, 'Class: A0');
  expect((await settled(1)).state).toBe('stale');
  expect(host.results(1, { offset: 0, count: 1 }).items[0].steps[0].axiom.line).not.toBeNull();
  host.release(1);
  expect(host.results(1, ALL).total).toBe(0);
});

test('a time-out pauses an enumeration', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const { start, settled } = open(diamondChain(30));
  start(1, 'A0 SubClassOf A30', { timeoutMs: 500 });
  vi.advanceTimersByTime(500);
  expect(await settled(1)).toMatchObject({ state: 'timeout', complete: false });
});

test('a worker that does not stop is terminated, and another takes over without repeats', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const { host, start, settled, workers } = open(diamondChain(3));
  start(1, 'A0 SubClassOf A3', { limit: 3 });
  await settled(1);
  const worker = workers.find(({ hasOrder }) => hasOrder);
  worker.hung = true;
  host.more(1, 0);
  await nextTurn();
  host.stop(1);
  vi.runAllTimers();
  expect(worker.terminated).toBe(true);
  host.more(1, 0);
  expect(await settled(1)).toMatchObject({ state: 'finished', found: 8, complete: true });
});

test('a dead worker gives an unknown answer with its cause', async () => {
  const { start, settled, workers } = open(diamondChain(2));
  for (const worker of workers) worker.hung = true;
  start(1, 'A0 SubClassOf A2');
  while (!workers.some(({ hasOrder }) => hasOrder)) await nextTurn();
  for (const worker of workers) worker.die('out of memory');
  const { state, entailed, reasons } = await settled(1);
  expect([state, entailed]).toEqual(['failed', null]);
  expect(reasons[0].reason).toContain('out of memory');

  start(2, 'A0 SubClassOf A2');
  expect(await settled(2)).toMatchObject({ state: 'finished', found: 4 });
});

test('Stop ends the search for a proof, which can be taken up again', async () => {
  const { host, start, settled } = open(diamondChain(3));
  start(1, 'A0 SubClassOf A3', { limit: 1 });
  await settled(1);
  const justification = host.results(1, ALL).items[0].steps.map(({ axiom }) => axiom.id);
  const query = host.parseQuery('A0 SubClassOf A3').value.id;
  const request = { query, trusted: [], justification, isConfined: false, measure: 'size' };
  // Each slice of work ends at its first pause.
  let time = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (time += 100));
  const jobs = [host.prove(2, request), host.prove(3, { ...request, isConfined: true })];
  clock.mockRestore();
  host.stop(2);
  host.stop(3);
  expect(await Promise.all(jobs)).toEqual([{ state: 'stopped' }, { state: 'stopped' }]);
  expect(structuredClone(await host.prove(4, request)).value.steps).toHaveLength(11);
});
