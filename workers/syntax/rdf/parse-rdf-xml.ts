/** The grammar of RDF 1.1 XML Syntax, section 7. Node and property elements alternate. */
import type { FileText } from '../../owl/file-text';
import { literalValue } from '../../owl/terms';
import { RDF, RDF_LANG_STRING } from '../../owl/vocabulary';
import type { Task } from '../../runtime/task';
import { ParseError, type ParseOptions } from '../reader';
import { scanXml, type XmlElement, type XmlHandler } from '../xml/scan-xml';
import type { XmlName } from '../xml/xml-names';
import { BUILT_IN_ANNOTATIONS } from './declarations';
import { Graph, NONE, type Node, type Triple } from './graph';
import { rdf } from './keywords';
import { forbid, RdfAttributes, SYNTAX_NAMES } from './rdf-xml-attributes';
import { XmlLiteral } from './xml-literal';

const XML_LITERAL = `${RDF}XMLLiteral`;
/** Attributes that change what an element says, however they are capitalised. */
const MEANINGFUL = /^(?:about|resource|nodeID|datatype|parseType|type)$/i;

/** Adds the triples to `graph`, which keeps those before an error. */
export function* parseRdfXml(
  text: FileText,
  options: ParseOptions,
  graph = new Graph(options.baseIri),
): Task<Graph> {
  yield* scanXml(text, new RdfXmlHandler(graph), options);
  return graph;
}

type Element = XmlElement<RdfAttributes>;

/** What an open element may still contain. */
type Content =
  'nodes' | 'properties' | 'value' | 'further values' | 'members' | 'markup' | 'nothing';

class Frame {
  content: Content = 'nothing';
  /** The subject of the properties inside; in a collection, the last cell. */
  node: Node = NONE;
  /** For a property element: its triple but for the object, and the node that reifies it. */
  subject: Node = NONE;
  predicate: Node = NONE;
  reifier: Node = NONE;
  datatype: string | undefined = undefined;
  /** Attributes that give the value, unless the element turns out to hold one. */
  fallback: RdfAttributes | undefined = undefined;
  text = '';
  itemCount = 0;
  /** The triples whose range is this element: they are adjacent. */
  firstTriple: Triple = 0;
  tripleCount = 0;

  constructor(readonly element: Element) {}
}

class RdfXmlHandler implements XmlHandler<RdfAttributes> {
  private readonly frames: Frame[] = [];
  private readonly nodesByName = new Map<XmlName, Node>();
  private markup: XmlLiteral | undefined;

  constructor(private readonly graph: Graph) {}

  namespace(prefix: string, namespace: string): void {
    const { prefixes } = this.graph;
    if (namespace && !this.markup && !prefixes.has(prefix)) prefixes.set(prefix, namespace);
  }

  open(element: Element): boolean {
    const parent = this.frames.at(-1);
    if (!this.markup && parent?.datatype !== undefined) this.beginStrayMarkup(parent, element);
    if (this.markup) {
      this.markup.open(element);
      return true;
    }
    const frame = new Frame(element);
    this.frames.push(frame);
    if (!parent && element.name.iri === `${RDF}RDF`) frame.content = 'nodes';
    else if (parent?.content === 'properties') this.openProperty(frame, parent);
    else this.openNode(frame, parent);
    return frame.content === 'value' || frame.content === 'markup';
  }

  text(text: string, offset: number): void {
    const frame = this.frames[this.frames.length - 1];
    if (this.markup) this.markup.text(text);
    else if (frame.content === 'value') frame.text += text;
    else if (!isSpace(text)) {
      const place = frame.element.name.written;
      throw new ParseError(`<${place}> cannot hold text here`, offset + text.search(/\S|$/));
    }
  }

  close(element: Element, end: number): void {
    const { graph, markup } = this;
    if (markup && markup.depth > 0) return markup.close(element);
    const frame = this.frames[this.frames.length - 1];
    this.frames.pop();
    if (markup) {
      this.markup = undefined;
      this.state(frame, graph.literal(literalValue(markup.value, frame.datatype ?? XML_LITERAL)));
    } else if (frame.content === 'value') {
      this.closeValue(frame);
    } else if (frame.content === 'members') {
      this.extendCollection(frame, rdf.nil, element.start);
    }
    for (let i = 0; i < frame.tripleCount; i++) graph.setEnd(frame.firstTriple + i, end);
  }

  private closeValue(frame: Frame): void {
    const { element, fallback, text } = frame;
    if (fallback && isSpace(text) && frame.datatype === undefined) {
      this.stateResource(frame, fallback);
      return;
    }
    if (fallback) this.ignoreFallback(frame, fallback);
    this.state(frame, this.graph.literal(this.literalOf(element, text, frame.datatype)));
  }

