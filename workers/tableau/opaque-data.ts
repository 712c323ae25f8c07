import { isKnownDatatype } from '../owl/datatypes/datatype-map';
import { isReserved } from '../owl/ontology';
import { entryOf } from '../runtime/grouping';
import { not, type OpaqueRange } from './concepts';
import type { DataValues } from './data-values';
import { NONE } from './graph';
import { DEFINITIONAL } from './sources';
import type { State } from './state';

/** A literal of this datatype stands for one value, which may be any. Queries about keys use it. */
export const SOME_VALUE = 'urn:talon:some-value';

/** The facts about a data node that the datatype map cannot evaluate. */
export function opaqueFacts({ graph, rules }: State, node: number): Map<number, OpaqueRange> {
  const facts = new Map<number, OpaqueRange>();
  for (let fact = graph.nodes[node].lastConcept; fact !== NONE; fact = graph.previous(fact)) {
    const { concept, isRequired } = rules.of(graph.value(fact));
    if (isRequired && concept.shape === 'opaque') facts.set(fact, concept.opaque);
  }
  return facts;
}

export function dataNodes({ graph: { nodes } }: State): number[] {
  const found: number[] = [];
  for (let node = 0; node < nodes.length; node++) {
    if (nodes[node].isData && nodes[node].isAlive) found.push(node);
  }
  return found;
}

/** The ranges whose unknown meaning could spoil the model found, at nodes with facts from `since` on. */
export function doubtfulRanges(state: State, values: DataValues, since: number): OpaqueRange[] {
  const { graph, rules } = state;
  if (!rules.concepts.hasOpaqueRanges) return [];
  const changed = new Set<number>();
  for (let fact = since; fact < graph.factCount; fact++) {
    const node = graph.node(fact);
    if (node !== NONE && graph.nodes[node].isData && graph.nodes[node].isAlive) changed.add(node);
  }
  return [...changed].flatMap((node) => {
    const unknown = [...opaqueFacts(state, node)];
    return isHarmless(state, values, node, unknown)
      ? []
      : unknown.map(([, opaque]) => opaque).filter(({ range }) => range.kind !== 'Datatype');
  });
}

/**
 * An unknown datatype is a name for some set of values, so being in it or not is never in doubt.
 * Which value its literal denotes is unknown; that is harmless while nothing else depends on it.
 */
function isHarmless(
  { graph, base }: State,
  values: DataValues,
  node: number,
  unknown: readonly [fact: number, opaque: OpaqueRange][],
): boolean {
  const others = unknown.filter(([, { range }]) => range.kind !== 'Datatype');
  if (others.length === 0) return true;
  const [[fact, opaque]] = others;
  const datatype = unknownDatatypeOf(opaque);
  if (others.length > 1 || datatype === undefined) return false;
  if (graph.nodes[node].lastMembership !== NONE) return false;
  if (datatype === SOME_VALUE) return true;
  // A slip for a standard datatype may hide that two keys are equal.
  if (base.keys.length > 0 && isReserved({ iri: datatype })) return false;
  const isOwnDatatype = ([each, range]: (typeof unknown)[number]) =>
    each === fact || (graph.value(each) % 2 === 0 && unknownDatatypeOf(range) === datatype);
  return unknown.every(isOwnDatatype) && values.rangeFacts(node).length === 0;
}

/** The rules for ranges that have no value set. */
export class OpaqueRanges {
  /** By concept: its positions on the agenda of opaque facts. Backtracking may outdate the last ones. */
  private readonly positions = new Map<number, number[]>();
  private readonly sharedValues = new Set<number>();

  constructor(
    private readonly state: State,
    private readonly values: DataValues,
  ) {}

  /** Returns whether a rule applied. */
  apply(): boolean {
    const { state } = this;
    const { graph, rules, opaqueFacts: agenda } = state;
    const before = graph.factCount;
    for (; agenda.next < agenda.length; agenda.next++) {
      const fact = agenda.items[agenda.next];
      const literal = graph.value(fact);
      const { concept } = rules.of(literal);
      this.positionsOf(literal).push(agenda.next);
      if (!graph.nodes[graph.node(fact)].isAlive || concept.shape !== 'opaque') continue;
      if (unknownDatatypeOf(concept.opaque) === SOME_VALUE) this.sharedValues.add(literal);
      // A definition tells the values apart by itself, unless tracing has switched it off.
      if (state.isTracing || !state.base.definedDatatypes.has(literal & ~1))
        applyDifferentValue(state, fact, this.holdersOf(not(literal)));
    }
    for (const literal of this.sharedValues)
      applySameValue(state, this.values, this.holdersOf(literal));
    return graph.factCount > before;
  }

  /** The facts with the concept that have been taken from the agenda, at living nodes. */
  private holdersOf(concept: number): number[] {
    const { graph, opaqueFacts: agenda } = this.state;
    return this.positionsOf(concept)
      .map((at) => agenda.items[at])
      .filter((fact) => graph.nodes[graph.node(fact)].isAlive);
  }

  private positionsOf(concept: number): number[] {
    const { graph, opaqueFacts: agenda } = this.state;
    const positions = entryOf(this.positions, concept, () => []);
    const isOutdated = (at: number) =>
      at >= agenda.next || graph.value(agenda.items[at]) !== concept;
    while (positions.length > 0 && isOutdated(positions.at(-1)!)) positions.pop();
    return positions;
  }
}

/** {c}(v),  {c}(w),  D(v) ⟹ D(w) */
function applySameValue({ graph }: State, values: DataValues, facts: readonly number[]): void {
  for (const from of facts) {
    for (const range of values.rangeFacts(graph.node(from))) {
      for (const to of facts) {
        if (graph.factOf(graph.node(to), graph.value(range)) !== NONE) continue;
        graph.addConcept(
          graph.node(to),
          graph.value(range),
          range,
          graph.lemma(from, to),
          DEFINITIONAL,
        );
      }
    }
  }
}

/** D(v),  ¬D(w) ⟹ v ≠ w */
function applyDifferentValue({ graph }: State, fact: number, opposites: readonly number[]): void {
  for (const opposite of opposites) {
    const [first, second] = [graph.node(fact), graph.node(opposite)];
    if (graph.sharedGroup(first, second) === NONE)
      graph.separate(first, second, graph.lemma(fact, opposite));
  }
}

function unknownDatatypeOf({ range }: OpaqueRange): string | undefined {
  if (range.kind === 'Datatype') return range.iri;
  if (range.kind !== 'DataOneOf') return undefined;
  const { datatype } = range.args[0];
  return isKnownDatatype(datatype) ? undefined : datatype;
}
