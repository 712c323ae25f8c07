import { expect, it } from 'vitest';
import { finish } from '../../runtime/task';
import { ALL, openAxioms } from '../test-support';

it('tells apart the causes that have the same root, and only those', () => {
  const { causes } = openAxioms(
    'SubClassOf(:A :L) SubClassOf(:L ObjectComplementOf(:A))',
    'SubClassOf(:A :R) SubClassOf(:R ObjectComplementOf(:A)) SubClassOf(:B owl:Nothing)',
  ).revision;
  while (!finish(causes.refine()).ended);
  const rows = causes
    .page(ALL)
    .items.map((each) => `${each.subjects[0].label} ${each.distinction}`);
  expect(rows.sort()).toEqual(['A via L', 'A via R', 'B null']);
});

it('goes by the axiom to remove where a cause has no name of its own', () => {
  const { causes } = openAxioms(
    'SubClassOf(:A ObjectSomeValuesFrom(:r :R)) DisjointClasses(:R :L) ObjectPropertyRange(:r :L)',
    'SubClassOf(:A ObjectIntersectionOf(:L ObjectComplementOf(:L)))',
  ).revision;
  while (!finish(causes.refine()).ended);
  const distinctions = causes.page(ALL).items.map((each) => each.distinction!);
  expect(distinctions.sort()).toEqual(['via L', 'via r']);
});
