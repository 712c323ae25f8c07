/** Paths have "/" separators. */
import { isNamedAsSssom, ontologyByName } from '../../../workers/api/types';

/** A larger file is not read if its name is seldom an ontology's. */
const PERHAPS_ONTOLOGY_BYTES = 20e6;

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Version control, packages and the like, which a folder is not searched for. */
export function isHidden(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules' || name === '__MACOSX';
}

export function mayBeCatalog(name: string): boolean {
  return /\.xml$/i.test(name);
}

/** Whether to read a file that was not chosen itself, but lies in a chosen folder. */
export function isWorthReading(name: string, size: number): boolean {
  const verdict = isNamedAsSssom(name) ? 'seldom' : ontologyByName(name);
  return verdict === 'seldom' ? size <= PERHAPS_ONTOLOGY_BYTES : verdict !== 'no';
}

/** A path for a further file, in the folder of `main`, that is not taken. */
export function pathBeside(main: string, name: string, taken: readonly string[]): string {
  const folder = main.slice(0, main.lastIndexOf('/') + 1);
  let path = folder + name;
  for (let copy = 2; taken.includes(path); copy++) {
    path = folder + name.replace(/\.|$/, `-${copy}$&`);
  }
  return path;
}

/** A name without folders, whatever the address holds. */
export function nameInUrl(url: URL): string {
  const segment = url.pathname.split('/').findLast((each) => each !== '') ?? url.hostname;
  return decoded(segment).replace(/[/\\:\p{Cc}]|^\./gu, '_');
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Downloads land in one folder, so files of one name get the folders in which they differ. */
export function downloadPrefix(path: string, all: readonly string[]): string {
  const namesakes = all.filter((each) => baseName(each) === baseName(path));
  const folders = path.split('/').slice(0, -1);
  const isShared = (folder: string, at: number) =>
    namesakes.every((each) => each.split('/')[at] === folder);
  const first = folders.findIndex((folder, at) => !isShared(folder, at));
  const own = first < 0 ? [] : folders.slice(first);
  return own.map((folder) => `${folder === '..' ? 'parent' : folder}_`).join('');
}

export const MAX_FILE_BYTES = 1e9;
export const TOO_LARGE_A_FILE = `The file is larger than the limit of ${MAX_FILE_BYTES / 1e9} GB.`;

/** Whether the file came by itself, and not in a folder or an archive. */
export function isLoose(path: string): boolean {
  return !path.includes('/');
}
