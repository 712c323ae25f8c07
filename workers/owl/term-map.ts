import type { Term } from './model';
import type { Terms } from './terms';

/** Several times faster than a Map for many terms. Its keys are among those that exist when it is made. */
export class TermMap<Key extends Term, Value> {
  private readonly values: (Value | undefined)[];
  private readonly inOrder: Key[] = [];

  constructor(terms: Terms) {
    this.values = new Array(terms.size);
  }

  get({ id }: Key): Value | undefined {
    return this.values[id];
  }

  set(key: Key, value: Value): void {
    if (this.values[key.id] === undefined) this.inOrder.push(key);
    this.values[key.id] = value;
  }

  append<Item>(this: TermMap<Key, Item[]>, key: Key, item: Item): void {
    const list = this.get(key);
    if (list) list.push(item);
    else this.set(key, [item]);
  }

  keys(): IterableIterator<Key> {
    return this.inOrder.values();
  }
}
