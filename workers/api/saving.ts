import type { DocumentContent, OntologyDocument } from '../owl/document';
import type { Ontology } from '../owl/ontology';
import { writeFunctional } from '../syntax/functional/write-functional';
import { owlXmlChunks } from '../syntax/owl-xml/write-owl-xml';
import { fileNameOf } from '../syntax/paths';
import type { SavedFile } from './types';

/** Is told of whatever a syntax cannot hold. */
export type Warn = (message: string) => void;

type Writer = (content: DocumentContent, warn: Warn) => Iterable<string>;

/** By the extension of the file. */
const WRITERS = {
  ofn: (content) => [writeFunctional(content)],
  owx: owlXmlChunks,
} satisfies Record<string, Writer>;

export type Format = keyof typeof WRITERS;

export const FORMATS = Object.keys(WRITERS) as Format[];

/** The main document in pieces, as the whole may be too long for one string. */
export function mainDocumentAs(ontology: Ontology, format: Format, warn: Warn): Iterable<string> {
  return WRITERS[format](contentOf(ontology.documents[0], ontology), warn);
}

/** In functional syntax: the main document, and each import that an edit touched. */
export function savedFiles(ontology: Ontology): SavedFile[] {
  const [main] = ontology.documents;
  const documents = new Set([main, ...ontology.editedDocuments]);
  return [...documents].map((document) => ({
    source: document.file,
    name: `${stemOf(document)}.ofn`,
    text: writeFunctional(contentOf(document, ontology)),
    imported: document !== main,
  }));
}

function contentOf(document: OntologyDocument, ontology: Ontology): DocumentContent {
  return { ...document, statements: ontology.statementsOf(document) };
}

function stemOf({ file }: OntologyDocument): string {
  return fileNameOf(file)
    .replace(/\.gz$/i, '')
    .replace(/(?<=.)\.[^.]*$/, '');
}
