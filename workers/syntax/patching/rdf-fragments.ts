/** New statements in RDF, taken apart so that a main triple can join its subject's others. */
import type { Statement } from '../../owl/document';
import { finish } from '../../runtime/task';
import { attribute } from '../xml/write-xml';
import { parseTurtle } from '../rdf/parse-turtle';
import { mapAxiom } from '../rdf/write-axioms';
import { RDF_TYPE } from '../rdf/write-nodes';
import { iriReference } from '../rdf/write-turtle';
import { fragmentFor, type PatchRequest } from './patcher';
import { applySplices, cut, Layout, type Span } from './splices';
import { blocksOf } from './turtle-blocks';
import { elementsOf } from './xml-tree';

interface Link {
  readonly subject: string;
  readonly predicate: string;
}

export interface TurtleLink extends Link {
  readonly verb: string;
  readonly object: string;
  /** The statement's other blocks, such as its reification. */
  readonly rest: string;
}

export interface RdfXmlLink extends Link {
  readonly property: string;
  /** The statement's other node elements. */
  readonly rest: readonly string[];
}

/** Undefined unless the statement has one main triple, about a name. */
export function linkOf({ axiom }: Statement): (Link & { type: string | undefined }) | undefined {
  const { triples } = mapAxiom(axiom);
  if (triples?.length !== 1) return undefined;
  const [[subject, predicate, object]] = triples;
  const type = predicate === RDF_TYPE && object.kind === 'IRI' ? object.iri : undefined;
  return subject.kind === 'IRI' ? { subject: subject.iri, predicate, type } : undefined;
}

export function turtleLink(statement: Statement, request: PatchRequest): TurtleLink | undefined {
  const link = linkOf(statement);
  if (!link) return undefined;
  const prologue = Array.from(request.prefixes)
    .map(([name, namespace]) => `@prefix ${name}: ${iriReference(namespace)} .\n`)
    .join('');
  const text = prologue + fragmentFor([statement], request);
  const graph = finish(parseTurtle(text, { baseIri: '' }));
  const block = blocksOf(graph.named(link.subject), graph, new Layout(text)).at(0);
  if (!block) return undefined;
  const [{ start, objects }] = block.pairs;
  return {
    ...link,
    verb: text.slice(start, objects[0].start).trim(),
    object: text.slice(objects[0].start, objects[0].end),
    rest: applySplices(text, [cut(block)])
      .slice(prologue.length)
      .trim(),
  };
}

/** The writer's node elements, each with the white space before it. */
export function rdfXmlNodes(statements: readonly Statement[], request: PatchRequest): string[] {
  const { root, source } = parsedFragment(statements, request);
  return root.children.map(source);
}

export function rdfXmlLink(statement: Statement, request: PatchRequest): RdfXmlLink | undefined {
  const link = linkOf(statement);
  if (!link) return undefined;
  const { root, source } = parsedFragment([statement], request);
  const [node, ...others] = root.children;
  if (!node || source(node).includes('xmlns:rdf=')) return undefined;
  const child = node.children.at(0);
  const typing = `<rdf:type${attribute('rdf:resource', link.type)}/>`;
  return { ...link, property: child ? source(child) : typing, rest: others.map(source) };
}

function parsedFragment(statements: readonly Statement[], request: PatchRequest) {
  const declarations = Array.from(request.prefixes, ([name, namespace]) =>
    attribute(name ? `xmlns:${name}` : 'xmlns', namespace),
  );
  const text = `<root${declarations.join('')}>\n${fragmentFor(statements, request)}</root>`;
  const layout = new Layout(text);
  const source = ({ start, end }: Span) => layout.indentAt(start) + text.slice(start, end);
  return { root: finish(elementsOf(text, 2))[0], source };
}
