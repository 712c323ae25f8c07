import type { Axiom } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import { orElse } from '../../runtime/gave-up';
import type { Task } from '../../runtime/task';
import { CompiledOntology } from '../../tableau/compiled-ontology';
import type { Doubt } from '../answers';
import { doubtsFrom } from '../doubts';
import type { SubsumerTable } from '../subsumer-table';
import { LabelReader } from './label-reader';
import { ModelFinder } from './model-finder';
import { PlainSubclasses } from './plain-subclasses';
import { SubsumerSearch } from './subsumer-search';

/** The share of the progress bar that saturation takes, where the search for models follows. */
const SATURATION_SHARE = 0.4;

/**
 * Fills the table. Saturation settles each class whose consequences need no choice, and models of
 * the others follow. If the tableau gives up, the table keeps what was found and gets a doubt.
 * Otherwise, for consistent axioms, it returns what can answer further questions about them.
 */
export function* classifyByTableau(
  terms: Terms,
  axioms: readonly Axiom[],
  table: SubsumerTable,
): Task<ModelFinder | undefined> {
  const { classes, subsumers, doubts } = table;
  const options = { classes, exactWitness: true, needsNoModel: true };
  const compiled = yield* CompiledOntology.of(terms, axioms, options);
  const { base } = compiled;
  const saturation = yield* compiled.saturate([]);
  const finder = new ModelFinder(compiled, saturation);
  const reader = new LabelReader(base, base.classes);
  const search = new SubsumerSearch(table, finder, reader);
  const plain = new PlainSubclasses(base, reader);
  const giveUp = (doubt: Doubt) => {
    if (doubts.length === 0) doubts.push(doubt);
    return undefined;
  };
  const hasModel = yield* orElse(finder.modelIndividuals(), giveUp);
  if (finder.caveats.size === 0) table.isConsistent = hasModel;
  if (hasModel === false) return void subsumers.fill(undefined);
  const open: number[] = [];
  for (const [start, end] of table.batches()) {
    const batch: number[] = [];
    for (let index = start; index < end; index++) if (!plain.has(index)) batch.push(index);
    yield* saturation.saturate(batch.map((index) => base.classes[index]));
    for (const index of batch) if (!search.readSaturated(index)) open.push(index);
    table.progress = (SATURATION_SHARE * start) / classes.length;
  }
  yield* plain.inherit(table);
  if (!hasModel) return undefined;

  // General classes go first, so that their subclasses inherit what the tests find.
  open.sort((one, other) => subsumers[one]!.length - subsumers[other]!.length);
  for (const [done, index] of open.entries()) {
    yield* orElse(search.settle(index), giveUp);
    table.progress = SATURATION_SHARE + ((1 - SATURATION_SHARE) * done) / open.length;
    yield;
  }
  if (open.length > 0) yield* plain.inherit(table);
  for (const doubt of doubtsFrom(finder.caveats, axioms)) doubts.push(doubt);
  // Rewriting may have turned a property into a class.
  return doubts.length === 0 && !base.isRewritten ? finder : undefined;
}
