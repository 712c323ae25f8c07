import { emptinessOf } from '../owl/expressions';
import type { Axiom, Entity, NamedClass } from '../owl/model';
import { namesOfKind, signatureOf } from '../owl/signature';
import { Reasoner } from '../reasoner/reasoner';
import { isAboutIndividuals } from '../reasoner/relevance';
import type { Task } from '../runtime/task';
import { justifications } from './pinpoint';
import { MANY_ASSERTIONS, poseProblem, watched, type OnProved } from './problem';

/** After its first justification, a search goes on for at most so many pauses. */
const PATIENCE = 300;

/** A minimal set of axioms that makes some class unsatisfiable (a MIPS), or is inconsistent. */
export interface Conflict {
  readonly axioms: readonly Axiom[];
  /** The classes of which it is a justification; of an inconsistency, the individuals in it. */
  readonly subjects: readonly Entity[];
}

/**
 * The conflict within one justification of an unsatisfiable class. If the class is not among its
 * subjects, it is derived: its justification properly contains theirs.
 */
export function* conflictBehind(
  reasoner: Reasoner,
  named: NamedClass,
  onProved?: OnProved,
): Task<Conflict | undefined> {
  const { terms } = reasoner;
  const terminology = reasoner.axioms.filter((axiom) => !isAboutIndividuals(axiom));
  // Any justification will do. Most need no assertion, and finding those that matter takes long.
  let axioms =
    reasoner.axioms.length - terminology.length >= MANY_ASSERTIONS
      ? yield* justifyEmptiness(reasoner.restrictedTo(terminology), [named], onProved)
      : undefined;
  axioms ??= yield* justifyEmptiness(reasoner, [named], onProved);
  if (!axioms) return undefined;
  const within = new Reasoner(terms, axioms);
  let subjects = yield* unsatisfiableIn(within);
  if (subjects.length > 1) {
    axioms = (yield* justifyEmptiness(within, subjects)) ?? axioms;
    subjects = yield* unsatisfiableIn(new Reasoner(terms, axioms));
  }
  return subjects.length > 0 ? { axioms, subjects } : undefined;
}

/** One justification of an inconsistency, if there is any. */
export function* contradictionIn(
  reasoner: Reasoner,
  onProved?: OnProved,
): Task<Conflict | undefined> {
  if ((yield* reasoner.consistency()).holds !== false) return undefined;
  const axioms = yield* justifyEmptiness(reasoner, [reasoner.terms.thing], onProved);
  return axioms && { axioms, subjects: individualsAtIssue(axioms) };
}

/** A list of different individuals may name thousands, of which the other axioms concern two. */
function individualsAtIssue(axioms: readonly Axiom[]): Entity[] {
  const concerned = signatureOf(axioms.filter(({ kind }) => kind !== 'DifferentIndividuals'));
  const telling = axioms.filter(
    ({ kind, args }) =>
      kind !== 'DifferentIndividuals' ||
      namesOfKind(args, 'NamedIndividual').filter((each) => concerned.has(each)).length < 2,
  );
  return namesOfKind(signatureOf(telling), 'NamedIndividual');
}

/** A minimal set of axioms that leaves one of the classes empty. */
function* justifyEmptiness(
  reasoner: Reasoner,
  classes: readonly NamedClass[],
  onProved?: OnProved,
): Task<Axiom[] | undefined> {
  const unwanted = classes.map((named) => emptinessOf(reasoner.terms, named));
  return (yield* justify(reasoner, unwanted, [], 1, onProved)).at(0);
}

function* unsatisfiableIn(reasoner: Reasoner): Task<readonly NamedClass[]> {
  return (yield* reasoner.classify()).taxonomy?.unsatisfiable ?? [];
}

/** Up to `count` justifications that one of the unwanted axioms follows; at least one, if any exists. */
export function* justify(
  reasoner: Reasoner,
  unwanted: readonly Axiom[],
  trusted: readonly Axiom[],
  count: number,
  onProved?: OnProved,
): Task<Axiom[][]> {
  const found: Axiom[][] = [];
  let pauses = 0;
  const problem = watched(yield* poseProblem(reasoner, unwanted, trusted), onProved);
  for (const ids of justifications(problem)) {
    if (ids) found.push(ids.map((id) => reasoner.terms.byId(id) as Axiom));
    else if (found.length > 0) pauses++;
    if (found.length >= count || pauses > PATIENCE) break;
    yield;
  }
  return found;
}
