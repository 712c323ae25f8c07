import { expect, it } from 'vitest';
import { finish } from '../runtime/task';
import { vocabulary } from '../testing/edges';
import { NormalForm } from './normal-form';
import { RuleIndex } from './rule-index';
import { depthFirst } from './saturation-order';

it('puts each class after what it rests on, and loses none to a cycle', () => {
  const { terms, named, some, below } = vocabulary();
  const classes = ['D', 'C', 'B', 'A', 'X', 'Y', 'Z'].map(named);
  const [d, c, b, a, x, y, z] = classes;
  const row = [below(d, c), below(c, some('r', b)), below(b, a), below(d, a)];
  const cycle = [below(x, some('r', y)), below(y, x), below(z, y)];
  const form = finish(NormalForm.of(terms, [...row, ...cycle]));
  const conceptsOf = (list) => Int32Array.from(list, (each) => form.conceptOfClass(each));
  const order = finish(depthFirst(RuleIndex.of(form), conceptsOf(classes)));
  expect(order).toEqual(conceptsOf([a, b, c, d, x, y, z]));
});
