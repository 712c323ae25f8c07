/** Sorts statements into frames and header lines, and keeps those that OBO has no clause for. */
import type { DocumentContent, Statement } from '../../owl/document';
import type { Annotation, AnnotationValue, Entity } from '../../owl/model';
import { OWL } from '../../owl/vocabulary';
import { visitAll, type Task } from '../../runtime/task';
import { entitiesOf } from '../statement-parts';
import { compareTexts } from '../writer';
import { OBSOLESCENCE_REASON, TERMS_MERGED } from './entity-frames';
import { propertyOfTag, SYNONYM_SCOPES } from './tags';
import { CHARACTERISTICS } from './typedef-clauses';
import { AnnotationClauses, type Line } from './write-annotations';
import { AxiomClauses } from './write-axioms';
import { IdChooser } from './write-ids';
import { SINGLE_TAGS, TAG_ORDER, type Place } from './write-tags';
import { booleanText, plainText, quotedText } from './write-values';

type FrameKind = Exclude<Place, 'header'>;

/** Lines for one statement, which may have to give way to another with the same tag. */
interface Candidate<Source> {
  readonly source: Source;
  readonly lines: readonly Line[];
}

const iriOfTag = (tag: string) => propertyOfTag(tag).iri;
const [ID, SHORTHAND, ALT_ID] = ['id', 'shorthand', 'alt_id'].map(iriOfTag);
const DEFINING_TAGS = new Map(['subsetdef', 'synonymtypedef'].map((tag) => [iriOfTag(tag), tag]));

export class OboFrames {
  readonly ids: IdChooser;
  readonly header: Line[] = [];
  /** The statements for `owl-axioms`. */
  readonly untranslated: Statement[] = [];
  /** Whether some frame has no `namespace` line. */
  lacksNamespace = false;
  /** The tags, scopes and qualifiers whose annotation properties a reader will declare. */
  readonly usedTags = new Set<string>();
  readonly annotations: AnnotationClauses;
  private readonly axioms: AxiomClauses;
  private readonly entities = new Map<string, Entity>();
  private readonly bySubject = new Map<string, Statement[]>();
  /** The statements that a reader derives from other lines. */
  private readonly implied = new Set<Statement>();

  /** `content` decides the ids; it includes the statements that are to be written. */
  constructor(content: DocumentContent, entities = entitiesOf(content)) {
    this.ids = new IdChooser(content, entities);
    this.annotations = new AnnotationClauses(this.ids);
    this.axioms = new AxiomClauses(this.ids, this.annotations);
    for (const entity of entities) {
      const typedef = this.ids.typedefs.get(entity.iri);
      const hasFrame = typedef ? typedef.kind === entity.kind : entity.kind === 'Class';
      if (hasFrame && !entity.iri.startsWith(OWL)) this.entities.set(entity.iri, entity);
    }
  }

  /** The text of each frame: Terms, then Typedefs, by id. */
  *translate(statements: readonly Statement[]): Task<string[]> {
    yield* visitAll(statements, (statement) => {
      const subject = this.subjectOf(statement);
      if (subject === undefined) this.untranslated.push(statement);
      else if (!this.bySubject.get(subject)?.push(statement))
        this.bySubject.set(subject, [statement]);
    });
    const merges = new Set<Statement>();
    yield* visitAll(statements, (statement) => this.implyMerge(statement) && merges.add(statement));
    for (const statement of statements) this.defineProperty(statement);
    const frames: string[] = [];
    for (const [iri, all] of this.bySubject) {
      const own = all.filter((statement) => !this.implied.has(statement));
      const [entity, id] = [this.entities.get(iri), this.ids.idOf(iri)];
      if (entity && id && own.length > 0) frames.push(this.frame(entity, id, own, merges));
      else for (const statement of own) this.untranslated.push(statement);
      yield;
    }
    return frames.sort();
  }

  noteTags(lines: readonly Line[]): void {
    for (const { uses = [] } of lines) for (const tag of uses) this.usedTags.add(tag);
  }

