import { UnsupportedDataError } from '../../owl/datatypes/datatype-map';
import { ValueSet } from '../../owl/datatypes/value-set';
import { addTo } from '../../runtime/grouping';
import type { IntLists } from '../../runtime/int-lists';
import { ANY_VALUE, TOP, type Restriction } from '../concepts';
import type { KnowledgeBase } from '../knowledge-base';
import type { Rules } from '../rules';
import type { Context, Link } from './contexts';
import type { Demand, Demands } from './demands';
import type { Label } from './label';
import { counts } from './successors';

/**
 * Decides whether unfolding the links of a context gives a model. It does if no context on the way
 * leaves a choice open or breaks a restriction that saturation does not enforce.
 */
export class ModelCheck {
  private readonly rules: Rules;

  constructor(
    private readonly base: KnowledgeBase,
    private readonly labels: IntLists,
    private readonly demands: Demands,
  ) {
    this.rules = base.rules;
  }

  /** The part that needs no look at successors, for a closed label with no nominal or open choice. */
  isSatisfied(label: Label): boolean {
    if (label.has(ANY_VALUE)) return this.isEvaluated(label.items.subarray(0, label.length));
    return label.loops.length === 0 || this.allowsLoops(label);
  }

  /** The rest, for contexts that will not change any more. */
  markModels(contexts: readonly Context[]): void {
    const failed = contexts.filter((context) => !(context.isModel &&= this.hasSoundEdges(context)));
    if (failed.length === 0) return;
    const predecessors = new Map<Context, Context[]>();
    for (const context of contexts) {
      if (context.isModel)
        for (const { target } of context.links) addTo(predecessors, target, context);
    }
    for (const context of failed) {
      for (const predecessor of predecessors.get(context) ?? []) {
        if (predecessor.isModel) failed.push(predecessor);
        predecessor.isModel = false;
      }
    }
  }

  /** Whether a link to a model is sound whatever its predecessor is, as no restriction counts that. */
  standsAlone({ roles, target }: Link): boolean {
    return (
      !roles.hasDisjointRole && !target.atMosts.some(({ role }) => roles.impliesBackwards(role))
    );
  }

  /** Whether the ranges in a data value's label leave so many values. Undefined if that is unknown. */
  hasValues(label: Int32Array, count: number): boolean | undefined {
    try {
      let values: ValueSet | undefined;
      for (const literal of label) {
        const { concept, isRequired } = this.rules.of(literal);
        if (isRequired && concept.shape === 'values')
          values = values?.intersect(concept.values) ?? concept.values;
      }
      return (values ?? ValueSet.ALL).size(count) >= count;
    } catch (error) {
      if (error instanceof UnsupportedDataError) return undefined;
      throw error;
    }
  }

  /** An unknown datatype is a name for some set of values. It has room for one that is otherwise free. */
  private isEvaluated(label: Int32Array): boolean {
    let hasUnknownDatatype = false;
    let hasRange = false;
    for (const literal of label) {
      const { concept, isRequired } = this.rules.of(literal);
      if (!isRequired || this.base.definedDatatypes.has(literal & ~1)) continue;
      if (concept.shape === 'values') hasRange = true;
      if (concept.shape !== 'opaque') continue;
      if (concept.opaque.range.kind !== 'Datatype') return false;
      hasUnknownDatatype = true;
    }
    return !hasRange || (!hasUnknownDatatype && this.hasValues(label, 1) === true);
  }

  private allowsLoops(label: Label): boolean {
    const loops = this.demands.rolesOf(label.loops);
    if (label.atMosts.some(({ role }) => loops.implies(role))) return false;
    return !loops.isContradictory && !label.forbiddenLoops.some((role) => loops.implies(role));
  }

  private hasSoundEdges(context: Context): boolean {
    const { links, demands } = context;
    for (let at = 0; at < links.length; at++) {
      const { target } = links[at];
      if (target.phase === 'final' && !target.isModel) return false;
      if (!this.isEdgeSound(context, links[at], demands[at].count)) return false;
    }
    return true;
  }

  private isEdgeSound(context: Context, link: Link, count: number): boolean {
    const { roles, target } = link;
    if (roles.isData) {
      if (roles.hasDisjointRole) return false;
      return count === 1 || this.hasValues(this.labels.view(target.id), count) === true;
    }
    // An individual is one element, however many copies of the context lead to it.
    if (target.isIndividual) return count === 1 && this.standsAlone(link);
    if (roles.isContradictory) return false;
    for (let at = 0; at < target.atMosts.length; at++) {
      const atMost = target.atMosts[at];
      // Saturation has made the predecessor stand in for a functional successor.
      if (atMost.count === 1 && atMost.filler === TOP) continue;
      if (roles.impliesBackwards(atMost.role) && !this.hasRoomFor(context, link, atMost))
        return false;
    }
    return true;
  }

  /** Whether a restriction of a link's target still holds with the predecessor as a neighbour. */
  private hasRoomFor(predecessor: Context, { roles, target }: Link, atMost: Restriction): boolean {
    const label = this.labels.view(predecessor.id);
    if (!label.includes(atMost.filler)) return true;
    const standsInFor = (demand: Demand) =>
      demand.roles.members.every((role) => roles.impliesBackwards(role)) &&
      demand.fillers.every((filler) => label.includes(filler));
    let total = 1;
    target.demands.forEach((demand, at) => {
      if (counts(atMost, target.links[at])) total += demand.count - Number(standsInFor(demand));
    });
    return total <= atMost.count;
  }
}
