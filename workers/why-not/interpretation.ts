import type {
  DataProperty,
  Individual,
  LiteralValue,
  NamedClass,
  ObjectProperty,
} from '../owl/model';

export interface Element {
  /** Every named class of the element, without owl:Thing. */
  readonly classes: readonly NamedClass[];
  readonly individuals: readonly Individual[];
  readonly values: readonly { property: DataProperty; value: LiteralValue }[];
  /** In a fragment of an infinite model: the model goes on here as it does at that element. */
  readonly repeats?: number;
}

export interface Edge {
  readonly from: number;
  readonly property: ObjectProperty;
  readonly to: number;
  /** Whether the edge only follows from other edges by a property axiom; a picture may omit it. */
  readonly implied: boolean;
}

/**
 * A finite interpretation, spelled out: what is not listed is false. An element's id is its index.
 * An individual that no element lists denotes element 0.
 */
export interface Interpretation {
  readonly elements: readonly Element[];
  readonly edges: readonly Edge[];
}

export interface CounterModel extends Interpretation {
  /** The element at which the query fails. */
  readonly witness: number;
  /** True if the model checker confirmed it as a model of the ontology; false for a fragment. */
  readonly whole: boolean;
}
