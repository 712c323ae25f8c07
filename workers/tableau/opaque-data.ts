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
    const unknown = [...opaqueFacts(state, node)].filter(
      ([fact]) => !state.base.definedDatatypes.has(state.graph.value(fact) & ~1),
    );
    return isHarmless(state, values, node, unknown) ? [] : unknown.map(([, opaque]) => opaque);
  });
}

/** A value that only has to be some member of one unknown datatype exists, whatever that means. */
function isHarmless(
  { graph }: State,
  values: DataValues,
  node: number,
  unknown: readonly [fact: number, opaque: OpaqueRange][],
): boolean {
  if (unknown.length === 0) return true;
  if (graph.nodes[node].lastMembership !== NONE) return false;
  const datatypes = new Set(unknown.map(([, opaque]) => unknownDatatypeOf(opaque)));
  return (
    datatypes.size === 1 &&
    !datatypes.has(undefined) &&
    unknown.filter(([, { range }]) => range.kind === 'DataOneOf').length <= 1 &&
    unknown.every(([fact]) => graph.value(fact) % 2 === 0) &&
    (datatypes.has(SOME_VALUE) || values.rangeFacts(node).length === 0)
  );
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
  // Only while tracing can a datatype have lost its definition without raising a doubt.
  for (const [concept, facts] of state.isTracing ? holders : []) {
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
