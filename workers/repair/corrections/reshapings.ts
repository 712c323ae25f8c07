/** Guesses that keep the names of an axiom, and change what is said with them. */
import { isKnownDatatype, valueOf } from '../../owl/datatypes/datatype-map';
import { allOf, anyOf, isClass, only, some } from '../../owl/expressions';
import { INCLUSION_OF, isList } from '../../owl/lists';
import type { Axiom, ClassExpression, Construct, NamedClass, Operand } from '../../owl/model';
import { signatureOf } from '../../owl/signature';
import type { Terms } from '../../owl/terms';
import { withOperand } from '../gentle/expressions';
import type { Guess } from './guess';
import { placesIn, type Link, type Place, type Places, type Property } from './places';
import type { Surroundings } from './surroundings';

type Reshaping = Omit<Guess, 'signs'>;

/** A longer list is not taken apart. */
const MAX_OPERANDS = 150;

/** Each is often written for the other. */
const MIRRORS: Partial<Record<Construct, Construct>> = {
  FunctionalObjectProperty: 'InverseFunctionalObjectProperty',
  InverseFunctionalObjectProperty: 'FunctionalObjectProperty',
  ObjectPropertyDomain: 'ObjectPropertyRange',
  ObjectPropertyRange: 'ObjectPropertyDomain',
};

/** `partners` are the other axioms of its conflicts. */
export function reshapingsOf(
  axiom: Axiom,
  { expressions, links }: Places,
  partners: readonly Axiom[],
  around: Surroundings,
): Guess[] {
  if (axiom.args.length > MAX_OPERANDS) return [];
  const { terms } = around;
  const involved = signatureOf(partners);
  return [
    ...inclusions(terms, axiom),
    ...withFewerMembers(axiom, around, (member) => involved.has(member as NamedClass)),
    ...turnedRound(axiom, around),
    ...widenings(axiom, partners, around),
    ...expressions.flatMap((place) => [...atPlace(terms, place)]),
    ...links.flatMap((link) => [...retyped(link, around)]),
  ].map((reshaping) => ({ ...reshaping, signs: {} }));
}

/** Of a definition, the half that describes the class; between names, either half. */
function* inclusions(terms: Terms, axiom: Axiom): Generator<Reshaping> {
  const make = (kind: Construct, ...args: Operand[]) => terms.makeUnchecked(kind, args) as Axiom;
  if (axiom.kind === 'DisjointUnion') {
    const [whole, ...parts] = axiom.args;
    yield { kind: 'members', by: [make('EquivalentClasses', whole, anyOf(terms, parts))] };
  }
  const inclusion = INCLUSION_OF[axiom.kind];
  if (!inclusion || axiom.args.length !== 2) return;
  const operands = axiom.args as readonly ClassExpression[];
  const isDefinition = operands.filter(isClass).length === 1;
  for (const [sub, sup] of [operands, operands.toReversed()]) {
    if (isDefinition && !isClass(sub)) continue;
    const by = [make(inclusion, sub, sup)];
    yield isDefinition ? { kind: 'inclusion', by } : { kind: 'inclusion', to: sub, by };
  }
}

/** Without all the members that lie below another, or without one that is involved in a conflict. */
function* withFewerMembers(
  axiom: Axiom,
  around: Surroundings,
  isInvolved: (member: Operand) => boolean,
): Generator<Reshaping> {
  if (!isList(axiom)) return;
  const members = axiom.args as readonly ClassExpression[];
  const isBelow = (sub: ClassExpression, sup: ClassExpression) =>
    sub !== sup && around.typesOf([sub]).has(sup as NamedClass);
  const nested = members.filter((sub) => members.some((sup) => isBelow(sub, sup)));
  const involved = members.filter(isInvolved);
  const lists = [nested, ...involved.map((each) => [each]), involved];
  for (const dropped of lists) {
    const kept = members.filter((each) => !dropped.includes(each));
    if (dropped.length === 0 || kept.length < 2) continue;
    const by = [around.terms.makeUnchecked(axiom.kind, kept) as Axiom];
    yield { kind: 'members', from: dropped.length === 1 ? dropped[0] : by[0], by };
  }
}

