/** Finds the statements that say something else than was meant, because a term is misspelt. */
import type { DocumentContent, ReadWarning } from '../../owl/document';
import {
  isCompound,
  isLogical,
  type Annotation,
  type Compound,
  type Entity,
  type Term,
} from '../../owl/model';
import type { Terms } from '../../owl/terms';
import { isReserved } from '../../owl/ontology';
import { OWL, RDFS, shortName, XSD } from '../../owl/vocabulary';
import { describeMisspelling, isDescriptive, misspellingOf } from './misspellings';
import type { Misspelling } from './misspellings';
import { SYNTAX_NAMES } from './rdf-xml-attributes';

/** The types that only tell how a name is to be read. */
const KINDS = new Map<string | undefined, Entity['kind']>([
  [`${OWL}ObjectProperty`, 'ObjectProperty'],
  [`${OWL}DatatypeProperty`, 'DataProperty'],
  [`${RDFS}Datatype`, 'Datatype'],
]);

/** Adds a warning for each misspelt term, at its first use, and puts all in the text's order. */
export function withMisspellings(
  content: DocumentContent,
  terms: Terms,
  headerOffset = -1,
): DocumentContent {
  const search = new Search(terms, headerOffset);
  for (const annotation of content.annotations) search.inAnnotation(annotation);
  for (const { axiom, start } of hasMisspelling(terms) ? content.statements : []) {
    search.offset = start;
    if (isLogical(axiom)) search.inAxiom(axiom);
    else if (axiom.kind === 'AnnotationAssertion') search.inAnnotation(axiom);
  }
  const warnings = search.warnings.concat(content.warnings).sort((a, b) => a.offset - b.offset);
  return { ...content, warnings };
}

/** For each table, how many of its first terms are not misspelt. */
const soundCounts = new WeakMap<Terms, number>();

/** Most tables have none, and their files then need no search. */
function hasMisspelling(terms: Terms): boolean {
  let count = soundCounts.get(terms) ?? 0;
  while (count < terms.size && !isMisspelt(terms.byId(count))) count++;
  soundCounts.set(terms, count);
  return count < terms.size;
}

function isMisspelt(term: Term): boolean {
  if (isCompound(term) || term.kind === 'NamedIndividual') return false;
  if (term.kind === 'Literal') return misspellingOf(term.datatype, true) !== undefined;
  return misspellingOf(term.iri, term.kind === 'Class' || term.kind === 'Datatype') !== undefined;
}

class Search {
  readonly warnings: ReadWarning[] = [];
  private readonly isSeen: Uint8Array;
  private readonly properties = new Map<string, Misspelling>();
  private readonly types = new Map<string, Misspelling>();
  /** For each misspelling that has a warning: whether that raises doubt. */
  private readonly reported = new Map<Misspelling, boolean>();

  constructor(
    private readonly terms: Terms,
    public offset: number,
  ) {
    this.isSeen = new Uint8Array(terms.size);
  }

  /** An invented property that links two things may be meant as logic, unless it describes. */
  inAnnotation({ property, value }: Pick<Annotation, 'property' | 'value'>): void {
    if (this.isSeen[property.id]) return;
    const found = this.lookUp(property.iri, false);
    const isLink = value.kind !== 'Literal';
    if (!found) this.isSeen[property.id] = 1;
    else
      this.report(
        found,
        found.meant?.isLogical ?? (isLink && !isDescriptive(shortName(property.iri))),
      );
  }

  inAxiom(axiom: Term): void {
    if (axiom.kind === 'ClassAssertion' && axiom.args[0].kind === 'Class') {
      this.inTyping(axiom.args[0], axiom.args[1].iri);
      return;
    }
    const pending = [axiom];
    if (axiom.kind === 'DataPropertyAssertion' && isReserved({ iri: axiom.args[2].datatype })) {
      // Nothing is lost: the reasoner takes the value as unknown, and says where that matters.
      const found = this.lookUp(axiom.args[2].datatype, true);
      if (found) this.report(found, false);
      pending[0] = axiom.args[0];
    }
    for (let term = pending.pop(); term; term = pending.pop()) {
      if (this.isSeen[term.id]) continue;
      if (isCompound(term)) {
        for (const operand of term.args) if (typeof operand !== 'number') pending.push(operand);
      }
      if (isCompound(term) || !this.inLeaf(term)) this.isSeen[term.id] = 1;
    }
  }

  /** An invented type may be meant as a characteristic. */
  private inTyping(type: Entity, subject: string): void {
    if (this.isSeen[type.id]) return;
    const found = this.lookUp(type.iri, true);
    if (!found) {
      this.isSeen[type.id] = 1;
      return;
    }
    const kind = KINDS.get(found.meant?.iri);
    const isReadSo = kind && (subject.startsWith(XSD) || this.terms.find(kind, subject));
    this.report(found, !isReadSo && (found.meant?.isLogical ?? true));
  }

  /** Whether it is misspelt. An invented class or property works like any other. */
  private inLeaf(term: Exclude<Term, Compound>): boolean {
    const { kind } = term;
    const isProperty = kind === 'ObjectProperty' || kind === 'DataProperty';
    const isType = kind === 'Class' || kind === 'Datatype' || kind === 'Literal';
    if (!isProperty && !isType && kind !== 'Facet') return false;
    const found = this.lookUp(term.kind === 'Literal' ? term.datatype : term.iri, isType);
    if (!found) return false;
    const { meant } = found;
    // A file that declares something like `rdf:about` as a property means a property.
    if (isProperty) this.report(found, !!meant?.isLogical && !SYNTAX_NAMES.has(meant.local));
    else this.report(found, kind !== 'Class' || !!meant?.isLogical);
    return true;
  }

  private lookUp(iri: string, isType: boolean): Misspelling | undefined {
    const known = isType ? this.types : this.properties;
    const found = known.get(iri) ?? misspellingOf(iri, isType);
    if (found) known.set(iri, found);
    return found;
  }

  private report(found: Misspelling, skipsAxiom: boolean): void {
    const earlier = this.reported.get(found);
    if (earlier || earlier === skipsAxiom) return;
    this.reported.set(found, skipsAxiom);
    this.warnings.push({ skipsAxiom, message: describeMisspelling(found), offset: this.offset });
  }
}
