import { HARD } from '../../../boolean/horn-formula';
import { addTo } from '../../../runtime/grouping';
import type { Task } from '../../../runtime/task';
import { InferenceLog } from '../inference-log';
import { BOTTOM, type LabelledNormalForm, TOP } from './normal-form';

const ASSERTIONS_BETWEEN_PAUSES = 500;

/** X ⊑ A. */
interface Subsumer {
  readonly atom: number;
  readonly context: Context;
  readonly concept: number;
}

/** X ⊑ ∃r.Y. */
interface Link {
  readonly atom: number;
  readonly source: Context;
  readonly role: number;
  readonly target: Context;
}

/** What is known of a concept X. The lists hold the assertions whose rules have been tried. */
class Context {
  /** The atom of each assertion that has been derived: by concept, or by role and target. */
  readonly atoms = new Map<number | string, number>();
  readonly subsumers = new Map<number, Subsumer>();
  /** The subsumers that matter to a predecessor: ⊥, and each A of some ∃r.A ⊑ B. */
  readonly fillers: Subsumer[] = [];
  /** By role. */
  readonly outgoing = new Map<number, Link[]>();
  readonly incoming = new Map<number, Link[]>();

  constructor(readonly concept: number) {}
}

/**
 * The completion rules for EL+ with ⊥. Unlike a classifier it applies a rule also where the
 * conclusion is known, as that may widen its label. Each assertion is an atom of the log.
 */
export class LabelledCompletion {
  readonly log = new InferenceLog();
  private readonly contexts = new Map<number, Context>();
  private readonly agenda: (Subsumer | Link)[] = [];

  constructor(private readonly form: LabelledNormalForm) {}

  /** The atom for `sub ⊑ sup`, once `sub` is saturated; undefined if it was not derived. */
  atomOf(sub: number, sup: number): number | undefined {
    return this.contextOf(sub).atoms.get(sup);
  }

  *saturate(concepts: readonly number[]): Task<void> {
    for (const concept of concepts) this.contextOf(concept);
    for (let count = 1; this.agenda.length > 0; count++) {
      const assertion = this.agenda.pop()!;
      if ('concept' in assertion) this.fromSubsumer(assertion);
      else this.fromLink(assertion);
      if (count % ASSERTIONS_BETWEEN_PAUSES === 0) yield;
    }
  }

  private fromSubsumer(subsumer: Subsumer): void {
    const { context, concept } = subsumer;
    context.subsumers.set(concept, subsumer);
    this.inclusionRule(subsumer);
    this.conjunctionRule(subsumer);
    this.successorRule(subsumer);
    if (concept !== BOTTOM && !this.form.existentials.has(concept)) return;
    context.fillers.push(subsumer);
    for (const links of context.incoming.values()) {
      for (const link of links) this.fromLinkAndFiller(link, subsumer);
    }
  }

  private fromLink(link: Link): void {
    const { source, role, target } = link;
    addTo(source.outgoing, role, link);
    addTo(target.incoming, role, link);
    for (const filler of target.fillers) this.fromLinkAndFiller(link, filler);
    this.roleInclusionRule(link);
    this.chainRule(link);
  }

  private fromLinkAndFiller(link: Link, filler: Subsumer): void {
    if (filler.concept === BOTTOM) this.bottomRule(link, filler);
    else this.existentialRule(link, filler);
  }

  /** X ⊑ X and X ⊑ ⊤; and X ⊑ ∃r.X for ε ⊑ r. */
  private initialRule(context: Context): void {
    this.deriveSubsumer(context, context.concept, []);
    this.deriveSubsumer(context, TOP, []);
    for (const { role, group } of this.form.reflexive) {
      this.deriveLink(context, role, context, [], group);
    }
  }

  /** X ⊑ A and A ⊑ B give X ⊑ B. */
  private inclusionRule({ atom, context, concept }: Subsumer): void {
    for (const { sup, group } of this.form.inclusions.get(concept) ?? []) {
      this.deriveSubsumer(context, sup, [atom], group);
    }
  }

  /** X ⊑ A, X ⊑ A' and A ⊓ A' ⊑ B give X ⊑ B. */
  private conjunctionRule({ atom, context, concept }: Subsumer): void {
    for (const { other, sup } of this.form.conjunctions.get(concept) ?? []) {
      const partner = context.subsumers.get(other);
      if (partner) this.deriveSubsumer(context, sup, [atom, partner.atom]);
    }
  }

  /** X ⊑ A and A ⊑ ∃r.B give X ⊑ ∃r.B. */
  private successorRule({ atom, context, concept }: Subsumer): void {
    for (const { role, filler, group } of this.form.successors.get(concept) ?? []) {
      this.deriveLink(context, role, this.contextOf(filler), [atom], group);
    }
  }

  /** X ⊑ ∃r.Y, Y ⊑ A and ∃r.A ⊑ B give X ⊑ B. */
  private existentialRule(link: Link, filler: Subsumer): void {
    for (const { role, sup } of this.form.existentials.get(filler.concept)!) {
      if (role === link.role) this.deriveSubsumer(link.source, sup, [link.atom, filler.atom]);
    }
  }

  /** X ⊑ ∃r.Y and Y ⊑ ⊥ give X ⊑ ⊥. */
  private bottomRule(link: Link, bottom: Subsumer): void {
    this.deriveSubsumer(link.source, BOTTOM, [link.atom, bottom.atom]);
  }

  /** X ⊑ ∃r.Y and r ⊑ s give X ⊑ ∃s.Y. */
  private roleInclusionRule({ atom, source, role, target }: Link): void {
    for (const { sup, group } of this.form.roleInclusions.get(role) ?? []) {
      this.deriveLink(source, sup, target, [atom], group);
    }
  }

  /** X ⊑ ∃r.Y, Y ⊑ ∃s.Z and r ∘ s ⊑ t give X ⊑ ∃t.Z. */
  private chainRule(link: Link): void {
    for (const { first, second, sup, group } of this.form.chains) {
      const join = (left: Link, right: Link) =>
        this.deriveLink(left.source, sup, right.target, [left.atom, right.atom], group);
      if (link.role === first) link.target.outgoing.get(second)?.forEach((to) => join(link, to));
      if (link.role === second) link.source.incoming.get(first)?.forEach((by) => join(by, link));
    }
  }

  private contextOf(concept: number): Context {
    let context = this.contexts.get(concept);
    if (!context) {
      this.contexts.set(concept, (context = new Context(concept)));
      this.initialRule(context);
    }
    return context;
  }

  private deriveSubsumer(context: Context, concept: number, premises: number[], group = HARD) {
    let atom = context.atoms.get(concept);
    if (atom === undefined) {
      context.atoms.set(concept, (atom = this.log.newAtom()));
      this.agenda.push({ atom, context, concept });
    }
    this.log.addClause(atom, premises, group);
  }

  private deriveLink(
    source: Context,
    role: number,
    target: Context,
    premises: number[],
    group: number,
  ) {
    const key = `${role} ${target.concept}`;
    let atom = source.atoms.get(key);
    if (atom === undefined) {
      source.atoms.set(key, (atom = this.log.newAtom()));
      this.agenda.push({ atom, source, role, target });
    }
    this.log.addClause(atom, premises, group);
  }
}
