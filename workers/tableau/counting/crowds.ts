import { stronglyConnectedComponents } from '../../runtime/components';
import type { Restriction } from '../concepts';
import { NONE } from '../graph';
import type { State } from '../state';

/** A restriction in a node's label. */
export interface Stated extends Restriction {
  readonly fact: number;
}

/** Number restrictions of one node that bear on each other, and can only be met by sharing successors. */
export interface Crowd {
  readonly atLeast: readonly Stated[];
  readonly atMost: readonly Stated[];
  /** The fact that made it what it is. */
  readonly latest: number;
}

/** Of restrictions that differ only in their number, a crowd has the strongest. */
export function crowdsAt(state: State, node: number): Crowd[] {
  const { graph, rules, base } = state;
  if (graph.nodes[node].atMostCount === 0) return [];
  // Rules and keys hold on to data values, which a plan would replace.
  const countsValues = !base.program && base.keys.length === 0;
  const strongest = new Map<string, Stated>();
  for (let fact = graph.nodes[node].lastRestriction; fact !== NONE; fact = graph.other(fact)) {
    const { concept, atLeast, atMost } = rules.of(graph.value(fact));
    const restriction = atLeast ?? atMost;
    if (!restriction || !('filler' in concept)) continue;
    if (!countsValues && rules.roleBox.isData(concept.role)) continue;
    const key = `${concept.shape} ${concept.role} ${concept.filler}`;
    const rival = strongest.get(key)?.count;
    if (rival === undefined || restriction.count > rival === Boolean(atLeast))
      strongest.set(key, { ...restriction, fact });
  }
  state.work += strongest.size;
  const isAtMost = ({ fact }: Stated) => rules.of(graph.value(fact)).atMost !== undefined;
  const atMost = [...strongest.values()].filter(isAtMost);
  const atLeast = [...strongest.values()].filter((each) => !isAtMost(each));
  const counts = (most: Stated, least: Stated) => rules.roleBox.isSubRole(least.role, most.role);
  const related = (one: Stated) =>
    isAtMost(one)
      ? atLeast.filter((least) => counts(one, least))
      : atMost.filter((most) => counts(most, one));
  const isTight = (most: Stated) =>
    most.count > 1 && related(most).reduce((sum, { count }) => sum + count, 0) > most.count;
  return stronglyConnectedComponents(atMost, related)
    .map((all) => all.toSorted((one, other) => graph.value(one.fact) - graph.value(other.fact)))
    .map((all) => ({
      atLeast: all.filter((each) => !isAtMost(each)),
      atMost: all.filter(isAtMost),
      latest: Math.max(...all.map(({ fact }) => fact)),
    }))
    .filter((crowd) => crowd.atMost.some(isTight));
}
