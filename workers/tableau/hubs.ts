import { entryOf } from '../runtime/grouping';
import { NONE } from './graph';
import type { State } from './state';

/** A node with so many edges may have as many at-least restrictions, one for each assertion. */
export const HUB_EDGES = 200;

/** Keeps the universals of each hub apart, so that a new edge need not walk all its restrictions. */
export class Hubs {
  private readonly hubs = new Map<number, { seen: number; readonly universals: number[] }>();
  private rollBackCount = 0;

  constructor(private readonly state: State) {}

  /** The facts of the node that trigger a universal. */
  universalsOf(node: number): readonly number[] {
    const { graph, rules, rollBackCount } = this.state;
    if (this.rollBackCount !== rollBackCount) this.hubs.clear();
    this.rollBackCount = rollBackCount;
    const hub = entryOf(this.hubs, node, () => ({ seen: NONE, universals: [] }));
    const { lastRestriction } = graph.nodes[node];
    for (let fact = lastRestriction; fact !== hub.seen; fact = graph.other(fact)) {
      if (rules.of(graph.value(fact)).universals) hub.universals.push(fact);
    }
    hub.seen = lastRestriction;
    return hub.universals;
  }
}
