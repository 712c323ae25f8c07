/**
 * Each statement of an axiom is evidence for it, so a syntax that merges or splits statements can
 * change a probability while it keeps the logic. That is found by reading back what is written.
 */
import { combined, isProbability } from '../explain/probability/evidence';
import type { DocumentContent, OntologyDocument, Statement } from '../owl/document';
import { isLogical, type Axiom } from '../owl/model';
import { isAdded, type Ontology } from '../owl/ontology';
import type { Terms } from '../owl/terms';
import { addTo } from '../runtime/grouping';
import type { Task } from '../runtime/task';
import type { SourceFile } from '../syntax/decoding/decode';
import { InputError } from '../syntax/input-error';
import { openDocument } from '../syntax/documents/read-document';
import { writeDocument } from '../syntax/documents/write-document';
import type { Loss, WrittenDocument } from '../syntax/documents/write-document';
import type { WritableSyntax } from '../owl/syntaxes';
import { fixedRelativeIris } from './relative-iris';

/** Sums in another order may differ by so much. */
const ROUNDING = 1e-12;

/** As `writeDocument`; the losses also name each axiom whose probability would not stay. */
export function* writeWithEvidence(
  ontology: Ontology,
  content: DocumentContent,
  syntax: WritableSyntax,
): Task<WrittenDocument> {
  const { losses: ofSyntax, chunks } = yield* writeDocument(content, syntax);
  const losses = (yield* fixedRelativeIris(content, ontology.documents)).concat(ofSyntax);
  const stated = withProbabilities(content.statements);
  if (stated.size === 0) return { losses, chunks };
  const statements = [...stated.values()].flat();
  const excerpt = yield* writeDocument({ ...content, statements }, syntax);
  const bytes = new TextEncoder().encode([...excerpt.chunks].join(''));
  const [{ file: name, nodeSuffix }] = ontology.documents;
  const copy = yield* readBack({ name, bytes }, ontology.terms, nodeSuffix);
  return { losses: losses.concat(changesIn(copy, stated, ontology)), chunks };
}

/** The same losses for a patch, in which an added statement may have merged with another. */
export function* evidenceLostByPatch(
  ontology: Ontology,
  document: OntologyDocument,
  bytes: Uint8Array,
): Task<Loss[]> {
  const stated = withProbabilities(ontology.contentOf(document).statements);
  const repeated = [...stated].filter(([, own]) => own.length > 1 && own.some(isAdded));
  if (repeated.length === 0) return [];
  const { file: name, url, nodeSuffix } = document;
  const copy = yield* readBack({ name, url, bytes }, ontology.terms, nodeSuffix);
  return changesIn(copy, new Map(repeated), ontology);
}

/** All the statements of each logical axiom that has a probability on one. */
function withProbabilities(statements: readonly Statement[]): Map<Axiom, Statement[]> {
  const byAxiom = new Map<Axiom, Statement[]>();
  for (const { axiom, annotations } of statements) {
    if (annotations.some(isProbability) && isLogical(axiom)) byAxiom.set(axiom, []);
  }
  for (const statement of byAxiom.size > 0 ? statements : []) {
    if (isLogical(statement.axiom)) byAxiom.get(statement.axiom)?.push(statement);
  }
  return byAxiom;
}

/** Undefined if it is not readable. */
function* readBack(
  source: SourceFile,
  terms: Terms,
  nodeSuffix: string,
): Task<OntologyDocument | undefined> {
  try {
    return yield* (yield* openDocument(source, terms, { nodeSuffix })).finish();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function changesIn(
  copy: OntologyDocument | undefined,
  stated: ReadonlyMap<Axiom, readonly Statement[]>,
  ontology: Ontology,
): Loss[] {
  const copies = new Map<Statement['axiom'], Statement[]>();
  for (const statement of copy?.statements ?? []) addTo(copies, statement.axiom, statement);
  return [...stated].flatMap(([axiom, statements]) => {
    const sources = ontology.sourcesOf(axiom).filter((each) => statements.includes(each.statement));
    const before = combined(sources, axiom);
    if (before === undefined) return [];
    const read = copies.get(axiom)?.map((statement) => ({ document: copy!, statement }));
    const after = read && (combined(read, axiom) ?? 1);
    if (after !== undefined && Math.abs(after - before) < ROUNDING) return [];
    const message =
      after === undefined
        ? `the probability ${before} may not carry over, as the axiom is not written as it stands`
        : `the probability ${before} becomes ${after}, as the axiom's statements are not kept apart`;
    const statement = statements.find(({ annotations }) => annotations.some(isProbability));
    return { message, statement, keepsMeaning: false };
  });
}
