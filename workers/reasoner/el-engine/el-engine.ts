import { Completion } from '../../el/completion';
import { elFragment } from '../../el/fragment';
import { BOTTOM, NormalForm, TOP } from '../../el/normal-form';
import { isLocalEdit, reviseCompletion, type AxiomEdit } from '../../el/revision';
import { RuleIndex } from '../../el/rule-index';
import { saturationOrder } from '../../el/saturation-order';
import { Tracer, type Subsumption as ConceptPair, type Trace } from '../../el/trace';
import { individualOf } from '../../owl/expressions';
import type {
  Axiom,
  ClassExpression,
  Individual,
  NamedClass,
  NamedIndividual,
} from '../../owl/model';
import { namesOfKind, signatureOf } from '../../owl/signature';
import type { Terms } from '../../owl/terms';
import { ABSENT } from '../../runtime/pair-map';
import { SharedTask, visitAll, type Stream, type Task } from '../../runtime/task';
import type { Findings, Realisation } from '../answers';
import { noUnless, YES } from '../doubts';
import type { Decision, Engine, Proposal, Scope } from '../engine';
import type { EntailmentGoal, Subsumption } from '../goals';
import { NO_RESERVATIONS, type Basis, type Reservations, type Revised } from '../incremental';
import type { SubsumerTable } from '../subsumer-table';
import { Subsumers } from '../subsumers';
import { canonicalModel } from './canonical-model';
import { ClassReader } from './class-reader';
import { reviseByCompletion } from './reclassification';

const CONTEXTS_IN_A_BATCH = 1024;

/** Completion, for axioms in EL. */
export class ElEngine implements Engine {
  private readonly classIndexes: Int32Array;
  private readonly consistency = new SharedTask(() => this.checkConsistency());
  private tracer: Tracer | undefined;
  /** The subsumptions of the scope's goals, restated between names, and what defines those names. */
  private named = new Map<Subsumption, Subsumption>();
  private definitions: readonly Axiom[] = [];

  private constructor(
    readonly classified: readonly Axiom[],
    readonly completion: Completion,
    readonly classes: readonly NamedClass[],
    /** The concept of each class. */
    readonly concepts: Int32Array,
    /** How many of the form's inclusions existed when the completion was made. */
    private readonly inclusionsSeen: number,
    /** For a revised engine: the only contexts whose subsumers may differ from before, if known. */
    readonly redone?: ReadonlySet<number>,
  ) {
    this.classIndexes = new Int32Array(completion.staticCount).fill(ABSENT);
    for (let index = 0; index < concepts.length; index++)
      this.classIndexes[concepts[index]] = index;
  }

  /**
   * Undefined if a goal or an axiom lies outside EL. With `partial`, such axioms are left out
   * instead: what follows from the EL part follows from the whole.
   */
  static *of(scope: Scope, { partial = false } = {}): Task<ElEngine | undefined> {
    const { terms, axioms, goals = [] } = scope;
    const definitions = goals.flatMap((goal) => goal.definitions);
    const named = new Map<Subsumption, Subsumption>();
    for (const each of goals.flatMap((goal) => goal.subsumptions)) {
      named.set(
        each,
        terms.derive(() => nameSides(terms, each, definitions)),
      );
    }
    const all = definitions.concat(axioms);
    const fragment = partial ? elFragment(terms, all) : all;
    if (definitions.some((definition, at) => fragment[at] !== definition)) return undefined;
    const form = yield* NormalForm.of(terms, fragment);
    if (!form) return undefined;
    let { classes = [terms.thing, terms.nothing] } = scope;
    if (scope.relevance) yield;
    else classes = namesOfKind(signatureOf([...classes, ...named.values(), ...fragment]), 'Class');
    const concepts = conceptsFor(form, classes);
    const completion = new Completion(RuleIndex.of(form));
    const engine = new ElEngine(axioms, completion, classes, concepts, form.inclusions.length);
    engine.named = named;
    engine.definitions = definitions;
    return engine;
  }

  /** It keeps the contexts that the edit cannot touch. The scope's classes start with this engine's. */
  *revised(
    edit: AxiomEdit,
    { terms, axioms, classes }: Required<Omit<Scope, 'goals'>>,
  ): Task<ElEngine | undefined> {
    if (this.completion.form.orders.length > 0 || !isLocalEdit(terms, edit)) return undefined;
    const concepts = conceptsFor(this.completion.form, classes, this.concepts);
    const revision = yield* reviseCompletion(this.completion, this.inclusionsSeen, edit);
    if (!revision) return undefined;
    const { completion, inclusionsSeen, redone } = revision;
    return new ElEngine(axioms, completion, classes, concepts, inclusionsSeen, redone);
  }

  /** Completion takes irregular chains, and some orders on non-simple properties. */
  get suspects(): readonly Axiom[] {
    const { roles, orders } = this.completion.form;
    return [...roles.inclusions, ...orders];
  }

  isReadyFor({ subsumptions }: EntailmentGoal): boolean {
    return subsumptions.every((each) => this.conceptsOf(each));
  }

  *decide({ subsumptions }: EntailmentGoal): Task<Decision> {
    const { completion } = this;
    if (!(yield* this.consistency.run())) return { verdict: YES };
    for (const failing of subsumptions) {
      const [context, concept] = this.conceptsOf(failing)!;
      yield* completion.saturate([context]);
      if (completion.holds(context, concept) || completion.holds(context, BOTTOM)) continue;
      const proposals = () => this.proposalsAt(context);
      return { verdict: noUnless([]), refutation: { failing, proposals } };
    }
    return { verdict: YES };
  }

