import type { Axiom } from '../owl/model';
import { someSubterm } from '../owl/signature';
import type { Terms } from '../owl/terms';
import { addTo } from '../runtime/grouping';
import { IntList } from '../runtime/int-list';
import type { Task } from '../runtime/task';
import { Completion } from './completion';
import { elFragment } from './fragment';
import { Shape, type NormalForm } from './normal-form';
import { contextsInDoubt } from './retraction';
import { DEFINITIONAL } from './roles';
import type { RuleIndex } from './rule-index';
import { Standing, type Consequences } from './standing';
import type { SubsumerStore } from './subsumer-store';

/** Each round follows the gains one link further back. After so many, nothing is kept. */
const MAX_ROUNDS = 24;
/** Revising is given up if more than this share of the contexts, and more than a few, are stale. */
const MAX_REDONE_SHARE = 0.25;
const FEW = 1000;
/** Each member of a new list is tried in every context, so a longer one is saturated afresh. */
const MAX_ADDED_OPERANDS = 200;

export interface AxiomEdit {
  readonly added: readonly Axiom[];
  readonly removed: readonly Axiom[];
}

const isAboutRoles = ({ kind }: Axiom) => /PropertyOf|Properties|Property$|Range/.test(kind);

/** Whether an edit stays within EL, and leaves the roles and the safety of their ranges alone. */
export function isLocalEdit(terms: Terms, { added, removed }: AxiomEdit): boolean {
  const pointsAtIndividual = added.some((axiom) =>
    someSubterm(axiom, ({ kind }) => kind === 'ObjectHasValue'),
  );
  if (added.some(({ args }) => args.length > MAX_ADDED_OPERANDS)) return false;
  if (pointsAtIndividual || added.some(isAboutRoles) || removed.some(isAboutRoles)) return false;
  return elFragment(terms, added).length === added.length;
}

export interface RevisedCompletion {
  readonly completion: Completion;
  /** The contexts that were saturated anew. Undefined if none was kept. */
  readonly redone: ReadonlySet<number> | undefined;
  readonly inclusionsSeen: number;
}

/**
 * The completion after a local edit. It saturates anew only the contexts that may lose a subsumer,
 * and those that gain one. The normal form grows in place; the old completion ignores what is new in
 * it. `inclusionsSeen` is the form's size when that one was made. Undefined if the form cannot grow so.
 */
export function* reviseCompletion(
  old: Completion,
  inclusionsSeen: number,
  edit: AxiomEdit,
): Task<RevisedCompletion | undefined> {
  const { form } = old;
  const removed = inclusionsOf(form, edit.removed);
  const added = extended(form, edit.added, inclusionsSeen);
  if (!added) return undefined;
  const rules = old.rules.revised(added, removed);
  const propagations = old.rules.newPropagations();
  const seen = form.inclusions.length;
  const standing = standingOf(old);
  const inDoubt = yield* contextsInDoubt(standing, old.rules, rules, removed);
  const gaining = contextsGaining(standing, old.rules, rules, added, propagations);
  const kept = inDoubt && (yield* inRounds(standing, rules, [...inDoubt, ...gaining]));
  return {
    completion: kept?.completion ?? new Completion(rules),
    redone: kept?.redone,
    inclusionsSeen: seen,
  };
}

function inclusionsOf(form: NormalForm, axioms: readonly Axiom[]): IntList {
  const rows = new IntList();
  if (axioms.length === 0) return rows;
  const isWanted = new Uint8Array(form.axioms.length);
  for (const axiom of axioms) {
    for (let at = form.axioms.indexOf(axiom); at >= 0; at = form.axioms.indexOf(axiom, at + 1)) {
      isWanted[at] = 1;
    }
  }
  const { items, length } = form.inclusions;
  for (let row = 0; row < length; row += 3) {
    if (items[row + 2] !== DEFINITIONAL && isWanted[items[row + 2]]) copyRow(items, row, rows);
  }
  return rows;
}

