import { IntList } from '../runtime/int-list';

const NONE = -1;
/** The first child of a node at which a set ends; no superset needs to be kept below it. */
const SET_ENDS = -2;

/** Families of sets of small integers, one for each key, that answer subset queries. */
export class SetTries {
  /** How many nodes the queries have looked at, for its user to pause by. */
  visits = 0;
  private readonly elements: IntList;
  private readonly firstChildren: IntList;
  private readonly nextSiblings: IntList;
  private readonly stack = new IntList();
  private readonly stamps: Int32Array;
  private stamp = 0;

  constructor(keyCount: number, elementCount: number) {
    [this.elements, this.firstChildren, this.nextSiblings] = [0, 1, 2].map(() => {
      const nodes = new IntList(4 * keyCount);
      nodes.items.fill(NONE, 0, (nodes.length = keyCount));
      return nodes;
    });
    this.stamps = new Int32Array(elementCount);
  }

  get nodeCount(): number {
    return this.elements.length;
  }

  /** Adds a sorted set that has no subset in its family. */
  add(key: number, set: readonly number[]): void {
    let node = key;
    for (const element of set) {
      const first = this.firstChildren.items[node];
      let child = first;
      while (child !== NONE && this.elements.items[child] !== element) {
        child = this.nextSiblings.items[child];
      }
      if (child === NONE) {
        child = this.newNode(element, first);
        this.firstChildren.items[node] = child;
      }
      node = child;
    }
    this.firstChildren.items[node] = SET_ENDS;
  }

  hasSubset(key: number, set: readonly number[]): boolean {
    const { stamps, stack } = this;
    const elements = this.elements.items;
    const firstChildren = this.firstChildren.items;
    const nextSiblings = this.nextSiblings.items;
    if (firstChildren[key] === NONE) return false;
    const stamp = ++this.stamp;
    for (const element of set) stamps[element] = stamp;
    stack.length = 0;
    stack.push(key);
    while (stack.length > 0) {
      this.visits++;
      const first = firstChildren[stack.pop()];
      if (first === SET_ENDS) return true;
      for (let child = first; child !== NONE; child = nextSiblings[child]) {
        if (stamps[elements[child]] === stamp) stack.push(child);
      }
    }
    return false;
  }

  private newNode(element: number, nextSibling: number): number {
    this.elements.push(element);
    this.firstChildren.push(NONE);
    this.nextSiblings.push(nextSibling);
    return this.elements.length - 1;
  }
}
