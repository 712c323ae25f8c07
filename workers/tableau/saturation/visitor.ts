import { ANY_VALUE, BOTTOM, not } from '../concepts';
import type { Rules } from '../rules';
import type { Agenda, Context, Contexts, Link } from './contexts';
import type { Demand, Demands } from './demands';
import type { Individuals } from './individuals';
import { Label } from './label';
import type { ModelCheck } from './models';
import { Successors, type Holder } from './successors';

const WORK_BETWEEN_PAUSES = 40_000;
/** A visit cannot pause, so past this much work it no longer looks ahead. */
const MAX_WORK = 5 * WORK_BETWEEN_PAUSES;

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
  /** How many restrictions the label had when the context got its links. */
  private linkedCount = -1;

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

  demandOf(atLeast: number): Demand {
    return this.shared.demands.of(atLeast);
  }

  watchFillers(): void {
    this.context.watchesFillers = true;
  }

  /** For a closed label with a nominal. */
  protected abstract applyIndividuals(): void;

  /** For a closed label, and the heads of a disjunction that it does not satisfy. */
  protected abstract applyDisjunction(heads: readonly number[]): void;

  /** For a head that is not refuted. From `start` on, the label holds what is known to follow from it. */
  protected noteOpenHead?(start: number): void;

  /** Looks one step ahead: whether the head clashes with the closed label or its successors. */
  protected isRefuted(head: number): boolean {
    const { label } = this;
    if (label.has(not(head))) return true;
    const { contexts } = this.shared;
    const { length } = label;
    const isOpen = contexts.work > MAX_WORK || !contexts.maySpeculate || this.assume(head);
    if (isOpen) this.noteOpenHead?.(length);
    contexts.work += 5 + label.length - length;
    label.truncate(length);
    return !isOpen;
  }

  /** Returns false on a clash. */
  private assume(head: number): boolean {
    const { label } = this;
    const { rules, demands } = this.shared;
    const demand = rules.of(head).atLeast && demands.of(head);
    // A successor that nothing counts leaves the others as they are.
    if (demand && !this.isCounted(demand)) {
      label.addAll(this.successors.linkFor(demand).upward);
      return label.close();
    }
    label.add(head);
    return this.expand() && label.close();
  }

  private isCounted({ roles }: Demand): boolean {
    const { atMosts } = this.label;
    for (let at = 0; at < atMosts.length; at++) if (roles.implies(atMosts[at].role)) return true;
    return false;
  }

  private visit(context: Context): void {
    context.phase = 'idle';
    if (context.isUnsatisfiable) return;
    const { label, successors } = this;
    const { contexts, check } = this.shared;
    this.load(context);
    this.linkedCount = -1;
    let isRoomy = false;
    while (this.expand()) {
      const isLinked = label.nominals.length === 0 && !contexts.isFull;
      if (isLinked && this.linkedCount !== label.restrictionCount) {
        this.linkedCount = label.restrictionCount;
        context.demands = successors.demands;
        context.links = successors.links;
        isRoomy = !successors.isCrowded;
      }
      if (label.isClosed && !((isLinked || this.guesses) && this.applyDisjunctions())) break;
    }
    context.isUnsatisfiable = label.has(BOTTOM);
    context.isIndividual = label.nominals.length > 0;
    if (label.atMosts.length > 0) context.atMosts = label.atMosts;
    const wasOpen = context.openHeads !== undefined;
    context.openHeads = undefined;
    if (context.isUnsatisfiable || context.isIndividual || contexts.isFull) {
      context.demands = context.links = [];
      context.isModel = this.guesses && context.isIndividual && !context.isUnsatisfiable;
    } else {
      context.openHeads = label.disjunctions.find(({ heads }) => !label.hasAny(heads))?.heads;
      context.isModel = isRoomy && !context.openHeads && check.isSatisfied(label);
    }
    contexts.store(context, label.items, label.length, !wasOpen && context.openHeads !== undefined);
  }

  protected load(context: Context): void {
    const { contexts } = this.shared;
    const { labels, cores } = contexts;
    const isNew = labels.size(context.id) === 0;
    const { id } = (isNew && (context.origin ?? contexts.largestPartOf(context))) || context;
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
    else if (!contexts.isFull && label.restrictionCount !== this.linkedCount)
      this.successors.link();
    if (label.has(ANY_VALUE) && check.hasValues(label.items.subarray(0, label.length), 1) === false)
      label.add(BOTTOM);
    return !label.has(BOTTOM);
  }

  /** Returns whether the label grew. */
  private applyDisjunctions(): boolean {
    const { label } = this;
    const { length, disjunctions } = label;
    const nominalCount = label.nominals.length;
    const { contexts } = this.shared;
    const { context } = this;
    if (!this.guesses && (context.isHard ||= context.origin?.isHard ?? false)) return false;
    contexts.work += disjunctions.length;
    for (let at = 0; at < disjunctions.length; at++) {
      if (label.hasAny(disjunctions[at].heads)) continue;
      this.applyDisjunction(disjunctions[at].heads);
      if (!label.close() || label.nominals.length > nominalCount) break;
    }
    context.isHard ||= contexts.work > MAX_WORK;
    return label.length > length;
  }
}
