import { NONE } from '../../tableau/graph';
import type { KnowledgeBase } from '../../tableau/knowledge-base';
import type { Tableau } from '../../tableau/tableau';

/** What one element of one model says about which concepts are entailed. */
export interface Reading {
  /** Derived without a choice. */
  readonly known: number[];
  /** True in this model, or perhaps so; the latest first. All others are not entailed. */
  readonly possible: number[];
}

/** Reads, from labels, which of some concepts an element has. Results are their indexes. */
export class LabelReader {
  private readonly indexes: Int32Array;
  /** By marker: the lazily unfolded classes that an element with it may have without saying so. */
  private readonly hinted = new Map<number, number[]>();

  constructor(
    private readonly base: KnowledgeBase,
    readonly concepts: readonly number[],
  ) {
    this.indexes = new Int32Array(base.rules.concepts.table.length).fill(NONE);
    concepts.forEach((concept, index) => {
      this.indexes[concept] = index;
      const hint = base.hints.get(concept);
      if (hint !== undefined) this.hinted.set(hint, [...(this.hinted.get(hint) ?? []), index]);
    });
  }

  indexOf(concept: number): number | undefined {
    return this.indexes[concept] === NONE ? undefined : this.indexes[concept];
  }

  /** The concepts that a label holds. It ignores hints. */
  namedIn(label: Int32Array): number[] {
    const { indexes } = this;
    const named: number[] = [];
    for (let at = 0; at < label.length; at++) {
      if (label[at] < indexes.length && indexes[label[at]] !== NONE) named.push(indexes[label[at]]);
    }
    return named;
  }

  /** Reads the node that has `identity`, a concept that marks one element. */
  read({ graph }: Tableau, start: number, identity: number): Reading {
    const node = graph.survivorOf(start);
    const isSure = !graph.isUncertain(graph.factOf(node, identity));
    const reading: Reading = { known: [], possible: [] };
    for (let fact = graph.nodes[node].lastConcept; fact !== NONE; fact = graph.previous(fact)) {
      this.note(reading, graph.value(fact), isSure && !graph.isUncertain(fact));
    }
    return reading;
  }

  /** Whether a model leaves it possible that the node's element has the concept at an index. */
  mayHave({ graph }: Tableau, start: number, index: number): boolean {
    const node = graph.survivorOf(start);
    const concept = this.concepts[index];
    if (graph.factOf(node, concept) !== NONE) return true;
    const hint = this.base.hints.get(concept);
    if (hint === undefined) return false;
    return graph.factOf(node, hint) !== NONE && graph.factOf(node, concept ^ 1) === NONE;
  }

  private note({ known, possible }: Reading, concept: number, isCertain: boolean): void {
    const index = concept < this.indexes.length ? this.indexes[concept] : NONE;
    if (index !== NONE) (isCertain ? known : possible).push(index);
    if (this.hinted.size > 0)
      for (const each of this.hinted.get(concept) ?? []) possible.push(each);
  }
}
