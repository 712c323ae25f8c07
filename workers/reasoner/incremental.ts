import type { AxiomEdit } from '../el/revision';
import { dependantsOf } from '../modules/dependants';
import type { Axiom, Entity, NamedClass, Term } from '../owl/model';
import { namesOfKind, signatureOf } from '../owl/signature';
import type { Terms } from '../owl/terms';
import { ABSENT } from '../runtime/pair-map';
import type { Task } from '../runtime/task';
import type { Doubt } from './answers';
import { Classifier } from './classifier';
import { orElse } from './doubts';
import type { ElEngine } from './el-engine';
import { findLimitations, limitationsOf, offendingAxioms } from './limitations';
import type { Reduction, Subsumers } from './reduction';
import type { Relevance } from './relevance';

/** A larger edit is classified afresh. */
const MAX_EDIT_SIZE = 500;
/** So is one on which a larger share of the classes may depend. */
const MAX_DEPENDENT_SHARE = 0.5;

/** What a classification leaves open. */
export interface Reservations {
  /** The axioms outside OWL 2 DL. */
  readonly limitations: readonly Doubt[];
  /** The classes whose module may hold one of them. All others have exactly their subsumers. */
  readonly uncertain: ReadonlySet<NamedClass>;
}

const NO_RESERVATIONS: Reservations = { limitations: [], uncertain: new Set() };

/** A classification that ran to its end, with what it was computed from. */
export interface Basis extends Reservations {
  readonly axioms: readonly Axiom[];
  readonly declared: readonly Entity[];
  /** The axioms that the hierarchy depends on. */
  readonly classified: readonly Axiom[];
  readonly reduction: Reduction<NamedClass>;
  readonly engine: ElEngine | undefined;
}

export interface Revised extends Reservations {
  readonly reduction: Reduction<NamedClass>;
  readonly changed: readonly NamedClass[];
}

/** What changed, and the classes now: the old ones, then the new. Undefined if much changed, or a class went. */
export function editSince(
  basis: Basis,
  axioms: readonly Axiom[],
  declared: readonly Entity[],
): (AxiomEdit & { classes: readonly NamedClass[] }) | undefined {
  const edit = difference(basis.axioms, axioms);
  const declarations = difference(basis.declared, declared);
  if (!edit || !declarations) return undefined;
  const { reduction } = basis;
  const unsure = namesOfKind(
    signatureOf([...edit.removed, ...declarations.removed]),
    'Class',
  ).filter((named) => reduction.indexOf(named) > 1 && !declared.includes(named));
  if (unsure.length > 0) {
    const used = signatureOf(axioms);
    if (!unsure.every((named) => used.has(named))) return undefined;
  }
  const fresh = namesOfKind(signatureOf([...edit.added, ...declarations.added]), 'Class').filter(
    (named) => reduction.indexOf(named) === ABSENT,
  );
  return {
    ...edit,
    classes: fresh.length > 0 ? reduction.members.concat(fresh) : reduction.members,
  };
}

/**
 * Edits keep the order of what they leave, so only the middle of the lists needs comparing. Unlike
 * `===`, `Object.is` does not touch two equal objects, which lie all over the heap.
 */
function difference<Item>(before: readonly Item[], after: readonly Item[]) {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && Object.is(before[start], after[start])) start++;
  let tail = 0;
  while (
    start + tail < shorter &&
    Object.is(before[before.length - 1 - tail], after[after.length - 1 - tail])
  )
    tail++;
  const removed = new Set<Item>();
  let next = start;
  const end = after.length - tail;
  for (let at = start; at < before.length - tail; at++) {
    if (next < end && Object.is(before[at], after[next])) next++;
    else removed.add(before[at]);
  }
  const added = after.slice(next, end).filter((item) => !removed.delete(item));
  return added.length + removed.size > MAX_EDIT_SIZE ? undefined : { added, removed: [...removed] };
}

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
  const subsumers = reduction.subsumers.slice();
  const isAltered = new Uint8Array(classes.length);
  for (const index of stale) {
    const before = subsumers[index];
    subsumers[index] = engine.indexesAbove(concepts[index], classes.length);
    const isNew = index >= reduction.members.length;
    if (isNew || !haveSameMembers(before, subsumers[index])) isAltered[index] = 1;
  }
  const changed = withAllBelow(isAltered, subsumers);
  return {
    reduction: yield* reduction.revised(classes, subsumers, changed),
    changed: changed.map((index) => classes[index]),
    ...NO_RESERVATIONS,
  };
}

