/**
 * RDF 1.1 Turtle, of which N-Triples is a subset. The range of a triple is the text that it shares
 * with no earlier one: it starts at the subject, after a `;` at the predicate, after a `,` at the
 * object, and it ends with the object.
 */
import type { FileText } from '../../owl/file-text';
import { literalValue } from '../../owl/terms';
import { STANDARD_PREFIXES, XSD } from '../../owl/vocabulary';
import type { Task } from '../../runtime/task';
import type { ByteView } from '../byte-view';
import { ParseError, type ParseOptions } from '../reader';
import { SpanMap } from '../span-map';
import { TextWindow } from '../text-window';
import { Graph, NONE, type Node, type Triple } from './graph';
import { rdf } from './keywords';
import { TurtleLexer } from './turtle-lexer';

const PROGRESS_STEP = 1 << 20;

/** Adds the triples to `graph`, which keeps those before an error. */
export function* parseTurtle(
  text: FileText,
  options: ParseOptions,
  graph = new Graph(options.baseIri),
): Task<Graph> {
  const window = new TextWindow(text, options.ascii);
  const lexer = new TurtleLexer(window, graph.tolerance);
  const parser = new TurtleParser(lexer, graph, window.view);
  while (lexer.toStatement()) {
    options.onProgress?.(window.shareAt(lexer.position));
    parser.readUpTo(Math.min(lexer.position + PROGRESS_STEP, window.handover));
    yield;
  }
  return graph;
}

/** An open statement, property list or collection. In a collection, the subject is the last cell. */
class Frame {
  predicate: Node = NONE;
  /** The triple whose object is being read. */
  triple: Triple = NONE;

  constructor(
    readonly closer: '.' | ']' | ')',
    public subject: Node,
    public start: number,
  ) {}
}

class TurtleParser {
  private readonly frames: Frame[] = [];
  private readonly namespaces = new Map<string, string>();
  /** By how they are written, since a directive last changed what that means. */
  private nodes: SpanMap<Node>;
  private base: string;
  /** Where the term that was read last ends. */
  private termEnd = 0;

  constructor(
    private readonly lexer: TurtleLexer,
    private readonly graph: Graph,
    private readonly view: ByteView,
  ) {
    this.nodes = new SpanMap(view);
    this.base = graph.location;
  }

  readUpTo(limit: number): void {
    const { lexer, frames } = this;
    while (lexer.position < limit) {
      const next = lexer.peek();
      if (next === '') return;
      if (next !== '<' && next !== '_' && this.directive()) continue;
      frames.push(new Frame('.', NONE, lexer.offset));
      while (frames.length > 0) {
        if (this.beginTerm(frames[frames.length - 1])) this.endTerm();
      }
    }
  }

  private directive(): boolean {
    const { lexer } = this;
    const { position: start, offset } = lexer;
    const word = lexer.prefix() === undefined ? lexer.word() : undefined;
    const isSparql = word?.[0] !== '@';
    const keyword = (isSparql ? word : word.slice(1))?.toLowerCase();
    if (keyword === 'prefix') {
      lexer.peek();
      const prefix = lexer.prefix();
      if (prefix === undefined) throw lexer.unexpected('a prefix name and a colon');
      const namespace = this.directiveIri();
      this.namespaces.set(prefix, namespace);
      this.graph.prefixes.set(prefix, namespace);
    } else if (keyword === 'base') {
      this.base = this.directiveIri();
    } else {
      lexer.position = start;
      return false;
    }
    this.nodes = new SpanMap(this.view);
    if (!isSparql && word !== `@${keyword}`)
      this.graph.tolerance.warn(`${word} is read as @${keyword}`, offset);
    if (!isSparql && !lexer.accept('.')) throw lexer.unexpected('"."');
    return true;
  }

  private directiveIri(): string {
    this.lexer.peek();
    return this.graph.iriOf(this.iri());
  }

  /** Reads a subject or an object, or its opening bracket. Returns whether the term is complete. */
  private beginTerm(frame: Frame): boolean {
    const { lexer, graph } = this;
    const next = lexer.peek();
    const start = lexer.offset;
    if (next !== '[' && next !== '(') {
      this.attach(frame, this.simpleTerm(next, frame.subject !== NONE));
      return true;
    }
    lexer.position++;
    const closer = next === '[' ? ']' : ')';
    if (lexer.accept(closer)) {
      this.termEnd = lexer.offset;
      this.attach(frame, closer === ']' ? graph.blank() : rdf.nil);
      return true;
    }
    const inner = new Frame(closer, graph.blank(), closer === ']' ? start : lexer.offset);
    this.attach(frame, inner.subject);
    inner.predicate = closer === ']' ? this.verb() : rdf.first;
    this.frames.push(inner);
    return false;
  }

  private attach(frame: Frame, node: Node): void {
    if (frame.subject === NONE) frame.subject = node;
    else frame.triple = this.graph.add(frame.subject, frame.predicate, node, frame.start);
  }

