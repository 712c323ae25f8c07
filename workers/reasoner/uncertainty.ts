import type { Axiom, NamedClass } from '../owl/model';
import { signatureOf } from '../owl/signature';
import type { Task } from '../runtime/task';
import type { Relevance } from './relevance';
import type { Subsumers } from './reduction';

/** In axioms of modules. Past it, the classes not yet looked at count as uncertain. */
const WORK_BUDGET = 3_000_000;

/** The classes whose module holds one of the offending axioms. The others have all their subsumers. */
export function* uncertainClasses(
  relevance: Relevance,
  offending: ReadonlySet<Axiom>,
  classes: readonly NamedClass[],
  subsumers: Subsumers,
): Task<Set<NamedClass>> {
  const uncertain = new Set<NamedClass>();
  const certain = new Set<unknown>();
  const general = classes.flatMap((named, index) =>
    subsumers[index] ? [{ named, above: subsumers[index] }] : [],
  );
  general.sort((one, other) => one.above.length - other.above.length);
  let work = 0;
  // A class's module includes that of each name in it, and so those of its subsumers.
  for (const { named, above } of general) {
    if (certain.has(named)) continue;
    if (work > WORK_BUDGET || above.some((sup) => uncertain.has(classes[sup]))) {
      uncertain.add(named);
      continue;
    }
    const module = yield* relevance.moduleIfConsistent([named]);
    work += module.length;
    if (module.some((axiom) => offending.has(axiom))) uncertain.add(named);
    else for (const name of signatureOf(module)) certain.add(name);
    yield;
  }
  return uncertain;
}
