import { IntList } from '../runtime/int-list';
import { IntTable } from '../runtime/int-table';
import type { Task } from '../runtime/task';
import { indispensableAmong, SHORT_CORE } from './common-groups';
import { groupsBehindGoal, HARD, traceBack, type HornFormula } from './horn-formula';
import { allGroups, type Oracle } from './oracle';

const UNDERIVED = -1;
const BARRED = -2;
const AMBIGUOUS = -3;
const CLAUSES_BETWEEN_PAUSES = 200_000;

/** Linear-time unit resolution over a group Horn formula. */
export class Ltur implements Oracle {
  readonly groupCount: number;
  private readonly clausesByPremise: IntTable;
  private readonly facts: number[] = [];
  private readonly bodySizes: Int32Array;
  /** For each clause, how many of its premises are not derived yet. */
  private readonly missing: Int32Array;
  /** For each atom, the clause that first derived it. */
  private readonly reasons: Int32Array;
  private readonly queue: Int32Array;
  private readonly enabled: Uint8Array;
  private derivedCount = 0;
  private work = 0;

  constructor(private readonly formula: HornFormula) {
    const { heads, bodyStarts, bodies, atomCount, groupCount } = formula;
    const occurrences = new IntList();
    this.bodySizes = new Int32Array(heads.length);
    for (let clause = 0; clause < heads.length; clause++) {
      this.bodySizes[clause] = bodyStarts[clause + 1] - bodyStarts[clause];
      if (this.bodySizes[clause] === 0) this.facts.push(clause);
      for (let at = bodyStarts[clause]; at < bodyStarts[clause + 1]; at++) {
        occurrences.push(bodies[at]);
        occurrences.push(clause);
      }
    }
    this.groupCount = groupCount;
    this.clausesByPremise = new IntTable(occurrences, 2, 0, atomCount);
    this.missing = new Int32Array(heads.length);
    this.reasons = new Int32Array(atomCount);
    this.queue = new Int32Array(atomCount);
    this.enabled = new Uint8Array(groupCount);
  }

  *coreOf(groups: readonly number[]): Task<number[] | undefined> {
    this.work += this.missing.length + 100;
    if (this.work > CLAUSES_BETWEEN_PAUSES) {
      this.work = 0;
      yield;
    }
    return this.derivesGoal(groups) ? groupsBehindGoal(this.formula, this.reasons) : undefined;
  }

  necessaryIn(core: readonly number[]): Set<number> {
    const { groups } = this.forcedWithin(core);
    const isClear = core.length - groups.size <= SHORT_CORE;
    return isClear ? groups : new Set([...groups, ...indispensableAmong(this.formula, core)]);
  }

  /** Groups that every justification has. None are sought where justifications are short. */
  commonGroups(): number[] {
    const all = allGroups(this);
    if (all.length <= SHORT_CORE || !this.derivesGoal(all)) return [];
    const core = groupsBehindGoal(this.formula, this.reasons);
    return core.length > SHORT_CORE ? indispensableAmong(this.formula, core, all) : [];
  }

  /** The justification of a goal that has just one derivation; else undefined. */
  soleJustification(): number[] | undefined {
    const { groups, isWhole } = this.forcedWithin(allGroups(this));
    return isWhole ? [...groups].reverse() : undefined;
  }

  /** `barred` atoms are never derived. */
  derivesGoal(groups: readonly number[], barred: readonly number[] = []): boolean {
    this.propagate(groups, barred, 'goal');
    return this.reasons[this.formula.goal] >= 0;
  }

  /** The clause that derived an atom in the last run; negative if none did. */
  reasonFor(atom: number): number {
    return this.reasons[atom];
  }

  /**
   * What all derivations of the goal share. If they need an atom that just one applicable clause
   * derives, they need that clause and its premises. `isWhole` if that makes up a derivation.
   */
  private forcedWithin(available: readonly number[]): { groups: Set<number>; isWhole: boolean } {
    const { formula, missing, reasons } = this;
    this.propagate(available, [], 'fixpoint');
    for (let clause = 0; clause < missing.length; clause++) {
      if (missing[clause] > 0 || !this.isEnabled(clause)) continue;
      if (reasons[formula.heads[clause]] !== clause) reasons[formula.heads[clause]] = AMBIGUOUS;
    }
    return traceBack(formula, reasons);
  }

  private propagate(
    groups: readonly number[],
    barred: readonly number[],
    until: 'goal' | 'fixpoint',
  ): void {
    const { missing, reasons, queue } = this;
    const { starts, cells } = this.clausesByPremise;
    const { goal } = this.formula;
    const isExhaustive = until === 'fixpoint';
    this.enabled.fill(0);
    for (const group of groups) this.enabled[group] = 1;
    missing.set(this.bodySizes);
    reasons.fill(UNDERIVED);
    for (const atom of barred) reasons[atom] = BARRED;
    this.derivedCount = 0;
    for (const clause of this.facts) this.fire(clause);
    for (let next = 0; next < this.derivedCount && (isExhaustive || reasons[goal] < 0); next++) {
      const atom = queue[next];
      for (let at = starts[atom]; at < starts[atom + 1]; at++) {
        if (--missing[cells[at]] === 0) this.fire(cells[at]);
      }
    }
  }

  private isEnabled(clause: number): boolean {
    const group = this.formula.groups[clause];
    return group === HARD || this.enabled[group] === 1;
  }

  private fire(clause: number): void {
    const head = this.formula.heads[clause];
    if (this.reasons[head] !== UNDERIVED || !this.isEnabled(clause)) return;
    this.reasons[head] = clause;
    this.queue[this.derivedCount++] = head;
  }
}
