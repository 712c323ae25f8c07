import {
  allOf,
  anyOf,
  emptinessOf,
  hasValue,
  individualOf,
  nominal,
  subClassOf,
} from '../owl/expressions';
import type {
  Axiom,
  ClassExpression,
  DataProperty,
  DataRange,
  Individual,
  Of,
  Role,
  RuleAtom,
  Term,
} from '../owl/model';
import { typeByAtom } from '../owl/swrl/atom-types';
import { argumentsOf, isVariable, RuleSafety, variablesOf } from '../owl/swrl/safety';
import type { Terms } from '../owl/terms';
import { entryOf, pairsOf } from '../runtime/grouping';
import { SOME_VALUE } from '../tableau/opaque-data';

/** A query about a longer list is not reduced to its pairs. */
export const MAX_PAIRED = 100;
/** Pairs of classes are decided much faster than what replaces them, so they serve while they fit. */
const MAX_PAIRED_CLASSES = 700;

export type Subsumption = Of<'SubClassOf'>;

/** A query, reduced to subsumptions. It is entailed exactly if all of them are. */
export interface EntailmentGoal {
  readonly subsumptions: readonly Subsumption[];
  /**
   * Axioms that give fresh names their meaning. They hold in any model where those names are empty.
   */
  readonly definitions: readonly Axiom[];
}

/** False for a rule that is faulty, or whose variables or tests are about data values. */
export function hasGoal(query: Axiom): boolean {
  if (query.kind !== 'DLSafeRule') return true;
  const safety = new RuleSafety(query);
  const isPlain = (atom: RuleAtom) =>
    !safety.isTest(atom) && !variablesOf(atom).some((each) => safety.isValue(each));
  return !safety.fault && [...safety.body, ...safety.head].every(isPlain);
}

export function goalOf(terms: Terms, query: Axiom): EntailmentGoal | undefined {
  if (!hasGoal(query)) return undefined;
  const reduction = new QueryReduction(terms);
  return {
    subsumptions: terms.derive(() => reduction.reduce(query)),
    definitions: reduction.definitions,
  };
}

export function axiomsOfGoals(goals: readonly EntailmentGoal[]): Axiom[] {
  return goals.flatMap((goal) => [...goal.subsumptions, ...goal.definitions]);
}

/** The class of the elements that violate a subsumption. */
export function violatorsOf(terms: Terms, { args: [sub, sup] }: Subsumption): ClassExpression {
  return terms.derive(() =>
    terms.make('ObjectIntersectionOf', [sub, terms.make('ObjectComplementOf', [sup])]),
  );
}

/**
 * A query's subclass is assumed and its superclass derived, the reverse of an axiom. So a query lies
 * in EL if this axiom does. An individual may stand for the subclass.
 */
export function converseOf(terms: Terms, { args: [sub, sup] }: Subsumption): Axiom {
  return subClassOf(terms, sup, individualOf(sub) ? terms.thing : sub);
}

/** A fresh name can stand for any single element or edge, as no axiom constrains it. */
class QueryReduction {
  readonly definitions: Axiom[] = [];

  constructor(private readonly terms: Terms) {}

