import { entryOf } from '../../runtime/grouping';
import { ABSENT, PairMap } from '../../runtime/pair-map';
import { SetInterner } from '../../runtime/set-interner';
import { ANY_VALUE, not } from '../concepts';
import { inverse } from '../role-box';
import type { ConceptRules, Rules } from '../rules';

/** More universals of one trigger than this are looked up by role. */
const MAX_SCANNED = 4;

/** The roles of an edge. Equal sets are one object. */
export class Roles {
  /** The members, and all roles above them. */
  readonly above: readonly number[];
  /** Those of `above` that some restriction allows only one successor. */
  readonly functional: readonly number[];
  readonly isData: boolean;
  /** Whether one of them is disjoint with some role, and whether with another of them. */
  readonly hasDisjointRole: boolean;
  readonly isContradictory: boolean;
  /** The masks of the roles above it, and above its inverse. */
  readonly mask: number = 0;
  readonly backwardMask: number = 0;

  constructor(
    readonly id: number,
    readonly members: readonly number[],
    private readonly rules: Rules,
  ) {
    const { roleBox } = rules;
    this.above =
      members.length === 1
        ? roleBox.ancestorsOf(members[0])
        : [...new Set(members.flatMap((role) => roleBox.ancestorsOf(role)))];
    this.functional = this.above.filter((role) => rules.concepts.functionalRoles.has(role));
    this.isData = roleBox.isData(members[0]);
    const disjoint = this.above.flatMap((role) => roleBox.disjointFrom(role));
    this.hasDisjointRole = disjoint.length > 0;
    this.isContradictory = disjoint.some(({ role }) => this.implies(role));
    for (const role of members) {
      this.mask |= rules.maskAbove(role);
      this.backwardMask |= rules.maskAbove(inverse(role));
    }
  }

  implies(role: number): boolean {
    return this.above.includes(role);
  }

  /** Appends what a trigger pushes along the edge; with `flip` 1, against it. */
  collectFillers(trigger: ConceptRules, flip: 0 | 1, fillers: number[]): void {
    const universals = trigger.universals!;
    if (universals.length > MAX_SCANNED) {
      for (const role of this.members) {
        const along = this.rules.universalsAlong(trigger, role ^ flip);
        for (let at = 0; at < along.length; at++) fillers.push(along[at].filler);
      }
      return;
    }
    for (let at = 0; at < universals.length; at++)
      if (this.above.includes(universals[at].role ^ flip)) fillers.push(universals[at].filler);
  }

  /** Whether the edge, read backwards, has the role. */
  impliesBackwards(role: number): boolean {
    return this.above.includes(inverse(role));
  }
}

/** What one or more at-least restrictions demand of the same successors. */
export class Demand {
  /** If its one filler is a negated atom that triggers no rule: the same demand without it. */
  bare: Demand | undefined = undefined;

  constructor(
    readonly id: number,
    /** One of the restrictions. */
    readonly atLeast: number,
    readonly roles: Roles,
    readonly fillers: readonly number[],
    readonly count: number,
  ) {}
}

/** Makes each demand once, so that its number can key what follows from it. */
export class Demands {
  private readonly all: Demand[] = [];
  private readonly byConcept = new Map<number, Demand>();
  private readonly bare = new Map<Roles, Demand>();
  private readonly unions = new PairMap();
  private readonly extensions = new PairMap();
  private readonly roleSets = new SetInterner();
  private readonly roles: Roles[] = [];

  constructor(private readonly rules: Rules) {}

  of(atLeast: number): Demand {
    let demand = this.byConcept.get(atLeast);
    if (!demand) {
      const { role, filler, count } = this.rules.of(atLeast).atLeast!;
      this.byConcept.set(atLeast, (demand = this.add(atLeast, [role], [filler], count)));
      if (this.isMereDenial(filler)) demand.bare = this.bareOf(demand);
    }
    return demand;
  }

  /** Successors that meet both demands. */
  merged(one: Demand, other: Demand): Demand {
    const known = this.unions.get(one.id, other.id);
    if (known !== ABSENT) return this.all[known];
    const both = this.add(
      one.atLeast,
      one.roles === other.roles ? one.roles.members : one.roles.members.concat(other.roles.members),
      one.fillers.concat(other.fillers),
      Math.max(one.count, other.count),
    );
    this.unions.set(one.id, other.id, both.id);
    return both;
  }

  withRole({ id, atLeast, roles, fillers, count }: Demand, role: number): Demand {
    return this.extension(id, ~role, () =>
      this.add(atLeast, [...roles.members, role], fillers, count),
    );
  }

  withFiller({ id, atLeast, roles, fillers, count }: Demand, filler: number): Demand {
    return this.extension(id, filler, () =>
      this.add(atLeast, roles.members, [...fillers, filler], count),
    );
  }

  rolesOf(members: readonly number[]): Roles {
    const id = this.roleSets.intern(members);
    if (id === this.roles.length) this.roles.push(new Roles(id, [...new Set(members)], this.rules));
    return this.roles[id];
  }

  private isMereDenial(filler: number): boolean {
    const { concept, implications, conjunctions, disjunctions, universals } = this.rules.of(filler);
    const hasRules = implications ?? conjunctions ?? disjunctions ?? universals;
    return concept.shape === 'negatedAtom' && filler > not(ANY_VALUE) && !hasRules;
  }

  private bareOf({ atLeast, roles }: Demand): Demand {
    return entryOf(this.bare, roles, () => this.add(atLeast, roles.members, [], 1));
  }

  private extension(id: number, key: number, make: () => Demand): Demand {
    const known = this.extensions.get(id, key);
    if (known !== ABSENT) return this.all[known];
    const extended = make();
    this.extensions.set(id, key, extended.id);
    return extended;
  }

  private add(
    atLeast: number,
    roles: readonly number[],
    fillers: readonly number[],
    count: number,
  ): Demand {
    const demand = new Demand(this.all.length, atLeast, this.rolesOf(roles), fillers, count);
    this.all.push(demand);
    return demand;
  }
}
