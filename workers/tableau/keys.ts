import { addTo, pairsOf } from '../runtime/grouping';
import type { DataValues } from './data-values';
import { NONE, type Graph } from './graph';
import { merge } from './merging';
import { dataNodes, opaqueFacts } from './opaque-data';
import type { State } from './state';
import type { Key } from './translation';

interface Token {
  /** Equal exactly for equal values. */
  readonly token: string;
  /** The facts that fix the value; undefined if the node could take another. */
  readonly fixedBy: readonly number[] | undefined;
}

/** One value that an individual may have for a key property. */
interface KeyValue extends Token {
  readonly node: number;
  /** Records why the individual has the node as a value. */
  readonly why: () => number;
}

interface KeyedIndividual {
  readonly fact: number;
  /** By position in the key. */
  readonly values: readonly KeyValue[][];
}

/** The key rule. It looks at a graph to which no other rule applies. */
export class KeyRule {
  private readonly graph: Graph;
  private dataNodeCount = 0;

  constructor(
    private readonly state: State,
    private readonly dataValues: DataValues,
  ) {
    this.graph = state.graph;
  }

  /** Takes one step against one violation. Returns whether there was any. */
  applyOne(): boolean {
    const keys = this.state.base.keys.filter(({ source }) => this.state.isEnabled(source));
    if (keys.length > 0) this.dataNodeCount = dataNodes(this.state).length;
    return keys.some((key) => this.enforce(key));
  }

  private enforce(key: Key): boolean {
    const { graph } = this;
    const buckets = new Map<string, KeyedIndividual[]>();
    graph.nodes.forEach(({ isAlive }, node) => {
      const fact = isAlive ? graph.factOf(node, key.keyed) : NONE;
      if (fact === NONE) return;
      const values = key.roles.map((role) => this.valuesOf(node, role));
      const tokens = values.length > 0 ? values[0].map(({ token }) => token) : [''];
      for (const token of new Set(tokens)) addTo(buckets, token, { fact, values });
    });
    this.state.work += 4 * graph.nodes.length;
    for (const bucket of buckets.values()) {
      for (const [one, other] of pairsOf(bucket)) if (this.applyKey(key, one, other)) return true;
    }
    return false;
  }

  /** Named individuals of the key's class that share a value for each key property are the same. */
  private applyKey(key: Key, one: KeyedIndividual, other: KeyedIndividual): boolean {
    const { state, graph } = this;
    const shared = one.values.map((values, at) => this.sharedValue(values, other.values[at]));
    if (!shared.every((pair) => pair !== undefined)) return false;
    const premises = [one.fact, other.fact];
    for (const pair of shared) {
      const [first, second] = pair.map(({ node }) => node);
      const equality = this.whyEqual(pair[0], pair[1]);
      if (!equality) {
        graph.separate(first, second, state.decide({ kind: 'different', first, second }));
        return true;
      }
      premises.push(...equality);
    }
    for (const { why } of shared.flat()) premises.push(why());
    const reason = graph.lemma(graph.lemmaOfAll(premises), NONE, key.source);
    merge(graph, graph.node(one.fact), graph.node(other.fact), reason);
    return true;
  }

  private sharedValue(
    own: readonly KeyValue[],
    others: readonly KeyValue[],
  ): KeyValue[] | undefined {
    const { graph } = this;
    for (const value of own) {
      const match = others.find(
        ({ token, node }) =>
          token === value.token &&
          (node === value.node || graph.sharedGroup(node, value.node) === NONE),
      );
      if (match) return [value, match];
    }
    return undefined;
  }

  private whyEqual(one: KeyValue, other: KeyValue): number[] | undefined {
    if (one.fixedBy && other.fixedBy) return [...one.fixedBy, ...other.fixedBy];
    const nodes = [one.node, other.node];
    const known = this.state.equalValues.find(
      ({ first, second }) => nodes.includes(first) && nodes.includes(second),
    );
    return known && [known.lemma];
  }

  private valuesOf(node: number, role: number): KeyValue[] {
    const { state, graph } = this;
    const markers = state.base.valueMarkers.get(role);
    if (markers) return this.impliedValuesOf(node, markers);
    const values: KeyValue[] = [];
    for (let edge = graph.nodes[node].lastEdge; edge !== NONE; edge = graph.previous(edge)) {
      const other = graph.other(edge);
      if (!graph.nodes[other].isAlive || !state.rules.roleBox.isSubRole(graph.value(edge), role))
        continue;
      const why = () => state.viaSuperRole(edge, graph.value(edge), role);
      const tokens = graph.nodes[other].isData
        ? this.dataTokens(other)
        : this.individualTokens(other);
      for (const token of tokens) values.push({ node: other, why, ...token });
    }
    return values;
  }

  /** The edges of a non-simple role are not stored, but markers tell which individuals they reach. */
  private impliedValuesOf(from: number, markers: ReadonlyMap<number, number>): KeyValue[] {
    const { graph } = this;
    return [...markers].flatMap(([nominal, marker]) => {
      const fact = graph.factOf(from, marker);
      if (fact === NONE) return [];
      const node = this.state.nodeOf(nominal);
      const why = () => graph.lemma(fact, graph.factOf(node, nominal));
      return this.individualTokens(node).map((token) => ({ node, why, ...token }));
    });
  }

  private individualTokens(node: number): Token[] {
    const named = this.graph.factOf(node, this.state.base.named);
    return named === NONE ? [] : [{ token: `individual ${node}`, fixedBy: [named] }];
  }

  /** A node with more possible values than there are data nodes can differ from all the others. */
  private dataTokens(node: number): Token[] {
    const { graph, dataValues, dataNodeCount } = this;
    for (const [fact, { range }] of opaqueFacts(this.state, node)) {
      const isLiteral = range.kind === 'DataOneOf' && graph.value(fact) % 2 === 0;
      if (isLiteral) return [{ token: `literal ${range.id}`, fixedBy: [fact] }];
    }
    const possible = dataValues.valuesOf(node);
    const size = possible.size(dataNodeCount + 1);
    if (size > dataNodeCount) return [];
    const fixedBy = size === 1 ? dataValues.rangeFacts(node) : undefined;
    return possible.sample(size).map(({ key }) => ({ token: `value ${key}`, fixedBy }));
  }
}
