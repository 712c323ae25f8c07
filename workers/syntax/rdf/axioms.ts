/** Axioms: tables 7, 16 and 18 of "OWL 2 Mapping to RDF Graphs". */
import type { Statement } from '../../owl/document';
import type { Axiom } from '../../owl/model';
import { literalValue, type Terms } from '../../owl/terms';
import { OWL, XSD } from '../../owl/vocabulary';
import { CLASS_CONSTRUCTORS, DATA_CONSTRUCTORS } from './constructors';
import { ANNOTATION, CLASS, DATA, DATATYPE, DECLARED_BY, OBJECT } from './declarations';
import type { Declarations } from './declarations';
import type { Entities } from './entities';
import type { Expressions } from './expressions';
import { isLiteral, NONE, type Graph, type Node } from './graph';
import { CHARACTERISTICS } from './guess-properties';
import { isFacetIri, isKeyword, owl, rdf, rdfs } from './keywords';

export type AnyAxiom = Statement['axiom'];

/** Reads the axioms that have one main triple. */
export class Axioms {
  private readonly graph: Graph;
  private readonly terms: Terms;
  private readonly declarations: Declarations;

  constructor(
    private readonly entities: Entities,
    private readonly expressions: Expressions,
  ) {
    ({ graph: this.graph, terms: this.terms, declarations: this.declarations } = entities);
  }

  /** Undefined if the triple is not a main triple: it may be part of an expression. */
  of(subject: Node, predicate: Node, object: Node): AnyAxiom | undefined {
    const { terms, entities, expressions } = this;
    if (!isKeyword(predicate)) return this.assertion(subject, predicate, object);
    switch (predicate) {
      case rdf.type:
        if (isKeyword(object)) return this.typing(subject, object);
        return terms.make('ClassAssertion', [
          expressions.classOf(object),
          entities.individual(subject),
        ]);
      case rdf.first:
      case rdf.rest:
      case owl.onProperty:
        return undefined;
      case rdfs.subClassOf:
        return terms.make('SubClassOf', [
          expressions.classOf(subject),
          expressions.classOf(object),
        ]);
      case owl.equivalentClass:
        return this.equivalence(subject, object);
      case owl.disjointWith:
        return terms.make('DisjointClasses', [
          expressions.classOf(subject),
          expressions.classOf(object),
        ]);
      case owl.disjointUnionOf:
        return this.disjointUnion(subject, object);
      case owl.hasKey:
        return this.key(subject, object);
      case owl.sameAs:
        return terms.make('SameIndividual', [
          entities.individual(subject),
          entities.individual(object),
        ]);
      case owl.differentFrom:
        return terms.make('DifferentIndividuals', [
          entities.individual(subject),
          entities.individual(object),
        ]);
      default:
        return (
          this.propertyAxiom(subject, predicate, object) ??
          this.definition(subject, predicate, object)
        );
    }
  }

  properties(relation: 'Equivalent' | 'Disjoint', nodes: Node[]): Axiom {
    const { terms, entities } = this;
    if (this.areData(nodes)) {
      const properties = nodes.map((node) => entities.dataProperty(node));
      return terms.make(`${relation}DataProperties`, properties);
    }
    const roles = nodes.map((node) => entities.role(node));
    return terms.make(`${relation}ObjectProperties`, roles);
  }

  private assertion(subject: Node, property: Node, object: Node): AnyAxiom | undefined {
    const { terms, entities, graph } = this;
    if (graph.isBlank(subject) && isFacetIri(graph.iriOf(property))) return undefined;
    const kinds = this.declarations.ofProperty(property);
    if (kinds & DATA && isLiteral(object)) {
      const source = entities.individual(subject);
      return terms.make('DataPropertyAssertion', [
        entities.dataProperty(property),
        source,
        entities.literal(object),
      ]);
    }
    if (kinds & OBJECT && !isLiteral(object)) {
      const source = entities.individual(subject);
      return terms.make('ObjectPropertyAssertion', [
        entities.role(property),
        source,
        entities.individual(object),
      ]);
    }
    return {
      kind: 'AnnotationAssertion',
      property: entities.annotationProperty(property),
      subject: entities.resource(subject),
      value: entities.annotationValue(object),
    };
  }

  private typing(subject: Node, type: Node): AnyAxiom | undefined {
    const { terms, entities } = this;
    if (this.graph.isNamed(subject)) {
      const kind = this.declaredKind(subject, type);
      if (kind) return { kind: 'Declaration', entity: entities.name(kind, subject) };
    }
    const characteristic = CHARACTERISTICS.get(type);
    if (characteristic) return terms.make(characteristic, [entities.role(subject)]);
    if (type === owl.FunctionalProperty) {
      return this.areData([subject])
        ? terms.make('FunctionalDataProperty', [entities.dataProperty(subject)])
        : terms.make('FunctionalObjectProperty', [entities.role(subject)]);
    }
    if (type !== owl.DeprecatedClass && type !== owl.DeprecatedProperty) return undefined;
    return {
      kind: 'AnnotationAssertion',
      property: terms.name('AnnotationProperty', `${OWL}deprecated`),
      subject: entities.resource(subject),
      value: literalValue('true', `${XSD}boolean`),
    };
  }

  private declaredKind(subject: Node, type: Node) {
    if (type === rdfs.Class || type === owl.Restriction) {
      return this.declarations.ofType(subject) === DATATYPE ? 'Datatype' : 'Class';
    }
    if (type === owl.DatatypeProperty && this.declarations.ofProperty(subject) === OBJECT) {
      return 'ObjectProperty';
    }
    if (type !== rdf.Property) return DECLARED_BY.get(type);
    const kinds = this.declarations.ofProperty(subject);
    if (kinds & OBJECT) return 'ObjectProperty';
    return kinds & DATA ? 'DataProperty' : 'AnnotationProperty';
  }

