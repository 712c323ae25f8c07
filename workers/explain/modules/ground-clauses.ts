import { IntList } from '../../runtime/int-list';
import { IntTable } from '../../runtime/int-table';
import { ABSENT } from '../../runtime/pair-map';
import type { Task } from '../../runtime/task';

/** The source of a clause that asserts the negated goal. */
export const GOAL = -1;

/** Looking for detours is optional, and stops after visiting so many clauses. */
const DETOUR_STEPS = 4_000_000;

/** Propositional clauses: all atoms of the body imply some atom of the head. */
export class GroundClauses {
  readonly sources = new IntList();
  /** Rows of clause and atom. */
  readonly bodies = new IntList();
  readonly heads = new IntList();
  /** The atoms that stand for one statement about one element, and not for a summary of many. */
  readonly exactAtoms = new Set<number>();
  atomCount = 0;

  add(body: readonly number[], head: readonly number[], source: number): void {
    for (const atom of body) this.addRow(this.bodies, atom);
    for (const atom of head) this.addRow(this.heads, atom);
    this.sources.push(source);
  }

  private addRow(rows: IntList, atom: number): void {
    rows.push(this.sources.length);
    rows.push(atom);
    if (atom >= this.atomCount) this.atomCount = atom + 1;
  }
}

/**
 * The sources of the clauses that can lie in a minimal unsatisfiable subset. With `needsGoal`, only
 * subsets with a clause of the goal count.
 */
export function* sourcesOfRefutations(
  clauses: GroundClauses,
  needsGoal: boolean,
): Task<Set<number>> {
  let graph = yield* trimmed(new ClauseGraph(clauses), needsGoal);
  for (let steps = 0; steps < DETOUR_STEPS;) {
    const kept = new Uint8Array(graph.size).fill(1);
    const allowed = Math.min(steps + DETOUR_STEPS / 4, DETOUR_STEPS);
    for (const atom of graph.exactAtomsByDistance()) {
      for (const clause of graph.detoursThrough(atom)) kept[clause] = 0;
      yield;
      if ((steps += graph.size) > allowed) break;
    }
    if (!kept.includes(0)) break;
    graph = yield* trimmed(graph.restrictedTo(kept), needsGoal);
  }
  return new Set(graph.clauses.sources.toArray());
}

/** Keeps the clauses whose whole head leads to a clash, and whose whole body can be derived. */
function* trimmed(whole: ClauseGraph, needsGoal: boolean): Task<ClauseGraph> {
  for (let graph = whole; ;) {
    const { size } = graph;
    yield;
    graph = graph.restrictedTo(graph.backward().fired);
    yield;
    graph = graph.restrictedTo(graph.forward().fired);
    if (needsGoal) graph = graph.restrictedTo(graph.connectedToGoal());
    if (graph.size === size) return graph;
  }
}

/** The bodies or the heads of some clauses. */
class Side {
  readonly byClause: IntTable;
  private atomTable: IntTable | undefined;

  constructor(
    private readonly rows: IntList,
    private readonly clauses: GroundClauses,
  ) {
    this.byClause = new IntTable(rows, 2, 0, clauses.sources.length);
  }

  get byAtom(): IntTable {
    return (this.atomTable ??= new IntTable(this.rows, 2, 1, this.clauses.atomCount));
  }

  sizeIn(clause: number): number {
    return this.byClause.starts[clause + 1] - this.byClause.starts[clause];
  }

  atomsOf(clause: number): Int32Array {
    return rowOf(this.byClause, clause);
  }

  clausesWith(atom: number): Int32Array {
    return rowOf(this.byAtom, atom);
  }
}

function rowOf({ starts, cells }: IntTable, key: number): Int32Array {
  return cells.subarray(starts[key], starts[key + 1]);
}

class ClauseGraph {
  readonly size: number;
  private readonly bodies: Side;
  private readonly heads: Side;

