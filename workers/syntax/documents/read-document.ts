import type { OntologyDocument } from '../../owl/document';
import type { OntologySyntax } from '../../owl/syntaxes';
import { piecesOf, type FileText } from '../../owl/file-text';
import type { Terms } from '../../owl/terms';
import { finish, type Task } from '../../runtime/task';
import { decodeAnySize, type SourceFile } from '../decoding/decode';
import { LARGE_FILE } from '../limits';
import { detectSyntax } from './detect';
import { readFunctional } from '../functional/read-functional';
import { InputError } from '../input-error';
import { parseJsonLd } from '../json-ld/parse-json-ld';
import { readKrss } from '../krss/read-krss';
import { openManchester } from '../manchester/read-manchester';
import { readObo } from '../obo/read-obo';
import { readOwlXml } from '../owl-xml/read-owl-xml';
import { fileIri } from '../paths';
import { openRdf } from '../rdf/read-rdf';
import { parseRdfXml } from '../rdf/parse-rdf-xml';
import { parseTurtle } from '../rdf/parse-turtle';
import { ParseError, type Opened, type Opener, type Reader } from '../reader';

export type { SourceFile };

interface ReadOptions {
  readonly nodeSuffix?: string;
  readonly onProgress?: (share: number) => void;
  /** In bytes. A larger text is held in pieces. */
  readonly longestString?: number;
}

const OPENERS: Readonly<Record<OntologySyntax, Opener>> = {
  'RDF/XML': openRdf(parseRdfXml),
  Turtle: openRdf(parseTurtle),
  'N-Triples': openRdf(parseTurtle),
  'OWL/XML': atOnce(readOwlXml),
  Functional: atOnce(readFunctional),
  Manchester: inOneString(openManchester),
  OBO: atOnce(readObo),
  'JSON-LD': inOneString(openRdf(parseJsonLd)),
  KRSS: inOneString(atOnce(readKrss)),
};

/** Reads a file in any supported syntax, gzipped or not. Throws `InputError`. */
export function readDocument(
  source: SourceFile,
  terms: Terms,
  options: ReadOptions = {},
): OntologyDocument {
  const opened = finish(openDocument(source, terms, options));
  return finish(opened.finish());
}

/** As `readDocument`, in two tasks. Both throw `InputError`. */
export function* openDocument(
  source: SourceFile,
  terms: Terms,
  { nodeSuffix = '', onProgress = () => {}, longestString }: ReadOptions = {},
): Task<Opened<OntologyDocument> & { readonly textLength: number }> {
  const { name: file, url } = source;
  const { text, storage, warnings, ascii } = decodeAnySize(source, longestString);
  const context = { terms, baseIri: url ?? fileIri(file), nodeSuffix, onProgress, ascii };
  let syntax: OntologySyntax;
  let opened: Opened;
  try {
    syntax = detectSyntax(piecesOf(text)[0].text);
    opened = yield* OPENERS[syntax](text, context);
  } catch (error) {
    throw located(error, file, text);
  }
  return {
    header: opened.header,
    textLength: text.length,
    *finish() {
      try {
        const content = yield* opened.finish();
        const all = [...warnings, ...content.warnings];
        return { ...content, file, url, syntax, text, storage, nodeSuffix, warnings: all };
      } catch (error) {
        throw located(error, file, text);
      }
    },
  };
}

function located(error: unknown, file: string, text: FileText): unknown {
  if (error instanceof ParseError) return InputError.locate(error, file, text);
  const isTableFull = error instanceof RangeError && /maximum size/.test(error.message);
  if (!isTableFull) return error;
  return new InputError('the file has more than 16 million different names or axioms', file);
}

function atOnce<Text>(read: Reader<Text>): Opener<Text> {
  return function* (text, context) {
    const content = yield* read(text, context);
    return {
      header: content,
      *finish() {
        yield;
        return content;
      },
    };
  };
}

function inOneString(open: Opener<string>): Opener {
  return (text, context) => {
    if (typeof text === 'string') return open(text, context);
    const syntaxes = 'RDF/XML, Turtle, N-Triples, OWL/XML, functional syntax or OBO';
    throw new ParseError(`${LARGE_FILE} must be in ${syntaxes}`, -1);
  };
}
