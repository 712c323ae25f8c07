import { Debugger } from './debugger';
import { loadDropped } from '../loading/dropped';
import type { InputFile } from '../data/common';

export { ALL } from '../views/paging';

/** An ontology in functional syntax whose first axiom is on line 3. */
export function ontologyText(lines: readonly string[], name = 'main'): string {
  const header = `Prefix(:=<http://example.org/>)\nOntology(<http://example.org/${name}>`;
  return [header, ...lines, ')\n'].join('\n');
}

export function ontologyFile(lines: readonly string[], name = 'main'): InputFile {
  return { name: `${name}.ofn`, bytes: new TextEncoder().encode(ontologyText(lines, name)) };
}

export function openAxioms(...lines: string[]): Debugger {
  return new Debugger(loadDropped([ontologyFile(lines)], null));
}

/** `A0 SubClassOf A<length>` has 2^length justifications. */
export function diamondChain(length: number): string[] {
  return Array.from({ length }, (_, at) =>
    ['L', 'R'].flatMap((side) => [
      `SubClassOf(:A${at} :${side}${at})`,
      `SubClassOf(:${side}${at} :A${at + 1})`,
    ]),
  ).flat();
}

/** The exchanges that remove these axioms. */
export function removing(...axioms: number[]) {
  return axioms.map((old) => ({ old, by: [] }));
}

/**
 * Two axioms that leave `Loft` unsatisfiable at a glance. The first does so alone, but only because
 * 15 pigeons do not fit into 14 holes, which no tableau shows in any time that a test has.
 */
export function slowToMinimise(): string[] {
  const holes = Array.from({ length: 14 }, (_, hole) => hole);
  const perches = [...holes, holes.length].map((pigeon) => holes.map((at) => `:P${pigeon}in${at}`));
  const somewhere = perches.map((names) => `ObjectUnionOf(${names.join(' ')})`);
  const alone = perches.flatMap((own, pigeon) =>
    perches
      .slice(0, pigeon)
      .flatMap((other) =>
        holes.map((at) => `ObjectComplementOf(ObjectIntersectionOf(${own[at]} ${other[at]}))`),
      ),
  );
  return [
    `SubClassOf(:Loft ObjectIntersectionOf(:Ruin ${[...somewhere, ...alone].join(' ')}))`,
    'SubClassOf(:Ruin ObjectComplementOf(:Loft))',
  ];
}
