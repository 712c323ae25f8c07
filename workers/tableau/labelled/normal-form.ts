/**
 * The rules that the labelled tableau and the automata work on. Each rests on at most one axiom.
 *
 * A literal is a concept of the compiler, read as a bare name: it means what its rules say. Axioms
 * are numbered from 0: the refutable ones, the fixed ones, then the denials of the query.
 */

/** The axiom of a rule that only defines a literal. */
export const NO_AXIOM = -1;

/** body[0] ⊓ body[1] ⊓ … ⊑ heads[0] ⊔ heads[1] ⊔ …; neither list is empty. */
export interface Clause {
  readonly body: readonly number[];
  readonly heads: readonly number[];
  readonly axiom: number;
}

/** trigger ⊑ ∃role.filler */
export interface Existential {
  readonly trigger: number;
  readonly role: number;
  readonly filler: number;
}

/** trigger ⊑ ∀role.filler, along edges with just that role. */
export interface Universal extends Existential {
  readonly axiom: number;
}

/** An asserted edge between two individuals. */
export interface Edge {
  readonly from: number;
  readonly role: number;
  readonly to: number;
  readonly axiom: number;
}

export interface NormalForm {
  readonly clauses: readonly Clause[];
  readonly existentials: readonly Existential[];
  readonly universals: readonly Universal[];
  /** For each individual, the literal that only it has. */
  readonly individuals: readonly number[];
  readonly edges: readonly Edge[];
}
