import type { Axiom, ClassExpression, ObjectPropertyExpression, Term } from '../owl/model';
import { forEachSubterm } from '../owl/signature';
import type { Terms } from '../owl/terms';
import { addTo } from '../runtime/grouping';

/**
 * The part of an ontology for which completion is complete. It is so for each subset of that part
 * too, which exact justifications need.
 */
export function elFragment(terms: Terms, axioms: readonly Axiom[]): Axiom[] {
  const grammar = new ElGrammar(terms);
  const fragment = axioms.filter((axiom) => grammar.admits(axiom));
  if (!fragment.some((axiom) => axiom.kind === 'ObjectPropertyRange')) return fragment;
  const unsafe = rolesWithUnsafeRanges(fragment);
  return fragment.filter(
    (axiom) => axiom.kind !== 'ObjectPropertyRange' || !unsafe.has(axiom.args[0]),
  );
}

/**
 * Completion gives a successor its range when it creates it. That misses two cases: the end of a
 * chain whose last role is another one, and an individual that is the value of a restriction. The
 * ranges of such roles, and of all their super-roles, are unsafe.
 */
export function rolesWithUnsafeRanges(axioms: readonly Axiom[]): Set<Term> {
  const unsafe = new Set<Term>();
  const superRoles = new Map<Term, Term[]>();
  const noteValueRestriction = (term: Term) => {
    if (term.kind === 'ObjectHasValue') unsafe.add(term.args[0]);
  };
  for (const axiom of axioms) {
    if (axiom.kind === 'SubObjectPropertyOf') {
      const [sub, sup] = axiom.args;
      if (sub.kind !== 'ObjectPropertyChain') addTo(superRoles, sub, sup);
      else if (sub.args.at(-1) !== sup) unsafe.add(sup);
    } else if (axiom.kind === 'EquivalentObjectProperties') {
      for (const sub of axiom.args) for (const sup of axiom.args) addTo(superRoles, sub, sup);
    } else if (axiom.depth > 1) {
      forEachSubterm(axiom, noteValueRestriction);
    }
  }
  for (const role of unsafe) for (const sup of superRoles.get(role) ?? []) unsafe.add(sup);
  return unsafe;
}

/** EL+ with ⊥ and individuals, plus unions on the left and complements on the right. */
export class ElGrammar {
  constructor(private readonly terms: Terms) {}

  admits(axiom: Axiom): boolean {
    switch (axiom.kind) {
      case 'SubClassOf':
        return this.isSub(axiom.args[0]) && this.isSup(axiom.args[1]);
      case 'EquivalentClasses':
        return axiom.args.every(this.isSub) && axiom.args.every(this.isSup);
      case 'DisjointClasses':
        return axiom.args.every(this.isSub);
      case 'SubObjectPropertyOf': {
        const [sub, sup] = axiom.args;
        const chain = sub.kind === 'ObjectPropertyChain' ? sub.args : [sub];
        return chain.length > 0 && chain.every(this.isRole) && this.isRole(sup);
      }
      case 'EquivalentObjectProperties':
      case 'TransitiveObjectProperty':
      case 'ReflexiveObjectProperty':
        return axiom.args.every(this.isRole);
      case 'ObjectPropertyDomain':
      case 'ObjectPropertyRange':
        return this.isRole(axiom.args[0]) && this.isSup(axiom.args[1]);
      case 'ClassAssertion':
        return this.isSup(axiom.args[0]);
      case 'ObjectPropertyAssertion':
      case 'NegativeObjectPropertyAssertion':
        return this.isRole(axiom.args[0]);
      case 'SameIndividual':
      case 'DifferentIndividuals':
        return true;
      default:
        return false;
    }
  }

  private readonly isSub = (expression: ClassExpression): boolean => {
    switch (expression.kind) {
      case 'Class':
      case 'ObjectOneOf':
        return true;
      case 'ObjectIntersectionOf':
      case 'ObjectUnionOf':
        return expression.args.every(this.isSub);
      case 'ObjectSomeValuesFrom':
        return this.isRole(expression.args[0]) && this.isSub(expression.args[1]);
      case 'ObjectHasValue':
        return this.isRole(expression.args[0]);
      default:
        return false;
    }
  };

  private readonly isSup = (expression: ClassExpression): boolean => {
    switch (expression.kind) {
      case 'Class':
        return true;
      case 'ObjectIntersectionOf':
        return expression.args.every(this.isSup);
      case 'ObjectComplementOf':
        return this.isSub(expression.args[0]);
      case 'ObjectSomeValuesFrom':
        return this.isRole(expression.args[0]) && this.isSup(expression.args[1]);
      case 'ObjectHasValue':
        return this.isRole(expression.args[0]);
      default:
        return false;
    }
  };

  private readonly isRole = (role: ObjectPropertyExpression) => isElRole(this.terms, role);
}

export function isElRole(terms: Terms, role: ObjectPropertyExpression): boolean {
  return (
    role.kind === 'ObjectProperty' &&
    role !== terms.topObjectProperty &&
    role !== terms.bottomObjectProperty
  );
}
