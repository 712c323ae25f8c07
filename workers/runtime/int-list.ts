/** A copy of `array` with room for at least `length` values. */
export function grown(array: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(Math.max(length, array.length * 2));
  larger.set(array);
  return larger;
}

/** A growable list of integers. Lowering `length` truncates it; growth replaces `items`. */
export class IntList {
  items: Int32Array;
  length = 0;

  constructor(expectedLength = 16) {
    this.items = new Int32Array(expectedLength);
  }

  push(value: number): void {
    if (this.length === this.items.length) this.items = grown(this.items, this.length + 1);
    this.items[this.length++] = value;
  }

  /** Appends a row of three. */
  push3(first: number, second: number, third: number): void {
    const { length } = this;
    if (length + 3 > this.items.length) this.items = grown(this.items, length + 3);
    const { items } = this;
    items[length] = first;
    items[length + 1] = second;
    items[length + 2] = third;
    this.length = length + 3;
  }

  pop(): number {
    return this.items[--this.length];
  }

  toArray(): Int32Array {
    return this.items.slice(0, this.length);
  }
}
