import { addTo, pairsOf } from '../runtime/grouping';
import type { DataValues } from './data-values';
import { NONE, type Graph } from './graph';
import { merge } from './merging';
import { dataNodes, opaqueFacts } from './opaque-data';
import type { State } from './state';
import type { Key } from './translation';

/** One value that an individual may have for a key property. */
interface KeyValue {
  readonly edge: number;
  /** Equal exactly for equal values. */
  readonly token: string;
  /** The facts that fix the value; undefined if the node could take another. */
  readonly fixedBy: readonly number[] | undefined;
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
      const [first, second] = pair.map(({ edge }) => graph.other(edge));
      const equality = this.whyEqual(pair[0], pair[1]);
      if (!equality) {
        graph.separate(first, second, state.decide({ kind: 'different', first, second }));
        return true;
      }
      premises.push(...equality);
    }
    shared.forEach((pair, at) => {
      for (const { edge } of pair)
        premises.push(state.viaSuperRole(edge, graph.value(edge), key.roles[at]));
    });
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
      const node = graph.other(value.edge);
      const match = others.find(
        ({ token, edge }) =>
          token === value.token &&
          (graph.other(edge) === node || graph.sharedGroup(node, graph.other(edge)) === NONE),
      );
      if (match) return [value, match];
    }
    return undefined;
  }

  private whyEqual(one: KeyValue, other: KeyValue): number[] | undefined {
    if (one.fixedBy && other.fixedBy) return [...one.fixedBy, ...other.fixedBy];
    const nodes = [this.graph.other(one.edge), this.graph.other(other.edge)];
    const known = this.state.equalValues.find(
      ({ first, second }) => nodes.includes(first) && nodes.includes(second),
    );
    return known && [known.lemma];
  }

  private valuesOf(node: number, role: number): KeyValue[] {
    const { graph } = this;
    const values: KeyValue[] = [];
    for (let edge = graph.nodes[node].lastEdge; edge !== NONE; edge = graph.previous(edge)) {
      const other = graph.other(edge);
      if (
        !graph.nodes[other].isAlive ||
        !this.state.rules.roleBox.isSubRole(graph.value(edge), role)
      )
        continue;
      const named = graph.factOf(other, this.state.base.named);
      if (named !== NONE) values.push({ edge, token: `individual ${other}`, fixedBy: [named] });
      if (graph.nodes[other].isData)
        for (const value of this.dataValuesOf(edge)) values.push(value);
    }
    return values;
  }

  /** A node with more possible values than there are data nodes can differ from all the others. */
  private dataValuesOf(edge: number): KeyValue[] {
    const { graph, dataValues, dataNodeCount } = this;
    const node = graph.other(edge);
    for (const [fact, { range }] of opaqueFacts(this.state, node)) {
      const isLiteral = range.kind === 'DataOneOf' && graph.value(fact) % 2 === 0;
      if (isLiteral) return [{ edge, token: `literal ${range.id}`, fixedBy: [fact] }];
    }
    const possible = dataValues.valuesOf(node);
    const size = possible.size(dataNodeCount + 1);
    if (size > dataNodeCount) return [];
    const fixedBy = size === 1 ? dataValues.rangeFacts(node) : undefined;
    return possible.sample(size).map(({ key }) => ({ edge, token: `value ${key}`, fixedBy }));
  }
}