  *classify(table: SubsumerTable): Task<Reservations> {
    const { completion, concepts, classIndexes } = this;
    const count = table.classes.length;
    table.closed = Subsumers.unknown(count);
    const reader = new ClassReader(
      completion.subsumers,
      concepts,
      classIndexes,
      count,
      table.closed,
    );
    const order = yield* saturationOrder(completion.rules, concepts.subarray(0, count));
    for (let start = 0; start < order.length; start += CONTEXTS_IN_A_BATCH) {
      const batch = order.subarray(start, start + CONTEXTS_IN_A_BATCH);
      yield* completion.saturate(batch);
      reader.readAll(batch);
      table.progress = (start + batch.length) / order.length;
      yield;
    }
    return NO_RESERVATIONS;
  }

  *reclassify(basis: Basis): Task<Revised | undefined> {
    return this.redone && (yield* reviseByCompletion(basis, this, this.redone));
  }

  *realise(individuals: readonly NamedIndividual[]): Task<Findings<Realisation>> {
    const { form, subsumers } = this.completion;
    const names = new Map(Array.from(form.individuals, ([name, concept]) => [concept, name]));
    const types = new Map<NamedIndividual, NamedClass[]>();
    const sameAs = new Map<NamedIndividual, NamedIndividual[]>();
    yield* this.consistency.run();
    yield* visitAll(individuals, (individual) => {
      const context = this.conceptOfIndividual(individual) ?? TOP;
      types.set(individual, this.classesAbove(context));
      const same = [...subsumers.view(context)].flatMap((concept) => names.get(concept) ?? []);
      const others = namesOfKind(same, 'NamedIndividual').filter((each) => each !== individual);
      if (others.length > 0) sameAs.set(individual, others);
    });
    return { value: { types, sameAs }, doubts: [] };
  }

  trace(goals: readonly EntailmentGoal[], trusted: ReadonlySet<Axiom>): Task<Trace> {
    const pairs = goals.map((goal) => goal.subsumptions.map((each) => this.conceptsOf(each)!));
    this.tracer ??= new Tracer(this.completion);
    return this.tracer.trace(pairs, new Set([...trusted, ...this.definitions]));
  }

  /** ABSENT for a concept that is no class. */
  readonly indexOfClass = (concept: number): number => this.classIndexes[concept];

  /** Undefined unless a goal of the scope has it, or both sides are names that the axioms know. */
  conceptsOf(subsumption: Subsumption): ConceptPair | undefined {
    const { args } = this.named.get(subsumption) ?? subsumption;
    const [context, concept] = args.map((side) => this.conceptOf(side));
    return context === undefined || concept === undefined ? undefined : [context, concept];
  }

  /** The indexes of the classes above a saturated context; undefined if it is empty. */
  indexesAbove(context: number): number[] | undefined {
    const found: number[] = [];
    for (const concept of this.completion.subsumers.view(context)) {
      if (concept === BOTTOM) return undefined;
      const index = concept < this.classIndexes.length ? this.classIndexes[concept] : ABSENT;
      if (index !== ABSENT) found.push(index);
    }
    return found;
  }

  /** The classes above a saturated, satisfiable context, without owl:Thing. */
  classesAbove(context: number): NamedClass[] {
    const indexes = this.indexesAbove(context) ?? [];
    return indexes.filter((index) => index > 0).map((index) => this.classes[index]);
  }

  conceptOfIndividual(individual: Individual): number | undefined {
    return this.known(this.completion.form.individuals.get(individual));
  }

  private *checkConsistency(): Task<boolean> {
    const inhabited = this.completion.inhabited();
    yield* this.completion.saturate(inhabited);
    return !inhabited.some((context) => this.completion.holds(context, BOTTOM));
  }

  private *proposalsAt(context: number): Stream<Proposal, void> {
    yield { draft: yield* canonicalModel(this, context), origin: 'canonical' };
  }

  private conceptOf(expression: ClassExpression): number | undefined {
    if (expression.kind === 'Class')
      return this.known(this.completion.form.conceptOfClass(expression));
    const individual = individualOf(expression);
    return individual && this.conceptOfIndividual(individual);
  }

  /** The normal form is shared with later revisions, whose concepts this completion lacks. */
  private known(concept: number | undefined): number | undefined {
    return concept !== undefined && concept < this.completion.staticCount ? concept : undefined;
  }
}

/** The same subsumption between names. It adds the axioms that define them to `definitions`. */
function nameSides(
  terms: Terms,
  { args: [sub, sup] }: Subsumption,
  definitions: Axiom[],
): Subsumption {
  const individual = individualOf(sub);
  const left = sub.kind === 'Class' || individual ? sub : terms.fresh('Class');
  const right = sup.kind === 'Class' ? sup : terms.fresh('Class');
  if (individual)
    definitions.push(terms.make('ClassAssertion', [terms.fresh('Class'), individual]));
  if (left !== sub) definitions.push(terms.make('SubClassOf', [left, sub]));
  if (right !== sup) definitions.push(terms.make('SubClassOf', [sup, right]));
  return terms.make('SubClassOf', [left, right]);
}

/** The concept of each class. `known` holds those of the first ones. */
function conceptsFor(
  form: NormalForm,
  classes: readonly NamedClass[],
  known: ArrayLike<number> = [],
): Int32Array {
  const concepts = new Int32Array(classes.length);
  concepts.set(known);
  for (let index = known.length; index < classes.length; index++) {
    concepts[index] = form.conceptOfClass(classes[index]);
  }
  return concepts;
}
