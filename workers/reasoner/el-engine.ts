import { Completion } from '../el/completion';
import { elFragment } from '../el/fragment';
import { BOTTOM, NormalForm, TOP } from '../el/normal-form';
import { Tracer, type Subsumption as ConceptPair } from '../el/trace';
import type { Axiom, ClassExpression, NamedClass } from '../owl/model';
import { namesOfKind, signatureOf } from '../owl/signature';
import type { Terms } from '../owl/terms';
import type { Task } from '../runtime/task';
import type { Goal, Subsumption } from './goals';

/** Completion over EL axioms, with the questions that it can answer. */
export class ElEngine {
  private cachedTracer: Tracer | undefined;

  private constructor(readonly completion: Completion) {}

  /** `classes` starts with owl:Thing and owl:Nothing, and covers the axioms' signature. */
  static *of(
    terms: Terms,
    axioms: readonly Axiom[],
    classes: readonly NamedClass[],
  ): Task<ElEngine> {
    return new ElEngine(new Completion(yield* NormalForm.of(terms, axioms, classes)));
  }

  get tracer(): Tracer {
    return (this.cachedTracer ??= new Tracer(this.completion));
  }

  *isConsistent(): Task<boolean> {
    const inhabited = [TOP, ...this.completion.form.individuals.values()];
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

  /** The first `count` classes among the subsumers of a saturated context; undefined if it is empty. */
  classesAbove(context: number, count: number): number[] | undefined {
    const { subsumers } = this.completion;
    const { items } = subsumers;
    const found: number[] = [];
    for (let at = subsumers.start(context), end = subsumers.end(context); at < end; at++) {
      if (items[at] === BOTTOM) return undefined;
      if (items[at] < count) found.push(items[at]);
    }
    return found;
  }

  private conceptOf(expression: ClassExpression): number | undefined {
    const { form } = this.completion;
    if (expression.kind === 'Class') return form.conceptOfClass(expression);
    const isIndividual = expression.kind === 'ObjectOneOf' && expression.args.length === 1;
    return isIndividual ? form.individuals.get(expression.args[0]) : undefined;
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
    goal.subsumptions.map((each) => nameSides(terms, each, definitions)),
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
