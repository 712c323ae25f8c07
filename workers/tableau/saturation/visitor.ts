import { ANY_VALUE, BOTTOM, not } from '../concepts';
import type { Rules } from '../rules';
import type { Agenda, Context, Contexts, Link } from './contexts';
import type { Demands } from './demands';
import type { Individuals } from './individuals';
import { Label } from './label';
import type { ModelCheck } from './models';
import { Successors, type Holder } from './successors';

const WORK_BETWEEN_PAUSES = 40_000;

/** What the visitors of one saturation share. */
export interface Shared {
  readonly rules: Rules;
  readonly contexts: Contexts;
  readonly demands: Demands;
  readonly check: ModelCheck;
  individuals: Individuals | undefined;
}

/** Applies the rules to the contexts of an agenda, one at a time, until none changes. */
export abstract class Visitor implements Holder {
  abstract readonly guesses: boolean;
  protected readonly label: Label;
  protected readonly successors: Successors;
  protected context!: Context;

  constructor(
    protected readonly shared: Shared,
    private readonly agenda: Agenda,
  ) {
    const { rules, contexts, demands } = shared;
    this.label = new Label(rules);
    this.successors = new Successors(rules, contexts, demands, this.label, this);
  }

  /** Returns false to ask for a pause. At its end, every context of the agenda is final. */
  drain(): boolean {
    const { agenda } = this;
    const { contexts, check } = this.shared;
    for (;;) {
      if (contexts.work > WORK_BETWEEN_PAUSES) return false;
      const context = agenda.take();
      if (!context) break;
      this.visit(context);
    }
    check.markModels(agenda.unfinished);
    for (const context of agenda.unfinished) {
      context.phase = 'final';
      for (const link of context.linksInto) link.holders = undefined;
      if (context.isModel) context.linksInto.length = 0;
    }
    agenda.unfinished = [];
    return true;
  }

  follow(link: Link): Link {
    if (link.target.phase === 'final') return link;
    if (!link.holders) link.holders = [this.context];
    else if (link.holders.at(-1) !== this.context) link.holders.push(this.context);
    return link;
  }

  noteCounting(): void {
    this.context.countsFillers = true;
  }

  /** For a closed label with a nominal. */
  protected abstract applyIndividuals(): void;

  /** For a closed label, and the heads of a disjunction that it does not satisfy. */
  protected abstract applyDisjunction(heads: readonly number[]): void;

  /**
   * Looks one step ahead: whether the head clashes with the closed label or its successors. If not,
   * `inspect` sees the label with what the head adds to it.
   */
  protected isRefuted(head: number, inspect?: () => void): boolean {
    const { label } = this;
    if (label.has(not(head))) return true;
    const { rules, demands } = this.shared;
    // A successor that nothing counts leaves the others as they are.
    if (rules.of(head).atLeast && label.atMosts.length === 0)
      return this.leadsNowhere(this.successors.linkFor(demands.of(head)));
    const { length } = label;
    label.add(head);
    const isOpen = this.expand() && label.close();
    if (isOpen) inspect?.();
    this.shared.contexts.work += label.length - length;
    label.truncate(length);
    return !isOpen;
  }

  private leadsNowhere({ upward }: Link): boolean {
    for (let at = 0; at < upward.length; at++) if (this.label.has(not(upward[at]))) return true;
    return false;
  }

  private visit(context: Context): void {
    context.phase = 'idle';
    if (context.isUnsatisfiable) return;
    const { label, successors } = this;
    const { contexts, check } = this.shared;
    this.load(context);
    let isLinked = false;
    while (this.expand()) {
      if (!label.isClosed) continue;
      isLinked = label.nominals.length === 0 && !contexts.isFull;
      if (!isLinked) break;
      context.demands = successors.demands;
      context.links = successors.links;
      context.isModel = !successors.isCrowded;
      if (!this.applyDisjunctions()) break;
    }
    context.isUnsatisfiable = label.has(BOTTOM);
    context.isIndividual = label.nominals.length > 0;
    if (label.atMosts.length > 0) context.atMosts = label.atMosts;
    if (context.isUnsatisfiable || !isLinked || context.isIndividual) {
      context.demands = context.links = [];
      context.isModel = this.guesses && context.isIndividual && !context.isUnsatisfiable;
    } else {
      context.isModel &&= check.isSatisfied(label);
    }
    contexts.store(context, label.items, label.length);
  }

