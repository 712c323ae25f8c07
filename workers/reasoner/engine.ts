import type { AxiomEdit } from '../el/revision';
import type { Trace } from '../el/trace';
import type { CounterModel, Draft } from '../owl/interpretation';
import type { Axiom, ClassExpression, NamedClass, NamedIndividual } from '../owl/model';
import type { Terms } from '../owl/terms';
import type { Stream, Task } from '../runtime/task';
import type { Findings, NamedProperty, Realisation, Verdict } from './answers';
import type { EntailmentGoal, Subsumption } from './goals';
import type { Basis, Reservations, Revised } from './incremental';
import type { Relevance } from './relevance';
import type { SubsumerTable } from './subsumer-table';

/** What an engine is chosen for. */
export interface Scope {
  readonly terms: Terms;
  readonly axioms: readonly Axiom[];
  /** The goals that it will be asked to decide. */
  readonly goals?: readonly EntailmentGoal[];
  /** The classes that it will be asked to classify, starting with owl:Thing and owl:Nothing. */
  readonly classes?: readonly NamedClass[];
  /** Set if the axioms are a whole ontology and not a module. `classes` then lists all its classes. */
  readonly relevance?: Relevance;
}

/**
 * A calculus at work on the axioms of one scope. `chooseEngine` picks it. The optional members are
 * shortcuts: without one, the caller gets the same answer from the others.
 */
export interface Engine {
  /** The axioms that the class hierarchy depends on. */
  readonly classified: readonly Axiom[];
  /** Whether `decide` takes the goal. If not, an engine is chosen for the goal's module. */
  isReadyFor(goal: EntailmentGoal): boolean;
  /** The drafts of a refutation are whole only with `spellsOutModel`. */
  decide(goal: EntailmentGoal, options?: { spellsOutModel?: boolean }): Task<Decision>;
  /** Fills the table, for consistent axioms. Returns what axioms outside OWL 2 DL leave open. */
  classify(table: SubsumerTable): Task<Reservations>;
  /** Updates the classification from before an edit. Undefined if it must be done afresh. */
  reclassify(basis: Basis, classes: readonly NamedClass[]): Task<Revised | undefined>;
  realise(individuals: readonly NamedIndividual[]): Task<Findings<Realisation>>;

  /** The only axioms that may lie outside OWL 2 DL or its datatype map. */
  readonly suspects?: readonly Axiom[];
  /** The engine for the edited axioms, if it can reuse this one's work. This one stays usable. */
  revised?(edit: AxiomEdit, scope: Required<Omit<Scope, 'goals'>>): Task<Engine | undefined>;
  /** Every inference behind goals that it is ready for, as a Horn formula over the untrusted axioms. */
  trace?(goals: readonly EntailmentGoal[], trusted: ReadonlySet<Axiom>): Task<Trace>;
  /** The unsatisfiable ones among the classes, for less than classifying costs. */
  emptyAmong?(classes: readonly NamedClass[]): Task<Findings<NamedClass[]> | undefined>;
  /** Whether `classify` takes axioms that may be inconsistent, and tells the table if they are. */
  findsConsistency?(): Task<boolean>;
  /** The properties that can relate nothing, if the work of `classify` is at hand to tell. */
  emptyProperties?(
    properties: readonly NamedProperty[],
  ): Task<Findings<NamedProperty[]> | undefined>;
  /** Prepares for many subsumption tests among the concepts. */
  testerFor?(concepts: readonly ClassExpression[]): Task<SubsumptionTester | undefined>;
}

export interface Decision {
  readonly verdict: Verdict;
  /** Set if the engine found a model in which the goal fails. The verdict may still doubt it. */
  readonly refutation?: Refutation;
}

export interface Refutation {
  readonly failing: Subsumption;
  /** Structures that may be counter-models, the best first. There is at least one. */
  proposals(): Stream<Proposal, unknown>;
}

export interface Proposal {
  readonly draft: Draft;
  readonly origin: CounterModel['origin'];
  /** Whether it is the engine's own finite model, in which no endless path was folded into a cycle. */
  readonly isUnfolded?: boolean;
}

/** It takes one question at a time. */
export interface SubsumptionTester {
  knows(concept: ClassExpression): boolean;
  /** Both must be known. Throws GaveUp. */
  isBelow(sub: ClassExpression, sup: ClassExpression): Task<boolean>;
}
