/** SWRL rules, in the RDF syntax of the SWRL submission, section 5. */
import type { Axiom, RuleAtom } from '../../owl/model';
import type { Entities } from './entities';
import type { Expressions } from './expressions';
import type { Node } from './graph';
import { rdf, swrl } from './keywords';

const ATOM_TYPES = [
  swrl.ClassAtom,
  swrl.DataRangeAtom,
  swrl.IndividualPropertyAtom,
  swrl.DatavaluedPropertyAtom,
  swrl.BuiltinAtom,
  swrl.SameIndividualAtom,
  swrl.DifferentIndividualsAtom,
];

export function readRule(rule: Node, entities: Entities, expressions: Expressions): Axiom {
  const { terms, triples } = entities;
  const atoms = (part: Node) =>
    triples.list(triples.require(rule, part)).map((atom) => readAtom(atom, entities, expressions));
  const body = terms.make('Body', atoms(swrl.body));
  return terms.make('DLSafeRule', [body, terms.make('Head', atoms(swrl.head))]);
}

function readAtom(atom: Node, entities: Entities, expressions: Expressions): RuleAtom {
  const { graph, terms, triples } = entities;
  const part = (predicate: Node) => triples.require(atom, predicate);
  const variable = (node: Node) =>
    graph.hasType(node, swrl.Variable) ? entities.name('Variable', node) : undefined;
  const individual = (node: Node) => variable(node) ?? entities.individual(node);
  const value = (node: Node) => variable(node) ?? entities.literal(node);
  const first = () => individual(part(swrl.argument1));
  const second = () => individual(part(swrl.argument2));

  const type = ATOM_TYPES.find((each) => graph.hasType(atom, each));
  if (type === undefined) throw triples.unusable(atom, 'is not an atom of a rule');
  triples.takeExactly(atom, rdf.type, type);
  switch (type) {
    case swrl.ClassAtom:
      return terms.make('ClassAtom', [expressions.classOf(part(swrl.classPredicate)), first()]);
    case swrl.DataRangeAtom: {
      const range = expressions.dataRange(part(swrl.dataRange));
      return terms.make('DataRangeAtom', [range, value(part(swrl.argument1))]);
    }
    case swrl.IndividualPropertyAtom: {
      const property = entities.role(part(swrl.propertyPredicate));
      return terms.make('ObjectPropertyAtom', [property, first(), second()]);
    }
    case swrl.DatavaluedPropertyAtom: {
      const property = entities.dataProperty(part(swrl.propertyPredicate));
      return terms.make('DataPropertyAtom', [property, first(), value(part(swrl.argument2))]);
    }
    case swrl.BuiltinAtom: {
      const builtIn = entities.name('BuiltIn', part(swrl.builtin));
      return terms.make('BuiltInAtom', [builtIn, ...triples.list(part(swrl.arguments)).map(value)]);
    }
    case swrl.SameIndividualAtom:
      return terms.make('SameIndividualAtom', [first(), second()]);
    default:
      return terms.make('DifferentIndividualsAtom', [first(), second()]);
  }
}
