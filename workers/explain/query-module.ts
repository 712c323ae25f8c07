import type { Axiom, Term } from '../owl/model';
import { unpackTerms } from '../owl/packing';
import { Terms } from '../owl/terms';
import type { Subsumption } from '../reasoner/goals';
import type { ModuleProblem, OnProved } from './problem';

/** The axioms that can matter to a query, in a table of their own. */
export interface QueryModule {
  readonly terms: Terms;
  /** Axiom g is group g of an oracle. */
  readonly refutable: readonly Axiom[];
  /** Always present: the trusted axioms, and those that define the query's fresh names. */
  readonly fixed: readonly Axiom[];
  /** The query holds if all subsumptions of one goal do. */
  readonly goals: readonly (readonly Subsumption[])[];
  /** The id that each refutable axiom has in the ontology. */
  readonly ids: readonly number[];
  /** The id of a term in the ontology; undefined for one made since. */
  readonly idOf: (term: Term | undefined) => number | undefined;
  readonly onProved?: OnProved;
}

/** Unpacked into the table that it came from, it consists of the ontology's own terms. */
export function unpackModule(
  { pack, refutable, fixed, goals, onProved }: ModuleProblem,
  terms = new Terms(),
): QueryModule {
  const unpacked = unpackTerms(pack, terms);
  const axiomAt = (position: number) => unpacked[position] as Axiom;
  const originalIds = new Map(unpacked.map((term, position) => [term, pack.ids[position]]));
  return {
    terms,
    refutable: refutable.map(axiomAt),
    fixed: fixed.map(axiomAt),
    goals: goals.map((goal) => goal.map(axiomAt) as Subsumption[]),
    ids: refutable.map((position) => pack.ids[position]),
    idOf: (term) => term && originalIds.get(term),
    onProved,
  };
}
