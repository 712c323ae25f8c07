/** The main file, as some revision has it, made ready to be written to another place or its own. */
import type { ImportStatus } from '../data/common';
import type { Project } from '../loading/loading';
import type { OntologyDocument } from '../owl/document';
import type { Ontology } from '../owl/ontology';
import { endingOf, isWritable, SYNTAX_BY_EXTENSION, type WritableSyntax } from '../owl/syntaxes';
import { finish } from '../runtime/task';
import { gzipped, isGzip, unpacked } from '../syntax/decoding/gzip';
import type { FileSource } from '../syntax/imports/file-source';
import { ImportLocator } from '../syntax/imports/locator';
import { joinPath } from '../syntax/paths';
import { lostByMerger, mergedByEdit, mergerOf, type Merger } from './merger';
import { LAYOUT_LOSS, Saves } from './plan';
import { onlyInText } from './replacing';
import { mainDocumentAs, type Conversion } from './saving';

export interface Destination {
  readonly file: string;
  readonly syntax: WritableSyntax;
  readonly isGzipped: boolean;
}

/** Undefined if the name says no syntax that is written. */
export function destinationOf(file: string): Destination | undefined {
  const syntax = SYNTAX_BY_EXTENSION.get(endingOf(file));
  return syntax && { file, syntax, isGzipped: /\.gz$/i.test(file) };
}

/** What only the host knows of a destination. */
export interface Surroundings {
  /** The files around it, and those that were loaded as companions. */
  readonly files: FileSource;
  /** Whether a path leads to it, through whatever links. */
  readonly isDestination: (path: string) => boolean;
  /** The error to throw where writing would destroy something. */
  readonly refusal: (cause: string) => Error;
  /** Runs the long parts, for a host that shows their progress. */
  readonly finish?: typeof finish;
}

export interface Output {
  readonly pieces: Iterable<string | Uint8Array>;
  readonly warnings: readonly string[];
}

export function outputOf({ losses, chunks }: Conversion, { isGzipped }: Destination): Output {
  return { pieces: isGzipped ? gzipped(chunks) : chunks, warnings: losses };
}

export class Copy {
  private readonly main: OntologyDocument;
  private readonly isInPlace: boolean;

  constructor(
    private readonly project: Project,
    private readonly output: Destination,
    private readonly around: Surroundings,
  ) {
    [this.main] = project.ontology.documents;
    this.isInPlace = around.isDestination(this.main.file);
  }

  /** Written anew, in the output's syntax. */
  convert(ontology: Ontology, notes: readonly string[] = [], merger = this.merger()): Output {
    const [absorbed] = merger.absorbed;
    if (this.isInPlace && absorbed) {
      throw this.around.refusal(`the input would be merged with ${absorbed.file}`);
    }
    const { losses, chunks } = this.finish(mainDocumentAs(ontology, this.output.syntax, merger));
    this.refuseLoss(losses.at(0));
    const all = [...notes, ...losses, ...this.strandedImports(merger)];
    return outputOf({ losses: all, chunks }, this.output);
  }

  /** As `convert`, with every import that was found taken in. */
  merged(ontology: Ontology): Output {
    return this.convert(
      ontology,
      [],
      mergerOf(ontology, this.project.imports, () => false),
    );
  }

  /** As `convert`, but in the input's own syntax only the changed statements differ. */
  patch(ontology: Ontology): Output {
    const { output, main } = this;
    // A file that is mended in place stays what it was: one of the files that were loaded.
    const merger = this.isInPlace ? { absorbed: [], imports: main.imports } : this.merger();
    const keepsImports = merger.imports.join(' ') === [...new Set(main.imports)].join(' ');
    if (!keepsSyntax(main, output)) return this.convert(ontology);
    if (merger.absorbed.length > 0 && !keepsImports) {
      return this.convert(ontology, [
        'the file is written anew, without comments: its imports change',
      ]);
    }
    const [save] = this.finish(new Saves().plan(mergedByEdit(ontology, merger))).files;
    const { bytes, losses, reason } = save;
    if (reason !== null)
      this.refuseLoss(
        losses.find((loss) => loss !== LAYOUT_LOSS),
        ` (${reason})`,
      );
    const warnings = [
      ...(reason === null ? [] : [`the file is written anew: ${reason}`]),
      ...losses.map((loss) => `not kept: ${loss}`),
      ...lostByMerger(ontology, merger),
      ...this.strandedImports(merger),
    ];
    if (isGzip(bytes) === output.isGzipped) return { pieces: [bytes], warnings };
    const pieces = output.isGzipped ? gzipped([bytes]) : [unpacked(bytes, output.file)];
    return { pieces, warnings };
  }

  private get finish(): typeof finish {
    return this.around.finish ?? finish;
  }

  /** Throws if a text that is written anew would replace the input, and lack something of it. */
  private refuseLoss(namedLoss: string | undefined, why = ''): void {
    if (!this.isInPlace) return;
    const lost = onlyInText(this.main) ?? (namedLoss && `this: ${namedLoss}`);
    if (!lost) return;
    throw this.around.refusal(`the input, written anew${why}, would lose ${lost}`);
  }

  /** With `--with`, the output must stand for all that was loaded, wherever it lies. */
  private merger(): Merger {
    const { project, around } = this;
    const holds = (link: ImportStatus) => !around.files.companions?.length || this.isFound(link);
    return mergerOf(project.ontology, project.imports, holds);
  }

  private strandedImports({ imports }: Merger): string[] {
    if (this.isInPlace) return [];
    return this.project.imports
      .filter(({ importedBy, iri }) => importedBy === this.main.file && imports.includes(iri))
      .filter((link) => link.file !== null && !this.isFound(link))
      .map(({ iri, file }) => `its import <${iri}> is ${file}, which is not found from there`);
  }

  /** Whether opening the output finds a file for the import. */
  private isFound({ iri, importedBy }: ImportStatus): boolean {
    const output = joinPath('', this.output.file);
    const importer = importedBy === this.main.file ? output : importedBy;
    const found = new ImportLocator({ ...this.around.files, companions: [] }, output).locate(
      iri,
      importer,
      [],
    );
    return found !== undefined && !this.around.isDestination(found.name);
  }
}

/** A file named `.owl` may be in any syntax, which a copy with the same ending should keep. */
function keepsSyntax({ file, syntax }: OntologyDocument, output: Destination): boolean {
  return (
    syntax === output.syntax || (isWritable(syntax) && endingOf(file) === endingOf(output.file))
  );
}
