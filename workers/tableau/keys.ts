import { addTo } from '../runtime/grouping';
import type { DataValues } from './data-values';
import { Kind, NONE, type Graph } from './graph';
import { KeyIndex, type KeyValue, type Match, type ValuePair } from './key-index';
import { merge } from './merging';
import { dataNodes, opaqueFacts } from './opaque-data';
import type { State } from './state';
import type { Key } from './translation';

type Token = Pick<KeyValue, 'token' | 'fixedBy'>;

interface IndexedKey extends Key {
  readonly index: KeyIndex;
}

/**
 * The key rule: named individuals of a key's class that share a value for each key property are the
 * same. A scan of the finished graph finds every violation. One merge may lead to the next, so the
 * facts that follow a scan are added to its indexes, which spares a scan for each link of a chain.
 */
export class KeyRule {
  private readonly graph: Graph;
  /** For each non-simple role of a key, and each marker of ∃r.{o}: the nominals o. */
  private readonly marked = new Map<number, Map<number, number[]>>();
  private dataNodeCount = 0;
  private indexed: IndexedKey[] = [];
  /** The state's count at the last scan, and the first fact that the indexes have not seen. */
  private rollBackCount = 0;
  private unread = 0;

  constructor(
    private readonly state: State,
    private readonly dataValues: DataValues,
  ) {
    this.graph = state.graph;
    for (const [role, markers] of state.base.valueMarkers) {
      const nominals = new Map<number, number[]>();
      for (const [nominal, marker] of markers) addTo(nominals, marker, nominal);
      this.marked.set(role, nominals);
    }
  }

  /** Looks at a graph to which no other rule applies. Returns whether it found a violation. */
  scan(): boolean {
    const { state, graph } = this;
    const keys = state.base.keys.filter(({ source }) => state.isEnabled(source));
    this.indexed = keys.map((key) => ({ ...key, index: new KeyIndex(graph, key.roles.length) }));
    if (keys.length === 0) return false;
    this.dataNodeCount = dataNodes(state).length;
    this.rollBackCount = state.rollBackCount;
    const before = (this.unread = graph.factCount);
    for (const key of this.indexed) {
      state.work += 4 * graph.nodes.length;
      for (let node = 0; node < graph.nodes.length && graph.clash === NONE; node++) {
        if (!graph.nodes[node].isAlive || graph.factOf(node, key.keyed) === NONE) continue;
        const open = this.enter(key, node);
        if (!open) continue;
        // A guess must wait until the merges so far have been propagated.
        if (graph.factCount === before) this.guessDifferent(open);
        return true;
      }
    }
    return graph.factCount > before;
  }

  /** Makes the certain merges that the facts since the last scan show. Returns whether there were any. */
  followUp(): boolean {
    const { state, graph } = this;
    if (this.indexed.length === 0 || this.rollBackCount !== state.rollBackCount) return false;
    const before = graph.factCount;
    state.work += (before - this.unread) * this.indexed.length;
    for (; this.unread < before && graph.clash === NONE; this.unread++) {
      if (graph.kind(this.unread) > Kind.Edge) continue;
      for (const key of this.indexed) this.read(key, this.unread);
    }
    return graph.factCount > before;
  }

  private read(key: IndexedKey, fact: number): void {
    const { graph } = this;
    const node = graph.node(fact);
    if (!graph.nodes[node].isAlive) return;
    if (!key.index.has(node)) {
      if (graph.factOf(node, key.keyed) !== NONE) this.enter(key, node);
      return;
    }
    key.roles.forEach((role, position) => {
      for (const value of this.valuesFrom(fact, role)) {
        key.index.addValue(node, position, value);
        this.mergeWith(key, node, key.index.matchesOf(node, position, value.token));
      }
    });
  }

  private enter(key: IndexedKey, node: number): ValuePair | undefined {
    const { graph } = this;
    const { lastConcept, lastEdge } = graph.nodes[node];
    key.index.addIndividual(node);
    key.roles.forEach((role, position) => {
      for (const fact of graph.factsFrom(this.marked.has(role) ? lastConcept : lastEdge)) {
        for (const value of this.valuesFrom(fact, role)) key.index.addValue(node, position, value);
      }
    });
    return this.mergeWith(key, node, key.index.matchesOf(node));
  }

  /** Stops at the first match that depends on whether two values are equal, and returns those. */
  private mergeWith(key: Key, node: number, matches: Iterable<Match>): ValuePair | undefined {
    const { graph } = this;
    for (const { other, shared } of matches) {
      if (graph.clash !== NONE) break;
      const premises = [graph.factOf(node, key.keyed), graph.factOf(other, key.keyed)];
      for (const pair of shared) {
        const equality = this.whyEqual(...pair);
        if (!equality) return pair;
        premises.push(...equality);
      }
      for (const { why } of shared.flat()) premises.push(why());
      merge(graph, other, node, graph.lemma(graph.lemmaOfAll(premises), NONE, key.source));
    }
    return undefined;
  }

  private guessDifferent([{ node: first }, { node: second }]: ValuePair): void {
    this.graph.separate(first, second, this.state.decide({ kind: 'different', first, second }));
  }

  private whyEqual(one: KeyValue, other: KeyValue): number[] | undefined {
    if (one.fixedBy && other.fixedBy) return [...one.fixedBy, ...other.fixedBy];
    const nodes = [one.node, other.node];
    const known = this.state.equalValues.find(
      ({ first, second }) => nodes.includes(first) && nodes.includes(second),
    );
    return known && [known.lemma];
  }

  /** The values for the role that one fact gives its node. */
  private valuesFrom(fact: number, role: number): KeyValue[] {
    const { state, graph } = this;
    const marked = this.marked.get(role);
    if (graph.kind(fact) !== (marked ? Kind.Concept : Kind.Edge)) return [];
    if (marked) return this.impliedValues(fact, marked.get(graph.value(fact)) ?? []);
    const node = graph.other(fact);
    const { isAlive, isData } = graph.nodes[node];
    if (!isAlive || !state.rules.roleBox.isSubRole(graph.value(fact), role)) return [];
    const why = () => state.viaSuperRole(fact, graph.value(fact), role);
    const tokens = isData ? this.dataTokens(node) : this.individualTokens(node);
    return tokens.map(({ token, fixedBy }) => ({ token, fixedBy, node, why }));
  }

  /** The edges of a non-simple role are not stored, but markers tell which individuals they reach. */
  private impliedValues(marker: number, nominals: readonly number[]): KeyValue[] {
    const { graph } = this;
    return nominals.flatMap((nominal) => {
      const node = this.state.nodeOf(nominal);
      const why = () => graph.lemma(marker, graph.factOf(node, nominal));
      return this.individualTokens(node).map((token) => ({ ...token, node, why }));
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
