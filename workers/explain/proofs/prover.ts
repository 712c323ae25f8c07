import type { Axiom, Term } from '../../owl/model';
import { Terms } from '../../owl/terms';
import type { Reasoner } from '../../reasoner/reasoner';
import type { Task } from '../../runtime/task';
import { justifications } from '../pinpoint';
import { poseProblem, type Problem } from '../problem';
import { copyInto } from '../scratch';
import { BestDerivations, type Measure, type Proof } from './extraction';
import { ProofSearch } from './search';

/** The proofs of one query. */
export class Prover {
  private constructor(
    private readonly terms: Terms,
    private readonly scratch: Terms,
    private readonly search: ProofSearch,
    private readonly query: Axiom,
    /** Whether they draw on the whole ontology, rather than on one justification. */
    readonly isGlobal: boolean,
  ) {}

  /** The axioms entail the query. */
  static *within(terms: Terms, axioms: readonly Axiom[], query: Axiom): Task<Prover> {
    const prover = Prover.over(terms, axioms, query, false);
    yield* prover.search.complete();
    yield* prover.search.prove();
    return prover;
  }

  /**
   * Within EL it draws on every axiom that completion can use for the query. Otherwise, or if that
   * gives too many inferences, on one justification. Undefined unless the query is known to follow.
   */
  static *of(
    reasoner: Reasoner,
    query: Axiom,
    trusted: readonly Axiom[],
  ): Task<Prover | undefined> {
    const { terms } = reasoner;
    const problem = yield* poseProblem(reasoner, [query], trusted);
    const withTrusted = (ids: readonly number[]) => [
      ...ids.map((id) => terms.byId(id) as Axiom),
      ...trusted,
    ];
    if (problem.horn && !problem.module) {
      const prover = Prover.over(terms, withTrusted(problem.horn.axioms), query, true);
      if ((yield* prover.search.complete()) && prover.search.isProved) return prover;
    }
    const justification = yield* firstJustification(problem);
    return justification && (yield* Prover.within(terms, withTrusted(justification), query));
  }

  private static over(terms: Terms, axioms: readonly Axiom[], query: Axiom, isGlobal: boolean) {
    const scratch = new Terms();
    const copies = copyInto(scratch, [...axioms, query]);
    const asked = copies.pop()!;
    const search = new ProofSearch(scratch, copies, asked, isGlobal);
    return new Prover(terms, scratch, search, asked, isGlobal);
  }

  *best(measure: Measure): Task<Proof> {
    const derivations = yield* BestDerivations.of(this.search.inferences, measure);
    return this.exported(derivations.proofOf(this.query));
  }

  /** Proofs of a lemma that differ in their last step, and use none of the statements above it. */
  *alternatives(
    lemma: Axiom,
    above: readonly Axiom[],
    measure: Measure,
    limit: number,
  ): Task<Proof[]> {
    const banned = copyInto(this.scratch, [lemma, ...above]);
    const derivations = yield* BestDerivations.of(this.search.inferences, measure, new Set(banned));
    const proofs: Proof[] = [];
    for (const proof of derivations.proofsOf(banned[0])) {
      if (proofs.push(this.exported(proof)) === limit) break;
      yield;
    }
    return proofs;
  }

  private exported(proof: Proof): Proof {
    const copy = <Each extends Term>(originals: readonly Each[]) => copyInto(this.terms, originals);
    return proof.map(({ conclusion, premises, reason }) => ({
      conclusion: copy([conclusion])[0],
      premises: copy(premises),
      reason: reason && { rule: reason.rule, about: copy(reason.about) },
    }));
  }
}

function* firstJustification(problem: Problem): Task<number[] | undefined> {
  for (const ids of justifications(problem)) {
    if (ids) return ids;
    yield;
  }
  return undefined;
}
