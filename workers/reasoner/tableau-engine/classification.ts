import type { Axiom } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import { orElse } from '../../runtime/gave-up';
import type { Task } from '../../runtime/task';
import { CompiledOntology } from '../../tableau/compiled-ontology';
import { not } from '../../tableau/concepts';
import { SatisfiabilityTester } from '../../tableau/satisfiability-tester';
import { doubtsFrom } from '../doubts';
import { NOTHING, type SubsumerTable } from '../subsumer-table';
import { LabelReader, type Reading } from './label-reader';

/** The share of the progress bar that saturation takes, where the tableau follows. */
const SATURATION_SHARE = 0.4;

/** Fills the table. If the tableau gives up, the table keeps what was found and gets a doubt. */
export function classifyByTableau(
  terms: Terms,
  axioms: readonly Axiom[],
  table: SubsumerTable,
): Task<void> {
  return orElse(classify(terms, axioms, table), (doubt) => void table.doubts.push(doubt));
}

/** Saturation settles each class whose consequences need no choice. The tableau takes the rest. */
function* classify(terms: Terms, axioms: readonly Axiom[], table: SubsumerTable): Task<void> {
  const { classes, subsumers, doubts } = table;
  const compiled = yield* CompiledOntology.of(terms, axioms, { classes, needsNoModel: true });
  const { base } = compiled;
  const reader = new LabelReader(base, base.classes);
  const unsettled: { index: number; reading: Reading | undefined }[] = [];
  for (const [start, end] of table.batches()) {
    const saturation = yield* compiled.saturate(base.classes.slice(start, end));
    for (let index = start; index < end; index++) {
      const reading = reader.readSaturated(saturation.labelOf(base.classes[index]));
      subsumers[index] = reading.known.includes(NOTHING) ? undefined : reading.known;
      if (!saturation.isExact(base.classes[index])) unsettled.push({ index, reading: undefined });
      else if (reading.possible.length > 0) unsettled.push({ index, reading });
    }
    table.progress = (SATURATION_SHARE * start) / classes.length;
  }

  const open = unsettled.filter(({ index }) => subsumers[index]);
  if (open.length === 0) return;
  // General classes go first, so that their subclasses inherit what the tests find.
  open.sort((one, other) => subsumers[one.index]!.length - subsumers[other.index]!.length);
  const tester = new SatisfiabilityTester(compiled);
  if (!(yield* tester.modelIndividuals())) return void subsumers.fill(undefined);
  for (const [done, { index, reading }] of open.entries()) {
    yield* orElse(settle(table, tester, reader, index, reading), (doubt) => {
      if (doubts.length === 0) doubts.push(doubt);
    });
    table.progress = SATURATION_SHARE + ((1 - SATURATION_SHARE) * done) / open.length;
    yield;
  }
  for (const doubt of doubtsFrom(tester.caveats, axioms)) doubts.push(doubt);
}

/**
 * One model of the class shows which subsumers are certain and which are possible. Each further test
 * either proves a possible one, or gives a model that rules out several.
 */
function* settle(
  { subsumers }: SubsumerTable,
  tester: SatisfiabilityTester,
  reader: LabelReader,
  index: number,
  exact: Reading | undefined,
): Task<void> {
  const { concepts } = reader;
  const known = new Set<number>();
  const learn = (sup: number) => {
    known.add(sup);
    for (const inherited of subsumers[sup] ?? [NOTHING]) known.add(inherited);
  };
  for (const sup of subsumers[index]!) learn(sup);
  let witness = 0;
  const test = (assumed: number[]) =>
    tester.test((tableau) => void (witness = tableau.addWitness(assumed)));

  const model = exact || known.has(NOTHING) ? undefined : yield* test([concepts[index]]);
  const reading = exact ?? (model && reader.read(model, witness, model.base.witness));
  if (!reading) return void (subsumers[index] = undefined);
  for (const sup of reading.known) learn(sup);
  const depth = (sup: number) => subsumers[sup]?.length ?? 0;
  let possible = [...new Set(reading.possible)].sort((one, other) => depth(one) - depth(other));
  for (let sup = possible.pop(); sup !== undefined; sup = possible.pop()) {
    if (known.has(sup) || !subsumers[sup]) continue;
    subsumers[index] = [...known];
    const counter = yield* test([concepts[index], not(concepts[sup])]);
    if (counter) possible = possible.filter((each) => reader.mayHave(counter, witness, each));
    else learn(sup);
  }
  subsumers[index] = [...known];
}
