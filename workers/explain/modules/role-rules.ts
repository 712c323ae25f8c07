import type { Axiom } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import { addTo } from '../../runtime/grouping';
import { inverse, RoleBox, type RoleStep } from '../../tableau/role-box';

/** first ∘ second ⊑ role, listed under the inverse of `first`: both leave the middle element. */
interface Composition extends RoleStep {
  readonly second: number;
}

/**
 * Role inclusions as rules on single edges. The tableau's automata will not do here: they keep one
 * reason for each implied edge, and a module needs them all.
 */
export class RoleRules {
  readonly superRoles = new Map<number, RoleStep[]>();
  readonly compositions = new Map<number, Composition[]>();
  readonly emptyRoles: readonly number[];
  private nextRole: number;

  /** Roles have their numbers in `numbering`. Inclusion i is the source `firstSource + i`. */
  constructor(terms: Terms, inclusions: readonly Axiom[], numbering: RoleBox, firstSource: number) {
    const box = new RoleBox(terms, inclusions);
    const numbers = box.properties.map((property) => numbering.roleOf(property));
    const roleOf = (role: number) => numbers[role >> 1] + (role % 2);
    const sourceOf = (source: number) => firstSource + source - 1;
    this.emptyRoles = [terms.bottomObjectProperty, terms.bottomDataProperty].map((property) =>
      numbering.roleOf(property),
    );
    this.nextRole = 2 * numbering.properties.length;
    for (let sup = 0; sup < 2 * numbers.length; sup++) {
      for (const { role, source } of box.directSubRolesOf(sup)) {
        addTo(this.superRoles, roleOf(role), { role: roleOf(sup), source: sourceOf(source) });
      }
    }
    // Each chain comes with its mirror image, which implies the same edges.
    for (const { roles, result, source } of box.chains.filter((chain) => chain.result % 2 === 0)) {
      this.addChain(roles.map(roleOf), roleOf(result), sourceOf(source));
    }
  }

  private addChain([start, ...steps]: readonly number[], result: number, source: number): void {
    let first = start;
    for (const [at, second] of steps.entries()) {
      const role = at === steps.length - 1 ? result : (this.nextRole += 2);
      addTo(this.compositions, inverse(first), { second, role, source });
      first = role;
    }
  }
}
