import type { SyntaxName } from '../owl/document';
import { decode, decodeHead, type SourceFile } from './decode';
import { detectSyntax } from './detect';
import { InputError } from './input-error';
import { fileIri } from './paths';
import { Graph } from './rdf/graph';
import { readHeader } from './rdf/header';
import { parseRdfXml } from './rdf/parse-rdf-xml';
import { parseTurtle } from './rdf/parse-turtle';
import { ParseError } from './reader';
import { resolveIri } from './xml/resolve-iri';
import { attributeOf, rootOf } from './xml/scan-xml';

const OBO = 'http://purl.obolibrary.org/obo/';
const IRI_OR_COMMENT = /<[^<>\s]*>|#.*/g;
const PREFIX = /\bPrefix\s*[(:]\s*([^\s:=]*):\s*=?\s*<([^>]*)>/g;
const NAME = String.raw`(<[^>]*>|[^\s:()]*:[^\s()]+)`;
const ONTOLOGY = new RegExp(String.raw`(?:^|[\s)])Ontology\s*[(:]\s*${NAME}(?:\s*${NAME})?`);

/**
 * The ontology IRI and version IRI by which a file can be imported, from its first part alone.
 * With `thorough`, an RDF file is searched to its end, since triples come in any order.
 */
export function sniffOntologyIris(source: SourceFile, thorough: boolean): string[] {
  const found = orNothing(() => {
    const head = decodeHead(source);
    const syntax = detectSyntax(head);
    const baseIri = fileIri(source.name);
    if (syntax === 'Functional' || syntax === 'Manchester') return inOntologyClause(head);
    if (syntax === 'OWL/XML') return inOwlXml(head, baseIri);
    if (syntax === 'OBO') return inObo(head);
    return inRdf(thorough ? decode(source).text : head, syntax, baseIri);
  });
  return found?.filter((iri) => iri !== undefined) ?? [];
}

function inRdf(text: string, syntax: SyntaxName, baseIri: string) {
  if (!text.includes('Ontology')) return [];
  const graph = new Graph(baseIri);
  // The triples before the place where the text is cut off stay in the graph.
  orNothing(() => (syntax === 'RDF/XML' ? parseRdfXml : parseTurtle)(text, { baseIri }, graph));
  const { ontologyIri, versionIri } = readHeader(graph);
  return [ontologyIri, versionIri];
}

function inOwlXml(head: string, baseIri: string) {
  const { root } = rootOf(head);
  return ['ontologyIRI', 'versionIRI']
    .flatMap((name) => attributeOf(root, name) ?? [])
    .map((iri) => resolveIri(iri, root.base || baseIri));
}

function inOntologyClause(head: string) {
  const code = head.replace(IRI_OR_COMMENT, (match) => (match[0] === '#' ? '' : match));
  const prefixes = new Map(Array.from(code.matchAll(PREFIX), ([, name, iri]) => [name, iri]));
  return (ONTOLOGY.exec(code)?.slice(1) ?? []).map((written: string | undefined) => {
    if (written === undefined || written[0] === '<') return written?.slice(1, -1);
    const colon = written.indexOf(':');
    return prefixes.get(written.slice(0, colon))?.concat(written.slice(colon + 1));
  });
}

function inObo(head: string) {
  const id = /^ontology:\s*(\S+)/m.exec(head)?.[1];
  if (id === undefined || id.includes('://')) return [id];
  const version = /^data-version:\s*(\S+)/m.exec(head)?.[1];
  return [`${OBO}${id}.owl`, `${OBO}${id}.obo`, version && `${OBO}${id}/${version}/${id}.owl`];
}

function orNothing<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof ParseError || error instanceof InputError) return undefined;
    throw error;
  }
}
