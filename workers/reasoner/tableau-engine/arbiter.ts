import { emptinessOf } from '../../owl/expressions';
import type { CounterModel } from '../../owl/interpretation';
import type { Axiom, ClassExpression } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import { orElse } from '../../runtime/gave-up';
import type { Task } from '../../runtime/task';
import { within } from '../../runtime/within';
import { CompiledOntology } from '../../tableau/compiled-ontology';
import type { Doubt } from '../answers';
import { Confirmation } from '../confirmation/confirmation';
import { violatorsOf, type Subsumption } from '../goals';
import { ModelChecker } from '../model-checker/model-checker';
import { proposalsFrom } from './proposals';

/** Bounds on one arbiter's work: the axioms of all its questions together, and its failures. */
const MAX_AXIOMS = 300_000;
const MAX_FAILURES = 8;
/** For spelling out one model. The bound grows with the axioms. */
const MAX_PAUSES = 50;

/** Compiled axioms, and the position among their goals of a subsumption's violators. */
export interface Prepared {
  readonly compiled: CompiledOntology;
  readonly goal: number;
}

/** Whether finite models can settle the limitation: it is about the use of an object property. */
export function isArbitrable({ entity }: Doubt): boolean {
  return entity?.kind === 'ObjectProperty';
}

export function areArbitrable(limitations: readonly Doubt[]): boolean {
  return limitations.length > 0 && limitations.every(isArbitrable);
}

/**
 * Settles questions on which the tableau's "no" cannot be trusted, as the axioms lie outside OWL 2 DL.
 * "No" needs a finite model that the checker accepts against every axiom; "yes" needs a refutation.
 */
export class Arbiter {
  private axiomCount = 0;
  private failures = 0;

  constructor(private readonly terms: Terms) {}

  get isSpent(): boolean {
    return this.axiomCount > MAX_AXIOMS || this.failures >= MAX_FAILURES;
  }

  /**
   * A whole counter-model if the subsumption fails. Undefined if it stays open. `prepared` spares
   * compiling the axioms again.
   */
  *settle(
    axioms: readonly Axiom[],
    query: Subsumption,
    prepared?: Prepared,
  ): Task<CounterModel | 'entailed' | undefined> {
    if (this.isSpent) return undefined;
    this.axiomCount += axioms.length;
    const outcome = yield* orElse(this.search(axioms, query, prepared), () => undefined);
    if (!outcome) this.failures++;
    return outcome;
  }

  /**
   * Whatever is entailed holds in a model with an instance of `subject`, so one such model supplies the
   * candidates. Returns the entailed ones, or else that the subject is empty. Undefined if any stays open.
   */
  *entailedAmong(
    axioms: readonly Axiom[],
    subject: ClassExpression,
    candidatesIn: (model: CounterModel) => Subsumption[],
  ): Task<Subsumption[] | 'empty' | undefined> {
    const first = yield* this.settle(axioms, emptinessOf(this.terms, subject));
    if (!first || first === 'entailed') return first && 'empty';
    const entailed: Subsumption[] = [];
    let open = candidatesIn(first);
    for (let candidate = open.pop(); candidate; candidate = open.pop()) {
      const outcome = yield* this.settle(axioms, candidate);
      if (!outcome) return undefined;
      if (outcome === 'entailed') {
        entailed.push(candidate);
      } else {
        const checker = new ModelChecker(outcome, axioms);
        open = open.filter((each) => checker.satisfies(each));
      }
    }
    return entailed;
  }

  private *search(
    axioms: readonly Axiom[],
    query: Subsumption,
    prepared: Prepared | undefined,
  ): Task<CounterModel | 'entailed' | undefined> {
    const { terms } = this;
    const compiled =
      prepared?.compiled ??
      (yield* CompiledOntology.of(terms, axioms, { goals: [violatorsOf(terms, query)] }));
    yield* compiled.saturate();
    const tableau = compiled.newTableau({ spellsOutModel: true });
    tableau.addIndividuals();
    const witness = tableau.addWitness([compiled.base.goals[prepared?.goal ?? 0]]);
    const result = yield* within(MAX_PAUSES + (axioms.length >> 3), tableau.solve());
    if (result !== 'satisfiable') return result && 'entailed';
    const goal = { subsumptions: [query], definitions: [] };
    const confirmation = new Confirmation(terms, axioms, query, goal);
    const proposals = proposalsFrom(tableau, witness, query);
    for (;;) {
      const { done, value } = proposals.next();
      if (done) return value ? 'entailed' : undefined;
      const model = value && (yield* confirmation.confirm(value.draft, value.origin));
      if (model?.whole) return model;
      yield;
    }
  }
}
