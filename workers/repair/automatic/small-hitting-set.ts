import type { Axiom } from '../../owl/model';
import type { Task } from '../../runtime/task';

/** Whether at most `size` affordable axioms hit all the conflicts. More axioms must never cost less. */
export function* canHitAll(
  conflicts: readonly ReadonlySet<Axiom>[],
  size: number,
  isAffordable: (chosen: readonly Axiom[]) => boolean,
  chosen: readonly Axiom[] = [],
): Task<boolean> {
  if (conflicts.length === 0) return true;
  if (hasMoreDisjointThan(size, conflicts)) return false;
  const smallest = conflicts.reduce((best, each) => (each.size < best.size ? each : best));
  for (const axiom of smallest) {
    if (size > 1) yield;
    if (size === 1 && !conflicts.every((conflict) => conflict.has(axiom))) continue;
    const more = [...chosen, axiom];
    if (!isAffordable(more)) continue;
    const open = conflicts.filter((conflict) => !conflict.has(axiom));
    if (yield* canHitAll(open, size - 1, isAffordable, more)) return true;
  }
  return false;
}

/** Whether a greedy choice finds more than so many conflicts that share no axiom. Each needs its own. */
function hasMoreDisjointThan(count: number, conflicts: readonly ReadonlySet<Axiom>[]): boolean {
  const disjoint: ReadonlySet<Axiom>[] = [];
  for (const conflict of conflicts) {
    if ([...conflict].some((axiom) => disjoint.some((other) => other.has(axiom)))) continue;
    if (disjoint.push(conflict) > count) return true;
  }
  return false;
}