  private subjectOf(statement: Statement): string | undefined {
    const { axiom } = statement;
    if (axiom.kind === 'Declaration') return axiom.entity.iri;
    if (axiom.kind === 'AnnotationAssertion') return axiom.subject.iri;
    return this.axioms.of(statement)?.subject.iri;
  }

  private frame(entity: Entity, id: string, own: Statement[], merges: Set<Statement>): string {
    const kind = entity.kind === 'Class' ? 'Term' : 'Typedef';
    const candidates: Candidate<Statement>[] = [];
    for (const source of own) {
      if (this.isImpliedByFrame(source, entity, id)) continue;
      const lines = this.linesOf(source, entity, kind, merges);
      if (lines) candidates.push({ source, lines });
      else this.untranslated.push(source);
    }
    const lines = chooseLines(candidates, (source) => {
      const annotation = annotationIn(source);
      const line = annotation && this.annotations.propertyValue(annotation);
      if (!line) this.untranslated.push(source);
      return line;
    });
    this.noteTags(lines);
    this.usedTags.add('id');
    if (this.ids.isShorthand(id)) this.usedTags.add('shorthand');
    this.lacksNamespace ||= !lines.some(({ tag }) => tag === 'namespace');
    return `\n[${kind}]\nid: ${id}\n${linesText(kind, lines)}`;
  }

  private linesOf(source: Statement, entity: Entity, kind: FrameKind, merges: Set<Statement>) {
    const annotation = annotationIn(source);
    if (!annotation) {
      const clauses = this.axioms.of(source);
      return clauses?.subject === entity ? clauses.lines : undefined;
    }
    const tagged = this.annotations.tagged(kind, annotation);
    const isSafe = tagged?.tag === 'alt_id' ? merges.has(source) : this.isInert(entity, tagged);
    const line = (isSafe ? tagged : undefined) ?? this.annotations.propertyValue(annotation);
    return line && [line];
  }

