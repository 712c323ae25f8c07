import { ANY_VALUE, BOTTOM, not, TOP, type Restriction } from '../concepts';
import type { Rules } from '../rules';
import type { Contexts, Link } from './contexts';
import type { Demand, Demands, Roles } from './demands';
import type { Label } from './label';

/** The context whose label is being linked. */
export interface Holder {
  /** Whether it may merge successors by guessing. */
  readonly guesses: boolean;
  /** The link that it uses in place of one to an entailed context. It will hear of any change. */
  follow(link: Link): Link;
  demandOf(atLeast: number): Demand;
  watchFillers(): void;
}

export function counts({ role, filler }: Restriction, link: Link): boolean {
  return link.roles.implies(role) && (isAnything(filler) || link.watched.includes(filler));
}

function isAnything(filler: number): boolean {
  return filler === TOP || filler === ANY_VALUE;
}

/** Gives a label its successors: applies its at-least and at-most restrictions. */
export class Successors {
  /** The outcome of `link`. */
  demands: Demand[] = [];
  links: Link[] = [];
  /** Whether an at-most restriction counts more successors than it allows. */
  isCrowded = false;
  /** By the number of a role set: what the label pushes along it, and as of which version. */
  private readonly pushed: number[] = [];
  private readonly versions: number[] = [];
  /** By role: a stamp if it is functional in the label, and the position of its one demand. */
  private readonly functional: Int32Array;
  private readonly positions: Int32Array;
  private stamp = 0;

  constructor(
    rules: Rules,
    private readonly contexts: Contexts,
    private readonly table: Demands,
    private readonly label: Label,
    private readonly holder: Holder,
  ) {
    this.functional = new Int32Array(2 * rules.roleBox.properties.length);
    this.positions = new Int32Array(this.functional.length);
  }

  /** Links the closed label to its successors, and adds to it what they force on it. */
  link(): void {
    const { atLeasts, atMosts } = this.label;
    this.demands = [];
    for (let at = 0; at < atLeasts.length; at++)
      this.demands.push(this.holder.demandOf(atLeasts[at]));
    do {
      this.isCrowded = false;
      if (atMosts.length > 0) this.applyFunctionality();
    } while (!this.linkDemands() || (atMosts.length > 0 && this.mergeCounted()));
  }

  /** The link that a demand of the label would get. */
  linkFor(demand: Demand): Link {
    this.contexts.work += 5;
    const { contexts, holder } = this;
    const pushed = this.pushedAlong(demand.roles);
    // An atom is false unless a label holds it, so one successor can meet many demands ∃r.¬A.
    if (demand.bare) {
      holder.watchFillers();
      const link = holder.follow(contexts.linkFor(demand.bare, pushed));
      if (!link.target.openHeads && !link.watched.includes(not(demand.fillers[0]))) return link;
    }
    return holder.follow(contexts.linkFor(demand, pushed));
  }

  /** ∃r.C,  ∃s.D,  ≤1 t,  r ⊑* t,  s ⊑* t ⟹ ∃(r ⊓ s).(C ⊓ D) */
  private applyFunctionality(): void {
    const { functional, positions, label } = this;
    const stamp = ++this.stamp;
    for (let at = 0; at < label.atMosts.length; at++) {
      const { count, role, filler } = label.atMosts[at];
      if (count > 1 || !isAnything(filler)) continue;
      functional[role] = stamp;
      positions[role] = -1;
    }
    const placed: (Demand | undefined)[] = this.demands;
    let hasMerged = false;
    for (let at = 0; at < placed.length; at++) {
      let demand = placed[at]!;
      const own = demand.roles.functional;
      if (own.length === 0) continue;
      for (let each = 0; each < own.length; each++) {
        const role = own[each];
        if (functional[role] !== stamp) continue;
        if (demand.count > 1) label.add(BOTTOM);
        const earlier = positions[role] === -1 ? undefined : placed[positions[role]];
        if (!earlier) continue;
        placed[positions[role]] = undefined;
        demand = this.table.merged(earlier, demand);
        hasMerged = true;
      }
      placed[at] = demand;
      const all = demand.roles.functional;
      for (let each = 0; each < all.length; each++) positions[all[each]] = at;
    }
    if (hasMerged) this.demands = placed.filter((demand) => demand !== undefined);
  }

