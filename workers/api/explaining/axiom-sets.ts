import type { AxiomId, AxiomRecord, Page, Range } from '../../data/common';
import type { AxiomSet, SetsRequest, Step } from '../../data/debugging';
import type { Axiom, Entity } from '../../owl/model';
import { tally } from '../../runtime/tally';
import { argumentOrder, leadingEntities, linkOf, stepOf } from '../../views/argument-order';
import { pageOf } from '../../views/paging';
import type { Views } from '../../views/views';

/** Justifications or diagnoses of some unwanted axioms, and how often each axiom is in them. */
export class AxiomSets {
  protected readonly occurrences = new Map<number, number>();
  private sets: (readonly number[])[] = [];
  private forgotten = 0;
  private readonly knownRecords = new Map<number, AxiomRecord>();
  private subjects: Set<Entity> | undefined;

  constructor(
    private readonly of: SetsRequest['of'],
    private readonly unwanted: readonly Axiom[],
    protected readonly views: Views,
  ) {}

  add(set: readonly number[]): void {
    this.sets.push(set);
    for (const id of set) tally(this.occurrences, id);
  }

  /** Drops the sets that are held, so that an endless stream takes bounded memory. They still count. */
  forget(): void {
    this.forgotten = this.count;
    this.sets = [];
  }

  get count(): number {
    return this.forgotten + this.sets.length;
  }

  /** The sets that are held. Pages and records are of these too. */
  get found(): readonly (readonly number[])[] {
    return this.sets;
  }

  page(range: Range): Page<AxiomSet> {
    return pageOf(this.sets, range, (set, index) => ({
      index: this.forgotten + index,
      steps: this.stepsOf(set),
    }));
  }

  /** Each axiom that occurs more than once, with the number of sets that it is in; most first. */
  recurring(): [axiom: AxiomId, occurrences: number][] {
    return [...this.occurrences].filter(([, count]) => count > 1).sort(([, a], [, b]) => b - a);
  }

  /** Every set, unordered. An axiom is the same object wherever it occurs. */
  records(): AxiomRecord[][] {
    const records = this.knownRecords;
    for (const id of this.occurrences.keys()) {
      if (!records.has(id)) records.set(id, this.views.record(this.views.terms.byId(id) as Axiom));
    }
    return this.sets.map((set) => set.map((id) => records.get(id)!));
  }

  protected stepsOf(set: readonly number[]): Step[] {
    return this.linksOf(set).map((link) =>
      stepOf(link, this.occurrences.get(link.axiom.id) ?? 0, this.views),
    );
  }

  private linksOf(set: readonly number[]) {
    const axioms = set.map((id) => this.views.terms.byId(id) as Axiom);
    if (this.of === 'diagnoses') return axioms.map((axiom) => linkOf(axiom));
    this.subjects ??= new Set(this.unwanted.flatMap(leadingEntities));
    return argumentOrder(axioms, this.subjects);
  }
}
