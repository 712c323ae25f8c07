import type { Statement } from '../../owl/document';
import type { Entity } from '../../owl/model';
import { shortName } from '../../owl/vocabulary';
import { collectLabels, type LabelPreference } from './labels';
import { NearbyNames, type Nearby } from './nearby';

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

export type NameSort = 'label' | 'short name' | 'other label';

export function lazy<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}

/** Entities and their names. Each table is built when it is first needed. */
export class NameIndex {
  private readonly entities = lazy(() => new Set(this.source.entities));
  private readonly labels = lazy(() => collectLabels(this.source.statements, this.preference));
  private readonly tables = lazy(() => this.tabulate());
  private readonly nearbyNames = lazy(() => {
    const tables = this.tables();
    return new NearbyNames([...tables.label.names(), ...tables['short name'].names()]);
  });

  /** With `below`, the source covers just those IRIs, and the index below answers for all others. */
  constructor(
    private readonly source: {
      entities: Iterable<Entity>;
      statements: Iterable<Pick<Statement, 'axiom'>>;
    },
    private readonly preference: LabelPreference,
    private readonly below?: { index: NameIndex; except: ReadonlySet<string> },
  ) {}

  has(entity: Entity): boolean {
    return this.layerOf(entity.iri).entities().has(entity);
  }

  labelOf(iri: string): string | undefined {
    return this.layerOf(iri).labels().preferred.get(iri);
  }

  irisNamed(sort: NameSort, name: string): readonly string[] {
    const { below } = this;
    const own = this.tables()[sort].get(name);
    if (!below) return own;
    return below.index
      .irisNamed(sort, name)
      .filter((iri) => !below.except.has(iri))
      .concat(own);
  }

  /** Nearest first. Some may no longer name anything. */
  namesNear(typed: string): Nearby[] {
    const own = this.nearbyNames().to(typed);
    return (this.below?.index.namesNear(typed) ?? [])
      .concat(own)
      .sort((a, b) => a.distance - b.distance);
  }

  private layerOf(iri: string): NameIndex {
    return !this.below || this.below.except.has(iri) ? this : this.below.index;
  }

  private tabulate(): Record<NameSort, NameTable> {
    const [byLabel, byShortName, byOtherLabel] = [
      new NameTable(),
      new NameTable(),
      new NameTable(),
    ];
    const { preferred, others } = this.labels();
    for (const { iri } of this.entities()) {
      byShortName.add(shortName(iri), iri);
      const label = preferred.get(iri);
      if (label !== undefined) byLabel.add(label, iri);
    }
    for (const [iri, label] of others) byOtherLabel.add(label, iri);
    return { label: byLabel, 'short name': byShortName, 'other label': byOtherLabel };
  }
}
