import type { Axiom } from '../owl/model';
import { namesOfKind } from '../owl/signature';
import type { Doubt } from '../reasoner/answers';
import type { Task } from '../runtime/task';
import { emptiness } from './members';
import type { Reasoning } from './reasoning';
import type { Goal } from './types-debugging';

export interface ResolvedGoal {
  readonly unwanted: readonly Axiom[];
  readonly trusted: readonly Axiom[];
  /** Why further classes than those among the unwanted axioms may be unsatisfiable. */
  readonly doubts: readonly Doubt[];
}

/** Spells `incoherent` out as one unwanted axiom for each unsatisfiable class. */
export function* resolveGoal(goal: Goal, reasoning: Reasoning): Task<ResolvedGoal> {
  const { terms } = reasoning.ontology;
  const trusted = goal.trusted.map((id) => terms.byId(id) as Axiom);
  const named = goal.unwanted.flatMap((id) =>
    id === 'incoherent' ? [] : (terms.byId(id) as Axiom),
  );
  if (!goal.unwanted.includes('incoherent')) return { unwanted: named, trusted, doubts: [] };

  const trusting = reasoning.assuming(trusted);
  const { taxonomy, doubts } = yield* trusting.classification.run();
  // An inconsistency makes every class unsatisfiable, and some may stay so once it is mended.
  const classes = taxonomy?.unsatisfiable ?? namesOfKind(trusting.ontology.signature, 'Class');
  const empty = [terms.thing, ...classes].filter((each) => each !== terms.nothing);
  const unwanted = new Set([...named, ...empty.map((each) => emptiness(terms, each))]);
  return { unwanted: [...unwanted], trusted, doubts };
}

/** An unwanted axiom that the reasoner derives, if there is one. */
export function* firstViolation(goal: Goal, reasoning: Reasoning): Task<Axiom | undefined> {
  const { terms } = reasoning.ontology;
  const trusting = reasoning.assuming(goal.trusted.map((id) => terms.byId(id) as Axiom));
  for (const id of goal.unwanted) {
    if (id === 'incoherent') {
      const { taxonomy } = yield* trusting.classification.run();
      const empty = taxonomy ? taxonomy.unsatisfiable.at(0) : terms.thing;
      if (empty) return emptiness(terms, empty);
    } else {
      const axiom = terms.byId(id) as Axiom;
      if ((yield* trusting.reasoner.entails(axiom)).holds) return axiom;
    }
  }
  return undefined;
}
