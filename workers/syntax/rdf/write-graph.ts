/** From an ontology to descriptions, grouped by subject and in a stable order. */
import { isOwlDatatype } from '../../owl/datatypes/datatype-map';
import type { DocumentContent, OntologyDocument, Statement } from '../../owl/document';
import { isLogical, type Entity } from '../../owl/model';
import { forEachSubterm } from '../../owl/signature';
import { OWL } from '../../owl/vocabulary';
import { addTo } from '../../runtime/grouping';
import { visitAll, type Stream, type Task } from '../../runtime/task';
import { BUILT_IN_KINDS } from '../built-ins';
import { ambiguityOf, Puns } from '../puns';
import { gatherEntities, missingDeclarations, visitAllParts } from '../statement-parts';
import { documentContext } from '../write-context';
import type { WriteContext } from '../writer';
import { BUILT_IN_ANNOTATIONS } from './declarations';
import { SWRL } from './keywords';
import { ENTITY_TYPES, mapAxiom } from './write-axioms';
import { Block, type BlockContext } from './write-block';
import { BlankLabels, described, named, typed } from './write-nodes';
import type { Description, Property } from './write-nodes';

const SECTIONS = Object.keys(ENTITY_TYPES) as Entity['kind'][];
/** The group of the axioms that are about no name. */
const GENERAL = '';

export class GraphWriter implements BlockContext {
  readonly labels: BlankLabels;
  readonly report: WriteContext['report'];
  readonly isFragment: boolean;
  /** These two are known after `survey`. */
  private puns = new Puns([]);
  private readonly individuals = new Set<string>();

  private constructor(
    private readonly content: DocumentContent,
    private readonly context: WriteContext,
    readonly canBePredicate: (iri: string) => boolean,
    hostText: string,
  ) {
    this.labels = new BlankLabels(
      (label) => this.individuals.has(label) || hostText.includes(label),
    );
    this.report = context.report;
    this.isFragment = hostText !== '';
  }

  static ofDocument(content: DocumentContent, context: WriteContext, canBePredicate = anyIri) {
    const writer = new GraphWriter(content, context, canBePredicate, '');
    return { labels: writer.labels, descriptions: writer.document() };
  }

  static ofFragment(
    statements: readonly Statement[],
    context: WriteContext,
    host: OntologyDocument<string>,
    canBePredicate = anyIri,
  ) {
    const writer = new GraphWriter({ ...host, statements }, context, canBePredicate, host.text);
    return { labels: writer.labels, descriptions: writer.fragment() };
  }

  /** Learns the names of the document, and returns its entities. */
  private *survey(): Task<Set<Entity>> {
    yield* visitAllParts(this.content, (part) => {
      if (part.kind === 'AnonymousIndividual')
        this.individuals.add(this.context.nodeLabel(part.iri));
    });
    const entities = yield* gatherEntities(this.content);
    this.puns = new Puns(entities);
    return entities;
  }

  private *fragment(): Stream<Description, void> {
    yield* this.survey();
    yield* this.body(this.content.statements);
  }

  private *document(): Stream<Description, void> {
    const entities = yield* this.survey();
    const { ontologyIri, versionIri, imports, annotations, statements } = this.content;
    const own: Property[] = [typed(`${OWL}Ontology`)];
    if (ontologyIri && versionIri) own.push([`${OWL}versionIRI`, named(versionIri)]);
    for (const iri of imports) own.push([`${OWL}imports`, named(iri)]);
    const header = new Block(this);
    header.addHolder(own, annotations, undefined, ontologyIri ? named(ontologyIri) : undefined);
    // What has a subject sorts last, and here that is the ontology.
    yield* header.descriptions().toReversed();
    const needed = [...entities].filter(needsDeclaration);
    const declared = statements.concat(missingDeclarations(needed, statements));
    yield* this.body(declared);
  }

