import type { Statement } from '../../owl/document';
import type { Entity } from '../../owl/model';
import { shortName } from '../../owl/vocabulary';
import { collectLabels, type Labelling, type LabelPreference } from './labels';
import { NameTable } from './name-table';
import { NearbyNames, type Nearby } from './nearby';

export type NameSort = 'label' | 'short name' | 'other label';

export function lazy<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}

/** Entities and their names. Each table is built when it is first needed. */
export class NameIndex {
  private readonly entities = lazy(() => distinctAmong(this.source.entities));
  private readonly labels = lazy(() => collectLabels(this.source.statements, this.preference));
  private readonly tables = {
    label: lazy(() => tableOf(this.labels().preferred)),
    'short name': lazy(() => {
      const { iris } = this.entities();
      return new NameTable(iris, (at) => shortName(iris[at]));
    }),
    'other label': lazy(() => tableOf(this.labels().others)),
  };
  private readonly nearbyNames = lazy(() => {
    const { label, 'short name': short } = this.tables;
    return new NearbyNames([...label().names(), ...short().names()]);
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
    return this.layerOf(entity.iri).entities().flags[entity.id] === 1;
  }

  labelOf(iri: string): string | undefined {
    return this.layerOf(iri).labels().preferredFor(iri);
  }

  /** A label may be that of an IRI that names no entity. */
  irisNamed(sort: NameSort, name: string): readonly string[] {
    const { below } = this;
    const own = this.tables[sort]().get(name);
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
}

function tableOf({ iris, labels }: Labelling): NameTable {
  return new NameTable(iris, (at) => labels[at]);
}

/** The IRI of each entity once, and a flag for each of their ids. */
function distinctAmong(entities: Iterable<Entity>): { iris: string[]; flags: Uint8Array } {
  const all = [...entities];
  const flags = new Uint8Array(all.reduce((size, { id }) => Math.max(size, id + 1), 0));
  const iris: string[] = [];
  for (const entity of all) {
    if (flags[entity.id] === 0) iris.push(entity.iri);
    flags[entity.id] = 1;
  }
  return { iris, flags };
}
