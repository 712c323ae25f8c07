import { setImmediate as nextTurn } from 'node:timers/promises';
import { afterEach, expect, test, vi } from 'vitest';
import { ALL, diamondChain, ontologyFile, removing, slowToMinimise } from '../../api/test-support';
import { createDebuggerHost } from './debugger-host';
import { OrderRunner } from './pool/runner';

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
    const runner = new OrderRunner(post(onReport), turn);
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
  const opened = host.open([ontologyFile(lines)], null, ({ job, report }) => {
    if (report) latest.set(job, structuredClone(report));
  });
  async function until(key, isReached) {
    while (!latest.has(key) || !isReached(latest.get(key))) await nextTurn();
    return latest.get(key);
  }
  const start = (job, text, options) =>
    host.start(job, 'why', { query: { text } }, { limit: Infinity, ...options });
  /** The state of a job that has paused or ended, with what its search reports. */
  async function settled(job) {
    const report = await until(job, ({ state }) => state !== 'running');
    return { ...report, ...report.value?.answer, ...report.value?.search };
  }
  function results(job, range) {
    latest.delete(job);
    host.page(job, range);
    return latest.get(job)?.page;
  }
  return { host, opened, workers, until, start, settled, results };
}

test('a malformed file gives a located failure as plain data', () => {
  const { opened } = open(['SubClassOf(:A']);
  expect(structuredClone(opened)).toMatchObject({ ok: false, error: { file: 'main.ofn' } });
  expect(opened.error.line).toBeGreaterThan(2);
});

test('it classifies each revision', async () => {
  const { host, settled } = open(['SubClassOf(:A :B)', 'DisjointClasses(:A :B)']);
  const run = async (job, ...args) => (host.start(job, ...args), (await settled(job)).value);
  const incoherent = { revision: 0, phase: 'done', consistent: true, unsatisfiableClasses: 1 };
  expect(await run(1, 'analysis', {})).toMatchObject(incoherent);
  const demands = { unwanted: ['incoherent'], trusted: [] };
  const exchanges = removing(host.parseQuery('A SubClassOf B').value.id);
  expect(await run(2, 'applyRepair', { demands, exchanges })).toMatchObject({ ok: true });
  expect((await settled(2)).state).toBe('finished');
  expect(await run(3, 'analysis', {})).toMatchObject({ revision: 1, unsatisfiableClasses: 0 });
  host.undo();
  expect(await run(4, 'analysis', {})).toMatchObject({ revision: 2, unsatisfiableClasses: 1 });
});

test('one job leads from a text to its justifications, or to its error', async () => {
  const { start, settled } = open(diamondChain(1));
  start(1, 'A0 SubClassOf A1', { range: ALL });
  const { value, page } = await settled(1);
  expect([value.axiom.text, value.answer.entailed]).toEqual(['A0 SubClassOf A1', true]);
  expect(page.items.map(({ steps }) => steps.length)).toEqual([2, 2]);
  start(2, 'A0 SubClassOf Nobody');
  expect((await settled(2)).value).toMatchObject({ error: { start: 14 } });
});

test('the methods are compared in one job', async () => {
  const { host, settled } = open(diamondChain(2));
  const goal = { unwanted: [host.parseQuery('A0 SubClassOf A2').value.id], trusted: [] };
  host.start(1, 'compareMethods', { goal, limit: 100, timeoutMs: 60_000 });
  for (const { progress, agreement } of (await settled(1)).value) {
    expect(progress).toMatchObject({ state: 'finished', found: 4, complete: true });
    expect(agreement.confirmedBy).toHaveLength(host.methods().length - 1);
  }
});

