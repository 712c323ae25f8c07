/** Seeded small ontologies that take search: they count successors, or fit individuals into few places. */
import type { Axiom } from '../owl/model';
import type { Terms } from '../owl/terms';
import { namedOntology } from './named-ontology';
import { Random } from './random';
import { times } from './times';

const numbered = (stem: string, count: number) => times(count, (at) => `:${stem}${at}`);

export const listed = (stem: string, count: number) => numbered(stem, count).join(' ');

function literal(random: Random): string {
  const named = random.pick([':A', ':B', ':C']);
  return random.chance(33) ? `ObjectComplementOf(${named})` : named;
}

/** The class `Start` has several number restrictions on related properties. */
export function crowd(random: Random): string[] {
  const named = () => random.pick([':A', ':B', ':C']);
  const role = () => random.pick([':r', ':r', ':r', ':s', ':s', ':t', 'ObjectInverseOf(:s)']);
  const filler = () =>
    random.pick([
      'owl:Thing',
      literal(random),
      literal(random),
      `ObjectIntersectionOf(${literal(random)} ${literal(random)})`,
      `ObjectUnionOf(${literal(random)} ${literal(random)})`,
      `ObjectSomeValuesFrom(${role()} ${random.pick([literal(random), ':Start'])})`,
    ]);
  const restriction = (kind: string, most: number) =>
    `Object${kind}Cardinality(${random.between(1, most)} ${role()} ${filler()})`;
  const other = () =>
    random.pick([
      `SubClassOf(:Start ObjectAllValuesFrom(${role()} ${filler()}))`,
      `SubClassOf(:Start ObjectUnionOf(${restriction('Min', 3)} ${restriction('Max', 2)}))`,
      `ObjectPropertyRange(${role()} ${literal(random)})`,
      `DisjointClasses(${random.several([':A', ':B', ':C'], 2).join(' ')})`,
      `SubClassOf(${named()} ${restriction(random.pick(['Min', 'Max']), 2)})`,
      `SubClassOf(${named()} ObjectOneOf(:a :b))`,
      'DisjointObjectProperties(:s :t)',
      `SubClassOf(${restriction('Min', 3)} ${literal(random)})`,
      `SubClassOf(${literal(random)} ObjectAllValuesFrom(ObjectInverseOf(:r) ${restriction(random.pick(['Min', 'Max']), 3)}))`,
      `SubObjectPropertyOf(:r :u) SubClassOf(:Start ObjectSomeValuesFrom(:u ${filler()}))`,
      `ClassAssertion(:Start :a) ObjectPropertyAssertion(${random.pick([':r', ':s'])} :a :b)`,
    ]);
  return [
    'SubObjectPropertyOf(:s :r) SubObjectPropertyOf(:t :r)',
    `SubClassOf(:Start ObjectMaxCardinality(${random.between(2, 4)} :r))`,
    ...times(random.between(2, 4), () => `SubClassOf(:Start ${restriction('Min', 3)})`),
    ...times(random.between(0, 2), () => `SubClassOf(:Start ${restriction('Max', 3)})`),
    ...times(random.between(0, 4), other),
  ];
}

/** Guests take seats, under clues. */
function seating(random: Random): string[] {
  const guests = numbered('g', random.between(3, 4));
  const seats = numbered('s', random.between(3, 4));
  const trait = () =>
    random.pick([
      literal(random),
      `ObjectHasValue(:sits ${random.pick(seats)})`,
      `ObjectSomeValuesFrom(:sits ObjectOneOf(${random.several(seats, 2).join(' ')}))`,
      `ObjectSomeValuesFrom(:sits ${literal(random)})`,
      `ObjectAllValuesFrom(:knows ObjectComplementOf(ObjectHasValue(:sits ${random.pick(seats)})))`,
    ]);
  const clue = () =>
    random.pick([
      `SubClassOf(${trait()} ${trait()})`,
      `SubClassOf(${random.pick([':A', ':B', ':C'])} ObjectOneOf(${random.several([...guests, ...seats], 2).join(' ')}))`,
      `ClassAssertion(ObjectUnionOf(${trait()} ${trait()}) ${random.pick(guests)})`,
      `ClassAssertion(ObjectComplementOf(${trait()}) ${random.pick(guests)})`,
      `ObjectPropertyAssertion(:knows ${random.several(guests, 2).join(' ')})`,
    ]);
  return [
    `EquivalentClasses(:Seat ObjectOneOf(${seats.join(' ')}))`,
    `DifferentIndividuals(${guests.join(' ')})`,
    random.pick([`DifferentIndividuals(${seats.join(' ')})`, 'FunctionalObjectProperty(:sits)']),
    'InverseFunctionalObjectProperty(:sits) SubClassOf(:Guest ObjectSomeValuesFrom(:sits :Seat))',
    ...guests.map((guest) => `ClassAssertion(:Guest ${guest})`),
    ...times(random.between(3, 9), clue),
  ];
}

