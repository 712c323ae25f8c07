import { shortName } from '../../owl/vocabulary';
import { ANNOTATION, CLASS, DATA, DATATYPE, OBJECT } from './declarations';
import type { Declarations, Kinds } from './declarations';
import { isLiteral, NONE, type Graph, type Node } from './graph';
import { isKeyword, owl, rdf, rdfs, swrl } from './keywords';
import { misspellingOf } from './misspellings';
import type { UnreadTriples } from './unread-triples';

/** The types that only an object property can have. */
export const CHARACTERISTICS = new Map([
  [owl.InverseFunctionalProperty, 'InverseFunctionalObjectProperty'],
  [owl.ReflexiveProperty, 'ReflexiveObjectProperty'],
  [owl.IrreflexiveProperty, 'IrreflexiveObjectProperty'],
  [owl.SymmetricProperty, 'SymmetricObjectProperty'],
  [owl.AsymmetricProperty, 'AsymmetricObjectProperty'],
  [owl.TransitiveProperty, 'TransitiveObjectProperty'],
] as const);

/** The local names that, in any namespace, are hardly meant as annotations. */
const AXIOM_NAMES = new Map(
  [
    'rdfs:subClassOf',
    'rdfs:subPropertyOf',
    'owl:equivalentClass',
    'owl:equivalentProperty',
    'owl:disjointWith',
  ].map((name) => [shortName(name), name]),
);

/** Evidence: the kinds OBJECT, DATA and ANNOTATION, and these weaker signs. */
type Evidence = number;
const [IN_AXIOM, IN_KEY, LITERAL_VALUE, RESOURCE_VALUE] = [64, 128, 256, 512];

interface Unknown {
  readonly offset: number;
  evidence: Evidence;
  /** Unknown properties that an axiom gives the same kind. */
  readonly related: Unknown[];
}

/**
 * Gives each undeclared property the kind that its use suggests, and reports that. One that occurs
 * only in assertions is an annotation property, which adds no consequences.
 */
export function guessProperties(triples: UnreadTriples, declarations: Declarations): void {
  const doubted = doubtDataProperties(triples.graph, declarations);
  const unknowns = new Survey(triples.graph, declarations).run();
  const shared = new Map<Unknown, Evidence>();
  for (const [node, unknown] of unknowns) {
    if (!shared.has(unknown)) poolEvidence(unknown, shared);
    const evidence = shared.get(unknown) ?? 0;
    if (doubted.has(node) && evidence & (DATA | LITERAL_VALUE)) {
      declarations.assume(node, DATA);
      continue;
    }
    const own = unknown.evidence & (OBJECT | DATA);
    const kind = own === OBJECT || own === DATA ? own : decide(evidence);
    const noun = kind === OBJECT ? 'an object' : kind === DATA ? 'a data' : 'an annotation';
    const fault = doubted.get(node) ?? 'not declared';
    declarations.assume(node, kind);
    if (kind === ANNOTATION && !(evidence & ANNOTATION)) {
      declarations.noteAssumedAnnotation(node);
      const meant = AXIOM_NAMES.get(shortName(triples.graph.iriOf(node)));
      if (meant && !misspellingOf(triples.graph.iriOf(node), false)) {
        triples.doubt(node, `is not declared; ${meant} was probably meant`, unknown.offset);
        continue;
      }
    }
    triples.guess(node, `is ${fault}; read as ${noun} property`, unknown.offset);
  }
}

/** A data property with an inverse, or with a range that is no datatype, stays one only if some use bears that out. */
function doubtDataProperties(graph: Graph, declarations: Declarations): Map<Node, string> {
  const doubted = new Map<Node, string>();
  const doubt = (property: Node, fault: string) => {
    if (declarations.ofProperty(property) !== DATA) return;
    declarations.assume(property, 0);
    doubted.set(property, `a data property ${fault}`);
  };
  for (let triple = 0; triple < graph.size; triple++) {
    const predicate = graph.predicate(triple);
    if (predicate === owl.inverseOf) {
      for (const side of [graph.subject(triple), graph.object(triple)])
        doubt(side, 'with an inverse');
    } else if (
      predicate === rdfs.range &&
      !(declarations.ofFiller(graph.object(triple)) & DATATYPE)
    ) {
      doubt(graph.subject(triple), 'whose range is no datatype');
    }
  }
  return doubted;
}

function poolEvidence(start: Unknown, shared: Map<Unknown, Evidence>): void {
  const family = new Set([start]);
  let evidence = 0;
  for (const member of family) {
    evidence |= member.evidence;
    for (const related of member.related) family.add(related);
  }
  for (const member of family) shared.set(member, evidence);
}

function decide(evidence: Evidence): Kinds {
  if (evidence & OBJECT) return OBJECT;
  if (evidence & DATA) return DATA;
  if (evidence & ANNOTATION || !(evidence & IN_AXIOM)) return ANNOTATION;
  return evidence & (LITERAL_VALUE | IN_KEY) && !(evidence & RESOURCE_VALUE) ? DATA : OBJECT;
}

