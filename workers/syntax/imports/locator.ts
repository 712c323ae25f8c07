import { Catalog } from './catalog';
import type { SourceFile } from '../decoding/decode';
import { InputError } from '../input-error';
import { fileIri, fileNameOf, folderOf, joinPath, pathIn, relativePath } from '../paths';
import { sniffHeader, type SniffedHeader } from './sniff-header';

export interface FileSource {
  /** Undefined if there is no such file. Throws `InputError` for one that cannot be read. */
  read(path: string): Uint8Array | undefined;
  /** The files in a folder, by name or by path. The current folder is the empty path. */
  list(folder: string): string[];
  /** If the files were given as a folder, an archive or a set: the paths of them all. */
  readonly paths?: readonly string[];
  /** The paths that the user has chosen for imports, by IRI. */
  readonly choices?: ReadonlyMap<string, string>;
  /** Files to load along with the main one, although nothing imports them: the schema of some data, say. */
  readonly companions?: readonly string[];
  /** The addresses of the files that were fetched, by path. */
  readonly urls?: ReadonlyMap<string, string>;
}

const SMALL_FILE_BYTES = 1 << 20;
export const CATALOG = 'catalog-v001.xml';
/** Siblings with other extensions are not opened. */
const ONTOLOGY_FILE =
  /^[^.]+$|\.(owl|owx|ofn|omn|obo|rdfs?|ttl|nt|n3|xml|fss?|txt|json(ld)?)(\.gz)?$/i;

interface Sniffed {
  header: SniffedHeader | undefined;
  readonly size: number;
  searched: boolean;
}

/** Finds the local file for an import. Nothing is ever fetched. */
export class ImportLocator {
  private readonly catalogs = new Map<string, Catalog | InputError | undefined>();
  private readonly sniffed = new Map<string, Sniffed>();

  constructor(
    private readonly files: FileSource,
    private readonly mainFile?: string,
  ) {}

  /** The file for an import. What goes wrong on the way is added to `problems`. */
  locate(iri: string, importer: string, problems: string[]): SourceFile | undefined {
    return (
      this.byChoice(iri, problems) ??
      this.byLocation(iri, importer, problems) ??
      this.byOntologyIri(iri, importer)
    );
  }

  /**
   * Undefined if the file is no ontology. A large one is searched beyond its first part only if
   * it is `likely` to matter.
   */
  headerOf(path: string, likely: boolean): SniffedHeader | undefined {
    const sniffed = this.headOf(path);
    const isOpen = sniffed.header?.iris.length === 0 && !sniffed.searched;
    const source = isOpen && (likely || sniffed.size <= SMALL_FILE_BYTES) && this.read(path);
    if (source) {
      sniffed.searched = true;
      sniffed.header = sniffHeader(source, true) ?? sniffed.header;
    }
    return sniffed.header;
  }

  private byChoice(iri: string, problems: string[]): SourceFile | undefined {
    const path = this.files.choices?.get(iri);
    if (path === undefined) return undefined;
    return this.expect(joinPath('', path), `${path} was chosen for it, but is not there`, problems);
  }

  /** Reads a file that ought to be there, or notes why it cannot. */
  private expect(path: string, ifAbsent: string, problems: string[]): SourceFile | undefined {
    const faults: string[] = [];
    const source = this.read(path, faults);
    if (!source) problems.push(faults.at(0) ?? ifAbsent);
    return source;
  }

  /** By the catalogs beside the main file and the importer, or as a path. */
  private byLocation(iri: string, importer: string, problems: string[]): SourceFile | undefined {
    const catalogs = new Set(this.foldersFor(importer).map((folder) => joinPath(folder, CATALOG)));
    for (const path of catalogs) {
      const catalog = this.catalogAt(path);
      if (catalog instanceof InputError) problems.push(describe(catalog));
      if (!(catalog instanceof Catalog)) continue;
      for (const target of catalog.pathsOf(iri)) {
        const absent = `${path} points to ${target}, which is not there`;
        const source = this.expect(target, absent, problems);
        if (source) return source;
      }
      for (const next of catalog.next) catalogs.add(next);
    }
    const path = pathIn(relativeTo(iri, fileIri(importer)));
    if (path === undefined) return undefined;
    const folder = folderOf(importer);
    return (
      this.read(joinPath(folder, path), problems) ??
      this.read(joinPath(folder, pathIn(iri) ?? path))
    );
  }

  /** Among the siblings of the importer and the main file, then in the rest of the project. */
  private byOntologyIri(iri: string, importer: string): SourceFile | undefined {
    const siblings = this.foldersFor(importer).flatMap((folder) =>
      this.files.list(folder).map((each) => joinPath(folder, fileNameOf(each))),
    );
    const path = this.among(siblings, iri) ?? this.among(this.files.paths ?? [], iri);
    return path === undefined ? undefined : this.read(path);
  }

  /** Files that are named like the IRI come first. */
  private among(paths: readonly string[], iri: string): string | undefined {
    const name = stem(withoutSeparator(iri));
    const possible = paths
      .filter((path) => path !== this.mainFile && ONTOLOGY_FILE.test(fileNameOf(path)))
      .sort();
    const alike = new Set(possible.filter((path) => stem(path) === name));
    const ordered = [...new Set([...alike, ...possible])];
    const matches = (header?: SniffedHeader) => header?.iris.some((own) => sameOntology(own, iri));
    return (
      ordered.find((path) => matches(this.headOf(path).header)) ??
      ordered.find((path) => matches(this.headerOf(path, alike.has(path))))
    );
  }

  private foldersFor(importer: string): string[] {
    return [...new Set([folderOf(this.mainFile ?? importer), folderOf(importer)])];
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

  private headOf(path: string): Sniffed {
    let sniffed = this.sniffed.get(path);
    if (!sniffed) {
      const source = this.read(path);
      const header = source && sniffHeader(source, false);
      sniffed = { header, size: source?.bytes.length ?? 0, searched: false };
      this.sniffed.set(path, sniffed);
    }
    return sniffed;
  }

  private read(name: string, problems?: string[]): SourceFile | undefined {
    try {
      const bytes = this.files.read(name);
      return bytes && { name, bytes };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems?.push(describe(error));
      return undefined;
    }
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

export function stem(path: string): string {
  return fileNameOf(path).split('.')[0].toLowerCase();
}

/** Undoes the resolution of a relative import against the location of its file. */
function relativeTo(iri: string, location: string): string {
  return iri.startsWith('file:///') ? relativePath(folderOf(location), iri) : iri;
}
