import { isKnownDatatype, valueOf } from '../owl/datatypes/datatype-map';
import type { Axiom, DataProperty, Literal, ObjectProperty, Term } from '../owl/model';
import { isReserved, type Ontology } from '../owl/ontology';
import { forEachSubterm } from '../owl/signature';
import type { Findings } from '../reasoner/answers';
import { Reasoner } from '../reasoner/reasoner';
import { emptyClasses } from '../repair/empty-classes';
import { visitAll, type Task } from '../runtime/task';

/** The axioms that hold a literal whose text is no value of its datatype. */
export function* illTypedAxioms({ terms, axioms }: Ontology): Task<Axiom[]> {
  // rdfs:Literal has no lexical forms to miss.
  const isIllTyped = (literal: Literal) =>
    isKnownDatatype(literal.datatype) &&
    literal.datatype !== terms.anyLiteral.iri &&
    !valueOf(literal);
  const illTyped = new Set<Term>();
  yield* visitAll([...terms.allLiterals], (each) => isIllTyped(each) && illTyped.add(each));
  const holders = new Set<Axiom>();
  yield* visitAll(illTyped.size > 0 ? axioms : [], (axiom) =>
    forEachSubterm(axiom, (term) => illTyped.has(term) && holders.add(axiom)),
  );
  return [...holders];
}

/**
 * The properties that can relate nothing, in an ontology that is not known to be inconsistent.
 * It costs much less than their hierarchy: each is tested as a fresh class that needs a value.
 */
export function* emptyProperties(
  reasoner: Reasoner,
): Task<Findings<(ObjectProperty | DataProperty)[]>> {
  const { terms } = reasoner;
  const properties = [
    ...reasoner.namesOf('ObjectProperty'),
    ...reasoner.namesOf('DataProperty'),
  ].filter((each) => !isReserved(each));
  if (properties.length === 0) return { value: [], doubts: [] };
  const found = yield* reasoner.emptyProperties(properties);
  if (found) return found;
  const names = properties.map(() => terms.fresh('Class'));
  const demands = properties.map((property, at) =>
    terms.make('SubClassOf', [
      names[at],
      property.kind === 'ObjectProperty'
        ? terms.make('ObjectSomeValuesFrom', [property, terms.thing])
        : terms.make('DataSomeValuesFrom', [property, terms.anyLiteral]),
    ]),
  );
  const module = yield* reasoner.relevance.moduleIfConsistent(demands);
  const { empty, doubts } = yield* emptyClasses(
    new Reasoner(terms, [...demands, ...module]),
    names,
  );
  const isEmpty = new Set(empty ?? names);
  return { value: properties.filter((_, at) => isEmpty.has(names[at])), doubts };
}
