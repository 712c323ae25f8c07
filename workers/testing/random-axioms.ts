/** Single random axioms. Any set of them over one signature keeps OWL 2 DL's global restrictions. */
import type { Axiom, ObjectPropertyExpression } from '../owl/model';
import type { RandomExpressions } from './random-expressions';

export function classAxiom(draw: RandomExpressions, depth: number): Axiom {
  const { terms, random } = draw;
  const any = () => draw.expression(depth);
  const few = () => draw.distinct(random.chance(80) ? 2 : 3, random.below(2));
  const defined = () => terms.make('EquivalentClasses', [draw.namedClass(), draw.compound(depth)]);
  // The EL profile limits the ranges of roles that chains imply.
  const ranged = () => (draw.logic === 'EL' ? draw.simpleRole() : draw.role());
  return random.choose<Axiom>([
    [36, () => terms.make('SubClassOf', [draw.namedClass(), any()])],
    [12, () => terms.make('SubClassOf', [any(), draw.namedClass()])],
    [14, () => terms.make('SubClassOf', [any(), any()])],
    [3, () => terms.make('SubClassOf', [terms.thing, draw.compound(depth)])],
    [12, defined],
    [2, () => terms.make('EquivalentClasses', few())],
    [7, () => terms.make('DisjointClasses', few())],
    [2 * draw.from('ALC'), () => terms.make('DisjointUnion', [draw.namedClass(), ...few()])],
    [4, () => terms.make('ObjectPropertyDomain', [draw.role(), draw.expression(1)])],
    [4, () => terms.make('ObjectPropertyRange', [ranged(), draw.expression(1)])],
    [2 * draw.from('SROIQ(D)'), () => key(draw)],
  ]);
}

function key(draw: RandomExpressions): Axiom {
  const { terms, random } = draw;
  const property = () => (random.chance(50) ? draw.role() : draw.dataProperty());
  const properties = Array.from({ length: random.pick([1, 1, 2]) }, property);
  return terms.make('HasKey', [draw.expression(random.below(2)), ...properties]);
}

/** ALC has none. */
export function roleAxiom(draw: RandomExpressions): Axiom {
  const { terms, random } = draw;
  const [inverses, full] = [draw.from('SHI'), draw.from('SROIQ')];
  const reflexivity = draw.logic === 'EL' ? 1 : full;
  const anyNamed = () => draw.roleAmong([...draw.simpleRoles, ...draw.complexRoles]);
  const [first, second] = [draw.simpleRole(), draw.simpleRole()];
  const differ = Number(first !== second);
  return random.choose<Axiom>([
    [1 + 9 * differ, () => terms.make('SubObjectPropertyOf', [first, second])],
    [22 * Number(draw.complexRoles.length > 0), () => complexRoleAxiom(draw)],
    [2 * differ, () => terms.make('EquivalentObjectProperties', [first, second])],
    [3 * inverses, () => terms.make('InverseObjectProperties', [first, second])],
    [3 * inverses, () => terms.make('SymmetricObjectProperty', [anyNamed()])],
    [2 * reflexivity, () => terms.make('ReflexiveObjectProperty', [anyNamed()])],
    [3 * full * differ, () => terms.make('DisjointObjectProperties', [first, second])],
    [5 * full, () => terms.make('FunctionalObjectProperty', [first])],
    [5 * full, () => terms.make('InverseFunctionalObjectProperty', [first])],
    [2 * full, () => terms.make('IrreflexiveObjectProperty', [first])],
    [2 * full, () => terms.make('AsymmetricObjectProperty', [first])],
  ]);
}

function complexRoleAxiom(draw: RandomExpressions): Axiom {
  const { terms, random } = draw;
  const rank = random.below(draw.complexRoles.length);
  const sup = draw.complexRoles[rank];
  const lower = () => draw.roleAmong([...draw.simpleRoles, ...draw.complexRoles.slice(0, rank)]);
  const lowers = (least: number) => Array.from({ length: least + random.pick([0, 0, 1]) }, lower);
  const chain = (roles: ObjectPropertyExpression[], implied: ObjectPropertyExpression = sup) =>
    terms.make('SubObjectPropertyOf', [terms.make('ObjectPropertyChain', roles), implied]);
  const [chains, full] = [Number(draw.logic !== 'SHI'), draw.from('SROIQ')];
  return random.choose<Axiom>([
    [20, () => terms.make('SubObjectPropertyOf', [lower(), draw.roleAmong([sup])])],
    [16, () => terms.make('TransitiveObjectProperty', [draw.roleAmong([sup])])],
    [16 * chains, () => chain(lowers(2), draw.roleAmong([sup]))],
    [10 * chains, () => chain([sup, ...lowers(1)])],
    [10 * chains, () => chain([...lowers(1), sup])],
    [2 * chains, () => chain([sup, sup])],
    [full, () => chain(lowers(2), terms.bottomObjectProperty)],
    [full, () => terms.make('SubObjectPropertyOf', [terms.topObjectProperty, sup])],
  ]);
}

export function dataAxiom(draw: RandomExpressions): Axiom {
  const { terms, random } = draw;
  const [first, second] = [draw.dataProperty(), draw.dataProperty()];
  const differ = Number(first !== second);
  return random.choose<Axiom>([
    [8 * differ, () => terms.make('SubDataPropertyOf', [first, second])],
    [1, () => terms.make('SubDataPropertyOf', [first, terms.topDataProperty])],
    [2 * differ, () => terms.make('EquivalentDataProperties', [first, second])],
    [6 * differ, () => terms.make('DisjointDataProperties', [first, second])],
    [4, () => terms.make('DataPropertyDomain', [first, draw.expression(1)])],
    [8, () => terms.make('DataPropertyRange', [first, draw.data.range()])],
    [5, () => terms.make('FunctionalDataProperty', [first])],
    [3, () => key(draw)],
  ]);
}

/** Needs an individual. */
export function assertion(draw: RandomExpressions, depth: number): Axiom {
  const { terms, random } = draw;
  const subject = draw.individual();
  const link = () => [draw.role(), subject, draw.individual()] as const;
  const value = () => [draw.dataProperty(), subject, draw.data.literal()] as const;
  const group = random.several(draw.individuals, random.pick([2, 2, 3]));
  const several = Number(group.length > 1);
  return random.choose<Axiom>([
    [8, () => terms.make('ClassAssertion', [draw.namedClass(), subject])],
    [12, () => terms.make('ClassAssertion', [draw.expression(depth), subject])],
    [16, () => terms.make('ObjectPropertyAssertion', link())],
    [several, () => terms.make('SameIndividual', group)],
    [4 * several, () => terms.make('DifferentIndividuals', group)],
    [3 * draw.from('SROIQ'), () => terms.make('NegativeObjectPropertyAssertion', link())],
    [6 * draw.from('SROIQ(D)'), () => terms.make('DataPropertyAssertion', value())],
    [2 * draw.from('SROIQ(D)'), () => terms.make('NegativeDataPropertyAssertion', value())],
  ]);
}
