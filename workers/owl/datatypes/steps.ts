/** A piecewise constant function. `values[i]` holds from `cuts[i - 1]` up to, not at, `cuts[i]`. */
export interface Steps<Key, Value> {
  readonly cuts: readonly Key[];
  readonly values: readonly Value[];
}

export type Order<Key> = (first: Key, second: Key) => number;

export const numeric: Order<number> = (first, second) => first - second;

export function constant<Value>(value: Value): Steps<never, Value> {
  return { cuts: [], values: [value] };
}

export function valueAt<Key, Value>(steps: Steps<Key, Value>, key: Key, order: Order<Key>): Value {
  let low = 0;
  let high = steps.cuts.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (order(steps.cuts[middle], key) <= 0) low = middle + 1;
    else high = middle;
  }
  return steps.values[low];
}

/** Combines two functions pointwise. Neighbouring steps with the same value become one. */
export function zip<Key, First, Second, Value>(
  first: Steps<Key, First>,
  second: Steps<Key, Second>,
  order: Order<Key>,
  combine: (first: First, second: Second) => Value,
): Steps<Key, Value> {
  const cuts: Key[] = [];
  const values = [combine(first.values[0], second.values[0])];
  let left = 0;
  let right = 0;
  while (left < first.cuts.length || right < second.cuts.length) {
    let sign = left < first.cuts.length ? -1 : 1;
    if (sign < 0 && right < second.cuts.length) sign = order(first.cuts[left], second.cuts[right]);
    const cut = sign <= 0 ? first.cuts[left] : second.cuts[right];
    if (sign <= 0) left++;
    if (sign >= 0) right++;
    const value = combine(first.values[left], second.values[right]);
    if (value === values.at(-1)) continue;
    cuts.push(cut);
    values.push(value);
  }
  return { cuts, values };
}

export function mapSteps<Key, From, To>(
  steps: Steps<Key, From>,
  convert: (value: From) => To,
): Steps<Key, To> {
  return zip(steps, constant(undefined), () => 0, convert);
}

export interface Step<Key, Value> {
  /** Undefined where the step is unbounded. */
  readonly from: Key | undefined;
  readonly to: Key | undefined;
  readonly value: Value;
}

export function stepsOf<Key, Value>({ cuts, values }: Steps<Key, Value>): Step<Key, Value>[] {
  return values.map((value, index) => ({
    from: index > 0 ? cuts[index - 1] : undefined,
    to: cuts.at(index),
    value,
  }));
}