  reduce(query: Axiom): Subsumption[] {
    const { terms, subsumes, empty, both, only } = this;
    switch (query.kind) {
      case 'SubClassOf':
        return [query];
      case 'EquivalentClasses':
        return inCycle(query.args, subsumes);
      case 'DisjointClasses':
        return this.apart(query.args);
      case 'DisjointUnion': {
        const [whole, ...parts] = query.args;
        return [
          ...inCycle<ClassExpression>([whole, terms.make('ObjectUnionOf', parts)], subsumes),
          ...this.reduce(terms.make('DisjointClasses', parts)),
        ];
      }
      case 'SubObjectPropertyOf': {
        const [sub, sup] = query.args;
        return [this.chainImplies(sub.kind === 'ObjectPropertyChain' ? sub.args : [sub], sup)];
      }
      case 'EquivalentObjectProperties':
        return inCycle(query.args, this.subRole);
      case 'InverseObjectProperties':
        return inCycle([query.args[0], terms.inverse(query.args[1])], this.subRole);
      case 'SymmetricObjectProperty':
        return [this.subRole(query.args[0], terms.inverse(query.args[0]))];
      case 'TransitiveObjectProperty':
        return [this.chainImplies([query.args[0], query.args[0]], query.args[0])];
      case 'DisjointObjectProperties':
        return inPairs(query.args, this.disjointRoles);
      case 'AsymmetricObjectProperty':
        return [this.disjointRoles(query.args[0], terms.inverse(query.args[0]))];
      case 'ObjectPropertyDomain':
        return [subsumes(this.some(query.args[0], terms.thing), query.args[1])];
      case 'ObjectPropertyRange': {
        const end = terms.fresh('Class');
        return [
          subsumes(
            this.some(query.args[0], end),
            this.some(query.args[0], both(end, query.args[1])),
          ),
        ];
      }
      case 'FunctionalObjectProperty':
        return [empty(terms.make('ObjectMinCardinality', [2, query.args[0], terms.thing]))];
      case 'InverseFunctionalObjectProperty':
        return this.reduce(terms.make('FunctionalObjectProperty', [terms.inverse(query.args[0])]));
      case 'ReflexiveObjectProperty':
        return [this.chainImplies([], query.args[0])];
      case 'IrreflexiveObjectProperty':
        return [empty(terms.make('ObjectHasSelf', query.args))];
      case 'SubDataPropertyOf':
        return [this.subDataProperty(...query.args)];
      case 'EquivalentDataProperties':
        return inCycle(query.args, this.subDataProperty);
      case 'DisjointDataProperties':
        return inPairs(query.args, (first, second) =>
          empty(this.someValue(this.below(first, second))),
        );
      case 'DataPropertyDomain':
        return [subsumes(this.someValue(query.args[0]), query.args[1])];
      case 'DataPropertyRange':
        return [subsumes(terms.thing, terms.make('DataAllValuesFrom', query.args))];
      case 'FunctionalDataProperty':
        return [empty(terms.make('DataMinCardinality', [2, query.args[0], terms.anyLiteral]))];
      case 'DatatypeDefinition':
        return inCycle<DataRange>(query.args, this.subRange);
      case 'HasKey':
        return [empty(this.keyViolation(query))];
      case 'DLSafeRule':
        return this.ruleFor(query);
      case 'SameIndividual':
        return inCycle(query.args.map(only), subsumes);
      case 'DifferentIndividuals':
        return query.args.length > MAX_PAIRED
          ? [this.counted(query.args)]
          : this.apart(query.args.map(only));
      case 'ClassAssertion':
        return [subsumes(only(query.args[1]), query.args[0])];
      case 'ObjectPropertyAssertion':
      case 'DataPropertyAssertion':
        return [subsumes(only(query.args[1]), hasValue(terms, query.args[0], query.args[2]))];
      case 'NegativeObjectPropertyAssertion':
      case 'NegativeDataPropertyAssertion':
        return [empty(both(only(query.args[1]), hasValue(terms, query.args[0], query.args[2])))];
    }
  }

  /** In a long list, each class is set against a fresh name that lies within those after it. */
  private apart(classes: readonly ClassExpression[]): Subsumption[] {
    const { terms, empty, both } = this;
    if (classes.length <= MAX_PAIRED_CLASSES)
      return inPairs(classes, (...pair) => empty(both(...pair)));
    const names = classes.slice(1).map(() => terms.fresh('Class'));
    return names.map((later, at) => {
      const cases = [classes[at + 1], ...names.slice(at + 1, at + 2)];
      this.definitions.push(this.subsumes(later, anyOf(terms, cases)));
      return empty(both(classes[at], later));
    });
  }

  /** Individuals differ just if whatever links to them all has as many neighbours. */
  private counted(individuals: readonly Individual[]): Subsumption {
    const { terms } = this;
    const link = terms.fresh('ObjectProperty');
    return this.subsumes(
      allOf(
        terms,
        individuals.map((each) => hasValue(terms, link, each)),
      ),
      terms.make('ObjectMinCardinality', [individuals.length, link, terms.thing]),
    );
  }

  private chainImplies(chain: readonly Role[], sup: Role): Subsumption {
    const end = this.terms.fresh('Class');
    const path = chain.reduceRight<ClassExpression>((filler, role) => this.some(role, filler), end);
    return this.subsumes(path, this.some(sup, end));
  }

  private readonly subRole = (sub: Role, sup: Role) => this.chainImplies([sub], sup);

