import { complementOf, hasValue, nominal, someValue } from '../../owl/expressions';
import type { Axiom, ClassExpression, Individual } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import { MAX_PAIRED } from '../../reasoner/goals';
import { pairsOf } from '../../runtime/grouping';
import { at, say, type Phrase } from './phrase';

/** A query that a class can state: whatever is `given`, the witness should be in `expected`. */
export interface Expectation {
  readonly given?: ClassExpression;
  readonly expected: ClassExpression;
  /** What the witness shows, to complete "In this world, …". */
  readonly reading: Phrase;
}

/** Whether the witness is known to belong to a class. */
type Holds = (expression: ClassExpression) => boolean;

/** The query fails wherever one of these does. Empty for a query that compares properties. */
export function expectationsOf(
  terms: Terms,
  query: Axiom,
  witness: number,
  holds: Holds,
): Expectation[] {
  return terms.derive(() => [
    ...aboutClasses(terms, query, holds),
    ...aboutProperties(terms, query, [at(witness)]),
    ...aboutIndividuals(terms, query, holds),
  ]);
}

/** Of a long list, only a pair that the witness belongs to. */
function pairsIn<Item>(items: readonly Item[], holds: (item: Item) => boolean) {
  return pairsOf(items.length > MAX_PAIRED ? items.filter(holds).slice(0, 2) : items);
}

function aboutClasses(terms: Terms, query: Axiom, holds: Holds): Expectation[] {
  const within = (given: ClassExpression, expected: ClassExpression): Expectation => {
    if (expected !== terms.nothing) {
      return {
        given,
        expected,
        reading: say`the witness belongs to ${given} but not to ${expected}`,
      };
    }
    const reading =
      given === terms.thing
        ? say`all of them hold together`
        : say`${given} has an instance: the witness`;
    return { given, expected, reading };
  };
  const apart = ([given, other]: [ClassExpression, ClassExpression]): Expectation => ({
    given,
    expected: complementOf(terms, other),
    reading: say`the witness belongs to both ${given} and ${other}`,
  });
  switch (query.kind) {
    case 'SubClassOf':
      return [within(...query.args)];
    case 'EquivalentClasses':
      return query.args.map((sub, index) =>
        within(sub, query.args[(index + 1) % query.args.length]),
      );
    case 'DisjointClasses':
      return Array.from(pairsIn(query.args, holds), apart);
    case 'DisjointUnion': {
      const [whole, ...parts] = query.args;
      return [
        within(whole, terms.make('ObjectUnionOf', parts)),
        ...parts.map((part) => within(part, whole)),
        ...Array.from(pairsIn(parts, holds), apart),
      ];
    }
    default:
      return [];
  }
}

function aboutProperties(terms: Terms, query: Axiom, it: Phrase): Expectation[] {
  const { thing, anyLiteral } = terms;
  const expect = (expected: ClassExpression, reading: Phrase, given?: ClassExpression) => [
    { given, expected, reading },
  ];
  switch (query.kind) {
    case 'ObjectPropertyDomain':
    case 'DataPropertyDomain': {
      const [property, domain] = query.args;
      const given = someValue(terms, property);
      return expect(domain, say`${it} has some ${property}, but is not in ${domain}`, given);
    }
    case 'ObjectPropertyRange':
    case 'DataPropertyRange': {
      const [property, range] = query.args;
      const expected =
        query.kind === 'DataPropertyRange'
          ? terms.make('DataAllValuesFrom', query.args)
          : terms.make('ObjectAllValuesFrom', query.args);
      return expect(expected, say`${property} leads from ${it} to something outside ${range}`);
    }
    case 'FunctionalObjectProperty':
      return expect(
        terms.make('ObjectMaxCardinality', [1, query.args[0], thing]),
        say`${query.args[0]} leads from ${it} to two elements`,
      );
    case 'InverseFunctionalObjectProperty':
      return expect(
        terms.make('ObjectMaxCardinality', [1, terms.inverse(query.args[0]), thing]),
        say`${query.args[0]} leads from two elements to ${it}`,
      );
    case 'FunctionalDataProperty':
      return expect(
        terms.make('DataMaxCardinality', [1, query.args[0], anyLiteral]),
        say`${it} has two values of ${query.args[0]}`,
      );
    case 'ReflexiveObjectProperty':
      return expect(
        terms.make('ObjectHasSelf', query.args),
        say`${query.args[0]} does not relate ${it} to itself`,
      );
    case 'IrreflexiveObjectProperty':
      return expect(
        complementOf(terms, terms.make('ObjectHasSelf', query.args)),
        say`${query.args[0]} relates ${it} to itself`,
      );
    default:
      return [];
  }
}

function aboutIndividuals(terms: Terms, query: Axiom, holds: Holds): Expectation[] {
  const only = (individual: Individual) => nominal(terms, individual);
  switch (query.kind) {
    case 'ClassAssertion': {
      const [expected, subject] = query.args;
      const reading = say`${subject} does not belong to ${expected}`;
      return [{ given: only(subject), expected, reading }];
    }
    case 'ObjectPropertyAssertion':
    case 'DataPropertyAssertion':
    case 'NegativeObjectPropertyAssertion':
    case 'NegativeDataPropertyAssertion': {
      const [property, subject, value] = query.args;
      const fact = hasValue(terms, property, value);
      const isDenied = query.kind.startsWith('Negative');
      const verb = isDenied ? 'leads' : 'does not lead';
      const reading = say`${property} ${verb} from ${subject} to ${value}`;
      const expected = isDenied ? complementOf(terms, fact) : fact;
      return [{ given: only(subject), expected, reading }];
    }
    case 'SameIndividual':
      return query.args.map((one, index) => {
        const other = query.args[(index + 1) % query.args.length];
        const reading = say`${one} and ${other} are two elements`;
        return { given: only(one), expected: only(other), reading };
      });
    case 'DifferentIndividuals':
      return Array.from(
        pairsIn(query.args, (each) => holds(only(each))),
        ([one, other]) => ({
          given: only(one),
          expected: complementOf(terms, only(other)),
          reading: say`${one} and ${other} are one element`,
        }),
      );
    default:
      return [];
  }
}
