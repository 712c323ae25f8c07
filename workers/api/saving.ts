import type { DocumentContent, OntologyDocument } from '../owl/document';
import type { Ontology } from '../owl/ontology';
import { writeFunctional } from '../syntax/functional/write-functional';
import { writeOwlXml } from '../syntax/owl-xml/write-owl-xml';
import { fileNameOf } from '../syntax/paths';
import type { SavedFile } from './types';

/** By the extension of the file. */
const WRITERS = { ofn: writeFunctional, owx: writeOwlXml } satisfies Record<
  string,
  (content: DocumentContent) => string
>;

export type SaveFormat = keyof typeof WRITERS;

export const SAVE_FORMATS = Object.keys(WRITERS) as SaveFormat[];

/** The main document, and each import that an edit touched. Imports stay imports. */
export function savedFiles(ontology: Ontology, format: SaveFormat): SavedFile[] {
  const [main] = ontology.documents;
  const documents = new Set([main, ...ontology.editedDocuments]);
  return [...documents].map((document) => ({
    source: document.file,
    name: `${stemOf(document)}.${format}`,
    text: WRITERS[format]({ ...document, statements: ontology.statementsOf(document) }),
    imported: document !== main,
  }));
}

function stemOf({ file }: OntologyDocument): string {
  return fileNameOf(file)
    .replace(/\.gz$/i, '')
    .replace(/(?<=.)\.[^.]*$/, '');
}
