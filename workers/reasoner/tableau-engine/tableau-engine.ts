import type { Axiom, ClassExpression, NamedClass, NamedIndividual } from '../../owl/model';
import { namesOfKind, signatureOf } from '../../owl/signature';
import type { Terms } from '../../owl/terms';
import { orElse } from '../../runtime/gave-up';
import { SharedTask, type Task } from '../../runtime/task';
import { CompiledOntology } from '../../tableau/compiled-ontology';
import type { Findings, NamedProperty, Realisation } from '../answers';
import { doubtsFrom, limitationsFor, noUnless, YES } from '../doubts';
import { ElEngine } from '../el-engine/el-engine';
import type { Decision, Engine, Scope, SubsumptionTester } from '../engine';
import { violatorsOf, type EntailmentGoal } from '../goals';
import { NO_RESERVATIONS, type Basis, type Reservations, type Revised } from '../incremental';
import { findLimitations } from '../limitations';
import { Relevance } from '../relevance';
import type { SubsumerTable } from '../subsumer-table';
import { Arbiter, areArbitrable } from './arbiter';
import { arbitrateClasses } from './arbitration';
import { classifyByTableau } from './classification';
import type { ModelFinder } from './model-finder';
import { proposalsFrom } from './proposals';
import { realiseByTableau } from './realisation';
import { reviseByModules } from './reclassification';
import { subsumptionTester } from './subsumption-tester';
import { sweep, sweepProperties } from './sweep';

/** From this many axioms on, saturating all classes first saves more than it costs. */
const SATURATION_THRESHOLD = 200;

/** Saturation and the tableau, for any axioms. Each question compiles the axioms that it needs. */
export class TableauEngine implements Engine {
  private readonly terms: Terms;
  private readonly axioms: readonly Axiom[];
  private readonly goals: readonly EntailmentGoal[];
  private readonly relevance: Relevance;
  private forHierarchy: readonly Axiom[] | undefined;
  private readonly limitations = new SharedTask(() => findLimitations(this.terms, this.classified));
  /** What `classify` has built, until `emptyProperties` takes it. */
  private finder: ModelFinder | undefined;

  constructor({ terms, axioms, goals = [], relevance }: Scope) {
    this.terms = terms;
    this.axioms = axioms;
    this.goals = goals;
    this.relevance = relevance ?? new Relevance(terms, axioms);
    // A module has been cut down already.
    if (!relevance) this.forHierarchy = axioms;
  }

  get classified(): readonly Axiom[] {
    return (this.forHierarchy ??= this.relevance.forClassification());
  }

  isReadyFor(goal: EntailmentGoal): boolean {
    return this.goals.includes(goal);
  }

  decide(goal: EntailmentGoal, { spellsOutModel = false } = {}): Task<Decision> {
    return orElse(this.refute(goal, spellsOutModel), (doubt) => ({ verdict: noUnless([doubt]) }));
  }

  *classify(table: SubsumerTable): Task<Reservations> {
    const completion = yield* this.completionWithoutRules(table.classes);
    if (completion) return yield* completion.classify(table);
    const limitations = yield* this.limitations.run();
    const finder = yield* classifyByTableau(this.terms, this.classified, table);
    if (limitations.length === 0) {
      this.finder = finder;
      return NO_RESERVATIONS;
    }
    const uncertain = yield* arbitrateClasses(this.terms, this.relevance, limitations, table);
    return { limitations, uncertain };
  }

  *findsConsistency(): Task<boolean> {
    const isWhole = this.classified.length === this.axioms.length;
    return isWhole && (yield* this.limitations.run()).length === 0;
  }

  reclassify(basis: Basis, classes: readonly NamedClass[]): Task<Revised | undefined> {
    return reviseByModules(basis, classes, this.terms, this.relevance, this.classified);
  }

  *realise(individuals: readonly NamedIndividual[]): Task<Findings<Realisation>> {
    const { terms } = this;
    const module = individuals.length > 0 ? yield* this.relevance.moduleFor(individuals) : [];
    const classes = namesOfKind(signatureOf(module), 'Class').filter(
      (each) => each !== terms.thing,
    );
    return yield* realiseByTableau(terms, module, classes, individuals);
  }

  emptyAmong(classes: readonly NamedClass[]): Task<Findings<NamedClass[]> | undefined> {
    return orElse(sweep(this.terms, this.relevance, classes), () => undefined);
  }

  *emptyProperties(
    properties: readonly NamedProperty[],
  ): Task<Findings<NamedProperty[]> | undefined> {
    const { finder } = this;
    this.finder = undefined;
    return finder && (yield* orElse(sweepProperties(finder, properties), () => undefined));
  }

  *testerFor(concepts: readonly ClassExpression[]): Task<SubsumptionTester | undefined> {
    const module = yield* this.relevance.moduleIfConsistent(concepts);
    return yield* subsumptionTester(this.terms, module, concepts);
  }

  /** Rules that cannot touch the hierarchy do not keep an EL terminology from its own engine. */
  private *completionWithoutRules(classes: readonly NamedClass[]): Task<ElEngine | undefined> {
    const { terms, axioms, classified, relevance } = this;
    if (classified === axioms || !axioms.some(({ kind }) => kind === 'DLSafeRule'))
      return undefined;
    return yield* ElEngine.of({ terms, axioms: classified, classes, relevance });
  }

  /** Looks for a model with an element that violates one of the goal's subsumptions. */
  private *refute(goal: EntailmentGoal, spellsOutModel: boolean): Task<Decision> {
    const { terms } = this;
    const axioms = [...this.axioms, ...goal.definitions];
    const goals = goal.subsumptions.map((subsumption) => violatorsOf(terms, subsumption));
    const compiled = yield* CompiledOntology.of(terms, axioms, {
      goals,
      needsNoModel: !spellsOutModel,
    });
    if (axioms.length >= SATURATION_THRESHOLD) yield* compiled.saturate();
    const tableau = compiled.newTableau({ spellsOutModel });
    const arbiter = new Arbiter(terms);
    for (const [index, failing] of goal.subsumptions.entries()) {
      tableau.rollBack();
      tableau.addIndividuals();
      const witness = tableau.addWitness([compiled.base.goals[index]]);
      if ((yield* tableau.solve()) !== 'satisfiable') continue;
      const limitations = limitationsFor(terms, axioms, [goal]);
      const outcome =
        areArbitrable(limitations) &&
        (yield* arbiter.settle(
          axioms,
          failing,
          compiled.base.isRewritten ? undefined : { compiled, goal: index },
        ));
      if (outcome === 'entailed') continue;
      const doubts = outcome ? [] : [...limitations, ...doubtsFrom(tableau.caveats(), axioms)];
      const proposals = () => proposalsFrom(tableau, witness, failing);
      return { verdict: noUnless(doubts), refutation: { failing, proposals } };
    }
    return { verdict: YES };
  }
}
