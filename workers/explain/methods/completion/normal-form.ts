import { HARD } from '../../../boolean/horn-formula';
import type { Axiom, ClassExpression, Individual, Term } from '../../../owl/model';
import type { Terms } from '../../../owl/terms';
import { addTo } from '../../../runtime/grouping';

export const TOP = 0;
export const BOTTOM = 1;

/**
 * EL axioms in the normal form of the labelled completion rules, each with the group of its source.
 * Concepts and roles are numbers. It shares no code with the engine's normal form, which it checks.
 */
export class LabelledNormalForm {
  /** A ⊑ B, by A. */
  readonly inclusions = new Map<number, { sup: number; group: number }[]>();
  /** A ⊓ A' ⊑ B, by either conjunct. */
  readonly conjunctions = new Map<number, { other: number; sup: number }[]>();
  /** A ⊑ ∃r.B, by A. */
  readonly successors = new Map<number, { role: number; filler: number; group: number }[]>();
  /** ∃r.A ⊑ B, by A. */
  readonly existentials = new Map<number, { role: number; sup: number }[]>();
  /** r ⊑ s, by r. */
  readonly roleInclusions = new Map<number, { sup: number; group: number }[]>();
  /** r ∘ s ⊑ t. */
  readonly chains: { first: number; second: number; sup: number; group: number }[] = [];
  /** ε ⊑ r. */
  readonly reflexive: { role: number; group: number }[] = [];
  /** The concepts that stand for individuals. */
  readonly nominals = new Set<number>();
  private readonly numbers = new Map<Term | string, number>();
  /** Definitions wait here, so that deep expressions need no deep stack. */
  private readonly undefinedNames: { name: number; define: (name: number) => unknown }[] = [];
  private count = BOTTOM + 1;

  /** Without `hasRanges`, successors with one filler are shared among roles. */
  constructor(
    terms: Terms,
    private readonly hasRanges: boolean,
  ) {
    this.numbers.set(terms.thing, TOP).set(terms.nothing, BOTTOM);
  }

  /** The axiom lies in the EL fragment. */
  add(axiom: Axiom, group: number): void {
    switch (axiom.kind) {
      case 'SubClassOf':
        return this.require(this.above(axiom.args[0]), axiom.args[1], group);
      case 'EquivalentClasses':
        return inCycle(axiom.args, (sub, sup) => this.require(this.above(sub), sup, group));
      case 'DisjointClasses':
        return this.separate(axiom.args.map(this.above), group);
      case 'ObjectPropertyDomain':
        return this.require(this.some(axiom.args[0], TOP), axiom.args[1], group);
      case 'ObjectPropertyRange':
        return this.require(this.endOf(axiom.args[0]), axiom.args[1], group);
      case 'ClassAssertion':
        return this.require(this.nominal(axiom.args[1]), axiom.args[0], group);
      case 'ObjectPropertyAssertion': {
        const [role, source, target] = axiom.args;
        this.link(this.nominal(source), role, this.nominal(target), group);
        return this.include(this.nominal(target), this.endOf(role), group);
      }
      case 'NegativeObjectPropertyAssertion': {
        const [role, source, target] = axiom.args;
        return this.separate([this.nominal(source), this.some(role, this.nominal(target))], group);
      }
      case 'SameIndividual':
        return inCycle(axiom.args.map(this.nominal), (sub, sup) => this.include(sub, sup, group));
      case 'DifferentIndividuals':
        return this.separate(axiom.args.map(this.nominal), group);
      default:
        return this.addRoleAxiom(axiom, group);
    }
  }

  /** A concept that is derived wherever the expression holds. */
  readonly above = (expression: ClassExpression): number =>
    this.named(expression, (name) => {
      for (const way of this.waysInto(expression)) this.include(way, name, HARD);
    });

  /** A concept from which the expression follows. */
  below(expression: ClassExpression): number {
    if (expression.kind === 'Class') return this.named(expression);
    if (expression.kind === 'ObjectOneOf') return this.nominal(expression.args[0]);
    return this.named(`below ${expression.id}`, (name) => this.require(name, expression, HARD));
  }

  /** To be called last. */
  defineNames(): void {
    const { undefinedNames } = this;
    for (let next = undefinedNames.pop(); next; next = undefinedNames.pop()) next.define(next.name);
  }

