import { UnsupportedDataError } from '../../owl/datatypes/datatype-map';
import { ValueSet } from '../../owl/datatypes/value-set';
import { addTo } from '../../runtime/grouping';
import type { IntLists } from '../../runtime/int-lists';
import { ANY_VALUE, TOP, type Restriction } from '../concepts';
import { inverse, type RoleBox } from '../role-box';
import type { Rules } from '../rules';
import type { Context, Link } from './contexts';

/**
 * Decides for newly saturated contexts whether unfolding their links gives a model. It does if no
 * context on the way leaves a choice open or breaks a restriction that saturation does not enforce.
 */
export function markModels(rules: Rules, labels: IntLists, contexts: readonly Context[]): void {
  const check = new LocalCheck(rules, labels);
  const predecessors = new Map<Context, Context[]>();
  const failed = new Set<Context>();
  for (const context of contexts) {
    context.isModel = !context.isUnsatisfiable && check.isSatisfied(context);
    for (const { link } of context.isModel ? context.successors : []) {
      const { target } = link!;
      if (target.phase !== 'final') addTo(predecessors, target, context);
      else if (!target.isModel) context.isModel = false;
    }
    if (!context.isModel) failed.add(context);
  }
  for (const context of failed) {
    context.isModel = false;
    for (const predecessor of predecessors.get(context) ?? []) failed.add(predecessor);
  }
}

/** Whether a link to a model is sound whatever its predecessor is, as no restriction counts that. */
export function standsAlone(rules: Rules, labels: IntLists, link: Link): boolean {
  return new LocalCheck(rules, labels).standsAlone(link);
}

class LocalCheck {
  private readonly roleBox: RoleBox;

  constructor(
    private readonly rules: Rules,
    private readonly labels: IntLists,
  ) {
    this.roleBox = rules.roleBox;
  }

  isSatisfied(context: Context): boolean {
    const label = this.labels.view(context.id);
    const loops: number[] = [];
    const forbiddenLoops: number[] = [];
    for (const literal of label) {
      const { concept, disjunctions, atMost } = this.rules.of(literal);
      if (concept.shape === 'nominal' || concept.shape === 'opaque') return false;
      if (disjunctions?.some(({ heads }) => !heads.some((head) => label.includes(head))))
        return false;
      if (atMost && this.successorCount(context, atMost) > atMost.count) return false;
      if (concept.shape === 'self') loops.push(concept.role, inverse(concept.role));
      if (concept.shape === 'noSelf' || concept.shape === 'atMost')
        forbiddenLoops.push(concept.role);
    }
    if (
      forbiddenLoops.some((role) => this.roleBox.hasSubRole(loops, role)) ||
      this.areDisjoint(loops)
    )
      return false;
    return context.successors.every(
      ({ link, count }) => link && this.isEdgeSound(label, link, count),
    );
  }

  standsAlone({ roles, target }: Link): boolean {
    const backward = roles.map(inverse);
    return (
      !this.roleBox.disjoint.some(({ first }) => this.roleBox.hasSubRole(roles, first)) &&
      !this.atMostsOf(target).some(({ role }) => this.roleBox.hasSubRole(backward, role))
    );
  }

  private isEdgeSound(label: Int32Array, { roles, target }: Link, count: number): boolean {
    const { roleBox } = this;
    if (roleBox.isData(roles[0])) {
      const mustDiffer = roleBox.disjoint.some(({ first }) =>
        this.roleBox.hasSubRole(roles, first),
      );
      return !mustDiffer && this.hasValues(target, count);
    }
    if (this.areDisjoint(roles)) return false;
    const backward = roles.map(inverse);
    return this.atMostsOf(target).every((atMost) => {
      if (!this.roleBox.hasSubRole(backward, atMost.role) || !label.includes(atMost.filler))
        return true;
      // Saturation has made the predecessor stand in for a functional successor.
      if (atMost.count === 1 && atMost.filler === TOP) return true;
      return this.successorCount(target, atMost) < atMost.count;
    });
  }

  private atMostsOf(context: Context): readonly Restriction[] {
    if (!context.atMosts) {
      const atMosts: Restriction[] = [];
      for (const literal of this.labels.view(context.id)) {
        const { atMost } = this.rules.of(literal);
        if (atMost) atMosts.push(atMost);
      }
      context.atMosts = atMosts;
    }
    return context.atMosts;
  }

  private successorCount(context: Context, { role, filler }: Restriction): number {
    let total = 0;
    for (const { roles, count, link } of context.successors) {
      if (!this.roleBox.hasSubRole(roles, role)) continue;
      const isFiller = filler === TOP || filler === ANY_VALUE || !link;
      if (isFiller || this.labels.view(link.target.id).includes(filler)) total += count;
    }
    return total;
  }

  private hasValues(context: Context, count: number): boolean {
    try {
      let values = ValueSet.ALL;
      for (const literal of this.labels.view(context.id)) {
        const { concept } = this.rules.of(literal);
        if (concept.shape === 'values') values = values.intersect(concept.values);
      }
      return values.size(count) >= count;
    } catch (error) {
      if (error instanceof UnsupportedDataError) return false;
      throw error;
    }
  }

  private areDisjoint(roles: readonly number[]): boolean {
    return this.roleBox.disjoint.some(
      ({ first, second }) =>
        this.roleBox.hasSubRole(roles, first) && this.roleBox.hasSubRole(roles, second),
    );
  }
}
