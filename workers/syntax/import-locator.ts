import { Catalog } from './catalog';
import type { SourceFile } from './decode';
import { InputError } from './input-error';
import { fileIri, fileNameOf, folderOf, joinPath, pathIn } from './paths';
import { sniffOntologyIris } from './sniff-header';

export interface FileSource {
  /** Undefined if there is no such file. */
  read(path: string): Uint8Array | undefined;
  /** The files in a folder, by name or by path. The current folder is the empty path. */
  list(folder: string): string[];
}

const SMALL_FILE_BYTES = 1 << 20;
const CATALOG = 'catalog-v001.xml';
/** Siblings with other extensions are not opened. */
const ONTOLOGY_FILE = /^[^.]+$|\.(owl|owx|ofn|omn|obo|rdfs?|ttl|nt|n3|xml|fss?|txt)(\.gz)?$/i;

/** Finds the local file for an import. Nothing is ever fetched. */
export class ImportLocator {
  private readonly catalogs = new Map<string, Catalog | InputError | undefined>();
  private readonly siblings = new Map<
    string,
    { iris: string[]; size: number; searched: boolean }
  >();

  constructor(
    private readonly files: FileSource,
    private readonly mainFile: string,
  ) {}

  /** By the catalogs beside the main file and the importer, or as a path. Notes what goes wrong. */
  byLocation(iri: string, importer: string, problems: string[]): SourceFile | undefined {
    const catalogs = new Set(this.foldersFor(importer).map((folder) => joinPath(folder, CATALOG)));
    for (const path of catalogs) {
      const catalog = this.catalogAt(path);
      if (catalog instanceof InputError) problems.push(describe(catalog));
      if (!(catalog instanceof Catalog)) continue;
      for (const target of catalog.pathsOf(iri)) {
        const source = this.read(target);
        if (source) return source;
        problems.push(`${path} points to ${target}, which is not there`);
      }
      for (const next of catalog.next) catalogs.add(next);
    }
    const path = pathIn(relativeTo(iri, fileIri(importer)));
    if (path === undefined) return undefined;
    const folder = folderOf(importer);
    return this.read(joinPath(folder, path)) ?? this.read(joinPath(folder, pathIn(iri) ?? path));
  }

  /** Among the siblings of the importer and the main file; those named like the IRI come first. */
  byOntologyIri(iri: string, importer: string): SourceFile | undefined {
    const isAlike = (path: string) => stem(path) === stem(withoutSeparator(iri));
    const siblings = this.foldersFor(importer)
      .flatMap((folder) =>
        this.files.list(folder).map((each) => joinPath(folder, fileNameOf(each))),
      )
      .filter((path) => path !== this.mainFile && ONTOLOGY_FILE.test(fileNameOf(path)))
      .sort((a, b) => Number(isAlike(b)) - Number(isAlike(a)) || Number(a > b) - Number(a < b));
    const matches = (iris: string[]) => iris.some((each) => sameOntology(each, iri));
    const path =
      siblings.find((each) => matches(this.irisInHead(each))) ??
      siblings.find((each) => matches(this.irisAnywhere(each, isAlike(each))));
    return path === undefined ? undefined : this.read(path);
  }

  private foldersFor(importer: string): string[] {
    return [...new Set([folderOf(this.mainFile), folderOf(importer)])];
  }

  private catalogAt(path: string): Catalog | InputError | undefined {
    if (!this.catalogs.has(path)) {
      const source = this.read(path);
      try {
        this.catalogs.set(path, source && new Catalog(source));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.catalogs.set(path, error);
      }
    }
    return this.catalogs.get(path);
  }

  private irisInHead(path: string): string[] {
    let sibling = this.siblings.get(path);
    if (!sibling) {
      const source = this.read(path);
      const iris = source ? sniffOntologyIris(source, false) : [];
      this.siblings.set(
        path,
        (sibling = { iris, size: source?.bytes.length ?? 0, searched: false }),
      );
    }
    return sibling.iris;
  }

  /** A large file is searched to its end only if its name makes it a likely match. */
  private irisAnywhere(path: string, isLikely: boolean): string[] {
    const sibling = this.siblings.get(path);
    if (!sibling || sibling.searched || sibling.iris.length > 0) return [];
    const source = isLikely || sibling.size <= SMALL_FILE_BYTES ? this.read(path) : undefined;
    if (!source) return [];
    sibling.searched = true;
    return (sibling.iris = sniffOntologyIris(source, true));
  }

  private read(name: string): SourceFile | undefined {
    const bytes = this.files.read(name);
    return bytes && { name, bytes };
  }
}

/** People write the IRI of an ontology with and without the `#` or `/` of its namespace. */
export function sameOntology(first: string, second: string): boolean {
  return withoutSeparator(first) === withoutSeparator(second);
}

export function describe({ file, line, column, message }: InputError): string {
  return `${line === null ? file : `${file}:${line}:${column}`}: ${message}`;
}

function withoutSeparator(iri: string): string {
  return iri.replace(/[#/]$/, '');
}

function stem(path: string): string {
  return fileNameOf(path).split('.')[0].toLowerCase();
}

/** Undoes the resolution of a relative import against the location of its file. */
function relativeTo(iri: string, location: string): string {
  if (!iri.startsWith('file:///')) return iri;
  const folders = location.split('/').slice(0, -1);
  const segments = iri.split('/');
  let shared = 0;
  while (shared < folders.length && folders[shared] === segments[shared]) shared++;
  return '../'.repeat(folders.length - shared) + segments.slice(shared).join('/');
}
