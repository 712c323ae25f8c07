import { isInputError, loadProject, type FileSource, type Project } from './loading';
import type { InputFile } from './types';

const ONTOLOGY_NAME = /\.(owl|ofn|owx|omn|obo|rdf|ttl|nt)(\.gz)?$/i;
const NO_ONTOLOGY_NAME = /(^|\/)(catalog[^/]*\.xml|\.[^/]*)$/i;

/** Loads from files held in memory. Without a name, it takes the one that brings in most others. */
export function loadDropped(
  files: readonly InputFile[],
  main: string | null,
  onProgress: (share: number) => void,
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
      const { documents } = project.ontology;
      for (const { file } of documents) loaded.add(file);
      if (documents.length > (best?.ontology.documents.length ?? 0)) best = project;
    } catch (error) {
      errors.push(error);
    }
  }
  // A file that cannot be read may be the very one that the user meant to open.
  const fatal = errors.find(
    (error) => !best || !isInputError(error) || !isImported(error.file, best),
  );
  if (!best || fatal) throw fatal ?? new Error('no file was given');
  const used = new Set(best.ontology.documents.map(({ file }) => file));
  return {
    ...best,
    unusedFiles: candidates
      .map(({ name }) => name)
      .filter((name) => !used.has(name) && loaded.has(name)),
  };
}

function isImported(file: string, { imports }: Project): boolean {
  return imports.some(({ problem }) => problem?.includes(file));
}

function likelyOntologies(files: readonly InputFile[]): readonly InputFile[] {
  const possible = files.filter(({ name }) => !NO_ONTOLOGY_NAME.test(name));
  const named = possible.filter(({ name }) => ONTOLOGY_NAME.test(name));
  return [named, possible].find((group) => group.length > 0) ?? files;
}

function memorySource(files: readonly InputFile[]): FileSource {
  const bytesByName = new Map(files.map(({ name, bytes }) => [name, bytes]));
  return {
    read: (path) => bytesByName.get(path),
    list: (folder) => files.map(({ name }) => name).filter((name) => name.startsWith(folder)),
  };
}
