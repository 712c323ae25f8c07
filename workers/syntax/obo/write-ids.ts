import type { DocumentContent } from '../../owl/document';
import type { AnnotationValue, Entity } from '../../owl/model';
import { STANDARD_PREFIXES, XSD } from '../../owl/vocabulary';
import { compareTexts } from '../writer';
import { Identifiers, type Typedef } from './identifiers';
import { UNNAMED_ONTOLOGY } from './read-obo';
import { OBO, OBO_PREFIXES, propertyOfTag } from './tags';
import { booleanText, isWord, plainText } from './write-values';

const NOTED_TAGS = ['id', 'name', 'xref', 'is_metadata_tag', 'is_class_level'] as const;
type NotedTag = (typeof NOTED_TAGS)[number];
const NOTED = new Map(NOTED_TAGS.map((tag) => [propertyOfTag(tag).iri, tag]));
const OBO_LIBRARY_IRI = /^([A-Za-z]\w*?)(?:#_(.+)|_([^_]+))$/;

/** The value of the `ontology` line. */
export function ontologyIdOf(iri: string | undefined): string | undefined {
  if (!iri?.startsWith(OBO)) return iri;
  return /^([^:]+)\.owl$/.exec(iri.slice(OBO.length))?.[1] ?? iri;
}

/** Chooses ids. Each is tried against the reader's own expansion, so it gives back its IRI. */
export class IdChooser {
  readonly idspaces: ReadonlyMap<string, string>;
  /** By IRI, the properties that may have a Typedef frame. */
  readonly typedefs = new Map<string, Typedef & { readonly id: string; readonly kind: string }>();
  private readonly noted = new Map<NotedTag, Map<string, string[]>>();
  private readonly ontology: string;
  private readonly identifiers: Identifiers;
  private readonly ids = new Map<string, string | undefined>();

  constructor(content: DocumentContent, entities: Iterable<Entity>) {
    this.ontology = ontologyIdOf(content.ontologyIri) ?? UNNAMED_ONTOLOGY;
    const given = new Map([...STANDARD_PREFIXES, ...OBO_PREFIXES]);
    const own = [...content.prefixes].filter(([name]) => !given.has(name));
    this.idspaces = new Map(own.filter((idspace) => idspace.every(isWord)));
    for (const { axiom, annotations } of content.statements) {
      if (axiom.kind !== 'AnnotationAssertion') continue;
      const tag = NOTED.get(axiom.property.iri);
      const isUsable = tag === 'name' || tag === 'xref' || annotations.length === 0;
      if (tag && isUsable) this.note(tag, axiom.subject.iri, axiom.value);
    }
    const byId = new Map<string, Typedef>();
    const properties = [...entities].filter((entity) => this.isTypedef(entity));
    properties.sort((a, b) => compareTexts(`${a.iri} ${b.kind}`, `${b.iri} ${a.kind}`));
    for (const property of properties) this.chooseTypedef(property, byId);
    this.identifiers = new Identifiers(this.ontology, this.idspaces, byId);
  }

  /** An id that stands for the IRI wherever it is used; undefined if there is none. */
  idOf(iri: string): string | undefined {
    if (!this.ids.has(iri)) {
      const fits = (id: string) =>
        this.iriOf(id) === iri && this.identifiers.relationIri(id) === iri;
      const typedef = this.typedefs.get(iri);
      this.ids.set(iri, (typedef ? [typedef.id] : this.candidates(iri)).find(fits));
    }
    return this.ids.get(iri);
  }

  iriOf(id: string): string {
    return this.identifiers.iri(id);
  }

  isShorthand(id: string): boolean {
    return this.identifiers.isShorthand(id);
  }

  labelOf(iri: string): string | undefined {
    return this.valuesOf('name', iri).at(0);
  }

  private note(tag: NotedTag, subject: string, value: AnnotationValue): void {
    let text = tag.startsWith('is_') ? booleanText(value) : plainText(value);
    if (tag === 'name' && value.kind === 'Literal') text = value.text;
    if (text === undefined) return;
    let bySubject = this.noted.get(tag);
    if (!bySubject) this.noted.set(tag, (bySubject = new Map<string, string[]>()));
    if (!bySubject.get(subject)?.push(text)) bySubject.set(subject, [text]);
  }

  private valuesOf(tag: NotedTag, iri: string): string[] {
    return this.noted.get(tag)?.get(iri)?.toSorted() ?? [];
  }

  private isTypedef({ kind, iri }: Entity): boolean {
    if (kind === 'ObjectProperty') return true;
    return kind === 'AnnotationProperty' && this.valuesOf('is_metadata_tag', iri).includes('true');
  }

  /** An xref can change what a Typedef's id stands for. Then the frame does without `xref` lines. */
  private chooseTypedef({ kind, iri }: Entity, byId: Map<string, Typedef>): void {
    if (this.typedefs.has(iri)) return;
    const isMetadata = kind === 'AnnotationProperty';
    const isClassLevel = this.valuesOf('is_class_level', iri).includes('true');
    for (const xrefs of [this.valuesOf('xref', iri).filter(isWord), []]) {
      const typedef = { xrefs, isMetadata, isClassLevel };
      const id = this.candidates(iri).find((each) => {
        const trial = new Identifiers(this.ontology, this.idspaces, new Map([[each, typedef]]));
        return !byId.has(each) && trial.relationIri(each) === iri && trial.iri(each) === iri;
      });
      if (id === undefined) continue;
      byId.set(id, typedef);
      this.typedefs.set(iri, { ...typedef, id, kind });
      return;
    }
  }

  /** Best first. The OWL API ignores `idspace`, so only an entity's own id relies on one. */
  private candidates(iri: string): string[] {
    const ids = this.valuesOf('id', iri);
    const library = iri.startsWith(OBO) && OBO_LIBRARY_IRI.exec(iri.slice(OBO.length));
    if (library) ids.push(`${library[1]}:${library[2] ?? library[3]}`);
    if (iri.startsWith(`${OBO}${this.ontology}#`)) ids.push(iri.slice(iri.indexOf('#') + 1));
    if (iri.startsWith(XSD)) ids.push(`xsd:${iri.slice(XSD.length)}`);
    return [...ids, iri].filter(isWord);
  }
}
