import { folderOf, joinPath } from '../syntax/paths';
import { isInputError, loadProject, type FileSource, type Project } from './loading';
import type { InputFile } from './types';

const ONTOLOGY_NAME = /\.(owl|ofn|owx|omn|obo|rdf|ttl|nt)(\.gz)?$/i;
const NO_ONTOLOGY_NAME = /(^|\/)(catalog[^/]*\.xml|\.[^/]*)$/i;

/** Loads from files held in memory. Without a name, it takes the one that brings in most others. */
export function loadDropped(
  files: readonly InputFile[],
  main: string | null,
  onProgress?: (share: number) => void,
): Project {
  const source = memorySource(files);
  const candidates =
    main === null ? likelyOntologies(files) : files.filter(({ name }) => name === main);
  const loaded = new Set<string>();
  const errors: unknown[] = [];
  let best: Project | undefined;
  for (const candidate of candidates) {
    if (loaded.has(candidate.name)) continue;
    try {
      const project = loadProject(candidate, source, onProgress);
      for (const file of filesOf(project)) loaded.add(file);
      if (!best || filesOf(project).length > filesOf(best).length) best = project;
    } catch (error) {
      errors.push(error);
    }
  }
  if (!best) throw errors[0] ?? new Error('no file was given');
  // A file that cannot be read may be the very one that the user meant to open.
  for (const error of errors) if (!isAboutImport(error, best)) throw error;
  for (const file of filesOf(best)) loaded.delete(file);
  return { ...best, unusedFiles: [...loaded] };
}

function filesOf({ ontology }: Project): string[] {
  return ontology.documents.map(({ file }) => file);
}

function isAboutImport(error: unknown, { imports }: Project): boolean {
  return (
    isInputError(error) && imports.some(({ problem }) => problem?.startsWith(`${error.file}:`))
  );
}

function likelyOntologies(files: readonly InputFile[]): readonly InputFile[] {
  const possible = files.filter(({ name }) => !NO_ONTOLOGY_NAME.test(name));
  const named = possible.filter(({ name }) => ONTOLOGY_NAME.test(name));
  return [named, possible].find((group) => group.length > 0) ?? files;
}

function memorySource(files: readonly InputFile[]): FileSource {
  const bytesByPath = new Map(files.map(({ name, bytes }) => [joinPath('', name), bytes]));
  return {
    read: (path) => bytesByPath.get(path),
    list: (folder) => [...bytesByPath.keys()].filter((path) => folderOf(path) === folder),
  };
}
