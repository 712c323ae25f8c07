import type { Axiom, NamedClass } from '../owl/model';
import { signatureOf } from '../owl/signature';
import type { Task } from '../runtime/task';
import type { Relevance } from './relevance';
import type { SubsumerLists } from './subsumers';

/** The total size of the modules to extract. The classes left after that count as uncertain. */
const WORK_BUDGET = 3_000_000;

/** The classes whose module holds one of the offending axioms. The others have all their subsumers. */
export function* uncertainClasses(
  relevance: Relevance,
  offending: ReadonlySet<Axiom>,
  classes: readonly NamedClass[],
  subsumers: SubsumerLists,
): Task<Set<NamedClass>> {
  const uncertain = new Set<NamedClass>();
  const certain = new Set<unknown>();
  const general = classes.flatMap((named, index) =>
    subsumers[index] ? [{ named, above: subsumers[index] }] : [],
  );
  general.sort((one, other) => one.above.length - other.above.length);
  let work = 0;
  let groupSize = 1;
  // A module includes that of each name in it, and so those of a class's subsumers. One module can
  // thus clear a whole group of classes. Groups grow while they do, and else shrink to one class.
  for (let next = 0; next < general.length;) {
    const group: NamedClass[] = [];
    let end = next;
    for (; end < general.length && group.length < groupSize; end++) {
      const { named, above } = general[end];
      if (certain.has(named)) continue;
      const isUncertain = work > WORK_BUDGET || above.some((sup) => uncertain.has(classes[sup]));
      if (isUncertain) uncertain.add(named);
      else group.push(named);
    }
    if (group.length === 0) break;
    const module = yield* relevance.moduleIfConsistent(group);
    work += module.length;
    if (!module.some((axiom) => offending.has(axiom))) {
      for (const name of signatureOf([...group, ...module])) certain.add(name);
      groupSize *= 2;
      next = end;
    } else if (group.length === 1) {
      uncertain.add(group[0]);
      next = end;
    } else {
      groupSize = Math.ceil(group.length / 4);
    }
    yield;
  }
  return uncertain;
}
