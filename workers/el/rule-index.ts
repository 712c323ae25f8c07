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
    /** By conjunct: the other conjunct and the conjunction. */
    readonly conjunctions: IntTable,
    /** By conjunct: a bit for each other conjunct, which spares most searches for a pair. */
    readonly partnerBits: Int32Array,
    /** By filler: the role, the conclusion and the axiom. */
    readonly propagations: IntTable,
  ) {}

  static of(form: NormalForm): RuleIndex {
    const none = new IntTable(new IntList(), 3, 0, 0);
    const empty = new RuleIndex(form, 0, none, none, new Int32Array(0), none);
    return empty.revised(form.inclusions, new IntList());
  }

  /** With the concepts that the form has gained. The rows are those of `form.inclusions`. */
  revised(added: IntList, removed: IntList): RuleIndex {
    const { form } = this;
    const count = form.conceptCount;
    const conjunctions = conjunctionRows(form, this.conceptCount);
    const partnerBits = new Int32Array(count);
    partnerBits.set(this.partnerBits);
    for (let row = 0, { items, length } = conjunctions; row < length; row += 3) {
      partnerBits[items[row]] |= 1 << items[row + 1];
    }
    return new RuleIndex(
      form,
      count,
      this.told.edited(3, count, added, removed),
      this.conjunctions.edited(3, count, conjunctions),
      partnerBits,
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

  /** Adds to `implied` what a link implies through some subsumers of its target. */
  lookAlong(link: number, concepts: Int32Array, start: number, end: number, implied: IntList) {
    const role = this.form.firsts.items[link];
    const startsChain = this.form.roles.startsChain(role);
    for (let at = start; at < end; at++) {
      const concept = concepts[at];
      if (this.form.shapes.items[concept] !== Shape.Link) {
        this.applyPropagations(role, concept, implied);
        this.applyBottom(concept, implied);
      } else if (startsChain) {
        this.applyCompositions(role, concept, implied);
      }
    }
  }

  /** D ⊑ E,  r ⊑* s,  ∃s.E ⊑ X ⟹ ∃r.D ⊑ X */
  private applyPropagations(role: number, filler: number, implied: IntList): void {
    const { starts, cells } = this.propagations;
    for (let at = starts[filler]; at < starts[filler + 1]; at += 3) {
      if (this.form.roles.isSubRole(role, cells[at])) implied.push(cells[at + 1]);
    }
  }

  /** D ⊑ ⊥ ⟹ ∃r.D ⊑ ⊥ */
  private applyBottom(filler: number, implied: IntList): void {
    if (filler === BOTTOM) implied.push(BOTTOM);
  }

  /** D ⊑ ∃s.E,  r ∘ s ⊑* t ⟹ ∃r.D ⊑ ∃t.E */
  private applyCompositions(role: number, onward: number, implied: IntList): void {
    const { form } = this;
    for (const result of form.roles.compose(role, form.firsts.items[onward])) {
      implied.push(form.link(result, form.seconds.items[onward]));
    }
  }
}

/** Rows of a conjunct, the other conjunct, and the conjunction. */
function conjunctionRows(form: NormalForm, firstConcept: number): IntList {
  const { shapes, firsts, seconds, conceptCount } = form;
  const rows = new IntList(conceptCount - firstConcept);
  for (let concept = firstConcept; concept < conceptCount; concept++) {
    if (shapes.items[concept] !== Shape.Conjunction) continue;
    rows.push(seconds.items[concept]);
    rows.push(firsts.items[concept]);
    rows.push(concept);
    rows.push(firsts.items[concept]);
    rows.push(seconds.items[concept]);
    rows.push(concept);
  }
  return rows;
}
