import { IntList } from './int-list';
import type { IntTable } from './int-table';

/**
 * The vertices, each as soon as all that it waits for have come (Kahn). `ready` wait for none. It counts
 * `awaited` down, which stays positive on and after a cycle; those vertices are left out.
 */
export function topologicalOrder(
  { starts, cells }: IntTable,
  awaited: Int32Array,
  ready: IntList,
): IntList {
  const order = new IntList(awaited.length);
  while (ready.length > 0) {
    const vertex = ready.pop();
    order.push(vertex);
    for (let at = starts[vertex]; at < starts[vertex + 1]; at++) {
      if (--awaited[cells[at]] === 0) ready.push(cells[at]);
    }
  }
  return order;
}
