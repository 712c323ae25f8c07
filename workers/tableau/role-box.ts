import type { Axiom, DataProperty, ObjectProperty, ObjectPropertyExpression } from '../owl/model';
import type { Terms } from '../owl/terms';
import { addTo } from '../runtime/grouping';
import { ABSENT, PairMap } from '../runtime/pair-map';
import { Reachability } from '../runtime/reachability';
import { DEFINITIONAL, Sources } from './sources';

export type PropertyExpression = ObjectPropertyExpression | DataProperty;

export interface RoleStep {
  readonly role: number;
  readonly source: number;
}

export interface Chain {
  readonly roles: readonly number[];
  readonly result: number;
  readonly source: number;
}

/** A place in a list of roles that are pairwise disjoint. */
interface DisjointPlace {
  readonly roles: readonly number[];
  readonly at: number;
  readonly source: number;
}

const NO_STEPS: readonly RoleStep[] = [];

export function inverse(role: number): number {
  return role ^ 1;
}

/** Whether an axiom shapes the role hierarchy, so that leaving it out needs a new role box. */
export function isRoleInclusion({ kind }: Axiom): boolean {
  return /^(Sub.*PropertyOf|(Equivalent|Inverse).*Properties|(Symmetric|Transitive).*)$/.test(kind);
}

/**
 * The role axioms. Property i has the roles 2i and, for its inverse, 2i + 1. Each inclusion is kept
 * together with its mirror image. A property that no role axiom mentions gets its number later.
 */
export class RoleBox {
  readonly properties: (ObjectProperty | DataProperty)[] = [];
  readonly chains: Chain[] = [];
  /** Its keys are the roles that are stated to be disjoint from some role. */
  readonly disjoint = new Map<number, DisjointPlace[]>();
  readonly sources: Sources;
  private readonly numbers = new Map<PropertyExpression, number>();
  private readonly superRoles: RoleStep[][] = [];
  private readonly subRoles: RoleStep[][] = [];
  private readonly hierarchy: Reachability;
  /** For each non-simple role, a chain below it. */
  private readonly chainBelow = new Map<number, Chain>();
  private readonly paths = new PairMap();

  constructor(
    private readonly terms: Terms,
    axioms: readonly Axiom[],
  ) {
    this.sources = new Sources(axioms.length);
    const top = this.roleOf(terms.topObjectProperty);
    this.addChain([top, top], top, DEFINITIONAL);
    this.addChain([inverse(top)], top, DEFINITIONAL);
    axioms.forEach((axiom, index) => this.add(axiom, index + 1));
    this.hierarchy = new Reachability(this.superRoles.length, (role) =>
      this.superRoles[role].map((step) => step.role),
    );
    for (const chain of this.chains) {
      for (const role of this.ancestorsOf(chain.result)) this.chainBelow.set(role, chain);
    }
  }

  roleOf(property: PropertyExpression): number {
    if (property.kind === 'ObjectInverseOf') return inverse(this.roleOf(property.args[0]));
    let role = this.numbers.get(property);
    if (role === undefined) {
      role = 2 * (this.properties.push(property) - 1);
      this.numbers.set(property, role);
      this.superRoles.push([], []);
      this.subRoles.push([], []);
    }
    return role;
  }

  propertyOf(role: number): ObjectProperty | DataProperty {
    return this.properties[role >> 1];
  }

  /** Whether the role leads to data values. */
  isData(role: number): boolean {
    return role % 2 === 0 && this.propertyOf(role).kind === 'DataProperty';
  }

  isSubRole(sub: number, sup: number): boolean {
    const { length } = this.hierarchy.reached;
    return sub === sup || (sub < length && sup < length && this.hierarchy.reaches(sub, sup));
  }

  /** Whether one of the roles lies below `sup`. */
  hasSubRole(roles: readonly number[], sup: number): boolean {
    for (const role of roles) if (this.isSubRole(role, sup)) return true;
    return false;
  }

