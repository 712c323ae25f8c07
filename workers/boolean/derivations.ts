import { IntList } from '../runtime/int-list';
import { IntTable } from '../runtime/int-table';
import type { Stream } from '../runtime/task';
import { HARD, premisesOf, type HornFormula } from './horn-formula';
import { Ltur } from './ltur';
import { allGroups } from './oracle';

const CLAUSES_BETWEEN_PAUSES = 400_000;

/** What is left to do, as a list whose tails the choices share. */
interface Step {
  readonly atom: number;
  /** Whether the atom's premises are derived by now. */
  readonly isExit: boolean;
  readonly rest: Step | undefined;
}

interface Choice {
  readonly step: Step;
  readonly clauses: readonly number[];
  next: number;
}

/**
 * Streams all justifications in memory that does not grow: it walks the acyclic derivations of the
 * goal depth first. A justification is reported only for the derivation that LTUR finds in it.
 */
export function* justificationsByDerivation(formula: HornFormula): Stream<number[], void> {
  const walk = new DerivationWalk(formula);
  let step: Step | undefined = { atom: formula.goal, isExit: false, rest: undefined };
  for (let work = 0; ; work += formula.heads.length + 100) {
    while (step && (step.isExit || walk.isChosen(step.atom))) step = step.rest;
    const found = step ? undefined : walk.justification();
    if (step) walk.openChoice(step);
    if (found || work > CLAUSES_BETWEEN_PAUSES) {
      work = 0;
      yield found;
    }
    step = walk.advance();
    if (!step) return;
  }
}

class DerivationWalk {
  private readonly ltur: Ltur;
  private readonly everything: readonly number[];
  private readonly clausesByHead: IntTable;
  private readonly path: Choice[] = [];
  private readonly isOnPath: Uint8Array;

  constructor(private readonly formula: HornFormula) {
    const rows = new IntList();
    formula.heads.forEach((head, clause) => {
      rows.push(head);
      rows.push(clause);
    });
    this.ltur = new Ltur(formula);
    this.everything = allGroups(this.ltur);
    this.clausesByHead = new IntTable(rows, 2, 0, formula.atomCount);
    this.isOnPath = new Uint8Array(formula.atomCount);
  }

  isChosen(atom: number): boolean {
    return this.isOnPath[atom] === 1;
  }

  /** Keeps the clauses whose premises can be derived without the atoms that wait for this one. */
  openChoice(step: Step): void {
    const { starts, cells } = this.clausesByHead;
    let clauses = [...cells.subarray(starts[step.atom], starts[step.atom + 1])];
    if (clauses.length > 1) {
      const waiting = [step.atom];
      for (let later = step.rest; later; later = later.rest)
        if (later.isExit) waiting.push(later.atom);
      this.ltur.derivesGoal(this.everything, waiting);
      clauses = clauses.filter((clause) =>
        premisesOf(this.formula, clause).every((atom) => this.ltur.reasonFor(atom) >= 0),
      );
    }
    this.path.push({ step, clauses, next: 0 });
    this.isOnPath[step.atom] = 1;
  }

  /** Takes the next clause of the latest choice that has one, and returns what is then left to do. */
  advance(): Step | undefined {
    for (let choice = this.path.at(-1); choice; choice = this.path.at(-1)) {
      const { step, clauses } = choice;
      if (choice.next < clauses.length) {
        let rest: Step = { ...step, isExit: true };
        for (const atom of premisesOf(this.formula, clauses[choice.next++]))
          rest = { atom, isExit: false, rest };
        return rest;
      }
      this.isOnPath[step.atom] = 0;
      this.path.pop();
    }
    return undefined;
  }

  /** The groups of the finished derivation, if they are minimal and it is LTUR's own. */
  justification(): number[] | undefined {
    const { ltur, path } = this;
    const clauses = path.map((choice) => choice.clauses[choice.next - 1]);
    const groups = [...new Set(clauses.map((clause) => this.formula.groups[clause]))].filter(
      (group) => group !== HARD,
    );
    ltur.derivesGoal(groups);
    if (path.some(({ step }, at) => ltur.reasonFor(step.atom) !== clauses[at])) return undefined;
    const necessary = ltur.necessaryIn(groups);
    const isSpare = (group: number, at: number) =>
      !necessary.has(group) && ltur.derivesGoal(groups.toSpliced(at, 1));
    return groups.some(isSpare) ? undefined : groups;
  }
}
