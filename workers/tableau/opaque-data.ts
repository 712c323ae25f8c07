import { isKnownDatatype } from '../owl/datatypes/datatype-map';
import { addTo } from '../runtime/grouping';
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

/** The ranges whose unknown meaning could spoil the model found. */
export function doubtfulRanges(state: State, values: DataValues): OpaqueRange[] {
  if (!state.rules.concepts.hasOpaqueRanges) return [];
  return dataNodes(state).flatMap((node) => {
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
  { graph }: State,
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
  const isOwnDatatype = ([each, range]: (typeof unknown)[number]) =>
    each === fact || (graph.value(each) % 2 === 0 && unknownDatatypeOf(range) === datatype);
  return unknown.every(isOwnDatatype) && values.rangeFacts(node).length === 0;
}

/** The rules for ranges that have no value set. Returns whether one applied. */
export function applyOpaqueRanges(state: State, values: DataValues): boolean {
  const { graph, rules } = state;
  if (!rules.concepts.hasOpaqueRanges) return false;
  const holders = new Map<number, number[]>();
  const sharedValues = new Set<number>();
  for (const node of dataNodes(state)) {
    for (const [fact, opaque] of opaqueFacts(state, node)) {
      addTo(holders, graph.value(fact), fact);
      if (unknownDatatypeOf(opaque) === SOME_VALUE) sharedValues.add(graph.value(fact));
    }
  }
  const before = graph.factCount;
  for (const concept of sharedValues) applySameValue(state, values, holders.get(concept)!);
  for (const [concept, facts] of holders) {
    // A definition tells the values apart by itself, unless tracing has switched it off.
    if (!state.isTracing && state.base.definedDatatypes.has(concept & ~1)) continue;
    applyDifferentValue(state, facts, holders.get(not(concept)) ?? []);
  }
  return graph.factCount > before;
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
function applyDifferentValue(
  { graph }: State,
  facts: readonly number[],
  denials: readonly number[],
) {
  for (const denial of denials) {
    for (const fact of facts) {
      const [first, second] = [graph.node(fact), graph.node(denial)];
      if (graph.sharedGroup(first, second) === NONE)
        graph.separate(first, second, graph.lemma(fact, denial));
    }
  }
}

function unknownDatatypeOf({ range }: OpaqueRange): string | undefined {
  if (range.kind === 'Datatype') return range.iri;
  if (range.kind !== 'DataOneOf') return undefined;
  const { datatype } = range.args[0];
  return isKnownDatatype(datatype) ? undefined : datatype;
}