  /** Whether a line that stands for an annotation leaves the meaning of all others as planned. */
  private isInert({ iri }: Entity, line: Line | undefined): boolean {
    const typedef = this.ids.typedefs.get(iri);
    if (!typedef || !line) return true;
    switch (line.tag) {
      case 'xref':
        return typedef.xrefs.includes(line.text.split(/ ["{]/)[0]);
      case 'is_metadata_tag':
        return line.text === String(typedef.isMetadata);
      case 'is_class_level':
        return line.text === String(typedef.isClassLevel);
      default:
        return !CHARACTERISTICS.has(line.tag) || line.text.startsWith('false');
    }
  }

  private isImpliedByFrame({ axiom, annotations }: Statement, entity: Entity, id: string) {
    if (annotations.length > 0) return false;
    if (axiom.kind === 'Declaration') return axiom.entity === entity;
    if (axiom.kind !== 'AnnotationAssertion' || plainText(axiom.value) !== id) return false;
    const { iri } = axiom.property;
    return iri === ID || (iri === SHORTHAND && this.ids.isShorthand(id));
  }

  /** An `alt_id` line also declares an obsolete entity, so it is used only if there is that one. */
  private implyMerge(statement: Statement): boolean {
    const { axiom } = statement;
    if (axiom.kind !== 'AnnotationAssertion' || axiom.property.iri !== ALT_ID) return false;
    const [entity, id] = [this.entities.get(axiom.subject.iri), plainText(axiom.value)];
    const line = this.annotations.tagged('Term', { ...axiom, annotations: statement.annotations });
    if (!entity || !id || !line || !this.ids.idOf(entity.iri)) return false;
    const merged = this.ids.iriOf(id);
    const pointsAt = (iri: string) => (value: AnnotationValue) =>
      value.kind === 'IRI' && value.iri === iri;
    return this.imply([
      this.declaration(merged, entity.kind),
      this.assertion(merged, iriOfTag('is_obsolete'), (value) => booleanText(value) === 'true'),
      this.assertion(merged, iriOfTag('replaced_by'), pointsAt(entity.iri)),
      this.assertion(merged, OBSOLESCENCE_REASON, pointsAt(TERMS_MERGED.iri)),
    ]);
  }

  /** A subset or a synonym type, with its description. */
  private defineProperty(statement: Statement): void {
    const { axiom } = statement;
    if (axiom.kind !== 'SubAnnotationPropertyOf' || statement.annotations.length > 0) return;
    const { iri } = axiom.sub;
    const [tag, id] = [DEFINING_TAGS.get(axiom.sup.iri), this.ids.idOf(iri)];
    if (!tag || !id || this.subjectOf(statement) === undefined) return;
    const describing = iriOfTag(tag === 'subsetdef' ? 'comment' : 'name');
    const description = this.assertion(iri, describing, (value) => plainText(value) !== undefined);
    if (description.length === 0) return;
    const text = description.map(valueText).sort()[0];
    const scopeOf = (scope: string) =>
      this.assertion(
        iri,
        iriOfTag('scope'),
        (is) => is.kind === 'IRI' && is.iri === iriOfTag(scope),
      );
    const scope = SYNONYM_SCOPES.find((each) => this.imply([scopeOf(each)]));
    this.imply([[statement], description.filter((each) => valueText(each) === text)]);
    this.imply([this.declaration(iri, 'AnnotationProperty')]);
    this.usedTags.add(tag);
    if (scope) this.usedTags.add('scope').add(scope);
    this.header.push({ tag, text: `${id} ${quotedText(text)}${scope ? ` ${scope}` : ''}` });
  }

  /** Marks the statements as implied, if there is one of each sort. */
  private imply(sorts: readonly Statement[][]): boolean {
    if (sorts.some((statements) => statements.length === 0)) return false;
    for (const statement of sorts.flat()) this.implied.add(statement);
    return true;
  }

  private declaration(iri: string, kind: Entity['kind']): Statement[] {
    return this.unannotated(iri).filter(
      ({ axiom }) => axiom.kind === 'Declaration' && axiom.entity.kind === kind,
    );
  }

  private assertion(iri: string, property: string, fits: (value: AnnotationValue) => boolean) {
    return this.unannotated(iri).filter(
      ({ axiom }) =>
        axiom.kind === 'AnnotationAssertion' &&
        axiom.property.iri === property &&
        fits(axiom.value),
    );
  }

  private unannotated(iri: string): Statement[] {
    return this.bySubject.get(iri)?.filter(({ annotations }) => annotations.length === 0) ?? [];
  }
}

function annotationIn({ axiom, annotations }: Statement): Annotation | undefined {
  if (axiom.kind !== 'AnnotationAssertion') return undefined;
  return { property: axiom.property, value: axiom.value, annotations };
}

function valueText({ axiom }: Statement): string {
  return ('value' in axiom && plainText(axiom.value)) || '';
}

/** Of rivals for a tag, the first in order wins; `displace` may find another line for the rest. */
export function chooseLines<Source>(
  candidates: readonly Candidate<Source>[],
  displace: (source: Source) => Line | undefined,
): Line[] {
  const keyed = candidates.map((candidate) => ({
    ...candidate,
    key: candidate.lines.map(({ tag, text }) => `${tag} ${text}`).join('\n'),
  }));
  keyed.sort((first, second) => compareTexts(first.key, second.key));
  const taken = new Set<string>();
  const chosen: Line[] = [];
  for (const [at, { source, lines, key }] of keyed.entries()) {
    if (at > 0 && key === keyed[at - 1].key) continue;
    const { tag } = lines[0];
    const isDisplaced = taken.has(tag) && (SINGLE_TAGS.has(tag) || lines.length > 1);
    taken.add(tag);
    for (const line of isDisplaced ? [displace(source)] : lines) if (line) chosen.push(line);
  }
  return chosen;
}

/** In the canonical order of tags. Lines with one tag stay in their order. */
export function linesText(place: Place, lines: readonly Line[]): string {
  const order = TAG_ORDER[place];
  return lines
    .toSorted((first, second) => order.indexOf(first.tag) - order.indexOf(second.tag))
    .map(({ tag, text }) => `${tag}: ${text}\n`)
    .join('');
}
