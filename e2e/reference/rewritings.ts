/** Puts ontologies and questions in other words, without changing any answer. */
import {
  isCompound,
  type Axiom,
  type ClassExpression,
  type DataProperty,
  type Individual,
  type NamedClass,
  type ObjectPropertyExpression,
  type Of,
  type Operand,
  type Term,
} from '../../workers/owl/model';
import { namesOfKind, signatureOf } from '../../workers/owl/signature';
import type { Terms } from '../../workers/owl/terms';
import { pairsOf } from '../../workers/runtime/grouping';
import { groundAxiom } from '../../workers/testing/ground-axioms';
import { Grounding, valuesNeeded } from '../../workers/testing/grounding';
import type { Subject } from './subject';

const DATA_RESTRICTION = /^Data(Some|All|Has|Min|Max|Exact)/;
const DATA_AXIOM = /^(Sub|Equivalent|Disjoint|Functional)DataProp|^Data(PropertyRange|typeDef)/;

/** The same ontology in plainer words, on which Konclude fails less often. */
export function simplified(subject: Subject): Subject {
  const { terms, axioms } = subject;
  return { ...subject, axioms: withoutBuiltInRoles(terms, withoutDataOrKeys(terms, axioms)) };
}

/** Ontologies that are inconsistent exactly if the question is entailed. */
export function rewritings({ terms, axioms }: Subject, question: Axiom): Subject[] {
  const denied = [...axioms, denial(terms, question)];
  const plain = withoutBuiltInRoles(terms, withoutDataOrKeys(terms, denied));
  const internalised = plain.map((axiom) => internalise(terms, axiom));
  return [denied, plain, internalised, internalised.toReversed()].map((rewritten) => ({
    terms,
    axioms: [...new Set(rewritten)],
    classes: [],
    individuals: [],
  }));
}

function complement(terms: Terms, operand: ClassExpression): ClassExpression {
  return terms.make('ObjectComplementOf', [operand]);
}

function junction(terms: Terms, kind: 'Intersection' | 'Union', operands: ClassExpression[]) {
  if (new Set(operands).size > 1) return terms.make(`Object${kind}Of`, operands);
  return operands[0] ?? (kind === 'Union' ? terms.nothing : terms.thing);
}

/** The counter-example gets no name, so that no key applies to it. */
function denial(terms: Terms, { kind, args }: Axiom): Axiom {
  if (kind === 'ClassAssertion') return terms.make(kind, [complement(terms, args[0]), args[1]]);
  if (kind !== 'SubClassOf') throw new Error(`cannot deny ${kind}`);
  const example = junction(terms, 'Intersection', [args[0], complement(terms, args[1])]);
  const somewhere = terms.make('ObjectSomeValuesFrom', [terms.fresh('ObjectProperty'), example]);
  return terms.make('SubClassOf', [terms.thing, somewhere]);
}

function internalise(terms: Terms, axiom: Axiom): Axiom {
  if (axiom.kind !== 'SubClassOf') return axiom;
  const either = junction(terms, 'Union', [complement(terms, axiom.args[0]), axiom.args[1]]);
  return terms.make('SubClassOf', [terms.thing, either]);
}

function replaceIn(terms: Terms, axiom: Axiom, replace: (term: Term) => Term | undefined): Axiom {
  const visit = (term: Operand): Operand => {
    if (typeof term === 'number') return term;
    return (
      replace(term) ??
      (isCompound(term) ? terms.makeUnchecked(term.kind, term.args.map(visit)) : term)
    );
  };
  return visit(axiom) as Axiom;
}

/** Ordinary roles take the place of the top and bottom ones. */
function withoutBuiltInRoles(terms: Terms, axioms: readonly Axiom[]): Axiom[] {
  const [top, bottom] = [terms.fresh('ObjectProperty'), terms.fresh('ObjectProperty')];
  const hub = terms.make('ObjectHasValue', [top, terms.fresh('NamedIndividual')]);
  const signature = signatureOf(axioms);
  const rewritten = axioms.map((axiom) =>
    replaceIn(terms, axiom, (term) => {
      if (term === terms.topObjectProperty) return top;
      return term === terms.bottomObjectProperty ? bottom : undefined;
    }),
  );
  if (signature.has(terms.bottomObjectProperty)) {
    rewritten.push(terms.make('ObjectPropertyDomain', [bottom, terms.nothing]));
  }
  if (signature.has(terms.topObjectProperty)) {
    rewritten.push(
      terms.make('SubClassOf', [terms.thing, hub]),
      terms.make('SymmetricObjectProperty', [top]),
      terms.make('TransitiveObjectProperty', [top]),
    );
  }
  return rewritten;
}

