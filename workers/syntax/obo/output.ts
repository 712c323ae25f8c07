import { NO_ANNOTATIONS, type Statement } from '../../owl/document';
import type {
  Annotation,
  AnnotationProperty,
  AnnotationValue,
  Entity,
  NamedClass,
  NamedIndividual,
  ObjectProperty,
  Resource,
} from '../../owl/model';
import { literalValue, type Terms } from '../../owl/terms';
import { XSD } from '../../owl/vocabulary';
import { IriMap } from '../../runtime/iri-map';
import type { Clause, Qualifier, Range, Warn } from './frames';
import type { Identifiers } from './identifiers';
import { propertyOfTag } from './tags';

export const TRUE = literalValue('true', `${XSD}boolean`);
const FALSE = literalValue('false', `${XSD}boolean`);

/** These shape the axiom itself, so they do not annotate it. */
export const LOGICAL_QUALIFIERS: ReadonlySet<string> = new Set([
  'cardinality',
  'minCardinality',
  'maxCardinality',
  'all_some',
  'all_only',
  'gci_relation',
  'gci_filler',
]);

export function resource(iri: string): Resource {
  return { kind: 'IRI', iri };
}

/** Collects the statements of a document, and translates what all kinds of frame share. */
export class Output {
  readonly statements: Statement[] = [];
  private readonly classes = new IriMap<NamedClass>();
  private readonly tagProperties = new Map<string, AnnotationProperty>();
  /** By name, then value. A few sources are cited thousands of times, so each is built once. */
  private readonly annotationLists = new Map<string, IriMap<readonly [Annotation]>>();

  constructor(
    readonly terms: Terms,
    readonly ids: Identifiers,
    readonly warn: Warn,
  ) {}

  namedClass(id: string): NamedClass {
    let named = this.classes.get(id);
    if (!named) this.classes.add(id, (named = this.terms.name('Class', this.ids.iri(id))));
    return named;
  }

  individual(id: string): NamedIndividual {
    return this.terms.name('NamedIndividual', this.ids.iri(id));
  }

  objectProperty(id: string): ObjectProperty {
    return this.terms.name('ObjectProperty', this.ids.relationIri(id));
  }

  annotationProperty(id: string): AnnotationProperty {
    return this.terms.name('AnnotationProperty', this.ids.relationIri(id));
  }

  /** The property that stands for a tag. It is declared where it is first used. */
  tagProperty(tag: string, at: Range): AnnotationProperty {
    let property = this.tagProperties.get(tag);
    if (!property) {
      const { iri, label } = propertyOfTag(tag);
      this.tagProperties.set(tag, (property = this.terms.name('AnnotationProperty', iri)));
      this.declare(property, at);
      if (label) this.describe(resource(iri), 'name', literalValue(label), at);
    }
    return property;
  }

  add(axiom: Statement['axiom'], { start, end }: Range, annotations = NO_ANNOTATIONS): void {
    this.statements.push({ axiom, annotations, start, end });
  }

  /** Adds the axiom that a clause states, annotated with the clause's qualifiers. */
  state(axiom: Statement['axiom'], clause: Clause): void {
    this.add(axiom, clause, this.annotationsOf(clause));
  }

  declare(entity: Entity, at: Range): void {
    this.add({ kind: 'Declaration', entity }, at);
  }

  /** Adds an annotation assertion that a clause implies beside its own. */
  describe(subject: Resource, tag: string, value: AnnotationValue, at: Range): void {
    const property = this.tagProperty(tag, at);
    this.add({ kind: 'AnnotationAssertion', property, subject, value }, at);
  }

  /** States a clause as an annotation of the subject. */
  annotate(subject: Resource, clause: Clause): void {
    const property = this.propertyOf(clause);
    const value = this.valueOf(clause);
    this.state({ kind: 'AnnotationAssertion', property, subject, value }, clause);
  }

  annotationFrom(clause: Clause): Annotation {
    const property = this.propertyOf(clause);
    return { property, value: this.valueOf(clause), annotations: this.annotationsOf(clause) };
  }

  annotationsOf(clause: Clause): readonly Annotation[] {
    const { qualifiers } = clause;
    if (qualifiers.length === 0) return NO_ANNOTATIONS;
    if (qualifiers.length === 1) return this.annotationList(qualifiers[0], clause);
    return qualifiers
      .filter(({ name }) => !LOGICAL_QUALIFIERS.has(name))
      .map((qualifier) => this.annotationList(qualifier, clause)[0]);
  }

  /** Whether the clause is a `relationship` whose relation is a metadata tag. */
  isMetadataLink({ tag, values }: Clause): boolean {
    return tag === 'relationship' && this.ids.isMetadata(values[0]);
  }

  private propertyOf(clause: Clause): AnnotationProperty {
    const { tag, shape, values } = clause;
    if (shape === 'synonym') return this.tagProperty(values[1], clause);
    const namesProperty = shape === 'property value' || this.isMetadataLink(clause);
    return namesProperty ? this.annotationProperty(values[0]) : this.tagProperty(tag, clause);
  }

  private valueOf(clause: Clause): AnnotationValue {
    const { tag, shape, values } = clause;
    switch (shape) {
      case 'boolean':
        return values[0] === 'true' ? TRUE : FALSE;
      case 'property value':
        if (values.length === 2) return resource(this.ids.relationIri(values[1]));
        return literalValue(values[1], this.ids.relationIri(values[2]));
      case 'two ids':
        if (this.isMetadataLink(clause)) return resource(this.ids.iri(values[1]));
        return literalValue(values.join(' '));
      default:
        return tag === 'subset'
          ? resource(this.ids.relationIri(values[0]))
          : literalValue(values[0]);
    }
  }

  private annotationList(qualifier: Qualifier, at: Range): readonly Annotation[] {
    const { name, value, description } = qualifier;
    if (LOGICAL_QUALIFIERS.has(name)) return NO_ANNOTATIONS;
    if (description) return [this.annotation(qualifier, at)];
    let lists = this.annotationLists.get(name);
    if (!lists) this.annotationLists.set(name, (lists = new IriMap<[Annotation]>()));
    let list = lists.get(value);
    if (!list) lists.add(value, (list = [this.annotation(qualifier, at)]));
    return list;
  }

  private annotation({ name, value, description }: Qualifier, at: Range): Annotation {
    const label = { name: 'name', value: description, description: '' };
    return {
      property: name.includes(':') ? this.annotationProperty(name) : this.tagProperty(name, at),
      value:
        name === 'has_synonym_type' ? resource(this.ids.relationIri(value)) : literalValue(value),
      annotations: description ? this.annotationList(label, at) : NO_ANNOTATIONS,
    };
  }
}
