import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { countCase, during, forEachDuring, Meter, relay } from './progress';
import { finish, SharedTask } from './task';

beforeEach(() => void vi.useFakeTimers({ toFake: ['performance'] }));
afterEach(() => void vi.useRealTimers());

function* pausing(times = Infinity, before = () => {}) {
  for (let pause = 0; pause < times; pause++) {
    before();
    yield;
  }
  return 'done';
}

function readAfter(meter, work, ms = 400) {
  meter.step(work);
  vi.advanceTimersByTime(ms);
  return meter.read();
}

test('a meter reads the stages of the latest pause, once they have lasted', () => {
  const meter = new Meter();
  const work = forEachDuring({ doing: 'Outer' }, [1, 2], () => during('Inner', pausing(2)));
  const outer = (done) => ({ doing: 'Outer', done, total: 2 });
  expect(readAfter(meter, work, 10)).toEqual([]);
  expect(readAfter(meter, work)).toEqual([outer(0), { doing: 'Inner' }]);
  expect(readAfter(meter, work)).toEqual([outer(0)]);
  expect(readAfter(meter, work, 10)).toEqual([outer(1)]);
});

test('a stage changes neither the pauses nor the result', () => {
  expect([...during('Working', pausing(3))]).toHaveLength(3);
  expect(finish(during('Working', pausing(3)))).toBe('done');
});

test('each caller of a shared task hears of its stages, and of no other work', () => {
  const shared = new SharedTask(() => during('Shared', pausing()));
  const [first, second, third] = [new Meter(), new Meter(), new Meter()];
  const doings = (meter, work) => readAfter(meter, work).map(({ doing }) => doing);
  expect(doings(first, during('First', shared.run()))).toEqual(['First', 'Shared']);
  expect(doings(second, shared.run())).toEqual(['Shared']);
  expect(doings(third, pausing())).toEqual([]);
  expect(first.read()).toMatchObject({ 0: { doing: 'First' }, 1: { doing: 'Shared' } });
});

test('while nothing else moves, the cases of the work are counted, or else its steps', () => {
  const meter = new Meter();
  let [share, casesPerStep] = [0, 50];
  const work = during(
    () => ({ doing: 'Classifying', share }),
    pausing(Infinity, () => finish(pausing(casesPerStep, countCase))),
  );
  const counts = () => [1, 2, 3].map(() => readAfter(meter, work).at(1));
  finish(pausing(1000, countCase));
  expect(counts()).toEqual([undefined, undefined, { doing: '', done: 150, unit: 'cases tried' }]);
  casesPerStep = 0;
  expect(counts().at(-1)).toEqual({ doing: '', done: 6, unit: 'steps' });
  share = 0.5;
  expect(readAfter(meter, work)).toEqual([{ doing: 'Classifying', share }]);
});

test('the stages of another thread are told at once', () => {
  const stages = [{ doing: 'Outer' }, { doing: 'Inner' }];
  expect(
    readAfter(
      new Meter(),
      pausing(1, () => relay(stages)),
      0,
    ),
  ).toEqual(stages);
});
