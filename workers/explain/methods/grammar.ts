import type { Axiom, ClassExpression, NamedClass, Term } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import { addTo } from '../../runtime/grouping';
import { MethodDeclined, pairsForMethod } from './method';

/** Read from right to left: whatever is in all these classes is in the one that it is filed under. */
export interface Production {
  readonly symbols: readonly NamedClass[];
  /** Equal productions of different axioms stay apart. */
  readonly axiom: Axiom;
}

/**
 * Axioms over conjunctions of names, as a context-free grammar. Existential restrictions may occur
 * on the right. Without any on the left, and without ⊥, no name follows from them, so they and the
 * hierarchy of properties are passed over. Anything else is declined.
 */
export class Grammar {
  private readonly productions = new Map<NamedClass, Production[]>();
  private hasBottom = false;
  private hasExistential = false;

  constructor(private readonly terms: Terms) {}

  productionsFor(symbol: NamedClass): readonly Production[] {
    return this.productions.get(symbol) ?? [];
  }

  add(axiom: Axiom): void {
    const include = (subs: readonly ClassExpression[], sup: ClassExpression) => {
      const symbols = subs.flatMap(this.requiredBy);
      for (const symbol of this.givenBy(sup)) addTo(this.productions, symbol, { symbols, axiom });
    };
    switch (axiom.kind) {
      case 'SubClassOf':
        return include([axiom.args[0]], axiom.args[1]);
      case 'EquivalentClasses':
        return axiom.args.forEach((sup, at) => include([axiom.args.at(at - 1)!], sup));
      case 'DisjointClasses':
        for (const pair of pairsForMethod('earley', axiom.args)) include(pair, this.terms.nothing);
        return;
      case 'SubObjectPropertyOf':
      case 'EquivalentObjectProperties':
      case 'TransitiveObjectProperty':
        return axiom.args.forEach(this.checkRole);
      default:
        decline(axiom.kind);
    }
  }

  /** The names that together make something an instance. */
  readonly requiredBy = (expression: ClassExpression): NamedClass[] => {
    if (expression.kind === 'Class') return [expression];
    if (expression.kind === 'ObjectIntersectionOf') return expression.args.flatMap(this.requiredBy);
    const isExistential = expression.kind === 'ObjectSomeValuesFrom';
    return decline(isExistential ? `${expression.kind} as a condition` : expression.kind);
  };

  /** The names that every instance has. */
  readonly givenBy = (expression: ClassExpression): NamedClass[] => {
    if (expression.kind === 'ObjectIntersectionOf') return expression.args.flatMap(this.givenBy);
    if (expression.kind === 'ObjectSomeValuesFrom') {
      this.hasExistential = true;
      this.checkRole(expression.args[0]);
      this.givenBy(expression.args[1]);
    } else if (expression.kind !== 'Class') {
      decline(expression.kind);
    }
    this.hasBottom ||= expression === this.terms.nothing;
    if (this.hasBottom && this.hasExistential) {
      decline('ObjectSomeValuesFrom together with disjointness or owl:Nothing');
    }
    return expression.kind === 'Class' ? [expression] : [];
  };

  private readonly checkRole = (role: Term): void => {
    if (role.kind === 'ObjectPropertyChain') role.args.forEach(this.checkRole);
    else if (role.kind !== 'ObjectProperty') decline(role.kind);
    else if (role === this.terms.topObjectProperty) decline('owl:topObjectProperty');
    else if (role === this.terms.bottomObjectProperty) decline('owl:bottomObjectProperty');
  };
}

function decline(construct: string): never {
  throw new MethodDeclined('earley', 'a hierarchy of names and conjunctions', construct);
}
