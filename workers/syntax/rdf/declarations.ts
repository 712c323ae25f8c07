import type { Entity } from '../../owl/model';
import { MAX_NESTING, type Terms } from '../../owl/terms';
import { OWL, RDF, RDFS, XSD } from '../../owl/vocabulary';
import { isLiteral, NONE, type Graph, type Node } from './graph';
import { owl, rdf, rdfs } from './keywords';

/** A set of kinds of entity, as bits. Punning gives a name several. */
export type Kinds = number;
export const [OBJECT, DATA, ANNOTATION, CLASS, DATATYPE, INDIVIDUAL] = [1, 2, 4, 8, 16, 32];
const PROPERTY = OBJECT | DATA | ANNOTATION;

const BITS: Readonly<Record<Entity['kind'], Kinds>> = {
  ObjectProperty: OBJECT,
  DataProperty: DATA,
  AnnotationProperty: ANNOTATION,
  Class: CLASS,
  Datatype: DATATYPE,
  NamedIndividual: INDIVIDUAL,
};

/** The types that declare an entity. */
export const DECLARED_BY: ReadonlyMap<Node, Entity['kind']> = new Map([
  [owl.Class, 'Class'],
  [rdfs.Datatype, 'Datatype'],
  [owl.DataRange, 'Datatype'],
  [owl.ObjectProperty, 'ObjectProperty'],
  [owl.DatatypeProperty, 'DataProperty'],
  [owl.AnnotationProperty, 'AnnotationProperty'],
  [owl.OntologyProperty, 'AnnotationProperty'],
  [owl.NamedIndividual, 'NamedIndividual'],
]);

const BUILT_IN_ANNOTATIONS = new Set([
  ...['label', 'comment', 'seeAlso', 'isDefinedBy'].map((local) => RDFS + local),
  ...['deprecated', 'versionInfo', 'priorVersion'].map((local) => OWL + local),
  ...['backwardCompatibleWith', 'incompatibleWith'].map((local) => OWL + local),
]);

const BUILT_IN_DATATYPES = new Set([
  ...['PlainLiteral', 'XMLLiteral', 'langString', 'HTML', 'JSON'].map((local) => RDF + local),
  ...['real', 'rational'].map((local) => OWL + local),
]);

/**
 * The kinds that names are known to have: by the graph's own declarations, or else as built-in
 * names, or else by the `Terms` table, which holds what other documents have declared and used.
 */
export class Declarations {
  private readonly own: Uint8Array;
  private readonly propertyKinds: Int8Array;

  /** Enters the graph's declarations into `terms`. */
  constructor(
    private readonly graph: Graph,
    private readonly terms: Terms,
  ) {
    this.own = new Uint8Array(graph.nodeCount);
    this.propertyKinds = new Int8Array(graph.nodeCount).fill(NONE);
    for (let triple = 0; triple < graph.size; triple++) {
      if (graph.predicate(triple) !== rdf.type) continue;
      const subject = graph.subject(triple);
      const kind = graph.isNamed(subject) && DECLARED_BY.get(graph.object(triple));
      if (!kind) continue;
      this.own[subject] |= BITS[kind];
      terms.name(kind, graph.iriOf(subject));
    }
  }

  /** The kinds of a property; none if it is unknown. A blank node can only be an inverse. */
  ofProperty(node: Node): Kinds {
    if (!this.graph.isNamed(node)) return OBJECT;
    if (this.propertyKinds[node] === NONE) {
      this.propertyKinds[node] = this.own[node] & PROPERTY || this.foreignProperty(node);
    }
    return this.propertyKinds[node];
  }

  assume(property: Node, kinds: Kinds): void {
    this.propertyKinds[property] = kinds;
  }

  /** Whether a name or an expression is a CLASS or a DATATYPE; neither if nothing tells. */
  ofFiller(filler: Node): Kinds {
    const { graph } = this;
    let node = filler;
    for (let depth = 0; graph.isBlank(node) && depth <= MAX_NESTING; depth++) {
      const kind = this.ofStructure(node);
      if (kind) return kind;
      const conjuncts = graph.valueOf(node, owl.intersectionOf);
      const operands = conjuncts === NONE ? graph.valueOf(node, owl.unionOf) : conjuncts;
      node = graph.valueOf(operands, rdf.first);
    }
    if (!graph.isNamed(node)) return 0;
    return this.own[node] & (CLASS | DATATYPE) || this.foreignFiller(graph.iriOf(node));
  }

  /** As `ofFiller`, going only by the triples about the node. */
  ofStructure(node: Node): Kinds {
    const { graph } = this;
    let byType = 0;
    for (let triple = graph.firstAbout(node); triple !== NONE; triple = graph.next(triple)) {
      const predicate = graph.predicate(triple);
      const object = graph.object(triple);
      if (predicate === owl.onProperty || predicate === owl.complementOf) return CLASS;
      if (predicate === owl.onDatatype || predicate === owl.datatypeComplementOf) return DATATYPE;
      if (predicate === owl.oneOf && object !== rdf.nil) {
        return isLiteral(graph.valueOf(object, rdf.first)) ? DATATYPE : CLASS;
      }
      const kind = predicate === rdf.type && DECLARED_BY.get(object);
      if (kind) byType |= BITS[kind] & (CLASS | DATATYPE);
    }
    return byType;
  }

  private foreignProperty(node: Node): Kinds {
    const iri = this.graph.iriOf(node);
    if (BUILT_IN_ANNOTATIONS.has(iri)) return ANNOTATION;
    return this.inTerms(iri, ['ObjectProperty', 'DataProperty', 'AnnotationProperty']);
  }

  private foreignFiller(iri: string): Kinds {
    if (iri.startsWith(XSD) || BUILT_IN_DATATYPES.has(iri)) return DATATYPE;
    return this.inTerms(iri, ['Class', 'Datatype']);
  }

  private inTerms(iri: string, kinds: Entity['kind'][]): Kinds {
    return kinds.reduce(
      (known, kind) => (this.terms.find(kind, iri) ? known | BITS[kind] : known),
      0,
    );
  }
}
