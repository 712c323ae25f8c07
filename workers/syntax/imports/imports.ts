import type { OntologyDocument } from '../../owl/document';
import type { Terms } from '../../owl/terms';
import { finish } from '../../runtime/task';
import { MAX_TEXT_BYTES, SIZE_LIMIT } from '../decoding/limits';
import { describe, ImportLocator, sameOntology, type FileSource } from './locator';
import { InputError } from '../input-error';
import { joinPath } from '../paths';
import { openDocument, type SourceFile } from '../read-document';
import type { Opened } from '../reader';

export type { FileSource };

export interface ImportStatus {
  readonly iri: string;
  readonly importedBy: string;
  /** Undefined if the import is missing. */
  readonly file: string | undefined;
  /** Why it is missing, if there is more to say than that no file has its IRI. */
  readonly problem?: string;
}

export interface Project {
  /** The main document comes first. */
  readonly documents: OntologyDocument[];
  readonly imports: ImportStatus[];
}

/**
 * Reads a file with its imports, direct and indirect. A fault in the main file or a companion throws
 * `InputError`; an import that cannot be found or read only gets a status that says so.
 */
export function readProject(
  main: SourceFile,
  files: FileSource,
  terms: Terms,
  onProgress: (share: number) => void = () => {},
): Project {
  return new ProjectReader(main, files, terms, onProgress).read();
}

interface Member {
  readonly file: string;
  /** The problem, once the file has proved unreadable. */
  state: Opened<OntologyDocument> | string;
  readonly isCompanion?: true;
}

interface Link {
  readonly iri: string;
  readonly importedBy: string;
  readonly target: Member | string;
}

class ProjectReader {
  /** By normalised path, in the order of discovery. */
  private readonly members = new Map<string, Member>();
  private readonly locator: ImportLocator;
  private totalBytes = 0;
  private doneBytes = 0;
  private reported = 0;
  private textLength = 0;

  constructor(
    private readonly main: SourceFile,
    private readonly files: FileSource,
    private readonly terms: Terms,
    private readonly onProgress: (share: number) => void,
  ) {
    this.locator = new ImportLocator(files, joinPath('', main.name));
  }

  read(): Project {
    const main = this.open(this.main, '');
    this.members.set(joinPath('', this.main.name), { file: this.main.name, state: main });
    const links = this.followImports(0);
    const importedCount = this.members.size;
    for (const path of this.files.companions ?? []) this.addCompanion(path);
    links.push(...this.followImports(importedCount));
    // Imported documents come first, so that what they only use also informs their importers.
    const imported = [...this.members.values()].slice(1).reverse().flatMap(finished).reverse();
    const documents = [finish(main.finish()), ...imported];
    this.onProgress(1);
    return {
      documents,
      imports: links.map(({ target, ...link }) => ({ ...link, ...status(target) })),
    };
  }

  /** Those of the members from a position on, and of all that join meanwhile. */
  private followImports(first: number): Link[] {
    const links: Link[] = [];
    let position = 0;
    for (const [path, { file, state }] of this.members) {
      if (position++ < first || typeof state === 'string') continue;
      for (const iri of state.header.imports) {
        links.push({ iri, importedBy: file, target: this.resolve(iri, path) });
      }
    }
    return links;
  }

  private addCompanion(path: string): void {
    const name = joinPath('', path);
    if (this.members.has(name)) return;
    const bytes = this.files.read(name);
    if (!bytes) throw new InputError('there is no such file', path);
    const state = this.open({ name, bytes }, `~${this.members.size}`);
    this.members.set(name, { file: name, state, isCompanion: true });
  }

  /** The member that an import names, or else the problem. */
  private resolve(iri: string, importer: string): Member | string {
    const loaded = [...this.members.values()].find((member) => hasIri(member, iri));
    if (loaded) return loaded;
    const problems: string[] = [];
    const source = this.locator.locate(iri, importer, problems);
    if (!source) return problems.join('; ');
    let member = this.members.get(source.name);
    if (!member) {
      const state = orProblem(() => this.open(source, `~${this.members.size}`));
      this.members.set(source.name, (member = { file: source.name, state }));
    }
    return member;
  }

  private open(source: SourceFile, nodeSuffix: string): Opened<OntologyDocument> {
    const size = source.bytes.length;
    this.totalBytes += size;
    let shareSoFar = 0;
    const onProgress = (share: number) => {
      this.doneBytes += (share - shareSoFar) * size;
      shareSoFar = share;
      this.reported = Math.max(this.reported, Math.min(this.doneBytes / this.totalBytes, 1));
      this.onProgress(this.reported);
    };
    if (this.textLength + size > MAX_TEXT_BYTES && this.members.size > 0) {
      throw new InputError(`with this file, the ontology is beyond ${SIZE_LIMIT}`, source.name);
    }
    const url = this.files.urls?.get(joinPath('', source.name));
    const opened = finish(openDocument({ ...source, url }, this.terms, { nodeSuffix, onProgress }));
    this.textLength += opened.textLength;
    return opened;
  }
}

function hasIri({ state }: Member, iri: string): boolean {
  if (typeof state === 'string') return false;
  const { ontologyIri, versionIri } = state.header;
  return [ontologyIri, versionIri].some((own) => own !== undefined && sameOntology(own, iri));
}

function finished(member: Member): OntologyDocument[] {
  const { state } = member;
  if (member.isCompanion && typeof state !== 'string') return [finish(state.finish())];
  const outcome = typeof state === 'string' ? state : orProblem(() => finish(state.finish()));
  if (typeof outcome !== 'string') return [outcome];
  member.state = outcome;
  return [];
}

function status(target: Member | string): Pick<ImportStatus, 'file' | 'problem'> {
  if (typeof target === 'string') return { file: undefined, ...(target && { problem: target }) };
  return typeof target.state === 'string' ? status(target.state) : { file: target.file };
}

function orProblem<Result>(step: () => Result): Result | string {
  try {
    return step();
  } catch (error) {
    if (error instanceof InputError) return describe(error);
    throw error;
  }
}
