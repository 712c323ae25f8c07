import type { OntologyDocument, Statement, SyntaxName } from '../../owl/document';
import type { Entity } from '../../owl/model';
import { isAdded, isReserved, type Ontology } from '../../owl/ontology';
import { Terms } from '../../owl/terms';
import type { Task } from '../../runtime/task';
import { LARGE_FILE } from '../decode-limits';
import { statementText } from '../functional/write-functional';
import { InputError } from '../input-error';
import { openDocument } from '../read-document';
import { entitiesOf, missingDeclarations } from '../statement-parts';
import { differenceOf, StatementKeys } from './comparison';
import { encodeUnicode, Encoder } from './encode';
import { patchManchester } from './patch-manchester';
import { isImpliedInObo, patchObo } from './patch-obo';
import { patchRdfXml } from './patch-rdf-xml';
import { patchFunctional, patchOwlXml } from './patch-sequence';
import { patchNTriples, patchTurtle } from './patch-turtle';
import type { Patcher, PatchRequest } from './patcher';
import { applySplices, Layout } from './splices';
import { statableForms } from './statable-forms';

const PATCHERS: Partial<Record<SyntaxName, Patcher>> = {
  Functional: patchFunctional,
  'OWL/XML': patchOwlXml,
  'RDF/XML': patchRdfXml,
  Turtle: patchTurtle,
  'N-Triples': patchNTriples,
  Manchester: patchManchester,
  OBO: patchObo,
};

export type Patch =
  | {
      readonly ok: true;
      readonly text: string;
      readonly bytes: Uint8Array;
      /** False if the file became UTF-8, because its encoding lacks a new character. */
      readonly keepsEncoding: boolean;
    }
  | { readonly ok: false; readonly reason: string };

/**
 * Changes a document's text as little as it can, so that it says what a revision does. The bytes
 * are then read again, knowing no names but those of the project's other files; a
 * patch counts only if that gives the header and every statement, with their annotations.
 */
export function* patchDocument(document: OntologyDocument, ontology: Ontology): Task<Patch> {
  const patcher = PATCHERS[document.syntax];
  if (!patcher) return { ok: false, reason: `Talon does not write ${document.syntax}` };
  if (!isOneString(document)) return { ok: false, reason: `Talon does not patch ${LARGE_FILE}` };
  const first = requestFor(document, ontology);
  const foreign = ontology.documents
    .filter((other) => other !== document)
    .flatMap((other) => [...entitiesOf({ ...other, statements: ontology.statementsOf(other) })]);
  let reason = '';
  for (const request of attempts(first)) {
    const patch = yield* encoded(document, applySplices(document.text, yield* patcher(request)));
    const fault = yield* faultIn(patch.bytes, request, foreign);
    if (fault === undefined) return { ok: true, ...patch };
    reason ||= `A patch of the text ${fault}`;
  }
  return { ok: false, reason };
}

function isOneString(document: OntologyDocument): document is OntologyDocument<string> {
  return typeof document.text === 'string';
}

/** A statement that was removed and then added again is no change. */
function requestFor(
  document: OntologyDocument<string>,
  { changes, terms }: Ontology,
): PatchRequest {
  const own = changes.filter((each) => each.document === document).map((each) => each.statement);
  const removed = new Set(own.filter((statement) => !isAdded(statement)));
  const keys = new StatementKeys();
  const fresh = own.filter(isAdded).flatMap((each) => statableForms(each, document.syntax, terms));
  const added = new Map(fresh.map((statement) => [keys.of(statement), statement]));
  const restored = [...removed].filter((statement) => added.has(keys.of(statement)));
  for (const statement of restored) {
    removed.delete(statement);
    added.delete(keys.of(statement));
  }
  const prefixes = prefixesInUse(document);
  return {
    document,
    layout: new Layout(document.text),
    removed,
    added: [...added.values()],
    prefixes,
  };
}

/** A reader that has to guess what a name is may guess otherwise after the change. */
function* attempts(request: PatchRequest): Generator<PatchRequest> {
  yield request;
  const declarations = declarationsFor(request);
  const declaring = { ...request, added: declarations.concat(request.added) };
  if (declarations.length > 0) yield declaring;
  // A prefix may be declared after, or redefined before, the place where it is needed.
  if (request.added.length > 0) yield { ...declaring, prefixes: new Map() };
}

function declarationsFor({ document, removed, added }: PatchRequest): Statement[] {
  const entities = entitiesOf({ statements: [...removed, ...added], annotations: [] });
  const guessed = [...entities].filter(
    (entity) => !isReserved(entity) && entity.kind !== 'NamedIndividual',
  );
  return missingDeclarations(guessed, document.statements.concat(added));
}

/** Without those that the file declares but passes over for full IRIs. */
function prefixesInUse({ prefixes, text, syntax }: OntologyDocument<string>): Map<string, string> {
  const isPassedOver = ([name, namespace]: [string, string]) => {
    if (syntax === 'OWL/XML') return !text.includes(`IRI="${name}:`);
    if (syntax === 'RDF/XML' || syntax === 'OBO') return false;
    const escaped = name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
    const inFull = `<${namespace}`;
    const isSpeltOut = text.indexOf(inFull) !== text.lastIndexOf(inFull);
    return isSpeltOut && !new RegExp(`[\\s(^]${escaped}:[^\\s=<]`).test(text);
  };
  return new Map([...prefixes].filter((prefix) => !isPassedOver(prefix)));
}

function* encoded(document: OntologyDocument<string>, patched: string) {
  const encoder = new Encoder(document);
  const isXml = document.syntax.endsWith('XML');
  let keepsEncoding = true;
  const text = patched.replace(/\P{ASCII}/gu, (character) => {
    if (encoder.holds(character)) return character;
    if (isXml) return `&#${character.codePointAt(0)};`;
    keepsEncoding = false;
    return character;
  });
  const bytes = yield* keepsEncoding
    ? encoder.encode(text)
    : encodeUnicode([text], document.storage);
  return { text, bytes, keepsEncoding };
}

function* faultIn(bytes: Uint8Array, request: PatchRequest, foreign: readonly Entity[]) {
  const { document, removed, added } = request;
  const terms = new Terms();
  for (const { kind, iri } of foreign) terms.name(kind, iri);
  let found: OntologyDocument;
  try {
    const opened = yield* openDocument({ name: document.file, url: document.url, bytes }, terms);
    found = yield* opened.finish();
  } catch (error) {
    if (error instanceof InputError) return `would not be readable: ${error.message}`;
    throw error;
  }
  const statements = document.statements.filter((each) => !removed.has(each)).concat(added);
  const { sameHeader, missing, extra } = yield* differenceOf({ ...document, statements }, found);
  if (!sameHeader) return "would change the ontology's header";
  const lost = missing.find(
    (each) => document.syntax !== 'OBO' || isAdded(each) || !isImplied(each, document),
  );
  if (lost) return `would lose ${statementText(lost)}`;
  if (!isOneString(found)) return `would make ${LARGE_FILE}`;
  const gained = extra.find((each) => !isImplied(each, found));
  return gained && `would add ${statementText(gained)}`;
}

/** Some statements have no text of their own: they come and go with others. */
function isImplied(statement: Statement, { syntax, text }: OntologyDocument<string>): boolean {
  if (statement.annotations.length > 0) return false;
  if (syntax === 'OBO') return isImpliedInObo(statement, text);
  return syntax === 'Manchester' && statement.axiom.kind === 'Declaration';
}
