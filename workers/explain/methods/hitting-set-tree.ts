import { hittingSetTree } from '../../boolean/hitting-set-tree';
import { HARD } from '../../boolean/horn-formula';
import { Ltur } from '../../boolean/ltur';
import { allGroups } from '../../boolean/oracle';
import { relevanceLayers } from '../../boolean/relevance';
import type { Axiom } from '../../owl/model';
import { signatureOf } from '../../owl/signature';
import type { HornProblem, Problem } from '../problem';
import { tableauOracleFor } from '../problem-oracle';
import { unpackModule, type QueryModule } from '../query-module';
import type { Method } from './method';
import { enumeratorOf, type Search } from './search';

export const method: Method = {
  justifications: enumeratorOf('justification', search),
  diagnoses: enumeratorOf('diagnosis', search),
};

function search({ horn, module }: Problem): Search {
  return module ? searchModule(unpackModule(module)) : searchInferences(horn!);
}

/** Axioms are relevant to each other by their names. */
function searchModule(module: QueryModule): Search {
  const { terms, refutable, fixed, goals } = module;
  const { oracle, ids, doubts } = tableauOracleFor(module);
  const namesIn = (axioms: readonly Axiom[]) =>
    [...signatureOf(axioms)].filter((name) => name !== terms.thing && name !== terms.nothing);
  const statements = [...refutable, ...fixed].map((axiom, at) => ({
    symbols: namesIn([axiom]),
    group: at < refutable.length ? at : HARD,
  }));
  const layers = relevanceLayers(namesIn(goals.flat()), statements, allGroups(oracle));
  return { sets: hittingSetTree(oracle, layers), ids, doubts };
}

/** Within EL, they are so by the premises and conclusions of their inferences. */
function searchInferences({ formula, axioms }: HornProblem): Search {
  const { goal, heads, groups, bodyStarts, bodies } = formula;
  const oracle = new Ltur(formula);
  const statements = Array.from(heads, (head, clause) => ({
    symbols: [head, ...bodies.subarray(bodyStarts[clause], bodyStarts[clause + 1])],
    group: groups[clause],
  }));
  const layers = relevanceLayers([goal], statements, allGroups(oracle));
  return { sets: hittingSetTree(oracle, layers), ids: axioms };
}
