import { ABSENT } from '../../runtime/pair-map';
import type { Task } from '../../runtime/task';
import { NO_RESERVATIONS, type Basis, type Revised } from '../incremental';
import type { Subsumers } from '../subsumers';
import type { ElEngine } from './el-engine';

/** For an engine derived from the basis's, which has saturated the contexts in `redone` anew. */
export function* reviseByCompletion(
  { reduction }: Basis,
  engine: ElEngine,
  redone: ReadonlySet<number>,
): Task<Revised> {
  const { classes, concepts, completion } = engine;
  const stale = [...redone].map(engine.indexOfClass).filter((index) => index !== ABSENT);
  for (let index = reduction.members.length; index < classes.length; index++) stale.push(index);
  yield* completion.saturate(stale.map((index) => concepts[index]));
  const subsumers = reduction.subsumers.fork(classes.length);
  const isAltered = new Uint8Array(classes.length);
  for (const index of stale) {
    const after = engine.indexesAbove(concepts[index]);
    const isNew = index >= reduction.members.length;
    if (isNew || !haveSameMembers(reduction.subsumers.listAt(index), after)) isAltered[index] = 1;
    subsumers.set(index, after);
  }
  const changed = withAllBelow(isAltered, subsumers);
  return {
    reduction: yield* reduction.revised(classes, subsumers, changed),
    changed: changed.map((index) => classes[index]),
    ...NO_RESERVATIONS,
  };
}

function haveSameMembers(first?: readonly number[], second?: readonly number[]): boolean {
  if (!first || !second) return first === second;
  const members = new Set(first);
  return first.length === second.length && second.every((each) => members.has(each));
}

function withAllBelow(isFlagged: Uint8Array, { store }: Subsumers): number[] {
  const found: number[] = [];
  if (!isFlagged.includes(1)) return found;
  for (let index = 0; index < isFlagged.length; index++) {
    if (isFlagged[index] || store.holdsAny(index, isFlagged)) found.push(index);
  }
  return found;
}