  /** Reads on to the start of the next term, closing the frames that end on the way. */
  private endTerm(): void {
    const { lexer, frames } = this;
    for (let afterProperties = false; frames.length > 0;) {
      const frame = frames[frames.length - 1];
      if (frame.predicate !== NONE) {
        this.graph.setEnd(frame.triple, this.termEnd);
        if (frame.closer === ')' ? this.nextMember(frame) : this.nextObject(frame)) return;
      } else if (lexer.peek() !== '.') {
        frame.predicate = this.verb();
        return;
      } else if (!afterProperties) {
        // A name may be an object whose comma became a full stop.
        const isName = this.graph.isNamed(frame.subject);
        this.graph.tolerance.warn('a subject without a predicate is left out', frame.start, isName);
      }
      this.close(frame);
      afterProperties = frame.closer === ']';
      frames.pop();
    }
  }

  private close({ closer }: Frame): void {
    const { lexer } = this;
    const isStrayStop = closer === ']' && lexer.peek() === '.';
    const { position, offset } = lexer;
    if (isStrayStop) lexer.position++;
    if (!lexer.accept(closer)) {
      if (isStrayStop) lexer.position = position;
      throw lexer.unexpected(`",", ";" or "${closer}"`);
    }
    if (isStrayStop) this.graph.warnings.push({ message: 'a "." before "]" is ignored', offset });
    this.termEnd = lexer.offset;
  }

  private nextMember(frame: Frame): boolean {
    const hasMore = this.lexer.peek() !== ')';
    const rest = hasMore ? this.graph.blank() : rdf.nil;
    frame.start = this.lexer.offset;
    this.graph.add(frame.subject, rdf.rest, rest, frame.start);
    frame.subject = rest;
    return hasMore;
  }

  private nextObject(frame: Frame): boolean {
    const { lexer } = this;
    const separator = lexer.peek();
    if (separator === ',') lexer.position++;
    else if (separator !== ';') return false;
    else while (lexer.peek() === ';') lexer.position++;
    if (lexer.peek() === frame.closer && separator === ';') return false;
    frame.start = lexer.offset;
    if (separator === ';') frame.predicate = this.verb();
    return true;
  }

  private verb(): Node {
    const { lexer } = this;
    const predicate = this.name(lexer.peek());
    if (predicate !== NONE) return predicate;
    const start = lexer.position;
    if (lexer.word() === 'a') return rdf.type;
    lexer.position = start;
    throw lexer.unexpected('a predicate');
  }

  private simpleTerm(next: string, isObject: boolean): Node {
    const { lexer } = this;
    if (isObject && (next === '"' || next === "'")) return this.quotedLiteral();
    let node = this.node(next);
    if (node === NONE && isObject) node = this.bareLiteral();
    if (node === NONE) throw lexer.unexpected(isObject ? 'an object' : 'a subject');
    this.termEnd = lexer.offset;
    return node;
  }

  private quotedLiteral(): Node {
    const { lexer, graph } = this;
    const text = lexer.string();
    this.termEnd = lexer.offset;
    let language = '';
    if (lexer.peek() === '@') {
      language = lexer.language();
      this.termEnd = lexer.offset;
    }
    if (lexer.peek() !== '^' || lexer.text[lexer.position + 1] !== '^') {
      return graph.literal(literalValue(text, undefined, language));
    }
    const { offset } = lexer;
    lexer.position += 2;
    const datatype = this.name(lexer.peek());
    if (datatype === NONE) throw lexer.unexpected('a datatype');
    this.termEnd = lexer.offset;
    const iri = graph.iriOf(datatype);
    return graph.literal(
      language
        ? graph.tolerance.taggedAndTyped(text, language, iri, offset)
        : literalValue(text, iri),
    );
  }

  private bareLiteral(): Node {
    const { lexer, graph } = this;
    const start = lexer.position;
    const number = lexer.number();
    if (number) return graph.literal(literalValue(number.text, number.datatype));
    const word = lexer.word();
    if (word === 'true' || word === 'false')
      return graph.literal(literalValue(word, `${XSD}boolean`));
    lexer.position = start;
    return NONE;
  }

  private name(next: string): Node {
    return next === '_' ? NONE : this.node(next);
  }

  /** A name, or a blank node with a label. */
  private node(next: string): Node {
    const { lexer, nodes } = this;
    const start = lexer.position;
    const end = lexer.likelyNameEnd();
    const known = end > start ? nodes.get(start, end) : undefined;
    if (known !== undefined) {
      lexer.position = end;
      return known;
    }
    const node = this.newlyRead(next);
    if (node !== NONE && lexer.position === end) nodes.set(start, end, node);
    return node;
  }

  private newlyRead(next: string): Node {
    if (next === '_') return this.graph.labelled(this.lexer.label());
    if (next === '<') return this.iri();
    const start = this.lexer.offset;
    const prefix = this.lexer.prefix();
    if (prefix === undefined) return NONE;
    const namespace = this.namespaces.get(prefix) ?? this.assumePrefix(prefix, start);
    return this.graph.named(namespace + this.lexer.local());
  }

  private assumePrefix(prefix: string, offset: number): string {
    const namespace = STANDARD_PREFIXES.get(prefix);
    const problem = `the prefix "${prefix}:" is not declared`;
    if (namespace === undefined) throw new ParseError(problem, offset, this.lexer.offset);
    this.graph.warnings.push({ message: `${problem}; read as <${namespace}>`, offset });
    this.namespaces.set(prefix, namespace);
    return namespace;
  }

  private iri(): Node {
    const start = this.lexer.offset;
    return this.graph.resolved(this.lexer.iri(), this.base, start);
  }
}
