import { Ltur } from '../boolean/ltur';
import type { Oracle } from '../boolean/oracle';
import type { Axiom, Entity } from '../owl/model';
import type { Terms } from '../owl/terms';
import type { Doubt } from '../reasoner/answers';
import type { ModuleProblem, Problem } from './problem';
import { unpackModule, type QueryModule } from './query-module';
import { TableauOracle } from './tableau-oracle';

/** A doubt, with ids in place of terms. */
export interface PlainDoubt {
  readonly reason: string;
  readonly axiom?: number;
  readonly entity?: number;
  readonly causes?: readonly number[];
}

export function doubtOf({ reason, axiom, entity, causes }: PlainDoubt, terms: Terms): Doubt {
  const axiomAt = (id: number) => terms.byId(id) as Axiom;
  return {
    reason,
    axiom: axiom === undefined ? undefined : axiomAt(axiom),
    entity: entity === undefined ? undefined : (terms.byId(entity) as Entity),
    causes: causes?.map(axiomAt),
  };
}

export interface ProblemOracle {
  /** It may throw GaveUp. */
  readonly oracle: Oracle;
  /** The id of each group's axiom. */
  readonly ids: readonly number[];
  /** Why one of its negative answers so far may be wrong. */
  readonly doubts: () => PlainDoubt[];
}

/** The oracle that covers the whole of a problem. */
export function oracleFor({ horn, module }: Problem): ProblemOracle {
  if (module) return moduleOracle(module);
  return { oracle: new Ltur(horn!.formula), ids: horn!.axioms, doubts: () => [] };
}

/** The tableau, over a module unpacked into a table of its own. */
export function moduleOracle(module: ModuleProblem): ProblemOracle {
  return tableauOracleFor(unpackModule(module));
}

export function tableauOracleFor(module: QueryModule): ProblemOracle {
  const { terms, refutable, fixed, goals, ids, idOf, onProved } = module;
  const oracle = new TableauOracle(terms, refutable, fixed, goals);
  if (onProved) oracle.onCore = (core) => onProved(core.map((group) => ids[group]));
  return {
    oracle,
    ids,
    doubts: () =>
      oracle.doubts.map(({ reason, axiom, entity, causes }) => ({
        reason,
        axiom: idOf(axiom),
        entity: idOf(entity),
        causes: causes?.flatMap((cause) => idOf(cause) ?? []),
      })),
  };
}
