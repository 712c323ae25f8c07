import type { Axiom } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import { orElse } from '../../runtime/gave-up';
import type { Task } from '../../runtime/task';
import { CompiledOntology } from '../../tableau/compiled-ontology';
import { TOP } from '../../tableau/concepts';
import { doubtsFrom } from '../doubts';
import type { SubsumerTable } from '../subsumer-table';
import { LabelReader } from './label-reader';
import { ModelFinder } from './model-finder';
import { PlainSubclasses } from './plain-subclasses';
import { SubsumerSearch } from './subsumer-search';

/** The share of the progress bar that saturation takes, where the search for models follows. */
const SATURATION_SHARE = 0.4;

/**
 * Fills the table. If the tableau gives up, the table keeps what was found and gets a doubt.
 * Otherwise, for consistent axioms, it returns what can answer further questions about them.
 */
export function classifyByTableau(
  terms: Terms,
  axioms: readonly Axiom[],
  table: SubsumerTable,
): Task<ModelFinder | undefined> {
  return orElse(classify(terms, axioms, table), (doubt) => void table.doubts.push(doubt));
}

/** Saturation settles each class whose consequences need no choice. Models of the others follow. */
function* classify(
  terms: Terms,
  axioms: readonly Axiom[],
  table: SubsumerTable,
): Task<ModelFinder | undefined> {
  const { classes, subsumers, doubts } = table;
  const options = { classes, exactWitness: true, needsNoModel: true };
  const compiled = yield* CompiledOntology.of(terms, axioms, options);
  const { base } = compiled;
  const saturation = yield* compiled.saturate([TOP]);
  const finder = new ModelFinder(compiled, saturation);
  const reader = new LabelReader(base, base.classes);
  const search = new SubsumerSearch(table, finder, reader);
  const plain = new PlainSubclasses(base, reader);
  const open: number[] = [];
  for (const [start, end] of table.batches()) {
    const batch: number[] = [];
    for (let index = start; index < end; index++) if (!plain.has(index)) batch.push(index);
    yield* saturation.saturate(batch.map((index) => base.classes[index]));
    for (const index of batch) if (!search.readSaturated(index)) open.push(index);
    table.progress = (SATURATION_SHARE * start) / classes.length;
  }
  yield* plain.inherit(table);

  const hasModel = yield* finder.modelIndividuals();
  if (finder.caveats.size === 0) table.isConsistent = hasModel;
  if (!hasModel) return void subsumers.fill(undefined);
  // General classes go first, so that their subclasses inherit what the tests find.
  open.sort((one, other) => subsumers[one]!.length - subsumers[other]!.length);
  for (const [done, index] of open.entries()) {
    yield* orElse(search.settle(index), (doubt) => {
      if (doubts.length === 0) doubts.push(doubt);
    });
    table.progress = SATURATION_SHARE + ((1 - SATURATION_SHARE) * done) / open.length;
    yield;
  }
  if (open.length > 0) yield* plain.inherit(table);
  for (const doubt of doubtsFrom(finder.caveats, axioms)) doubts.push(doubt);
  // Rewriting may have turned a property into a class.
  return doubts.length === 0 && !base.isRewritten ? finder : undefined;
}