function* turnedRound(axiom: Axiom, around: Surroundings): Generator<Reshaping> {
  const { terms } = around;
  if (axiom.kind === 'ObjectPropertyAssertion') {
    const [property, source, target] = axiom.args;
    const fits =
      around.fit(around.typesOf([target]), around.domainsOf(property)) === 1 ||
      around.fit(around.typesOf([source]), around.rangesOf(property)) === 1;
    const by = [terms.make(axiom.kind, [property, target, source])];
    if (fits) yield { kind: 'reversal', from: property, by };
  }
  if (axiom.kind === 'ReflexiveObjectProperty') {
    const [property] = axiom.args;
    const domain = allOf(terms, around.told.mostSpecific([...around.typesOf([property])]));
    const by = [terms.make('SubClassOf', [domain, terms.make('ObjectHasSelf', [property])])];
    yield { kind: 'characteristic', by };
  }
  const mirror = MIRRORS[axiom.kind];
  if (!mirror) return;
  const by = [terms.makeUnchecked(mirror, axiom.args) as Axiom];
  if (axiom.kind !== 'ObjectPropertyDomain' && axiom.kind !== 'ObjectPropertyRange') {
    yield { kind: 'characteristic', by };
    return;
  }
  // A domain is taken for a range only if the property is used with such values.
  const [property, stated] = axiom.args;
  const ends = around
    .usesOf(property)
    .map(({ holder, filler }) => (axiom.kind === 'ObjectPropertyDomain' ? [filler] : holder));
  if (ends.length > 0 && ends.every((end) => around.fit(around.typesOf(end), [stated]) === 1))
    yield { kind: 'reversal', by };
}

/** A domain, a range or an `only` takes in the classes that the conflicts use the property with. */
function* widenings(
  axiom: Axiom,
  partners: readonly Axiom[],
  around: Surroundings,
): Generator<Reshaping> {
  const { terms } = around;
  const uses = partners.flatMap((each) => placesIn(terms, each).links);
  const widened = (limit: ClassExpression, property: Property, isDomain = false) => {
    const others = uses
      .filter((use) => around.atOrAbove(use.property).includes(property))
      .map(({ holder, filler }) => around.typesOf(isDomain ? holder : [filler]))
      .flatMap((types) => around.told.mostSpecific([...types]).slice(0, 1))
      .filter((each) => around.fit(around.typesOf([each]), [limit]) !== 1);
    const cases = limit.kind === 'ObjectUnionOf' ? limit.args : [limit];
    return anyOf(terms, [...cases, ...others]);
  };
  if (/^(Object|Data)PropertyDomain$|^ObjectPropertyRange$/.test(axiom.kind)) {
    const [property, limit] = axiom.args as readonly [Property, ClassExpression];
    const wider = widened(limit, property, axiom.kind !== 'ObjectPropertyRange');
    yield { kind: 'widening', from: limit, by: [withOperand(terms, axiom, 1, wider)] };
  }
  for (const { expression, put } of placesIn(terms, axiom).expressions) {
    if (expression.kind !== 'ObjectAllValuesFrom') continue;
    const [property, limit] = expression.args;
    const by = [put(only(terms, property, widened(limit, property)))];
    yield { kind: 'widening', from: limit, by };
  }
}

function* atPlace(terms: Terms, { expression, link, holder, put }: Place): Generator<Reshaping> {
  const instead = (kind: Guess['kind'], from: Guess['from'], other: ClassExpression) => ({
    kind,
    from,
    by: [put(other)],
  });
  switch (expression.kind) {
    case 'ObjectIntersectionOf': {
      const { args } = expression;
      // "Meat and fish", of toppings or of a domain, mostly means either.
      const isListing = (link || holder.length === 0) && args.every(isClass);
      if (isListing) yield instead('union', undefined, anyOf(terms, args));
      // The one named class among restrictions is the genus, which nobody writes by mistake.
      const hasGenus = args.filter(isClass).length === 1;
      for (const [at, conjunct] of args.slice(0, MAX_OPERANDS).entries()) {
        if (hasGenus && isClass(conjunct)) continue;
        yield instead('conjunct', conjunct, allOf(terms, args.toSpliced(at, 1)));
      }
      return;
    }
    case 'ObjectAllValuesFrom':
      yield instead('quantifier', expression.args[0], some(terms, ...expression.args));
      return;
    case 'ObjectExactCardinality':
    case 'DataExactCardinality': {
      const atLeast = expression.kind.replace('Exact', 'Min') as Construct;
      const other = terms.makeUnchecked(atLeast, expression.args) as ClassExpression;
      if (expression.args[0] > 0) yield instead('count', expression.args[1], other);
      return;
    }
    case 'ObjectMaxCardinality':
    case 'DataMaxCardinality': {
      const [count, property] = expression.args;
      if (count > 0) yield instead('count', property, withOperand(terms, expression, 0, count + 1));
      return;
    }
    default:
  }
}

/** The same text as a value of the property's range, or that range as the filler. */
function* retyped(
  { property, filler, withFiller }: Link,
  around: Surroundings,
): Generator<Reshaping> {
  for (const range of withFiller ? around.dataRangesOf(property) : []) {
    const to = range.kind === 'DatatypeRestriction' ? range.args[0] : range;
    if (to.kind !== 'Datatype') continue;
    if (filler.kind === 'Datatype')
      yield { kind: 'datatype', from: property, to, by: [withFiller!(to)] };
    if (filler.kind !== 'Literal' || to === around.terms.anyLiteral) continue;
    const literal = around.terms.literal(filler.text, to.iri);
    if (isKnownDatatype(to.iri) && valueOf(literal))
      yield { kind: 'datatype', from: property, to, by: [withFiller!(literal)] };
  }
}
