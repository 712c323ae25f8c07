import type { DocumentContent, OntologyDocument, Statement } from '../../owl/document';
import { isWritable, type WritableSyntax } from '../../owl/syntaxes';
import { during } from '../../runtime/progress';
import { finish, visitAll, type Stream, type Task } from '../../runtime/task';
import { FUNCTIONAL_WRITER, statementText } from '../functional/write-functional';
import { productionOf } from '../grammar';
import { MANCHESTER_WRITER } from '../manchester/write-manchester';
import { OBO_WRITER } from '../obo/write-obo';
import { OWL_XML_WRITER } from '../owl-xml/write-owl-xml';
import { N_TRIPLES_WRITER } from '../rdf/write-n-triples';
import { RDF_XML_WRITER } from '../rdf/write-rdf-xml';
import { TURTLE_WRITER } from '../rdf/write-turtle';
import { forEachAnnotationPart, forEachPart, type Part } from '../statement-parts';
import { documentContext, fragmentContext } from '../write-context';
import type { FragmentText, Loss, Writer } from '../writer';

export type { Loss };

const CHUNK_LENGTH = 1 << 18;
/** A longer text is not kept while its losses are found, but written a second time. */
const MAX_KEPT_CHUNKS = 1 << 10;
const MAX_SHOWN_LENGTH = 300;

const WRITERS = {
  'RDF/XML': RDF_XML_WRITER,
  Turtle: TURTLE_WRITER,
  'N-Triples': N_TRIPLES_WRITER,
  'OWL/XML': OWL_XML_WRITER,
  Functional: FUNCTIONAL_WRITER,
  Manchester: MANCHESTER_WRITER,
  OBO: OBO_WRITER,
} satisfies Record<WritableSyntax, Writer>;

export interface WrittenDocument {
  readonly losses: Loss[];
  /** The text in pieces, as the whole may be too long for one string. */
  readonly chunks: Iterable<string>;
}

/** Writes a document in a stable order, and names all that the syntax cannot hold. */
export function* writeDocument(
  content: DocumentContent,
  syntax: WritableSyntax,
): Task<WrittenDocument> {
  const losses = new Losses(syntax);
  losses.inspectHeader(content);
  yield* during('Checking', losses.inspect(content.statements));
  const write = (report?: (loss: Loss) => void) =>
    inChunks(WRITERS[syntax].document(content, documentContext(content.prefixes, report)));
  let kept: string[] | undefined = [];
  let length = 0;
  function* draft(): Task<void> {
    for (const chunk of write(losses.report)) {
      if (chunk && kept && kept.push(chunk) > MAX_KEPT_CHUNKS) kept = undefined;
      length += chunk.length;
      yield;
    }
  }
  yield* during(() => ({ doing: 'Drafting', done: Math.floor(length / 1e6), unit: 'MB' }), draft());
  return { losses: losses.all, chunks: kept ?? { [Symbol.iterator]: () => write() } };
}

/**
 * Writes statements for insertion into a document, with its prefixes and without further
 * declarations. `nodeSuffix` is the one that the document was read with.
 */
export function writeFragment(
  statements: readonly Statement[],
  host: OntologyDocument<string>,
  nodeSuffix = '',
): FragmentText & { readonly losses: Loss[] } {
  const { syntax } = host;
  if (!isWritable(syntax)) throw new Error(`${syntax} is not written`);
  const losses = new Losses(syntax);
  finish(losses.inspect(statements));
  const context = fragmentContext(host.prefixes, nodeSuffix, losses.report);
  return { ...WRITERS[syntax].fragment(statements, context, host), losses: losses.all };
}

/** The message of a loss, with its axiom. */
export function lossText({ message, statement, isGeneral }: Loss): string {
  if (isGeneral) return message;
  if (!statement) return `${message}: in the ontology's header`;
  const text = statementText(statement);
  const isLong = text.length > MAX_SHOWN_LENGTH;
  return `${message}: ${isLong ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text}`;
}

/** A pause is an empty chunk. */
function* inChunks(pieces: Stream<string, void>): Generator<string> {
  let pending: string[] = [];
  let length = 0;
  for (const piece of pieces) {
    if (piece === undefined) {
      yield '';
      continue;
    }
    pending.push(piece);
    length += piece.length;
    if (length < CHUNK_LENGTH) continue;
    yield pending.join('');
    pending = [];
    length = 0;
  }
  yield pending.join('');
}

/** Collects each loss once, and finds those that need no knowledge of a syntax's grammar. */
class Losses {
  readonly all: Loss[] = [];
  private readonly messages = new Map<Statement | undefined, Set<string>>();

  constructor(private readonly syntax: WritableSyntax) {}

  readonly report = (loss: Loss): void => {
    const known = this.messages.get(loss.statement) ?? new Set();
    if (!known.has(loss.message)) this.all.push(loss);
    this.messages.set(loss.statement, known.add(loss.message));
  };

  inspectHeader({ ontologyIri, versionIri, imports, annotations }: DocumentContent): void {
    for (const iri of [ontologyIri, versionIri, ...imports]) {
      if (iri) this.inspectPart({ kind: 'IRI', iri }, undefined);
    }
    forEachAnnotationPart(annotations, (part) => this.inspectPart(part, undefined));
  }

  inspect(statements: readonly Statement[]): Task<void> {
    return visitAll(statements, (statement) =>
      forEachPart(statement, (part) => this.inspectPart(part, statement)),
    );
  }

  private inspectPart(part: Part, statement: Statement | undefined): void {
    const { inText, inIri } = WRITERS[this.syntax].forbidden;
    if ('args' in part) {
      if (part.args.length >= productionOf(part.kind).least) return;
      const message = `${part.kind} has too few operands for OWL 2, and is written in a legal form`;
      this.report({ message, statement, keepsMeaning: true });
    } else if (part.kind === 'Literal') {
      this.refuse(inText?.exec(part.text), 'a literal', statement);
    } else if (part.kind !== 'AnonymousIndividual') {
      this.refuse(inIri?.exec(part.iri), 'an IRI', statement);
    }
  }

  private refuse(match: string[] | null | undefined, place: string, statement?: Statement): void {
    if (!match) return;
    const code = match[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    const message = `${this.syntax} cannot hold the character U+${code} in ${place}, so it is replaced`;
    this.report({ message, statement, keepsMeaning: false });
  }
}
