import { expect, test } from 'vitest';
import { Random } from '../testing/random';
import { ByteView } from './byte-view';
import { SpanMap } from './span-map';

const ALPHABETS = [['a', 'b'], Array.from('aaaaaaaab\0\x7Fé猫😀\uD800')];

test.each(ALPHABETS.map((each) => [each]))('agrees with a Map on texts of %j', (alphabet) => {
  const random = new Random(1);
  const view = new ByteView(200_000);
  const [spans, strings] = [new SpanMap(view), new Map()];
  for (const length of [10, 150_000, 3000]) {
    const text = Array.from({ length }, () => random.pick(alphabet)).join('');
    view.show(text);
    for (let step = 0; step < 20_000; step++) {
      const start = random.chance(1) ? random.below(text.length) : (step * 7) % text.length;
      const end = Math.min(start + random.below(random.chance(2) ? 1100 : 14), text.length);
      const key = text.slice(start, end);
      if (spans.get(start, end) !== strings.get(key)) expect.fail(`differs on ${key}`);
      if (random.chance(50)) continue;
      spans.set(start, end, step);
      strings.set(key, step);
    }
  }
  expect(spans.size).toBe(strings.size);
});
