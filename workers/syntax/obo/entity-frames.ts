import type { Entity, LiteralValue, NamedIndividual, Resource } from '../../owl/model';
import { literalValue } from '../../owl/terms';
import type { Clause, Frame } from './frames';
import { resource, TRUE, type Output } from './output';
import { OBO, TAGS } from './tags';
import { TermClauses } from './term-clauses';
import { translateMetadataClause, translateRelationClause } from './typedef-clauses';

export const OBSOLESCENCE_REASON = `${OBO}IAO_0000231`;
export const TERMS_MERGED = resource(`${OBO}IAO_0000227`);

/** Translates Term, Typedef and Instance frames. A clause that states no axiom is an annotation. */
export class EntityFrames {
  private readonly termClauses: TermClauses;
  private readonly defaultNamespace: LiteralValue | undefined;

  constructor(
    private readonly output: Output,
    defaultNamespace: string | undefined,
  ) {
    this.defaultNamespace = defaultNamespace ? literalValue(defaultNamespace) : undefined;
    this.termClauses = new TermClauses(output);
  }

  translate(frame: Frame): void {
    const { output, defaultNamespace } = this;
    const { id, clauses } = frame;
    const entity = this.entityOf(frame);
    const subject = resource(entity.iri);
    output.declare(entity, id);
    for (const clause of clauses) {
      if (clause.tag === 'alt_id') this.deprecate(clause, entity, subject);
      if (!this.translateAxiom(entity, clause, frame)) output.annotate(subject, clause);
    }
    if (frame.kind === 'Typedef' && output.ids.isShorthand(id.values[0])) {
      output.describe(subject, 'shorthand', literalValue(id.values[0]), id);
    }
    if (defaultNamespace && !clauses.some(({ tag }) => tag === 'namespace')) {
      output.describe(subject, 'namespace', defaultNamespace, id);
    }
  }

  finish(): void {
    this.termClauses.finish();
  }

  private entityOf({ kind, id: { values } }: Frame): Entity {
    const { output } = this;
    const [id] = values;
    if (kind === 'Term') return this.termClauses.open(id);
    if (kind === 'Instance') return output.individual(id);
    const isMetadata = output.ids.typedefs.get(id)?.isMetadata;
    return isMetadata ? output.annotationProperty(id) : output.objectProperty(id);
  }

  private translateAxiom(entity: Entity, clause: Clause, frame: Frame): boolean {
    if (!TAGS[frame.kind].has(clause.tag)) return false;
    switch (entity.kind) {
      case 'Class':
        return this.termClauses.translate(entity, clause, frame.id);
      case 'ObjectProperty':
        return translateRelationClause(this.output, entity, clause);
      case 'AnnotationProperty':
        return translateMetadataClause(this.output, entity, clause);
      default:
        return entity.kind === 'NamedIndividual' && this.translateAssertion(entity, clause);
    }
  }

  private translateAssertion(individual: NamedIndividual, clause: Clause): boolean {
    const { output } = this;
    const { tag, values } = clause;
    if (tag === 'instance_of') {
      const type = output.namedClass(values[0]);
      output.state(output.terms.make('ClassAssertion', [type, individual]), clause);
      return true;
    }
    // OBO 1.2 relates instances with `property_value`; OBO 1.4 adds `relationship`.
    const isLink =
      tag === 'relationship' ||
      (tag === 'property_value' && values.length === 2 && output.ids.typedefs.has(values[0]));
    if (!isLink || output.ids.isMetadata(values[0])) return false;
    const [property, target] = [output.objectProperty(values[0]), output.individual(values[1])];
    output.state(
      output.terms.make('ObjectPropertyAssertion', [property, individual, target]),
      clause,
    );
    return true;
  }

  /** An alternative id is an obsolete entity that was merged into this one. */
  private deprecate(clause: Clause, { kind }: Entity, replacement: Resource): void {
    const { output } = this;
    const merged = output.terms.name(kind, output.ids.iri(clause.values[0]));
    const subject = resource(merged.iri);
    output.declare(merged, clause);
    output.describe(subject, 'is_obsolete', TRUE, clause);
    output.describe(subject, 'replaced_by', replacement, clause);
    const property = output.annotationProperty(OBSOLESCENCE_REASON);
    output.add({ kind: 'AnnotationAssertion', property, subject, value: TERMS_MERGED }, clause);
  }
}
