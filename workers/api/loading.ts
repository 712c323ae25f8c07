import { lineAt, Ontology } from '../owl/ontology';
import { Terms } from '../owl/terms';
import { readProject, type FileSource } from '../syntax/imports';
import { InputError } from '../syntax/input-error';
import { pageOf } from './paging';
import type { Failure, ImportStatus, InputFile, LoadWarning, Page, Range } from './types';
import { messageOf } from './wording';

export type { FileSource };

type OnProgress = (share: number) => void;

/** An ontology as it was read, with its imports. */
export interface Project {
  readonly ontology: Ontology;
  readonly imports: readonly ImportStatus[];
  /** Files that were given along with it, but are no part of it. */
  readonly unusedFiles: readonly string[];
  readonly loadMs: number;
}

/** Throws an error that `failureOf` locates if the main file is malformed. */
export function loadProject(main: InputFile, files: FileSource, onProgress?: OnProgress): Project {
  return loadInto(new Terms(), main, files, onProgress);
}

export function loadInto(
  terms: Terms,
  main: InputFile,
  files: FileSource,
  onProgress?: OnProgress,
): Project {
  const start = performance.now();
  const { documents, imports } = readProject(main, files, terms, onProgress);
  return {
    ontology: new Ontology(terms, documents),
    imports: imports.map(({ iri, importedBy, file, problem }) => ({
      iri,
      importedBy,
      file: file ?? null,
      problem: problem ?? null,
    })),
    unusedFiles: [],
    loadMs: performance.now() - start,
  };
}

export function isInputError(error: unknown): error is InputError {
  return error instanceof InputError;
}

export function failureOf(error: unknown): Failure {
  if (isInputError(error)) {
    const { message, file, line, column, excerpt } = error;
    return { message, file, line, column, excerpt };
  }
  const message = `internal error: ${messageOf(error)}`;
  return { message, file: null, line: null, column: null, excerpt: null };
}

/** Those about whole files come first. */
export function warningsOf(project: Project, range: Range): Page<LoadWarning> {
  const { documents } = project.ontology;
  const missing = project.imports.filter(({ file }) => file === null);
  const aboutFiles = [
    ...missing.map(({ iri, importedBy, problem }) => ({
      message: `the import ${iri} is missing${problem ? ` (${problem})` : ''}; answers leave it out`,
      file: importedBy,
    })),
    ...project.unusedFiles.map((file) => ({
      message: `this file was not opened, as ${documents[0].file} does not import it`,
      file,
    })),
  ];
  const located = documents.flatMap((document) =>
    document.warnings.map((warning) => ({ ...warning, document })),
  );
  return pageOf([...aboutFiles, ...located], range, (warning) => {
    if (!('document' in warning)) return { ...warning, line: null };
    const { message, document, offset } = warning;
    return { message, file: document.file, line: lineAt(document, offset) };
  });
}
