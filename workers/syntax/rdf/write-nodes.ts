/** RDF as writers see it: trees of descriptions, whose blank nodes have labels only if shared. */
import type { LiteralValue, Resource } from '../../owl/model';
import { RDF } from '../../owl/vocabulary';
import { textOf, type Pieces } from '../writer';

export const RDF_TYPE = `${RDF}type`;
export const LABEL_START = 'genid';

export interface BlankNode {
  readonly kind: 'Blank';
  readonly label: string;
}

export interface Description {
  readonly kind: 'Description';
  readonly subject: Reference | undefined;
  readonly properties: readonly Property[];
}

export interface Collection {
  readonly kind: 'Collection';
  readonly members: readonly RdfNode[];
}

export type Reference = Resource | BlankNode;
export type RdfNode = Reference | LiteralValue | Description | Collection;
export type Property = readonly [predicate: string, object: RdfNode];

export function named(iri: string): Resource {
  return { kind: 'IRI', iri };
}

export function typed(type: string): Property {
  return [RDF_TYPE, named(type)];
}

export function described(properties: readonly Property[], subject?: Reference): Description {
  return { kind: 'Description', subject, properties };
}

export function collection(members: readonly RdfNode[]): Collection {
  return { kind: 'Collection', members };
}

/** Equal for equal trees. Names sort before what is nested. */
export function keyOf(node: RdfNode): string {
  return textOf(keyPieces(node));
}

function keyPieces(node: RdfNode): Pieces {
  switch (node.kind) {
    case 'IRI':
    case 'AnonymousIndividual':
      return `<${node.iri}\0`;
    case 'Blank':
      return `_${node.label}\0`;
    case 'Literal':
      return `"${node.text}\0${node.language}\0${node.datatype}\0${node.text.length}`;
    case 'Collection':
      return ['{', node.members.map((member) => () => keyPieces(member)), '}'];
    case 'Description':
      return [
        '[',
        node.subject ? keyPieces(node.subject) : '',
        node.properties.map(([predicate, object]) => [` ${predicate} `, () => keyPieces(object)]),
        ']',
      ];
  }
}

/** Labels that depend on what a node says, so that other axioms do not renumber them. */
export class BlankLabels {
  private readonly given = new Set<string>();

  /** `isTaken` tells the labels that the document has for other purposes. */
  constructor(private readonly isTaken: (label: string) => boolean) {}

  fresh(key: string): BlankNode {
    const stem = `${LABEL_START}${hashOf(key, 0x01000193)}${hashOf(key, 0x5bd1e995)}`;
    let label = stem;
    for (let copy = 2; this.given.has(label) || this.isTaken(label); copy++) {
      label = `${stem}x${copy}`;
    }
    this.given.add(label);
    return { kind: 'Blank', label };
  }
}

function hashOf(text: string, factor: number): string {
  let hash = text.length;
  for (let at = 0; at < text.length; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), factor);
    hash ^= hash >>> 15;
  }
  return (hash >>> 0).toString(36);
}
