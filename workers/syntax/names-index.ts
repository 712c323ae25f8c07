import type { Statement } from '../owl/document';
import type { Entity, LiteralValue } from '../owl/model';
import { RDFS_LABEL, shortName } from '../owl/vocabulary';

const SKOS_PREF_LABEL = 'http://www.w3.org/2004/02/skos/core#prefLabel';

export interface Labels {
  /** Each IRI's display label. */
  readonly preferred: ReadonlyMap<string, string>;
  /** The labels that lost to it, such as translations. */
  readonly others: readonly (readonly [iri: string, label: string])[];
}

/** Lower is better: English or untagged first, and within that rdfs:label first. */
function rankOf(property: string, { language }: LiteralValue): number {
  const isEnglish = language === '' || language === 'en' || language.startsWith('en-');
  return (isEnglish ? 0 : 2) + (property === RDFS_LABEL ? 0 : 1);
}

export function collectLabels(statements: Iterable<Pick<Statement, 'axiom'>>): Labels {
  const preferred = new Map<string, string>();
  const others: [string, string][] = [];
  /** Holds only ranks above 0, which are rare. */
  const ranks = new Map<string, number>();
  for (const { axiom } of statements) {
    if (axiom.kind !== 'AnnotationAssertion' || axiom.value.kind !== 'Literal') continue;
    const property = axiom.property.iri;
    if (property !== RDFS_LABEL && property !== SKOS_PREF_LABEL) continue;
    const label = axiom.value.text.trim().replace(/\s{2,}|[^\S ]/g, ' ');
    if (!label) continue;
    const { iri } = axiom.subject;
    const rank = rankOf(property, axiom.value);
    const rival = preferred.get(iri);
    if (rival !== undefined && rank >= (ranks.get(iri) ?? 0)) {
      others.push([iri, label]);
      continue;
    }
    if (rival !== undefined) others.push([iri, rival]);
    preferred.set(iri, label);
    if (rank > 0) ranks.set(iri, rank);
    else ranks.delete(iri);
  }
  return { preferred, others };
}

/** Names to IRIs. Composed and decomposed accents are the same name. */
class NameTable {
  private readonly iris = new Map<string, string | string[]>();

  add(name: string, iri: string): void {
    const key = name.normalize();
    const known = this.iris.get(key);
    if (known === undefined) this.iris.set(key, iri);
    else if (typeof known === 'string') this.iris.set(key, [known, iri]);
    else known.push(iri);
  }

  get(name: string): readonly string[] {
    const known = this.iris.get(name.normalize()) ?? [];
    return typeof known === 'string' ? [known] : known;
  }

  names(): Iterable<string> {
    return this.iris.keys();
  }
}

export interface NameIndex {
  readonly byLabel: NameTable;
  readonly byShortName: NameTable;
  readonly byOtherLabel: NameTable;
}

export function indexNames(entities: Iterable<Entity>, labels: Labels): NameIndex {
  const byLabel = new NameTable();
  const byShortName = new NameTable();
  const byOtherLabel = new NameTable();
  for (const { iri } of entities) {
    byShortName.add(shortName(iri), iri);
    const label = labels.preferred.get(iri);
    if (label !== undefined) byLabel.add(label, iri);
  }
  for (const [iri, label] of labels.others) byOtherLabel.add(label, iri);
  return { byLabel, byShortName, byOtherLabel };
}
