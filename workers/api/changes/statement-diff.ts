/** Which statements two versions do not share, whatever file or line they stand in. */
import type { Statement } from '../../owl/document';
import { isLogical, type Annotation } from '../../owl/model';
import type { Ontology, Source } from '../../owl/ontology';
import { Terms } from '../../owl/terms';
import { addTo } from '../../runtime/grouping';
import { during } from '../../runtime/progress';
import { visitAll, type Task } from '../../runtime/task';
import { sameAssertion, StatementKeys } from '../../syntax/documents/comparison';

/** An axiom with the annotations of all its statements, and the first place where it stands. */
export interface Stated extends Source {
  /** Equal for equal axioms, whatever their annotations. */
  readonly key: string;
  readonly annotations: readonly Annotation[];
  readonly annotationsKey: string;
}

export interface StatementDiff {
  readonly removed: readonly Stated[];
  readonly added: readonly Stated[];
}

/** Declarations are left out, as syntaxes differ in which they imply. So are the imports' headers. */
export function* statementDiff(before: Ontology, after: Ontology): Task<StatementDiff> {
  const common = new Terms();
  const alike = yield* during('Comparing annotations', subjectsAnnotatedAlike(before, after));
  const old = yield* statedIn(before, yield* keysFor(before, common), alike);
  const current = yield* statedIn(after, yield* keysFor(after, common), alike);
  function* onlyIn(own: Map<string, Stated>, other: Map<string, Stated>): Task<Stated[]> {
    const found: Stated[] = [];
    yield* visitAll([...own.values()], (stated) => {
      if (other.get(stated.key)?.annotationsKey !== stated.annotationsKey) found.push(stated);
    });
    return found;
  }
  return { removed: yield* onlyIn(old, current), added: yield* onlyIn(current, old) };
}

/** Most statements are annotations that no edit has touched, and keys for those would be costly. */
function* subjectsAnnotatedAlike(before: Ontology, after: Ontology): Task<Set<string>> {
  const old = yield* assertionsBySubject(before);
  const alike = new Set<string>();
  yield* visitAll([...(yield* assertionsBySubject(after))], ([subject, current]) => {
    const earlier = old.get(subject);
    if (earlier?.length !== current.length) return;
    if (current.every((each, at) => sameAssertion(each, earlier[at]))) alike.add(subject);
  });
  return alike;
}

function* assertionsBySubject(ontology: Ontology): Task<Map<string, Statement[]>> {
  const assertions = new Map<string, Statement[]>();
  yield* visitStatements(ontology, (statement) => {
    const subject = subjectOf(statement);
    if (subject !== undefined) addTo(assertions, subject, statement);
  });
  return assertions;
}

/** Of an annotation assertion about an IRI. */
function subjectOf({ axiom }: Statement): string | undefined {
  const isAboutIri = axiom.kind === 'AnnotationAssertion' && axiom.subject.kind === 'IRI';
  return isAboutIri ? axiom.subject.iri : undefined;
}

function* visitStatements(
  ontology: Ontology,
  visit: (statement: Statement, document: Source['document']) => void,
): Task<void> {
  for (const [at, document] of ontology.documents.entries()) {
    const header: readonly Statement[] = at === 0 ? ontology.headerStatementsOf(document) : [];
    yield* visitAll(header.concat(ontology.statementsOf(document)), (each) =>
      visit(each, document),
    );
  }
}

/** Node ids shift when a node is added, so an anonymous value is known by its own annotations. */
function* keysFor(ontology: Ontology, common: Terms): Task<StatementKeys> {
  const blanking = new StatementKeys(common, () => '_:');
  const descriptions = new Map<string, string[]>();
  for (const document of ontology.documents) {
    yield* visitAll(ontology.statementsOf(document), (statement) => {
      const { axiom } = statement;
      if (axiom.kind === 'AnnotationAssertion' && axiom.subject.kind === 'AnonymousIndividual') {
        addTo(descriptions, axiom.subject.iri, blanking.of(statement));
      }
    });
  }
  const names = new Map([...descriptions].map(([nodeId, keys]) => [nodeId, keys.sort().join()]));
  return new StatementKeys(common, (nodeId) => names.get(nodeId) ?? nodeId);
}

/** Without the annotations of the `skipped` subjects. */
function* statedIn(
  ontology: Ontology,
  keys: StatementKeys,
  skipped: ReadonlySet<string | undefined>,
): Task<Map<string, Stated>> {
  const stated = new Map<string, Stated>();
  const off = new Set<Statement['axiom']>(ontology.switchedOff);
  yield* visitStatements(ontology, (statement, document) => {
    const { axiom } = statement;
    if (axiom.kind === 'Declaration' || skipped.has(subjectOf(statement)) || off.has(axiom)) return;
    // Both versions have the same terms, so an id will do.
    const key = isLogical(axiom) ? String(axiom.id) : keys.of({ axiom, annotations: [] });
    const earlier = stated.get(key);
    const annotations = earlier?.annotations.concat(statement.annotations) ?? statement.annotations;
    stated.set(key, {
      document: earlier?.document ?? document,
      statement: earlier?.statement ?? statement,
      key,
      annotations,
      annotationsKey: keys.annotations(annotations),
    });
  });
  return stated;
}
