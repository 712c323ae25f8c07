import type { Axiom } from '../owl/model';
import { forEachSubterm } from '../owl/signature';
import type { Terms } from '../owl/terms';
import { IntList } from '../runtime/int-list';
import type { IntLists } from '../runtime/int-lists';
import { ABSENT } from '../runtime/pair-map';
import { Completion } from './completion';
import { elFragment } from './fragment';
import { Shape } from './normal-form';
import { DEFINITIONAL } from './roles';
import type { SubsumerStore } from './subsumer-store';

/** Each pass follows the links one step further back. After so many, nothing is kept. */
const MAX_PASSES = 12;

export interface AxiomEdit {
  readonly added: readonly Axiom[];
  readonly removed: readonly Axiom[];
}

/** Whether an edit stays within EL, and leaves the roles and the safety of their ranges alone. */
export function isLocalEdit(terms: Terms, { added, removed }: AxiomEdit): boolean {
  const isAboutRoles = ({ kind }: Axiom) => /PropertyOf|Properties|Property$|Range/.test(kind);
  let pointsAtIndividual = false;
  for (const axiom of added) {
    forEachSubterm(axiom, ({ kind }) => {
      pointsAtIndividual ||= kind === 'ObjectHasValue';
    });
  }
  if (pointsAtIndividual || added.some(isAboutRoles) || removed.some(isAboutRoles)) return false;
  return elFragment(terms, added).length === added.length;
}

/**
 * The completion after a local edit. A context keeps its subsumers unless it holds a premise of a
 * rule that came or went, or reaches such a context by links. The normal form grows in place; the old
 * completion ignores what is new in it. `inclusionsSeen` is the form's size when that one was made.
 */
export function reviseCompletion(
  old: Completion,
  inclusionsSeen: number,
  { added, removed }: AxiomEdit,
): Completion {
  const { form } = old;
  const firstAdded = form.axioms.length;
  const isRemoved = new Uint8Array(firstAdded);
  for (const axiom of removed) {
    for (let at = form.axioms.indexOf(axiom); at >= 0; at = form.axioms.indexOf(axiom, at + 1))
      isRemoved[at] = 1;
  }
  form.extend(added);

  const isTouched = new Uint8Array(form.conceptCount);
  const inclusions = withoutRemoved(old.inclusions, isRemoved, isTouched);
  const { items } = form.inclusions;
  for (let row = inclusionsSeen; row < form.inclusions.length; row += 3) {
    if (items[row + 2] !== DEFINITIONAL && items[row + 2] < firstAdded) continue;
    isTouched[items[row]] = 1;
    for (const value of items.subarray(row, row + 3)) inclusions.push(value);
  }
  for (let concept = old.staticCount; concept < form.conceptCount; concept++) {
    const shape = form.shapes.items[concept];
    if (shape === Shape.Conjunction || shape === Shape.Existential)
      isTouched[form.seconds.items[concept]] = 1;
  }
  const subsumers = old.subsumers.fork(form.conceptCount);
  return new Completion(form, inclusions, {
    subsumers,
    contexts: untouchedContexts(old, subsumers, isTouched),
  });
}

function withoutRemoved(
  inclusions: IntList,
  isRemoved: Uint8Array,
  isTouched: Uint8Array,
): IntList {
  const kept = inclusions.copy();
  const { items } = kept;
  for (let row = kept.length - 3; row >= 0; row -= 3) {
    if (items[row + 2] === DEFINITIONAL || !isRemoved[items[row + 2]]) continue;
    isTouched[items[row]] = 1;
    items.copyWithin(row, kept.length - 3, kept.length);
    kept.length -= 3;
  }
  return kept;
}

/** Returns the saturated contexts that stand, and empties all others in `subsumers`. */
function untouchedContexts(
  old: Completion,
  subsumers: SubsumerStore,
  isTouched: Uint8Array,
): Int32Array {
  const { shapes, seconds, conceptCount } = old.form;
  const standing = new IntList(old.staticCount);
  const isStale = new Uint8Array(conceptCount);
  for (let context = 0; context < old.staticCount; context++) {
    if (old.isSaturated(context)) standing.push(context);
    else if (subsumers.sizes[context] > 0) subsumers.forget(context);
  }
  for (let pass = 1, isSpreading = true; isSpreading; pass++) {
    const { items, length } = standing;
    for (let at = 0; at < length; at++) {
      if (pass > MAX_PASSES || storesAny(subsumers.own, items[at], isTouched))
        isStale[items[at]] = 1;
    }
    standing.length = 0;
    for (let at = 0; at < length; at++) {
      const context = items[at];
      if (restsOnAny(old.subsumers.bases, context, isStale)) {
        isStale[context] = 1;
        subsumers.forget(context);
      } else {
        standing.push(context);
      }
    }
    isSpreading = false;
    for (let link = 0; link < conceptCount; link++) {
      if (shapes.items[link] !== Shape.Link || !isStale[seconds.items[link]] || isTouched[link])
        continue;
      isTouched[link] = 1;
      isSpreading = true;
    }
  }
  return standing.toArray();
}

function storesAny(own: IntLists, context: number, isTouched: Uint8Array): boolean {
  const { items } = own;
  for (let at = own.start(context), end = own.end(context); at < end; at++) {
    if (isTouched[items[at]]) return true;
  }
  return false;
}

function restsOnAny(bases: Int32Array, context: number, isStale: Uint8Array): boolean {
  for (let part = context; part !== ABSENT; part = bases[part]) if (isStale[part]) return true;
  return false;
}
