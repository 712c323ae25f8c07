import { allOf, conjunctsOf, demandOf, some } from '../../owl/expressions';
import type { Axiom, ClassExpression, Role } from '../../owl/model';
import { addTo } from '../../runtime/grouping';
import { ContextTest, type Context, type Fact, type Facts, type Link } from './facts';
import { named } from './phrases';
import { because, type Reason } from './reasons';
import type { Chain, TriggerIndex } from './trigger-index';

const FEW_AXIOMS = 50;

/** The rules that look along an object property. */
export class LinkRules {
  private readonly sought = new ContextTest(
    (concept) =>
      concept !== this.facts.terms.thing && this.triggers.wanted.existentials.has(concept),
  );
  private readonly restricting = new ContextTest(({ kind }) => kind === 'ObjectAllValuesFrom');

  constructor(
    private readonly facts: Facts,
    private readonly triggers: TriggerIndex,
    /** Whether to derive again, in a new way, what a value is already known to be. */
    private readonly isExhaustive: boolean,
  ) {}

  apply(fact: Fact): void {
    const { facts, triggers } = this;
    const { context, concept } = fact;
    const existential = demandOf(facts.terms, concept);
    if (existential) {
      this.addLink({ ...existential, fact, target: facts.contextOf(existential.filler) });
    }
    if (concept.kind === 'ObjectAllValuesFrom') this.useUniversal(fact, ...concept.args);
    if (concept !== context.subject) return;
    for (const axiom of triggers.reflexive) {
      const [role] = axiom.args;
      facts.derive(context, some(facts.terms, role, concept), [axiom], because('reflexive', role));
    }
  }

  private addLink(link: Link): void {
    const { facts, triggers } = this;
    const { terms } = facts;
    const { role, filler, count, target } = link;
    const { context, statement } = link.fact;
    const inverse = terms.inverse(role);
    addTo(context.links, role, link);
    addTo(target.incoming, role, link);

    for (const { to, axiom, reason } of triggers.domains.get(role) ?? []) {
      facts.derive(context, to, [statement, axiom], reason);
    }
    for (const { to, axiom, reason } of triggers.domains.get(inverse) ?? []) {
      this.refine(link, to, [axiom], reason);
    }
    for (const { to, axiom, reason } of triggers.superRoles.get(role) ?? []) {
      facts.derive(context, some(terms, to, filler, count), [statement, axiom], reason);
    }
    for (const chain of triggers.chains.get(role) ?? []) this.compose(link, chain);
    if (context.isIndividual && target.isIndividual) {
      const mirror = () => facts.derive(target, some(terms, inverse, context.subject), [statement]);
      if (facts.inferences.given.has(statement)) mirror();
      else this.whenUseful(target, context, mirror);
    }
    const functional = triggers.functionalRoles.get(role);
    if (functional) this.merge(link, functional, terms.thing);
    const enough = triggers.wanted.counts.get(role) ?? 0;
    for (const other of count < enough ? context.links.get(role)! : []) {
      if (other !== link && other.count < enough)
        facts.postponed.count.push(() => this.addUp(other, link));
    }
    target.watch((known) => this.learnFromValue(link, inverse, known));
    context.watch((known) => this.tellValue(link, inverse, known));
  }

  private learnFromValue(link: Link, inverse: Role, known: Fact): void {
    const { facts } = this;
    const { terms } = facts;
    const { role, filler, count, target } = link;
    const { context, statement } = link.fact;
    const { concept } = known;
    const derive = (conclusion: ClassExpression, reason?: Reason) =>
      facts.derive(context, conclusion, [statement, known.statement], reason);

    if (concept === terms.nothing) derive(concept, because('emptyFiller', role));
    if (concept.kind === 'ObjectAllValuesFrom' && concept.args[0] === inverse) {
      const isCovered = context.isIndividual && target.isIndividual;
      if (!isCovered) derive(concept.args[1], because('onlyBack', inverse, concept.args[1]));
    }
    for (const wanted of this.triggers.wanted.existentials.get(concept) ?? []) {
      if (wanted.role !== role || wanted.count > count) continue;
      const rule = target.isIndividual ? 'individualFiller' : 'filler';
      const isPlain = concept === terms.thing || conjunctsOf(filler).includes(concept);
      derive(wanted.concept, isPlain ? undefined : because(rule, role, named(filler), concept));
    }
  }

  private tellValue(link: Link, inverse: Role, { context, concept, statement }: Fact): void {
    const { role, target } = link;
    if (concept.kind === 'ObjectAllValuesFrom' && concept.args[0] === role) {
      this.refine(link, concept.args[1], [statement], because('only', role, concept.args[1]));
    }
    if (concept.kind === 'ObjectMaxCardinality' || concept.kind === 'ObjectExactCardinality') {
      const [count, counted, filler] = concept.args;
      if (count === 1 && counted === role) this.merge(link, statement, filler);
    }
    if (context.isIndividual && target.isIndividual) return;
    for (const wanted of this.triggers.wanted.existentials.get(concept) ?? []) {
      if (wanted.role !== inverse || wanted.count > 1) continue;
      this.refine(link, wanted.concept, [statement], because('seenBack', role));
    }
  }