  private *body(statements: readonly Statement[]): Stream<Description, void> {
    const groups = new Map<string, Statement[]>();
    yield* visitAll(statements, (statement) => {
      const subject = subjectOf(statement);
      if (this.inspect(statement, subject)) addTo(groups, subject, statement);
    });
    const placed = Array.from(groups.keys(), (subject) => `${this.sectionOf(subject)}${subject}`);
    for (const place of placed.sort()) {
      const block = new Block(this);
      yield* visitAll(groups.get(place.slice(1)) ?? [], (statement) => block.add(statement));
      yield* block.descriptions();
    }
    for (const iri of variablesIn(statements)) {
      yield described([typed(`${SWRL}Variable`)], named(iri));
    }
  }

  /** One digit. */
  private sectionOf(subject: string): number {
    if (subject === GENERAL) return SECTIONS.length + 1;
    const kinds = this.puns.kindsOf(subject);
    const section = SECTIONS.findIndex((kind) => kinds.includes(kind));
    return section < 0 ? SECTIONS.length : section;
  }

  /** Reports what a reader would take for something else. False if it cannot be written at all. */
  private inspect(statement: Statement, subject: string): boolean {
    const { axiom } = statement;
    const report = (message: string, keepsMeaning = false) =>
      this.report({ message, statement, keepsMeaning });
    if (axiom.kind === 'HasKey' && axiom.args.length === 1) {
      report('a key without properties is left out');
      return false;
    }
    const ambiguous = this.puns.ambiguousIn(statement) ?? this.annotationPunIn(statement);
    if (ambiguous) report(ambiguityOf(ambiguous));
    if (subject === this.content.ontologyIri && /^(?!Class).*Assertion$/.test(axiom.kind)) {
      report("what is said of the ontology's IRI becomes its annotation", !isLogical(axiom));
    }
    return true;
  }

  private annotationPunIn({ axiom }: Statement): string | undefined {
    if (isLogical(axiom)) {
      let builtIn: string | undefined;
      forEachSubterm(axiom, (term) => {
        if (term.kind !== 'ObjectProperty' && term.kind !== 'DataProperty') return;
        if (BUILT_IN_ANNOTATIONS.has(term.iri)) builtIn = term.iri;
      });
      return builtIn;
    }
    if (axiom.kind === 'Declaration') return undefined;
    const rivals: Entity['kind'][] = [];
    const value = axiom.kind === 'AnnotationAssertion' ? axiom.value : undefined;
    if (!value || value.kind === 'Literal') rivals.push('DataProperty');
    if (value?.kind !== 'Literal') rivals.push('ObjectProperty');
    const properties = 'sub' in axiom ? [axiom.sub, axiom.sup] : [axiom.property];
    const isPun = (iri: string) => rivals.some((kind) => this.puns.kindsOf(iri).includes(kind));
    return properties.find(({ iri }) => isPun(iri) && !BUILT_IN_ANNOTATIONS.has(iri))?.iri;
  }
}

const anyIri: BlockContext['canBePredicate'] = () => true;

/** Triples do not show the kind of a class, a property or a datatype. */
export function needsDeclaration({ kind, iri }: Entity): boolean {
  if (kind === 'AnnotationProperty') return !BUILT_IN_ANNOTATIONS.has(iri);
  if (kind === 'Datatype') return !isOwlDatatype(iri);
  return kind !== 'NamedIndividual' && BUILT_IN_KINDS.get(iri) !== kind;
}

function subjectOf({ axiom }: Statement): string {
  if (axiom.kind === 'AnnotationAssertion') return axiom.subject.iri;
  const subject = mapAxiom(axiom).triples?.[0][0];
  return subject && 'iri' in subject ? subject.iri : GENERAL;
}

function variablesIn(statements: readonly Statement[]): string[] {
  const variables = new Set<string>();
  for (const { axiom } of statements) {
    if (axiom.kind !== 'DLSafeRule') continue;
    forEachSubterm(axiom, (term) => {
      if (term.kind === 'Variable') variables.add(term.iri);
    });
  }
  return [...variables].sort();
}

/** The context with a prefix for SWRL's vocabulary, if the document has rules. */
export function withRulePrefix(content: DocumentContent, context: WriteContext): WriteContext {
  const { prefixes } = content;
  const hasRules = content.statements.some(({ axiom }) => axiom.kind === 'DLSafeRule');
  if (!hasRules || prefixes.has('swrl')) return context;
  return documentContext(new Map([...prefixes, ['swrl', SWRL]]), context.report);
}
