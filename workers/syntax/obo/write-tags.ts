/** The order of tags in section 3.5 of the OBO 1.4 specification, and the tags that annotate. */
import { propertyOfTag, SYNONYM_SCOPES } from './tags';

export type Place = 'header' | 'Term' | 'Typedef';

const words = (text: string) => text.trim().split(/\s+/);
const DESCRIPTIVE = 'is_anonymous name namespace alt_id def comment subset synonym xref';
const HISTORICAL = 'created_by creation_date is_obsolete replaced_by consider';

export const TAG_ORDER: Readonly<Record<Place, readonly string[]>> = {
  header: words(`format-version data-version date saved-by auto-generated-by import subsetdef
    synonymtypedef default-namespace namespace-id-rule idspace treat-xrefs-as-equivalent
    treat-xrefs-as-genus-differentia treat-xrefs-as-reverse-genus-differentia
    treat-xrefs-as-relationship treat-xrefs-as-is_a treat-xrefs-as-has-subclass remark ontology
    property_value owl-axioms`),
  Term: words(`${DESCRIPTIVE} builtin property_value is_a intersection_of union_of equivalent_to
    disjoint_from relationship ${HISTORICAL}`),
  Typedef: words(`${DESCRIPTIVE} property_value domain range builtin holds_over_chain
    is_anti_symmetric is_cyclic is_reflexive is_symmetric is_asymmetric is_transitive is_functional
    is_inverse_functional is_a equivalent_to disjoint_from inverse_of transitive_over
    equivalent_to_chain ${HISTORICAL} expand_assertion_to expand_expression_to is_metadata_tag
    is_class_level`),
};

/** A frame has at most one line with such a tag. */
export const SINGLE_TAGS: ReadonlySet<string> = new Set(
  words(`format-version date saved-by auto-generated-by default-namespace name namespace def comment
    domain range created_by creation_date is_obsolete is_anonymous builtin is_metadata_tag
    is_class_level`),
);

/** These state an axiom or name something, so no annotation is written with them. */
const NOT_ANNOTATING = new Set(
  words(`data-version import subsetdef synonymtypedef idspace ontology owl-axioms property_value
    synonym is_a intersection_of union_of equivalent_to disjoint_from relationship domain range
    holds_over_chain inverse_of transitive_over equivalent_to_chain`),
);

function byProperty(tags: readonly string[]): ReadonlyMap<string, string> {
  const annotating = tags.filter((tag) => !NOT_ANNOTATING.has(tag));
  return new Map(annotating.map((tag) => [propertyOfTag(tag).iri, tag]));
}

/** For each annotation property, its tag or its synonym scope. */
export const TAG_OF_PROPERTY: Readonly<Record<Place, ReadonlyMap<string, string>>> = {
  header: byProperty(TAG_ORDER.header),
  Term: byProperty([...TAG_ORDER.Term, ...SYNONYM_SCOPES]),
  Typedef: byProperty([...TAG_ORDER.Typedef, ...SYNONYM_SCOPES]),
};
