import { addTo } from '../runtime/grouping';
import type { Statement } from './document';
import { isLogical, type Axiom, type Entity, type Term } from './model';
import type { ReadIndex, Source } from './ontology-index';
import { subjectsOf } from './ontology-subjects';
import { forEachSubterm, isEntity, signatureOf } from './signature';

/** Up to this many items are cut out of a list one by one, which beats filtering it. */
const FEW = 8;

/** The indexes of a revision: those of what was read, corrected by the few changes since. */
export class Delta {
  private readonly removedStatements: ReadonlySet<Statement>;
  private readonly addedSources = new Map<Axiom, Source[]>();
  /** The axioms that were read and no longer count; and those that count and were not read. */
  private readonly gone = new Set<Axiom>();
  private readonly come: readonly Axiom[];
  private readonly undeclared: readonly Entity[];
  private readonly newlyDeclared: readonly Entity[];

  constructor(
    private readonly read: ReadIndex,
    removed: readonly Source[],
    added: readonly Source[],
    switchedOff: readonly Axiom[],
  ) {
    this.removedStatements = new Set(removed.map(({ statement }) => statement));
    for (const source of added) {
      if (isLogical(source.statement.axiom))
        addTo(this.addedSources, source.statement.axiom, source);
    }
    const isRead = (axiom: Axiom) => read.sourcesOf(axiom).length > 0;
    for (const { axiom } of this.removedStatements) {
      if (isLogical(axiom) && this.sourcesOf(axiom).length === 0) this.gone.add(axiom);
    }
    for (const axiom of switchedOff.filter(isRead)) this.gone.add(axiom);
    this.come = [...this.addedSources.keys()].filter(
      (axiom) => !isRead(axiom) && !switchedOff.includes(axiom),
    );
    this.undeclared = declaredBy(removed);
    this.newlyDeclared = [...declaredBy(added), ...signatureOf(switchedOff)];
  }

  axioms(): readonly Axiom[] {
    const { read, gone, come } = this;
    if (gone.size + come.length === 0) return read.axioms;
    const axioms = read.axioms.concat(come);
    const positions = Int32Array.from(gone, (axiom) => read.positionOf(axiom)).sort();
    return withoutPositions(axioms, positions);
  }

  declared(): readonly Entity[] {
    return edited(this.read.declared, this.undeclared, this.newlyDeclared);
  }

  /** The very array that was read, if no entity has come or gone. */
  signature(): readonly Entity[] {
    const changed = [...this.useChanges().keys()];
    const isNew = (entity: Entity) => this.read.useCountOf(entity) === 0;
    return edited(this.read.signature, this.unused(changed), changed.filter(isNew));
  }

  unused(entities: readonly Entity[]): Entity[] {
    const changes = this.useChanges();
    return entities.filter(
      (entity) => this.read.useCountOf(entity) + (changes.get(entity) ?? 0) === 0,
    );
  }

  sourcesOf(axiom: Axiom): readonly Source[] {
    const kept = this.read
      .sourcesOf(axiom)
      .filter(({ statement }) => !this.removedStatements.has(statement));
    return kept.concat(this.addedSources.get(axiom) ?? []);
  }

  axiomsAbout(entity: Entity): readonly Axiom[] {
    const read = this.read.axiomsAbout(entity);
    const kept = this.gone.size > 0 ? read.filter((axiom) => !this.gone.has(axiom)) : read;
    const come = this.come.filter((axiom) => [...subjectsOf(axiom)].includes(entity));
    return come.length > 0 ? kept.concat(come) : kept;
  }

  private useChanges(): Map<Entity, number> {
    const changes = new Map<Entity, number>();
    const count = (roots: readonly Term[], step: number) => {
      for (const root of roots) {
        forEachSubterm(root, (term) => {
          if (isEntity(term)) changes.set(term, (changes.get(term) ?? 0) + step);
        });
      }
    };
    count([...this.gone, ...this.undeclared], -1);
    count([...this.newlyDeclared, ...this.come], 1);
    return changes;
  }
}

function declaredBy(sources: readonly Source[]): Entity[] {
  return sources.flatMap(({ statement: { axiom } }) =>
    axiom.kind === 'Declaration' ? [axiom.entity] : [],
  );
}

/** Closes the gaps in place. */
function withoutPositions<Item>(list: Item[], positions: Int32Array): Item[] {
  positions.forEach((position, before) => {
    const end = before + 1 < positions.length ? positions[before + 1] : list.length;
    for (let at = position + 1; at < end; at++) list[at - before - 1] = list[at];
  });
  list.length -= positions.length;
  return list;
}

/** The list without one occurrence of each of `going`, and with `coming` at its end. */
function edited<Item>(
  list: readonly Item[],
  going: readonly Item[],
  coming: readonly Item[],
): readonly Item[] {
  if (going.length + coming.length === 0) return list;
  if (going.length <= FEW) {
    const copy = list.concat(coming);
    for (const item of going) copy.splice(copy.indexOf(item), 1);
    return copy;
  }
  const left = new Map<Item, number>();
  for (const item of going) left.set(item, (left.get(item) ?? 0) + 1);
  const stays = (item: Item) => {
    const count = left.get(item) ?? 0;
    if (count > 0) left.set(item, count - 1);
    return count === 0;
  };
  return list.filter(stays).concat(coming);
}
