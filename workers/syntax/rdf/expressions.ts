/** Class expressions and data ranges: tables 12 to 15 of "OWL 2 Mapping to RDF Graphs". */
import type { ClassExpression, DataRange, Of } from '../../owl/model';
import { MAX_NESTING, NestingError, type Terms } from '../../owl/terms';
import { DATA, DATATYPE, OBJECT } from './declarations';
import type { Entities } from './entities';
import { isLiteral, NONE, type Graph, type Node } from './graph';
import { isFacetIri, owl, rdf, rdfs } from './keywords';
import { Unusable, type UnreadTriples } from './unread-triples';

const CARDINALITIES = new Map<Node, 'Min' | 'Max' | 'Exact'>([
  [owl.minCardinality, 'Min'],
  [owl.maxCardinality, 'Max'],
  [owl.cardinality, 'Exact'],
  [owl.minQualifiedCardinality, 'Min'],
  [owl.maxQualifiedCardinality, 'Max'],
  [owl.qualifiedCardinality, 'Exact'],
]);
const UNQUALIFIED = [owl.minCardinality, owl.maxCardinality, owl.cardinality];
const BOOLEANS = [owl.intersectionOf, owl.unionOf, owl.complementOf, owl.oneOf];

/** The predicates that say which expression a node is. */
export const CLASS_CONSTRUCTORS: ReadonlySet<Node> = new Set([
  ...BOOLEANS,
  ...CARDINALITIES.keys(),
  owl.someValuesFrom,
  owl.allValuesFrom,
  owl.hasValue,
  owl.hasSelf,
]);
export const DATA_CONSTRUCTORS: ReadonlySet<Node> = new Set([
  ...BOOLEANS,
  owl.datatypeComplementOf,
  owl.withRestrictions,
]);
const EXPRESSION_TYPES = new Set([
  owl.Class,
  owl.Restriction,
  rdfs.Class,
  rdfs.Datatype,
  owl.DataRange,
]);
const MAX_COUNT = 2 ** 31 - 1;
const UNREAD = 0;
const IN_PROGRESS = -1;

export class Expressions {
  private readonly graph: Graph;
  private readonly terms: Terms;
  private readonly triples: UnreadTriples;
  /** For each blank node that has been read: the number of its parts, and the id of its term. */
  private readonly sizes: Int32Array;
  private readonly ids: Int32Array;
  private readonly dataRanges = new Set<Node>();
  private readonly failures = new Map<Node, Unusable>();
  private depth = 0;

  constructor(private readonly entities: Entities) {
    ({ graph: this.graph, terms: this.terms, triples: this.triples } = entities);
    this.sizes = new Int32Array(this.graph.nodeCount);
    this.ids = new Int32Array(this.graph.nodeCount);
  }

  classOf(node: Node): ClassExpression {
    if (!this.graph.isBlank(node)) return this.entities.namedClass(node);
    return this.anonymous(node, false) as ClassExpression;
  }

  dataRange(node: Node): DataRange {
    if (!this.graph.isBlank(node)) return this.entities.datatype(node);
    return this.anonymous(node, true) as DataRange;
  }

  classes(list: Node): ClassExpression[] {
    const classes: ClassExpression[] = [];
    for (const member of this.triples.list(list)) classes.push(this.classOf(member));
    return classes;
  }

  /** Whether an axiom or restriction speaks of a data property; for a pun, the filler decides. */
  isData(property: Node, filler: Node): boolean {
    const { declarations } = this.entities;
    const kinds = declarations.ofProperty(property) & (OBJECT | DATA);
    if (kinds === OBJECT || kinds === DATA) return kinds === DATA;
    return isLiteral(filler) || declarations.ofFiller(filler) === DATATYPE;
  }

