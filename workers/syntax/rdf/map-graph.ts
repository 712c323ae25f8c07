/**
 * From an RDF graph to an ontology, after "OWL 2 Mapping to RDF Graphs", section 3. Where that
 * would reject the graph, this reads what it can, and warns of each guess and each unused triple.
 */
import { NO_ANNOTATIONS, type DocumentContent, type Statement } from '../../owl/document';
import { isLogical, type Annotation } from '../../owl/model';
import { NestingError } from '../../owl/terms';
import type { Task } from '../../runtime/task';
import { ParseError, type ReadContext } from '../reader';
import { Annotations, append, type Reification } from './annotations';
import { Axioms, type AnyAxiom } from './axioms';
import type { Declarations } from './declarations';
import { Entities } from './entities';
import { Expressions } from './expressions';
import { isLiteral, NONE, type Graph, type Node, type Triple } from './graph';
import { guessProperties } from './guess-properties';
import type { readHeader } from './header';
import { isKeyword, owl, rdf, swrl } from './keywords';
import { withMisspellings } from './misspelt-vocabulary';
import { AXIOM_TYPES, NodeAxioms } from './node-axioms';
import { UnreadTriples } from './unread-triples';

const PROGRESS_STEP = 1 << 15;
/** Types that add nothing to what the places of their instances say. */
const REDUNDANT_TYPES = new Set([rdf.List, swrl.AtomList, swrl.Variable, swrl.Builtin]);

export function* mapGraph(
  graph: Graph,
  { node: ontology, ...header }: ReturnType<typeof readHeader>,
  declarations: Declarations,
  context: ReadContext,
): Task<DocumentContent> {
  const triples = new UnreadTriples(graph);
  try {
    guessProperties(triples, declarations);
    yield;
    const mapping = new Mapping(new Entities(triples, declarations, context), ontology);
    const annotations = mapping.readOntologyAnnotations();
    const headerOffset = triples.offset;
    const statements = yield* mapping.readStatements(context.onProgress);
    triples.skipTheRest();
    const { warnings } = triples;
    const content = { ...header, prefixes: graph.prefixes, annotations, statements, warnings };
    return withMisspellings(content, context.terms, headerOffset);
  } catch (error) {
    throw error instanceof NestingError ? new ParseError(error.message, triples.offset) : error;
  }
}

interface AnnotatedAxiom {
  readonly axiom: AnyAxiom;
  readonly reification: Reification;
}

class Mapping {
  private readonly graph: Graph;
  private readonly triples: UnreadTriples;
  private readonly annotations: Annotations;
  private readonly axioms: Axioms;
  private readonly nodeAxioms: NodeAxioms;
  private readonly statements: Statement[] = [];
  /** Annotated axioms that wait for their main triple, by `keyOf`; emptied when it comes. */
  private readonly waiting = new Map<string, AnnotatedAxiom[]>();
  /** The ontology, and what its header points at. */
  private readonly inHeader = new Set<Node>();
  /** Those of the waiting axioms, by `hashOf`. */
  private readonly hashes = new Set<number>();

  constructor(
    entities: Entities,
    private readonly ontology: Node,
  ) {
    ({ graph: this.graph, triples: this.triples } = entities);
    const expressions = new Expressions(entities);
    this.annotations = new Annotations(entities, ontology);
    this.axioms = new Axioms(entities, expressions);
    this.nodeAxioms = new NodeAxioms(entities, expressions, this.axioms);
  }

  readOntologyAnnotations(): Annotation[] {
    const { graph, triples, ontology } = this;
    if (ontology === NONE) return [];
    this.inHeader.add(ontology);
    for (let triple = graph.firstAbout(ontology); triple !== NONE; triple = graph.next(triple)) {
      this.inHeader.add(graph.object(triple));
    }
    triples.offset = graph.start(graph.firstAbout(ontology));
    if (graph.isNamed(graph.valueOf(ontology, owl.versionIRI)))
      triples.take(ontology, owl.versionIRI);
    return this.annotations.of(ontology);
  }

