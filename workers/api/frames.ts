import type { Entity, NonLogicalAxiom } from '../owl/model';
import type { Edit, Ontology } from '../owl/ontology';
import { literalValue } from '../owl/terms';
import { RDFS_LABEL } from '../owl/vocabulary';
import { parseFrame } from '../syntax/manchester/parse-frame';
import { renderFrame } from '../syntax/manchester/render-frame';
import type { Names } from '../syntax/names';
import { parsed } from './text-errors';
import type { Result, TextError } from './types';

export function frameOf(entity: Entity, ontology: Ontology, names: Names): string {
  return renderFrame(entity, ontology.axiomsAbout(entity), names);
}

/** The edit that makes the entity's axioms those of the text. It leaves the unchanged ones be. */
export function frameEdit(
  entity: Entity,
  text: string,
  ontology: Ontology,
  names: Names,
): Result<Edit, TextError> {
  const { terms } = ontology;
  const declare = (declared: Entity, label: string | undefined): NonLogicalAxiom[] => {
    const declaration = { kind: 'Declaration', entity: declared } as const;
    if (label === undefined) return [declaration];
    const property = terms.name('AnnotationProperty', RDFS_LABEL);
    const subject = { kind: 'IRI', iri: declared.iri } as const;
    return [
      declaration,
      { kind: 'AnnotationAssertion', property, subject, value: literalValue(label) },
    ];
  };
  return parsed(() => {
    const { axioms, declarations } = parseFrame(text, terms, names);
    const fresh = declarations.filter((declaration) => !names.has(declaration.entity));
    return {
      remove: ontology.axiomsAbout(entity),
      add: [
        ...fresh.flatMap((each) => declare(each.entity, each.label)),
        ...axioms.map(({ axiom }) => axiom),
      ],
    };
  });
}
