/** Paths have "/" separators, and may be relative. The current folder is the empty path. */
import { percentDecoded } from '../owl/vocabulary';

export function folderOf(path: string): string {
  const slash = path.lastIndexOf('/');
  return slash === 0 ? '/' : path.slice(0, Math.max(slash, 0));
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The normal form of `path` as seen from `folder`. */
export function joinPath(folder: string, path: string): string {
  const whole = folder === '' || /^(\/|[A-Za-z]:\/)/.test(path) ? path : `${folder}/${path}`;
  const kept: string[] = [];
  for (const segment of whole.split('/')) {
    if (segment === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (segment !== '.' && segment !== '') kept.push(segment);
  }
  return (whole.startsWith('/') ? '/' : '') + kept.join('/');
}

/** The way from a folder to a path. Both are in normal form, and count from the same place. */
export function relativePath(folder: string, path: string): string {
  const [from, to] = [folder === '' ? [] : folder.split('/'), path.split('/')];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return '../'.repeat(from.length - shared) + to.slice(shared).join('/');
}

/** The base IRI of a file that declares none. A relative path counts from the root. */
export function fileIri(path: string): string {
  const rooted = joinPath('', path).replace(/^\/|^(\.\.\/)+/, '');
  return `file:///${rooted.replace(/[\s%#?<>"{}|^`\\]/g, encodeURIComponent)}`;
}

/** The path in a `file:` IRI or a relative reference; undefined for any other scheme, or a host. */
export function pathIn(reference: string): string | undefined {
  const written = reference.replaceAll('\\', '/').replace(/^file:(\/\/(localhost)?(?=\/))?/i, '');
  const path = percentDecoded(written)
    .replace(/^\/(?=[A-Za-z]:)/, '')
    .replaceAll('\\', '/');
  return /^(\/\/|[A-Za-z][A-Za-z\d+.-]+:)/.test(path) ? undefined : path;
}