  /** Returns false if an edge gained roles, which may let more successors merge. */
  private linkDemands(): boolean {
    const { demands, label } = this;
    let isStable = true;
    this.links = [];
    for (let at = 0; at < demands.length; at++) {
      const link = this.linkFor(demands[at]);
      this.links.push(link);
      label.addAll(link.upward);
      this.contexts.work += link.upward.length;
      if (link.extraRoles.length === 0) continue;
      for (const role of link.extraRoles) demands[at] = this.table.withRole(demands[at], role);
      isStable = false;
    }
    return isStable;
  }

  /** Applies the restrictions other than ≤1 r.⊤. Returns whether it merged two demands. */
  private mergeCounted(): boolean {
    const { demands, links, label } = this;
    if (label.has(BOTTOM)) return false;
    for (let each = 0; each < label.atMosts.length; each++) {
      const atMost = label.atMosts[each];
      if (!isAnything(atMost.filler)) this.holder.watchFillers();
      else if (atMost.count === 1) continue;
      const counted: number[] = [];
      let total = 0;
      for (let at = 0; at < links.length; at++) {
        if (!counts(atMost, links[at])) continue;
        counted.push(at);
        total += demands[at].count;
      }
      if (total <= atMost.count) continue;
      this.isCrowded = true;
      const pair = this.pairToMerge(atMost, counted);
      if (!pair) continue;
      demands[pair[0]] = this.table.merged(demands[pair[0]], demands[pair[1]]);
      demands.splice(pair[1], 1);
      return true;
    }
    return false;
  }

  /**
   * Among too many counted demands: two that must be merged, or that a guess merges. Adds ⊥ instead
   * if those that exclude each other are too many already.
   */
  private pairToMerge({ count }: Restriction, counted: number[]): [number, number] | undefined {
    const { demands } = this;
    if (count === 1 && counted.length > 1) return [counted[0], counted[1]];
    if (!this.contexts.maySpeculate) return undefined;
    const apart: number[] = [];
    let total = 0;
    for (const at of counted.sort((one, other) => demands[other].count - demands[one].count)) {
      const partner = apart.find((each) => !this.excludes(demands[each], demands[at]));
      if (partner !== undefined && this.holder.guesses) return [partner, at];
      if (partner !== undefined) continue;
      apart.push(at);
      total += demands[at].count;
      if (total <= count) continue;
      this.label.add(BOTTOM);
      break;
    }
    return undefined;
  }

  /** Most pairs exclude each other by their fillers alone, which one context shows for all labels. */
  private excludes(one: Demand, other: Demand): boolean {
    const { contexts, holder } = this;
    const both = this.table.merged(one, other);
    const { target } = holder.follow(contexts.linkFor(both, contexts.pushedSets.intern([])));
    if (target.isUnsatisfiable) return true;
    return (
      (holder.guesses || target.phase === 'final') && this.linkFor(both).target.isUnsatisfiable
    );
  }

  private pushedAlong(roles: Roles): number {
    const { id, mask } = roles;
    const { label, versions } = this;
    while (versions.length <= id) {
      versions.push(0);
      this.pushed.push(0);
    }
    if (versions[id] === label.version) return this.pushed[id];
    const { withUniversals } = label;
    const fillers: number[] = [];
    for (let at = 0; at < withUniversals.length; at++) {
      const trigger = withUniversals[at];
      if ((trigger.roleMask & mask) !== 0) roles.collectFillers(trigger, 0, fillers);
    }
    const { pushedSets } = this.contexts;
    pushedSets.begin();
    pushedSets.addAll(fillers);
    versions[id] = label.version;
    return (this.pushed[id] = pushedSets.finish());
  }
}
