import type { Axiom, NamedClass } from '../owl/model';
import type { Terms } from '../owl/terms';
import type { Task } from '../runtime/task';
import { BOTTOM, not } from '../tableau/concepts';
import { compile } from '../tableau/knowledge-base';
import { Prover } from '../tableau/prover';
import { Saturation } from '../tableau/saturation/saturation';
import type { Doubt } from './answers';
import { LabelReader, type Reading } from './candidates';
import { dataDoubts, orElse } from './doubts';
import type { ElEngine } from './el-engine';

const NONE_YET: readonly number[] = [];
const CLASSES_IN_A_BATCH = 1024;
/** The share of the progress bar that saturation takes, where the tableau follows. */
const SATURATION_SHARE = 0.4;

/**
 * Finds the subsumers of classes in a consistent ontology, cheap engine first.
 * At every pause, `subsumers` holds only what is entailed.
 */
export class Classifier {
  /** By class index, in the form that `Reduction` takes. */
  readonly subsumers: (readonly number[] | undefined)[];
  readonly doubts: Doubt[] = [];
  progress = 0;

  /** `classes` starts with owl:Thing and owl:Nothing. */
  constructor(private readonly classes: readonly NamedClass[]) {
    this.subsumers = classes.map((_, index) => (index === BOTTOM ? undefined : NONE_YET));
  }

  /** The engine's classes start with this classifier's. */
  *classifyByCompletion(engine: ElEngine): Task<void> {
    const { subsumers } = this;
    const { concepts, completion } = engine;
    const { length } = subsumers;
    const readRange = (start: number, end: number) => {
      for (let index = start; index < end; index++) {
        subsumers[index] = engine.indexesAbove(concepts[index], length, subsumers);
      }
    };
    for (let start = 0; start < length; start += CLASSES_IN_A_BATCH) {
      const end = Math.min(start + CLASSES_IN_A_BATCH, length);
      yield* completion.saturate(concepts.subarray(start, end));
      readRange(start, end);
      this.progress = end / length;
      yield;
    }
  }

  /** Saturation is final for each class below which no choice is open. The tableau takes the rest. */
  *classifyByTableau(terms: Terms, axioms: readonly Axiom[]): Task<void> {
    const { classes, subsumers } = this;
    const base = yield* compile(terms, axioms, { classes });
    const reader = new LabelReader(base, base.classes);
    const saturation = new Saturation(base.rules);
    const unsettled: { index: number; reading: Reading | undefined }[] = [];
    for (const batch of this.batches()) {
      yield* saturation.saturate(batch.map((index) => base.classes[index]));
      for (const index of batch) {
        const reading = reader.readSaturated(saturation.labelOf(base.classes[index]));
        subsumers[index] = reading.known.includes(BOTTOM) ? undefined : reading.known;
        if (!saturation.isExact(base.classes[index])) unsettled.push({ index, reading: undefined });
        else if (reading.possible.length > 0) unsettled.push({ index, reading });
      }
      this.progress = (SATURATION_SHARE * batch[0]) / classes.length;
    }

    const open = unsettled.filter(({ index }) => subsumers[index]);
    if (open.length === 0) return;
    // General classes go first, so that their subclasses inherit what the tests find.
    open.sort((one, other) => subsumers[one.index]!.length - subsumers[other.index]!.length);
    const prover = new Prover(base, saturation);
    if (!(yield* prover.modelIndividuals())) return void subsumers.fill(undefined);
    for (const [done, { index, reading }] of open.entries()) {
      yield* orElse(this.settle(prover, reader, index, reading), (doubt) => {
        if (this.doubts.length === 0) this.doubts.push(doubt);
      });
      this.progress = SATURATION_SHARE + ((1 - SATURATION_SHARE) * done) / open.length;
      yield;
    }
    for (const doubt of dataDoubts(prover.doubtfulRanges, axioms)) this.doubts.push(doubt);
  }

  /** `subsumers`, transitively closed even if the work was cut short. */
  closedSubsumers(): (number[] | undefined)[] {
    const { subsumers } = this;
    return subsumers.map((_, index) => {
      const above = new Set([index, 0]);
      for (const each of above) {
        if (!subsumers[each]) return undefined;
        for (const next of subsumers[each]) above.add(next);
      }
      return [...above];
    });
  }

  /** One model bounds the subsumers from both sides. Each further test proves one or prunes some. */
  private *settle(
    prover: Prover,
    reader: LabelReader,
    index: number,
    exact: Reading | undefined,
  ): Task<void> {
    const { subsumers } = this;
    const { concepts } = reader;
    const known = new Set<number>();
    const learn = (sup: number) => {
      known.add(sup);
      for (const inherited of subsumers[sup] ?? [BOTTOM]) known.add(inherited);
    };
    for (const sup of subsumers[index]!) learn(sup);
    let witness = 0;
    const test = (assumed: number[]) =>
      prover.test((tableau) => void (witness = tableau.addWitness(assumed)));

    const model = exact || known.has(BOTTOM) ? undefined : yield* test([concepts[index]]);
    const reading = exact ?? (model && reader.read(model, witness, prover.base.witness));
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

  private *batches(): Generator<number[]> {
    const { length } = this.classes;
    for (let start = 0; start < length; start += CLASSES_IN_A_BATCH) {
      yield Array.from(
        { length: Math.min(CLASSES_IN_A_BATCH, length - start) },
        (_, at) => start + at,
      );
    }
  }
}
