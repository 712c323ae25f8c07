/** What a mapping states. That depends on the kinds which the ontologies give its names. */
import {
  NO_ANNOTATIONS,
  type OntologyDocument,
  type ReadWarning,
  type Statement,
} from '../../owl/document';
import type { Annotation, Axiom, Construct } from '../../owl/model';
import { literalValue, type Terms } from '../../owl/terms';
import { PROBABILITY_IRI, XSD } from '../../owl/vocabulary';
import { addTo } from '../../runtime/grouping';
import { entitiesOf } from '../statement-parts';
import {
  joiningNothing,
  unread,
  type Kind,
  type Mapping,
  type Relation,
  type Side,
} from './mapping';

/** A way to read a mapping: the kinds of its subject and its object, and the axiom for those. */
type Reading = readonly [subject: Kind, object: Kind, construct: Construct];

function between(kind: Kind, construct: Construct): Reading {
  return [kind, kind, construct];
}

const SUBSUMPTIONS = [
  between('Class', 'SubClassOf'),
  between('ObjectProperty', 'SubObjectPropertyOf'),
  between('DataProperty', 'SubDataPropertyOf'),
];

/** Of those that fit, the first is taken. */
const READINGS: Record<Relation, readonly Reading[]> = {
  equivalent: [
    between('Class', 'EquivalentClasses'),
    between('ObjectProperty', 'EquivalentObjectProperties'),
    between('DataProperty', 'EquivalentDataProperties'),
    between('NamedIndividual', 'SameIndividual'),
  ],
  narrower: SUBSUMPTIONS,
  broader: SUBSUMPTIONS,
  disjoint: [
    between('Class', 'DisjointClasses'),
    between('ObjectProperty', 'DisjointObjectProperties'),
    between('DataProperty', 'DisjointDataProperties'),
    between('NamedIndividual', 'DifferentIndividuals'),
  ],
  inverse: [between('ObjectProperty', 'InverseObjectProperties')],
  'instance-of': [['NamedIndividual', 'Class', 'ClassAssertion']],
  'has-instance': [['Class', 'NamedIndividual', 'ClassAssertion']],
};

/** For a predicate that is an object property. */
const LINKS = [
  between('Class', 'SubClassOf'),
  between('NamedIndividual', 'ObjectPropertyAssertion'),
];

const KIND_NAMES: Record<Kind, string> = {
  Class: 'a class',
  ObjectProperty: 'an object property',
  DataProperty: 'a data property',
  AnnotationProperty: 'an annotation property',
  NamedIndividual: 'an individual',
  Datatype: 'a datatype',
};

const CONFIDENCE = /^\+?((?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?)\s*(%?)$/i;

export class MappingReader {
  private readonly kinds = new Map<string, Kind[]>();

  constructor(
    private readonly terms: Terms,
    ontologies: readonly OntologyDocument[],
  ) {
    const entities = new Set(ontologies.flatMap((each) => [...entitiesOf(each)]));
    for (const { iri, kind } of entities.add(terms.thing).add(terms.nothing)) {
      addTo(this.kinds, iri, kind);
    }
  }

  read(mappings: readonly Mapping[]): { statements: Statement[]; warnings: ReadWarning[] } {
    const statements: Statement[] = [];
    const warnings: ReadWarning[] = [];
    let joinsAny = false;
    for (const mapping of mappings) {
      const { subject, object, start, end } = mapping;
      const warn = (message: string) => warnings.push({ kind: 'mapping', message, offset: start });
      if (this.isAboutAnnotations(mapping)) continue;
      const axiom = this.axiomOf(mapping);
      if (typeof axiom === 'string') {
        warnings.push(unread(axiom, start));
        continue;
      }
      const strangers = [subject, object].filter(({ iri }) => !this.kinds.has(iri));
      joinsAny ||= strangers.length === 0;
      if (strangers.length > 0) {
        warn(`no loaded ontology has ${strangers.map(({ iri }) => `<${iri}>`).join(' or ')}`);
      }
      statements.push({ axiom, annotations: this.annotationsFor(mapping, warn), start, end });
    }
    if (!joinsAny && statements.length > 0) warnings.unshift(joiningNothing(statements[0].start));
    return { statements, warnings };
  }

  private isAboutAnnotations({ subject, relation, object }: Mapping): boolean {
    const kinds = (typeof relation === 'string' ? [subject, object] : [relation]).flatMap(
      (side: Side) => this.kinds.get(side.iri) ?? side.kinds ?? [],
    );
    return kinds.length > 0 && kinds.every((kind) => kind === 'AnnotationProperty');
  }

  /** Or why there is none. */
  private axiomOf({ subject, relation, object }: Mapping): Axiom | string {
    const { terms } = this;
    const isLink = typeof relation !== 'string';
    if (isLink && !this.kinds.get(relation.iri)?.includes('ObjectProperty')) {
      return `<${relation.iri}> is neither a known predicate nor an object property of the ontologies`;
    }
    const reading = (isLink ? LINKS : READINGS[relation]).find(
      ([first, second]) => this.mayBe(subject, first) && this.mayBe(object, second),
    );
    if (!reading)
      return `no such axiom relates ${this.described(subject)} to ${this.described(object)}`;
    const [first, second] = [
      terms.name(reading[0], subject.iri),
      terms.name(reading[1], object.iri),
    ];
    const make = (...args: Parameters<Terms['makeUnchecked']>[1]) =>
      terms.makeUnchecked(reading[2], args) as Axiom;
    if (!isLink) {
      const isReversed = relation === 'broader' || relation === 'instance-of';
      return isReversed ? make(second, first) : make(first, second);
    }
    const property = terms.name('ObjectProperty', relation.iri);
    return second.kind === 'Class'
      ? make(first, terms.make('ObjectSomeValuesFrom', [property, second]))
      : make(property, first, second);
  }

  private mayBe({ iri, kinds }: Side, kind: Kind): boolean {
    return [kinds, this.kinds.get(iri)].every((allowed) => allowed?.includes(kind) ?? true);
  }

  private described({ iri, kinds }: Side): string {
    const known = this.kinds.get(iri);
    const words = (some: readonly Kind[]) => some.map((kind) => KIND_NAMES[kind]).join(' or ');
    const differs = known && kinds && !kinds.some((kind) => known.includes(kind));
    const what = words(known ?? kinds ?? []) || 'in no loaded ontology';
    return `<${iri}> (${what}${differs ? `, but mapped as ${words(kinds)}` : ''})`;
  }

  private annotationsFor(
    { confidence }: Mapping,
    warn: (message: string) => void,
  ): readonly Annotation[] {
    if (confidence === '') return NO_ANNOTATIONS;
    const [, digits, percent] = CONFIDENCE.exec(confidence.normalize('NFKC')) ?? [];
    // Fifteen digits leave out the rounding error of a matcher's 1.0000000000000002.
    const number = Number(
      (Number(digits?.replace(',', '.')) / (percent ? 100 : 1)).toPrecision(15),
    );
    if (!(number <= 1)) {
      warn(`the confidence "${confidence}" is no number from 0 to 1, so this mapping has none`);
      return NO_ANNOTATIONS;
    }
    const property = this.terms.name('AnnotationProperty', PROBABILITY_IRI);
    const value = literalValue(String(number), `${XSD}double`);
    return [{ property, value, annotations: NO_ANNOTATIONS }];
  }
}
