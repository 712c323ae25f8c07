import { HARD } from '../../../boolean/horn-formula';
import { constructBeyondAlc } from '../../../owl/alc';
import { someValue } from '../../../owl/expressions';
import type { Axiom, ClassExpression, Of, Term } from '../../../owl/model';
import { signatureOf } from '../../../owl/signature';
import type { Terms } from '../../../owl/terms';
import { stronglyConnectedComponents } from '../../../runtime/components';
import { addTo } from '../../../runtime/grouping';
import type { QueryModule } from '../../query-module';
import { MethodDeclined, pairsForMethod } from '../method';

/** An axiom of the module, and its group. */
export interface Premise {
  readonly axiom: Axiom;
  readonly group: number;
}

export interface Consequence extends Premise {
  readonly expression: ClassExpression;
}

type Inclusion = readonly [sub: ClassExpression, sup: ClassExpression];

export function decline(construct: string): never {
  throw new MethodDeclined('atms', 'an unfoldable ALC module', construct);
}

export function declineBeyondAlc(terms: Terms, term: Term): void {
  const construct = constructBeyondAlc(terms, [term], 'with-assertions');
  if (construct) decline(construct);
}

/**
 * The axioms of an ALC module as rules for lazy unfolding. A class with one acyclic definition and
 * no other unfolds both ways. Any other inclusion fires on an undefined class on its left if there
 * is one, else on the property of an existential there, and else on owl:Thing.
 */
export class Unfolding {
  /** By a class, the complement of one, or a property of which an element has a successor. */
  readonly consequences = new Map<Term, Consequence[]>();
  readonly assertions: Premise[] = [];
  private readonly terms: Terms;
  private readonly definitions: ReadonlyMap<ClassExpression, ClassExpression>;

  constructor({ terms, refutable, fixed }: QueryModule) {
    const axioms = [...refutable, ...fixed];
    for (const axiom of axioms) declineBeyondAlc(terms, axiom);
    this.terms = terms;
    this.definitions = definitionsIn(terms, axioms);
    axioms.forEach((axiom, at) => {
      const premise = { axiom, group: at < refutable.length ? at : HARD };
      if (axiom.kind.endsWith('Assertion')) this.assertions.push(premise);
      for (const inclusion of this.inclusionsOf(axiom)) this.absorb(inclusion, premise);
    });
  }

  readonly not = (expression: ClassExpression): ClassExpression =>
    expression.kind === 'ObjectComplementOf'
      ? expression.args[0]
      : this.terms.derive(() => this.terms.make('ObjectComplementOf', [expression]));

  /** Moves an outer negation one level inwards. */
  pushed(expression: ClassExpression): ClassExpression {
    const { terms, not } = this;
    let outer = expression;
    while (outer.kind === 'ObjectComplementOf' && outer.args[0].kind === 'ObjectComplementOf') {
      [outer] = outer.args[0].args;
    }
    if (outer.kind !== 'ObjectComplementOf') return outer;
    const [inner] = outer.args;
    switch (inner.kind) {
      case 'ObjectIntersectionOf':
        return terms.derive(() => terms.make('ObjectUnionOf', inner.args.map(not)));
      case 'ObjectUnionOf':
        return terms.derive(() => terms.make('ObjectIntersectionOf', inner.args.map(not)));
      case 'ObjectSomeValuesFrom':
      case 'ObjectAllValuesFrom': {
        const isSome = inner.kind === 'ObjectSomeValuesFrom';
        const dual = isSome ? 'ObjectAllValuesFrom' : 'ObjectSomeValuesFrom';
        return terms.derive(() => terms.make(dual, [inner.args[0], not(inner.args[1])]));
      }
      default:
        if (inner === terms.thing) return terms.nothing;
        return inner === terms.nothing ? terms.thing : outer;
    }
  }

