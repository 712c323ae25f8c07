import type { Stream } from '../runtime/task';
import { HARD, type HornFormula } from './horn-formula';
import { SetTries } from './set-trie';

/** A premise that at most this many clauses derive is unfolded; otherwise it is waited for. */
const UNFOLDING_THRESHOLD = 2;
const WORK_BETWEEN_PAUSES = 4000;
/** About 200 MB, counted in stored integers. */
const MEMORY_BUDGET = 20_000_000;

/** `body` is sorted. It holds groups, then atoms offset by the number of groups. */
interface Clause {
  readonly head: number;
  readonly body: readonly number[];
  readonly groupCount: number;
}

/**
 * Streams all justifications, smallest first, by resolution with selection (Kazakov and
 * Skočovský, "Enumerating Justifications using Resolution"). Groups are never resolved away, so a
 * clause `groups → goal` is an answer. Clauses are taken by rising number of groups, so one that no
 * earlier answer subsumes is minimal. Returns false if it ran out of its memory budget.
 */
export function justificationsByResolution(formula: HornFormula): Stream<number[], boolean> {
  return new Resolution(formula).run();
}

class Resolution {
  private readonly offset: number;
  private readonly derivationCounts: Int32Array;
  private readonly kept: SetTries;
  /**
   * The key of the family in `kept` that holds the answers. Most other clauses derive the goal, so they
   * are spread over the keys after it, by their last premise. The rest are kept by their head.
   */
  private readonly answers: number;
  private readonly selectingHead: (Clause[] | undefined)[];
  private readonly selectingPremise: (Clause[] | undefined)[];
  /** Waiting clauses, by their number of groups. */
  private readonly queues: Clause[][] = [];
  private stored = 0;
  private work = 0;

  constructor(private readonly formula: HornFormula) {
    const { atomCount, groupCount, heads, groups, bodyStarts, bodies } = formula;
    this.offset = groupCount;
    this.answers = atomCount;
    this.kept = new SetTries(2 * atomCount + 1, groupCount + atomCount);
    this.derivationCounts = new Int32Array(atomCount);
    this.selectingHead = new Array<Clause[] | undefined>(atomCount);
    this.selectingPremise = new Array<Clause[] | undefined>(atomCount);
    for (let clause = 0; clause < heads.length; clause++) {
      const body = groups[clause] === HARD ? [] : [groups[clause]];
      const groupsInBody = body.length;
      for (let at = bodyStarts[clause]; at < bodyStarts[clause + 1]; at++) {
        body.push(bodies[at] + groupCount);
      }
      body.sort((first, second) => first - second);
      this.derivationCounts[heads[clause]]++;
      this.enqueue({ head: heads[clause], body, groupCount: groupsInBody });
    }
  }

  *run(): Stream<number[], boolean> {
    for (const queue of this.queues) {
      for (let clause = queue.pop(); clause; clause = queue.pop()) {
        if (this.isSubsumed(clause)) {
          this.stored -= sizeOf(clause);
        } else if (clause.head === this.formula.goal && clause.body.length === clause.groupCount) {
          this.kept.add(this.answers, clause.body);
          yield [...clause.body];
        } else {
          const { head, body } = clause;
          this.kept.add(
            head === this.formula.goal ? this.keyFor(body[body.length - 1]) : head,
            body,
          );
          this.resolveWithKept(clause);
        }
        if (++this.work + (this.kept.visits >> 3) < WORK_BETWEEN_PAUSES) continue;
        if (this.stored + 2 * this.kept.nodeCount > MEMORY_BUDGET) return false;
        this.work = this.kept.visits = 0;
        yield;
      }
    }
    return true;
  }

  private isSubsumed({ head, body, groupCount }: Clause): boolean {
    const { kept } = this;
    if (head !== this.formula.goal)
      return kept.hasSubset(head, body) || kept.hasSubset(this.answers, body);
    for (let at = body.length - 1; at >= groupCount; at--) {
      if (kept.hasSubset(this.keyFor(body[at]), body)) return true;
    }
    return kept.hasSubset(this.answers, body);
  }

  private keyFor(premise: number): number {
    return this.answers + 1 + premise - this.offset;
  }

  private resolveWithKept(clause: Clause): void {
    const premise = this.selectedPremise(clause);
    if (premise === undefined) {
      (this.selectingHead[clause.head] ??= []).push(clause);
      for (const consumer of this.selectingPremise[clause.head] ?? []) {
        this.resolve(clause, consumer);
      }
    } else {
      (this.selectingPremise[premise] ??= []).push(clause);
      for (const producer of this.selectingHead[premise] ?? []) this.resolve(producer, clause);
    }
  }

  /** The premise with the fewest derivations, or undefined to select the head. */
  private selectedPremise({ head, body, groupCount }: Clause): number | undefined {
    let best: number | undefined;
    let fewest = head === this.formula.goal ? Infinity : UNFOLDING_THRESHOLD + 1;
    for (let at = groupCount; at < body.length; at++) {
      const premise = body[at] - this.offset;
      if (this.derivationCounts[premise] >= fewest) continue;
      best = premise;
      fewest = this.derivationCounts[premise];
    }
    return best;
  }

  private resolve(producer: Clause, consumer: Clause): void {
    const pivot = producer.head + this.offset;
    const circular = consumer.head + this.offset;
    const [left, right] = [producer.body, consumer.body];
    const body: number[] = [];
    let groupCount = 0;
    this.work += 1 + (right.length >> 4);
    for (let l = 0, r = 0; l < left.length || r < right.length;) {
      const fromLeft = r === right.length || (l < left.length && left[l] <= right[r]);
      const next = fromLeft ? left[l++] : right[r++];
      if (fromLeft && r < right.length && right[r] === next) r++;
      if (next === circular) return;
      if (next < this.offset) groupCount++;
      if (next !== pivot) body.push(next);
    }
    this.enqueue({ head: consumer.head, body, groupCount });
  }

  private enqueue(clause: Clause): void {
    while (this.queues.length <= clause.groupCount) this.queues.push([]);
    this.queues[clause.groupCount].push(clause);
    this.stored += sizeOf(clause);
  }
}

function sizeOf(clause: Clause): number {
  return clause.body.length + 16;
}
