/**
 * Seeded random ontologies in the style that people write: a hierarchy, definitions by genus and
 * difference, closure and covering axioms, and a few individuals as values. Most are consistent.
 */
import type { Axiom, ClassExpression } from '../owl/model';
import type { Terms } from '../owl/terms';
import { Random } from './random';
import { assertion, dataAxiom, roleAxiom } from './random-axioms';
import { RandomExpressions } from './random-expressions';

export function randomTerminology(terms: Terms, seed: number): Axiom[] {
  const random = new Random(seed);
  const sizes = {
    classCount: random.between(5, 9),
    roleCount: random.between(1, 3),
    individualCount: random.pick([0, 2, 3]),
  };
  const draw = new RandomExpressions(terms, random, 'SROIQ(D)', sizes, 100);
  const axioms = draw.classes.flatMap((_, rank) => axiomsAbout(draw, rank));
  for (let left = random.between(1, 5); left > 0; left--) {
    axioms.push(
      random.choose<Axiom>([
        [4, () => roleAxiom(draw)],
        [1, () => dataAxiom(draw)],
        [1, () => terms.make('ObjectPropertyRange', [draw.role(), filler(draw)])],
        [1, () => terms.make('DisjointClasses', random.several(draw.classes, 2))],
        [4 * draw.withIndividuals, () => assertion(draw, 1)],
      ]),
    );
  }
  return [...new Set(axioms)];
}

function axiomsAbout(draw: RandomExpressions, rank: number): Axiom[] {
  const { terms, random, classes } = draw;
  const named = classes[rank];
  const genus = random.several(classes.slice(0, rank), random.pick([0, 1, 1, 1, 2]));
  const differences = Array.from({ length: random.pick([0, 1, 1, 2, 3]) }, () => restriction(draw));
  const parts = [...new Set([...genus, ...differences])];
  if (parts.length === 0 || random.chance(55))
    return parts.map((part) => terms.make('SubClassOf', [named, part]));
  const body = parts.length === 1 ? parts[0] : terms.make('ObjectIntersectionOf', parts);
  return body === named ? [] : [terms.make('EquivalentClasses', [named, body])];
}

function restriction(draw: RandomExpressions): ClassExpression {
  const { terms, random } = draw;
  const counted = (kind: `Object${'Min' | 'Max' | 'Exact'}Cardinality`, counts: number[]) => {
    const among = random.chance(40) ? terms.thing : filler(draw);
    return terms.make(kind, [random.pick(counts), draw.simpleRole(), among]);
  };
  return random.choose<ClassExpression>([
    [10, () => terms.make('ObjectSomeValuesFrom', [draw.role(), filler(draw)])],
    [6, () => terms.make('ObjectAllValuesFrom', [draw.role(), filler(draw)])],
    [4, () => counted('ObjectExactCardinality', [1, 1, 1, 2])],
    [2, () => counted('ObjectMaxCardinality', [1, 2, 2])],
    [2, () => counted('ObjectMinCardinality', [2, 3])],
    [
      4 * draw.withIndividuals,
      () => terms.make('ObjectHasValue', [draw.role(), draw.individual()]),
    ],
    [3, () => filler(draw)],
    [3, () => draw.compound(1)],
  ]);
}

function filler(draw: RandomExpressions): ClassExpression {
  const { terms, random } = draw;
  return random.choose<ClassExpression>([
    [10, () => draw.namedClass()],
    [3, () => terms.make('ObjectUnionOf', random.several(draw.classes, random.pick([2, 2, 3])))],
    [2, () => terms.make('ObjectComplementOf', [draw.namedClass()])],
    [
      2 * draw.withIndividuals,
      () => terms.make('ObjectOneOf', random.several(draw.individuals, 2)),
    ],
  ]);
}
