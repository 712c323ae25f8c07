/** Compares what two documents say, whatever tables their terms are in. */
import type { DocumentContent, Statement } from '../../owl/document';
import {
  isCompound,
  isLogical,
  type Annotation,
  type AnnotationValue,
  type Term,
} from '../../owl/model';
import { forEachInnermostFirst } from '../../owl/signature';
import { Terms } from '../../owl/terms';
import { visitAll, type Task } from '../../runtime/task';
import { append } from '../rdf/annotations';

type Rename = (nodeId: string) => string;

/** Gives equal keys to statements with equal axioms and annotations, all from one table. */
export class StatementKeys {
  private readonly copies = new Map<Term, Term>();

  /** Keys are comparable if they are made with the same `common` table. */
  constructor(
    private readonly common = new Terms(),
    private readonly rename: Rename = (nodeId) => nodeId,
  ) {}

  of({ axiom, annotations }: Pick<Statement, 'axiom' | 'annotations'>): string {
    return `${this.axiom(axiom)}${this.annotations(annotations)}`;
  }

  annotations(list: readonly Annotation[]): string {
    if (list.length === 0) return '';
    const keys = list.map(
      ({ property, value, annotations }) =>
        `${this.copy(property).id} ${this.value(value)}${this.annotations(annotations)}`,
    );
    return `[${[...new Set(keys)].sort().join()}]`;
  }

  private axiom(axiom: Statement['axiom']): string {
    if (isLogical(axiom)) return String(this.copy(axiom).id);
    switch (axiom.kind) {
      case 'Declaration':
        return `D${this.copy(axiom.entity).id}`;
      case 'AnnotationAssertion':
        return `A${this.copy(axiom.property).id} ${this.value(axiom.subject)}${this.value(axiom.value)}`;
      case 'SubAnnotationPropertyOf':
        return `S${this.copy(axiom.sub).id} ${this.copy(axiom.sup).id}`;
      default:
        return `${axiom.kind}${this.copy(axiom.property).id} ${counted(axiom.iri)}`;
    }
  }

  private value(value: AnnotationValue): string {
    if (value.kind === 'IRI') return `I${counted(value.iri)}`;
    if (value.kind !== 'Literal') return `N${counted(this.rename(value.iri))}`;
    const datatype = this.common.name('Datatype', value.datatype).id;
    return `L${datatype} ${counted(value.language)}${counted(value.text)}`;
  }

  private copy(term: Term): Term {
    const { copies } = this;
    if (!copies.has(term)) {
      const isCopied = (each: Term) => copies.has(each);
      forEachInnermostFirst(term, isCopied, (each) => copies.set(each, this.build(each)));
    }
    return copies.get(term)!;
  }

  private build(term: Term): Term {
    const { common } = this;
    if (isCompound(term)) {
      const args = term.args.map((each) => (typeof each === 'number' ? each : this.copy(each)));
      return common.makeUnchecked(term.kind, args);
    }
    if (term.kind === 'Literal') return common.literal(term.text, term.datatype, term.language);
    const isAnonymous = term.kind === 'AnonymousIndividual';
    return common.name(term.kind, isAnonymous ? this.rename(term.iri) : term.iri);
  }
}

/** With its length, so that no text can be taken for two. */
function counted(text: string): string {
  return `${text.length}:${text}`;
}

export interface Difference {
  readonly sameHeader: boolean;
  readonly missing: readonly Statement[];
  readonly extra: readonly Statement[];
}

/** Order and repetition do not count, and anonymous individuals may have been renamed. */
export function* differenceOf(first: DocumentContent, second: DocumentContent): Task<Difference> {
  const [wanted, found] = withoutSharedAssertions(first, second);
  const common = new Terms();
  let hasAnonymous = false;
  const unchanged: Rename = (nodeId) => {
    hasAnonymous = true;
    return nodeId;
  };
  const compareBy = (renaming: (content: DocumentContent) => Rename) => {
    const keysOf = (content: DocumentContent) => new StatementKeys(common, renaming(content));
    return compare(wanted, keysOf(wanted), found, keysOf(found));
  };
  const plain = yield* compareBy(() => unchanged);
  if (!hasAnonymous || sizeOf(plain) === 0) return plain;
  const renamed = yield* compareBy((content) => renamingByUse(content, common));
  return sizeOf(renamed) < sizeOf(plain) ? renamed : plain;
}

/**
 * Most statements are annotation assertions, which a patch leaves in their order. Those that both
 * documents start or end with are equal pair by pair, and need no keys.
 */