  constructor(readonly clauses: GroundClauses) {
    this.size = clauses.sources.length;
    this.bodies = new Side(clauses.bodies, clauses);
    this.heads = new Side(clauses.heads, clauses);
  }

  forward() {
    return this.propagate(this.bodies, this.heads, ABSENT);
  }

  backward(blocked = ABSENT) {
    return this.propagate(this.heads, this.bodies, blocked);
  }

  /** Those closest to a clash come first. */
  exactAtomsByDistance(): number[] {
    return this.backward().reached.filter((atom) => this.clauses.exactAtoms.has(atom));
  }

  /** The clauses that need the atom, and lead to a clash only by deriving it again. */
  detoursThrough(atom: number): Int32Array {
    const { fired } = this.backward(atom);
    return this.bodies.clausesWith(atom).filter((clause) => !fired[clause]);
  }

  connectedToGoal(): Uint8Array {
    const { items: sources } = this.clauses.sources;
    const isConnected = new Uint8Array(this.size);
    const atoms = new Set<number>();
    const connect = (clause: number) => {
      if (isConnected[clause]) return;
      isConnected[clause] = 1;
      for (const atom of this.bodies.atomsOf(clause)) atoms.add(atom);
      for (const atom of this.heads.atomsOf(clause)) atoms.add(atom);
    };
    for (let clause = 0; clause < this.size; clause++) {
      if (sources[clause] === GOAL) connect(clause);
    }
    for (const atom of atoms) {
      this.bodies.clausesWith(atom).forEach(connect);
      this.heads.clausesWith(atom).forEach(connect);
    }
    return isConnected;
  }

  /** Atoms are numbered afresh, so that later passes cost only what is left. */
  restrictedTo(kept: Uint8Array): ClauseGraph {
    if (!kept.includes(0)) return this;
    const rest = new GroundClauses();
    const numbers = new Int32Array(this.clauses.atomCount).fill(ABSENT);
    const copy = (clause: number, { starts, cells }: IntTable, rows: IntList) => {
      for (let at = starts[clause]; at < starts[clause + 1]; at++) {
        if (numbers[cells[at]] === ABSENT) numbers[cells[at]] = rest.atomCount++;
        rows.push(rest.sources.length);
        rows.push(numbers[cells[at]]);
      }
    };
    for (let clause = 0; clause < this.size; clause++) {
      if (!kept[clause]) continue;
      copy(clause, this.bodies.byClause, rest.bodies);
      copy(clause, this.heads.byClause, rest.heads);
      rest.sources.push(this.clauses.sources.items[clause]);
    }
    for (const atom of this.clauses.exactAtoms) {
      if ((numbers[atom] ?? ABSENT) !== ABSENT) rest.exactAtoms.add(numbers[atom]);
    }
    return new ClauseGraph(rest);
  }

  /** A clause fires once all that it `needs` is reached, and then reaches all that it `gives`. */
  private propagate(needs: Side, gives: Side, blocked: number) {
    const fired = new Uint8Array(this.size);
    const missing = new Int32Array(this.size);
    const isReached = new Uint8Array(this.clauses.atomCount);
    const reached: number[] = [];
    const { starts, cells } = gives.byClause;
    const fire = (clause: number) => {
      fired[clause] = 1;
      for (let at = starts[clause]; at < starts[clause + 1]; at++) {
        if (cells[at] === blocked || isReached[cells[at]]) continue;
        isReached[cells[at]] = 1;
        reached.push(cells[at]);
      }
    };
    for (let clause = 0; clause < this.size; clause++) {
      missing[clause] = needs.sizeIn(clause);
      if (missing[clause] === 0) fire(clause);
    }
    const waiting = needs.byAtom;
    for (const atom of reached) {
      for (let at = waiting.starts[atom]; at < waiting.starts[atom + 1]; at++) {
        if (--missing[waiting.cells[at]] === 0) fire(waiting.cells[at]);
      }
    }
    return { fired, reached };
  }
}
