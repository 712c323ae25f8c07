import type { LiteralValue } from '../../owl/model';
import { OWL, RDF, RDFS, XSD_STRING } from '../../owl/vocabulary';
import { mapStream, type Stream } from '../../runtime/task';
import { fragmentContext } from '../write-context';
import {
  deeper,
  fragmentOf,
  INDENT,
  textOf,
  type Pieces,
  type WriteContext,
  type Writer,
} from '../writer';
import { rootOf } from '../xml/scan-xml';
import { attribute, FORBIDDEN_IN_XML, parentElement } from '../xml/write-xml';
import { textElement, XML_DECLARATION } from '../xml/write-xml';
import { isXmlName, XML_NAMESPACE } from '../xml/xml-names';
import { SYNTAX_NAMES } from './rdf-xml-attributes';
import { GraphWriter, withRulePrefix } from './write-graph';
import { RDF_TYPE, type Description, type RdfNode, type Reference } from './write-nodes';

const RESERVED = new Set([...SYNTAX_NAMES, 'li', 'Description'].map((local) => RDF + local));

/** An element's name, with the declaration of its prefix if the document has none. */
interface ElementName {
  readonly name: string;
  readonly declaration: string;
}

/** Each method returns whole lines, which start with `indent`. */
class Renderer {
  private readonly names = new Map<string, ElementName | undefined>();
  private readonly sparePrefix: string;
  private readonly rdfDeclaration: string;

  constructor(private readonly context: WriteContext) {
    const prefixes = new Map(context.prefixes);
    this.sparePrefix = 'ns';
    while (prefixes.has(this.sparePrefix)) this.sparePrefix += '1';
    this.rdfDeclaration = prefixes.has('rdf') ? '' : attribute('xmlns:rdf', RDF);
  }

  readonly canBePredicate = (iri: string) => this.nameOf(iri) !== undefined;

  elements(descriptions: Stream<Description, void>): Stream<string, void> {
    return mapStream(descriptions, (each) =>
      textOf(['\n', this.node(each, INDENT, this.rdfDeclaration)]),
    );
  }

  private node({ subject, properties }: Description, indent: string, extra = ''): Pieces {
    const [[firstPredicate, type]] = properties;
    const isOwlType = type.kind === 'IRI' && [OWL, RDFS].some((each) => type.iri.startsWith(each));
    const typeName = firstPredicate === RDF_TYPE && isOwlType ? this.nameOf(type.iri) : undefined;
    const children = (typeName ? properties.slice(1) : properties).map(
      ([predicate, object]) =>
        () =>
          this.property(predicate, object, deeper(indent)),
    );
    const { name = 'rdf:Description', declaration = '' } = typeName ?? {};
    const attributes = extra + declaration + (subject ? this.reference('about', subject) : '');
    return element(name, children, indent, attributes);
  }

  private property(predicate: string, object: RdfNode, indent: string): Pieces {
    const { name, declaration } = this.nameOf(predicate) as ElementName;
    const inner = deeper(indent);
    switch (object.kind) {
      case 'Literal':
        return textElement(name, object.text, indent, declaration + markingOf(object));
      case 'Description':
        return element(name, [this.node(object, inner)], indent, declaration);
      case 'Collection': {
        const { members } = object;
        if (members.length === 0) return this.property(predicate, NIL, indent);
        if (members.some(({ kind }) => kind === 'Literal')) {
          return element(name, [this.cells(members, inner)], indent, declaration);
        }
        const children = members.map((member) => this.member(member, inner));
        return element(name, children, indent, `${declaration} rdf:parseType="Collection"`);
      }
      default:
        return parentElement(name, '', indent, declaration + this.reference('resource', object));
    }
  }

  private member(member: RdfNode, indent: string): Pieces {
    if (member.kind === 'Description') return this.node(member, indent);
    const about = this.reference('about', member as Reference);
    return parentElement('rdf:Description', '', indent, about);
  }

