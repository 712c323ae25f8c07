import type { Statement } from '../../owl/document';
import { RDFS_LABEL, shortName } from '../../owl/vocabulary';
import { IriMap } from '../../runtime/iri-map';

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

/** Each IRI has the label at the same place. */
export interface Labelling {
  readonly iris: string[];
  readonly labels: string[];
}

interface Labels {
  /** An IRI's display label. */
  readonly preferredFor: (iri: string) => string | undefined;
  readonly preferred: Labelling;
  /** The labels that lost to those, such as translations. */
  readonly others: Labelling;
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
  const places = new IriMap<number>();
  const preferred: Labelling = { iris: [], labels: [] };
  const others: Labelling = { iris: [], labels: [] };
  const ranks: number[] = [];
  for (const { axiom } of statements) {
    if (axiom.kind !== 'AnnotationAssertion' || axiom.value.kind !== 'Literal') continue;
    if (!ranking.isLabel(axiom.property.iri)) continue;
    const label = axiom.value.text.trim().replace(/\s{2,}|[^\S ]/g, ' ');
    if (!label) continue;
    const { iri } = axiom.subject;
    const rank = ranking.rankOf(iri, axiom.property.iri, axiom.value.language);
    const place = places.get(iri) ?? ranks.length;
    const hasRival = place < ranks.length;
    const wins = rank < (hasRival ? ranks[place] : Infinity);
    if (hasRival || !wins) {
      others.iris.push(iri);
      others.labels.push(wins ? preferred.labels[place] : label);
    }
    if (!wins) continue;
    if (!hasRival) places.add(iri, place);
    preferred.iris[place] = iri;
    preferred.labels[place] = label;
    ranks[place] = rank;
  }
  const preferredFor = (iri: string) => {
    const place = places.get(iri);
    return place === undefined ? undefined : preferred.labels[place];
  };
  return { preferredFor, preferred, others };
}
