import { allOf, anyOf } from '../../owl/expressions';
import { isList } from '../../owl/lists';
import type { Axiom, ClassExpression, Compound, Operand } from '../../owl/model';
import { isDeep } from '../../owl/signature';
import type { Terms } from '../../owl/terms';
import type { Task } from '../../runtime/task';
import { withOperand } from '../gentle/expressions';
import { statementsIn } from '../gentle/parts';
import { opposite, type Covers, type Direction } from './covers';

/**
 * For each operand, the way in which it moves when the whole moves up: a class becomes more general,
 * or an axiom weaker. Null: it stays. A list has one entry for all its members.
 */
const POLARITIES: Partial<Record<Compound['kind'], Direction | readonly (Direction | null)[]>> = {
  ObjectIntersectionOf: 'up',
  ObjectUnionOf: 'up',
  ObjectComplementOf: ['down'],
  ObjectSomeValuesFrom: ['up', 'up'],
  ObjectAllValuesFrom: ['down', 'up'],
  ObjectHasValue: ['up', null],
  ObjectHasSelf: ['up'],
  ObjectMinCardinality: ['down', 'up', 'up'],
  ObjectMaxCardinality: ['up', 'down', 'down'],
  DataMinCardinality: ['down', null, null],
  DataMaxCardinality: ['up', null, null],
  ObjectPropertyChain: 'up',
  SubClassOf: ['down', 'up'],
  DisjointClasses: 'down',
  ClassAssertion: ['up', null],
  ObjectPropertyAssertion: ['up', null, null],
  NegativeObjectPropertyAssertion: ['down', null, null],
  ObjectPropertyDomain: [null, 'up'],
  ObjectPropertyRange: [null, 'up'],
  DataPropertyDomain: [null, 'up'],
  SubObjectPropertyOf: ['down', 'up'],
  DisjointObjectProperties: 'down',
  HasKey: ['down'],
};

/** Only so many operands of a list are refined or left out. */
const MAX_OPERANDS = 40;

/** The refinement operators, and the axiom weakening and strengthening built on them. */
export class Refiner {
  private readonly terms: Terms;

  constructor(private readonly covers: Covers) {
    this.terms = covers.reference.terms;
  }

  /**
   * The axiom, and those one step weaker given the reference ontology. Any of them in its place
   * keeps the roles simple and regular. Removal is always a further option.
   */
  *weakenings(axiom: Axiom): Task<Axiom[]> {
    if (isDeep(axiom)) return [axiom];
    return [...new Set([axiom, ...(yield* this.variants(axiom, 'up')), ...this.portions(axiom)])];
  }

  *strengthenings(axiom: Axiom): Task<Axiom[]> {
    if (isDeep(axiom)) return [axiom];
    return [...new Set([axiom, ...(yield* this.variants(axiom, 'down'))])];
  }

  /** The generalisations or specialisations of a concept. */
  *refine(concept: ClassExpression, direction: Direction): Task<ClassExpression[]> {
    const cover = yield* this.covers.ofConcept(concept, direction);
    if (concept.kind === 'Class') return cover;
    const variants = (yield* this.variants(concept, direction)).map((each) => this.tidied(each));
    return [
      ...new Set([...cover, ...variants, ...(direction === 'up' ? this.bounds(concept) : [])]),
    ];
  }

  /** The term with one operand refined, in every way. */
  private *variants<Whole extends Compound>(whole: Whole, direction: Direction): Task<Whole[]> {
    const polarities = POLARITIES[whole.kind] ?? [];
    const operands: readonly Operand[] = whole.args;
    const variants: Whole[] = [];
    for (const [at, operand] of operands.slice(0, MAX_OPERANDS).entries()) {
      const polarity = typeof polarities === 'string' ? polarities : polarities[at];
      if (!polarity || this.isFixed(whole, at)) continue;
      const way = direction === 'up' ? polarity : opposite(polarity);
      for (const other of yield* this.refineOperand(operand, way)) {
        // A list is a set, so a repeated member would drop out rather than count twice.
        if (isList(whole) && operands.includes(other)) continue;
        variants.push(withOperand(this.terms, whole, at, other));
      }
    }
    return variants;
  }

  /** A chain or a non-simple role below another super-role could make that one non-simple. */
  private isFixed(whole: Compound, at: number): boolean {
    if (whole.kind !== 'SubObjectPropertyOf' || at === 0) return false;
    const [sub] = whole.args;
    return sub.kind === 'ObjectPropertyChain' || !this.covers.candidates.isSimple(sub);
  }

  private *refineOperand(operand: Operand, direction: Direction): Task<readonly Operand[]> {
    if (typeof operand === 'number') {
      return [direction === 'up' ? operand + 1 : Math.max(operand - 1, 0)];
    }
    if (operand.kind === 'ObjectPropertyChain') return yield* this.variants(operand, direction);
    if (operand.kind === 'ObjectProperty' || operand.kind === 'ObjectInverseOf') {
      return yield* this.covers.ofRole(operand, direction);
    }
    return yield* this.refine(operand as ClassExpression, direction);
  }

  private tidied(concept: ClassExpression): ClassExpression {
    if (concept.kind === 'ObjectIntersectionOf') return allOf(this.terms, concept.args);
    return concept.kind === 'ObjectUnionOf' ? anyOf(this.terms, concept.args) : concept;
  }

  /** OWL's abbreviations generalise to the restrictions that they stand for. */
  private bounds(concept: ClassExpression): ClassExpression[] {
    const { terms } = this;
    switch (concept.kind) {
      case 'ObjectExactCardinality':
        return [
          terms.make('ObjectMinCardinality', concept.args),
          terms.make('ObjectMaxCardinality', concept.args),
        ];
      case 'DataExactCardinality':
        return [
          terms.make('DataMinCardinality', concept.args),
          terms.make('DataMaxCardinality', concept.args),
        ];
      case 'ObjectHasValue':
        return [terms.make('ObjectSomeValuesFrom', [concept.args[0], terms.thing])];
      default:
        return [];
    }
  }

  /** A list without one member, or one of the statements that the axiom abbreviates. */
  private portions(axiom: Axiom): Axiom[] {
    const operands: readonly Operand[] = axiom.args;
    if (!isList(axiom) || operands.length <= 2) {
      return statementsIn(this.terms, axiom).slice(0, MAX_OPERANDS);
    }
    const without = (_: Operand, at: number) =>
      this.terms.makeUnchecked(axiom.kind, operands.toSpliced(at, 1)) as Axiom;
    return operands.slice(0, MAX_OPERANDS).map(without);
  }
}
