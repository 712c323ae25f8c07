import { addTo } from '../runtime/grouping';
import type { Task } from '../runtime/task';

type Family = readonly (readonly number[])[];

const WORK_BETWEEN_PAUSES = 5000;

interface Branching {
  readonly chosen: readonly number[];
  /** The sets that are still to be hit, without the choices that have been tried. */
  open: Family;
  /** The most promising comes last. */
  readonly choices: number[];
}

/** A set of least size that meets each of the sets, none of which may be empty. */
export function* smallestHittingSet(sets: Family): Task<number[]> {
  const parts: (readonly number[])[] = [];
  for (const component of connectedParts(sets)) parts.push(yield* branchAndBound(component));
  return parts.flat();
}

/** Families that share no element are hit independently, which turns a product into a sum. */
export function connectedParts(sets: Family): Family[] {
  const setsWith = setsByElement(sets);
  const parts: Family[] = [];
  for (const first of sets) {
    if (!setsWith.has(first[0])) continue;
    const part = new Set([first]);
    for (const set of part) {
      for (const element of set) {
        for (const neighbour of setsWith.get(element) ?? []) part.add(neighbour);
        setsWith.delete(element);
      }
    }
    parts.push([...part]);
  }
  return parts;
}

function* branchAndBound(sets: Family): Task<readonly number[]> {
  let best: readonly number[] = [...new Set(sets.map(([first]) => first))];
  const path = [branchingAt([], sets)];
  let work = 0;
  while (path.length > 0) {
    const branching = path[path.length - 1];
    const choice = branching.choices.pop();
    if (choice === undefined || branching.chosen.length + packing(branching.open) >= best.length) {
      path.pop();
      continue;
    }
    const chosen = [...branching.chosen, choice];
    const unhit = branching.open.filter((set) => !set.includes(choice));
    branching.open = branching.open.map((set) => set.filter((element) => element !== choice));
    if (unhit.length === 0) best = chosen;
    else path.push(branchingAt(chosen, unhit));
    work += branching.open.length;
    if (work > WORK_BETWEEN_PAUSES) {
      work = 0;
      yield;
    }
  }
  return best;
}

/** Branches on the smallest set. */
function branchingAt(chosen: readonly number[], sets: Family): Branching {
  const open = sets.toSorted((first, second) => first.length - second.length);
  const setsWith = setsByElement(open);
  const frequency = (element: number) => setsWith.get(element)!.length;
  const choices = open[0].toSorted((first, second) => frequency(first) - frequency(second));
  return { chosen, open, choices };
}

/** A lower bound: each of some disjoint sets needs an element of its own. */
export function packing(sets: Family): number {
  const taken = new Set<number>();
  let count = 0;
  for (const set of sets) {
    if (set.some((element) => taken.has(element))) continue;
    for (const element of set) taken.add(element);
    count++;
  }
  return count;
}

function setsByElement(sets: Family): Map<number, (readonly number[])[]> {
  const setsWith = new Map<number, (readonly number[])[]>();
  for (const set of sets) for (const element of set) addTo(setsWith, element, set);
  return setsWith;
}