  /** A fresh role below both can hold exactly where they overlap. */
  private readonly disjointRoles = (first: Role, second: Role): Subsumption => {
    const { terms } = this;
    const overlap = terms.fresh('ObjectProperty');
    for (const sup of [first, second])
      this.definitions.push(terms.make('SubObjectPropertyOf', [overlap, sup]));
    return this.empty(this.some(overlap, terms.thing));
  };

  private readonly subDataProperty = (sub: DataProperty, sup: DataProperty): Subsumption => {
    if (sup === this.terms.topDataProperty) return this.empty(this.terms.nothing);
    const difference = this.below(sub);
    this.definitions.push(this.terms.make('DisjointDataProperties', [difference, sup]));
    return this.empty(this.someValue(difference));
  };

  private readonly subRange = (sub: DataRange, sup: DataRange): Subsumption => {
    const { terms } = this;
    const difference = terms.make('DataIntersectionOf', [
      sub,
      terms.make('DataComplementOf', [sup]),
    ]);
    return this.empty(this.someValue(terms.fresh('DataProperty'), difference));
  };

  private below(...properties: DataProperty[]): DataProperty {
    const sub = this.terms.fresh('DataProperty');
    for (const sup of properties)
      this.definitions.push(this.terms.make('SubDataPropertyOf', [sub, sup]));
    return sub;
  }

  /** One of two different named individuals of the class that share a value for each property. */
  private keyViolation({ args: [keyed, ...properties] }: Of<'HasKey'>): ClassExpression {
    const { terms } = this;
    const shared = properties.map((property) =>
      property.kind === 'DataProperty'
        ? terms.make('DataHasValue', [property, terms.literal(String(property.id), SOME_VALUE)])
        : terms.make('ObjectHasValue', [property, terms.fresh('NamedIndividual')]),
    );
    const [first, second] = [0, 1].map(() => this.only(terms.fresh('NamedIndividual')));
    const other = [second, terms.make('ObjectComplementOf', [first]), keyed, ...shared];
    const reachesOther = this.some(
      terms.fresh('ObjectProperty'),
      terms.make('ObjectIntersectionOf', other),
    );
    return terms.make('ObjectIntersectionOf', [first, keyed, ...shared, reachesOther]);
  }

  /** The rule, for new names in the place of its variables. A fresh property reaches each of them. */
  private ruleFor({ args: [body, head] }: Of<'DLSafeRule'>): Subsumption[] {
    const { terms } = this;
    const names = new Map<Term, Individual>();
    const nameOf = (term: Term) =>
      isVariable(term) ? entryOf(names, term, () => terms.fresh('NamedIndividual')) : term;
    const link = terms.fresh('ObjectProperty');
    const claimOf = (atom: RuleAtom) => {
      const [subject, other] = argumentsOf(atom).map(nameOf);
      return [this.only(subject as Individual), typeByAtom(terms, atom, other)] as const;
    };
    const given = body.args.map((atom) => this.some(link, this.both(...claimOf(atom))));
    const claims = head.args.length > 0 ? head.args.map(claimOf) : [[terms.thing, terms.nothing]];
    return claims.map(([subject, type]) => this.subsumes(allOf(terms, [subject, ...given]), type));
  }

  private some(role: Role, filler: ClassExpression): ClassExpression {
    return this.terms.make('ObjectSomeValuesFrom', [role, filler]);
  }

  private someValue(property: DataProperty, range: DataRange = this.terms.anyLiteral) {
    return this.terms.make('DataSomeValuesFrom', [property, range]);
  }

  private readonly only = (individual: Individual): ClassExpression =>
    nominal(this.terms, individual);

  private readonly both = (first: ClassExpression, second: ClassExpression) =>
    this.terms.make('ObjectIntersectionOf', [first, second]);

  private readonly subsumes = (sub: ClassExpression, sup: ClassExpression) =>
    subClassOf(this.terms, sub, sup);

  private readonly empty = (expression: ClassExpression) => emptinessOf(this.terms, expression);
}

type Relate<Item> = (first: Item, second: Item) => Subsumption;

function inCycle<Item>(items: readonly Item[], relate: Relate<Item>): Subsumption[] {
  return items.map((item, at) => relate(item, items[(at + 1) % items.length]));
}

function inPairs<Item>(items: readonly Item[], relate: Relate<Item>): Subsumption[] {
  return [...pairsOf(items)].map(([first, second]) => relate(first, second));
}
