import { OWL, RDFS, RDFS_LABEL } from '../../owl/vocabulary';

export const OBO = 'http://purl.obolibrary.org/obo/';
export const OBO_IN_OWL = 'http://www.geneontology.org/formats/oboInOwl#';

/** How the value of a tag is written. */
export type ValueShape =
  | 'text'
  | 'id'
  | 'two ids'
  | 'one or two ids'
  | 'boolean'
  | 'definition'
  | 'synonym'
  | 'xref'
  | 'property value'
  | 'described id'
  | 'idspace'
  | 'owl';

export type FrameKind = 'header' | 'Term' | 'Typedef' | 'Instance';

type TagsByShape = Partial<Record<ValueShape, string>>;

const ENTITY_TAGS: TagsByShape = {
  text: 'name namespace comment subset created_by creation_date replaced_by consider use_term',
  id: 'id alt_id',
  'two ids': 'relationship',
  boolean: 'is_anonymous is_obsolete builtin',
  definition: 'def',
  synonym: 'synonym exact_synonym narrow_synonym broad_synonym related_synonym',
  xref: 'xref xref_analog xref_unknown',
  'property value': 'property_value',
};

const TERM_TAGS: TagsByShape = {
  id: 'is_a equivalent_to disjoint_from',
  'one or two ids': 'intersection_of union_of',
};

const TYPEDEF_TAGS: TagsByShape = {
  id: `is_a equivalent_to disjoint_from intersection_of union_of domain range inverse_of
    transitive_over disjoint_over`,
  'two ids': 'holds_over_chain equivalent_to_chain',
  boolean: `is_transitive is_reflexive is_symmetric is_asymmetric is_anti_symmetric is_cyclic
    is_functional is_inverse_functional is_metadata_tag is_metadata is_class_level`,
  definition: 'expand_assertion_to expand_expression_to',
};

const HEADER_TAGS: TagsByShape = {
  text: `format-version data-version version ontology import date saved-by auto-generated-by remark
    default-namespace namespace-id-rule logical-definition-view-relation
    treat-xrefs-as-equivalent treat-xrefs-as-is_a treat-xrefs-as-has-subclass
    treat-xrefs-as-relationship treat-xrefs-as-genus-differentia
    treat-xrefs-as-reverse-genus-differentia`,
  'described id': 'subsetdef synonymtypedef',
  'property value': 'property_value',
  idspace: 'idspace',
  owl: 'owl-axioms',
};

const RENAMED: Partial<Record<string, string>> = {
  version: 'data-version',
  use_term: 'consider',
  is_metadata: 'is_metadata_tag',
  xref_analog: 'xref',
  xref_unknown: 'xref',
};

interface Tag {
  /** The name in OBO 1.4. */
  readonly name: string;
  readonly shape: ValueShape;
}

function tagsOf(...groups: TagsByShape[]): ReadonlyMap<string, Tag> {
  const tags = new Map<string, Tag>();
  for (const [shape, names] of groups.flatMap((group) => Object.entries(group))) {
    for (const name of names.split(/\s+/)) {
      tags.set(name, { name: RENAMED[name] ?? name, shape: shape as ValueShape });
    }
  }
  return tags;
}

export const TAGS: Readonly<Record<FrameKind, ReadonlyMap<string, Tag>>> = {
  header: tagsOf(HEADER_TAGS),
  Term: tagsOf(ENTITY_TAGS, TERM_TAGS),
  Typedef: tagsOf(ENTITY_TAGS, TYPEDEF_TAGS),
  Instance: tagsOf(ENTITY_TAGS, { id: 'instance_of' }),
};

export const SYNONYM_SCOPES: readonly string[] = ['EXACT', 'NARROW', 'BROAD', 'RELATED'];

interface TagProperty {
  readonly iri: string;
  readonly label?: string;
}

const inOwl = (name: string, label: string): TagProperty => ({ iri: OBO_IN_OWL + name, label });
const iao = (id: string, label: string): TagProperty => ({ iri: `${OBO}IAO_${id}`, label });

const PROPERTIES = new Map<string, TagProperty>([
  ['name', { iri: RDFS_LABEL }],
  ['comment', { iri: `${RDFS}comment` }],
  ['remark', { iri: `${RDFS}comment` }],
  ['is_obsolete', { iri: `${OWL}deprecated` }],
  ['data-version', { iri: `${OWL}versionInfo` }],
  ['def', iao('0000115', 'definition')],
  ['expand_expression_to', iao('0000424', 'expand expression to')],
  ['expand_assertion_to', iao('0000425', 'expand assertion to')],
  ['is_anti_symmetric', iao('0000427', 'antisymmetric property')],
  ['replaced_by', iao('0100001', 'term replaced by')],
  ['consider', inOwl('consider', 'consider')],
  ['shorthand', inOwl('shorthand', 'shorthand')],
  ['format-version', inOwl('hasOBOFormatVersion', 'has_obo_format_version')],
  ['namespace', inOwl('hasOBONamespace', 'has_obo_namespace')],
  ['namespace-id-rule', inOwl('NamespaceIdRule', 'namespace-id-rule')],
  ['xref', inOwl('hasDbXref', 'database_cross_reference')],
  ['alt_id', inOwl('hasAlternativeId', 'has_alternative_id')],
  ['subset', inOwl('inSubset', 'in_subset')],
  ['subsetdef', inOwl('SubsetProperty', 'subset_property')],
  ['synonymtypedef', inOwl('SynonymTypeProperty', 'synonym_type_property')],
  ['has_synonym_type', inOwl('hasSynonymType', 'has_synonym_type')],
  ['scope', inOwl('hasScope', 'has_scope')],
  ['EXACT', inOwl('hasExactSynonym', 'has_exact_synonym')],
  ['NARROW', inOwl('hasNarrowSynonym', 'has_narrow_synonym')],
  ['BROAD', inOwl('hasBroadSynonym', 'has_broad_synonym')],
  ['RELATED', inOwl('hasRelatedSynonym', 'has_related_synonym')],
]);

/** The annotation property for a tag, a qualifier's name or a synonym's scope. */
export function propertyOfTag(tag: string): TagProperty {
  return PROPERTIES.get(tag) ?? { iri: OBO_IN_OWL + encodeURI(tag.replace(/\p{Cs}/gu, '')) };
}

/** Prefixes that every OBO document is given, for the sake of queries and other syntaxes. */
export const OBO_PREFIXES: readonly [string, string][] = [
  ['obo', OBO],
  ['oboInOwl', OBO_IN_OWL],
];
