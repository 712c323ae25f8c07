import { addTo } from '../runtime/grouping';
import { ANY_VALUE, TOP, type Concepts } from './concepts';
import type { RoleBox } from './role-box';
import type { Definition } from './translation';

/**
 * Only a class with one definition can be unfolded lazily. So where A has several, and one of them is
 * A ≡ B or A ≡ ¬B for a B that has none, that one is read as the definition of B.
 *
 * B may also be ∃r.⊤, if nothing else speaks of r. Such a property is no more than a class, and OWL
 * Lite writes complements so. It becomes an atom, and models then lack its edges.
 */
export function withSynonymsTurned(
  concepts: Concepts,
  roleBox: RoleBox,
  definitions: readonly Definition[],
): Definition[] {
  const counts = new Map<number, number>();
  for (const { name } of definitions) counts.set(name, (counts.get(name) ?? 0) + 1);
  let flags: ReadonlySet<number> | undefined;
  return definitions.map((definition) => {
    const { name, body, source } = definition;
    const synonym = body & ~1;
    if (counts.get(name) === 1 || counts.has(synonym) || synonym === TOP) return definition;
    if (concepts.table[synonym].shape !== 'atom') {
      if (!(flags ??= flagsAmong(concepts, roleBox)).has(synonym)) return definition;
      concepts.makeAtomic(synonym);
    }
    counts.set(name, counts.get(name)! - 1).set(synonym, 1);
    return { name: synonym, body: name ^ (body & 1), source };
  });
}

/** The concepts ∃r.⊤ that are the only use of their property. */
function flagsAmong({ table }: Concepts, roleBox: RoleBox): Set<number> {
  const uses = new Map<number, number[]>();
  for (let literal = 0; literal < table.length; literal += 2) {
    const concept = table[literal];
    if ('role' in concept) addTo(uses, concept.role & ~1, literal);
  }
  for (const { roles, result } of roleBox.chains)
    for (const role of [...roles, result]) uses.delete(role);
  for (const role of roleBox.disjoint.keys()) uses.delete(role);
  const isRelated = (role: number) =>
    roleBox.ancestorsOf(role).length > 1 || roleBox.directSubRolesOf(role).length > 0;
  const flags = new Set<number>();
  for (const [role, [literal, ...others]] of uses) {
    const concept = table[literal];
    if (others.length > 0 || concept.shape !== 'atLeast' || isRelated(role)) continue;
    if (concept.count === 1 && [TOP, ANY_VALUE].includes(concept.filler)) flags.add(literal);
  }
  return flags;
}