  *readStatements(onProgress: ReadContext['onProgress']): Task<Statement[]> {
    const { graph, triples } = this;
    for (const reification of this.annotations.ofAxioms) {
      triples.attempt(reification.triple, () => this.awaitMainTriple(reification));
    }
    for (let first = 0; first < graph.size; first += PROGRESS_STEP) {
      onProgress(first / graph.size);
      this.readTriples(first, Math.min(first + PROGRESS_STEP, graph.size));
      yield;
    }
    for (const { axiom, reification } of [...this.waiting.values()].flat()) {
      triples.offset = graph.start(reification.triple);
      const message = 'the triple that this annotates is missing; its axiom is read all the same';
      triples.warnings.push({ message, offset: triples.offset });
      this.state(axiom, this.annotations.take(reification), reification.triple);
    }
    return this.statements;
  }

  private readTriples(first: Triple, end: Triple): void {
    const { triples } = this;
    const read = (triple: Triple) => this.read(triple);
    for (let triple = first; triple < end; triple++) {
      if (triples.has(triple)) triples.attempt(triple, read);
    }
  }

  private awaitMainTriple(reification: Reification): void {
    const { source, property, target } = reification;
    const axiom = this.axioms.of(source, property, target);
    if (!axiom) return;
    this.hashes.add(this.hashOf(axiom, source, property, target));
    append(this.waiting, this.keyOf(axiom, source, property, target), { axiom, reification });
  }

  private read(triple: Triple): void {
    const { graph, triples } = this;
    const subject = graph.subject(triple);
    const predicate = graph.predicate(triple);
    const object = graph.object(triple);
    if (!isKeyword(predicate) && this.annotations.isHolder(subject)) return;
    const axiom = this.axioms.of(subject, predicate, object);
    if (axiom) {
      if (!this.stateAnnotated(axiom, triple)) this.state(axiom, NO_ANNOTATIONS, triple);
    } else if (predicate === rdf.type) {
      this.readTyping(triple, subject, object);
    } else if (predicate === owl.imports && graph.isNamed(object)) {
      triples.consume(triple);
    } else if (predicate === owl.distinctMembers && !graph.hasType(subject, owl.AllDifferent)) {
      this.state(this.nodeAxioms.of(subject, owl.AllDifferent), NO_ANNOTATIONS, triple);
    }
  }

  private readTyping(triple: Triple, node: Node, type: Node): void {
    if (type === owl.Ontology ? this.inHeader.has(node) : REDUNDANT_TYPES.has(type)) {
      this.triples.consume(triple);
    } else if (AXIOM_TYPES.has(type)) {
      this.triples.takeExactly(node, rdf.type, type);
      this.state(this.nodeAxioms.of(node, type), this.annotations.of(node), triple);
    }
  }

  /** States the axiom once for each reification of the triple; returns whether there is any. */
  private stateAnnotated(axiom: AnyAxiom, triple: Triple): boolean {
    const { graph } = this;
    const subject = graph.subject(triple);
    const predicate = graph.predicate(triple);
    const object = graph.object(triple);
    if (!this.hashes.has(this.hashOf(axiom, subject, predicate, object))) return false;
    const annotated = this.waiting.get(this.keyOf(axiom, subject, predicate, object));
    if (!annotated) return false;
    for (const { reification } of annotated.splice(0)) {
      this.state(axiom, this.annotations.take(reification), triple);
    }
    this.triples.consume(triple);
    return true;
  }

  /** Many writers copy an expression into the reification, so blank nodes match by meaning. */
  private keyOf(axiom: AnyAxiom, subject: Node, predicate: Node, object: Node): string {
    if (isLogical(axiom)) return `${this.graph.isBlank(subject) ? NONE : subject} ${axiom.id}`;
    return `${subject} ${predicate} ${this.graph.keyOf(object)}`;
  }

  /** Equal where keys are, and far cheaper. */
  private hashOf(axiom: AnyAxiom, subject: Node, predicate: Node, object: Node): number {
    if (isLogical(axiom)) return axiom.id;
    const value = isLiteral(object) ? this.graph.literalOf(object).text.length : object;
    return (Math.imul(subject, 0x9e3779b1) + Math.imul(predicate, 7919) + value) >>> 2;
  }

  private state(axiom: AnyAxiom, annotations: readonly Annotation[], triple: Triple): void {
    const { graph } = this;
    this.statements.push({
      axiom,
      annotations,
      start: graph.start(triple),
      end: graph.end(triple),
    });
    this.triples.consume(triple);
  }
}
