import type { Axiom } from '../owl/model';
import type { Terms } from '../owl/terms';
import type { Task } from '../runtime/task';
import { compile, type KnowledgeBase } from '../tableau/knowledge-base';
import { Saturation } from '../tableau/saturation/saturation';
import { Tableau } from '../tableau/tableau';
import type { Verdict } from './answers';
import { dataDoubts, limitationsFor, noUnless, orElse, YES } from './doubts';
import { reduceToEl, type ElReduction } from './el-engine';
import { violatorsOf, type Goal, type Subsumption } from './goals';

/** From this many axioms on, saturating all classes first saves more than it costs. */
const SATURATION_THRESHOLD = 200;

/** A verdict and, unless it is yes, what shows that the goal fails. */
export type Decision =
  | { readonly verdict: Verdict; readonly engine?: undefined }
  | (Refutation & { readonly engine: 'el'; reduction: ElReduction; context: number })
  | (Refutation & { readonly engine: 'tableau'; tableau: Tableau; witness: number });

interface Refutation {
  readonly verdict: Verdict;
  readonly failing: Subsumption;
}

/** Decides a goal with the cheapest engine that is complete for the axioms. */
export function* decide(
  terms: Terms,
  axioms: readonly Axiom[],
  goal: Goal,
  { spellsOutModel = false } = {},
): Task<Decision> {
  const reduction = yield* reduceToEl(terms, axioms, [goal], { partial: false });
  if (reduction) return yield* decideByCompletion(reduction, goal);
  const all = [...axioms, ...goal.definitions];
  const goals = goal.subsumptions.map((subsumption) => violatorsOf(terms, subsumption));
  const base = yield* compile(terms, all, { goals });
  return yield* orElse(decideByTableau(base, goal, spellsOutModel), (doubt) => ({
    verdict: noUnless([doubt]),
  }));
}

function* decideByCompletion(reduction: ElReduction, goal: Goal): Task<Decision> {
  const { engine, goals } = reduction;
  if (!(yield* engine.isConsistent())) return { verdict: YES };
  for (const [index, pair] of goals[0].entries()) {
    if (yield* engine.subsumes(pair)) continue;
    const failing = goal.subsumptions[index];
    return { verdict: noUnless([]), failing, engine: 'el', reduction, context: pair[0] };
  }
  return { verdict: YES };
}

function* decideByTableau(
  base: KnowledgeBase,
  goal: Goal,
  spellsOutModel: boolean,
): Task<Decision> {
  const { terms, axioms } = base;
  const shortcuts =
    axioms.length >= SATURATION_THRESHOLD ? yield* saturateClasses(base) : undefined;
  const tableau = new Tableau(base, { shortcuts, spellsOutModel });
  for (const [index, violators] of base.goals.entries()) {
    tableau.rollBack();
    tableau.addIndividuals();
    const witness = tableau.addWitness([violators]);
    if ((yield* tableau.solve()) !== 'satisfiable') continue;
    const doubts = [
      ...limitationsFor(terms, axioms, [goal]),
      ...dataDoubts(tableau.doubtfulRanges(), axioms),
    ];
    const failing = goal.subsumptions[index];
    return { verdict: noUnless(doubts), failing, engine: 'tableau', tableau, witness };
  }
  return { verdict: YES };
}

export function* saturateClasses(base: KnowledgeBase): Task<Saturation> {
  const { rules } = base;
  const saturation = new Saturation(rules);
  const classes = [...rules.concepts.classes.values()];
  yield* saturation.saturate(classes.filter((concept) => rules.of(concept).isRequired));
  return saturation;
}
