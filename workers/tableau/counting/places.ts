import { not, TOP, type Restriction } from '../concepts';
import { NONE } from '../graph';
import { inverse } from '../role-box';
import type { State } from '../state';

const MAX_DEPTH = 3;

/** Adds a fact that is the reason, and returns it. Few reasons are ever needed. */
export type Why = () => number;

/** What an element is known to be, and why. */
export type Label = ReadonlyMap<number, Why>;

/**
 * An element lies in one of some places. The place of an individual holds that individual. With an
 * at-most restriction added to its way, a place holds the neighbours that its elements count.
 */
export interface Places {
  readonly nominals: readonly number[];
  /** The at-most restrictions, from the element up to the individual. */
  readonly way: string;
  /** How many elements each of the places can hold. */
  readonly capacity: number;
  readonly why: Why;
}

export const roomIn = ({ nominals, capacity }: Places) => nominals.length * capacity;

/** Finds where the deterministic rules confine an element, without adding a node to the graph. */
export class PlaceFinder {
  constructor(private readonly state: State) {}

  /** The concepts of a node, from facts up to a level. */
  labelOf(node: number, maxLevel = Infinity): Label {
    const { graph } = this.state;
    const facts = graph.factsFrom(graph.nodes[node].lastConcept);
    const kept = facts.filter((fact) => graph.level(fact) <= maxLevel);
    return new Map(kept.map((fact) => [graph.value(fact), () => fact]));
  }

  /** What every element with the concept is. */
  impliedBy(concept: number): Label {
    return this.closed(new Map([TOP, concept].map((each) => [each, () => NONE])));
  }

  /** What each successor that a restriction in the label demands must be. */
  successorLabel(label: Label, atLeast: number): Label {
    const { state } = this;
    const { graph, rules } = state;
    const { role, filler } = rules.of(atLeast).atLeast!;
    const exists = label.get(atLeast)!;
    const successor = new Map([TOP, filler].map((concept) => [concept, exists]));
    for (const [concept, why] of label) {
      const universals = rules.universalsAlong(rules.of(concept), role);
      for (const { role: sup, filler: pushed, source } of universals) {
        if (!state.isEnabled(source) || successor.has(pushed)) continue;
        successor.set(pushed, () =>
          graph.lemma(why(), state.viaSuperRole(exists(), role, sup), source),
        );
      }
    }
    state.work += label.size;
    return this.closed(successor);
  }

  *placesOf(label: Label, depth = 0): Generator<Places> {
    const { rules } = this.state;
    for (const [concept, why] of label) {
      const { atLeast } = rules.of(concept);
      if (this.isNominal(concept)) yield { nominals: [concept], way: '', capacity: 1, why };
      yield* this.enumerations(label, concept);
      if (atLeast && depth < MAX_DEPTH && !rules.roleBox.isData(atLeast.role))
        yield* this.placesBelow(label, concept, atLeast, depth);
    }
  }

  /** Adds what the concepts imply. */
  private closed(label: Map<number, Why>): Label {
    const { state } = this;
    for (const [concept, why] of label) {
      const { implications = [] } = state.rules.of(concept);
      for (let at = 0; at < implications.length; at += 2) {
        const [implied, source] = [implications[at], implications[at + 1]];
        if (state.isEnabled(source) && !label.has(implied))
          label.set(implied, () => state.graph.lemma(why(), NONE, source));
      }
    }
    state.work += label.size;
    return label;
  }

  private *enumerations(label: Label, trigger: number): Generator<Places> {
    const { graph, rules } = this.state;
    for (const { heads, source } of rules.of(trigger).disjunctions ?? []) {
      const nominals = heads.filter((head) => !label.has(not(head)));
      if (!this.state.isEnabled(source) || !nominals.every(this.isNominal)) continue;
      const refuted = () => graph.lemmaOfAll(heads.map((head) => label.get(not(head))?.() ?? NONE));
      const why = () => graph.lemma(label.get(trigger)!(), refuted(), source);
      yield { nominals, way: '', capacity: 1, why };
    }
  }

  private *placesBelow(label: Label, atLeast: number, { role }: Restriction, depth: number) {
    const { state } = this;
    const { graph, rules } = state;
    const above = this.successorLabel(label, atLeast);
    for (const [concept, isBounded] of above) {
      const { atMost } = rules.of(concept);
      const isCounted = atMost && label.get(atMost.filler);
      if (!isCounted || !rules.roleBox.isSubRole(inverse(role), atMost.role)) continue;
      const edge = () => state.viaSuperRole(label.get(atLeast)!(), inverse(role), atMost.role);
      for (const { nominals, way, capacity, why } of this.placesOf(above, depth + 1)) {
        yield {
          nominals,
          way: `${concept} ${way}`,
          capacity: capacity * atMost.count,
          why: () => graph.lemmaOfAll([edge(), isCounted(), isBounded(), why()]),
        };
      }
    }
  }

  private readonly isNominal = (concept: number) =>
    this.state.rules.concepts.table[concept].shape === 'nominal';
}
