import { IntList } from '../runtime/int-list';
import { IntTable } from '../runtime/int-table';
import { Numbering } from '../runtime/numbering';
import { HARD, HornFormulaBuilder, type HornFormula } from './horn-formula';
import { IncrementalLtur } from './incremental-ltur';

export interface LeanKernel {
  /** Renumbered. It has no clause exactly if the goal does not follow. */
  readonly formula: HornFormula;
  /** The number that each of its groups had before. */
  readonly groups: readonly number[];
}

/**
 * The clauses that take part in some derivation of the goal, in linear time: saturate, and trace
 * back from the goal through every clause that fired. It holds all justifications.
 */
export function leanKernel(formula: HornFormula): LeanKernel {
  const { starts, cells } = firedClausesByHead(formula);
  const builder = new HornFormulaBuilder();
  const atoms = new Numbering<number>();
  const groups = new Numbering<number>();
  const goal = atoms.numberOf(formula.goal);
  for (const atom of atoms.items) {
    const head = builder.newAtom();
    for (const clause of cells.subarray(starts[atom], starts[atom + 1])) {
      const { bodies, bodyStarts } = formula;
      const body = bodies.subarray(bodyStarts[clause], bodyStarts[clause + 1]);
      const group = formula.groups[clause];
      builder.addClause(
        head,
        Array.from(body, atoms.numberOf),
        group === HARD ? HARD : groups.numberOf(group),
      );
    }
  }
  return { formula: builder.build(goal, groups.items.length), groups: groups.items };
}

function firedClausesByHead(formula: HornFormula): IntTable {
  const ltur = new IncrementalLtur(formula);
  for (let group = 0; group < formula.groupCount; group++) ltur.enable(group);
  const rows = new IntList();
  formula.heads.forEach((head, clause) => {
    if (!ltur.hasFired(clause)) return;
    rows.push(head);
    rows.push(clause);
  });
  return new IntTable(rows, 2, 0, formula.atomCount);
}
