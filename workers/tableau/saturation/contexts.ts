import { IntLists } from '../../runtime/int-lists';
import { ABSENT, PairMap } from '../../runtime/pair-map';
import { SetInterner } from '../../runtime/set-interner';
import { ANY_VALUE, BOTTOM, TOP, type Restriction } from '../concepts';
import { inverse } from '../role-box';
import type { Rules } from '../rules';
import type { Demand, Roles } from './demands';

/** In stored concepts. Past it, new successors are left to the tableau. */
const MEMORY_BUDGET = 60_000_000;
/** With so many contexts for each concept, and a few more, none is made for a mere possibility. */
const CONTEXTS_PER_CONCEPT = 3;
const SPARE_CONTEXTS = 1000;
const NOTHING: readonly never[] = [];

/** An element described by the concepts that it must have, its core. */
export class Context {
  phase: 'queued' | 'idle' | 'final' = 'queued';
  /** As of its last visit: what it demands of its successors, and the link that meets each demand. */
  demands: readonly Demand[] = NOTHING;
  links: readonly Link[] = NOTHING;
  atMosts: readonly Restriction[] = NOTHING;
  /** Until it is known to be a model: the links that lead here. */
  linksInto: Link[] = [];
  /** Whether its links depend on the `watched` concepts or the open choices of their targets. */
  watchesFillers = false;
  isIndividual = false;
  /** Whether it has too many disjunctions to look ahead at, so that the tableau does better. */
  isHard = false;
  isUnsatisfiable = false;
  /** Whether its label and links break no rule. Once it is final: also, nor do those below it. */
  isModel = false;
  /** Those of the first disjunction that it leaves open. */
  openHeads: readonly number[] | undefined = undefined;
  /** For a trial that chooses disjuncts for its successors: the demands of at-least restrictions. */
  steered: Map<number, Demand> | undefined = undefined;
  /** The context that goes on from this one's label by guessing. */
  trial: Context | undefined = undefined;

  constructor(
    /** The key of its label. */
    readonly id: number,
    /** The number of its core. */
    readonly core: number,
    readonly agenda: Agenda,
    /** A final context with whose label it starts. */
    readonly origin: Context | undefined,
  ) {}
}

/** An edge with some roles to a context, and what it means for whoever has that edge. */
export class Link {
  /** The concepts that the target forces on its predecessor. */
  readonly upward: number[] = [];
  /** Roles that the edge must have too, as the predecessor is one of the target's successors. */
  extraRoles: readonly number[] = NOTHING;
  /** The concepts of the target that an at-most restriction may count, or a filler may deny. */
  watched: readonly number[] = NOTHING;
  /** Once asked: whether the edge and all below it are right for any predecessor with `upward`. */
  standsAlone: boolean | undefined = undefined;
  /** How much of the target's label has been looked at. */
  seenCount = 0;
  /** Until the target is final: the contexts that have used this link. */
  holders: Context[] | undefined = undefined;

  constructor(
    readonly roles: Roles,
    readonly target: Context,
  ) {}
}

/** The contexts that wait for a visit. New ones go first, so that revisits find their successors done. */
export class Agenda {
  /** All that are not final. */
  unfinished: Context[] = [];
  private readonly fresh: Context[] = [];
  private revisits: Context[] = [];
  private nextRevisit = 0;

  add(context: Context): void {
    context.phase = 'queued';
    this.fresh.push(context);
    this.unfinished.push(context);
  }

  requeue(context: Context): void {
    if (context.phase === 'queued') return;
    context.phase = 'queued';
    this.revisits.push(context);
  }

  take(): Context | undefined {
    if (this.fresh.length > 0) return this.fresh.pop();
    if (this.nextRevisit < this.revisits.length) return this.revisits[this.nextRevisit++];
    this.revisits = [];
    this.nextRevisit = 0;
    return undefined;
  }
}

/** All contexts with their labels, and the links to them. */
export class Contexts {
  readonly labels = new IntLists();
  readonly cores = new SetInterner();
  /** The sets of concepts that labels push along edges. */
  readonly pushedSets = new SetInterner();
  /** For contexts that hold only what their cores entail, and for those that guess. */
  readonly entailed = new Agenda();
  readonly trials = new Agenda();
  readonly byCore: Context[] = [];
  /** The contexts whose core is one concept. */
  readonly byConcept = new Map<number, Context>();
  work = 0;
  /** From this many contexts on, speculation stops. */
  allowedCount: number;
  private count = 0;
  private storedCount = 0;
  private readonly links: Link[] = [];
  private readonly linksByTarget = new PairMap();
  private readonly linksByDemand = new PairMap();

  constructor(private readonly rules: Rules) {
    this.allowedCount = SPARE_CONTEXTS + CONTEXTS_PER_CONCEPT * rules.concepts.table.length;
  }

  get isFull(): boolean {
    return this.storedCount > MEMORY_BUDGET;
  }

  /** Looking ahead and guessing can make exponentially many contexts, where the tableau needs one model. */
  get maySpeculate(): boolean {
    return this.count < this.allowedCount && !this.isFull;
  }

  withCore(core: number, origin?: Context): Context {
    if (core === this.byCore.length) {
      const context = this.add(core, this.entailed, origin);
      this.byCore.push(context);
      const members = this.cores.membersOf(core);
      if (members.length === 2 && members[0] === TOP) this.byConcept.set(members[1], context);
    }
    return this.byCore[core];
  }

