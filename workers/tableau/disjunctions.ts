import { not } from './concepts';
import { NONE, type Graph } from './graph';
import type { Disjunction } from './rules';
import { DEFINITIONAL } from './sources';
import type { State } from './state';

/**
 * Unit propagation: derives the last head that is not refuted, or a clash if none is left.
 * Returns the position of the head to try if a choice may remain, else NONE.
 */
export function narrowDisjunction(graph: Graph, trigger: number, disjunction: Disjunction): number {
  const { heads, failures, source, wide } = disjunction;
  const node = graph.node(trigger);
  const watched = wide?.openHeadAt(graph, node);
  if (watched !== undefined) return watched;
  let best = NONE;
  let openCount = 0;
  for (let at = 0; at < heads.length; at++) {
    if (graph.factOf(node, heads[at]) !== NONE) return NONE;
    if (graph.factOf(node, not(heads[at])) !== NONE) continue;
    if (openCount++ === 0 || failures[at] < failures[best]) best = at;
  }
  if (openCount > 1) return best;
  const refuted = graph.lemmaOfAll(heads.map((head) => graph.factOf(node, not(head))));
  if (openCount === 0) graph.reportClash(trigger, refuted, source);
  else graph.addConcept(node, heads[best], trigger, refuted, source);
  return NONE;
}

/** (A ⊔ B)(x) ⟹ A(x) or ¬A(x).  Returns whether a disjunction was open. */
export function decideDisjunction(state: State): boolean {
  const { graph, openDisjunctions: agenda } = state;
  for (; agenda.next < agenda.length; agenda.next += 2) {
    const trigger = agenda.items[agenda.next];
    const node = graph.node(trigger);
    if (!graph.nodes[node].isAlive) continue;
    const disjunction = state.rules.disjunctions[agenda.items[agenda.next + 1]];
    const head = narrowDisjunction(graph, trigger, disjunction);
    if (graph.factCount > state.propagated) return true;
    if (head === NONE || disjunction.wide?.isMetAt(graph, node)) continue;
    disjunction.wide?.noteChoice(node, head);
    const choice = state.decide({ kind: 'disjunct', node, disjunction, head });
    graph.addConcept(node, disjunction.heads[head], choice, NONE, DEFINITIONAL);
    return true;
  }
  return false;
}

/** Whether the concept is undecided at the node, and would satisfy a disjunction that is still open there. */
export function isOpenHead(state: State, node: number, concept: number): boolean {
  const { graph } = state;
  const { narrows = [] } = state.rules.entry(not(concept));
  const holds = (each: number) => graph.factOf(node, each) !== NONE;
  return (
    !holds(not(concept)) &&
    narrows.some(
      ({ trigger, heads, source }) =>
        holds(trigger) && state.isEnabled(source) && !heads.some(holds),
    )
  );
}
