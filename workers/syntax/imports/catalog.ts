/** The part of OASIS XML Catalogs that maps IRIs to local files. */
import { finish } from '../../runtime/task';
import { decode, type SourceFile } from '../decoding/decode';
import { InputError } from '../input-error';
import { folderOf, joinPath, pathIn, relativePath } from '../paths';
import { ParseError } from '../reader';
import { attributeOf, scanXml, type XmlElement } from '../xml/scan-xml';

interface Entry {
  readonly match: string;
  /** As written, and the folder that it counts from; none if that is not local. */
  readonly target: string;
  readonly folder: string | undefined;
}

export class Catalog {
  /** The paths of the catalogs to consult after this one. */
  readonly next: string[] = [];
  private readonly exact: Entry[] = [];
  private readonly rewrites: Entry[] = [];

  /** Throws `InputError`. */
  constructor(source: SourceFile) {
    const { text } = decode(source);
    const folders: (string | undefined)[] = [folderOf(source.name)];
    const open = (element: XmlElement) => {
      const base = attributeOf(element, 'xml:base') ?? '';
      folders.push(locate(folders.at(-1), base.slice(0, base.lastIndexOf('/') + 1)));
      this.add(element, folders.at(-1));
      return false;
    };
    try {
      finish(scanXml(text, { open, text() {}, close: () => folders.pop() }, { baseIri: '' }));
    } catch (error) {
      throw error instanceof ParseError ? InputError.locate(error, source.name, text) : error;
    }
  }

  /** The paths that an IRI maps to, the best match first. */
  pathsOf(iri: string): string[] {
    const exact = this.exact.filter(({ match }) => match === iri);
    const rewritten = this.rewrites
      .filter(({ match }) => iri.startsWith(match))
      .sort((a, b) => b.match.length - a.match.length)
      .map((entry) => ({ ...entry, target: entry.target + iri.slice(entry.match.length) }));
    return [...exact, ...rewritten].flatMap(({ folder, target }) => locate(folder, target) ?? []);
  }

  private add(element: XmlElement, folder: string | undefined): void {
    const addTo = (entries: Entry[], matchAttribute: string, targetAttribute: string) => {
      const match = attributeOf(element, matchAttribute);
      const target = attributeOf(element, targetAttribute);
      if (match !== undefined && target !== undefined) entries.push({ match, target, folder });
    };
    const { local } = element.name;
    if (local === 'uri') addTo(this.exact, 'name', 'uri');
    if (local === 'rewriteURI') addTo(this.rewrites, 'uriStartString', 'rewritePrefix');
    const next = local === 'nextCatalog' && locate(folder, attributeOf(element, 'catalog') ?? '');
    if (next) this.next.push(next);
  }
}

/** A catalog for `folder` that maps each IRI to its path. */
export function catalogText(paths: ReadonlyMap<string, string>, folder: string): string {
  const escaped = (text: string) => text.replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const entries = Array.from(paths, ([iri, path]) => {
    const segments = relativePath(folder, joinPath('', path)).split('/');
    return `  <uri name="${escaped(iri)}" uri="${segments.map(encodeURIComponent).join('/')}"/>`;
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<catalog prefer="public" xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">',
    ...entries.sort(),
    '</catalog>\n',
  ].join('\n');
}

function locate(folder: string | undefined, reference: string): string | undefined {
  const path = pathIn(reference);
  if (path === undefined || (folder === undefined && !/^file:/i.test(reference))) return undefined;
  return joinPath(folder ?? '', path);
}
