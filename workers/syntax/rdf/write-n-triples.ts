import { RDF } from '../../owl/vocabulary';
import type { Stream } from '../../runtime/task';
import { literalText } from '../write-literal';
import { fragmentOf, type WriteContext, type Writer } from '../writer';
import { GraphWriter } from './write-graph';
import {
  keyOf,
  LABEL_START,
  type BlankLabels,
  type Description,
  type RdfNode,
} from './write-nodes';
import { iriReference, oneLineString } from './write-turtle';

const [FIRST, REST, NIL] = ['first', 'rest', 'nil'].map((local) => `<${RDF}${local}>`);

interface Graph {
  readonly labels: BlankLabels;
  readonly descriptions: Stream<Description, void>;
}

function* triplesOf({ labels, descriptions }: Graph, context: WriteContext): Stream<string, void> {
  /** It grows while it is written, since a worker's stack is too small to recurse. */
  let triples: [subject: string, predicate: string, object: RdfNode | string][] = [];
  const fresh = (place: string) => `_:${labels.fresh(place).label}`;

  /** Adds the triples inside a node. Its label depends on its place and on what it says. */
  function termOf(node: RdfNode, place: string): string {
    switch (node.kind) {
      case 'IRI':
        return iriReference(node.iri);
      case 'AnonymousIndividual':
        return `_:${context.nodeLabel(node.iri)}`;
      case 'Blank':
        return `_:${node.label}`;
      case 'Literal':
        return literalText(node, iriReference, oneLineString);
      case 'Description': {
        const subject = node.subject ? termOf(node.subject, place) : fresh(placeOf(node, place));
        for (const [predicate, object] of node.properties) {
          triples.push([subject, iriReference(predicate), object]);
        }
        return subject;
      }
      case 'Collection': {
        const stem = fresh(placeOf(node, place));
        const cells = node.members.map((_, at) => fresh(`${stem} ${at}`));
        for (const [at, cell] of cells.entries()) {
          triples.push([cell, FIRST, node.members[at]], [cell, REST, cells.at(at + 1) ?? NIL]);
        }
        return cells.at(0) ?? NIL;
      }
    }
  }

  for (const description of descriptions) {
    if (description) termOf(description, '');
    else yield;
    for (const [subject, predicate, object] of triples) {
      const term = typeof object === 'string' ? object : termOf(object, subject + predicate);
      yield `${subject} ${predicate} ${term} .\n`;
    }
    triples = [];
  }
}

/** A label that is made from a place already stands for all that is inside. */
function placeOf(node: RdfNode, outer: string): string {
  return outer.startsWith(`_:${LABEL_START}`) ? outer : `${outer} ${keyOf(node)}`;
}

export const N_TRIPLES_WRITER: Writer = {
  forbidden: {},
  document: (content, context) => triplesOf(GraphWriter.ofDocument(content, context), context),
  fragment: (statements, context, host) =>
    fragmentOf(triplesOf(GraphWriter.ofFragment(statements, context, host), context)),
};