  /** Among the contexts of single concepts that the core holds or implies, that with the largest label. */
  largestPartOf({ core }: Context): Context | undefined {
    const { labels, byConcept } = this;
    let largest: Context | undefined;
    let size = 0;
    const members = this.cores.membersOf(core);
    for (let at = 1; at < members.length; at++) {
      const { implications = NOTHING } = this.rules.of(members[at]);
      for (let each = -2; each < implications.length; each += 2) {
        const part = byConcept.get(each < 0 ? members[at] : implications[each]);
        if (!part || labels.size(part.id) <= size) continue;
        largest = part;
        size = labels.size(part.id);
        if (each < 0) break;
      }
    }
    return members[0] === TOP ? largest : undefined;
  }

  /** For a final context. */
  trialOf(context: Context): Context {
    return (context.trial ??= this.add(context.core, this.trials, context));
  }

  /** A further trial, which chooses the disjuncts of its successors to suit its own label. */
  steeringTrialOf(context: Context): Context {
    const trial = this.add(context.core, this.trials, context);
    trial.steered = new Map();
    return trial;
  }

  /** ∃r.C,  ∀s.D,  r ⊑* s ⟹ ∃r.(C ⊓ D) */
  linkFor(demand: Demand, pushed: number): Link {
    let link = this.linksByDemand.get(demand.id, pushed);
    if (link === ABSENT) {
      const { cores } = this;
      cores.begin();
      cores.add(demand.roles.isData ? ANY_VALUE : TOP);
      cores.addAll(demand.fillers);
      cores.addAll(this.pushedSets.membersOf(pushed));
      link = this.numberOfLink(demand.roles, this.withCore(cores.finish()));
      this.linksByDemand.set(demand.id, pushed, link);
    }
    return this.links[link];
  }

  linkTo(roles: Roles, target: Context): Link {
    return this.links[this.numberOfLink(roles, target)];
  }

  /** Stores the first `length` concepts as a context's label, and tells those that link to it. */
  store(context: Context, concepts: Int32Array, length: number, hasOpened: boolean): void {
    const { labels } = this;
    const oldSize = labels.size(context.id);
    if (length > oldSize)
      labels.appendAll(context.id, concepts.subarray(oldSize), length - oldSize);
    this.storedCount += length - oldSize;
    this.work += 50 + length;
    for (const link of context.linksInto) {
      const { watched, holders } = link;
      const meansMore = this.lookAlong(link);
      if (!holders || (!meansMore && watched === link.watched && !hasOpened)) continue;
      for (const holder of holders)
        if (meansMore || holder.watchesFillers) holder.agenda.requeue(holder);
    }
  }

  private add(core: number, agenda: Agenda, origin: Context | undefined): Context {
    const context = new Context(this.count++, core, agenda, origin);
    agenda.add(context);
    return context;
  }

  private numberOfLink(roles: Roles, target: Context): number {
    let number = this.linksByTarget.get(roles.id, target.id);
    if (number === ABSENT) {
      const link = new Link(roles, target);
      number = this.links.push(link) - 1;
      this.linksByTarget.set(roles.id, target.id, number);
      if (target.phase !== 'final' || !target.isModel) target.linksInto.push(link);
      this.lookAlong(link);
    }
    return number;
  }

  /** ∃r.C,  C ⊑ ∀r⁻.D ⟹ D;  ∃r.⊥ ⟹ ⊥.  Returns whether the link means more than before. */
  private lookAlong(link: Link): boolean {
    const { labels, rules } = this;
    const { target, upward } = link;
    const { backwardMask } = link.roles;
    const before = upward.length + link.extraRoles.length;
    const start = labels.start(target.id);
    const end = labels.end(target.id);
    for (let at = start + link.seenCount; at < end; at++) {
      const concept = labels.items[at];
      if (concept === BOTTOM) upward.push(BOTTOM);
      const trigger = rules.of(concept);
      if ((trigger.isCounted || trigger.isDenied) && concept > ANY_VALUE)
        link.watched = [...link.watched, concept];
      if ((trigger.roleMask & backwardMask) !== 0) link.roles.collectFillers(trigger, 1, upward);
    }
    this.work += end - start - link.seenCount;
    link.seenCount = end - start;
    for (let at = 0; at < target.atMosts.length; at++) {
      const { count, role, filler } = target.atMosts[at];
      if (count === 1 && filler === TOP && link.roles.impliesBackwards(role))
        this.applyFunctionalityUpward(link, role);
    }
    return upward.length + link.extraRoles.length > before;
  }

  /** ∃r.C,  C ⊑ ≤1 t,  r⁻ ⊑* t,  C ⊑ ∃s.D,  s ⊑* t ⟹ D,  ∃(r ⊓ s⁻).C */
  private applyFunctionalityUpward(link: Link, functional: number): void {
    for (const { roles, fillers } of link.target.demands) {
      if (!roles.implies(functional)) continue;
      for (const filler of fillers) if (!link.upward.includes(filler)) link.upward.push(filler);
      for (const role of roles.members) {
        if (!link.roles.impliesBackwards(role) && !link.extraRoles.includes(inverse(role)))
          link.extraRoles = [...link.extraRoles, inverse(role)];
      }
    }
  }
}