/** Collects the evidence on each property that has no known kind. */
class Survey {
  private readonly unknowns = new Map<Node, Unknown>();
  private readonly seenCells = new Set<Node>();
  private offset = 0;

  constructor(
    private readonly graph: Graph,
    private readonly declarations: Declarations,
  ) {}

  run(): Map<Node, Unknown> {
    const { graph } = this;
    for (let triple = 0; triple < graph.size; triple++) {
      const predicate = graph.predicate(triple);
      const object = graph.object(triple);
      this.offset = graph.start(triple);
      if (isKeyword(predicate)) this.survey(graph.subject(triple), predicate, object);
      else if (!this.declarations.isFacet(graph.subject(triple), predicate)) {
        this.note(predicate, isLiteral(object) ? LITERAL_VALUE : RESOURCE_VALUE);
      }
    }
    return this.unknowns;
  }

  private survey(subject: Node, predicate: Node, object: Node): void {
    switch (predicate) {
      case rdf.type:
        if (object === rdf.Property) this.note(subject, 0);
        else if (object === owl.FunctionalProperty) this.note(subject, IN_AXIOM);
        else if (CHARACTERISTICS.has(object)) this.note(subject, OBJECT);
        break;
      case owl.onProperty:
        if (this.isUnknown(object)) this.note(object, this.ofRestriction(subject));
        break;
      case rdfs.domain:
        this.note(subject, IN_AXIOM);
        break;
      case rdfs.range:
        if (this.isUnknown(subject)) this.note(subject, this.ofFiller(object));
        break;
      case rdfs.subPropertyOf:
      case owl.equivalentProperty:
      case owl.propertyDisjointWith:
        this.relate(subject, object);
        break;
      case owl.inverseOf:
        for (const property of [subject, object]) this.note(property, OBJECT);
        break;
      case rdf.first:
        if (this.graph.valueOf(subject, rdfs.subPropertyOf) === NONE) break;
        for (const property of this.members(subject)) this.note(property, OBJECT);
        break;
      case owl.propertyChain:
      case owl.propertyChainAxiom:
        for (const property of [subject, ...this.members(object)]) this.note(property, OBJECT);
        break;
      case owl.hasKey:
        for (const property of this.members(object)) this.note(property, IN_AXIOM | IN_KEY);
        break;
      case owl.members:
        if (!this.graph.hasType(subject, owl.AllDisjointProperties)) break;
        this.members(object).forEach((property, _, [first]) => this.relate(first, property));
        break;
      case owl.onProperties:
        for (const property of this.members(object)) this.note(property, DATA);
        break;
      case owl.annotatedProperty:
        if (!isKeyword(object)) this.note(object, 0);
        break;
      case owl.assertionProperty:
        this.note(object, this.graph.valueOf(subject, owl.targetValue) === NONE ? OBJECT : DATA);
        break;
      case swrl.propertyPredicate:
        this.note(object, this.graph.hasType(subject, swrl.DatavaluedPropertyAtom) ? DATA : OBJECT);
    }
  }

  private ofRestriction(restriction: Node): Evidence {
    const value = (predicate: Node) => this.graph.valueOf(restriction, predicate);
    if (value(owl.onClass) !== NONE || value(owl.hasSelf) !== NONE) return OBJECT;
    if (this.graph.hasType(restriction, owl.SelfRestriction)) return OBJECT;
    if (value(owl.onDataRange) !== NONE) return DATA;
    if (value(owl.hasValue) !== NONE) return isLiteral(value(owl.hasValue)) ? DATA : OBJECT;
    return this.ofFiller(value(owl.someValuesFrom)) | this.ofFiller(value(owl.allValuesFrom));
  }

  private ofFiller(filler: Node): Evidence {
    const kinds = this.declarations.ofFiller(filler);
    return kinds === CLASS ? OBJECT : kinds === DATATYPE ? DATA : IN_AXIOM;
  }

  private relate(first: Node, second: Node): void {
    const one = this.note(first, IN_AXIOM | this.declarations.ofProperty(second));
    const other = this.note(second, IN_AXIOM | this.declarations.ofProperty(first));
    if (!one || !other) return;
    one.related.push(other);
    other.related.push(one);
  }

  private note(property: Node, evidence: Evidence): Unknown | undefined {
    if (!this.isUnknown(property)) return undefined;
    let unknown = this.unknowns.get(property);
    if (!unknown) {
      unknown = { offset: this.offset, evidence, related: [] };
      this.unknowns.set(property, unknown);
    }
    unknown.evidence |= evidence;
    return unknown;
  }

  private isUnknown(property: Node): boolean {
    return this.declarations.ofProperty(property) === 0;
  }

  /** The members of a list, up to a cell that was visited before. */
  private members(head: Node): Node[] {
    const { graph, seenCells } = this;
    const members: Node[] = [];
    for (let cell = head; cell >= 0 && !seenCells.has(cell); cell = graph.valueOf(cell, rdf.rest)) {
      seenCells.add(cell);
      const member = graph.valueOf(cell, rdf.first);
      if (member !== NONE) members.push(member);
    }
    return members;
  }
}
