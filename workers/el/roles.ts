import type { Axiom, ObjectProperty, ObjectPropertyExpression, Term } from '../owl/model';
import { addTo } from '../runtime/grouping';
import { Reachability, reachedFrom } from '../runtime/reachability';

/** In place of an axiom's index, for a rule that only defines a name made by normalisation. */
export const DEFINITIONAL = -1;

export interface RoleStep {
  readonly role: number;
  readonly axiom: number;
}

/** Two or more roles that imply another. */
export interface RoleChain {
  readonly path: readonly number[];
  readonly axiom: number;
  readonly isTransitivity: boolean;
  readonly compositions: readonly Composition[];
}

/** left ∘ right ⊑ result */
export interface Composition {
  readonly left: number;
  readonly right: number;
  readonly result: number;
  readonly axiom: number;
  /** Transitivity never needs its own result on the left: any path can be bracketed rightwards. */
  readonly isTransitivity: boolean;
}

const NO_RESULTS: readonly number[] = [];

/** The role axioms in normal form. A role that none of them mentions gets its number later. */
export class ElRoles {
  /** By role; undefined for a role made by normalisation. */
  readonly properties: (ObjectProperty | undefined)[] = [];
  /** The axioms that state sub-roles and chains. */
  readonly inclusions: readonly Axiom[];
  readonly superRoles: RoleStep[][] = [];
  readonly reflexive: RoleStep[] = [];
  /** Those that completion applies. Automata stand in for the others. */
  compositions: readonly Composition[] = [];
  private readonly numbers = new Map<Term, number>();
  private readonly hierarchy: Reachability;
  private readonly above: (Uint8Array | undefined)[] = [];
  private readonly chains = new Map<number, RoleChain[]>();
  /** By role, for the stated inclusions whose sub-role is not simple. */
  private readonly complexSubRoles = new Map<number, RoleStep[]>();
  /** The roles that a chain implies, and those that one other than transitivity does. */
  private readonly complex = new Set<number>();
  private readonly chained = new Set<number>();
  private composed: ReadonlySet<number> = new Set();
  private compositionsByLeft: Composition[][] = [];
  private readonly results: (readonly number[] | undefined)[][];

  /** `positions` are those of the axioms that may be about roles. */
  constructor(axioms: readonly Axiom[], positions: readonly number[]) {
    for (const index of positions) this.add(axioms[index], index);
    this.inclusions = positions
      .map((at) => axioms[at])
      .filter(({ kind }) => /^(Sub|Equivalent|Transitive)Object/.test(kind));
    const { length } = this.properties;
    this.hierarchy = new Reachability(length, (sub) => this.superRoles[sub].map((up) => up.role));
    this.results = this.properties.map(() => []);
    for (const [result, chains] of this.chains) {
      for (const role of this.ancestorsOf(result)) {
        this.complex.add(role);
        if (!chains.every((chain) => chain.isTransitivity)) this.chained.add(role);
      }
    }
    for (const sub of this.complex) {
      for (const { role, axiom } of this.superRoles[sub]) {
        addTo(this.complexSubRoles, role, { role: sub, axiom });
      }
    }
  }

  isSimple(role: number): boolean {
    return !this.complex.has(role);
  }

  /** Whether no chain but transitivity implies the role. */
  isOnlyTransitive(role: number): boolean {
    return !this.chained.has(role);
  }

  chainsInto(role: number): readonly RoleChain[] {
    return this.chains.get(role) ?? [];
  }

  subRolesWithChains(role: number): readonly RoleStep[] {
    return this.complexSubRoles.get(role) ?? [];
  }

  /** The roles, and all from whose edges theirs can follow. */
  supportOf(roles: readonly number[]): Set<number> {
    const subRoles = new Map<number, number[]>();
    this.superRoles.forEach((steps, sub) => {
      if (this.properties[sub]) for (const { role } of steps) addTo(subRoles, role, sub);
    });
    return reachedFrom(roles, (role) => [
      ...(subRoles.get(role) ?? []),
      ...this.chainsInto(role).flatMap((chain) => chain.path),
    ]);
  }

