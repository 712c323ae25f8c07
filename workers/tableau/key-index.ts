import { addTo, entryOf } from '../runtime/grouping';
import { NONE, type Graph } from './graph';

/** One value that an individual may have for a key property. */
export interface KeyValue {
  /** Equal exactly for equal values. */
  readonly token: string;
  /** The facts that fix the value; undefined if the node could take another. */
  readonly fixedBy: readonly number[] | undefined;
  readonly node: number;
  /** Records why the individual has the node as a value. */
  readonly why: () => number;
}

export type ValuePair = readonly [KeyValue, KeyValue];

/** Another individual, and for each key property a value of either that may be the same. */
export interface Match {
  readonly other: number;
  readonly shared: readonly ValuePair[];
}

/** By position in the key, and by token. */
type Values = readonly Map<string, KeyValue[]>[];

/** The individuals to which one key applies, by their values. It does not survive backtracking. */
export class KeyIndex {
  private readonly values = new Map<number, Values>();
  /** By position in the key, and by token: the nodes with that value. */
  private readonly holders: Map<string, Set<number>>[];

  constructor(
    private readonly graph: Graph,
    width: number,
  ) {
    this.holders = Array.from({ length: width }, () => new Map());
  }

  has(node: number): boolean {
    return this.values.has(node);
  }

  addIndividual(node: number): void {
    this.values.set(
      node,
      this.holders.map(() => new Map()),
    );
  }

  addValue(node: number, position: number, value: KeyValue): void {
    addTo(this.values.get(node)![position], value.token, value);
    entryOf(this.holders[position], value.token, () => new Set()).add(node);
  }

  /**
   * The live individuals that may share a value for each property with the node, for as long as that
   * is alive. With a position and a token, those that do not share that value may be left out.
   */
  *matchesOf(node: number, position?: number, token?: string): Generator<Match> {
    const { nodes } = this.graph;
    const own = this.values.get(node)!;
    const known = position === undefined ? undefined : this.holders[position].get(token!);
    for (const candidates of this.fewestCandidates(own, known)) {
      for (const other of candidates.keys()) {
        if (!nodes[node].isAlive) return;
        if (!nodes[other].isAlive) candidates.delete(other);
        else if (other !== node) {
          const shared = this.sharedValues(own, this.values.get(other)!);
          if (shared) yield { other, shared };
        }
      }
    }
  }

  /** A match is among the holders for every property, so the most selective property serves. */
  private fewestCandidates(
    own: Values,
    known: Set<number> | undefined,
  ): (Set<number> | Map<number, Values>)[] {
    let fewest = [known ?? this.values];
    let least = fewest[0].size;
    own.forEach((tokens, position) => {
      if (tokens.size >= least) return;
      const sets = Array.from(tokens.keys(), (token) => this.holders[position].get(token)!);
      const count = sets.reduce((sum, { size }) => sum + size, 0);
      if (count < least) [fewest, least] = [sets, count];
    });
    return fewest;
  }

  private sharedValues(own: Values, others: Values): ValuePair[] | undefined {
    const shared: ValuePair[] = [];
    for (let position = 0; position < own.length; position++) {
      const pair = this.sharedValue(own[position], others[position]);
      if (!pair) return undefined;
      shared.push(pair);
    }
    return shared;
  }

  private sharedValue(one: Values[0], other: Values[0]): ValuePair | undefined {
    if (one.size > other.size) return this.sharedValue(other, one);
    for (const [token, values] of one) {
      for (const match of other.get(token) ?? []) {
        const value = values.find(
          ({ node }) => node === match.node || this.graph.sharedGroup(node, match.node) === NONE,
        );
        if (value) return [value, match];
      }
    }
    return undefined;
  }
}
