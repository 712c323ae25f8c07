import { IntList } from '../runtime/int-list';
import { IntTable } from '../runtime/int-table';
import type { Task } from '../runtime/task';
import { groupsBehindGoal, HARD, type HornFormula } from './horn-formula';

const UNDERIVED = -1;
const WORK_BETWEEN_PAUSES = 200_000;

/** Unit resolution in which groups are switched on one at a time, and off again latest first. */
export class IncrementalLtur {
  /** A premise is an atom, or a group offset by the number of atoms. */
  private readonly clausesByPremise: IntTable;
  /** For each clause, how many of its premises do not hold yet. */
  private readonly missing: Int32Array;
  /** For each atom, the clause that derived it. */
  private readonly reasons: Int32Array;
  /** The premises that hold, in the order in which they came to. */
  private readonly trail = new IntList();
  private work = 0;

  constructor(private readonly formula: HornFormula) {
    const { heads, groups, bodyStarts, bodies, atomCount, groupCount } = formula;
    const occurrences = new IntList();
    this.missing = new Int32Array(heads.length);
    this.reasons = new Int32Array(atomCount).fill(UNDERIVED);
    const need = (premise: number, clause: number) => {
      occurrences.push(premise);
      occurrences.push(clause);
      this.missing[clause]++;
    };
    for (let clause = 0; clause < heads.length; clause++) {
      for (let at = bodyStarts[clause]; at < bodyStarts[clause + 1]; at++) need(bodies[at], clause);
      if (groups[clause] !== HARD) need(atomCount + groups[clause], clause);
      if (this.missing[clause] === 0) this.fire(clause);
    }
    this.clausesByPremise = new IntTable(occurrences, 2, 0, atomCount + groupCount);
    this.propagateFrom(0);
  }

  /** Names the present state, for `undoTo`. */
  get mark(): number {
    return this.trail.length;
  }

  get hasGoal(): boolean {
    return this.reasons[this.formula.goal] !== UNDERIVED;
  }

  /** Whether all premises of a clause hold, its group included. */
  hasFired(clause: number): boolean {
    return this.missing[clause] === 0;
  }

  /** The group must be off. */
  enable(group: number): void {
    const start = this.mark;
    this.trail.push(this.formula.atomCount + group);
    this.propagateFrom(start);
  }

  /** Switches groups on until the goal follows. Returns how many of them that took. */
  *enableUntilGoal(groups: readonly number[]): Task<number> {
    if (this.work > WORK_BETWEEN_PAUSES) {
      this.work = 0;
      yield;
    }
    let count = 0;
    while (count < groups.length && !this.hasGoal) this.enable(groups[count++]);
    return count;
  }

  undoTo(mark: number): void {
    const { starts, cells } = this.clausesByPremise;
    while (this.trail.length > mark) {
      const premise = this.trail.pop();
      for (let at = starts[premise]; at < starts[premise + 1]; at++) this.missing[cells[at]]++;
      if (premise < this.formula.atomCount) this.reasons[premise] = UNDERIVED;
    }
  }

  /** The groups in the derivation of the goal, which must hold. */
  core(): number[] {
    const core = groupsBehindGoal(this.formula, this.reasons);
    this.work += 20 * core.length;
    return core;
  }

  private propagateFrom(start: number): void {
    const { starts, cells } = this.clausesByPremise;
    for (let next = start; next < this.trail.length; next++) {
      const premise = this.trail.items[next];
      this.work += 1 + starts[premise + 1] - starts[premise];
      for (let at = starts[premise]; at < starts[premise + 1]; at++) {
        if (--this.missing[cells[at]] === 0) this.fire(cells[at]);
      }
    }
  }

  private fire(clause: number): void {
    const head = this.formula.heads[clause];
    if (this.reasons[head] !== UNDERIVED) return;
    this.reasons[head] = clause;
    this.trail.push(head);
  }
}
