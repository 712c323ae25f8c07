import { entryOf } from '../runtime/grouping';
import {
  NO_ANNOTATIONS,
  type DocumentContent,
  type OntologyDocument,
  type Statement,
} from './document';
import { LineIndex } from './line-index';
import { isLogical, type Axiom, type Entity, type NonLogicalAxiom } from './model';
import { Delta } from './ontology-delta';
import {
  headerAsRead,
  headerFrom,
  isInHeader,
  type HeaderStatement,
  type OwnHeader,
} from './ontology-header';
import { ReadIndex, type Source } from './ontology-index';
import { signatureOf } from './signature';
import type { Terms } from './terms';
import { OWL, RDF, RDFS, XSD } from './vocabulary';

export type { Source };

export interface Edit {
  /** Each goes with all its statements. */
  readonly remove: readonly Axiom[];
  /**
   * Each is added, unless it is logical and stated already. It goes in the document that loses
   * statements if just one does, and else in the main one. An axiom that is off is switched on.
   */
  readonly add: readonly (Axiom | NonLogicalAxiom)[];
}

const RESERVED = new RegExp(`^(?:${[OWL, RDF, RDFS, XSD].join('|').replaceAll('.', '\\.')})`);

const lineIndexes = new WeakMap<OntologyDocument, LineIndex>();

/** Null for the offset -1, which stands for no place in the text. */
export function lineAt(document: OntologyDocument, offset: number): number | null {
  if (offset < 0) return null;
  return entryOf(lineIndexes, document, () => new LineIndex(document.text)).positionAt(offset).line;
}

/**
 * One revision of an ontology: its documents as they were read, less the removed statements, plus
 * the added ones. It never changes. Each index is built when it is first needed.
 */
export class Ontology {
  private cachedDelta: Delta | undefined;
  private distinctAxioms: readonly Axiom[] | undefined;
  private entities: readonly Entity[] | undefined;

  constructor(
    readonly terms: Terms,
    /** The main document comes first. */
    readonly documents: readonly OntologyDocument[],
    private readonly removed: readonly Source[] = [],
    private readonly added: readonly Source[] = [],
    /** They keep their statements, and so are saved, but they are not among the axioms. */
    readonly switchedOff: readonly Axiom[] = [],
  ) {}

  /** The distinct logical axioms: those that were read, in order, and then the added ones. */
  get axioms(): readonly Axiom[] {
    return (this.distinctAxioms ??= this.delta.axioms());
  }

  /** The entities of the declarations and of the axioms that are off. One may come twice. */
  get declared(): readonly Entity[] {
    return this.delta.declared();
  }

  /** The entities that are declared, or used in a logical axiom. */
  get signature(): readonly Entity[] {
    return (this.entities ??= this.delta.signature());
  }

  statementsOf(document: OntologyDocument): readonly Statement[] {
    return this.changed(document, document.statements, (each) => !isInHeader(each));
  }

  headerStatementsOf(document: OntologyDocument): readonly HeaderStatement[] {
    return this.changed(document, headerAsRead(document, this.terms), isInHeader).filter(
      isInHeader,
    );
  }

  headerOf(document: OntologyDocument): OwnHeader {
    const isEdited = this.changes.some(({ statement }) => isInHeader(statement));
    const { ontologyIri, versionIri, annotations } = isEdited
      ? headerFrom(this.headerStatementsOf(document))
      : document;
    return { ontologyIri, versionIri, annotations };
  }

  /** What the document says in this revision. */
  contentOf(document: OntologyDocument): DocumentContent {
    return { ...document, ...this.headerOf(document), statements: this.statementsOf(document) };
  }

  /** Empty for an axiom that is not stated. */
  sourcesOf(axiom: Axiom): readonly Source[] {
    return this.delta.sourcesOf(axiom);
  }

  has(axiom: Axiom): boolean {
    return this.sourcesOf(axiom).length > 0 && !this.switchedOff.includes(axiom);
  }

  /** The axioms that describe the entity, as opposed to merely using it. */
  axiomsAbout(entity: Entity): readonly Axiom[] {
    return this.delta.axiomsAbout(entity);
  }

  /** How this revision differs from what was read: the removed statements, then the added ones. */
  get changes(): readonly Source[] {
    return [...this.removed, ...this.added];
  }

  /** The revision of the same documents that has just these changes. */
  withChanges(changes: readonly Source[], switchedOff: readonly Axiom[] = []): Ontology {
    const removed = changes.filter(({ statement }) => !isAdded(statement));
    const added = changes.filter(({ statement }) => isAdded(statement));
    return new Ontology(this.terms, this.documents, removed, added, switchedOff);
  }

