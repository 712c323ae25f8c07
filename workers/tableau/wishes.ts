import { not } from './concepts';
import { NONE } from './graph';
import type { State } from './state';

/** Guesses the next wish that is still open. Returns whether there was one. */
export function grantWish(state: State): boolean {
  const { graph, wishes } = state;
  for (; wishes.next < wishes.length; wishes.next += 2) {
    const node = state.nodeOf(wishes.items[wishes.next]);
    const concept = wishes.items[wishes.next + 1];
    if (graph.factOf(node, concept) !== NONE || graph.factOf(node, not(concept)) !== NONE) continue;
    state.guessConcept(node, concept);
    return true;
  }
  return false;
}
