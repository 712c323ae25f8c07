/** A small clause-learning SAT search, kept apart from the product's so that it can judge it. */

/** Variables count from 1, and a negative number is a negated variable. */
export type Clause = number[];

const MAX_CONFLICTS = 3000;

/** The true variables of a satisfying assignment, or why there is none to show. */
type Outcome = Set<number> | 'unsatisfiable' | 'gave up';

export function satisfy(variables: number, clauses: readonly Clause[]): Outcome {
  return new ClauseSearch(variables).run(clauses);
}

class ClauseSearch {
  /** By literal, shifted by the number of variables. */
  private readonly truth: Uint8Array;
  private readonly watchers: Clause[][];
  /** By variable. */
  private readonly levels: Int32Array;
  private readonly activity: Float64Array;
  private readonly reasons: (Clause | undefined)[] = [];
  private readonly trail: number[] = [];
  private propagated = 0;
  private level = 0;

  constructor(private readonly variables: number) {
    this.truth = new Uint8Array(2 * variables + 1);
    this.watchers = Array.from(this.truth, () => []);
    this.levels = new Int32Array(variables + 1);
    this.activity = new Float64Array(variables + 1);
  }

  run(clauses: readonly Clause[]): Outcome {
    for (const written of clauses) {
      const clause = [...new Set(written)];
      if (clause.length > 1) this.watch(clause);
      else if (clause.length === 0 || this.isTrue(-clause[0])) return 'unsatisfiable';
      else if (!this.isTrue(clause[0])) this.assign(clause[0], clause);
    }
    for (let conflicts = 0; ;) {
      const conflict = this.propagate();
      if (!conflict && !this.decide()) return new Set(this.trail.filter((literal) => literal > 0));
      if (!conflict) continue;
      if (this.level === 0) return 'unsatisfiable';
      if (++conflicts > MAX_CONFLICTS) return 'gave up';
      this.learn(this.analyse(conflict, conflicts ** 3));
    }
  }

  private isTrue(literal: number): boolean {
    return this.truth[literal + this.variables] === 1;
  }

  private levelOf(literal: number): number {
    return this.levels[Math.abs(literal)];
  }

  private assign(literal: number, reason: Clause | undefined): void {
    this.truth[literal + this.variables] = 1;
    this.levels[Math.abs(literal)] = this.level;
    this.reasons[Math.abs(literal)] = reason;
    this.trail.push(literal);
  }

  private watch(clause: Clause): void {
    for (const literal of clause.slice(0, 2)) this.watchers[literal + this.variables].push(clause);
  }

  private decide(): boolean {
    let best = 0;
    for (let variable = 1; variable <= this.variables; variable++) {
      if (this.isTrue(variable) || this.isTrue(-variable)) continue;
      if (best === 0 || this.activity[variable] > this.activity[best]) best = variable;
    }
    if (best === 0) return false;
    this.level++;
    this.assign(-best, undefined);
    return true;
  }

  /** Returns a clause that has become false, if any. */
  private propagate(): Clause | undefined {
    while (this.propagated < this.trail.length) {
      const falsified = -this.trail[this.propagated++];
      const watching = this.watchers[falsified + this.variables];
      for (let at = watching.length - 1; at >= 0; at--) {
        const clause = watching[at];
        if (clause[0] === falsified) [clause[0], clause[1]] = [clause[1], falsified];
        if (this.isTrue(clause[0])) continue;
        const other = clause.findIndex((literal, index) => index > 1 && !this.isTrue(-literal));
        if (other > 0) {
          [clause[1], clause[other]] = [clause[other], falsified];
          this.watchers[clause[1] + this.variables].push(clause);
          watching[at] = watching.at(-1)!;
          watching.pop();
        } else if (this.isTrue(-clause[0])) return clause;
        else this.assign(clause[0], clause);
      }
    }
    return undefined;
  }

  /** Resolves until one literal of the current level is left. Later levels come first. */
  private analyse(conflict: Clause, bump: number): Clause {
    const learnt = new Set(conflict);
    const isCurrent = (literal: number) => this.levelOf(literal) === this.level;
    let current = conflict.filter(isCurrent).length;
    for (let at = this.trail.length - 1; current > 1; at--) {
      const implied = this.trail[at];
      if (!learnt.delete(-implied)) continue;
      current--;
      for (const literal of this.reasons[Math.abs(implied)]!) {
        if (literal === implied || learnt.has(literal)) continue;
        learnt.add(literal);
        this.activity[Math.abs(literal)] += bump;
        if (isCurrent(literal)) current++;
      }
    }
    return [...learnt].sort((one, other) => this.levelOf(other) - this.levelOf(one));
  }

  private learn(clause: Clause): void {
    this.level = clause.length > 1 ? this.levelOf(clause[1]) : 0;
    while (this.trail.length > 0 && this.levelOf(this.trail.at(-1)!) > this.level) {
      this.truth[this.trail.pop()! + this.variables] = 0;
    }
    this.propagated = this.trail.length;
    if (clause.length > 1) this.watch(clause);
    this.assign(clause[0], clause);
  }
}
