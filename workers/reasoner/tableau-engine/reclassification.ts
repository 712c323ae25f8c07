import { dependantsOf } from '../../modules/dependants';
import type { Axiom, NamedClass, Term } from '../../owl/model';
import { namesOfKind, signatureOf } from '../../owl/signature';
import type { Terms } from '../../owl/terms';
import type { Task } from '../../runtime/task';
import {
  difference,
  NO_RESERVATIONS,
  type Basis,
  type Reservations,
  type Revised,
} from '../incremental';
import { findLimitations, limitationsOf, offendingAxioms } from '../limitations';
import type { Relevance } from '../relevance';
import { SubsumerTable } from '../subsumer-table';
import { classifyByTableau } from './classification';

/** An edit on which a larger share of the classes may depend is classified afresh. */
const MAX_DEPENDENT_SHARE = 0.5;

/**
 * Classifies again only the classes that may depend on the edit, over the module of those classes.
 * That module must lie within OWL 2 DL. The other classes stay as certain as they were.
 */
export function* reviseByModules(
  basis: Basis,
  classes: readonly NamedClass[],
  terms: Terms,
  relevance: Relevance,
  axioms: readonly Axiom[],
): Task<Revised | undefined> {
  const { engine, reduction } = basis;
  const edit = difference(engine.classified, axioms);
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
  const table = new SubsumerTable(local);
  yield* classifyByTableau(terms, module, table);
  if (table.doubts.length > 0) return undefined;
  const fresh = new Map(changed.map((index) => [classes[index], index]));
  const indexes = local.map((named) => fresh.get(named) ?? reduction.indexOf(named));
  const subsumers = reduction.subsumers.fork(classes.length);
  changed.forEach((index, at) => {
    subsumers.set(
      index,
      table.subsumers[at + 2]?.map((sup) => indexes[sup]),
    );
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
