import { stronglyConnectedComponents } from '../../runtime/components';
import type { Task } from '../../runtime/task';
import { HARD, premisesOf, type HornFormula } from '../horn-formula';
import type { Bdd } from './bdd';
import { FALSE, type Node, TRUE } from './diagram';

export interface LabellingRules {
  /** When a group's clauses apply. The default: when its variable is true. */
  readonly condition?: (group: number) => Node;
  /** May simplify the final label of an atom that lies on no cycle. */
  readonly settle?: (atom: number, label: Node) => Task<Node>;
}

/**
 * Labels the atoms behind a Horn formula's goal: a label is true of just those sets of groups that
 * derive its atom. A clause fires with the conjunction of its premises' labels, which widens the
 * label of its head, until no label changes.
 *
 * Variables follow a depth-first topological order of the inferences, the goal's first. Groups that
 * act together thus lie together, and a label extends those of its premises without copying them.
 */
export class HornLabelling {
  /** The group of each variable. */
  readonly groups: number[] = [];
  /** The variable of each group behind the goal. */
  readonly variables = new Map<number, number>();
  /** Premises first. Vertex a is atom a, and vertex `atomCount + c` is clause c. */
  private readonly components: number[][];

  constructor(private readonly formula: HornFormula) {
    const { atomCount, goal, heads, groups } = formula;
    const derivers = Array.from({ length: atomCount }, (): number[] => []);
    heads.forEach((head, clause) => derivers[head].push(atomCount + clause));
    this.components = stronglyConnectedComponents([goal], (vertex) =>
      vertex < atomCount ? derivers[vertex] : [...premisesOf(this.formula, vertex - atomCount)],
    );
    for (const component of this.components.toReversed()) {
      for (const clause of this.clausesIn(component)) {
        const group = groups[clause];
        if (group === HARD || this.variables.has(group)) continue;
        this.variables.set(group, this.groups.push(group) - 1);
      }
    }
  }

  /** Voids all other nodes of the diagram. */
  *labelOfGoal(bdd: Bdd, rules: LabellingRules = {}): Task<Node> {
    const { formula } = this;
    const { atomCount, goal, heads, groups } = formula;
    const { condition = (group) => bdd.variable(this.variables.get(group)!), settle } = rules;
    const labels = new Int32Array(atomCount).fill(FALSE);
    const widenedAt = new Int32Array(atomCount);
    const firedAt = new Int32Array(heads.length).fill(-1);
    let time = 0;
    function* fire(clause: number): Task<void> {
      const premises = premisesOf(formula, clause);
      const firedBefore = firedAt[clause];
      if (firedBefore >= 0 && premises.every((atom) => widenedAt[atom] <= firedBefore)) return;
      firedAt[clause] = time;
      let label = groups[clause] === HARD ? TRUE : condition(groups[clause]);
      for (const atom of premises) label = yield* bdd.conjoin(label, labels[atom]);
      const head = heads[clause];
      const wider = yield* bdd.disjoin(labels[head], label);
      if (wider !== labels[head]) widenedAt[head] = ++time;
      labels[head] = wider;
    }
    for (const component of this.components) {
      const clauses = this.clausesIn(component).reverse();
      for (let before = -1; before < time;) {
        before = time;
        for (const clause of clauses) {
          yield* fire(clause);
          bdd.tidy(labels);
          if (bdd.isPauseDue()) yield;
        }
      }
      const [atom] = component;
      if (settle && clauses.length === 0) labels[atom] = yield* settle(atom, labels[atom]);
    }
    return labels[goal];
  }

  private clausesIn(component: readonly number[]): number[] {
    const { atomCount } = this.formula;
    return component.filter((vertex) => vertex >= atomCount).map((vertex) => vertex - atomCount);
  }
}
