import type { Bdd } from '../../boolean/bdd/bdd';
import type { Node } from '../../boolean/bdd/diagram';
import { pairsOf } from '../../runtime/grouping';
import type { Stream, Task } from '../../runtime/task';
import type { Outcome } from '../pinpoint';
import type { Problem } from '../problem';
import type { QueryModule } from '../query-module';

/** Streams minimal sets of axiom ids, each once. It may throw MethodDeclined before the first. */
export type Enumerator = (problem: Problem) => Stream<number[], Outcome>;

/** A monotone function that is true of just those sets of refutable axioms that entail the query. */
export interface ModuleFormula {
  readonly bdd: Bdd;
  readonly root: Node;
  /** Variable v stands for `refutable[groups[v]]`; without this, for `refutable[v]`. */
  readonly groups?: ArrayLike<number>;
}

/** It may throw MethodDeclined, or DiagramTooLarge or GaveUp for want of resources. */
export type FormulaBuilder = (module: QueryModule) => Task<ModuleFormula>;

/** A way to pinpoint. It answers by its own means or declines, and never hands over to another. */
export interface Method {
  readonly justifications: Enumerator;
  /** Without it, they are the minimal hitting sets of all the method's justifications. */
  readonly diagnoses?: Enumerator;
  /** Present if it works by building the pinpointing formula. */
  readonly formula?: FormulaBuilder;
}

/** The chosen method cannot treat the query's module. */
export class MethodDeclined extends Error {
  /** As in: "earley" needs "a module without properties", but this query depends on "…". */
  constructor(method: string, needs: string, construct: string) {
    super(`${method} needs ${needs}, but this query depends on ${construct}`);
  }
}

/** The methods that take a disjointness pair by pair decline a longer one. */
const MAX_PAIRED = 500;

export function pairsForMethod<Item>(method: string, members: readonly Item[]): [Item, Item][] {
  if (members.length <= MAX_PAIRED) return [...pairsOf(members)];
  const needs = `lists of at most ${MAX_PAIRED} disjoint classes`;
  throw new MethodDeclined(method, needs, `one of ${members.length}`);
}
