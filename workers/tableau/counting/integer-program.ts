/**
 * Solves small integer programs by the dual simplex method, with branch and bound. "No solution" is
 * used as a proof, so the arithmetic is exact; solvers in floating point cannot promise that.
 */
import type { Task } from '../../runtime/task';

/** Σ weights[i] · x[i] ≤ bound */
export interface Constraint {
  readonly weights: readonly number[];
  readonly bound: number;
}

const MAX_BRANCHES = 500;

/** Natural numbers that meet the constraints, or the positions of some that none meet. */
export type Solution = { readonly values: number[] } | { readonly core: number[] };

/** Undefined if it gives up. */
export function* solveInNaturals(
  variableCount: number,
  constraints: readonly Constraint[],
): Task<Solution | undefined> {
  const branches = [constraints];
  const core = new Set<number>();
  for (let tried = 0; tried < MAX_BRANCHES; tried++) {
    const branch = branches.pop();
    if (!branch) return { core: [...core] };
    const solution = solveInRationals(variableCount, branch);
    yield;
    if (Array.isArray(solution)) {
      for (const at of solution) if (at < constraints.length) core.add(at);
      continue;
    }
    const { numerators, denominator } = solution;
    const floors = numerators.map((each) => Number(each / denominator));
    const split = numerators.findIndex((each) => each % denominator !== 0n);
    if (split < 0) return { values: floors };
    const only = (weight: number) => floors.map((_, at) => (at === split ? weight : 0));
    branches.push(
      [...branch, { weights: only(1), bound: floors[split] }],
      [...branch, { weights: only(-1), bound: -floors[split] - 1 }],
    );
  }
  return undefined;
}

/**
 * The solution with the least sum, or the positions of constraints that add up to a contradiction.
 * Row i says: basic[i] = (bound − Σ weight · free) / denominator.
 * The last row is the sum itself. Taking the lowest variable among equals rules out cycling.
 */
function solveInRationals(count: number, constraints: readonly Constraint[]) {
  const costs = { weights: Array.from({ length: count }, () => -1), bound: 0 };
  let rows = [...constraints, costs].map(({ weights, bound }) => [...weights, bound].map(BigInt));
  let denominator = 1n;
  const free = Array.from({ length: count }, (_, at) => at);
  const basic = constraints.map((_, at) => count + at);
  for (;;) {
    const negative = [...basic.keys()].filter((at) => rows[at][count] < 0n);
    if (negative.length === 0) break;
    const row = negative.reduce((one, other) => (basic[one] < basic[other] ? one : other));
    const [leaving, sum] = [rows[row], rows.at(-1)!];
    const helpful = [...free.keys()].filter((at) => leaving[at] < 0n);
    if (helpful.length === 0) {
      const involved = [basic[row], ...free.filter((_, at) => leaving[at] !== 0n)];
      return involved.map((variable) => variable - count).filter((at) => at >= 0);
    }
    const column = helpful.reduce((one, other) => {
      const excess = sum[one] * leaving[other] - sum[other] * leaving[one];
      return excess < 0n || (excess === 0n && free[one] < free[other]) ? one : other;
    });
    rows = pivoted(rows, row, column, denominator);
    denominator = -leaving[column];
    [basic[row], free[column]] = [free[column], basic[row]];
  }
  const numerators = free.map(() => 0n);
  basic.forEach((variable, at) => {
    if (variable < count) numerators[variable] = rows[at][count];
  });
  return { numerators, denominator };
}

/** Every division is exact. The pivot is negative, so signs flip to keep the denominator positive. */
function pivoted(rows: readonly bigint[][], row: number, column: number, denominator: bigint) {
  const leaving = rows[row];
  return rows.map((entries, at) =>
    entries.map((entry, position) => {
      if (at === row) return position === column ? -denominator : -entry;
      if (position === column) return entry;
      return (entries[column] * leaving[position] - entry * leaving[column]) / denominator;
    }),
  );
}
