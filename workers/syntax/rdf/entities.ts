import type {
  AnnotationProperty,
  AnnotationValue,
  DataProperty,
  Datatype,
  Individual,
  Literal,
  Name,
  NamedClass,
  NameOf,
  ObjectProperty,
  ObjectPropertyExpression,
  Resource,
} from '../../owl/model';
import type { Terms } from '../../owl/terms';
import type { ReadContext } from '../reader';
import { ANNOTATION, CLASS, DATA, DATATYPE, OBJECT, type Declarations } from './declarations';
import { isLiteral, NONE, type Graph, type Node } from './graph';
import { owl, rdf, rdfs } from './keywords';
import type { UnreadTriples } from './unread-triples';

/** Reads nodes as the entities, individuals and values that their places call for. */
export class Entities {
  readonly graph: Graph;
  readonly terms: Terms;
  /** For each node, what it was last read as: this spares most look-ups by IRI. */
  private readonly names: (Name | undefined)[];
  private readonly resources: (Resource | undefined)[];

  constructor(
    readonly triples: UnreadTriples,
    readonly declarations: Declarations,
    private readonly context: ReadContext,
  ) {
    this.graph = triples.graph;
    this.terms = context.terms;
    this.names = new Array<Name | undefined>(this.graph.nodeCount).fill(undefined);
    this.resources = new Array<Resource | undefined>(this.graph.nodeCount).fill(undefined);
  }

  name<Kind extends Name['kind']>(kind: Kind, node: Node): NameOf<Kind> {
    if (!this.graph.isNamed(node)) throw this.triples.unusable(node, 'stands where an IRI must');
    const known = this.names[node];
    if (known?.kind === kind) return known as NameOf<Kind>;
    return (this.names[node] = this.terms.name(kind, this.graph.iriOf(node)));
  }

  namedClass(node: Node): NamedClass {
    const known = node >= 0 ? this.names[node] : undefined;
    if (known?.kind === 'Class') return known;
    if (!this.graph.isNamed(node)) throw this.triples.unusable(node, 'is not a named class');
    const kinds = this.declarations.ofType(node);
    if (kinds === DATATYPE) {
      this.triples.guess(node, 'is a datatype, but can only be read as a class here');
    } else if (kinds === 0 && !this.graph.hasType(node, rdfs.Class)) {
      this.triples.guess(node, 'is not declared; read as a class');
    }
    return this.name('Class', node);
  }

  datatype(node: Node): Datatype {
    const kinds = this.graph.isNamed(node) ? this.declarations.ofType(node) : CLASS;
    if (kinds === CLASS) throw this.triples.unusable(node, 'is not a datatype');
    if (kinds === 0) this.triples.guess(node, 'is not declared; read as a datatype');
    return this.name('Datatype', node);
  }

  role(node: Node): ObjectPropertyExpression {
    if (!this.graph.isBlank(node)) return this.objectProperty(node);
    const property = this.invertedBy(node);
    if (property === NONE) throw this.triples.unusable(node, 'is not the inverse of a property');
    this.triples.takeExactly(node, owl.inverseOf, property);
    this.triples.takeExactly(node, rdf.type, owl.ObjectProperty);
    return this.terms.inverse(this.objectProperty(property));
  }

  /** The named property whose inverse a blank node stands for. */
  invertedBy(node: Node): Node {
    const { graph } = this;
    for (let triple = graph.firstAbout(node); triple !== NONE; triple = graph.next(triple)) {
      const object = graph.object(triple);
      if (graph.predicate(triple) === owl.inverseOf && graph.isNamed(object)) return object;
    }
    return NONE;
  }

  dataProperty(node: Node): DataProperty {
    this.expectProperty(node, DATA, 'a data property');
    return this.name('DataProperty', node);
  }

  annotationProperty(node: Node): AnnotationProperty {
    if (this.graph.isNamed(node) && !(this.declarations.ofProperty(node) & ANNOTATION)) {
      this.triples.guess(node, 'is not an annotation property, but can only be read as one here');
    }
    return this.name('AnnotationProperty', node);
  }

  individual(node: Node): Individual {
    if (isLiteral(node)) throw this.triples.unusable(node, 'is not an individual');
    if (this.graph.isNamed(node)) return this.name('NamedIndividual', node);
    return this.terms.name('AnonymousIndividual', this.resource(node).iri);
  }

  literal(node: Node): Literal {
    if (!isLiteral(node)) throw this.triples.unusable(node, 'is not a literal');
    const { text, datatype, language } = this.graph.literalOf(node);
    return this.terms.literal(text, datatype, language);
  }

  resource(node: Node): Resource {
    const { graph } = this;
    if (isLiteral(node)) throw this.triples.unusable(node, 'cannot be a subject');
    return (this.resources[node] ??= graph.isNamed(node)
      ? { kind: 'IRI', iri: graph.iriOf(node) }
      : { kind: 'AnonymousIndividual', iri: `_:${graph.labelOf(node)}${this.context.nodeSuffix}` });
  }

  annotationValue(node: Node): AnnotationValue {
    return isLiteral(node) ? this.graph.literalOf(node) : this.resource(node);
  }

  private objectProperty(node: Node): ObjectProperty {
    this.expectProperty(node, OBJECT, 'an object property');
    return this.name('ObjectProperty', node);
  }

  private expectProperty(node: Node, kind: number, noun: string): void {
    const kinds = this.declarations.ofProperty(node);
    if (kinds & kind) return;
    if (kinds & (OBJECT | DATA)) throw this.triples.unusable(node, `is not ${noun}`);
    this.triples.guess(node, `is not declared as ${noun}, but can only be read as one here`);
  }
}
