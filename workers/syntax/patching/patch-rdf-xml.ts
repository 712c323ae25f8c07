import type { Statement } from '../../owl/document';
import { RDF } from '../../owl/vocabulary';
import { fileIri } from '../paths';
import { append } from '../rdf/annotations';
import type { Graph, Triple } from '../rdf/graph';
import { rdf } from '../rdf/keywords';
import { parseRdfXml } from '../rdf/parse-rdf-xml';
import { DoomedTriples, triplesAbout } from './doomed-triples';
import type { Patcher, PatchRequest } from './patcher';
import { rdfXmlLink, rdfXmlNodes, type RdfXmlLink } from './rdf-fragments';
import { applySplices, cut, insertion, replacement, type Layout, type Splice } from './splices';
import { XmlStyle } from './xml-style';
import { elementsOf, type TreeElement } from './xml-tree';

export const patchRdfXml: Patcher = function* (request) {
  const { text, file, url } = request.document;
  const graph = yield* parseRdfXml(text, { baseIri: url ?? fileIri(file) });
  const patch = new RdfXmlPatch(request, graph, yield* elementsOf(text));
  const homeless: Statement[] = [];
  for (const statement of request.added) {
    const link = rdfXmlLink(statement, request);
    if (!link || !patch.addToNode(link)) homeless.push(statement);
    yield;
  }
  for (const node of rdfXmlNodes(homeless, request)) patch.append(node);
  return patch.finish();
};

class RdfXmlPatch {
  private readonly layout: Layout;
  private readonly style: XmlStyle;
  private readonly doomed: DoomedTriples;
  private readonly root: TreeElement;
  private readonly byStart: ReadonlyMap<number, TreeElement>;
  private readonly nodeElements = new Set<TreeElement>();
  /** What each element states by its start tag, other than its place in a list. */
  private readonly triples = new Map<TreeElement | undefined, Triple[]>();
  /** Doomed property elements in whose place stands another. */
  private readonly replaced = new Set<TreeElement>();
  private readonly lastChildren = new Map<TreeElement, string[]>();
  private readonly splices: Splice[] = [];

  constructor(
    private readonly request: PatchRequest,
    private readonly graph: Graph,
    elements: readonly TreeElement[],
  ) {
    this.layout = request.layout;
    this.style = new XmlStyle(this.layout);
    this.doomed = new DoomedTriples(graph, request);
    [this.root] = elements;
    this.byStart = new Map(elements.map((element) => [element.start, element]));
    for (const element of elements) if (this.holdsNode(element)) this.nodeElements.add(element);
    for (let triple = 0; triple < graph.size; triple++) {
      const element = this.elementOf(triple);
      const isListed = graph.predicate(triple) === rdf.first && this.nodeElements.has(element);
      if (!isListed && graph.start(triple) < graph.end(triple)) {
        append(this.triples, element, triple);
      }
    }
  }

  /** False if the subject has no element that stays. */
  addToNode(link: RdfXmlLink): boolean {
    const { graph, layout, style } = this;
    const elements = Array.from(triplesAbout(graph, graph.named(link.subject)), (triple) =>
      this.elementOf(triple),
    );
    const alike = elements.filter(
      (element) => !this.nodeElements.has(element) && element.tag.name.iri === link.predicate,
    );
    const propertyAt = ({ start }: TreeElement) =>
      style.adapt(link.property, layout.indentAt(start));
    const vacant = alike.find((element) => this.goes(element));
    const home = this.largestNode(elements);
    const neighbour = alike.at(-1) ?? home?.children.at(-1);
    if (vacant) {
      this.replaced.add(vacant);
      this.splices.push(replacement(vacant, propertyAt(vacant)));
    } else if (neighbour) {
      this.addAfter(neighbour, propertyAt(neighbour));
    } else if (home) {
      const indent = layout.indentAt(home.start) + style.step;
      append(this.lastChildren, home, style.adapt(link.property, indent));
    } else {
      return false;
    }
    for (const node of link.rest) this.append(node);
    return true;
  }

  append(node: string): void {
    append(this.lastChildren, this.root, this.style.adapt(node, this.style.step));
  }

  finish(): Splice[] {
    const { layout, style, splices, root } = this;
    const topLevel = this.lastChildren.get(root) ?? [];
    this.lastChildren.delete(root);
    const rescued = this.cutDoomed();
    for (const [element, children] of this.lastChildren) {
      splices.push(style.appendTo(element, this.nameOf(element), children));
    }
    for (const element of rescued) {
      const inside = { start: element.start + 1, end: element.end };
      const text = `<${applySplices(layout.text, splices, inside)}`;
      topLevel.push(style.shift(text, layout.indentAt(element.start), style.step));
    }
    if (topLevel.length > 0) splices.push(style.appendTo(root, root.tag.name.written, topLevel));
    return splices;
  }

  private addAfter({ start, end }: TreeElement, property: string): void {
    const { layout } = this;
    this.splices.push(
      layout.startsLine(start) && layout.endsLine(layout.afterComment(end))
        ? insertion(layout.nextLineStart(end), layout.indentAt(start) + property + layout.newline)
        : insertion(end, layout.breakLike(start) + property),
    );
  }

