import type { ValueSet } from '../../owl/datatypes/value-set';
import type { Task } from '../../runtime/task';
import { NONE } from '../graph';
import type { State } from '../state';
import { crowdsAt, type Crowd } from './crowds';
import { solveInNaturals, type Constraint } from './integer-program';
import { Partitions, type Partition, type PartitionFinder, type Refuter } from './partitions';
import { carryOut, planOf, type Plan } from './plans';
import { Premises } from './premises';
import { ValuePartitions } from './value-partitions';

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
    const premises = new Premises(state, node);
    const partitions = state.rules.roleBox.isData(crowd.atMost[0].role)
      ? new ValuePartitions(state, crowd, premises)
      : new Partitions(state, crowd, premises, this.refute);
    const concepts = [...facts, ...premises.facts].map((fact) => graph.value(fact));
    const key = concepts.sort((one, other) => one - other).join();
    const outcome = outcomes.get(key) ?? (yield* this.outcomeOf(crowd, partitions, premises));
    if (outcomes.size >= MAX_REMEMBERED) outcomes.clear();
    outcomes.set(key, outcome);
    const { plan, core, sources } = outcome;
    if (core) {
      const reason = graph.lemmaOfAll([...core.map((at) => facts[at]), ...premises.facts]);
      graph.reportClash(graph.lemmaOfSources(reason, state.isTracing ? sources : []), NONE);
    } else if (!plan || !carryOut(state, node, crowd, plan)) {
      state.markCounted(crowd.latest);
    }
  }

  private *outcomeOf(crowd: Crowd, partitions: PartitionFinder, premises: Premises): Task<Outcome> {
    const kinds = yield* partitions.find();
    const sources = [...premises.sources];
    if (!kinds) return { sources };
    const stated = inequalitiesOf(crowd, kinds);
    const solution = yield* solveInNaturals(kinds.length, [
      ...stated,
      ...capacitiesOf(crowd, kinds),
    ]);
    if (!solution) return { sources };
    if ('core' in solution)
      return { core: solution.core.filter((at) => at < stated.length), sources };
    return { plan: planOf(this.state.rules, kinds, solution.values), sources };
  }
}

function inequalitiesOf({ atLeast, atMost }: Crowd, kinds: readonly Partition[]): Constraint[] {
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

/** A cell gives no more values than it holds. That rests on no axiom. */
function capacitiesOf({ atLeast }: Crowd, kinds: readonly Partition[]): Constraint[] {
  const demanded = atLeast.reduce((sum, { count }) => sum + count, 0);
  const cells = new Set<ValueSet>(kinds.flatMap(({ cell }) => cell ?? []));
  return Array.from(cells, (cell) => ({
    weights: kinds.map((kind) => Number(kind.cell === cell)),
    bound: cell.size(demanded),
  })).filter(({ bound }) => bound < demanded);
}
