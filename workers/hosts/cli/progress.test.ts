import { Writable } from 'node:stream';
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { ontologyText, slowToMinimise } from '../../api/test-support';
import { run } from './run';
import { Terminal } from './terminal';
import { json, talon, useExampleFolder, write } from './test-support';

useExampleFolder();
beforeAll(() => write('loft.ofn', ontologyText(slowToMinimise())));
afterEach(() => vi.restoreAllMocks());

const SLOW = ['loft.ofn', 'Loft SubClassOf Nothing', '--timeout', '30'];

/** Time passes by being looked at, so a time limit stands for a number of pauses. */
function hurryClock(msPerLook = 50) {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += msPerLook));
}

/** Runs a command line on a screen. Returns what was on it after each write. */
async function onScreen(rows, ...args) {
  let text = '';
  const frames = [];
  const take = (chunk) => {
    // oxlint-disable-next-line no-control-regex -- These are the terminal's commands.
    const [wipe, up = 0] = /^\r(?:\x1b\[(\d+)A)?\x1b\[J/.exec(chunk) ?? [''];
    if (wipe)
      text = text
        .split(/(?<=\n)/)
        .slice(0, -1 - Number(up))
        .join('');
    // oxlint-disable-next-line no-control-regex
    text += chunk.slice(wipe.length).replace(/\x1b\[\?7[lh]/g, '');
    frames.push(text);
  };
  const terminal = () => {
    const stream = new Writable({ write: (chunk, _, done) => (take(String(chunk)), done()) });
    return new Terminal(Object.assign(stream, { isTTY: true, rows }));
  };
  await run(args, { out: terminal(), err: terminal() });
  return frames;
}

test('a search that runs out of time keeps its verdict, and its proof is no justification', async () => {
  hurryClock();
  const answer = await json('explain', ...SLOW);
  expect(answer).toMatchObject({ status: 3, entailed: true, complete: false, justifications: [] });
  expect(answer.provisional.map(({ line }) => line).sort()).toEqual([3, 4]);
  const { stdout, stderr } = await talon('explain', ...SLOW);
  expect(stdout).toContain('Proved, but not yet minimal: 2 axioms');
  expect(stdout).not.toContain('Justification 1');
  expect(stderr).toMatch(/^Read 2 logical axioms in .*\n$/);
});

test.each([['--smallest'], ['--method=marco'], ['--method=hitting-set-tree']])(
  'so does one with %s',
  async (flag) => {
    hurryClock();
    const answer = await json('explain', ...SLOW, flag);
    expect(answer).toMatchObject({ entailed: true, justifications: [] });
    expect(answer.provisional).toHaveLength(2);
  },
);

test.each(['diagnose', 'formula'])('%s keeps the verdict too', async (command) => {
  hurryClock();
  expect(await json(command, ...SLOW)).toMatchObject({
    status: 3,
    entailed: true,
    complete: false,
  });
});

test('check --explain shows the proof that it has, but as no cause', async () => {
  hurryClock();
  const { causes, provisional } = await json('check', 'loft.ofn', '--explain', '--timeout', '60');
  expect(causes).toEqual([]);
  expect(provisional).toMatchObject({ class: 'http://example.org/Loft', axioms: { length: 2 } });
});

test('a search that finds a justification says nothing of it', async () => {
  const query = 'Koala SubClassOf Human or not Marsupial';
  expect(await json('explain', 'zoo.ofn', query)).not.toHaveProperty('provisional');
  hurryClock(0);
  expect((await onScreen(24, 'explain', 'zoo.ofn', query)).join()).not.toMatch(/Looking|Proved/);
});

test('a screen shows a moving count and the proof, and ends as a pipe does', async () => {
  hurryClock();
  const frames = await onScreen(24, 'explain', ...SLOW);
  const counts = frames.flatMap((frame) => /justifications · (.*) cases/.exec(frame)?.[1] ?? []);
  expect(new Set(counts).size).toBeGreaterThan(3);
  expect(frames.findLast((frame) => frame.includes('cases'))).toContain('not yet minimal: 2');
  const { stdout } = await talon('explain', ...SLOW);
  expect(frames.at(-1).replace(/^Read .*\n/, '')).toBe(stdout);
});

test('the passing lines fit on the screen', async () => {
  hurryClock();
  const frames = await onScreen(5, 'explain', ...SLOW, '--json');
  expect(Math.max(...frames.map((frame) => frame.split('\n').length))).toBe(4);
  expect(JSON.parse(frames.at(-1)).entailed).toBe(true);
});
