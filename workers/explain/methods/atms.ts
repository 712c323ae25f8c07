import { Bdd } from '../../boolean/bdd/bdd';
import { FALSE, TRUE } from '../../boolean/bdd/diagram';
import { HornLabelling } from '../../boolean/bdd/horn-labelling';
import type { Task } from '../../runtime/task';
import type { QueryModule } from '../query-module';
import { type Choice, InferenceGraph } from './atms/inference-graph';
import { formulaMethod } from './formula-method';
import type { ModuleFormula } from './method';

export const method = formulaMethod(byTruthMaintenance);

/**
 * Labels the ancestors of the clashes with the environments in which they hold: axioms, and choices
 * among disjuncts. A clash that comes about whatever is chosen no longer depends on the choice.
 */
function* byTruthMaintenance(module: QueryModule): Task<ModuleFormula> {
  const graph = new InferenceGraph(module);
  const labelling = new HornLabelling(yield* graph.build());
  const { groups, variables } = labelling;
  const choices = new Map<number, Choice>();
  for (const choice of graph.choices) for (const group of choice.groups) choices.set(group, choice);
  const withChoices = new Set(graph.choices.map(({ clash }) => clash));
  const bdd = new Bdd();

  /** The first disjunct whose variable is true is chosen, or else the last one. */
  const condition = (group: number) => {
    const rivals = choices.get(group)?.groups;
    if (!rivals) return bdd.variable(variables.get(group)!);
    // Without a variable, a disjunct leads to no clash: then the choice can bring none about.
    if (!rivals.every((rival) => variables.has(rival))) return FALSE;
    const own = group === rivals.at(-1) ? TRUE : bdd.variable(variables.get(group)!);
    return rivals
      .slice(0, rivals.indexOf(group))
      .reduce((label, rival) => bdd.and(label, bdd.not(bdd.variable(variables.get(rival)!))), own);
  };
  const root = yield* labelling.labelOfGoal(bdd, {
    condition,
    *settle(atom, label) {
      if (!withChoices.has(atom)) return label;
      const isChoice = (variable: number) => choices.get(groups[variable])?.clash === atom;
      return yield* bdd.forAllValues(label, isChoice);
    },
  });
  return { bdd, root, groups };
}