  /**
   * The next revision; this one, if the edit changes nothing. An entity that loses its last axiom
   * gets a declaration, so that it can still be found and asked about.
   */
  edited(edit: Edit): Ontology {
    const wanted = new Set(edit.add);
    const unwanted = edit.remove.filter((axiom) => !wanted.has(axiom));
    const going = [...new Set(unwanted)].flatMap((axiom) => this.sourcesOf(axiom));
    const losers = new Set(going.map(({ document }) => document));
    const [home] = losers.size === 1 ? losers : this.documents;
    const coming = [...wanted]
      .filter((axiom) => !isLogical(axiom) || this.sourcesOf(axiom).length === 0)
      .map((axiom) => newSource(home, axiom));
    const off = this.switchedOff.filter((each) => !wanted.has(each) && !unwanted.includes(each));
    if (going.length + coming.length === 0 && off.length === this.switchedOff.length) return this;
    const gone = new Set(going.map(({ statement }) => statement));
    const changes = [
      ...this.changes.filter(({ statement }) => !gone.has(statement)),
      ...going.filter(({ statement }) => !isAdded(statement)),
      ...coming,
    ];
    return keeping(this.withChanges(changes, off), signatureOf(unwanted), home);
  }

  /** Those of the entities that are not in the signature. */
  unused(entities: Iterable<Entity>): Entity[] {
    return this.delta.unused([...entities]);
  }

  /** Whether the other revision has the same entities, with the same annotations. */
  sharesVocabularyWith(other: Ontology): boolean {
    const nonLogicalChanges = ({ changes }: Ontology) =>
      changes.filter(({ statement }) => !isLogical(statement.axiom));
    const [own, others] = [nonLogicalChanges(this), nonLogicalChanges(other)];
    if (own.length !== others.length || own.some((each, at) => each !== others[at])) return false;
    if (this.signature === other.signature) return true;
    const isOwn = new Uint8Array(this.terms.size);
    for (const { id } of this.signature) isOwn[id] = 1;
    const { signature } = other;
    return signature.length === this.signature.length && signature.every(({ id }) => isOwn[id]);
  }

  /** The IRIs that differ from what was read in their entities or in their annotations. */
  changedIris(): Set<string> {
    const axioms = this.changes.map(({ statement }) => statement.axiom);
    const used = signatureOf(axioms.filter(isLogical));
    const iris = new Set<string>();
    for (const axiom of axioms) {
      if (axiom.kind === 'Declaration') used.add(axiom.entity);
      else if (axiom.kind === 'AnnotationAssertion') iris.add(axiom.subject.iri);
    }
    for (const { iri } of this.unused(used).concat(this.withChanges([]).unused(used)))
      iris.add(iri);
    return iris;
  }

  /** The same revision without its indexes, which is cheap to keep. */
  unindexed(): Ontology {
    return new Ontology(this.terms, this.documents, this.removed, this.added, this.switchedOff);
  }

  private changed(
    document: OntologyDocument,
    read: readonly Statement[],
    belongs: (statement: Statement) => boolean,
  ): readonly Statement[] {
    const own = (sources: readonly Source[]) =>
      sources
        .filter((source) => source.document === document)
        .map(({ statement }) => statement)
        .filter(belongs);
    const [removed, added] = [new Set(own(this.removed)), own(this.added)];
    const kept = removed.size === 0 ? read : read.filter((statement) => !removed.has(statement));
    return added.length > 0 ? kept.concat(added) : kept;
  }

  private get delta(): Delta {
    const { terms, documents, removed, added, switchedOff } = this;
    return (this.cachedDelta ??= new Delta(
      ReadIndex.of(terms, documents),
      removed,
      added,
      switchedOff,
    ));
  }
}

function keeping(ontology: Ontology, entities: Set<Entity>, home: OntologyDocument): Ontology {
  const declarations = ontology
    .unused(entities)
    .filter((entity) => !isReserved(entity))
    .map((entity) => newSource(home, { kind: 'Declaration', entity }));
  if (declarations.length === 0) return ontology;
  return ontology.withChanges(ontology.changes.concat(declarations), ontology.switchedOff);
}

function newSource(document: OntologyDocument, axiom: Axiom | NonLogicalAxiom): Source {
  return { document, statement: { axiom, annotations: NO_ANNOTATIONS, start: -1, end: -1 } };
}

/** Whether an edit made the statement, as opposed to a reader. */
export function isAdded(statement: Statement): boolean {
  return statement.start < 0;
}

/** Whether the entity belongs to the vocabulary of OWL itself. */
export function isReserved({ iri }: Pick<Entity, 'iri'>): boolean {
  return RESERVED.test(iri);
}
