import { evidenceIn } from '../../explain/probability/evidence';
import { likeliestSets, withoutNoise } from '../../explain/probability/likelihood';
import type { Axiom } from '../../owl/model';
import type { Task } from '../../runtime/task';
import type { Revision } from '../revision';
import type { AxiomView } from '../types/common';
import type { Goal } from '../types/debugging';
import type { ProbabilityView } from '../types/formulas';
import { FormulaRun } from './formula-run';

export interface LikelyJustification {
  /** Without the certain axioms. */
  readonly axioms: readonly AxiomView[];
  readonly probability: number;
}

/**
 * The probability that a query holds, in an ontology without a faulty one. The certain axioms are
 * trusted, so that the formula speaks of the others alone and has far fewer justifications.
 */
export class ProbabilityRun {
  private readonly run: FormulaRun;
  private readonly uncertain: ReadonlyMap<Axiom, number>;

  constructor(revision: Revision, { unwanted, trusted }: Goal) {
    const { ontology } = revision.reasoning;
    this.uncertain = evidenceIn(ontology).uncertain;
    const certain = ontology.axioms.filter((axiom) => !this.uncertain.has(axiom));
    const request = { unwanted, trusted: [...trusted, ...certain.map(({ id }) => id)] };
    this.run = new FormulaRun(revision, { ...request, method: 'auto' });
  }

  /** Its probability never falls as the search goes on. */
  get view(): ProbabilityView {
    const { formula, progress } = this.run;
    const probability = formula.bdd.probability(formula.root, this.probabilityOf);
    return { ...progress, probability: withoutNoise(probability) };
  }

  advance(patienceMs?: number): Task<void> {
    return this.run.advance(patienceMs);
  }

  /** The likeliest of those that are known. */
  *justifications(limit: number): Task<LikelyJustification[]> {
    const { views } = this.run.revision;
    const { family } = yield* this.run.justifications();
    const found: LikelyJustification[] = [];
    for (const { variables, probability } of likeliestSets(family, this.probabilityOf)) {
      const axioms = variables.map(this.axiomOf).sort((first, second) => first.id - second.id);
      found.push({
        axioms: axioms.map((each) => views.axiom(each)),
        probability: withoutNoise(probability),
      });
      if (found.length >= limit) break;
      yield;
    }
    return found;
  }

  private readonly axiomOf = (variable: number) =>
    this.run.revision.views.terms.byId(this.run.formula.axioms[variable]) as Axiom;

  private readonly probabilityOf = (variable: number) =>
    this.uncertain.get(this.axiomOf(variable))!;
}
