import type { Task } from '../../runtime/task';
import { not } from '../../tableau/concepts';
import type { KnowledgeBase } from '../../tableau/knowledge-base';
import type { Context } from '../../tableau/saturation/contexts';
import type { Saturation } from '../../tableau/saturation/saturation';
import { NOTHING, type SubsumerTable } from '../subsumer-table';
import type { LabelReader, Reading } from './label-reader';
import type { ModelFinder } from './model-finder';

/** Finds the subsumers of one class after another, and enters them in the table. */
export class SubsumerSearch {
  private readonly base: KnowledgeBase;
  private readonly saturation: Saturation;
  /** The concepts that, on the witness, start the recognition of a lazily unfolded class. */
  private readonly triggers = new Set<number>();
  private readonly alwaysNeedsWitness: boolean;

  /** The finder's axioms must be compiled with `exactWitness`. */
  constructor(
    private readonly table: SubsumerTable,
    private readonly finder: ModelFinder,
    private readonly reader: LabelReader,
  ) {
    const base = (this.base = finder.compiled.base);
    this.saturation = finder.saturation;
    const {
      conjunctions = [],
      implications,
      disjunctions,
      universals,
    } = base.rules.of(base.witness);
    for (let at = 0; at < conjunctions.length; at += 2) this.triggers.add(conjunctions[at]);
    this.alwaysNeedsWitness = Boolean(implications ?? disjunctions ?? universals);
  }

  /** Enters what saturation has derived for a class. Returns whether that is all. */
  readSaturated(index: number): boolean {
    const context = this.saturation.contextOf(this.base.classes[index]);
    const label = this.saturation.labelOf(context);
    const { isUnsatisfiable, isModel } = context;
    this.table.subsumers[index] = isUnsatisfiable ? undefined : this.reader.namedIn(label);
    if (!isModel || this.base.lazy.size === 0) return isModel || isUnsatisfiable;
    return !this.alwaysNeedsWitness && !label.some((concept) => this.triggers.has(concept));
  }

  /**
   * One model of the class shows which subsumers are certain and which are possible. Each further
   * test either proves a possible one, or gives a model that rules out several. Throws GaveUp.
   */
  *settle(index: number): Task<void> {
    const { base, saturation, reader } = this;
    const { subsumers } = this.table;
    let context = saturation.contextOf(base.classes[index]);
    if (base.lazy.size > 0) context = yield* saturation.extended(context, base.witness);
    const known = new Set<number>();
    const learn = (sup: number) => {
      known.add(sup);
      for (const inherited of subsumers[sup] ?? [NOTHING]) known.add(inherited);
    };
    const learnAll = (sups: readonly number[]) => {
      for (const sup of sups.toSorted((one, other) => depth(other) - depth(one)))
        if (!known.has(sup)) learn(sup);
    };
    const depth = (sup: number) => subsumers[sup]?.length ?? Infinity;
    learnAll(reader.namedIn(saturation.labelOf(context)));
    const first = known.has(NOTHING) ? undefined : yield* this.readModel(context);
    if (!first) return void (subsumers[index] = undefined);
    learnAll(first.known);
    let possible = first.possible.filter((sup) => !known.has(sup) && subsumers[sup]);
    // Of equally specific ones the earliest guess is tested first, as the later ones may rest on it.
    possible.sort((one, other) => depth(one) - depth(other));
    for (let sup = possible.pop(); sup !== undefined; sup = possible.pop()) {
      if (known.has(sup)) continue;
      subsumers[index] = [...known];
      const denial = yield* saturation.extended(context, not(base.classes[sup]));
      const counter = yield* this.readModel(denial);
      const kept = counter && new Set([...counter.known, ...counter.possible]);
      if (kept) possible = possible.filter((each) => kept.has(each));
      else learn(sup);
    }
    subsumers[index] = [...known];
  }

  private *readModel(context: Context): Task<Reading | undefined> {
    const element = yield* this.finder.find(context);
    if (!element) return undefined;
    if ('label' in element)
      return { known: [], possible: this.reader.namedIn(element.label).reverse() };
    return this.reader.read(element.tableau, element.node, this.base.witness);
  }
}