/** Data assertions and domains as statements about data restrictions. */
function inClassTerms(terms: Terms, axiom: Axiom): Axiom {
  const { kind, args } = axiom;
  if (kind === 'DataPropertyDomain') {
    const hasAny = terms.make('DataSomeValuesFrom', [args[0], terms.anyLiteral]);
    return terms.make('SubClassOf', [hasAny, args[1]]);
  }
  if (kind !== 'DataPropertyAssertion' && kind !== 'NegativeDataPropertyAssertion') return axiom;
  const has = terms.make('DataHasValue', [args[0], args[2]]);
  const type = kind === 'DataPropertyAssertion' ? has : complement(terms, has);
  return terms.make('ClassAssertion', [type, args[1]]);
}

/** "Has this value for this property" becomes a class, and the rest is Boolean logic on those. */
function withoutDataOrKeys(terms: Terms, original: readonly Axiom[]): Axiom[] {
  const axioms = original.map((axiom) => inClassTerms(terms, axiom));
  const ground = new Grounding(terms, axioms, 1, valuesNeeded(axioms));
  const classes: NamedClass[] = [terms.nothing, terms.thing];
  const classOf = (formula: number): ClassExpression =>
    formula < 0
      ? complement(terms, classOf(-formula))
      : (classes[formula] ??= terms.fresh('Class'));
  const always = (type: ClassExpression) => terms.make('SubClassOf', [terms.thing, type]);
  // Two elements can be forced to share a value only where there are few to choose from.
  const valueClasses = (property: DataProperty) =>
    ground.pool.scarce.map((value) => classOf(ground.hasValue(property, 0, value)));
  const names = namesOfKind(signatureOf(axioms), 'NamedIndividual');
  const rewritten = axioms
    .flatMap((axiom) => {
      if (DATA_AXIOM.test(axiom.kind)) return [always(classOf(groundAxiom(ground, axiom)))];
      return axiom.kind === 'HasKey' ? spellOutKey(terms, axiom, names, valueClasses) : [axiom];
    })
    .map((axiom) =>
      replaceIn(terms, axiom, (term) =>
        DATA_RESTRICTION.test(term.kind)
          ? classOf(ground.member(term as ClassExpression, 0))
          : undefined,
      ),
    );
  const gates = ground.circuit.clauses.slice(1).map((clause) => clause.map(classOf));
  return [...rewritten, ...gates.map((clause) => always(junction(terms, 'Union', clause)))];
}

/** For each pair of names: if both are instances and agree on every property, they are the same. */
function spellOutKey(
  terms: Terms,
  { args: [keyed, ...properties] }: Of<'HasKey'>,
  names: readonly Individual[],
  valueClasses: (property: DataProperty) => ClassExpression[],
): Axiom[] {
  const classesFor = (property: ObjectPropertyExpression | DataProperty) =>
    property.kind === 'DataProperty'
      ? valueClasses(property)
      : names.map((name) => terms.make('ObjectHasValue', [property, name]));
  return [...pairsOf(names)].flatMap(([one, other]) => {
    const link = terms.fresh('ObjectProperty');
    const nominal = terms.make('ObjectOneOf', [other]);
    const both = (type: ClassExpression) =>
      junction(terms, 'Intersection', [type, terms.make('ObjectAllValuesFrom', [link, type])]);
    const agreements = properties.map((each) =>
      junction(terms, 'Union', classesFor(each).map(both)),
    );
    const alike = junction(terms, 'Intersection', [both(keyed), ...agreements]);
    return [
      terms.make('ObjectPropertyAssertion', [link, one, other]),
      terms.make('ObjectPropertyRange', [link, nominal]),
      terms.make('ClassAssertion', [
        junction(terms, 'Union', [complement(terms, alike), nominal]),
        one,
      ]),
    ];
  });
}
