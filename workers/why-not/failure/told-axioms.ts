import { conjunctsOf } from '../../explain/proofs/phrases';
import type { Axiom, ClassExpression, Individual, NamedClass } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import type { Reasoner } from '../../reasoner/reasoner';
import { addTo } from '../../runtime/grouping';
import { visitAll, type Task } from '../../runtime/task';

const indexes = new WeakMap<Reasoner, ToldAxioms>();

/** What the axioms state about each class and individual, without any reasoning. */
export class ToldAxioms {
  private readonly conditions = new Map<NamedClass | Individual, ClassExpression[]>();
  private readonly definitions = new Map<NamedClass, ClassExpression[]>();

  private constructor(private readonly terms: Terms) {}

  static *of(reasoner: Reasoner): Task<ToldAxioms> {
    const known = indexes.get(reasoner);
    if (known) return known;
    const told = new ToldAxioms(reasoner.terms);
    yield* visitAll(reasoner.axioms, (axiom) => told.add(axiom));
    indexes.set(reasoner, told);
    return told;
  }

  /** The conjuncts that are stated of every member of the class, or of the individual. */
  conditionsOf(subject: NamedClass | Individual): readonly ClassExpression[] {
    return this.conditions.get(subject) ?? [];
  }

  /** The complex expressions that are stated to suffice for the class, or for a synonym. */
  definitionsOf(named: NamedClass): ClassExpression[] {
    const reached = new Set<ClassExpression>([named]);
    for (const each of reached) {
      if (each.kind === 'Class') this.definitions.get(each)?.forEach((body) => reached.add(body));
    }
    return [...reached].filter(({ kind }) => kind !== 'Class');
  }

  /** Those that are not stated to be strictly above another of them. */
  mostSpecific(classes: readonly NamedClass[]): NamedClass[] {
    const above = new Map(classes.map((named) => [named, this.superclassesOf(named)]));
    const isStrictlyBelow = (sub: NamedClass, sup: NamedClass) =>
      above.get(sub)!.has(sup) && !above.get(sup)!.has(sub);
    return classes.filter((sup) => !classes.some((sub) => isStrictlyBelow(sub, sup)));
  }

  /** The class itself is among them. */
  private superclassesOf(named: NamedClass): Set<NamedClass> {
    const reached = new Set([named, this.terms.thing]);
    for (const each of reached) {
      for (const above of this.conditionsOf(each)) if (above.kind === 'Class') reached.add(above);
    }
    return reached;
  }

  private add(axiom: Axiom): void {
    switch (axiom.kind) {
      case 'SubClassOf':
        if (axiom.args[0].kind === 'Class') return this.require(axiom.args[0], axiom.args[1]);
        return conjunctsOf(axiom.args[1]).forEach((sup) => this.define(sup, axiom.args[0]));
      case 'EquivalentClasses':
        return this.equate(axiom.args);
      case 'DisjointUnion': {
        const [whole, ...parts] = axiom.args;
        return this.equate([whole, this.terms.make('ObjectUnionOf', parts)]);
      }
      case 'ClassAssertion':
        return this.require(axiom.args[1], axiom.args[0]);
      case 'ObjectPropertyAssertion': {
        const [role, source, target] = axiom.args;
        return this.require(source, this.terms.make('ObjectHasValue', [role, target]));
      }
      default:
    }
  }

  private equate(expressions: readonly ClassExpression[]): void {
    for (const named of expressions.filter((each) => each.kind === 'Class')) {
      for (const other of expressions.filter((each) => each !== named)) {
        this.require(named, other);
        this.define(named, other);
      }
    }
  }

  private require(subject: NamedClass | Individual, condition: ClassExpression): void {
    for (const conjunct of conjunctsOf(condition)) addTo(this.conditions, subject, conjunct);
  }

  private define(named: ClassExpression, body: ClassExpression): void {
    if (named.kind === 'Class') addTo(this.definitions, named, body);
  }
}
