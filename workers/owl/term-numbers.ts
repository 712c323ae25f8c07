import { grown } from '../runtime/int-list';
import type { Term } from './model';
import type { Terms } from './terms';

/** A map from terms to non-negative integers: an array by id, unless few of the table's terms will come. */
export class TermNumbers {
  private dense: Int32Array | undefined;
  private readonly sparse = new Map<Term, number>();

  constructor(terms: Terms, expectedCount: number) {
    if (terms.size < 64 * expectedCount) this.dense = new Int32Array(terms.size);
  }

  get(term: Term): number | undefined {
    const { dense } = this;
    if (!dense) return this.sparse.get(term);
    return term.id < dense.length && dense[term.id] > 0 ? dense[term.id] - 1 : undefined;
  }

  set(term: Term, value: number): void {
    if (!this.dense) return void this.sparse.set(term, value);
    if (term.id >= this.dense.length) this.dense = grown(this.dense, term.id + 1);
    this.dense[term.id] = value + 1;
  }
}
