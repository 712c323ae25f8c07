import { NONE } from '../graph';
import type { State } from '../state';

/** Reads what bears on a node's successors, and notes what a clash would then rest on. */
export class Premises {
  /** The facts of the universals that were read. */
  readonly facts = new Set<number>();
  readonly sources = new Set<number>();

  constructor(
    private readonly state: State,
    private readonly node: number,
  ) {}

  /** An at-most restriction pushes only its choose rule, which matters just where it is escaped. */
  pushedAlong(role: number): number[] {
    const { graph, rules } = this.state;
    const pushed: number[] = [];
    const { lastRestriction } = graph.nodes[this.node];
    for (let fact = lastRestriction; fact !== NONE; fact = graph.other(fact)) {
      const own = rules.of(graph.value(fact));
      for (const universal of own.atMost ? [] : rules.universalsAlong(own, role)) {
        if (!this.state.isEnabled(universal.source) || !this.isBelow(role, universal.role))
          continue;
        this.facts.add(fact);
        this.sources.add(universal.source);
        pushed.push(universal.filler);
      }
    }
    return pushed;
  }

  isBelow(sub: number, sup: number): boolean {
    const { roleBox } = this.state.rules;
    if (!roleBox.isSubRole(sub, sup)) return false;
    if (this.state.isTracing) this.sources.add(roleBox.whySubRole(sub, sup));
    return true;
  }
}
