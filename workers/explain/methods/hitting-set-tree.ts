import { hittingSetTree } from '../../boolean/hitting-set-tree';
import type { Axiom, Entity, Term } from '../../owl/model';
import { signatureOf } from '../../owl/signature';
import { addTo } from '../../runtime/grouping';
import type { Problem } from '../problem';
import { tableauOracleFor } from '../problem-oracle';
import { unpackModule, type QueryModule } from '../query-module';
import type { Method } from './method';
import { enumeratorOf, type Search } from './search';

export const method: Method = {
  justifications: enumeratorOf('justification', search),
  diagnoses: enumeratorOf('diagnosis', search),
};

function search(problem: Problem): Search {
  const module = unpackModule(problem.module!);
  const { oracle, ids, doubts } = tableauOracleFor(module);
  return { sets: hittingSetTree(oracle, relevanceLayers(module)), ids, doubts };
}

/**
 * The refutable axioms by relevance: first those that share a name with the query, then those that
 * share one with these, and so on. All others come last, as `⊤ ⊑ {o}` can matter to any query.
 */
export function* relevanceLayers(module: QueryModule): Generator<number[]> {
  const { terms, refutable, fixed, goals } = module;
  const namesIn = (axioms: readonly Term[]) =>
    [...signatureOf(axioms)].filter((name) => name !== terms.thing && name !== terms.nothing);
  const axiomsByName = new Map<Entity, Axiom[]>();
  for (const axiom of [...refutable, ...fixed]) {
    for (const name of namesIn([axiom])) addTo(axiomsByName, name, axiom);
  }
  const unselected = new Map(refutable.map((axiom, group) => [axiom, group]));
  for (let reached: Axiom[] = goals.flat(); reached.length > 0;) {
    const names = namesIn(reached);
    reached = [...new Set(names.flatMap((name) => axiomsByName.get(name) ?? []))];
    for (const name of names) axiomsByName.delete(name);
    const layer = reached.flatMap((axiom) => unselected.get(axiom) ?? []);
    for (const axiom of reached) unselected.delete(axiom);
    if (layer.length > 0) yield layer;
  }
  yield [...unselected.values()];
}