  private inclusionsOf(axiom: Axiom): Inclusion[] {
    const { terms } = this;
    const apart = (parts: readonly ClassExpression[]) =>
      pairsForMethod('atms', parts).map(([first, second]): Inclusion => {
        return this.isTrigger(first) ? [first, this.not(second)] : [second, this.not(first)];
      });
    const alike = (sides: readonly ClassExpression[]) =>
      sides.map((side, at): Inclusion => [side, sides.at(at - 1)!]);
    return terms.derive((): Inclusion[] => {
      switch (axiom.kind) {
        case 'SubClassOf':
          return [axiom.args];
        case 'EquivalentClasses':
          return alike(axiom.args);
        case 'DisjointClasses':
          return apart(axiom.args);
        case 'DisjointUnion': {
          const [whole, ...parts] = axiom.args;
          return [...alike([whole, terms.make('ObjectUnionOf', parts)]), ...apart(parts)];
        }
        case 'ObjectPropertyDomain':
          return [[someValue(terms, axiom.args[0]), axiom.args[1]]];
        case 'ObjectPropertyRange':
          return [[terms.thing, terms.make('ObjectAllValuesFrom', axiom.args)]];
        default:
          return [];
      }
    });
  }

  private absorb([sub, sup]: Inclusion, premise: Premise): void {
    const { terms, definitions, not } = this;
    const unfold = (trigger: Term, expression: ClassExpression) =>
      addTo(this.consequences, trigger, { ...premise, expression });
    if (definitions.get(sub) === sup) return unfold(sub, sup);
    if (definitions.get(sup) === sub) return unfold(not(sup), not(sub));
    if (sub.kind === 'ObjectUnionOf') {
      for (const disjunct of sub.args) this.absorb([disjunct, sup], premise);
      return;
    }
    const conjuncts = sub.kind === 'ObjectIntersectionOf' ? sub.args : [sub];
    const existential = conjuncts.find((each) => each.kind === 'ObjectSomeValuesFrom');
    const trigger = conjuncts.find(this.isTrigger) ?? existential?.args[0] ?? terms.thing;
    const isGiven = (each: ClassExpression) =>
      each.kind === 'ObjectSomeValuesFrom'
        ? each.args[0] === trigger && each.args[1] === terms.thing
        : each === trigger;
    const escapes = conjuncts.filter((each) => !isGiven(each)).map(not);
    if (escapes.length === 0) return unfold(trigger, sup);
    unfold(
      trigger,
      terms.derive(() => terms.make('ObjectUnionOf', [...escapes, sup])),
    );
  }

  private readonly isTrigger = (expression: ClassExpression): boolean =>
    expression.kind === 'Class' &&
    expression !== this.terms.thing &&
    !this.definitions.has(expression);
}

function definitionsIn(
  terms: Terms,
  axioms: readonly Axiom[],
): Map<ClassExpression, ClassExpression> {
  const definitions = new Map<ClassExpression, ClassExpression>();
  const otherwiseDescribed = new Set<ClassExpression>([terms.thing, terms.nothing]);
  for (const axiom of axioms) {
    if (axiom.kind === 'SubClassOf') otherwiseDescribed.add(axiom.args[0]);
    if (axiom.kind !== 'EquivalentClasses') continue;
    const [name, definition] = sidesOf(axiom);
    if (axiom.args.length > 2 || definitions.has(name)) otherwiseDescribed.add(name);
    if (name.kind === 'Class') definitions.set(name, definition);
  }
  for (const name of otherwiseDescribed) definitions.delete(name);
  const usedBy = (name: ClassExpression) =>
    [...signatureOf([definitions.get(name)!])].filter(
      (used) => used.kind === 'Class' && definitions.has(used),
    ) as ClassExpression[];
  const cyclic = stronglyConnectedComponents(definitions.keys(), usedBy).filter(
    (names) => names.length > 1 || usedBy(names[0]).includes(names[0]),
  );
  for (const name of cyclic.flat()) definitions.delete(name);
  return definitions;
}

function sidesOf({ args: [first, second] }: Of<'EquivalentClasses'>): Inclusion {
  return first.kind === 'Class' ? [first, second] : [second, first];
}