  /** A typed literal inherits no language, unless its datatype needs one. */
  private literalOf(element: Element, text: string, datatype: string | undefined) {
    const { language, attributes, start } = element;
    if (datatype === undefined) return literalValue(text, undefined, language);
    const isTagged =
      language !== '' &&
      (datatype === RDF_LANG_STRING || attributes.some(({ name }) => name.written === 'xml:lang'));
    if (!isTagged) return literalValue(text, datatype);
    return this.graph.tolerance.taggedAndTyped(text, language, datatype, start);
  }

  private openNode(frame: Frame, parent: Frame | undefined): void {
    const { element } = frame;
    const attributes = (element.tag.meaning ??= new RdfAttributes(element));
    if (attributes.datatype !== undefined) this.ignore(element, 'rdf:datatype', false);
    if (attributes.parseType !== undefined) this.ignore(element, 'rdf:parseType', false);
    if (attributes.bagID !== undefined) this.ignore(element, 'rdf:bagID', false);
    const node = this.subjectOf(element, attributes);
    frame.node = node;
    frame.content = 'properties';
    if (parent?.content === 'members') {
      const cell = this.graph.blank();
      this.extendCollection(parent, cell, element.start);
      this.add(frame, cell, rdf.first, node);
    } else if (parent && parent.content !== 'nodes') {
      this.nest(parent, frame);
    }
    if (!isRdfName(element.name, 'Description')) {
      this.add(frame, node, rdf.type, this.nodeOfName(element, 'li'));
    }
    this.addProperties(frame, node, attributes);
  }

  private subjectOf(element: Element, attributes: RdfAttributes): Node {
    const { about, ID, nodeID, resource } = attributes;
    if (resource !== undefined) {
      if ((about ?? ID ?? nodeID) === undefined) {
        this.warn(element, 'is a node, so its rdf:resource is read as rdf:about', false);
        return this.resolved(resource, element);
      }
      this.ignore(element, 'rdf:resource', resource !== about);
    }
    if (about !== undefined) {
      forbid(element, ID, 'ID', 'beside rdf:about');
      forbid(element, nodeID, 'nodeID', 'beside rdf:about');
      return this.resolved(about, element);
    }
    if (ID === undefined) return this.blank(nodeID);
    forbid(element, nodeID, 'nodeID', 'beside rdf:ID');
    return this.resolved(`#${ID}`, element);
  }

  private nest(property: Frame, value: Frame): void {
    const { node, element } = value;
    if (property.content === 'further values') {
      this.warn(property.element, 'holds several nodes; each is read as a value', false);
      this.add(value, property.subject, property.predicate, node);
      return;
    }
    if (property.content !== 'value' || !isSpace(property.text)) {
      const outer = property.element.name.written;
      const message = `<${outer}> already has a value, so it cannot hold <${element.name.written}>`;
      throw new ParseError(message, element.start);
    }
    if (property.fallback) this.ignoreFallback(property, property.fallback);
    property.content = 'further values';
    this.state(property, node);
  }

  private beginStrayMarkup(property: Frame, element: Element): void {
    const message = 'markup in a typed literal needs rdf:parseType="Literal"; read as text';
    this.graph.warnings.push({ message, offset: element.start });
    this.markup = new XmlLiteral();
    this.markup.text(property.text);
  }

  private openProperty(frame: Frame, parent: Frame): void {
    const { element } = frame;
    frame.subject = parent.node;
    frame.predicate = isRdfName(element.name, 'li')
      ? this.graph.named(`${RDF}_${++parent.itemCount}`)
      : this.nodeOfName(element, 'Description');
    frame.content = 'value';
    if (element.attributes.length === 0) return;
    const attributes = (element.tag.meaning ??= new RdfAttributes(element));
    const { about, resource, nodeID, datatype, parseType, properties, ID } = attributes;
    if (attributes.bagID !== undefined) this.ignore(element, 'rdf:bagID', false);
    if (ID !== undefined) frame.reifier = this.resolved(`#${ID}`, element);
    if (parseType !== undefined) {
      this.openParsed(frame, attributes);
    } else if (resource !== undefined || nodeID !== undefined) {
      if (resource !== undefined) forbid(element, nodeID, 'nodeID', 'beside rdf:resource');
      if (datatype !== undefined) this.ignore(element, 'rdf:datatype', false);
      frame.content = 'nothing';
      this.stateResource(frame, attributes);
    } else {
      if (properties || about !== undefined) frame.fallback = attributes;
      if (datatype === undefined) return;
      frame.datatype = this.graph.iriOf(this.resolved(datatype, element));
    }
  }

