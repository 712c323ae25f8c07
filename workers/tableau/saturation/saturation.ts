import type { Task } from '../../runtime/task';
import { TOP } from '../concepts';
import type { KnowledgeBase } from '../knowledge-base';
import type { Shortcuts } from '../propagation';
import type { Tableau } from '../tableau';
import { Contexts, type Context } from './contexts';
import { Deduction } from './deduction';
import { Demands } from './demands';
import { Guessing } from './guessing';
import { Individuals } from './individuals';
import { ModelCheck } from './models';
import type { Shared, Visitor } from './visitor';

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
  private readonly guessing: Guessing;
  private readonly contextOfConcept = new Map<number, Context>();

  constructor(base: KnowledgeBase) {
    const { rules } = base;
    const contexts = (this.contexts = new Contexts(rules));
    const demands = new Demands(rules);
    const check = new ModelCheck(base, contexts.labels, demands);
    this.shared = { rules, contexts, demands, check, individuals: undefined };
    this.deduction = new Deduction(this.shared);
    this.guessing = new Guessing(this.shared, this.deduction);
  }

  *saturate(concepts: readonly number[]): Task<void> {
    const { contexts } = this;
    const { rules } = this.shared;
    const isAtom = (concept: number) => rules.concepts.table[concept].shape === 'atom';
    for (const start of concepts) {
      // The agenda takes the latest first, so that each starts from the label of its superclass.
      for (let concept: number | undefined = start; concept !== undefined;) {
        if (this.contextOfConcept.has(concept)) break;
        this.contextOfConcept.set(
          concept,
          contexts.withCore(contexts.cores.intern([TOP, concept])),
        );
        concept = rules.of(concept).implications?.find((each, at) => at % 2 === 0 && isAtom(each));
      }
      while (!this.advance(this.deduction)) yield;
    }
  }

  /** From now on, nominals stand for the individuals of this frozen model. */
  *relyOn(model: Tableau): Task<void> {
    const { contexts } = this;
    if (model.state.individuals.size === 0) return;
    while (!this.advance(this.guessing)) yield;
    this.shared.individuals = new Individuals(model);
    for (const context of contexts.byCore.toReversed()) {
      if (context.isModel || context.isUnsatisfiable) continue;
      if (!context.trial?.isModel) context.trial = undefined;
      contexts.entailed.add(context);
    }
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
    if (context.isUnsatisfiable || context.isHard || !this.contexts.maySpeculate) return undefined;
    const label = yield* this.attempt(this.contexts.trialOf(context));
    if (label || !context.links.some(({ target }) => target.openHeads)) return label;
    return yield* this.attempt(this.contexts.steeringTrialOf(context));
  }

  consequencesOf(concept: number): Int32Array | undefined {
    const context = this.contextOfConcept.get(concept);
    return context?.phase === 'final' && concept !== TOP ? this.labelOf(context) : undefined;
  }

  upwardOfModel(atLeast: number, pushed: readonly number[]): readonly number[] | undefined {
    const { contexts, demands, check } = this.shared;
    if (contexts.isFull) return undefined;
    let link = contexts.linkFor(demands.of(atLeast), contexts.pushedSets.intern(pushed));
    contexts.work = 0;
    if (link.target.phase !== 'final' && !this.deduction.drain()) return undefined;
    const { isModel, isUnsatisfiable } = link.target;
    // A trial may rely on the labels of individuals, which the tableau that asks may have changed.
    if (!isModel && !isUnsatisfiable && !this.shared.individuals && contexts.maySpeculate) {
      link = contexts.linkTo(link.roles, contexts.trialOf(link.target));
      if (link.target.phase !== 'final' && !this.guessing.drain()) return undefined;
    }
    link.standsAlone ??= link.target.isModel && check.standsAlone(link);
    return link.standsAlone ? link.upward : undefined;
  }

  private *attempt(trial: Context): Task<Int32Array | undefined> {
    while (!this.advance(this.guessing)) yield;
    return trial.isModel ? this.labelOf(trial) : undefined;
  }

  /** Returns false to ask for a pause. */
  private advance(visitor: Visitor): boolean {
    if (visitor.drain()) return true;
    this.contexts.work = 0;
    return false;
  }
}