/** Individuals must fall together into a few, which is colouring their differences. */
function colouring(random: Random): string[] {
  const members = numbered('m', random.between(5, 7));
  const count = random.between(2, 3);
  const place = random.pick([
    `ObjectOneOf(${numbered('c', count).join(' ')})`,
    'ObjectHasValue(ObjectInverseOf(:r) :hub)',
  ]);
  const clue = () =>
    random.pick([
      ...times(
        3,
        () => `DifferentIndividuals(${random.several(members, random.pick([2, 2, 3])).join(' ')})`,
      ),
      `ClassAssertion(ObjectUnionOf(${literal(random)} ${literal(random)}) ${random.pick(members)})`,
      `ClassAssertion(${literal(random)} ${random.pick(members)})`,
    ]);
  return [
    `ClassAssertion(ObjectMaxCardinality(${count} :r) :hub) SubClassOf(:Member ${place})`,
    ...members.map((member) => `ClassAssertion(:Member ${member})`),
    ...times(random.between(4, 10), clue),
  ];
}

/** Levels below an individual, each bounded by a number, and a demand for so many of the last. */
function pyramid(random: Random): string[] {
  const depth = random.between(1, 2);
  const bounds = times(depth, () => random.between(1, 3));
  const tops = numbered('t', random.between(1, 2));
  const room = bounds.reduce((product, bound) => product * bound, tops.length);
  const demand = Math.min(room + random.between(0, 1), 5);
  const filler = (level: number) => random.pick(['', '', `:L${level}`, literal(random)]);
  const steps = bounds.flatMap((bound, at) => [
    `SubClassOf(:L${at + 1} ObjectSomeValuesFrom(:p${at} :L${at}))`,
    `SubClassOf(:L${at} ObjectMaxCardinality(${bound} ObjectInverseOf(:p${at}) ${filler(at + 1)}))`,
  ]);
  return [
    `SubClassOf(:L0 ObjectOneOf(${tops.join(' ')}))`,
    ...steps,
    `SubClassOf(:A ObjectMinCardinality(${demand} :r ${random.pick([`:L${depth}`, ':B'])}))`,
    `SubClassOf(:B ObjectUnionOf(:L${depth} ${random.pick([':C', ':L0', `:L${depth - 1}`])}))`,
    ...times(
      random.between(0, 2),
      () => `SubClassOf(:L${random.between(0, depth)} ${literal(random)})`,
    ),
  ];
}

/** Clauses over classes and restrictions, about as many as can hold together. */
export function clauses(random: Random): string[] {
  const atom = () => `:V${random.below(10)}`;
  const signed = (make: () => string) =>
    random.chance(50) ? make() : `ObjectComplementOf(${make()})`;
  const role = () => random.pick([':r', ':r', 'ObjectInverseOf(:r)']);
  const modal = () => `ObjectSomeValuesFrom(${role()} ${signed(atom)})`;
  const clause = () =>
    `ObjectUnionOf(${times(3, () => signed(random.chance(15) ? modal : atom)).join(' ')})`;
  return [
    'SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:B ObjectAllValuesFrom(:r :C))',
    ...times(
      random.between(40, 70),
      () => `SubClassOf(${random.pick([':B', ':B', ':B', ':C'])} ${clause()})`,
    ),
  ];
}

export function randomPuzzle(terms: Terms, seed: number): Axiom[] {
  const random = new Random(seed);
  const draw = random.pick([crowd, crowd, crowd, seating, seating, colouring, pyramid, clauses]);
  return [...new Set(namedOntology(draw(random).join('\n'), terms).axioms)];
}
