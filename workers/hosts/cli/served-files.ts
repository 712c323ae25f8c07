import fs from 'node:fs';
import type { FileSource } from '../../api/loading/loading';
import { DISK } from './disk';
import { archiveAround, openProject } from './projects';

/**
 * The main file's name, and the files to serve: that one, its imports and the catalogs that lead to
 * them, or else the archive that holds them. Those merely searched for an import are left out.
 */
export function filesOfProject(target: string): { main: string; names: string[] } {
  const catalogs = new Set<string>();
  const disk: FileSource = {
    list: (folder) => DISK.list(folder),
    read(path) {
      const bytes = DISK.read(path);
      if (bytes && /(^|\/)catalog-v001\.xml$/.test(path)) catalogs.add(path);
      return bytes;
    },
  };
  const files = openProject(target, undefined, disk).ontology.documents.map(({ file }) => file);
  const [main] = files;
  const names = fs.existsSync(main) ? [...files, ...catalogs] : [archiveAround(main) ?? target];
  return { main, names };
}
