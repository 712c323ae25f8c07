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
    const { rules, contexts, demands } = this.shared;
    if (contexts.work > MAX_WORK || !contexts.maySpeculate) return false;
    const demand = rules.of(head).atLeast && demands.of(head);
    const { length } = label;
    // A successor that nothing counts leaves the others as they are.
    const isApart = demand && !this.isCounted(demand);
    if (isApart) label.addAll(this.successors.linkFor(demand).upward);
    else label.add(head);
    const isOpen = (isApart || this.expand()) && label.close();
    if (isOpen) inspect?.();
    contexts.work += 5 + label.length - length;
    label.truncate(length);
    return !isOpen;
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
    context.openHeads = undefined;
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
    if (context.isUnsatisfiable || context.isIndividual || contexts.isFull) {
      context.demands = context.links = [];
      context.isModel = this.guesses && context.isIndividual && !context.isUnsatisfiable;
    } else {
      context.openHeads = label.disjunctions.find(({ heads }) => !label.hasAny(heads))?.heads;
      context.isModel = isRoomy && !context.openHeads && check.isSatisfied(label);
    }
    contexts.store(context, label.items, label.length);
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
    if ((this.shared.contexts.work += disjunctions.length) > MAX_WORK && !this.guesses)
      return false;
    for (let at = 0; at < disjunctions.length; at++) {
      if (label.hasAny(disjunctions[at].heads)) continue;
      this.applyDisjunction(disjunctions[at].heads);
      if (!label.close() || label.nominals.length > nominalCount) break;
    }
    return label.length > length;
  }
}