  private addRoleAxiom(axiom: Axiom, group: number): void {
    switch (axiom.kind) {
      case 'SubObjectPropertyOf': {
        const [sub, sup] = axiom.args;
        return this.compose(sub.kind === 'ObjectPropertyChain' ? sub.args : [sub], sup, group);
      }
      case 'EquivalentObjectProperties':
        return inCycle(axiom.args, (sub, sup) => this.compose([sub], sup, group));
      case 'TransitiveObjectProperty':
        return this.compose([axiom.args[0], axiom.args[0]], axiom.args[0], group);
      case 'ReflexiveObjectProperty':
        this.reflexive.push({ role: this.named(axiom.args[0]), group });
        return this.include(TOP, this.endOf(axiom.args[0]), group);
      default:
        throw new Error(`${axiom.kind} is not in EL`);
    }
  }

  private compose(chain: readonly Term[], sup: Term, group: number): void {
    let first = this.named(chain[0]);
    if (chain.length === 1) {
      addTo(this.roleInclusions, first, { sup: this.named(sup), group });
      return this.include(this.endOf(chain[0]), this.endOf(sup), group);
    }
    for (let at = 1; at < chain.length; at++) {
      const prefix = at === chain.length - 1 ? this.named(sup) : this.count++;
      this.chains.push({ first, second: this.named(chain[at]), sup: prefix, group });
      first = prefix;
    }
  }

  /** The concepts of which any one implies the expression. */
  private waysInto(expression: ClassExpression): number[] {
    switch (expression.kind) {
      case 'Class':
        return [];
      case 'ObjectIntersectionOf':
        return [expression.args.map(this.above).reduce(this.both, TOP)];
      case 'ObjectUnionOf':
        return expression.args.map(this.above);
      case 'ObjectOneOf':
        return expression.args.map(this.nominal);
      case 'ObjectSomeValuesFrom':
        return [this.some(expression.args[0], this.above(expression.args[1]))];
      case 'ObjectHasValue':
        return [this.some(expression.args[0], this.nominal(expression.args[1]))];
      default:
        throw new Error(`${expression.kind} cannot stand on the left in EL`);
    }
  }

  private require(sub: number, sup: ClassExpression, group: number): void {
    switch (sup.kind) {
      case 'Class':
        return this.include(sub, this.named(sup), group);
      case 'ObjectIntersectionOf':
        return sup.args.forEach((conjunct) => this.include(sub, this.below(conjunct), group));
      case 'ObjectComplementOf':
        return this.separate([sub, this.above(sup.args[0])], group);
      case 'ObjectSomeValuesFrom':
        return this.link(sub, sup.args[0], this.successor(...sup.args), group);
      case 'ObjectHasValue':
        return this.link(sub, sup.args[0], this.nominal(sup.args[1]), group);
      default:
        throw new Error(`${sup.kind} cannot stand on the right in EL`);
    }
  }

  private successor(role: Term, filler: ClassExpression): number {
    if (!this.hasRanges) return this.below(filler);
    return this.named(`successor ${role.id} ${filler.id}`, (name) => {
      this.include(name, this.below(filler), HARD);
      this.include(name, this.endOf(role), HARD);
    });
  }

  /** Each concept is kept apart from the union of those before it. */
  private separate(concepts: readonly number[], group: number): void {
    let earlier = this.count++;
    for (const concept of concepts) {
      this.include(this.both(earlier, concept), BOTTOM, group);
      const union = this.count++;
      this.include(earlier, union, HARD);
      this.include(concept, union, HARD);
      earlier = union;
    }
  }

  private readonly both = (first: number, second: number): number => {
    if (first === TOP) return second;
    const sup = this.count++;
    addTo(this.conjunctions, first, { other: second, sup });
    addTo(this.conjunctions, second, { other: first, sup });
    return sup;
  };

  private some(role: Term, filler: number): number {
    return this.named(`some ${role.id} ${filler}`, (sup) =>
      addTo(this.existentials, filler, { role: this.named(role), sup }),
    );
  }

  /** Whatever the role leads to. Its ranges lie above this concept. */
  private endOf(role: Term): number {
    return this.named(`end ${role.id}`);
  }

  private readonly nominal = (individual: Individual): number =>
    this.named(individual, (name) => this.nominals.add(name));

  private include(sub: number, sup: number, group: number): void {
    addTo(this.inclusions, sub, { sup, group });
  }

  private link(sub: number, role: Term, filler: number, group: number): void {
    addTo(this.successors, sub, { role: this.named(role), filler, group });
  }

  private named(key: Term | string, define?: (name: number) => unknown): number {
    let name = this.numbers.get(key);
    if (name === undefined) {
      this.numbers.set(key, (name = this.count++));
      if (define) this.undefinedNames.push({ name, define });
    }
    return name;
  }
}

function inCycle<Item>(items: readonly Item[], relate: (sub: Item, sup: Item) => void): void {
  items.forEach((item, at) => relate(item, items.at(at - 1)!));
}
