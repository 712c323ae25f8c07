import { describe, expect, it } from 'vitest';
import { entailmentTest } from '../../explain/scratch';
import { finish } from '../../runtime/task';
import { reasonerFor } from '../../testing/reasoning';
import { GentleWeakener } from './maximally-strong';
import { salvage } from './parts';

const SIZE = 120;
const names = (prefix, ...except) =>
  Array.from({ length: SIZE }, (_, at) => at)
    .flatMap((at) => (except.includes(at) ? [] : `:${prefix}${at}`))
    .join(' ');

describe('a long list at fault', () => {
  const below = 'SubClassOf(:X :C1) SubClassOf(:X :C2)';
  it.each([
    [
      `DisjointClasses(${names('C')}) ${below}`,
      `DisjointClasses(${names('C', 2)}) DisjointClasses(${names('C', 1)})`,
    ],
    [
      `DisjointUnion(:Top ${names('C')}) ${below}`,
      `EquivalentClasses(:Top ObjectUnionOf(${names('C')}))
       DisjointClasses(${names('C', 2)}) DisjointClasses(${names('C', 1)})`,
    ],
    [
      `DifferentIndividuals(${names('i')}) SameIndividual(:i5 :i70)`,
      `DifferentIndividuals(${names('i', 70)}) DifferentIndividuals(${names('i', 5)})`,
    ],
    [
      `EquivalentClasses(${names('C')}) SubClassOf(:X :C1) DisjointClasses(:X :C7)`,
      `EquivalentClasses(${names('C', 7)})`,
    ],
    [
      `EquivalentClasses(:X ObjectIntersectionOf(${names('C')})) DisjointClasses(:C1 :C2)`,
      `SubClassOf(:X ObjectIntersectionOf(${names('C', 2)}))
       SubClassOf(ObjectIntersectionOf(${names('C')}) :X)`,
    ],
  ])('loses only what must go, in few tests: %#', (text, expected) => {
    const { terms, axioms, parse } = reasonerFor(text);
    const isEmptied = entailmentTest(terms, parse('SubClassOf(:X owl:Nothing)')[0]);
    let tests = 0;
    function* admits(candidates) {
      tests++;
      return !(yield* isEmptied([...axioms.slice(1), ...candidates]));
    }
    const weakener = new GentleWeakener(terms, 'syntactic', 500);
    const kept = finish(
      salvage(terms, axioms[0], admits, (part, fits) => weakener.one(part, fits)),
    );
    expect(new Set(kept)).toEqual(new Set(parse(expected)));
    expect(tests).toBeLessThan(60);
  });
});
