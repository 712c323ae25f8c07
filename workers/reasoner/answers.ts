import type {
  Axiom,
  DataProperty,
  Entity,
  Literal,
  NamedClass,
  NamedIndividual,
  ObjectProperty,
} from '../owl/model';
import type { Taxonomy } from './taxonomy';

/** One reason why an answer may be incomplete. */
export interface Doubt {
  /** A sentence for the user, without names or a full stop; the fields below say what it is about. */
  readonly reason: string;
  /** The axiom that the engines do not treat in full. */
  readonly axiom?: Axiom;
  /** The property or datatype at fault. */
  readonly entity?: Entity;
  /** The axioms that bring the fault about, such as those that make a property non-simple. */
  readonly causes?: readonly Axiom[];
}

export function distinctDoubts(doubts: readonly Doubt[]): Doubt[] {
  const keyOf = ({ reason, axiom, entity }: Doubt) => `${axiom?.id} ${entity?.id} ${reason}`;
  return [...new Map(doubts.map((doubt) => [keyOf(doubt), doubt])).values()];
}

/** Yes, no, or unknown (null). There are doubts exactly when the answer is unknown. */
export interface Verdict {
  readonly holds: boolean | null;
  readonly doubts: readonly Doubt[];
}

/** What is listed is entailed. While there are doubts, more may be. */
export interface Findings<Value> {
  readonly value: Value;
  readonly doubts: readonly Doubt[];
}

export interface Classification {
  readonly consistent: boolean | null;
  /** Undefined for an inconsistent ontology. */
  readonly taxonomy: Taxonomy<NamedClass> | undefined;
  readonly doubts: readonly Doubt[];
  /** The classes that may have more superclasses than the taxonomy shows. */
  readonly uncertain: ReadonlySet<NamedClass>;
  /** Set if it was derived from an earlier taxonomy: only these classes can have other subsumers. */
  readonly changed?: {
    readonly since: Taxonomy<NamedClass>;
    readonly classes: readonly NamedClass[];
  };
}

export interface PropertyHierarchies {
  readonly object: Taxonomy<ObjectProperty>;
  readonly data: Taxonomy<DataProperty>;
}

export interface Realisation {
  /** Every named class of each individual, without owl:Thing. */
  readonly types: ReadonlyMap<NamedIndividual, readonly NamedClass[]>;
  /** For each individual that has any: the other names of the same element. */
  readonly sameAs: ReadonlyMap<NamedIndividual, readonly NamedIndividual[]>;
}

export interface PropertyValues {
  readonly object: readonly { property: ObjectProperty; value: NamedIndividual }[];
  readonly data: readonly { property: DataProperty; value: Literal }[];
}

export type NamedProperty = ObjectProperty | DataProperty;
