/** The relations of a finite interpretation, indexed for the model checker. */
import type { ObjectProperty, ObjectPropertyExpression } from '../owl/model';
import { OWL } from '../owl/vocabulary';
import type { Interpretation } from './interpretation';

/** For each element that has any: its successors. */
export type Relation = ReadonlyMap<number, ReadonlySet<number>>;

export const NO_ELEMENTS: ReadonlySet<number> = new Set();
const NO_PAIRS: Relation = new Map();

/** The entry for the key, which is made if it is missing. */
export function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}

export function all<Item>(items: Iterable<Item>, test: (item: Item) => boolean): boolean {
  for (const item of items) if (!test(item)) return false;
  return true;
}

/** Whether no member occurs in two of the collections. */
export function areDisjoint<Member>(collections: Iterable<Iterable<Member>>): boolean {
  const seen = new Set<Member>();
  const isNew = (member: Member) => seen.size < seen.add(member).size;
  return all(collections, (collection) => all(collection, isNew));
}

type Index = Map<ObjectProperty, Map<number, Set<number>>>;

function addPair(index: Index, property: ObjectProperty, from: number, to: number): void {
  const relation = entryOf(index, property, () => new Map<number, Set<number>>());
  entryOf(relation, from, () => new Set<number>()).add(to);
}

export class Relations {
  readonly domain: ReadonlySet<number>;
  private readonly forward: Index = new Map();
  private readonly backward: Index = new Map();
  private universal: Relation | undefined;

  constructor(model: Interpretation) {
    this.domain = new Set(model.elements.keys());
    for (const { from, property, to } of model.edges) {
      addPair(this.forward, property, from, to);
      addPair(this.backward, property, to, from);
    }
  }

  of(role: ObjectPropertyExpression, inverted = false): Relation {
    if (role.kind === 'ObjectInverseOf') return this.of(role.args[0], !inverted);
    if (role.iri === `${OWL}bottomObjectProperty`) return NO_PAIRS;
    if (role.iri !== `${OWL}topObjectProperty`) {
      return (inverted ? this.backward : this.forward).get(role) ?? NO_PAIRS;
    }
    return (this.universal ??= new Map(Array.from(this.domain, (from) => [from, this.domain])));
  }

  successors(role: ObjectPropertyExpression, element: number): ReadonlySet<number> {
    return this.of(role).get(element) ?? NO_ELEMENTS;
  }

  /** Whether every path through the chain, in order, joins a pair of `sup`. */
  includes(sup: Relation, chain: readonly Relation[]): boolean {
    const [first, ...rest] = chain;
    return all(first, ([source, successors]) => {
      const allowed = sup.get(source) ?? NO_ELEMENTS;
      if (allowed.size === this.domain.size) return true;
      const ends = rest.reduce((reached, relation) => this.image(relation, reached), successors);
      return all(ends, (end) => allowed.has(end));
    });
  }

  image(relation: Relation, sources: Iterable<number>): ReadonlySet<number> {
    const image = new Set<number>();
    for (const source of sources) {
      const targets = relation.get(source) ?? NO_ELEMENTS;
      if (targets.size === this.domain.size) return targets;
      for (const target of targets) image.add(target);
    }
    return image;
  }
}