  /** The class expression that the triple (node, constructor, value) makes of the node. */
  constructClass(node: Node, constructor: Node, value: Node): ClassExpression {
    const { terms, entities } = this;
    if (constructor === owl.complementOf) {
      return terms.make('ObjectComplementOf', [this.classOf(value)]);
    }
    if (constructor === owl.oneOf) {
      const members = this.triples.list(value).map((member) => entities.individual(member));
      return members.length === 0 ? terms.nothing : terms.make('ObjectOneOf', members);
    }
    if (constructor === owl.intersectionOf || constructor === owl.unionOf) {
      const operands = this.classes(value);
      const isUnion = constructor === owl.unionOf;
      if (operands.length === 0) return isUnion ? terms.nothing : terms.thing;
      if (allSame(operands)) return operands[0];
      return terms.make(isUnion ? 'ObjectUnionOf' : 'ObjectIntersectionOf', operands);
    }
    const property = this.restrictedProperty(node);
    const bound = CARDINALITIES.get(constructor);
    if (bound === undefined) return this.valueRestriction(property, constructor, value);
    return this.cardinality(bound, this.count(value), property, this.qualifier(node, constructor));
  }

  /** The data range that the triple (node, constructor, value) makes of the node. */
  private constructRange(node: Node, constructor: Node, value: Node): DataRange {
    const { terms, entities, triples } = this;
    if (constructor === owl.datatypeComplementOf || constructor === owl.complementOf) {
      return terms.make('DataComplementOf', [this.dataRange(value)]);
    }
    const members = triples.list(value);
    if (constructor === owl.withRestrictions) {
      const datatype = entities.datatype(triples.require(node, owl.onDatatype));
      const facets = members.flatMap((member) => this.facets(member));
      if (facets.length === 0) return datatype;
      return terms.make('DatatypeRestriction', [datatype, ...facets]);
    }
    if (members.length === 0) {
      if (constructor === owl.intersectionOf) return terms.anyLiteral;
      return terms.make('DataComplementOf', [terms.anyLiteral]);
    }
    if (constructor === owl.oneOf) {
      const literals = members.map((member) => entities.literal(member));
      return terms.make('DataOneOf', literals);
    }
    const operands: DataRange[] = [];
    for (const member of members) operands.push(this.dataRange(member));
    if (allSame(operands)) return operands[0];
    return terms.make(constructor === owl.unionOf ? 'DataUnionOf' : 'DataIntersectionOf', operands);
  }

  private anonymous(node: Node, isRange: boolean): ClassExpression | DataRange {
    const { triples, sizes } = this;
    if (sizes[node] !== UNREAD) return this.readBefore(node, isRange);
    if (this.depth > MAX_NESTING) throw new NestingError();
    const partsBefore = triples.parts;
    sizes[node] = IN_PROGRESS;
    this.depth++;
    try {
      const constructor = this.constructorOf(node, isRange);
      const value = triples.take(node, constructor);
      const term = isRange
        ? this.constructRange(node, constructor, value)
        : this.constructClass(node, constructor, value);
      if (isRange) this.dataRanges.add(node);
      triples.countParts(1);
      sizes[node] = triples.parts - partsBefore;
      this.ids[node] = term.id;
      return term;
    } catch (error) {
      if (error instanceof Unusable) this.failures.set(node, error);
      throw error;
    } finally {
      this.depth--;
    }
  }

  private readBefore(node: Node, isRange: boolean): ClassExpression | DataRange {
    if (this.sizes[node] === IN_PROGRESS) {
      throw this.failures.get(node) ?? new Unusable('an expression contains itself');
    }
    if (this.dataRanges.has(node) !== isRange) {
      throw this.triples.unusable(node, 'stands for both a class and a data range');
    }
    this.triples.countParts(this.sizes[node]);
    return this.terms.byId(this.ids[node]) as ClassExpression | DataRange;
  }

  /** Finds the first constructor of a node, and consumes the node's types. */
  private constructorOf(node: Node, isRange: boolean): Node {
    const { graph, triples } = this;
    const constructors = isRange ? DATA_CONSTRUCTORS : CLASS_CONSTRUCTORS;
    let constructor = NONE;
    for (let triple = graph.firstAbout(node); triple !== NONE; triple = graph.next(triple)) {
      const predicate = graph.predicate(triple);
      if (predicate === rdf.type) {
        if (EXPRESSION_TYPES.has(graph.object(triple))) triples.consume(triple);
      } else if (constructor === NONE && constructors.has(predicate)) {
        constructor = predicate;
      }
    }
    if (constructor !== NONE) return constructor;
    throw triples.unusable(node, `describes no ${isRange ? 'data range' : 'class expression'}`);
  }