  /** Has completion derive every link of these roles, and of those that they rest on. */
  composeLinksOf(roles: readonly number[]): void {
    this.composed = this.supportOf(roles);
    this.compositions = [...this.composed]
      .flatMap((role) => this.chainsInto(role))
      .flatMap((chain) => chain.compositions);
    this.compositionsByLeft = this.results.map((_, role) =>
      this.compositions.filter((composition) => this.fitsLeft(role, composition)),
    );
  }

  /** Whether every edge of the role is a link. */
  hasAllLinks(role: number): boolean {
    return this.isSimple(role) || this.composed.has(role);
  }

  roleOf(property: ObjectPropertyExpression): number {
    let role = this.numbers.get(property);
    if (role === undefined) {
      role = this.newRole(property as ObjectProperty);
      this.numbers.set(property, role);
    }
    return role;
  }

  isSubRole(sub: number, sup: number): boolean {
    const { length } = this.results;
    return sub === sup || (sub < length && sup < length && this.hierarchy.reaches(sub, sup));
  }

  /** The role and all above it. */
  ancestorsOf(role: number): readonly number[] {
    return this.hierarchy.reached[role] ?? [role];
  }

  /** By role: 1 for this one and all above it. */
  flagsAbove(role: number): Uint8Array {
    let flags = this.above[role];
    if (!flags || flags.length < this.properties.length) {
      flags = this.above[role] = new Uint8Array(this.properties.length);
      for (const sup of this.ancestorsOf(role)) flags[sup] = 1;
    }
    return flags;
  }

  fitsLeft(role: number, { left, result, isTransitivity }: Composition): boolean {
    return this.isSubRole(role, left) && !(isTransitivity && role === result);
  }

  startsChain(role: number): boolean {
    return role < this.compositionsByLeft.length && this.compositionsByLeft[role].length > 0;
  }

  /** The roles that a `left` edge followed by a `right` edge implies. `left` starts a chain. */
  compose(left: number, right: number): readonly number[] {
    if (right >= this.results.length) return NO_RESULTS;
    const known = this.results[left];
    if (known.length === 0) known.length = this.results.length;
    return (known[right] ??= this.compositionsByLeft[left]
      .filter((composition) => this.isSubRole(right, composition.right))
      .map((composition) => composition.result));
  }

  private add(axiom: Axiom, index: number): void {
    if (axiom.kind === 'SubObjectPropertyOf') {
      const [sub, sup] = axiom.args;
      this.addChain(sub.kind === 'ObjectPropertyChain' ? sub.args : [sub], sup, index);
    } else if (axiom.kind === 'EquivalentObjectProperties') {
      axiom.args.forEach((sub, at) => this.addChain([sub], axiom.args.at(at - 1)!, index));
    } else if (axiom.kind === 'TransitiveObjectProperty') {
      this.addChain([axiom.args[0], axiom.args[0]], axiom.args[0], index);
    } else if (axiom.kind === 'ReflexiveObjectProperty') {
      this.reflexive.push({ role: this.roleOf(axiom.args[0]), axiom: index });
    }
  }

  private addChain(
    chain: readonly ObjectPropertyExpression[],
    superProperty: ObjectPropertyExpression,
    axiom: number,
  ): void {
    const sup = this.roleOf(superProperty);
    const path = chain.map((property) => this.roleOf(property));
    if (path.length === 1) return void this.superRoles[path[0]].push({ role: sup, axiom });
    const isTransitivity = path.length === 2 && path[0] === sup && path[1] === sup;
    const compositions: Composition[] = [];
    for (let at = 1, left = path[0]; at < path.length; at++) {
      const result = at === path.length - 1 && !isTransitivity ? sup : this.newRole(undefined);
      if (isTransitivity) this.superRoles[result].push({ role: sup, axiom: DEFINITIONAL });
      compositions.push({ left, right: path[at], result, axiom, isTransitivity });
      left = result;
    }
    addTo(this.chains, sup, { path, axiom, isTransitivity, compositions });
  }

  private newRole(property: ObjectProperty | undefined): number {
    this.superRoles.push([]);
    this.above.push(undefined);
    return this.properties.push(property) - 1;
  }
}