  /** `rdf:parseType="Collection"` takes no literals. The cells nest, but are not indented. */
  private cells(members: readonly RdfNode[], indent: string): Pieces {
    const inner = deeper(indent);
    const firsts = members.map((member) => this.property(`${RDF}first`, member, inner));
    const opening = `${indent}<rdf:rest><rdf:Description>\n`;
    const cells = firsts.map((first, at) => (at === 0 ? first : [opening, first]));
    const end = this.property(`${RDF}rest`, NIL, inner);
    const closing = `${indent}</rdf:Description></rdf:rest>\n`.repeat(members.length - 1);
    return element('rdf:Description', [cells, end, closing], indent);
  }

  private reference(role: 'about' | 'resource', node: Reference): string {
    if (node.kind === 'Blank') return attribute('rdf:nodeID', node.label);
    if (node.kind === 'IRI') return attribute(`rdf:${role}`, node.iri);
    const label = this.context.nodeLabel(node.iri);
    return attribute('rdf:nodeID', isXmlName(label) ? label : `_${label}_`);
  }

  private nameOf(iri: string): ElementName | undefined {
    if (!this.names.has(iri)) this.names.set(iri, this.split(iri));
    return this.names.get(iri);
  }

  private split(iri: string): ElementName | undefined {
    if (RESERVED.has(iri)) return undefined;
    const name = this.context.shorten(iri).replace(/^:/, '');
    if (isXmlName(name)) return { name, declaration: '' };
    const local = trailingXmlName(iri);
    if (local === '' || local === iri) return undefined;
    const declaration = attribute(`xmlns:${this.sparePrefix}`, iri.slice(0, -local.length));
    return { name: `${this.sparePrefix}:${local}`, declaration };
  }
}

function element(name: string, children: Pieces[], indent: string, attributes = ''): Pieces {
  if (children.length === 0) return parentElement(name, '', indent, attributes);
  return [`${indent}<${name}${attributes}>\n`, children, `${indent}</${name}>\n`];
}

const NIL: Reference = { kind: 'IRI', iri: `${RDF}nil` };

/** The longest end of a text that is an XML name without a prefix; empty if there is none. */
function trailingXmlName(text: string): string {
  const characters = Array.from(text);
  const tail = characters.slice(characters.findLastIndex((each) => !isXmlName(`a${each}`)) + 1);
  const start = tail.findIndex(isXmlName);
  return start < 0 ? '' : tail.slice(start).join('');
}

function markingOf({ datatype, language }: LiteralValue): string {
  if (language) return attribute('xml:lang', language);
  return datatype === XSD_STRING ? '' : attribute('rdf:datatype', datatype);
}

export const RDF_XML_WRITER: Writer = {
  forbidden: FORBIDDEN_IN_XML,
  *document(content, given) {
    const context = withRulePrefix(content, given);
    const renderer = new Renderer(context);
    const declarations = context.prefixes
      .filter(([, namespace]) => namespace !== XML_NAMESPACE)
      .map(([name, namespace]) => `\n   ${attribute(name ? `xmlns:${name}` : 'xmlns', namespace)}`);
    yield `${XML_DECLARATION}<rdf:RDF${declarations.join('')}>\n`;
    const { descriptions } = GraphWriter.ofDocument(content, context, renderer.canBePredicate);
    yield* renderer.elements(descriptions);
    yield '</rdf:RDF>\n';
  },
  fragment(statements, given, host) {
    // A prefix that is declared on an inner element does not reach the fragment.
    const { namespaces } = rootOf(host.text);
    const inScope = new Map(given.prefixes.filter(([, iri]) => namespaces.includes(iri)));
    const context = { ...fragmentContext(inScope, '', given.report), nodeLabel: given.nodeLabel };
    const renderer = new Renderer(context);
    const graph = GraphWriter.ofFragment(statements, context, host, renderer.canBePredicate);
    return fragmentOf(renderer.elements(graph.descriptions));
  },
};