function withoutSharedAssertions(...contents: [DocumentContent, DocumentContent]) {
  const isAssertion = ({ axiom }: Statement) => axiom.kind === 'AnnotationAssertion';
  const [first, second] = contents.map(({ statements }) => statements.filter(isAssertion));
  const most = Math.min(first.length, second.length);
  let [head, tail] = [0, 0];
  while (head < most && sameAssertion(first[head], second[head])) head++;
  while (
    head + tail < most &&
    sameAssertion(first[first.length - 1 - tail], second[second.length - 1 - tail])
  ) {
    tail++;
  }
  return [first, second].map((assertions, at) => {
    const others = contents[at].statements.filter((each) => !isAssertion(each));
    const statements = others.concat(assertions.slice(head, assertions.length - tail));
    return { ...contents[at], statements };
  });
}

/** Whether both are plainly the same annotation assertion. Their keys may be equal even if not. */
export function sameAssertion(first: Statement, second: Statement): boolean {
  const [a, b] = [first.axiom, second.axiom];
  return (
    a.kind === 'AnnotationAssertion' &&
    b.kind === 'AnnotationAssertion' &&
    a.property.iri === b.property.iri &&
    sameValue(a.subject, b.subject) &&
    sameValue(a.value, b.value) &&
    sameAnnotations(first.annotations, second.annotations)
  );
}

function sameAnnotations(first: readonly Annotation[], second: readonly Annotation[]): boolean {
  return (
    first.length === second.length &&
    first.every(
      ({ property, value, annotations }, at) =>
        property.iri === second[at].property.iri &&
        sameValue(value, second[at].value) &&
        sameAnnotations(annotations, second[at].annotations),
    )
  );
}

/** False for anonymous individuals, whose node ids prove nothing. */
function sameValue(a: AnnotationValue, b: AnnotationValue): boolean {
  if (a.kind === 'IRI' && b.kind === 'IRI') return a.iri === b.iri;
  if (a.kind !== 'Literal' || b.kind !== 'Literal') return false;
  return a.text === b.text && a.datatype === b.datatype && a.language === b.language;
}

function sizeOf({ sameHeader, missing, extra }: Difference): number {
  return Number(!sameHeader) + missing.length + extra.length;
}

function* compare(
  wanted: DocumentContent,
  wantedKeys: StatementKeys,
  found: DocumentContent,
  foundKeys: StatementKeys,
): Task<Difference> {
  const unseen = new Map<string, Statement>();
  yield* visitAll(wanted.statements, (each) => unseen.set(wantedKeys.of(each), each));
  const seen: string[] = [];
  const extra: Statement[] = [];
  yield* visitAll(found.statements, (statement) => {
    const key = foundKeys.of(statement);
    if (unseen.has(key)) seen.push(key);
    else extra.push(statement);
  });
  for (const key of seen) unseen.delete(key);
  const sameHeader = headerKey(wanted, wantedKeys) === headerKey(found, foundKeys);
  return { sameHeader, missing: [...unseen.values()], extra };
}

function headerKey(content: DocumentContent, keys: StatementKeys): string {
  const { ontologyIri, versionIri, imports, annotations } = content;
  return JSON.stringify([
    ontologyIri,
    versionIri,
    [...new Set(imports)].sort(),
    keys.annotations(annotations),
  ]);
}

/**
 * Numbers the anonymous individuals by the statements that they occur in, and then by their first
 * occurrence. It is one to one, so a poor numbering can hide a likeness but never a difference.
 */
function renamingByUse({ statements }: DocumentContent, common: Terms): Rename {
  const uses = new Map<string, string[]>();
  for (const statement of statements) {
    if (statement.axiom.kind === 'Declaration' && statement.annotations.length === 0) continue;
    const nodeIds: string[] = [];
    const blanking = new StatementKeys(common, (nodeId) => {
      nodeIds.push(nodeId);
      return '_:';
    });
    const key = blanking.of(statement);
    for (const nodeId of nodeIds) append(uses, nodeId, key);
  }
  const ranked = Array.from(uses, ([nodeId, keys]) => ({
    nodeId,
    use: [...new Set(keys)].sort().join(),
  })).sort((a, b) => Number(a.use > b.use) - Number(a.use < b.use));
  const ranks = new Map(ranked.map(({ nodeId }, rank) => [nodeId, `#${rank}`]));
  return (nodeId) => ranks.get(nodeId) ?? nodeId;
}
