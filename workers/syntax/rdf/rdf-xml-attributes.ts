import { RDF } from '../../owl/vocabulary';
import { ParseError } from '../reader';
import type { XmlAttribute, XmlElement } from '../xml/scan-xml';
import { NONE, type Node } from './graph';

const SYNTAX_ATTRIBUTES = ['about', 'ID', 'nodeID', 'resource', 'datatype', 'parseType'] as const;
type SyntaxAttribute = (typeof SYNTAX_ATTRIBUTES)[number];

/** Names of the RDF namespace that are neither classes nor properties. */
export const SYNTAX_NAMES: ReadonlySet<string> = new Set([
  ...SYNTAX_ATTRIBUTES,
  'RDF',
  'aboutEach',
  'aboutEachPrefix',
  'bagID',
]);

/** The attributes of an element, sorted by the part that they play in RDF/XML. */
export class RdfAttributes {
  about: string | undefined = undefined;
  ID: string | undefined = undefined;
  nodeID: string | undefined = undefined;
  resource: string | undefined = undefined;
  datatype: string | undefined = undefined;
  parseType: string | undefined = undefined;
  bagID: string | undefined = undefined;
  properties: XmlAttribute[] | undefined = undefined;
  /** The reference that was last resolved for this tag, and its node. */
  reference: string | undefined = undefined;
  node: Node = NONE;

  constructor(element: XmlElement) {
    for (const attribute of element.attributes) {
      const { namespace, local, written } = attribute.name;
      // Early RDF/XML left its own attributes unqualified.
      const isRdf = namespace === '' || namespace === RDF;
      if (isRdf && this.takeSyntax(local, attribute.value)) continue;
      if (/^xml/i.test(written)) continue;
      if (isRdf && (SYNTAX_NAMES.has(local) || local === 'li' || local === 'Description')) {
        throw new ParseError(`${written} is not allowed as an attribute`, element.start);
      }
      (this.properties ??= []).push(attribute);
    }
  }

  private takeSyntax(local: string, value: string): boolean {
    if (local === 'resource') this.resource = value;
    else if (local === 'about') this.about = value;
    else if (local === 'datatype') this.datatype = value;
    else if (local === 'parseType') this.parseType = value;
    else if (local === 'nodeID') this.nodeID = value;
    else if (local === 'ID') this.ID = value;
    else if (local === 'bagID') this.bagID = value;
    else return false;
    return true;
  }
}

/** Refuses an attribute that the grammar does not allow where the element stands. */
export function forbid(
  { name, start }: XmlElement,
  value: unknown,
  attribute: SyntaxAttribute,
  place: string,
): void {
  if (value === undefined) return;
  throw new ParseError(`<${name.written}> cannot have rdf:${attribute} ${place}`, start);
}
