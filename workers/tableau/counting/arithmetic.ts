import type { Task } from '../../runtime/task';
import type { Concepts } from '../concepts';
import { NONE } from '../graph';
import type { State } from '../state';
import { crowdsAt, type Crowd } from './crowds';
import { solveInNaturals } from './integer-program';
import { Partitions, type Partition, type Refuter } from './partitions';
import { carryOut, type Plan } from './plans';

const MAX_REMEMBERED = 5000;

/** A plan, or the positions of restrictions that cannot be met together; neither if it gave up. */
interface Outcome {
  readonly plan?: Plan;
  readonly core?: readonly number[];
  readonly sources: readonly number[];
}

/**
 * Solves a node's number restrictions as inequalities over the kinds of successor, where merging them
 * pair by pair would try every permutation. The inequalities leave out what successors do to each
 * other and to the node. So "no solution" is a clash, while a solution is only a guess: if it fails,
 * the node gets its successors in the usual way. What it remembers holds while the same axioms are on.
 */
export class Arithmetic {
  /** The graph stands still while this runs. */
  private solving: Task<void> | undefined;
  private readonly outcomes = new Map<string, Outcome>();

  constructor(
    private readonly state: State,
    private readonly refute: Refuter,
  ) {}

  /** Takes up the first of the open nodes that has a new crowd. Returns whether there was one. */
  startAmong(nodes: readonly number[]): boolean {
    return nodes.some((node) => this.startAt(node, () => true));
  }

  /** The same for a node that may be blocked, and so must get no successors unless it has some. */
  startBeforeMerging(node: number): boolean {
    const { graph } = this.state;
    return this.startAt(node, ({ atLeast }) => atLeast.some(({ fact }) => graph.isExpanded(fact)));
  }

  /** Returns whether it was at work. */
  proceed(): boolean {
    if (!this.solving) return false;
    this.state.work += 200;
    if (this.solving.next().done) this.solving = undefined;
    return true;
  }

  /** Call when a search is given up. */
  interrupt(): void {
    this.solving = undefined;
  }

  private startAt(node: number, isWanted: (crowd: Crowd) => boolean): boolean {
    const { state } = this;
    const crowd = crowdsAt(state, node).find(
      (each) => !state.isCounted(each.latest) && isWanted(each),
    );
    if (crowd) this.solving = this.solve(node, crowd);
    return crowd !== undefined;
  }

  private *solve(node: number, crowd: Crowd): Task<void> {
    const { state, outcomes } = this;
    const { graph } = state;
    const facts = [...crowd.atLeast, ...crowd.atMost].map(({ fact }) => fact);
    const partitions = new Partitions(state, node, crowd, this.refute);
    const concepts = [...facts, ...partitions.facts].map((fact) => graph.value(fact));
    const key = concepts.sort((one, other) => one - other).join();
    const outcome =
      outcomes.get(key) ?? (yield* outcomeOf(crowd, partitions, state.rules.concepts));
    if (outcomes.size >= MAX_REMEMBERED) outcomes.clear();
    outcomes.set(key, outcome);
    const { plan, core, sources } = outcome;
    if (core) {
      const reason = graph.lemmaOfAll([...core.map((at) => facts[at]), ...partitions.facts]);
      graph.reportClash(graph.lemmaOfSources(reason, state.isTracing ? sources : []), NONE);
    } else if (!plan || !carryOut(state, node, crowd, plan)) {
      state.markCounted(crowd.latest);
    }
  }
}

function* outcomeOf(crowd: Crowd, partitions: Partitions, concepts: Concepts): Task<Outcome> {
  const kinds = yield* partitions.best();
  const solution = kinds && (yield* solveInNaturals(kinds.length, inequalitiesOf(crowd, kinds)));
  const sources = [...partitions.sources];
  if (!solution) return { sources };
  if ('core' in solution) return { core: solution.core, sources };
  const counts = kinds.map((kind, at) => [kind, solution.values[at]] as const);
  return { plan: { counts, atom: concepts.newAtom() }, sources };
}

function inequalitiesOf({ atLeast, atMost }: Crowd, kinds: readonly Partition[]) {
  return [
    ...atLeast.map(({ count }, least) => ({
      weights: kinds.map(({ serves }) => (serves.includes(least) ? -1 : 0)),
      bound: -count,
    })),
    ...atMost.map(({ count }, most) => ({
      weights: kinds.map(({ countedBy }) => (countedBy.includes(most) ? 1 : 0)),
      bound: count,
    })),
  ];
}
