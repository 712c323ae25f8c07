import type { Task } from '../../runtime/task';
import { not } from '../concepts';
import { NONE, type Graph } from '../graph';
import { DEFINITIONAL } from '../sources';
import type { State } from '../state';
import { crowdsAt, type Crowd, type Stated } from './crowds';
import { solveInNaturals } from './integer-program';
import { Partitions, type Partition, type Refuter } from './partitions';

/** How many successors to make of each kind. */
type Plan = readonly (readonly [Partition, number])[];

/**
 * Solves a node's number restrictions as inequalities over the kinds of successor, where merging them
 * pair by pair would try every permutation. The inequalities leave out what successors do to each
 * other and to the node. So "no solution" is a clash, while a solution is only a guess: if it fails,
 * the node gets its successors in the usual way.
 */
export class Arithmetic {
  private readonly graph: Graph;
  /** The graph stands still while this runs. */
  private solving: Task<void> | undefined;

  constructor(
    private readonly state: State,
    private readonly refute: Refuter,
  ) {
    this.graph = state.graph;
  }

  /** Takes up the first of the nodes that is crowded. Returns whether there was one. */
  startAmong(nodes: readonly number[]): boolean {
    for (const node of nodes) {
      const crowds = crowdsAt(this.state, node);
      if (crowds.length === 0 || this.state.unplanned.some((each) => each.node === node)) continue;
      this.solving = this.solve(node, crowds[0]);
      return true;
    }
    return false;
  }

  /** Returns whether it was at work. */
  proceed(): boolean {
    if (!this.solving) return false;
    this.state.work += 200;
    if (this.solving.next().done) this.solving = undefined;
    return true;
  }

  private *solve(node: number, crowd: Crowd): Task<void> {
    const { state, graph } = this;
    const partitions = new Partitions(state, node, crowd, this.refute);
    const kinds = yield* partitions.best();
    const counts = kinds && (yield* solveInNaturals(kinds.length, inequalitiesOf(crowd, kinds)));
    if (counts === 'none') {
      const sources = state.isTracing ? [...partitions.sources] : [];
      graph.reportClash(graph.lemmaOfSources(graph.lemmaOfAll(partitions.facts), sources), NONE);
    } else if (counts && !crowd.atLeast.some(({ fact }) => graph.isExpanded(fact))) {
      this.carryOut(
        node,
        crowd,
        kinds.map((kind, at) => [kind, counts[at]]),
      );
    } else {
      state.leaveUnplanned(node);
    }
  }

  private carryOut(node: number, { atLeast }: Crowd, plan: Plan): void {
    const { state, graph } = this;
    const choice = state.decide({ kind: 'plan', node });
    const lacking = new Map<Stated, { count: number; group: number }>();
    for (const least of atLeast) {
      graph.markExpanded(least.fact);
      lacking.set(least, { count: least.count, group: least.count > 1 ? graph.addGroup() : NONE });
    }
    for (const [{ serves, escapes }, count] of plan) {
      for (let made = 0; made < count; made++) {
        const needed = serves.filter((least) => lacking.get(least)!.count-- > 0);
        if (needed.length === 0) break;
        const successor = state.addSuccessor(node, needed[0].role, choice);
        for (const least of needed) {
          const { group } = lacking.get(least)!;
          graph.addEdge(node, least.role, successor, choice, NONE);
          graph.addConcept(successor, least.filler, choice, NONE, DEFINITIONAL);
          if (group !== NONE) graph.addMember(successor, group, choice, NONE, DEFINITIONAL);
        }
        for (const { filler } of escapes)
          graph.addConcept(successor, not(filler), choice, NONE, DEFINITIONAL);
      }
    }
  }
}

function inequalitiesOf({ atLeast, atMost }: Crowd, kinds: readonly Partition[]) {
  return [
    ...atLeast.map((least) => ({
      weights: kinds.map(({ serves }) => (serves.includes(least) ? -1 : 0)),
      bound: -least.count,
    })),
    ...atMost.map((most) => ({
      weights: kinds.map(({ countedBy }) => (countedBy.includes(most) ? 1 : 0)),
      bound: most.count,
    })),
  ];
}
