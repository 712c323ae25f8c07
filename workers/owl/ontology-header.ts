/**
 * What a document says of the ontology itself, in the form of annotation assertions. So edits, their
 * history and stored workspaces treat the header as they treat any other statement.
 */
import {
  NO_ANNOTATIONS,
  type DocumentContent,
  type OntologyDocument,
  type Statement,
} from './document';
import type { Annotation, NonLogicalAxiom, Resource } from './model';
import { literalValue, type Terms } from './terms';
import { OWL } from './vocabulary';

export type Assertion = Extract<NonLogicalAxiom, { kind: 'AnnotationAssertion' }>;
export type HeaderStatement = Statement & { readonly axiom: Assertion };
export type Identity = Pick<DocumentContent, 'ontologyIri' | 'versionIri'>;
export type OwnHeader = Identity & Pick<DocumentContent, 'annotations'>;

/** The subject of the ontology's annotations. No file can mention it, as it is no node id. */
export const THE_ONTOLOGY: Resource = { kind: 'AnonymousIndividual', iri: 'the ontology' };
/** The subject of its two IRIs. They are literals, so that they do not follow an entity's IRI. */
const ITS_IDENTITY: Resource = { kind: 'AnonymousIndividual', iri: 'its identity' };
const PROPERTIES = { ontologyIri: `${OWL}ontologyIRI`, versionIri: `${OWL}versionIRI` };

const statementsAsRead = new WeakMap<OntologyDocument, readonly HeaderStatement[]>();

export function isInHeader(statement: Statement): statement is HeaderStatement {
  return isAbout(statement, THE_ONTOLOGY) || isIdentity(statement);
}

export function isIdentity(statement: Statement): boolean {
  return isAbout(statement, ITS_IDENTITY);
}

function isAbout({ axiom }: Statement, { kind, iri }: Resource): boolean {
  return (
    axiom.kind === 'AnnotationAssertion' && axiom.subject.kind === kind && axiom.subject.iri === iri
  );
}

/** The same objects each time. They have no known place in the text. */
export function headerAsRead(document: OntologyDocument, terms: Terms): readonly HeaderStatement[] {
  let statements = statementsAsRead.get(document);
  if (!statements) {
    const read = (axiom: Assertion, annotations = NO_ANNOTATIONS) => ({
      axiom,
      annotations,
      start: 0,
      end: 0,
    });
    statements = [
      ...identityAssertions(document, terms).map((axiom) => read(axiom)),
      ...document.annotations.map(({ property, value, annotations }) =>
        read({ kind: 'AnnotationAssertion', property, subject: THE_ONTOLOGY, value }, annotations),
      ),
    ];
    statementsAsRead.set(document, statements);
  }
  return statements;
}

export function identityAssertions(identity: Identity, terms: Terms): Assertion[] {
  return (['ontologyIri', 'versionIri'] as const).flatMap((part): Assertion[] => {
    const iri = identity[part];
    if (iri === undefined) return [];
    const property = terms.name('AnnotationProperty', PROPERTIES[part]);
    return [
      { kind: 'AnnotationAssertion', property, subject: ITS_IDENTITY, value: literalValue(iri) },
    ];
  });
}

function annotationOf({ axiom: { property, value }, annotations }: HeaderStatement): Annotation {
  return { property, value, annotations };
}

export function headerFrom(statements: readonly HeaderStatement[]): OwnHeader {
  const iriOf = (part: keyof Identity) => {
    const isIt = (each: HeaderStatement) =>
      isIdentity(each) && each.axiom.property.iri === PROPERTIES[part];
    const value = statements.find(isIt)?.axiom.value;
    return value?.kind === 'Literal' ? value.text : undefined;
  };
  const annotations = statements.filter((each) => !isIdentity(each)).map(annotationOf);
  return { ontologyIri: iriOf('ontologyIri'), versionIri: iriOf('versionIri'), annotations };
}