  private load(context: Context): void {
    const { labels, cores } = this.shared.contexts;
    const isNew = labels.size(context.id) === 0;
    const { id } = (isNew && context.origin) || context;
    this.context = context;
    this.label.load(labels.items, labels.start(id), labels.end(id));
    if (isNew) this.label.addAll(cores.membersOf(context.core));
  }

  /** One round of the rules other than disjunctions. Returns false if the label is contradictory. */
  private expand(): boolean {
    const { label } = this;
    const { contexts, check } = this.shared;
    if (!label.close()) return false;
    // Following the edges of an individual would copy the ABox into every context.
    if (label.nominals.length > 0) this.applyIndividuals();
    else if (!contexts.isFull) this.successors.link();
    if (label.has(ANY_VALUE) && check.hasValues(label.items.subarray(0, label.length), 1) === false)
      label.add(BOTTOM);
    return !label.has(BOTTOM);
  }

  /** Returns whether the label grew. */
  private applyDisjunctions(): boolean {
    const { label } = this;
    const { length, disjunctions } = label;
    for (let at = 0; at < disjunctions.length; at++) {
      if (label.hasAny(disjunctions[at].heads)) continue;
      this.applyDisjunction(disjunctions[at].heads);
      if (!label.close() || label.nominals.length > 0) break;
    }
    return label.length > length;
  }
}

/** Derives only what is entailed. */
export class Deduction extends Visitor {
  readonly guesses = false;

  constructor(shared: Shared) {
    super(shared, shared.contexts.entailed);
  }

  protected applyIndividuals(): void {
    this.shared.individuals?.addEntailed(this.label);
  }

  /** Denies the heads that are refuted, and adds what follows from each of the others. */
  protected applyDisjunction(heads: readonly number[]): void {
    const { label } = this;
    const { length } = label;
    const entailed: number[] = [];
    let common: number[] | undefined;
    for (let at = 0; at < heads.length && common?.length !== 0; at++) {
      if (!common && at === heads.length - 1) {
        common = [heads[at]];
        break;
      }
      let shared: number[] = [];
      const inspect = () => {
        shared = common
          ? common.filter((concept) => label.has(concept))
          : Array.from(label.items.subarray(length, label.length));
      };
      if (this.isRefuted(heads[at], inspect)) entailed.push(not(heads[at]));
      else common = shared;
    }
    label.addAll(entailed);
    label.addAll(common!);
  }
}

/**
 * Goes on where deduction leaves a choice, and never takes a guess back. Its labels prove nothing,
 * nor does a clash; but where `ModelCheck` accepts them, they are a model.
 */
export class Guessing extends Visitor {
  readonly guesses = true;
  private isLookingAhead = false;

  constructor(
    shared: Shared,
    private readonly deduction: Deduction,
  ) {
    super(shared, shared.contexts.trials);
  }

  override drain(): boolean {
    return this.deduction.drain() && super.drain();
  }

  /** A trial stands in for each context that deduction leaves open. */
  override follow(link: Link): Link {
    const { contexts } = this.shared;
    const { target } = link;
    if (target.phase !== 'final' && !this.deduction.drain()) {
      contexts.trials.requeue(this.context);
      return link;
    }
    if (target.isModel || target.isUnsatisfiable || (this.isLookingAhead && !target.trial))
      return link;
    return super.follow(contexts.linkTo(link.roles, contexts.trialOf(target)));
  }

  protected applyIndividuals(): void {
    const { individuals } = this.shared;
    if (individuals) individuals.addModelled(this.label);
    else this.label.add(BOTTOM);
  }

  protected applyDisjunction(heads: readonly number[]): void {
    let at = 0;
    this.isLookingAhead = true;
    while (at < heads.length - 1 && this.isRefuted(heads[at])) at++;
    this.isLookingAhead = false;
    this.label.add(heads[at]);
  }
}