  private restrictedProperty(restriction: Node): Node {
    const { triples } = this;
    const property = triples.take(restriction, owl.onProperty);
    if (property !== NONE) return property;
    const list = triples.take(restriction, owl.onProperties);
    if (list === NONE) throw new Unusable('a restriction has no owl:onProperty');
    const properties = triples.list(list);
    if (properties.length !== 1) throw new Unusable('OWL 2 has no data range of several arguments');
    return properties[0];
  }

  private valueRestriction(property: Node, constructor: Node, value: Node): ClassExpression {
    const { terms, entities } = this;
    if (constructor === owl.hasSelf) {
      if (!isLiteral(value) || !/^\s*(true|1)\s*$/.test(this.graph.literalOf(value).text)) {
        throw new Unusable('owl:hasSelf takes only the value true');
      }
      return terms.make('ObjectHasSelf', [entities.role(property)]);
    }
    const isData = this.isData(property, value);
    if (constructor === owl.hasValue) {
      return isData
        ? terms.make('DataHasValue', [entities.dataProperty(property), entities.literal(value)])
        : terms.make('ObjectHasValue', [entities.role(property), entities.individual(value)]);
    }
    const kind = constructor === owl.someValuesFrom ? 'SomeValuesFrom' : 'AllValuesFrom';
    return isData
      ? terms.make(`Data${kind}`, [entities.dataProperty(property), this.dataRange(value)])
      : terms.make(`Object${kind}`, [entities.role(property), this.classOf(value)]);
  }

  private cardinality(bound: 'Min' | 'Max' | 'Exact', count: number, property: Node, filler: Node) {
    const { terms, entities } = this;
    if (this.isData(property, filler)) {
      const range = filler === NONE ? terms.anyLiteral : this.dataRange(filler);
      return terms.make(`Data${bound}Cardinality`, [count, entities.dataProperty(property), range]);
    }
    const type = filler === NONE ? terms.thing : this.classOf(filler);
    return terms.make(`Object${bound}Cardinality`, [count, entities.role(property), type]);
  }

  /** Drafts of OWL 2 put `owl:onClass` beside the unqualified predicates too. */
  private qualifier(restriction: Node, constructor: Node): Node {
    const { triples } = this;
    const type = triples.take(restriction, owl.onClass);
    const filler = type === NONE ? triples.take(restriction, owl.onDataRange) : type;
    const isUnqualified = UNQUALIFIED.includes(constructor);
    if (filler === NONE && !isUnqualified) {
      triples.warn(constructor, 'lacks owl:onClass or owl:onDataRange; read as unqualified');
    } else if (filler !== NONE && isUnqualified) {
      triples.warn(constructor, 'has owl:onClass or owl:onDataRange; read as qualified');
    }
    return filler;
  }

  private count(node: Node): number {
    const text = isLiteral(node) ? this.graph.literalOf(node).text.trim() : '';
    if (/^(\+?\d+|-0+)(\.0*)?$/.test(text) && Number(text) <= MAX_COUNT)
      return Math.abs(Number(text));
    throw this.triples.unusable(node, `is not a whole number from 0 to ${MAX_COUNT}`);
  }

  private facets(node: Node): Of<'FacetRestriction'>[] {
    const { graph, entities } = this;
    const facets: Of<'FacetRestriction'>[] = [];
    for (let triple = graph.firstAbout(node); triple !== NONE; triple = graph.next(triple)) {
      const facet = graph.predicate(triple);
      if (!isFacetIri(graph.iriOf(facet))) continue;
      const value = entities.literal(graph.object(triple));
      facets.push(this.terms.make('FacetRestriction', [entities.name('Facet', facet), value]));
      this.triples.consume(triple);
    }
    if (facets.length === 0) throw this.triples.unusable(node, 'restricts no facet');
    return facets;
  }
}

function allSame(operands: readonly unknown[]): boolean {
  return operands.every((operand) => operand === operands[0]);
}
