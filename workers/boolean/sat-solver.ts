import type { Task } from '../runtime/task';

/** Variable v, from 0, is 2v when true and 2v + 1 when false. */
export type Literal = number;

export const positive = (variable: number): Literal => 2 * variable;
export const negative = (variable: number): Literal => 2 * variable + 1;

/** Its first two literals are watched. As a reason, it has the implied one first. */
type Clause = Literal[];

const WORK_BETWEEN_PAUSES = 100_000;
const CONFLICTS_BETWEEN_RESTARTS = 100;
const FIRST_LEARNED_LIMIT = 2000;
const CLAUSE_OVERHEAD = 10;

/**
 * An incremental SAT solver with clause learning and assumptions. It only ever decides for true,
 * so its models are maximal: no other model of the assumptions makes a superset true.
 */
export class SatSolver {
  /** The memory that the added clauses take, in stored integers. */
  size = 0;
  private isRefuted = false;
  private learned: Clause[] = [];
  private learnedLimit = FIRST_LEARNED_LIMIT;
  /** By literal. */
  private watches: Clause[][] = [];
  private readonly isTrue: boolean[] = [];
  /** By variable. */
  private readonly levels: number[] = [];
  private readonly reasons: (Clause | undefined)[] = [];
  private readonly lastConflicts: number[] = [];
  /** The variables that occur in clauses, in the order of deciding. */
  private readonly order: number[] = [];
  private readonly isOrdered: boolean[] = [];
  private readonly trail: Literal[] = [];
  private readonly levelStarts: number[] = [];
  private propagated = 0;
  private decided = 0;
  private conflicts = 0;
  private work = 0;

  addClause(literals: readonly Literal[]): void {
    this.backtrack(0);
    for (const literal of literals) this.declare(literal >> 1);
    if (literals.some((literal) => this.isTrue[literal])) return;
    const clause = [...new Set(literals)].filter((literal) => !this.isTrue[literal ^ 1]);
    this.size += clause.length + CLAUSE_OVERHEAD;
    if (clause.length === 0) this.isRefuted = true;
    else if (clause.length === 1) this.assign(clause[0], undefined);
    else this.watch(clause);
  }

  /** Returns the false variables of a model in which the assumptions hold, if there is one. */
  *solve(assumptions: readonly Literal[] = []): Task<number[] | undefined> {
    this.backtrack(0);
    for (const literal of assumptions) this.declare(literal >> 1);
    while (!this.isRefuted) {
      if (++this.work > WORK_BETWEEN_PAUSES) {
        this.work = 0;
        yield;
      }
      const conflict = this.propagate();
      if (conflict) {
        this.learnFrom(conflict);
        continue;
      }
      const next = assumptions.at(this.levelStarts.length) ?? this.nextDecision();
      if (next === undefined) return this.order.filter((each) => this.isTrue[negative(each)]);
      if (this.isTrue[next ^ 1]) break;
      this.levelStarts.push(this.trail.length);
      if (!this.isTrue[next]) this.assign(next, undefined);
    }
    return undefined;
  }

  private declare(variable: number): void {
    while (this.levels.length <= variable) {
      this.watches.push([], []);
      this.isTrue.push(false, false);
      this.levels.push(0);
      this.reasons.push(undefined);
      this.lastConflicts.push(0);
      this.isOrdered.push(false);
    }
    if (!this.isOrdered[variable]) this.order.push(variable);
    this.isOrdered[variable] = true;
  }

  private watch(clause: Clause): void {
    this.watches[clause[0]].push(clause);
    this.watches[clause[1]].push(clause);
  }

  private assign(literal: Literal, reason: Clause | undefined): void {
    this.isTrue[literal] = true;
    this.levels[literal >> 1] = this.levelStarts.length;
    this.reasons[literal >> 1] = reason;
    this.trail.push(literal);
  }

