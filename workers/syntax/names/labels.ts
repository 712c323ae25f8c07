import type { Statement } from '../../owl/document';
import { RDFS_LABEL, shortName } from '../../owl/vocabulary';

export const SKOS = 'http://www.w3.org/2004/02/skos/core#';
/** Their values are names of the entity, whatever is preferred. */
export const LABEL_PROPERTIES = [RDFS_LABEL, `${SKOS}prefLabel`];

export interface LabelPreference {
  /** Language tags, best first. English, with which untagged text goes, follows them. */
  readonly languages: readonly string[];
  /** The annotation property to try before the usual ones. Null asks for short names instead. */
  readonly property: string | null;
}

export const DEFAULT_LABELS: LabelPreference = { languages: [], property: RDFS_LABEL };

interface Labels {
  /** Each IRI's display label. */
  readonly preferred: ReadonlyMap<string, string>;
  /** The labels that lost to it, such as translations. */
  readonly others: readonly { readonly iri: string; readonly label: string }[];
}

export function primaryLanguage(tag: string): string {
  const dash = tag.indexOf('-');
  return (dash < 0 ? tag : tag.slice(0, dash)).toLowerCase();
}

/** Whether a short name says something, as `Margherita` does and `GO_0008150` does not. */
function isReadable(name: string): boolean {
  return /\p{L}{2}/u.test(name) && !/\d{3}/.test(name);
}

class Ranking {
  private readonly tags: string[];
  private readonly languages: string[];
  private readonly properties: string[];

  constructor(private readonly preference: LabelPreference) {
    this.tags = preference.languages.map((tag) => tag.toLowerCase());
    this.languages = [...new Set([...this.tags.map(primaryLanguage), 'en'])];
    this.properties = [...new Set([preference.property ?? RDFS_LABEL, ...LABEL_PROPERTIES])];
  }

  isLabel(property: string): boolean {
    return this.properties.includes(property);
  }

  /** Lower is better: by language, then property, then region. Infinity loses to the short name. */
  rankOf(iri: string, property: string, tag: string): number {
    const { languages, properties, tags } = this;
    if (this.preference.property === null) return Infinity;
    const known = languages.indexOf(primaryLanguage(tag) || 'en');
    if (known < 0 && isReadable(shortName(iri))) return Infinity;
    const language = known < 0 ? languages.length : known;
    const region = tags.includes(tag) ? tags.indexOf(tag) : tags.length;
    return (
      (language * properties.length + properties.indexOf(property)) * (tags.length + 1) + region
    );
  }
}

export function collectLabels(
  statements: Iterable<Pick<Statement, 'axiom'>>,
  preference: LabelPreference,
): Labels {
  const ranking = new Ranking(preference);
  const preferred = new Map<string, string>();
  const others: { iri: string; label: string }[] = [];
  /** Most labels rank as the first one does, so only the other ranks are held. */
  const ranks = new Map<string, number>();
  let usualRank: number | undefined;
  for (const { axiom } of statements) {
    if (axiom.kind !== 'AnnotationAssertion' || axiom.value.kind !== 'Literal') continue;
    if (!ranking.isLabel(axiom.property.iri)) continue;
    const label = axiom.value.text.trim().replace(/\s{2,}|[^\S ]/g, ' ');
    if (!label) continue;
    const { iri } = axiom.subject;
    const rank = ranking.rankOf(iri, axiom.property.iri, axiom.value.language);
    usualRank ??= rank;
    const rival = preferred.get(iri);
    if (rank >= (rival === undefined ? Infinity : (ranks.get(iri) ?? usualRank))) {
      others.push({ iri, label });
      continue;
    }
    if (rival !== undefined) others.push({ iri, label: rival });
    preferred.set(iri, label);
    if (rank !== usualRank) ranks.set(iri, rank);
    else if (rival !== undefined) ranks.delete(iri);
  }
  return { preferred, others };
}
