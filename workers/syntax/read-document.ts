import type { OntologyDocument, SyntaxName } from '../owl/document';
import type { Terms } from '../owl/terms';
import { decode, type SourceFile } from './decode';
import { detectSyntax } from './detect';
import { readFunctional } from './functional/read-functional';
import { InputError } from './input-error';
import { parseJsonLd } from './json-ld/parse-json-ld';
import { readKrss } from './krss/read-krss';
import { readManchester } from './manchester/read-manchester';
import { readObo } from './obo/read-obo';
import { readOwlXml } from './owl-xml/read-owl-xml';
import { fileIri } from './paths';
import { openRdf } from './rdf/read-rdf';
import { parseRdfXml } from './rdf/parse-rdf-xml';
import { parseTurtle } from './rdf/parse-turtle';
import { ParseError, type Opened, type Opener, type Reader } from './reader';

export type { SourceFile };

interface ReadOptions {
  readonly nodeSuffix?: string;
  readonly onProgress?: (share: number) => void;
}

const OPENERS: Readonly<Record<SyntaxName, Opener>> = {
  'RDF/XML': openRdf(parseRdfXml),
  Turtle: openRdf(parseTurtle),
  'N-Triples': openRdf(parseTurtle),
  'OWL/XML': atOnce(readOwlXml),
  Functional: atOnce(readFunctional),
  Manchester: atOnce(readManchester),
  OBO: atOnce(readObo),
  'JSON-LD': openRdf(parseJsonLd),
  KRSS: atOnce(readKrss),
};

/** Reads a file in any supported syntax, gzipped or not. Throws `InputError`. */
export function readDocument(
  source: SourceFile,
  terms: Terms,
  options: ReadOptions = {},
): OntologyDocument {
  return openDocument(source, terms, options).finish();
}

/** As `readDocument`, in two steps. Both throw `InputError`. */
export function openDocument(
  source: SourceFile,
  terms: Terms,
  { nodeSuffix = '', onProgress = () => {} }: ReadOptions,
): Opened<OntologyDocument> & { readonly textLength: number } {
  const { name: file, url } = source;
  const { text, storage, warnings } = decode(source);
  const located = <Result>(step: () => Result): Result => {
    try {
      return step();
    } catch (error) {
      throw error instanceof ParseError ? InputError.locate(error, file, text) : error;
    }
  };
  const syntax = located(() => detectSyntax(text));
  const context = { terms, baseIri: url ?? fileIri(file), nodeSuffix, onProgress };
  const { header, finish } = located(() => OPENERS[syntax](text, context));
  return {
    header,
    textLength: text.length,
    finish() {
      const content = located(finish);
      return {
        ...content,
        file,
        url,
        syntax,
        text,
        storage,
        nodeSuffix,
        warnings: [...warnings, ...content.warnings],
      };
    },
  };
}

function atOnce(read: Reader): Opener {
  return (text, context) => {
    const content = read(text, context);
    return { header: content, finish: () => content };
  };
}