/** Adds the axioms. Returns their inclusions, and the definitions and automata that any revision has made since. */
function extended(form: NormalForm, axioms: readonly Axiom[], inclusionsSeen: number) {
  const firstAdded = form.axioms.length;
  if (!form.extend(axioms)) return undefined;
  const rows = new IntList();
  const { items, length } = form.inclusions;
  for (let row = inclusionsSeen; row < length; row += 3) {
    const axiom = items[row + 2];
    const isLasting = axiom === DEFINITIONAL || isAboutRoles(form.axioms[axiom]);
    if (isLasting || axiom >= firstAdded) copyRow(items, row, rows);
  }
  return rows;
}

function copyRow(items: Int32Array, row: number, into: IntList): void {
  for (let at = row; at < row + 3; at++) into.push(items[at]);
}

function standingOf(completion: Completion): Standing {
  const { form, staticCount } = completion;
  const subsumers = completion.subsumers.fork(form.conceptCount);
  const contexts = new IntList(staticCount);
  for (let context = 0; context < staticCount; context++) {
    if (completion.isSaturated(context)) contexts.push(context);
    else if (subsumers.sizes[context] > 0) subsumers.forget(context);
  }
  return new Standing(form, subsumers, contexts.items.subarray(0, contexts.length));
}

/** The contexts in which a new inclusion, conjunction or propagation has something to derive. */
function contextsGaining(
  standing: Standing,
  old: RuleIndex,
  rules: RuleIndex,
  added: IntList,
  propagations: IntList,
) {
  const { shapes, firsts, seconds } = rules.form;
  const consequences: Consequences = new Map();
  const conjunctions: number[] = [];
  const fillers = new Set<number>();
  for (let concept = old.conceptCount; concept < rules.conceptCount; concept++) {
    if (shapes[concept] === Shape.Conjunction) conjunctions.push(concept);
  }
  for (let row = 0; row < propagations.length; row += 4) fillers.add(propagations.items[row]);
  for (let row = 0; row < added.length; row += 3) {
    addTo(consequences, added.items[row], added.items[row + 1]);
  }
  const { subsumers } = standing;
  const completesConjunction = (context: number) =>
    conjunctions.some(
      (both) => subsumers.has(context, seconds[both]) && subsumers.has(context, firsts[both]),
    );
  const conjuncts = conjunctions.map((both) => seconds[both]);
  const heldFillers = new Map<number, Int32Array>();
  for (const context of standing.holdersOf(fillers)) {
    heldFillers.set(
      context,
      subsumers.view(context).filter((concept) => fillers.has(concept)),
    );
  }
  return [
    ...standing.lacking(consequences),
    ...standing.holdersOf(conjuncts).filter(completesConjunction),
    ...standing.lacking(standing.impliedAlongLinks(rules, heldFillers)),
  ];
}

/** Saturates the stale contexts; then those to which their gains bring something new, and so on. */
function* inRounds(first: Standing, rules: RuleIndex, firstStale: readonly number[]) {
  const redone = new Set<number>();
  let standing = first;
  let stale = firstStale;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { rest, dropped } = standing.without(stale);
    if (redone.size + dropped.length > MAX_REDONE_SHARE * first.contexts.length + FEW) break;
    const completion = new Completion(rules, rest);
    yield* completion.saturate(dropped);
    const gains = gainsOf(dropped, standing.subsumers, completion.subsumers);
    for (const context of dropped) redone.add(context);
    const consequences = standing.impliedAlongLinks(rules, gains);
    if (consequences.size === 0) return { completion, redone };
    standing = standingOf(completion);
    stale = standing.lacking(consequences);
    if (stale.length === 0) return { completion, redone };
  }
  return undefined;
}

function gainsOf(contexts: Int32Array, before: SubsumerStore, after: SubsumerStore) {
  const gains = new Map<number, Int32Array>();
  for (const context of contexts) {
    const held = new Set(before.view(context));
    const gained = after.view(context).filter((concept) => !held.has(concept));
    if (gained.length > 0) gains.set(context, gained);
  }
  return gains;
}
