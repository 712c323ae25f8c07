import type {
  Axiom,
  ClassExpression,
  DataProperty,
  ObjectPropertyExpression,
  Of,
  RuleAtom,
  Term,
} from '../owl/model';
import type { Terms } from '../owl/terms';

/** Whether names outside the signature are read as empty or as holding of everything. */
export type LocalityKind = 'bottom' | 'top';

type Property = ObjectPropertyExpression | DataProperty;

/** Syntactic locality: an axiom is local if it is trivially true under that reading. */
export class Locality {
  constructor(
    private readonly terms: Terms,
    private readonly kind: LocalityKind,
    private readonly signature: { has(name: Term): boolean },
  ) {}

  isLocal(axiom: Axiom): boolean {
    switch (axiom.kind) {
      case 'SubClassOf':
        return this.isEmpty(axiom.args[0]) || this.isFull(axiom.args[1]);
      case 'EquivalentClasses':
        return axiom.args.every(this.isEmpty) || axiom.args.every(this.isFull);
      case 'DisjointClasses':
        return axiom.args.filter((each) => !this.isEmpty(each)).length <= 1;
      case 'DisjointUnion':
        return axiom.args.every(this.isEmpty);
      case 'SubObjectPropertyOf': {
        const [sub, sup] = axiom.args;
        const chain = sub.kind === 'ObjectPropertyChain' ? sub.args : [sub];
        return chain.some(this.isEmptyProperty) || this.isFullProperty(sup);
      }
      case 'SubDataPropertyOf':
        return this.isEmptyProperty(axiom.args[0]) || this.isFullProperty(axiom.args[1]);
      case 'EquivalentObjectProperties':
      case 'EquivalentDataProperties':
      case 'InverseObjectProperties':
      case 'SymmetricObjectProperty':
      case 'TransitiveObjectProperty':
        return axiom.args.every(this.isEmptyProperty) || axiom.args.every(this.isFullProperty);
      case 'DisjointObjectProperties':
      case 'DisjointDataProperties':
        return axiom.args.filter((each) => !this.isEmptyProperty(each)).length <= 1;
      case 'ObjectPropertyDomain':
      case 'ObjectPropertyRange':
      case 'DataPropertyDomain':
        return this.isEmptyProperty(axiom.args[0]) || this.isFull(axiom.args[1]);
      case 'DataPropertyRange':
      case 'FunctionalObjectProperty':
      case 'FunctionalDataProperty':
      case 'InverseFunctionalObjectProperty':
      case 'IrreflexiveObjectProperty':
      case 'AsymmetricObjectProperty':
      case 'NegativeObjectPropertyAssertion':
      case 'NegativeDataPropertyAssertion':
        return this.isEmptyProperty(axiom.args[0]);
      case 'ReflexiveObjectProperty':
      case 'ObjectPropertyAssertion':
      case 'DataPropertyAssertion':
        return this.isFullProperty(axiom.args[0]);
      case 'ClassAssertion':
        return this.isFull(axiom.args[0]);
      case 'DatatypeDefinition':
        return !this.signature.has(axiom.args[0]);
      case 'HasKey': {
        const [keyed, ...properties] = axiom.args;
        return this.isEmpty(keyed) || properties.some(this.isEmptyProperty);
      }
      case 'SameIndividual':
      case 'DifferentIndividuals':
        return false;
      case 'DLSafeRule':
        return this.isLocalRule(axiom);
    }
  }

  readonly isEmpty = (expression: ClassExpression): boolean => {
    switch (expression.kind) {
      case 'Class':
        if (expression === this.terms.nothing) return true;
        return expression !== this.terms.thing && this.isReadAs('bottom', expression);
      case 'ObjectIntersectionOf':
        return expression.args.some(this.isEmpty);
      case 'ObjectUnionOf':
        return expression.args.every(this.isEmpty);
      case 'ObjectComplementOf':
        return this.isFull(expression.args[0]);
      case 'ObjectSomeValuesFrom':
        return this.hasNoSuccessor(...expression.args);
      case 'ObjectAllValuesFrom':
        return this.isFullProperty(expression.args[0]) && this.isEmpty(expression.args[1]);
      case 'ObjectHasValue':
      case 'ObjectHasSelf':
      case 'DataSomeValuesFrom':
      case 'DataHasValue':
        return this.isEmptyProperty(expression.args[0]);
      case 'ObjectMinCardinality':
      case 'ObjectExactCardinality': {
        const [count, property, filler] = expression.args;
        return count > 0 && this.hasNoSuccessor(property, filler);
      }
      case 'DataMinCardinality':
      case 'DataExactCardinality':
        return expression.args[0] > 0 && this.isEmptyProperty(expression.args[1]);
      default:
        return false;
    }
  };

