import type { Axiom, ObjectProperty, ObjectPropertyExpression, Term } from '../owl/model';
import { Reachability } from '../runtime/reachability';

/** In place of an axiom's index, for a rule that only defines a name made by normalisation. */
export const DEFINITIONAL = -1;

export interface RoleStep {
  readonly role: number;
  readonly axiom: number;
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
  readonly superRoles: RoleStep[][] = [];
  readonly reflexive: RoleStep[] = [];
  readonly compositions: Composition[] = [];
  private readonly numbers = new Map<Term, number>();
  private readonly hierarchy: Reachability;
  private readonly compositionsByLeft: Composition[][];
  private readonly results: (readonly number[] | undefined)[][];

  constructor(axioms: readonly Axiom[]) {
    axioms.forEach((axiom, index) => this.add(axiom, index));
    const { length } = this.properties;
    this.hierarchy = new Reachability(length, (sub) => this.superRoles[sub].map((up) => up.role));
    this.results = this.properties.map(() => []);
    this.compositionsByLeft = this.properties.map((_, role) =>
      this.compositions.filter((composition) => this.fitsLeft(role, composition)),
    );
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

  fitsLeft(role: number, { left, result, isTransitivity }: Composition): boolean {
    return this.isSubRole(role, left) && !(isTransitivity && role === result);
  }

  startsChain(role: number): boolean {
    return role < this.results.length && this.compositionsByLeft[role].length > 0;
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
    let left = this.roleOf(chain[0]);
    if (chain.length === 1) this.superRoles[left].push({ role: sup, axiom });
    for (let at = 1; at < chain.length; at++) {
      const right = this.roleOf(chain[at]);
      const isTransitivity = chain.length === 2 && left === sup && right === sup;
      const result = at === chain.length - 1 && !isTransitivity ? sup : this.newRole(undefined);
      if (isTransitivity) this.superRoles[result].push({ role: sup, axiom: DEFINITIONAL });
      this.compositions.push({ left, right, result, axiom, isTransitivity });
      left = result;
    }
  }

  private newRole(property: ObjectProperty | undefined): number {
    this.superRoles.push([]);
    return this.properties.push(property) - 1;
  }
}
