import type { ClassExpression } from '../../owl/model';
import { orElse } from '../../reasoner/doubts';
import { saturateClasses } from '../../reasoner/entailment';
import type { Reasoner } from '../../reasoner/reasoner';
import type { Task } from '../../runtime/task';
import { compile } from '../../tableau/knowledge-base';
import { Prover } from '../../tableau/prover';

/**
 * Tests subsumptions among some concepts, for which a consistent ontology is compiled once.
 * Compiling costs far more than most tests do. It takes one question at a time.
 */
export class ConceptProver {
  private constructor(
    private readonly prover: Prover,
    /** Where each concept stands among the goals. Its complement comes next. */
    private readonly positions: ReadonlyMap<ClassExpression, number>,
  ) {}

  /** Undefined if the tableau finds no model to start from. */
  static *of(
    { terms, relevance }: Reasoner,
    concepts: readonly ClassExpression[],
  ): Task<ConceptProver | undefined> {
    const goals = concepts.flatMap((concept) => [
      concept,
      terms.derive(() => terms.make('ObjectComplementOf', [concept])),
    ]);
    const base = yield* compile(terms, yield* relevance.moduleIfConsistent(concepts), { goals });
    const prover = new Prover(base, yield* saturateClasses(base));
    const model = yield* orElse(prover.modelIndividuals(), () => undefined);
    const positions = new Map(concepts.map((concept, at) => [concept, 2 * at]));
    return model && new ConceptProver(prover, positions);
  }

  knows(concept: ClassExpression): boolean {
    return this.positions.has(concept);
  }

  /** Both must be known. Throws GaveUp. */
  *isBelow(sub: ClassExpression, sup: ClassExpression): Task<boolean> {
    const { prover, positions } = this;
    const { goals } = prover.base;
    const violator = [goals[positions.get(sub)!], goals[positions.get(sup)! + 1]];
    return !(yield* prover.test((tableau) => void tableau.addWitness(violator)));
  }
}