test('an enumeration pauses at its limit, and goes on when asked', async () => {
  const { host, start, settled, workers, results } = open(diamondChain(3));
  start(1, 'A0 SubClassOf A3', { limit: 3 });
  expect(await settled(1)).toMatchObject({ state: 'limit', found: 3, complete: false });
  host.more(1, Infinity);
  expect(await settled(1)).toMatchObject({ state: 'finished', found: 8, complete: true });
  const sets = results(1, ALL).items.map(({ steps }) => steps.map(({ axiom }) => axiom.id));
  expect(new Set(sets.map(String)).size).toBe(8);

  start(2, 'A3 SubClassOf A0');
  expect(await settled(2)).toMatchObject({ state: 'finished', entailed: false, found: 0 });
  expect(workers.map(({ terminated }) => terminated)).toEqual([false, false]);
});

test('a stop keeps what was found, and so does an edit', async () => {
  const { host, start, until, settled, results } = open(diamondChain(30));
  start(1, 'A0 SubClassOf A30');
  await until(1, ({ found }) => found > 0);
  host.stop(1);
  expect(await settled(1)).toMatchObject({ state: 'stopped', entailed: true, complete: false });

  host.more(1, Infinity);
  host.applyFrame(host.findEntity('Class', 'http://example.org/A0').id, 'Class: A0');
  await nextTurn();
  expect((await settled(1)).state).toBe('stale');
  expect(results(1, { offset: 0, count: 1 }).items[0].steps[0].axiom.line).not.toBeNull();
  host.release(1);
  expect(results(1, ALL)).toBeUndefined();
});

test('a proof that is not yet minimal comes from the pool, and outlasts a stop', async () => {
  const { host, start, until, settled } = open(slowToMinimise());
  start(1, 'Loft SubClassOf Nothing', { range: ALL });
  await until(1, ({ value }) => value?.search?.provisional);
  host.stop(1);
  const { provisional, ...rest } = await settled(1);
  expect(provisional).toHaveLength(2);
  expect(rest).toMatchObject({ state: 'stopped', entailed: true, found: 0, page: { items: [] } });
});

test('a time-out pauses an enumeration', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const { start, settled, until } = open(diamondChain(30));
  start(1, 'A0 SubClassOf A30', { timeoutMs: 500 });
  await until(1, ({ found }) => found > 0);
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
  host.more(1, Infinity);
  await nextTurn();
  host.stop(1);
  vi.runAllTimers();
  expect(worker.terminated).toBe(true);
  host.more(1, Infinity);
  expect(await settled(1)).toMatchObject({ state: 'finished', found: 8, complete: true });
});

test('a dead worker gives an unknown answer with its cause', async () => {
  const { start, settled, workers } = open(diamondChain(2));
  for (const worker of workers) worker.hung = true;
  start(1, 'A0 SubClassOf A2');
  while (!workers.some(({ hasOrder }) => hasOrder)) await nextTurn();
  for (const worker of workers) worker.die('out of memory');
  const { state, entailed, failure } = await settled(1);
  expect([state, entailed]).toEqual(['failed', null]);
  expect(failure).toContain('out of memory');

  start(2, 'A0 SubClassOf A2');
  expect(await settled(2)).toMatchObject({ state: 'finished', found: 4 });
});

test('Stop ends the search for a proof, which can be taken up again', async () => {
  const { host, start, settled, results } = open(diamondChain(3));
  start(1, 'A0 SubClassOf A3', { limit: 1 });
  await settled(1);
  const justification = results(1, ALL).items[0].steps.map(({ axiom }) => axiom.id);
  const query = host.parseQuery('A0 SubClassOf A3').value.id;
  const request = { query, trusted: [], justification, isConfined: false, measure: 'size' };
  // Each slice of work ends at its first pause.
  let time = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (time += 100));
  host.start(2, 'proof', request);
  host.start(3, 'proof', { ...request, isConfined: true });
  clock.mockRestore();
  host.stop(2);
  host.stop(3);
  expect([(await settled(2)).state, (await settled(3)).state]).toEqual(['stopped', 'stopped']);
  host.more(2, 0);
  expect((await settled(2)).value.steps).toHaveLength(11);
});
