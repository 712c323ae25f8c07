import type {
  Axiom,
  ClassExpression,
  Individual,
  ObjectPropertyExpression,
  Term,
} from '../../owl/model';
import type { Terms } from '../../owl/terms';

export type Role = ObjectPropertyExpression;

/** At least `count` values of the role are in the filler. */
export interface Existential {
  readonly count: number;
  readonly role: Role;
  readonly filler: ClassExpression;
}

export function conjunctsOf(concept: ClassExpression): readonly ClassExpression[] {
  return concept.kind === 'ObjectIntersectionOf' ? concept.args.flatMap(conjunctsOf) : [concept];
}

/** The individual, if the concept holds just one. */
export function individualOf(concept: ClassExpression): Individual | undefined {
  return concept.kind === 'ObjectOneOf' && concept.args.length === 1 ? concept.args[0] : undefined;
}

/** How a reason names a concept. */
export function named(concept: ClassExpression): Term {
  return individualOf(concept) ?? concept;
}

/** Builds lemmas in the form in which a person would write them. */
export class Phrases {
  constructor(readonly terms: Terms) {}

  readonly nominal = (individual: Individual): ClassExpression =>
    this.terms.make('ObjectOneOf', [individual]);

  and(concepts: readonly ClassExpression[]): ClassExpression {
    const { terms } = this;
    const conjuncts = new Set(concepts.flatMap(conjunctsOf));
    conjuncts.delete(terms.thing);
    if (conjuncts.size > 1) return terms.make('ObjectIntersectionOf', [...conjuncts]);
    return [...conjuncts].at(0) ?? terms.thing;
  }

  not(concept: ClassExpression): ClassExpression {
    if (concept.kind === 'ObjectComplementOf') return concept.args[0];
    if (concept.kind !== 'ObjectAllValuesFrom') {
      return this.terms.make('ObjectComplementOf', [concept]);
    }
    return this.some(concept.args[0], this.not(concept.args[1]));
  }

  some(role: Role, filler: ClassExpression, count = 1): ClassExpression {
    if (count > 1) return this.terms.make('ObjectMinCardinality', [count, role, filler]);
    const individual = individualOf(filler);
    return individual
      ? this.terms.make('ObjectHasValue', [role, individual])
      : this.terms.make('ObjectSomeValuesFrom', [role, filler]);
  }

  existentialIn(concept: ClassExpression): Existential | undefined {
    switch (concept.kind) {
      case 'ObjectSomeValuesFrom':
        return { count: 1, role: concept.args[0], filler: concept.args[1] };
      case 'ObjectHasValue':
        return { count: 1, role: concept.args[0], filler: this.nominal(concept.args[1]) };
      case 'ObjectMinCardinality':
      case 'ObjectExactCardinality': {
        const [count, role, filler] = concept.args;
        return count > 0 ? { count, role, filler } : undefined;
      }
      default:
        return undefined;
    }
  }

  casesOf(concept: ClassExpression): readonly ClassExpression[] {
    if (concept.kind === 'ObjectUnionOf') return concept.args;
    const isList = concept.kind === 'ObjectOneOf' && concept.args.length > 1;
    return isList ? concept.args.map(this.nominal) : [];
  }

  /** An axiom that says just that `sub` is subsumed by `sup`. */
  statement(sub: ClassExpression, sup: ClassExpression): Axiom {
    const { terms } = this;
    const individual = individualOf(sub);
    if (individual) return this.assertion(individual, sup);
    if (sub.kind !== 'ObjectSomeValuesFrom' || sub.args[1] !== terms.thing) {
      return terms.make('SubClassOf', [sub, sup]);
    }
    const [role] = sub.args;
    return role.kind === 'ObjectInverseOf'
      ? terms.make('ObjectPropertyRange', [role.args[0], sup])
      : terms.make('ObjectPropertyDomain', [role, sup]);
  }

  private assertion(subject: Individual, type: ClassExpression): Axiom {
    const { terms } = this;
    const other = individualOf(type);
    if (other) return terms.make('SameIndividual', [subject, other]);
    if (type.kind === 'DataHasValue') {
      return terms.make('DataPropertyAssertion', [type.args[0], subject, type.args[1]]);
    }
    if (type.kind !== 'ObjectHasValue') return terms.make('ClassAssertion', [type, subject]);
    const [role, value] = type.args;
    return role.kind === 'ObjectInverseOf'
      ? terms.make('ObjectPropertyAssertion', [role.args[0], value, subject])
      : terms.make('ObjectPropertyAssertion', [role, subject, value]);
  }
}
