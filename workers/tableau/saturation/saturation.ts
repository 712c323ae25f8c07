import type { Task } from '../../runtime/task';
import { TOP } from '../concepts';
import type { KnowledgeBase } from '../knowledge-base';
import type { Shortcuts } from '../propagation';
import type { Tableau } from '../tableau';
import { Contexts, type Context } from './contexts';
import { Demands } from './demands';
import { Individuals } from './individuals';
import { ModelCheck } from './models';
import { Deduction, Guessing, type Shared, type Visitor } from './visitor';

/**
 * Completion for any ontology: the Horn rules with inverse roles and counting, and what one step of
 * looking ahead shows about a disjunction. Elements with the same core share one context, so no
 * model is ever unfolded.
 *
 * All that it derives is entailed. Where no choice is left open below a context, its label is exact.
 * Elsewhere `modelOf` tries the likeliest choices.
 */
export class Saturation implements Shortcuts {
  private readonly shared: Shared;
  private readonly contexts: Contexts;
  private readonly deduction: Deduction;
  private guessing: Guessing | undefined;
  private readonly contextOfConcept = new Map<number, Context>();

  constructor(base: KnowledgeBase) {
    const { rules } = base;
    const contexts = (this.contexts = new Contexts(rules));
    const check = new ModelCheck(base, contexts.labels);
    this.shared = { rules, contexts, demands: new Demands(rules), check, individuals: undefined };
    this.deduction = new Deduction(this.shared);
  }

  *saturate(concepts: readonly number[]): Task<void> {
    const { contexts } = this;
    for (const concept of concepts) {
      this.contextOfConcept.set(concept, contexts.withCore(contexts.cores.intern([TOP, concept])));
      while (!this.advance(this.deduction)) yield;
    }
  }

  /** From now on, nominals stand for the individuals of this frozen model. It precedes all guessing. */
  *relyOn(model: Tableau): Task<void> {
    const { contexts } = this;
    if (model.state.individuals.size === 0) return;
    while (!this.advance(this.deduction)) yield;
    this.shared.individuals = new Individuals(model);
    for (const context of contexts.byCore.toReversed())
      if (!context.isModel && !context.isUnsatisfiable) contexts.entailed.add(context);
    while (!this.advance(this.deduction)) yield;
  }

  /** For a saturated concept. */
  contextOf(concept: number): Context {
    return this.contextOfConcept.get(concept)!;
  }

  /** The context of an element that has a further concept. */
  *extended(context: Context, concept: number): Task<Context> {
    const { contexts } = this;
    const core = contexts.cores.intern([...contexts.cores.membersOf(context.core), concept]);
    const extended = contexts.withCore(core, context);
    while (!this.advance(this.deduction)) yield;
    return extended;
  }

  /** What the core of a context entails. */
  labelOf({ id }: Context): Int32Array {
    return this.contexts.labels.view(id);
  }

  /** The label of an element with the context's core in some model. Undefined if none was found. */
  *modelOf(context: Context): Task<Int32Array | undefined> {
    if (context.isModel) return this.labelOf(context);
    if (context.isUnsatisfiable || this.contexts.isFull) return undefined;
    const trial = this.contexts.trialOf(context);
    this.guessing ??= new Guessing(this.shared, this.deduction);
    while (!this.advance(this.guessing)) yield;
    return trial.isModel ? this.labelOf(trial) : undefined;
  }

  consequencesOf(concept: number): Int32Array | undefined {
    const context = this.contextOfConcept.get(concept);
    return context?.phase === 'final' && concept !== TOP ? this.labelOf(context) : undefined;
  }

  upwardOfModel(atLeast: number, pushed: readonly number[]): readonly number[] | undefined {
    const { contexts, demands, check } = this.shared;
    if (contexts.isFull) return undefined;
    const link = contexts.linkFor(demands.of(atLeast), contexts.pushedSets.intern(pushed));
    contexts.work = 0;
    if (link.target.phase !== 'final' && !this.deduction.drain()) return undefined;
    link.standsAlone ??= link.target.isModel && check.standsAlone(link);
    return link.standsAlone ? link.upward : undefined;
  }

  /** Returns false to ask for a pause. */
  private advance(visitor: Visitor): boolean {
    if (visitor.drain()) return true;
    this.contexts.work = 0;
    return false;
  }
}
