import { addTo } from '../runtime/grouping';
import { IntList } from '../runtime/int-list';
import type { Task } from '../runtime/task';
import { Shape, TOP } from './normal-form';
import type { RuleIndex } from './rule-index';
import type { Consequences, Standing } from './standing';

/** With more work than this for each subsumer, following the loss costs more than it saves. */
const WORK_PER_SUBSUMER = 0.5;
const SPARE_WORK = 50_000;
/** Each round follows the losses one link further back, and reads all contexts. */
const MAX_ROUNDS = 48;
const WORK_BETWEEN_PAUSES = 100_000;

/**
 * The contexts that may lose a subsumer when inclusions are removed; undefined if too many may.
 *
 * A subsumer is in doubt if it was derived from a removed inclusion, or from a subsumer in doubt.
 * It is safe again if the remaining rules derive it within its own context. A derivation through a
 * successor does not count, because on a cycle it might rest on the very subsumer that is in doubt.
 */
export function* contextsInDoubt(
  standing: Standing,
  old: RuleIndex,
  remaining: RuleIndex,
  removed: IntList,
): Task<Iterable<number> | undefined> {
  const retraction = new Retraction(standing, old, remaining);
  let suspects: Consequences = new Map();
  for (let row = 0; row < removed.length; row += 3) {
    addTo(suspects, removed.items[row], removed.items[row + 1]);
  }
  const budget = SPARE_WORK + WORK_PER_SUBSUMER * standing.sizeOf(standing.contexts);
  let nextPause = WORK_BETWEEN_PAUSES;
  for (let round = 0; suspects.size > 0; round++) {
    if (round === MAX_ROUNDS) return undefined;
    const holders = standing.holdersOf(suspects.keys());
    if (retraction.work + standing.sizeOf(holders) > budget) return undefined;
    const losses = new Map<number, Int32Array>();
    for (const context of holders) {
      const lost = retraction.examine(context, suspects);
      if (lost.length > 0) losses.set(context, lost);
      if (retraction.work > budget) return undefined;
      if (retraction.work < nextPause) continue;
      nextPause = retraction.work + WORK_BETWEEN_PAUSES;
      yield;
    }
    suspects = standing.impliedAlongLinks(old, losses);
    yield;
  }
  return retraction.inDoubt.keys();
}

class Retraction {
  readonly inDoubt = new Map<number, Set<number>>();
  /** A rough count of steps. */
  work = 0;
  /** The current stamp marks the subsumers of the context being examined, and the safe ones. */
  private readonly held: Int32Array;
  private readonly safe: Int32Array;
  private stamp = 0;

  constructor(
    private readonly standing: Standing,
    private readonly old: RuleIndex,
    private readonly remaining: RuleIndex,
  ) {
    this.held = new Int32Array(old.form.conceptCount);
    this.safe = new Int32Array(old.form.conceptCount);
  }

  /** Returns the subsumers that are newly in doubt. */
  examine(context: number, suspects: Consequences): Int32Array {
    const stamp = ++this.stamp;
    const pending = new IntList();
    for (const concept of this.standing.subsumers.view(context)) {
      this.held[concept] = stamp;
      for (const suspect of suspects.get(concept) ?? []) pending.push(suspect);
    }
    this.work += 4 * this.standing.subsumers.sizes[context];
    this.markSafe(context);
    const inDoubt = this.inDoubt.get(context) ?? new Set();
    const lost = new IntList();
    while (pending.length > 0) {
      const concept = pending.pop();
      if (this.held[concept] !== stamp || this.safe[concept] === stamp) continue;
      if (inDoubt.has(concept)) continue;
      inDoubt.add(concept);
      lost.push(concept);
      if (this.old.form.shapes[concept] === Shape.Link) this.addImplied(concept, pending);
      else this.addConclusions(this.old, concept, this.held, pending);
    }
    if (inDoubt.size > 0) this.inDoubt.set(context, inDoubt);
    return lost.toArray();
  }

  private markSafe(context: number): void {
    const { safe, stamp, remaining } = this;
    const pending = new IntList();
    pending.push(context);
    pending.push(TOP);
    while (pending.length > 0) {
      const concept = pending.pop();
      if (safe[concept] === stamp) continue;
      safe[concept] = stamp;
      this.addConclusions(remaining, concept, safe, pending);
    }
  }

  /** What follows from a concept within a context, whose other subsumers are `marked`. */
  private addConclusions(rules: RuleIndex, concept: number, marked: Int32Array, into: IntList) {
    const { told, byRarer, byCommoner } = rules;
    for (let at = told.starts[concept]; at < told.starts[concept + 1]; at += 2) {
      into.push(told.cells[at]);
    }
    for (const { starts, cells } of [byRarer, byCommoner]) {
      this.work += 2 + ((starts[concept + 1] - starts[concept]) >> 2);
      for (let at = starts[concept]; at < starts[concept + 1]; at += 2) {
        if (marked[cells[at]] === this.stamp) into.push(cells[at + 1]);
      }
    }
  }

  private addImplied(link: number, into: IntList): void {
    const above = this.standing.subsumers.view(this.old.form.seconds[link]);
    this.work += 2 * above.length;
    this.old.lookAlong(link, above, 0, above.length, into);
  }
}