  private useUniversal(fact: Fact, role: Role, filler: ClassExpression): void {
    const { facts, triggers } = this;
    const { context, statement } = fact;
    for (const { to, axiom, reason } of triggers.subRoles.get(role) ?? []) {
      const narrower = facts.terms.make('ObjectAllValuesFrom', [to, filler]);
      facts.derive(context, narrower, [statement, axiom], reason);
    }
    if (triggers.wanted.universalsByRole.has(role)) this.narrowUniversal(fact, role, filler);
    for (const wanted of triggers.wanted.universalsByRole.get(role) ?? []) {
      facts.contextOf(filler).watch((known) => {
        if (known.concept !== wanted.args[1]) return;
        const reason = because('onlyFiller', role, filler, known.concept);
        facts.derive(context, wanted, [statement, known.statement], reason);
      });
    }
  }

  /** All values lie in the range too, and in whatever else restricts them. */
  private narrowUniversal({ context, statement }: Fact, role: Role, filler: ClassExpression): void {
    const { facts } = this;
    const { terms } = facts;
    const narrow = (concept: ClassExpression, premise: Axiom, reason: Reason) =>
      facts.postponed.refine.push(() => {
        if (facts.contextOf(filler).facts.has(concept)) return;
        const narrower = terms.make('ObjectAllValuesFrom', [role, allOf(terms, [filler, concept])]);
        facts.derive(context, narrower, [statement, premise], reason);
      });
    for (const { to, axiom, reason } of this.triggers.domains.get(terms.inverse(role)) ?? []) {
      narrow(to, axiom, reason);
    }
    for (const { concept, statement: other } of context.facts.values()) {
      if (concept.kind !== 'ObjectAllValuesFrom' || concept.args[0] !== role) continue;
      if (concept.args[1].kind !== 'ObjectIntersectionOf')
        narrow(concept.args[1], other, because('onlyBoth', role));
    }
  }

  /** Says more of the values that the link promises. */
  private refine(link: Link, concept: ClassExpression, premises: Axiom[], reason: Reason): void {
    const { facts } = this;
    const { role, filler, count, target } = link;
    const { context, statement } = link.fact;
    const all = [statement, ...premises];
    if (context.isIndividual && target.isIndividual) {
      return facts.derive(target, concept, all, reason);
    }
    facts.postponed.refine.push(() => {
      const narrower = allOf(facts.terms, [filler, concept]);
      if (narrower === filler || (!this.isExhaustive && target.facts.has(concept))) return;
      facts.derive(context, some(facts.terms, role, narrower, count), all, reason);
      facts.inherit(facts.contextOf(narrower), target);
    });
  }

  /** Where at most one value is in `counted`, two that are in it are the same. */
  private merge(link: Link, limit: Axiom, counted: ClassExpression): void {
    const { role, fact } = link;
    link.target.watch((first) => {
      if (first.concept !== counted) return;
      for (const other of fact.context.links.get(role)!) {
        const second = other.target.facts.get(counted);
        if (other === link || !second) continue;
        const [kept, added] = link.target.isIndividual ? [link, other] : [other, link];
        const premises = [added.fact.statement, first.statement, second.statement, limit];
        this.refine(kept, added.filler, premises, because('merge', role));
      }
    });
  }

  /** Values that cannot coincide are counted together. */
  private addUp(first: Link, second: Link): void {
    const { facts } = this;
    const { terms } = facts;
    const { role, fact } = first;
    const fillers = [first.filler, second.filler];
    const members = fillers.flatMap((each) => (each.kind === 'ObjectUnionOf' ? each.args : each));
    if (new Set(members).size < members.length) return;
    facts.contextOf(allOf(terms, fillers), 1).watch(({ concept, statement }) => {
      if (concept !== terms.nothing) return;
      const either = terms.make('ObjectUnionOf', members);
      const conclusion = some(terms, role, either, first.count + second.count);
      const premises = [fact.statement, second.fact.statement, statement];
      facts.derive(fact.context, conclusion, premises, because('distinct', role));
    });
  }

  private compose(link: Link, { links: roles, to, axiom, reason }: Chain): void {
    const { facts } = this;
    roles.forEach((role, position) => {
      if (role !== link.role) return;
      let paths = [[link]];
      for (const earlier of roles.slice(0, position).reverse()) {
        paths = paths.flatMap((path) =>
          linksOf(path[0].fact.context.incoming, earlier).map((each) => [each, ...path]),
        );
      }
      for (const later of roles.slice(position + 1)) {
        paths = paths.flatMap((path) =>
          linksOf(path.at(-1)!.target.links, later).map((each) => [...path, each]),
        );
      }
      for (const path of paths) {
        const [source, { filler, target }] = [path[0].fact.context, path.at(-1)!];
        this.whenUseful(source, target, () => {
          const premises = [...path.map(({ fact }) => fact.statement), axiom];
          facts.derive(source, some(facts.terms, to, filler), premises, reason);
        });
      }
    });
  }

  /**
   * A row of n links composes in n³ ways. Among many axioms, a link therefore waits unless a rule asks
   * for its target, or its source restricts its values.
   */
  private whenUseful(source: Context, target: Context, derive: () => void): void {
    const { facts } = this;
    if (facts.inferences.given.size <= FEW_AXIOMS) return derive();
    let isDone = false;
    const deriveOnce = () => {
      if (!isDone) derive();
      isDone = true;
    };
    facts.postponed.compose.push(deriveOnce);
    this.sought.whenPassed(target, deriveOnce);
    this.restricting.whenPassed(source, deriveOnce);
  }
}

function linksOf(byRole: Context['links'], role: Role): readonly Link[] {
  return byRole.get(role) ?? [];
}
