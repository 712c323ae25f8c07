import type { Entity } from '../owl/model';
import { shortName } from '../owl/vocabulary';
import type { Labels } from './names-labels';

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