function haveSameMembers(first: Subsumers[number], second: Subsumers[number]): boolean {
  if (!first || !second) return first === second;
  const members = new Set(first);
  return first.length === second.length && second.every((each) => members.has(each));
}

function withAllBelow(isFlagged: Uint8Array, subsumers: Subsumers): number[] {
  const found: number[] = [];
  if (!isFlagged.includes(1)) return found;
  for (let index = 0; index < isFlagged.length; index++) {
    if (isFlagged[index] || holdsAny(subsumers[index] ?? [], isFlagged)) found.push(index);
  }
  return found;
}

function holdsAny(indexes: readonly number[], isFlagged: Uint8Array): boolean {
  for (let at = 0; at < indexes.length; at++) if (isFlagged[indexes[at]]) return true;
  return false;
}

/**
 * Classifies only the classes whose module the edit may touch, in a module of their own. That must
 * lie within OWL 2 DL; the other classes stay as certain as they were.
 */
export function* reviseByModules(
  basis: Basis,
  classes: readonly NamedClass[],
  terms: Terms,
  relevance: Relevance,
): Task<Revised | undefined> {
  const { classified, reduction } = basis;
  const axioms = relevance.forClassification();
  const edit = difference(classified, axioms);
  if (!edit) return undefined;
  const limit = MAX_DEPENDENT_SHARE * classes.length;
  const dependants = dependantsOf(
    terms,
    [...axioms, ...edit.removed],
    [...edit.added, ...edit.removed],
    limit,
  );
  if (!dependants) return undefined;
  yield;
  const isNew = (index: number) => index >= reduction.members.length;
  const changed = [...classes.keys()].filter(
    (index) => isNew(index) || dependants.has(classes[index]),
  );
  const seeds = changed.map((index) => classes[index]);
  const module = yield* relevance.moduleIfConsistent(seeds);
  if (limitationsOf(terms, module).length > 0) return undefined;
  const reservations = yield* reservationsAfter(basis, terms, axioms, module, dependants);
  if (!reservations) return undefined;

  const local = namesOfKind(
    signatureOf([terms.thing, terms.nothing, ...seeds, ...module]),
    'Class',
  );
  const classifier = new Classifier(local);
  yield* orElse(
    classifier.classifyByTableau(terms, module),
    (doubt) => void classifier.doubts.push(doubt),
  );
  if (classifier.doubts.length > 0) return undefined;
  const fresh = new Map(changed.map((index) => [classes[index], index]));
  const indexes = local.map((named) => fresh.get(named) ?? reduction.indexOf(named));
  const subsumers = reduction.subsumers.slice();
  changed.forEach((index, at) => {
    subsumers[index] = classifier.subsumers[at + 2]?.map((sup) => indexes[sup]);
  });
  const revised = yield* reduction.revised(classes, subsumers, changed);
  return { reduction: revised, changed: seeds, ...reservations };
}

/** Undefined if the edit changes which axioms offend, or if the dependants' module holds one. */
function* reservationsAfter(
  basis: Basis,
  terms: Terms,
  axioms: readonly Axiom[],
  module: readonly Axiom[],
  dependants: ReadonlySet<Term>,
): Task<Reservations | undefined> {
  if (basis.uncertain.size === 0) return NO_RESERVATIONS;
  const limitations = yield* findLimitations(terms, axioms);
  const [before, after] = [basis.limitations, limitations].map(offendingAxioms);
  const isSame = before.size === after.size && [...before].every((axiom) => after.has(axiom));
  if (!isSame || module.some((axiom) => after.has(axiom))) return undefined;
  const uncertain = [...basis.uncertain].filter((named) => !dependants.has(named));
  return { limitations, uncertain: new Set(uncertain) };
}
