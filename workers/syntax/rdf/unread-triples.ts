import type { ReadWarning, ReadWarningKind } from '../../owl/document';
import { OWL, RDFS, STANDARD_PREFIXES } from '../../owl/vocabulary';
import { ParseError } from '../reader';
import { isLiteral, NONE, type Graph, type Node, type Triple } from './graph';
import { owl, rdf } from './keywords';

/** Shared blank nodes can unfold to exponentially many parts; this bounds their total. */
const FREE_PARTS = 5_000_000;
const PARTS_PER_TRIPLE = 20;

const ANNOTATING = new Set([
  ...['label', 'comment', 'seeAlso', 'isDefinedBy'].map((name) => RDFS + name),
  ...['versionInfo', 'versionIRI', 'deprecated'].map((name) => OWL + name),
]);
/** What is said of a node with such a type has no logical meaning. */
const ANNOTATING_TYPES = [owl.Annotation, owl.Ontology, rdf.Statement];

/** Triples that fit no pattern of OWL 2. They are skipped with a warning; reading goes on. */
export class Unusable extends Error {}

/** Keeps account of the triples that the mapping has consumed, and of what it has to report. */
export class UnreadTriples {
  readonly warnings: ReadWarning[];
  /** Where the statement that is being read starts. */
  offset = 0;
  /** The parts read so far, a shared one each time that it occurs. */
  parts = 0;
  private readonly consumed: Uint8Array;
  private readonly reported = new Set<string>();
  private readonly annotatingNodes = new Map<Node, boolean>();
  private readonly prefixes: [name: string, namespace: string][];

  constructor(readonly graph: Graph) {
    this.warnings = [...graph.warnings];
    this.consumed = new Uint8Array(graph.size);
    this.prefixes = [...STANDARD_PREFIXES, ...graph.prefixes];
  }

  has(triple: Triple): boolean {
    return this.consumed[triple] === 0;
  }

  consume(triple: Triple): void {
    this.consumed[triple] = 1;
  }

  /** Consumes the first value of a predicate, with its repeats; NONE if there is none. */
  take(subject: Node, predicate: Node): Node {
    const value = this.graph.valueOf(subject, predicate);
    if (value !== NONE) this.takeExactly(subject, predicate, value);
    return value;
  }

  takeExactly(subject: Node, predicate: Node, value: Node): void {
    const { graph } = this;
    for (let triple = graph.firstAbout(subject); triple !== NONE; triple = graph.next(triple)) {
      if (graph.predicate(triple) !== predicate) continue;
      const object = graph.object(triple);
      if (object === value || graph.keyOf(object) === graph.keyOf(value)) this.consume(triple);
    }
  }

  require(subject: Node, predicate: Node): Node {
    const value = this.take(subject, predicate);
    if (value === NONE) throw this.unusable(subject, `has no ${this.show(predicate)}`);
    return value;
  }

  /** Consumes a list. */
  list(head: Node): Node[] {
    const members: Node[] = [];
    // Brent's cycle detection: a cycle comes back to the cell marked at some power of two.
    let marked = NONE;
    for (let cell = head; cell !== rdf.nil; cell = this.take(cell, rdf.rest)) {
      if (cell === NONE) throw new Unusable('a list does not end in rdf:nil');
      if (cell === marked) throw new Unusable('a list runs in a circle');
      if ((members.length & (members.length - 1)) === 0) marked = cell;
      if (members.length > 0 && this.graph.isNamed(cell) && this.graph.firstAbout(cell) === NONE) {
        this.warn(cell, 'ends a list; read as rdf:nil');
        break;
      }
      const member = this.take(cell, rdf.first);
      if (member === NONE) throw this.unusable(cell, 'is not a list');
      members.push(member);
    }
    this.countParts(members.length);
    return members;
  }

  countParts(count: number): void {
    this.parts += count;
    if (this.parts > FREE_PARTS + PARTS_PER_TRIPLE * this.graph.size) {
      throw new ParseError(
        'the shared blank nodes of this file unfold beyond the limit',
        this.offset,
      );
    }
  }

  /** Runs `read` for a triple. If that proves unusable, says why and returns undefined. */
  attempt<Result>(triple: Triple, read: (triple: Triple) => Result): Result | undefined {
    this.offset = this.graph.start(triple);
    try {
      return read(triple);
    } catch (error) {
      if (!(error instanceof Unusable)) throw error;
      this.skip(triple, `, as ${error.message}`);
      return undefined;
    }
  }

  unusable(node: Node, fault: string): Unusable {
    const name = this.graph.isBlank(node) ? 'a blank node' : this.show(node);
    return new Unusable(`${name} ${fault}`);
  }

  /** Reports a guess about the kind of entity that a node is, once. */
  guess(node: Node, guess: string, offset = this.offset): void {
    this.warn(node, guess, offset, 'guessed-type');
  }

  /** Reports a guess about a node, once. */
  warn(node: Node, guess: string, offset = this.offset, kind: ReadWarningKind = 'other'): void {
    const key = `${node} ${guess}`;
    if (this.reported.has(key)) return;
    this.reported.add(key);
    this.warnings.push({ kind, message: `${this.show(node)} ${guess}`, offset });
  }

  skipTheRest(): void {
    for (let triple = 0; triple < this.graph.size; triple++) {
      if (this.has(triple)) this.skip(triple, ', as it is part of no axiom');
    }
  }

  show(node: Node): string {
    const { graph } = this;
    if (graph.isBlank(node)) return '[]';
    if (isLiteral(node)) {
      const { text } = graph.literalOf(node);
      return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
    }
    const iri = graph.iriOf(node);
    const prefix = this.prefixes.find(
      ([, namespace]) => iri.startsWith(namespace) && /^[^/#]+$/.test(iri.slice(namespace.length)),
    );
    return prefix ? `${prefix[0]}:${iri.slice(prefix[1].length)}` : `<${iri}>`;
  }

  private isAnnotating(triple: Triple): boolean {
    const { graph } = this;
    if (ANNOTATING.has(graph.iriOf(graph.predicate(triple)))) return true;
    const subject = graph.subject(triple);
    let isHolder = this.annotatingNodes.get(subject);
    isHolder ??= ANNOTATING_TYPES.some((type) => graph.hasType(subject, type));
    this.annotatingNodes.set(subject, isHolder);
    return isHolder;
  }

  private skip(triple: Triple, reason: string): void {
    const { graph } = this;
    const nodes = [graph.subject(triple), graph.predicate(triple), graph.object(triple)];
    const message = `unused triple ${nodes.map((node) => this.show(node)).join(' ')}${reason}`;
    const skipsAxiom = !this.isAnnotating(triple);
    this.warnings.push({ kind: 'unused-triple', skipsAxiom, message, offset: graph.start(triple) });
    this.consume(triple);
  }
}
