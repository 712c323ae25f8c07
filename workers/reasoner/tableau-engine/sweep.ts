import type { NamedClass } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import { during, forEachDuring } from '../../runtime/progress';
import type { Task } from '../../runtime/task';
import { CompiledOntology } from '../../tableau/compiled-ontology';
import { distinctDoubts, type Findings, type NamedProperty } from '../answers';
import { doubtsFrom } from '../doubts';
import { findLimitations } from '../limitations';
import type { Relevance } from '../relevance';
import { isArbitrable } from './arbiter';
import { ModelFinder } from './model-finder';

/**
 * The unsatisfiable ones among the classes. Undefined if the axioms are inconsistent, or if only
 * classifying can settle what lies outside OWL 2 DL. Throws GaveUp.
 */
export function* sweep(
  terms: Terms,
  relevance: Relevance,
  classes: readonly NamedClass[],
): Task<Findings<NamedClass[]> | undefined> {
  const axioms = yield* relevance.moduleIfConsistent(classes);
  const compiled = yield* CompiledOntology.of(terms, axioms, {
    goals: classes,
    needsNoModel: true,
  });
  const { base } = compiled;
  const finder = new ModelFinder(compiled, yield* compiled.saturate(base.goals));
  if (!(yield* finder.modelIndividuals())) return undefined;
  const isEmpty = yield* new Sweep(finder).run();
  const others = classes.filter((_, at) => !isEmpty.get(base.goals[at]));
  const limitations = yield* findLimitations(terms, yield* relevance.moduleIfConsistent(others));
  if (limitations.some(isArbitrable)) return undefined;
  return {
    value: classes.filter((_, at) => isEmpty.get(base.goals[at])),
    doubts: distinctDoubts([...doubtsFrom(finder.caveats, axioms), ...limitations]),
  };
}

/** The properties that can relate nothing, by a finder that has modelled the individuals. Throws GaveUp. */
export function* sweepProperties(
  finder: ModelFinder,
  properties: readonly NamedProperty[],
): Task<Findings<NamedProperty[]>> {
  const { base } = finder.compiled;
  const empty: NamedProperty[] = [];
  yield* forEachDuring({ doing: 'Testing satisfiability' }, properties, function* (property) {
    const demand = base.rules.demandFor(base.rules.roleBox.roleOf(property));
    yield* finder.saturation.saturate([demand]);
    if (!(yield* finder.find(finder.saturation.contextOf(demand)))) empty.push(property);
  });
  return { value: empty, doubts: doubtsFrom(finder.caveats, base.axioms) };
}

/** Decides each goal of a knowledge base, the most specific first. */
class Sweep {
  private readonly isEmpty = new Map<number, boolean>();
  /** For each goal, the goals that saturation has put above it. */
  private readonly above = new Map<number, number[]>();

  constructor(private readonly finder: ModelFinder) {
    const { compiled, saturation } = finder;
    const goals = new Set(compiled.base.goals);
    for (const goal of goals) {
      const context = saturation.contextOf(goal);
      const label = Array.from(saturation.labelOf(context));
      this.above.set(
        goal,
        label.filter((concept) => goals.has(concept)),
      );
      if (context.isUnsatisfiable) this.isEmpty.set(goal, true);
    }
  }

  run(): Task<ReadonlyMap<number, boolean>> {
    const { isEmpty, above } = this;
    const stage = () => ({
      doing: 'Testing satisfiability',
      done: isEmpty.size,
      total: above.size,
    });
    return during(stage, this.decideAll());
  }

  private *decideAll(): Task<ReadonlyMap<number, boolean>> {
    const generalFirst = (goals: Iterable<number>) =>
      [...goals].sort((one, other) => this.above.get(one)!.length - this.above.get(other)!.length);
    for (const goal of generalFirst(this.above.keys()).reverse()) {
      if (this.isEmpty.has(goal) || !(yield* this.decide(goal))) continue;
      // The fault may lie further up, where it settles many others.
      for (const sup of generalFirst(this.above.get(goal)!)) {
        if (!this.isEmpty.has(sup)) yield* this.decide(sup);
      }
    }
    return this.isEmpty;
  }

  /** Returns whether the goal is empty. */
  private *decide(goal: number): Task<boolean> {
    const above = this.above.get(goal)!;
    const isEmpty = above.some((sup) => this.isEmpty.get(sup)) || !(yield* this.hasModel(goal));
    this.isEmpty.set(goal, isEmpty);
    if (!isEmpty) for (const sup of above) this.isEmpty.set(sup, false);
    return isEmpty;
  }

  private *hasModel(goal: number): Task<boolean> {
    const context = this.finder.saturation.contextOf(goal);
    if (context.isModel) return true;
    yield;
    return (yield* this.finder.find(context)) !== undefined;
  }
}
