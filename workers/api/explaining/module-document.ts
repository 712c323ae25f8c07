import { NO_ANNOTATIONS, type DocumentContent, type Statement } from '../../owl/document';
import { isLogical, type Annotation, type Axiom, type Entity } from '../../owl/model';
import { isReserved, type Ontology } from '../../owl/ontology';
import { forEachSubterm, isEntity } from '../../owl/signature';
import { literalValue } from '../../owl/terms';
import { RDFS } from '../../owl/vocabulary';
import { addTo } from '../../runtime/grouping';

/**
 * Some axioms as a document that stands alone: with their annotations, and with the declarations
 * and annotations of all that they name. It has no IRI, lest it be imported in place of its source.
 */
export function moduleDocument(
  ontology: Ontology,
  axioms: readonly Axiom[],
  comment: string,
): DocumentContent {
  const { terms, documents } = ontology;
  const excerpt = new Excerpt();
  for (const axiom of axioms) {
    for (const { statement } of ontology.sourcesOf(axiom)) excerpt.add(statement);
  }
  excerpt.describeNames(descriptionsIn(ontology));
  const property = terms.name('AnnotationProperty', `${RDFS}comment`);
  return {
    ontologyIri: undefined,
    versionIri: undefined,
    prefixes: new Map(documents.toReversed().flatMap(({ prefixes }) => [...prefixes])),
    imports: [],
    annotations: [{ property, value: literalValue(comment), annotations: NO_ANNOTATIONS }],
    statements: excerpt.statements,
    warnings: [],
  };
}

/** The statements without logical meaning, by the IRI that they are about. */
function descriptionsIn(ontology: Ontology): Map<string, Statement[]> {
  const descriptions = new Map<string, Statement[]>();
  for (const document of ontology.documents) {
    for (const statement of ontology.statementsOf(document)) {
      const { axiom } = statement;
      if (isLogical(axiom)) continue;
      if (axiom.kind === 'Declaration') addTo(descriptions, axiom.entity.iri, statement);
      else if ('subject' in axiom) addTo(descriptions, axiom.subject.iri, statement);
      else addTo(descriptions, 'sub' in axiom ? axiom.sub.iri : axiom.property.iri, statement);
    }
  }
  return descriptions;
}

class Excerpt {
  readonly statements: Statement[] = [];
  private readonly iris = new Set<string>();
  private readonly entities = new Set<Entity>();
  private readonly declared = new Set<Entity>();

  add(statement: Statement): void {
    const { axiom, annotations } = statement;
    if (axiom.kind === 'Declaration') {
      if (this.declared.has(axiom.entity) && annotations.length === 0) return;
      this.declared.add(axiom.entity);
    } else if (isLogical(axiom)) {
      forEachSubterm(axiom, (term) => {
        if (isEntity(term)) this.mention(term);
        else if (term.kind === 'AnonymousIndividual') this.iris.add(term.iri);
      });
    } else {
      this.mention('sup' in axiom ? axiom.sup : axiom.property);
    }
    this.mentionProperties(annotations);
    this.statements.push(statement);
  }

  /** A description may bring in annotation properties, which are described in their turn. */
  describeNames(descriptions: ReadonlyMap<string, readonly Statement[]>): void {
    for (const iri of this.iris) {
      for (const statement of descriptions.get(iri) ?? []) this.add(statement);
    }
    for (const entity of this.entities) {
      if (isReserved(entity)) continue;
      const axiom = { kind: 'Declaration', entity } as const;
      this.add({ axiom, annotations: NO_ANNOTATIONS, start: -1, end: -1 });
    }
  }

  private mention(entity: Entity): void {
    this.entities.add(entity);
    this.iris.add(entity.iri);
  }

  private mentionProperties(annotations: readonly Annotation[]): void {
    for (const annotation of annotations) {
      this.mention(annotation.property);
      this.mentionProperties(annotation.annotations);
    }
  }
}
