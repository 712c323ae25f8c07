import { justifications } from '../explain/pinpoint';
import { poseProblem } from '../explain/problem';
import type { Axiom } from '../owl/model';
import { Terms } from '../owl/terms';
import { Reasoner } from '../reasoner/reasoner';
import { finish } from '../runtime/task';
import { functionalText } from '../syntax/functional/write-functional';
import { randomOntology, randomQuery, type Logic } from './random-ontology';
import { seeds } from './seeds';

export function entails(terms: Terms, premises: readonly Axiom[], query: Axiom): boolean | null {
  return finish(new Reasoner(terms, premises).entails(query)).holds;
}

/** Queries that follow from random ontologies, each with a justification that is not empty. */
export function* justifiedQueries(logic: Logic, seedCount: number) {
  for (const seed of seeds(seedCount)) {
    const terms = new Terms();
    const reasoner = new Reasoner(terms, randomOntology(terms, seed, { logic }));
    for (let index = 0; index < 5; index++) {
      const query = randomQuery(terms, seed, { logic }, index);
      const found = justifications(finish(poseProblem(reasoner, [query], [])));
      let step = found.next();
      while (!step.done && !step.value) step = found.next();
      if (step.done || !step.value?.length) continue;
      const justification = step.value.map((id) => terms.byId(id) as Axiom);
      const story = [`seed ${seed}`, ...[...justification, query].map(functionalText)].join('\n');
      yield { terms, reasoner, query, justification, story };
    }
  }
}
