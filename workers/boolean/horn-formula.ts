import { IntList } from '../runtime/int-list';

/** The group of a clause that is always present. */
export const HARD = -1;

/** Beyond this, a set finds repeated premises sooner than a search. */
const LONG_BODY = 64;

/** Definite Horn clauses, each switched on by one group, and an atom to derive. Plain data. */
export interface HornFormula {
  readonly atomCount: number;
  readonly groupCount: number;
  readonly goal: number;
  readonly heads: Int32Array;
  readonly groups: Int32Array;
  /** Clause c has the distinct premises `bodies[bodyStarts[c]]` up to `bodyStarts[c + 1]`. */
  readonly bodyStarts: Int32Array;
  readonly bodies: Int32Array;
}

export class HornFormulaBuilder {
  private atomCount = 0;
  private readonly heads = new IntList(256);
  private readonly groups = new IntList(256);
  private readonly bodyStarts = new IntList(256);
  private readonly bodies = new IntList(256);

  newAtom(): number {
    return this.atomCount++;
  }

  addClause(head: number, body: readonly number[], group = HARD): void {
    if (body.includes(head)) return;
    this.heads.push(head);
    this.groups.push(group);
    this.bodyStarts.push(this.bodies.length);
    if (body.length > LONG_BODY) return new Set(body).forEach((atom) => this.bodies.push(atom));
    for (let at = 0; at < body.length; at++) {
      if (body.indexOf(body[at]) === at) this.bodies.push(body[at]);
    }
  }

  build(goal: number, groupCount: number): HornFormula {
    this.bodyStarts.push(this.bodies.length);
    return {
      atomCount: this.atomCount,
      groupCount,
      goal,
      heads: this.heads.toArray(),
      groups: this.groups.toArray(),
      bodyStarts: this.bodyStarts.toArray(),
      bodies: this.bodies.toArray(),
    };
  }
}

export function premisesOf({ bodies, bodyStarts }: HornFormula, clause: number): Int32Array {
  return bodies.subarray(bodyStarts[clause], bodyStarts[clause + 1]);
}

/** `reasons` gives the clause that derived each atom. */
export function groupsBehindGoal(formula: HornFormula, reasons: Int32Array): number[] {
  return [...traceBack(formula, reasons).groups];
}

/** Follows the reasons from the goal. `isWhole` unless it meets an atom without one. */
export function traceBack(formula: HornFormula, reasons: Int32Array) {
  const { goal, groups, bodyStarts, bodies } = formula;
  const used = new Set<number>();
  const atoms = new Set([goal]);
  let isWhole = true;
  for (const atom of atoms) {
    const clause = reasons[atom];
    if (clause < 0) {
      isWhole = false;
      continue;
    }
    if (groups[clause] !== HARD) used.add(groups[clause]);
    for (let at = bodyStarts[clause]; at < bodyStarts[clause + 1]; at++) atoms.add(bodies[at]);
  }
  return { groups: used, isWhole };
}