  /** Returns the node elements that stand in what is cut, but say something that must stay. */
  private cutDoomed(): TreeElement[] {
    const gone = new Set<TreeElement | undefined>();
    const rescued: TreeElement[] = [];
    for (const element of this.byStart.values()) {
      const isNode = this.nodeElements.has(element);
      if (gone.has(element.parent)) {
        if (!isNode || !this.saysMore(element)) {
          gone.add(element);
          continue;
        }
        rescued.push(element);
      }
      if (this.replaced.has(element)) {
        gone.add(element);
      } else if (this.goes(element) && (!isNode || element.parent === this.root)) {
        gone.add(element);
        this.splices.push(this.layout.cutLines(element));
      } else if (isNode) {
        this.cutFromTag(element);
      }
    }
    return rescued;
  }

  /** A node element's name states a type, and its attributes may state values. */
  private cutFromTag(element: TreeElement): void {
    const { text } = this.layout;
    const { start, end, tag } = element;
    const { written } = tag.name;
    const name = this.nameOf(element);
    if (name !== written) {
      const endTag = text[end - 2] === '/' ? [] : [text.lastIndexOf('</', end - 1) + 2];
      for (const at of [start + 1, ...endTag]) {
        this.splices.push(replacement({ start: at, end: at + written.length }, name));
      }
    }
    const attribute = /\s+([^\s=>]+)\s*=\s*(?:"[^"]*"|'[^']*')/y;
    const predicates = this.doomedOf(element).map((triple) => this.graph.predicate(triple));
    const names = tag.attributes
      .filter((each) => predicates.some((node) => this.graph.iriOf(node) === each.name.iri))
      .map((each) => each.name.written);
    attribute.lastIndex = start + 1 + written.length;
    for (let match; names.length > 0 && (match = attribute.exec(text));) {
      if (!names.includes(match[1])) continue;
      this.splices.push(cut({ start: match.index, end: attribute.lastIndex }));
    }
  }

  private nameOf(element: TreeElement): string {
    const { graph } = this;
    const { written, iri } = element.tag.name;
    const losesType = this.doomedOf(element).some(
      (triple) => graph.predicate(triple) === rdf.type && graph.iriOf(graph.object(triple)) === iri,
    );
    if (!losesType) return written;
    const [prefix] = [...this.request.document.prefixes].find(([, each]) => each === RDF) ?? [''];
    return prefix ? `${prefix}:Description` : 'Description';
  }

  /** OWL 1 files declare a name at each use; a declaration that stands elsewhere too can go. */
  private saysMore(element: TreeElement): boolean {
    const { graph } = this;
    const isRepeated = (triple: Triple) =>
      [...triplesAbout(graph, graph.subject(triple))].some(
        (other) =>
          other !== triple &&
          graph.predicate(other) === graph.predicate(triple) &&
          graph.object(other) === graph.object(triple) &&
          !this.isInDoomed(this.elementOf(other)),
      );
    return this.statedBy(element).some((triple) => !this.doomed.has(triple) && !isRepeated(triple));
  }

  private isInDoomed(element: TreeElement): boolean {
    for (let outer: TreeElement | undefined = element; outer; outer = outer.parent) {
      if (this.doomedOf(outer).length > 0) return true;
    }
    return false;
  }

  private goes(element: TreeElement): boolean {
    const isKept = (each: TreeElement) => this.replaced.has(each) || this.lastChildren.has(each);
    if (isKept(element) || element.children.some(isKept)) return false;
    const stated = this.statedBy(element);
    const deciding = this.nodeElements.has(element) ? stated : stated.slice(0, 1);
    return deciding.length > 0 && deciding.every((triple) => this.doomed.has(triple));
  }

  /** A node element states also what its property elements do. */
  private statedBy(element: TreeElement): Triple[] {
    const own = this.triples.get(element) ?? [];
    if (!this.nodeElements.has(element)) return own;
    return own.concat(element.children.flatMap((child) => this.triples.get(child)?.[0] ?? []));
  }

  private doomedOf(element: TreeElement): Triple[] {
    return this.triples.get(element)?.filter((triple) => this.doomed.has(triple)) ?? [];
  }

  /** Among the elements of a subject's triples: the one that is its main description. */
  private largestNode(elements: readonly TreeElement[]): TreeElement | undefined {
    const weight = ({ children, parent }: TreeElement) =>
      2 * children.length + Number(parent === this.root);
    const nodes = elements.map((each) => (this.nodeElements.has(each) ? each : each.parent));
    return [...new Set(nodes)]
      .filter((node) => node !== undefined)
      .filter((node) => !this.goes(node) && !(node.parent && this.isInDoomed(node.parent)))
      .sort((first, second) => weight(second) - weight(first))
      .at(0);
  }

  /** Nodes and properties alternate, except under `rdf:parseType="Resource"`. */
  private holdsNode({ parent, tag }: TreeElement): boolean {
    if (!parent) return tag.name.iri !== `${RDF}RDF`;
    const parseType = parent.tag.attributes.find(({ name }) => name.local === 'parseType');
    return !this.nodeElements.has(parent) && parseType?.value !== 'Resource';
  }

  private elementOf(triple: Triple): TreeElement {
    return this.byStart.get(this.graph.start(triple)) as TreeElement;
  }
}
