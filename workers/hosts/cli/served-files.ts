import { loadProject, type FileSource } from '../../api/loading';
import { DISK, readInput, refusingMalformed } from './disk';

/**
 * The names of an ontology's files: the main one, its imports, and the catalogs that lead to them.
 * Files that were merely searched for an import are not among them.
 */
export function filesOfProject(file: string): string[] {
  const catalogs = new Set<string>();
  const disk: FileSource = {
    list: (folder) => DISK.list(folder),
    read(path) {
      const bytes = DISK.read(path);
      if (bytes && /(^|\/)catalog-v001\.xml$/.test(path)) catalogs.add(path);
      return bytes;
    },
  };
  const { ontology } = refusingMalformed(() => loadProject(readInput(file), disk));
  return [...ontology.documents.map((document) => document.file), ...catalogs];
}
