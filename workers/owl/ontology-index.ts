import { entryOf } from '../runtime/grouping';
import { IntList } from '../runtime/int-list';
import { IntTable } from '../runtime/int-table';
import type { OntologyDocument, Statement } from './document';
import { isCompound, isLogical, type Axiom, type Entity, type Term } from './model';
import { subjectsOf } from './ontology-subjects';
import { entitiesIn } from './signature';
import { TermMap } from './term-map';
import type { Terms } from './terms';

/** A statement, and the document that holds it. */
export interface Source {
  readonly document: OntologyDocument;
  readonly statement: Statement;
}

const indexes = new WeakMap<readonly OntologyDocument[], ReadIndex>();

/**
 * Indexes of documents as they were read. All their revisions share them, so that an edit costs no
 * pass over the statements. Each is built when it is first needed.
 */
export class ReadIndex {
  private lists: { axioms: Axiom[]; declared: Entity[]; ranks: Int32Array } | undefined;
  private entities: Entity[] | undefined;
  private useCounts: Int32Array | undefined;
  private places: IntTable | undefined;
  /** A statement keeps its one `Source`, which revisions compare by identity. */
  private readonly sources = new Map<Axiom, readonly Source[]>();
  private bySubject: TermMap<Entity, Axiom[]> | undefined;

  private constructor(
    private readonly terms: Terms,
    private readonly documents: readonly OntologyDocument[],
  ) {}

  static of(terms: Terms, documents: readonly OntologyDocument[]): ReadIndex {
    return entryOf(indexes, documents, () => new ReadIndex(terms, documents));
  }

  /** Distinct, in the order in which they are first stated. */
  get axioms(): readonly Axiom[] {
    return (this.lists ??= this.list()).axioms;
  }

  /** The place of one of the axioms in their list. */
  positionOf({ id }: Axiom): number {
    return (this.lists ??= this.list()).ranks[id] - 1;
  }

  /** One for each declaration. */
  get declared(): readonly Entity[] {
    return (this.lists ??= this.list()).declared;
  }

  get signature(): readonly Entity[] {
    return (this.entities ??= entitiesIn(this.terms, [this.declared, this.axioms]));
  }

  /** How often an entity is declared, or occurs in the distinct axioms. */
  useCountOf({ id }: Entity): number {
    return (this.useCounts ??= this.countUses())[id] ?? 0;
  }

  sourcesOf(axiom: Axiom): readonly Source[] {
    const { starts, cells } = (this.places ??= this.indexPlaces());
    if (axiom.id + 2 >= starts.length) return [];
    return entryOf(this.sources, axiom, () => {
      const sources: Source[] = [];
      for (let at = starts[axiom.id]; at < starts[axiom.id + 1]; at += 2) {
        const document = this.documents[cells[at]];
        sources.push({ document, statement: document.statements[cells[at + 1]] });
      }
      return sources;
    });
  }

  axiomsAbout(entity: Entity): readonly Axiom[] {
    return (this.bySubject ??= this.indexSubjects()).get(entity) ?? [];
  }

  private list() {
    const ranks = new Int32Array(this.terms.size);
    const axioms: Axiom[] = [];
    const declared: Entity[] = [];
    for (const { statements } of this.documents) {
      for (const { axiom } of statements) {
        if (axiom.kind === 'Declaration') declared.push(axiom.entity);
        if (isLogical(axiom) && ranks[axiom.id] === 0) ranks[axiom.id] = axioms.push(axiom);
      }
    }
    return { axioms, declared, ranks };
  }

  private countUses() {
    const counts = new Int32Array(this.terms.size);
    const note = (term: Term) => {
      if (isCompound(term)) {
        for (const operand of term.args) if (typeof operand !== 'number') note(operand);
      } else {
        counts[term.id]++;
      }
    };
    for (const entity of this.declared) note(entity);
    for (const axiom of this.axioms) note(axiom);
    return counts;
  }

  /** By axiom id: the places of the document and of the statement. */
  private indexPlaces(): IntTable {
    const rows = new IntList(3 * this.axioms.length);
    this.documents.forEach(({ statements }, document) => {
      statements.forEach(({ axiom }, at) => isLogical(axiom) && rows.push3(axiom.id, document, at));
    });
    return new IntTable(rows, 3, 0, this.terms.size);
  }

  private indexSubjects(): TermMap<Entity, Axiom[]> {
    const bySubject = new TermMap<Entity, Axiom[]>(this.terms);
    for (const axiom of this.axioms) {
      for (const subject of subjectsOf(axiom)) bySubject.append(subject, axiom);
    }
    return bySubject;
  }
}
