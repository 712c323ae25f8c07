/** Groups of axioms that chance alone would seldom bring together. */
import type { Axiom, ClassExpression, ObjectPropertyExpression } from '../owl/model';
import { RANDOM_NAMESPACE, type RandomExpressions } from './random-expressions';

/** Defines some classes: each by earlier ones only, or by any. */
export function definitions(draw: RandomExpressions, depth: number, cyclic: boolean): Axiom[] {
  const { terms, random, classes } = draw;
  return classes.flatMap((defined, index) => {
    if (index === 0 || random.chance(25)) return [];
    const body = draw.compound(depth, cyclic ? classes : classes.slice(0, index));
    return terms.make(random.chance(75) ? 'EquivalentClasses' : 'SubClassOf', [defined, body]);
  });
}

function inverseOrNot(draw: RandomExpressions, role: ObjectPropertyExpression) {
  return draw.from('SHI') ? draw.terms.inverse(role) : role;
}

/** An endless path, which with counting may not close on itself. */
export function endlessPath(draw: RandomExpressions): Axiom[] {
  const { terms, random } = draw;
  const [start, step] = [draw.namedClass(), draw.namedClass()];
  const role = draw.simpleRole();
  const back = inverseOrNot(draw, role);
  const onward = terms.make('ObjectSomeValuesFrom', [role, step]);
  const axioms: Axiom[] = [start, step].map((from) => terms.make('SubClassOf', [from, onward]));
  if (draw.from('ALC')) {
    const behind = start === step || random.chance(30) ? draw.expression(1) : terms.nothing;
    axioms.push(
      terms.make('SubClassOf', [start, terms.make('ObjectAllValuesFrom', [back, behind])]),
    );
  }
  if (draw.from('SROIQ')) {
    const atMostOne = terms.make('ObjectMaxCardinality', [1, back, terms.thing]);
    axioms.push(terms.make('SubClassOf', [random.pick([step, terms.thing]), atMostOne]));
  }
  return axioms;
}

/** Elements that all point at a nominal, which bounds their number. Needs SROIQ and an individual. */
export function spyPoint(draw: RandomExpressions): Axiom[] {
  const { terms, random } = draw;
  const [spy, role] = [draw.individual(), draw.simpleRole()];
  const watched: ClassExpression = random.chance(35) ? terms.thing : draw.namedClass();
  const counted = random.pick([terms.thing, watched, draw.expression(0)]);
  const bound = random.between(1, 4);
  const atMost = terms.make('ObjectMaxCardinality', [bound, terms.inverse(role), counted]);
  const many = terms.make('ObjectMinCardinality', [
    random.between(1, 3),
    draw.simpleRole(),
    watched,
  ]);
  return [
    terms.make('SubClassOf', [watched, terms.make('ObjectHasValue', [role, spy])]),
    terms.make('ClassAssertion', [atMost, spy]),
    terms.make('SubClassOf', [draw.namedClass(), many]),
  ];
}

/** One anonymous individual, hanging from a named one. */
export function anonymousBranch(draw: RandomExpressions): Axiom[] {
  const { terms } = draw;
  const anonymous = terms.name('AnonymousIndividual', '_:x');
  return [
    terms.make('ObjectPropertyAssertion', [draw.simpleRole(), draw.individual(), anonymous]),
    terms.make('ClassAssertion', [draw.expression(1), anonymous]),
  ];
}

/** Defines datatypes, each by the earlier ones, and lets later data ranges use them. */
export function datatypeDefinitions({ terms, data }: RandomExpressions, count: number): Axiom[] {
  return Array.from({ length: count }, (_, index) => {
    const datatype = terms.name('Datatype', `${RANDOM_NAMESPACE}D${index}`);
    const definition = terms.make('DatatypeDefinition', [datatype, data.range()]);
    data.defined.push(datatype);
    return definition;
  });
}
