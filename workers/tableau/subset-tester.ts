import type { Axiom, ClassExpression } from '../owl/model';
import type { Terms } from '../owl/terms';
import type { Task } from '../runtime/task';
import { CompiledOntology } from './compiled-ontology';
import { isRoleInclusion } from './role-box';
import type { Caveat, Tableau } from './tableau';

/** From this many individuals on, building their model is most of a test's work. */
const MANY_INDIVIDUALS = 30;
/** Without them, axioms that are switched off cost little, up to this many. */
const CHEAP_SURPLUS = 400;

/** A refutation's axioms, or the caveats of a model. */
export type Attempt = { readonly used: Axiom[] } | { readonly doubtful: readonly Caveat[] };

/**
 * Tests goals against subsets of some axioms, which are compiled once. Selectors switch axioms off,
 * except role inclusions: the role box is part of the rules.
 *
 * Tracing rules out most reuse. Most tests find a model, though, which needs no trace; so two
 * cheaper ways to a model come first.
 */
export class SubsetTester {
  private readonly tableau: Tableau;
  private readonly indexes: ReadonlyMap<Axiom, number>;
  private readonly roleInclusions: readonly Axiom[];
  private readonly hasManyIndividuals: boolean;
  /** A model of the individuals under all the axioms; null if there is none. */
  private onModel: Tableau | null | undefined;
  /** Whether the last test was too long for the tableau, and saturation settled it. */
  private prefersSaturation = false;

  private constructor(
    private readonly compiled: CompiledOntology,
    private readonly goals: readonly ClassExpression[],
  ) {
    const { base } = compiled;
    this.tableau = compiled.newTableau({ isTracing: true });
    this.indexes = new Map(base.axioms.map((axiom, index) => [axiom, index]));
    this.roleInclusions = base.axioms.filter(isRoleInclusion);
    this.hasManyIndividuals = base.rules.concepts.nominals.size >= MANY_INDIVIDUALS;
  }

  static *of(
    terms: Terms,
    axioms: readonly Axiom[],
    goals: readonly ClassExpression[],
  ): Task<SubsetTester> {
    const compiled = yield* CompiledOntology.of(terms, axioms, {
      goals,
      selectors: true,
      needsNoModel: true,
    });
    return new SubsetTester(compiled, goals);
  }

  /** Whether it can test `subset` without much waste. It may use other `allowed` axioms too. */
  fits(subset: readonly Axiom[], allowed: ReadonlySet<Axiom>): boolean {
    const { indexes } = this;
    return (
      indexes.size <= 4 * subset.length + (this.hasManyIndividuals ? 0 : CHEAP_SURPLUS) &&
      this.roleInclusions.every((axiom) => allowed.has(axiom)) &&
      subset.every((axiom) => indexes.has(axiom))
    );
  }

  /** Tries to refute the goal at an index. Throws GaveUp. */
  *refute(goal: number, subset: readonly Axiom[]): Task<Attempt> {
    const { tableau } = this;
    const { base } = tableau;
    const switchedOn = subset.map((axiom) => this.indexes.get(axiom)!);
    if (yield* this.extendsModelOfIndividuals(goal, switchedOn)) return { doubtful: [] };
    const isSaturationTried = this.prefersSaturation;
    if (isSaturationTried && (yield* this.triesSaturation(goal, subset))) return { doubtful: [] };
    tableau.startOver();
    tableau.switchOn(switchedOn);
    tableau.addIndividuals();
    tableau.addWitness([base.goals[goal]]);
    const search = tableau.solve();
    let step = search.next();
    const isWorthSaturating = !step.done && !this.hasManyIndividuals && !isSaturationTried;
    if (isWorthSaturating && (yield* this.triesSaturation(goal, subset))) return { doubtful: [] };
    for (; !step.done; step = search.next()) yield;
    if (step.value === 'unsatisfiable')
      return { used: tableau.usedAxioms().map((index) => base.axioms[index]) };
    return { doubtful: tableau.caveats() };
  }

  /** A model of the individuals under all the axioms is one under any subset. */
  private *extendsModelOfIndividuals(goal: number, switchedOn: readonly number[]): Task<boolean> {
    // All the axioms together are mostly tested for a refutation, which needs no model.
    if (!this.hasManyIndividuals || switchedOn.length === this.indexes.size) return false;
    if (this.onModel === undefined) {
      const model = this.compiled.newTableau({ isTracing: true });
      model.addIndividuals();
      this.onModel = (yield* model.solve()) === 'satisfiable' ? model : null;
      this.onModel?.freeze();
    }
    const { onModel } = this;
    if (!onModel) return false;
    onModel.rollBack();
    onModel.switchOn(switchedOn);
    onModel.addWitness([onModel.base.goals[goal]]);
    return (yield* onModel.solve()) === 'satisfiable' && onModel.caveats().length === 0;
  }

  private *triesSaturation(goal: number, subset: readonly Axiom[]): Task<boolean> {
    this.prefersSaturation = yield* this.hasSaturatedModel(goal, subset);
    return this.prefersSaturation;
  }

  /** Saturation shares the successors that the tracing tableau would spell out one by one. */
  private *hasSaturatedModel(goal: number, subset: readonly Axiom[]): Task<boolean> {
    const { terms } = this.compiled.base;
    const compiled = yield* CompiledOntology.of(terms, subset, { goals: [this.goals[goal]] });
    const { base } = compiled;
    const saturation = yield* compiled.saturate(base.goals);
    const context = saturation.contextOf(base.goals[0]);
    if (context.isUnsatisfiable) return false;
    if (base.rules.concepts.nominals.size === 0 && (yield* saturation.modelOf(context)))
      return true;
    const tableau = compiled.newTableau();
    tableau.addIndividuals();
    tableau.addWitness(base.goals);
    return (yield* tableau.solve()) === 'satisfiable' && tableau.caveats().length === 0;
  }
}