  readonly isFull = (expression: ClassExpression): boolean => {
    switch (expression.kind) {
      case 'Class':
        if (expression === this.terms.thing) return true;
        return expression !== this.terms.nothing && this.isReadAs('top', expression);
      case 'ObjectIntersectionOf':
        return expression.args.every(this.isFull);
      case 'ObjectUnionOf':
        return expression.args.some(this.isFull);
      case 'ObjectComplementOf':
        return this.isEmpty(expression.args[0]);
      case 'ObjectSomeValuesFrom':
        return this.isFullProperty(expression.args[0]) && this.isFull(expression.args[1]);
      case 'ObjectAllValuesFrom':
        return this.isEmptyProperty(expression.args[0]) || this.isFull(expression.args[1]);
      case 'ObjectHasValue':
      case 'ObjectHasSelf':
      case 'DataHasValue':
        return this.isFullProperty(expression.args[0]);
      case 'ObjectMinCardinality': {
        const [count, property, filler] = expression.args;
        return count === 0 || (count === 1 && this.isFullProperty(property) && this.isFull(filler));
      }
      case 'ObjectMaxCardinality':
        return this.hasNoSuccessor(expression.args[1], expression.args[2]);
      case 'ObjectExactCardinality': {
        const [count, property, filler] = expression.args;
        return count === 0 && this.hasNoSuccessor(property, filler);
      }
      case 'DataAllValuesFrom':
        return this.isEmptyProperty(expression.args[0]);
      case 'DataMinCardinality':
        return expression.args[0] === 0;
      case 'DataMaxCardinality':
        return this.isEmptyProperty(expression.args[1]);
      case 'DataExactCardinality':
        return expression.args[0] === 0 && this.isEmptyProperty(expression.args[1]);
      default:
        return false;
    }
  };

  private hasNoSuccessor(property: Property, filler: ClassExpression): boolean {
    return this.isEmptyProperty(property) || this.isEmpty(filler);
  }

  private readonly isEmptyProperty = (property: Property): boolean =>
    this.propertyReading(property) === 'bottom';

  private readonly isFullProperty = (property: Property): boolean =>
    this.propertyReading(property) === 'top';

  private propertyReading(property: Property): LocalityKind | undefined {
    const { terms } = this;
    const name = property.kind === 'ObjectInverseOf' ? property.args[0] : property;
    if (name === terms.topObjectProperty || name === terms.topDataProperty) return 'top';
    if (name === terms.bottomObjectProperty || name === terms.bottomDataProperty) return 'bottom';
    return this.signature.has(name) ? undefined : this.kind;
  }

  private isReadAs(kind: LocalityKind, name: Term): boolean {
    return this.kind === kind && !this.signature.has(name);
  }

  private isLocalRule({ args: [body, head] }: Of<'DLSafeRule'>): boolean {
    if (body.args.some((atom) => this.atomReading(atom) === 'bottom')) return true;
    return head.args.length > 0 && head.args.every((atom) => this.atomReading(atom) === 'top');
  }

  private atomReading(atom: RuleAtom): LocalityKind | undefined {
    if (atom.kind === 'ObjectPropertyAtom' || atom.kind === 'DataPropertyAtom') {
      return this.propertyReading(atom.args[0]);
    }
    if (atom.kind !== 'ClassAtom') return undefined;
    if (this.isEmpty(atom.args[0])) return 'bottom';
    return this.isFull(atom.args[0]) ? 'top' : undefined;
  }
}