  private equivalence(first: Node, second: Node): Axiom {
    const { terms, entities, expressions, declarations } = this;
    const kinds = declarations.ofFiller(first) | declarations.ofFiller(second);
    if (kinds & CLASS || kinds === 0) {
      return terms.make('EquivalentClasses', [
        expressions.classOf(first),
        expressions.classOf(second),
      ]);
    }
    const [name, range] = this.graph.isBlank(first) ? [second, first] : [first, second];
    return terms.make('DatatypeDefinition', [
      entities.datatype(name),
      expressions.dataRange(range),
    ]);
  }

  /** OWL 1 defines a class by making it the subject of an expression's triples. */
  private definition(name: Node, constructor: Node, value: Node): Axiom | undefined {
    const { entities, declarations } = this;
    if (!this.graph.isNamed(name)) return undefined;
    if (!CLASS_CONSTRUCTORS.has(constructor) && !DATA_CONSTRUCTORS.has(constructor))
      return undefined;
    const kinds = declarations.ofType(name) || declarations.ofStructure(name);
    if (kinds === DATATYPE || !CLASS_CONSTRUCTORS.has(constructor)) {
      throw entities.triples.unusable(
        name,
        'is a datatype, which only owl:equivalentClass defines',
      );
    }
    const definition = this.expressions.constructClass(name, constructor, value);
    return this.terms.make('EquivalentClasses', [entities.namedClass(name), definition]);
  }

  private disjointUnion(whole: Node, list: Node): Axiom {
    const { terms } = this;
    const name = this.entities.namedClass(whole);
    const parts = this.entities.triples.list(list).map((part) => this.expressions.classOf(part));
    if (parts.length < 2) return terms.make('EquivalentClasses', [name, parts[0] ?? terms.nothing]);
    return terms.make('DisjointUnion', [name, ...parts]);
  }

  private key(keyed: Node, list: Node): Axiom {
    const { entities } = this;
    const properties = this.nonEmpty(list).map((node) =>
      this.areData([node]) ? entities.dataProperty(node) : entities.role(node),
    );
    return this.terms.make('HasKey', [this.expressions.classOf(keyed), ...properties]);
  }

  private propertyAxiom(subject: Node, predicate: Node, object: Node): AnyAxiom | undefined {
    const { terms, entities } = this;
    switch (predicate) {
      case rdfs.subPropertyOf:
        return this.subProperty(subject, object);
      case rdfs.domain:
        return this.domainOrRange('Domain', subject, object);
      case rdfs.range:
        return this.domainOrRange('Range', subject, object);
      case owl.equivalentProperty:
        return this.properties('Equivalent', [subject, object]);
      case owl.propertyDisjointWith:
        return this.properties('Disjoint', [subject, object]);
      case owl.inverseOf:
        if (this.graph.isBlank(subject) && entities.invertedBy(subject) === object)
          return undefined;
        return terms.make('InverseObjectProperties', [
          entities.role(subject),
          entities.role(object),
        ]);
      case owl.propertyChainAxiom: {
        const links = this.nonEmpty(object).map((node) => entities.role(node));
        const chain = links.length === 1 ? links[0] : terms.make('ObjectPropertyChain', links);
        return terms.make('SubObjectPropertyOf', [chain, entities.role(subject)]);
      }
      default:
        return undefined;
    }
  }

  private subProperty(sub: Node, sup: Node): AnyAxiom {
    const { terms, entities } = this;
    if (this.areAnnotations([sub, sup])) {
      return {
        kind: 'SubAnnotationPropertyOf',
        sub: entities.annotationProperty(sub),
        sup: entities.annotationProperty(sup),
      };
    }
    return this.areData([sub, sup])
      ? terms.make('SubDataPropertyOf', [entities.dataProperty(sub), entities.dataProperty(sup)])
      : terms.make('SubObjectPropertyOf', [entities.role(sub), entities.role(sup)]);
  }

  private domainOrRange(side: 'Domain' | 'Range', node: Node, filler: Node): AnyAxiom {
    const { terms, entities, expressions } = this;
    if (this.areAnnotations([node])) {
      if (!this.graph.isNamed(filler)) {
        throw entities.triples.unusable(node, 'is an annotation property, which takes an IRI here');
      }
      const property = entities.annotationProperty(node);
      return { kind: `AnnotationProperty${side}`, property, iri: this.graph.iriOf(filler) };
    }
    if (!this.declarations.isData(node, side === 'Range' ? filler : NONE)) {
      return terms.make(`ObjectProperty${side}`, [
        entities.role(node),
        expressions.classOf(filler),
      ]);
    }
    const property = entities.dataProperty(node);
    return side === 'Range'
      ? terms.make('DataPropertyRange', [property, expressions.dataRange(filler)])
      : terms.make('DataPropertyDomain', [property, expressions.classOf(filler)]);
  }

  private areData(properties: Node[]): boolean {
    const kinds = properties.map((node) => this.declarations.ofProperty(node) & (OBJECT | DATA));
    return kinds.includes(DATA);
  }

  private areAnnotations(properties: Node[]): boolean {
    return properties.some((node) => this.declarations.ofProperty(node) === ANNOTATION);
  }

  private nonEmpty(list: Node): Node[] {
    const members = this.entities.triples.list(list);
    if (members.length === 0) throw this.entities.triples.unusable(list, 'names no property');
    return members;
  }
}