  /** The role and all above it. */
  ancestorsOf(role: number): readonly number[] {
    return this.hierarchy.reached[role] ?? [role];
  }

  /** The roles from which this very one is stated to be disjoint. */
  disjointFrom(role: number): readonly RoleStep[] {
    const places = this.disjoint.get(role);
    if (!places) return NO_STEPS;
    return places.flatMap(({ roles, at, source }) =>
      roles.toSpliced(at, 1).map((other) => ({ role: other, source })),
    );
  }

  areEquivalent(first: number, second: number): boolean {
    return this.isSubRole(first, second) && this.isSubRole(second, first);
  }

  directSubRolesOf(role: number): readonly RoleStep[] {
    return this.subRoles[role];
  }

  isSimple(role: number): boolean {
    return !this.chainBelow.has(role);
  }

  /** The sources that make a non-simple role so. */
  whyNotSimple(role: number): number[] {
    const chain = this.chainBelow.get(role)!;
    return [chain.source, this.whySubRole(chain.result, role)];
  }

  /** The source of one shortest way from a role up to a super-role. */
  whySubRole(sub: number, sup: number): number {
    if (sub === sup) return DEFINITIONAL;
    let source = this.paths.get(sub, sup);
    if (source === ABSENT) {
      const ways = new Map<number, number[]>([[sub, []]]);
      for (const [role, way] of ways) {
        if (role === sup) break;
        for (const step of this.superRoles[role]) {
          if (!ways.has(step.role)) ways.set(step.role, [...way, step.source]);
        }
      }
      source = this.sources.combine(ways.get(sup)!);
      this.paths.set(sub, sup, source);
    }
    return source;
  }

  private add(axiom: Axiom, source: number): void {
    const roleOf = (property: PropertyExpression) => this.roleOf(property);
    switch (axiom.kind) {
      case 'SubObjectPropertyOf':
      case 'SubDataPropertyOf': {
        const [sub, sup] = axiom.args;
        if (sup === this.terms.topObjectProperty || sup === this.terms.topDataProperty) return;
        const chain = sub.kind === 'ObjectPropertyChain' ? sub.args : [sub];
        return this.addChain(chain.map(roleOf), roleOf(sup), source);
      }
      case 'EquivalentObjectProperties':
      case 'EquivalentDataProperties':
        return axiom.args.forEach((sub, at) => {
          this.addChain([roleOf(sub)], roleOf(axiom.args.at(at - 1)!), source);
        });
      case 'InverseObjectProperties': {
        const [first, second] = axiom.args.map(roleOf);
        this.addChain([first], inverse(second), source);
        return this.addChain([inverse(second)], first, source);
      }
      case 'SymmetricObjectProperty':
        return this.addChain([inverse(roleOf(axiom.args[0]))], roleOf(axiom.args[0]), source);
      case 'TransitiveObjectProperty': {
        const role = roleOf(axiom.args[0]);
        return this.addChain([role, role], role, source);
      }
      case 'AsymmetricObjectProperty':
        return this.separate([roleOf(axiom.args[0]), inverse(roleOf(axiom.args[0]))], source);
      case 'DisjointObjectProperties':
      case 'DisjointDataProperties':
        return this.separate(axiom.args.map(roleOf), source);
      default:
    }
  }

  private addChain(roles: readonly number[], result: number, source: number): void {
    const mirrored = { roles: roles.map(inverse).toReversed(), result: inverse(result), source };
    for (const chain of [{ roles, result, source }, mirrored]) {
      if (roles.length > 1) {
        this.chains.push(chain);
      } else {
        this.superRoles[chain.roles[0]].push({ role: chain.result, source });
        this.subRoles[chain.result].push({ role: chain.roles[0], source });
      }
    }
  }

  private separate(stated: readonly number[], source: number): void {
    for (const roles of [stated, stated.map(inverse)]) {
      roles.forEach((role, at) => addTo(this.disjoint, role, { roles, at, source }));
    }
  }
}
