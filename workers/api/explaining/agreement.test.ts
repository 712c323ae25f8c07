import { expect, it } from 'vitest';
import { agreementOf } from './agreement';

const all = (...found) => ({ found, complete: true });
const some = (...found) => ({ found, complete: false });
const verdicts = (...runs) =>
  agreementOf(runs).map(
    ({ confirmedBy, contradicts }) => `+${confirmedBy.join()} -${contradicts.join()}`,
  );

it('confirms a run only by a complete one, whatever the order', () => {
  expect(verdicts(all([1, 2], [3]), all([3], [2, 1]), some([3]))).toEqual([
    '+1 -',
    '+0 -',
    '+0,1 -',
  ]);
  expect(verdicts(some([1]), some([1]), some([2]))).toEqual(['+ -', '+ -', '+ -']);
});

it('does not confirm a run that was cut short before its first set', () => {
  expect(verdicts(all([1]), some())).toEqual(['+ -', '+ -']);
  expect(verdicts(all(), all())).toEqual(['+1 -', '+0 -']);
});

it('shows a set that a complete run lacks, on both sides', () => {
  expect(verdicts(all([1]), all([1], [2]), some([2]))).toEqual(['+ -1,2', '+ -0', '+1 -0']);
});
