import { Completion } from '../el/completion';
import { elFragment } from '../el/fragment';
import { BOTTOM, NormalForm } from '../el/normal-form';
import { isLocalEdit, reviseCompletion, type AxiomEdit } from '../el/revision';
import { RuleIndex } from '../el/rule-index';
import { Tracer, type Subsumption as ConceptPair } from '../el/trace';
import type { Axiom, ClassExpression, Individual, NamedClass } from '../owl/model';
import { namesOfKind, signatureOf } from '../owl/signature';
import type { Terms } from '../owl/terms';
import { ABSENT } from '../runtime/pair-map';
import type { Task } from '../runtime/task';
import type { Subsumers } from './reduction';
import type { Goal, Subsumption } from './goals';

/** Completion over EL axioms, with the questions that it can answer. */
export class ElEngine {
  private readonly classIndexes: Int32Array;
  private cachedTracer: Tracer | undefined;

  private constructor(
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

  /** `classes` starts with owl:Thing and owl:Nothing, and covers the axioms' signature. */
  static *of(
    terms: Terms,
    axioms: readonly Axiom[],
    classes: readonly NamedClass[],
  ): Task<ElEngine> {
    const form = yield* NormalForm.of(terms, axioms);
    const concepts = new Int32Array(classes.length);
    for (let index = 0; index < classes.length; index++)
      concepts[index] = form.conceptOfClass(classes[index]);
    return new ElEngine(
      new Completion(RuleIndex.of(form)),
      classes,
      concepts,
      form.inclusions.length,
    );
  }

  /**
   * The engine after an edit, which keeps the contexts that the edit cannot touch. This one stays
   * usable. `classes` starts with this engine's. Undefined if the edit needs a fresh start.
   */
  *revised(edit: AxiomEdit, classes: readonly NamedClass[]): Task<ElEngine | undefined> {
    const { form } = this.completion;
    if (!isLocalEdit(form.terms, edit)) return undefined;
    const concepts = new Int32Array(classes.length);
    concepts.set(this.concepts);
    for (let index = this.concepts.length; index < classes.length; index++) {
      concepts[index] = form.conceptOfClass(classes[index]);
    }
    const next = yield* reviseCompletion(this.completion, this.inclusionsSeen, edit);
    return new ElEngine(next.completion, classes, concepts, next.inclusionsSeen, next.redone);
  }

  /** ABSENT for a concept that is no class. */
  readonly indexOfClass = (concept: number): number => this.classIndexes[concept];

  get tracer(): Tracer {
    return (this.cachedTracer ??= new Tracer(this.completion));
  }

  *isConsistent(): Task<boolean> {
    const inhabited = this.completion.inhabited();
    yield* this.completion.saturate(inhabited);
    return !inhabited.some((context) => this.completion.holds(context, BOTTOM));
  }

  /** Undefined unless both sides are classes or individuals that the axioms know. */
  conceptsOf({ args }: Subsumption): ConceptPair | undefined {
    const [context, concept] = args.map((side) => this.conceptOf(side));
    return context === undefined || concept === undefined ? undefined : [context, concept];
  }

  /** For consistent axioms. */
  *subsumes([context, concept]: ConceptPair): Task<boolean> {
    const { completion } = this;
    yield* completion.saturate([context]);
    return completion.holds(context, concept) || completion.holds(context, BOTTOM);
  }

  /**
   * The indexes, below `count`, of the classes above a saturated context; undefined if it is empty.
   * `known` holds earlier results by class index, and an empty list where there is none yet.
   */
  indexesAbove(context: number, count: number, known?: Subsumers): number[] | undefined {
    const { classIndexes } = this;
    const { own, bases } = this.completion.subsumers;
    const { items } = own;
    const found: number[] = [];
    for (let part = context; part !== ABSENT; part = bases[part]) {
      const index = part === context ? ABSENT : classIndexes[part];
      if (index !== ABSENT && index < count && known && known[index]?.length !== 0) {
        return known[index]?.concat(found);
      }
      for (let at = own.start(part), end = own.end(part); at < end; at++) {
        const concept = items[at];
        if (concept === BOTTOM) return undefined;
        const above = concept < classIndexes.length ? classIndexes[concept] : ABSENT;
        if (above !== ABSENT && above < count) found.push(above);
      }
    }
    return found;
  }

  /** The classes above a saturated, satisfiable context, without owl:Thing. */
  classesAbove(context: number): NamedClass[] {
    const indexes = this.indexesAbove(context, this.classes.length) ?? [];
    return indexes.filter((index) => index > 0).map((index) => this.classes[index]);
  }

  conceptOfIndividual(individual: Individual): number | undefined {
    return this.known(this.completion.form.individuals.get(individual));
  }

  private conceptOf(expression: ClassExpression): number | undefined {
    if (expression.kind === 'Class')
      return this.known(this.completion.form.conceptOfClass(expression));
    const isIndividual = expression.kind === 'ObjectOneOf' && expression.args.length === 1;
    return isIndividual ? this.conceptOfIndividual(expression.args[0]) : undefined;
  }

  /** The normal form is shared with later revisions, whose concepts this completion lacks. */
  private known(concept: number | undefined): number | undefined {
    return concept !== undefined && concept < this.completion.staticCount ? concept : undefined;
  }
}

/** Goals, restated over the EL part of some axioms. */
export interface ElReduction {
  readonly engine: ElEngine;
  /** The pairs of each goal. */
  readonly goals: readonly (readonly ConceptPair[])[];
  /** The axioms that name the goals' expressions. */
  readonly definitions: readonly Axiom[];
}

/**
 * Undefined if a goal lies outside EL; or, unless `partial`, if an axiom does. What follows from the
 * EL part follows from the whole. `classes` get the first concepts, in order.
 */
export function* reduceToEl(
  terms: Terms,
  axioms: readonly Axiom[],
  goals: readonly Goal[],
  { partial, classes = [] }: { partial: boolean; classes?: readonly NamedClass[] },
): Task<ElReduction | undefined> {
  const definitions = goals.flatMap((goal) => goal.definitions);
  const named = goals.map((goal) =>
    goal.subsumptions.map((each) => terms.derive(() => nameSides(terms, each, definitions))),
  );
  const fragment = elFragment(terms, [...definitions, ...axioms]);
  if (definitions.some((definition, at) => fragment[at] !== definition)) return undefined;
  if (!partial && fragment.length < definitions.length + axioms.length) return undefined;
  const signature = signatureOf([
    terms.thing,
    terms.nothing,
    ...classes,
    ...named.flat(),
    ...fragment,
  ]);
  const engine = yield* ElEngine.of(terms, fragment, namesOfKind(signature, 'Class'));
  return {
    engine,
    definitions,
    goals: named.map((goal) => goal.map((each) => engine.conceptsOf(each)!)),
  };
}

function nameSides(
  terms: Terms,
  { args: [sub, sup] }: Subsumption,
  definitions: Axiom[],
): Subsumption {
  const isIndividual = sub.kind === 'ObjectOneOf' && sub.args.length === 1;
  const left = sub.kind === 'Class' || isIndividual ? sub : terms.fresh('Class');
  const right = sup.kind === 'Class' ? sup : terms.fresh('Class');
  if (isIndividual)
    definitions.push(terms.make('ClassAssertion', [terms.fresh('Class'), sub.args[0]]));
  if (left !== sub) definitions.push(terms.make('SubClassOf', [left, sub]));
  if (right !== sup) definitions.push(terms.make('SubClassOf', [sup, right]));
  return terms.make('SubClassOf', [left, right]);
}
