import { Bdd } from '../../boolean/bdd/bdd';
import { FALSE, type Node } from '../../boolean/bdd/diagram';
import type { Task } from '../../runtime/task';

/** A monotone function over axioms. It only ever widens. */
export class AxiomFormula {
  /** The id of the axiom of each variable on which the root may depend. */
  readonly axioms: number[];
  private readonly variables: Map<number, number>;

  constructor(
    axioms: readonly number[] = [],
    readonly bdd = new Bdd(),
    public root: Node = FALSE,
  ) {
    this.axioms = [...axioms];
    this.variables = new Map(axioms.map((id, variable) => [id, variable]));
  }

  /** An axiom that is new to the formula gets the next variable. */
  readonly variableOf = (id: number): number => {
    if (!this.variables.has(id)) this.variables.set(id, this.axioms.push(id) - 1);
    return this.variables.get(id)!;
  };

  *addJustification(ids: readonly number[]): Task<void> {
    this.root = yield* this.bdd.disjoin(this.root, this.bdd.allOf(ids.map(this.variableOf)));
  }

  /** Frees unused nodes now and then. The `kept` ones are renumbered in place. */
  tidy(kept: Node[] = []): void {
    kept.push(this.root);
    this.bdd.tidy(kept);
    this.root = kept.pop()!;
  }
}
