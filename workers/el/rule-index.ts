import { IntList } from '../runtime/int-list';
import { IntTable } from '../runtime/int-table';
import { BOTTOM, Shape, type NormalForm } from './normal-form';

/** The rules of one revision of a normal form, by premise. */
export class RuleIndex {
  private constructor(
    readonly form: NormalForm,
    /** Concepts made later, by composition or for another revision, occur in none of the tables. */
    readonly conceptCount: number,
    /** By subclass: the superclass and the axiom. */
    readonly told: IntTable,
    /**
     * The other conjunct and the conjunction, by the conjunct that occurs in fewer of them; and the same
     * by the one that occurs in more. A genus may occur in a third of all definitions.
     */
    readonly byRarer: IntTable,
    readonly byCommoner: IntTable,
    /** By filler: the role, the conclusion and the axiom. */
    readonly propagations: IntTable,
  ) {}

  static of(form: NormalForm): RuleIndex {
    const none = new IntTable(new IntList(), 3, 0, 0);
    return new RuleIndex(form, 0, none, none, none, none).revised(form.inclusions, new IntList());
  }

  /** With the concepts that the form has gained. The rows are those of `form.inclusions`. */
  revised(added: IntList, removed: IntList): RuleIndex {
    const { form } = this;
    const count = form.conceptCount;
    const [byRarer, byCommoner] = this.newConjunctions();
    return new RuleIndex(
      form,
      count,
      this.told.edited(3, count, added, removed),
      this.byRarer.edited(3, count, byRarer),
      this.byCommoner.edited(3, count, byCommoner),
      this.propagations.edited(4, count, this.newPropagations()),
    );
  }

  /** The rows that the form has gained since. None is ever removed. */
  newPropagations(): IntList {
    const { items, length } = this.form.propagations;
    const rows = new IntList(0);
    rows.items = items.subarray((this.propagations.cells.length / 3) * 4, length);
    rows.length = rows.items.length;
    return rows;
  }

  /**
   * Adds to `implied` what a link ∃r.D implies through some subsumers of D:
   *
   *     D ⊑ E,  r ⊑* s,  ∃s.E ⊑ X  ⟹  ∃r.D ⊑ X
   *     D ⊑ ⊥                      ⟹  ∃r.D ⊑ ⊥
   *     D ⊑ ∃s.E,  r ∘ s ⊑* t      ⟹  ∃r.D ⊑ ∃t.E, where t is composed
   */
  lookAlong(link: number, concepts: Int32Array, start: number, end: number, implied: IntList) {
    const { form, conceptCount } = this;
    const { starts, cells } = this.propagations;
    const role = form.firsts[link];
    const isAbove = form.roles.flagsAbove(role);
    for (let at = start; at < end; at++) {
      const concept = concepts[at];
      if (concept === BOTTOM) implied.push(BOTTOM);
      if (concept >= conceptCount) continue;
      for (let row = starts[concept], last = starts[concept + 1]; row < last; row += 3) {
        if (isAbove[cells[row]] === 1) implied.push(cells[row + 1]);
      }
    }
    if (form.roles.startsChain(role)) this.compose(role, concepts.subarray(start, end), implied);
  }

  private compose(role: number, concepts: Int32Array, implied: IntList): void {
    const { form } = this;
    for (const onward of concepts) {
      if (form.shapes[onward] !== Shape.Link) continue;
      for (const result of form.roles.compose(role, form.firsts[onward])) {
        implied.push(form.link(result, form.seconds[onward]));
      }
    }
  }

  /** The rows for both tables. */
  private newConjunctions(): IntList[] {
    const { conjunctions } = this.form;
    const { items, length } = conjunctions;
    const start = (this.byRarer.cells.length / 2) * 3;
    const counts = new Int32Array(start < length ? this.form.conceptCount : 0);
    const rarer = new IntList(length - start);
    const commoner = new IntList(length - start);
    for (let row = 0; row < length && start < length; row += 3) {
      counts[items[row]]++;
      counts[items[row + 1]]++;
    }
    for (let row = start; row < length; row += 3) {
      const side = counts[items[row]] < counts[items[row + 1]] ? 0 : 1;
      rarer.push3(items[row + side], items[row + 1 - side], items[row + 2]);
      commoner.push3(items[row + 1 - side], items[row + side], items[row + 2]);
    }
    return [rarer, commoner];
  }
}
