import type { NamedClass } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import { during } from '../../runtime/progress';
import type { Task } from '../../runtime/task';
import { CompiledOntology } from '../../tableau/compiled-ontology';
import { BOTTOM } from '../../tableau/concepts';
import type { KnowledgeBase } from '../../tableau/knowledge-base';
import { SatisfiabilityTester } from '../../tableau/satisfiability-tester';
import type { Saturation } from '../../tableau/saturation/saturation';
import { distinctDoubts, type Findings } from '../answers';
import { doubtsFrom } from '../doubts';
import { findLimitations } from '../limitations';
import type { Relevance } from '../relevance';
import { isArbitrable } from './arbiter';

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
  const saturation = yield* compiled.saturate(base.goals);
  const tester = new SatisfiabilityTester(compiled);
  if (!(yield* tester.modelIndividuals())) return undefined;
  const isEmpty = yield* new Sweep(base, saturation, tester).run();
  const others = classes.filter((_, at) => !isEmpty.get(base.goals[at]));
  const limitations = yield* findLimitations(terms, yield* relevance.moduleIfConsistent(others));
  if (limitations.some(isArbitrable)) return undefined;
  return {
    value: classes.filter((_, at) => isEmpty.get(base.goals[at])),
    doubts: distinctDoubts([...doubtsFrom(tester.caveats, axioms), ...limitations]),
  };
}

/** Decides each goal of a knowledge base, the most specific first. */
class Sweep {
  private readonly isEmpty = new Map<number, boolean>();
  /** For each goal, the goals that saturation has put above it. */
  private readonly above = new Map<number, number[]>();

  constructor(
    base: KnowledgeBase,
    private readonly saturation: Saturation,
    private readonly tester: SatisfiabilityTester,
  ) {
    const goals = new Set(base.goals);
    for (const goal of goals) {
      const label = Array.from(saturation.labelOf(goal));
      this.above.set(
        goal,
        label.filter((concept) => goals.has(concept)),
      );
      if (label.includes(BOTTOM)) this.isEmpty.set(goal, true);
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
    if (this.saturation.isExact(goal)) return true;
    yield;
    return (yield* this.tester.test((tableau) => void tableau.addWitness([goal]))) !== undefined;
  }
}