  /** The value of an empty property element. */
  private stateResource(frame: Frame, attributes: RdfAttributes): void {
    const { element } = frame;
    const { about, resource, nodeID } = attributes;
    let reference = resource;
    if (about !== undefined && (resource ?? nodeID) === undefined) {
      reference = about;
      // With a capital, it is rather a node that lacks its property element.
      const mayBeNode = /^\p{Lu}/u.test(element.name.local);
      this.warn(
        element,
        'stands as a property, so its rdf:about is read as rdf:resource',
        mayBeNode,
      );
    } else if (about !== undefined) {
      this.ignore(element, 'rdf:about', about !== resource);
    }
    const object = reference === undefined ? this.blank(nodeID) : this.resolved(reference, element);
    this.state(frame, object);
    this.addProperties(frame, object, attributes);
  }

  private ignoreFallback({ element }: Frame, { about, properties = [] }: RdfAttributes): void {
    if (about !== undefined) this.ignore(element, 'rdf:about', true);
    for (const { name } of properties)
      this.ignore(element, name.written, MEANINGFUL.test(name.local));
  }

  private ignore(element: Element, attribute: string, isMeaningful: boolean): void {
    this.warn(element, `cannot have the attribute ${attribute} here; it is left out`, isMeaningful);
  }

  private warn({ name, start }: Element, slip: string, mayLoseMeaning: boolean): void {
    const skipsAxiom = mayLoseMeaning && !BUILT_IN_ANNOTATIONS.has(name.iri);
    this.graph.tolerance.warn(`<${name.written}> ${slip}`, start, skipsAxiom);
  }

  private openParsed(frame: Frame, attributes: RdfAttributes): void {
    if (attributes.resource !== undefined) this.ignore(frame.element, 'rdf:resource', true);
    if (attributes.nodeID !== undefined) this.ignore(frame.element, 'rdf:nodeID', true);
    this.ignoreFallback(frame, attributes);
    if (attributes.parseType === 'Resource') {
      frame.content = 'properties';
      frame.node = this.graph.blank();
      this.state(frame, frame.node);
    } else if (attributes.parseType === 'Collection') {
      frame.content = 'members';
    } else {
      frame.content = 'markup';
      this.markup = new XmlLiteral();
    }
  }

  private extendCollection(collection: Frame, cell: Node, offset: number): void {
    if (collection.node === NONE) this.state(collection, cell);
    else this.graph.add(collection.node, rdf.rest, cell, offset);
    collection.node = cell;
  }

  /** Completes the triple of a property element. */
  private state(frame: Frame, object: Node): void {
    const { subject, predicate, reifier } = frame;
    this.add(frame, subject, predicate, object);
    if (reifier === NONE) return;
    this.add(frame, reifier, rdf.type, rdf.Statement);
    this.add(frame, reifier, rdf.subject, subject);
    this.add(frame, reifier, rdf.predicate, predicate);
    this.add(frame, reifier, rdf.object, object);
  }

  private addProperties(frame: Frame, subject: Node, { properties }: RdfAttributes): void {
    if (!properties) return;
    const { element } = frame;
    for (const { name, value } of properties) {
      if (name.iri === 'type' || isRdfName(name, 'type')) {
        this.add(frame, subject, rdf.type, this.resolved(value, element));
      } else {
        const literal = this.graph.literal(literalValue(value, undefined, element.language));
        this.add(frame, subject, this.expand(name, element), literal);
      }
    }
  }

  private add(frame: Frame, subject: Node, predicate: Node, object: Node): void {
    const triple = this.graph.add(subject, predicate, object, frame.element.start);
    if (frame.tripleCount++ === 0) frame.firstTriple = triple;
  }

  private nodeOfName(element: Element, misplaced: 'li' | 'Description'): Node {
    const { name } = element;
    const known = this.nodesByName.get(name);
    if (known !== undefined) return known;
    if (name.namespace === RDF && (name.local === misplaced || SYNTAX_NAMES.has(name.local))) {
      const expected = misplaced === 'li' ? 'node' : 'property';
      throw new ParseError(`expected a ${expected}, found <${name.written}>`, element.start);
    }
    const node = this.expand(name, element);
    if (name.namespace !== '') this.nodesByName.set(name, node);
    return node;
  }

  private expand(name: XmlName, element: Element): Node {
    if (name.namespace !== '') return this.resolved(name.iri, element);
    const node = this.resolved(`#${name.local}`, element);
    const message = `${name.written} is in no namespace; read as <${this.graph.iriOf(node)}>`;
    this.graph.warnings.push({ message, offset: element.start });
    return node;
  }

  private resolved(reference: string, element: Element): Node {
    const known = element.tag.meaning;
    if (known?.reference === reference) return known.node;
    const node = this.graph.resolved(reference, element.base, element.start);
    if (known) {
      known.reference = reference;
      known.node = node;
    }
    return node;
  }

  private blank(label: string | undefined): Node {
    return label === undefined ? this.graph.blank() : this.graph.labelled(label);
  }
}

function isRdfName(name: XmlName, local: string): boolean {
  return name.local === local && name.namespace === RDF;
}

function isSpace(text: string): boolean {
  return !/[^ \t\r\n]/.test(text);
}
