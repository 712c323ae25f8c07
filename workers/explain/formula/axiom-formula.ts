import { Bdd } from '../../boolean/bdd/bdd';
import { FALSE, type Node } from '../../boolean/bdd/diagram';

/** A monotone function over axioms. It only ever widens. */
export class AxiomFormula {
  /** The id of each variable's axiom. */
  readonly axioms: number[] = [];
  private readonly variables = new Map<number, number>();

  constructor(
    axioms: Iterable<number> = [],
    readonly bdd = new Bdd(),
    public root: Node = FALSE,
  ) {
    for (const id of axioms) this.variableOf(id);
  }

  /** An axiom that is new to the formula gets the next variable. */
  readonly variableOf = (id: number): number => {
    if (!this.variables.has(id)) this.variables.set(id, this.axioms.push(id) - 1);
    return this.variables.get(id)!;
  };

  addJustification(ids: readonly number[]): void {
    this.root = this.bdd.or(this.root, this.bdd.allOf(ids.map(this.variableOf)));
  }

  /** Frees unused nodes now and then. The `kept` ones are renumbered in place. */
  tidy(kept: Node[] = []): void {
    kept.push(this.root);
    this.bdd.tidy(kept);
    this.root = kept.pop()!;
  }
}
