import { parsePattern, type Pattern } from './pattern';
import type { Characters } from './characters';
import { UnsupportedDataError, type Connective } from './space';
import { constant, mapSteps, numeric, valueAt, zip, type Steps } from './steps';

const MAX_PATTERN_STATES = 10_000;
const MAX_PRODUCT_STATES = 100_000;
/** Bounds the transitions and subset members that one construction may look at. */
const MAX_WORK = 5_000_000;

/** The state from which nothing is accepted. It has no row of its own. */
export const DEAD = -1;

type Row = Steps<number, number>;
const DEAD_ROW: Row = constant(DEAD);

/** A deterministic automaton over code points. It starts in state 0; every state is of use. */
export class Automaton {
  static readonly EMPTY = new Automaton([], []);

  private readonly products = new Map<Connective, WeakMap<Automaton, Automaton>>();

  private constructor(
    readonly rows: readonly Row[],
    readonly accepting: readonly boolean[],
  ) {}

  static ofPattern(source: string): Automaton {
    const budget = new Budget(MAX_PATTERN_STATES, 'The pattern is too complex to decide');
    const machine = new Nondeterministic(parsePattern(source), budget);
    return Automaton.explore(machine.closure([START]), budget, {
      accepts: (states) => states.includes(END),
      row: (states, idOf) => mapSteps(machine.moves(states), (to) => idOf(machine.closure(to))),
    });
  }

  accepts(word: string): boolean {
    let state = 0;
    for (const character of word) {
      state = valueAt(this.rows[state] ?? DEAD_ROW, character.codePointAt(0)!, numeric);
    }
    return this.accepting[state] ?? false;
  }

  /** The connective must be false where both its operands are. */
  combine(other: Automaton, connective: Connective): Automaton {
    if (other === this) return connective(true, true) ? this : Automaton.EMPTY;
    if (other === Automaton.EMPTY) return connective(true, false) ? this : other;
    if (this === Automaton.EMPTY) return connective(false, true) ? other : this;
    let known = this.products.get(connective);
    if (!known) this.products.set(connective, (known = new WeakMap()));
    let product = known.get(other);
    if (!product) known.set(other, (product = this.product(other, connective)));
    return product;
  }

  private product(other: Automaton, connective: Connective): Automaton {
    const budget = new Budget(MAX_PRODUCT_STATES, 'The patterns are too complex to compare');
    const rowOf = (automaton: Automaton, state: number) => automaton.rows[state] ?? DEAD_ROW;
    return Automaton.explore([0, 0], budget, {
      accepts: ([left, right]) =>
        connective(this.accepting[left] ?? false, other.accepting[right] ?? false),
      row: ([left, right], idOf) =>
        zip(rowOf(this, left), rowOf(other, right), numeric, (...pair) => idOf(pair)),
    });
  }

  /** Builds the automaton whose states are the tuples that can be reached from the first. */
  private static explore(first: number[], budget: Budget, tuples: TupleAutomaton): Automaton {
    const found = [first];
    const ids = new Map([[first.join(), 0]]);
    const idOf = (tuple: number[]) => {
      budget.spend(1, found.length);
      const key = tuple.join();
      if (!ids.has(key)) ids.set(key, found.push(tuple) - 1);
      return ids.get(key)!;
    };
    const rows: Row[] = [];
    for (const tuple of found) rows.push(tuples.row(tuple, idOf));
    const accepting = found.map((tuple) => tuples.accepts(tuple));
    const useful = usefulStates(rows, accepting);
    if (useful.length === 0) return Automaton.EMPTY;
    const renamed = new Map(useful.map((state, index) => [state, index]));
    return new Automaton(
      useful.map((state) => mapSteps(rows[state], (to) => renamed.get(to) ?? DEAD)),
      useful.map((state) => accepting[state]),
    );
  }
}

interface TupleAutomaton {
  accepts(tuple: number[]): boolean;
  row(tuple: number[], idOf: (tuple: number[]) => number): Row;
}

/** The states from which some word is accepted, in ascending order. */
function usefulStates(rows: readonly Row[], accepting: readonly boolean[]): number[] {
  const sources = rows.map((): number[] => []);
  rows.forEach((row, state) => new Set(row.values).forEach((to) => sources[to].push(state)));
  const useful = new Set([...accepting.keys()].filter((state) => accepting[state]));
  for (const state of useful) for (const source of sources[state]) useful.add(source);
  return [...useful].sort(numeric);
}

class Budget {
  private work = 0;

  constructor(
    private readonly maxStates: number,
    private readonly complaint: string,
  ) {}

  spend(work: number, states = 0): void {
    this.work += work;
    if (this.work > MAX_WORK || states > this.maxStates) {
      throw new UnsupportedDataError(this.complaint);
    }
  }
}

const START = 0;
const END = 1;

/** Thompson's construction. */
class Nondeterministic {
  private readonly jumps: number[][] = [[], []];
  private readonly edges: { characters: Characters; to: number }[][] = [[], []];

  constructor(
    pattern: Pattern,
    private readonly budget: Budget,
  ) {
    this.jumps[this.append(pattern, START)].push(END);
  }

  /** The states that jumps lead to, without those that only jump on. */
  closure(states: readonly number[]): number[] {
    const reached = new Set(states);
    for (const state of reached) for (const to of this.jumps[state]) reached.add(to);
    this.budget.spend(reached.size);
    return [...reached].filter((at) => at === END || this.edges[at].length > 0).sort(numeric);
  }

  /** For each character, the states to which it leads. */
  moves(states: readonly number[]): Steps<number, number[]> {
    let moves: Steps<number, number[]> = constant([]);
    for (const { characters, to } of states.flatMap((state) => this.edges[state])) {
      moves = zip(moves, characters, numeric, (targets, matches) => {
        this.budget.spend(1 + (matches ? targets.length : 0));
        return matches ? [...targets, to] : targets;
      });
    }
    return moves;
  }

  /** Adds paths for the pattern, none of which returns to `from`, and gives their end. */
  private append(pattern: Pattern, from: number): number {
    if (pattern.kind === 'sequence') {
      return pattern.parts.reduce((state, part) => this.append(part, state), from);
    }
    const end = this.addState();
    if (pattern.kind === 'characters') {
      this.edges[from].push({ characters: pattern.characters, to: end });
    } else if (pattern.kind === 'repeat') {
      let state = from;
      const copies = pattern.max === Infinity ? pattern.min : pattern.max;
      for (let copy = 0; copy < copies; copy++) {
        if (copy >= pattern.min) this.jumps[state].push(end);
        state = this.append(pattern.body, state);
      }
      this.jumps[pattern.max === Infinity ? this.appendLoop(pattern.body, state) : state].push(end);
    } else {
      for (const part of pattern.parts) this.jumps[this.append(part, from)].push(end);
    }
    return end;
  }

  private appendLoop(body: Pattern, from: number): number {
    const hub = this.addState();
    this.jumps[from].push(hub);
    this.jumps[this.append(body, hub)].push(hub);
    return hub;
  }

  private addState(): number {
    this.budget.spend(50);
    this.edges.push([]);
    return this.jumps.push([]) - 1;
  }
}