  private nextDecision(): Literal | undefined {
    for (; this.decided < this.order.length; this.decided++) {
      const literal = positive(this.order[this.decided]);
      if (!this.isTrue[literal] && !this.isTrue[literal ^ 1]) return literal;
    }
    return undefined;
  }

  /** Returns a clause whose literals have all become false, if there is one. */
  private propagate(): Clause | undefined {
    while (this.propagated < this.trail.length) {
      const falsified = this.trail[this.propagated++] ^ 1;
      const watching = this.watches[falsified];
      this.work += watching.length;
      for (let at = watching.length - 1; at >= 0; at--) {
        const clause = watching[at];
        if (this.movesWatch(clause, falsified)) {
          watching[at] = watching[watching.length - 1];
          watching.pop();
        } else if (this.isTrue[clause[0] ^ 1]) {
          return clause;
        } else if (!this.isTrue[clause[0]]) {
          this.assign(clause[0], clause);
        }
      }
    }
    return undefined;
  }

  /** If the watch stays, the clause is true by its first literal or not at all. */
  private movesWatch(clause: Clause, falsified: Literal): boolean {
    if (clause[0] === falsified) {
      clause[0] = clause[1];
      clause[1] = falsified;
    }
    if (this.isTrue[clause[0]]) return false;
    for (let at = 2; at < clause.length; at++) {
      if (this.isTrue[clause[at] ^ 1]) continue;
      clause[1] = clause[at];
      clause[at] = falsified;
      this.watches[clause[1]].push(clause);
      return true;
    }
    return false;
  }

  private learnFrom(conflict: Clause): void {
    if (this.levelStarts.length === 0) {
      this.isRefuted = true;
      return;
    }
    const clause = this.assertingClause(conflict);
    this.backtrack(clause.length > 1 ? this.levels[clause[1] >> 1] : 0);
    if (clause.length > 1) {
      this.watch(clause);
      this.learned.push(clause);
    }
    this.assign(clause[0], clause);
    if (this.conflicts % CONFLICTS_BETWEEN_RESTARTS === 0) this.restart();
  }

  /** Resolves until one literal of the current level is left. Later levels come first. */
  private assertingClause(conflict: Clause): Clause {
    const { levels, lastConflicts, trail } = this;
    const stamp = ++this.conflicts;
    const earlier: Literal[] = [];
    let open = 0;
    let at = trail.length;
    for (let clause = conflict; ; clause = this.reasons[trail[at] >> 1]!) {
      for (const literal of clause) {
        const variable = literal >> 1;
        if (lastConflicts[variable] === stamp || levels[variable] === 0) continue;
        lastConflicts[variable] = stamp;
        if (levels[variable] === this.levelStarts.length) open++;
        else earlier.push(literal);
      }
      do at--;
      while (lastConflicts[trail[at] >> 1] !== stamp);
      if (--open === 0) break;
    }
    earlier.sort((first, second) => levels[second >> 1] - levels[first >> 1]);
    return [trail[at] ^ 1, ...earlier];
  }

  /** The variables of recent conflicts move to the front, and long learned clauses are dropped. */
  private restart(): void {
    this.backtrack(0);
    this.order.sort((first, second) => this.lastConflicts[second] - this.lastConflicts[first]);
    if (this.learned.length < this.learnedLimit) return;
    // The limit grows, so that the search ends.
    this.learnedLimit += CONFLICTS_BETWEEN_RESTARTS;
    this.learned.sort((first, second) => first.length - second.length);
    const dropped = new Set(this.learned.splice(this.learned.length >> 1));
    this.watches = this.watches.map((clauses) => clauses.filter((each) => !dropped.has(each)));
  }

  private backtrack(level: number): void {
    this.decided = 0;
    if (this.levelStarts.length <= level) return;
    while (this.trail.length > this.levelStarts[level]) this.isTrue[this.trail.pop()!] = false;
    this.levelStarts.length = level;
    this.propagated = this.trail.length;
  }
}
