import { StarModuleExtractor } from '../modules/locality-modules';
import { emptinessOf } from '../owl/expressions';
import type {
  Axiom,
  ClassExpression,
  Entity,
  NamedClass,
  NamedIndividual,
  NameOf,
} from '../owl/model';
import { entitiesIn, namesOfKind } from '../owl/signature';
import type { Terms } from '../owl/terms';
import { ToldIndex } from '../owl/told-index';
import { during } from '../runtime/progress';
import { finish, SharedTask, type Task } from '../runtime/task';
import {
  distinctDoubts,
  type Classification,
  type Doubt,
  type Findings,
  type NamedProperty,
  type PropertyHierarchies,
  type PropertyValues,
  type Realisation,
  type Verdict,
} from './answers';
import { chooseEngine, decide } from './choice';
import { faultyRules, noUnless, unsupportedData, YES } from './doubts';
import type { Engine, Scope, SubsumptionTester } from './engine';
import { axiomsOfGoals, goalOf, type EntailmentGoal } from './goals';
import { editSince, type Basis, type Hierarchy } from './incremental';
import { findLimitations, RULE_REASON } from './limitations';
import { classifyProperties } from './property-hierarchies';
import { Reduction } from './reduction';
import { Relevance } from './relevance';
import { rollUp } from './roll-up';
import { SubsumerTable } from './subsumer-table';
import { Subsumers } from './subsumers';
import { propertyValuesOf } from './tableau-engine/property-values';
import { goalBesidePairs, longListIn, pairsNotToldApart } from './told-apart';

const INCONSISTENT: Classification = {
  consistent: false,
  taxonomy: undefined,
  doubts: [],
  uncertain: new Set(),
};

/** Answers questions about one fixed set of axioms. Its tasks may interleave, or be abandoned. */
export class Reasoner implements Scope {
  readonly relevance: Relevance;
  private readonly engineTask = new SharedTask(() => this.newEngine());
  private readonly consistencyTask = new SharedTask(() =>
    during('Testing consistency', this.checkConsistency()),
  );
  private readonly classificationTask = new SharedTask(() =>
    during(() => ({ doing: 'Classifying', share: this.table?.progress }), this.newClassification()),
  );
  private readonly toldTask = new SharedTask(() => ToldIndex.of(this.terms, this.axioms));
  private readonly declared: readonly Entity[];
  private signature: readonly Entity[] | undefined;
  private classList: readonly NamedClass[] | undefined;
  private asserted: ReadonlySet<Axiom> | undefined;
  private table: SubsumerTable | undefined;
  /** Whether classification has begun without a test of consistency, as it includes one. */
  private tableTellsConsistency = false;
  /** Whether its axioms are all among those of an ontology that was proved consistent. */
  private isPartOfConsistent = false;
  /** Its own classification once that has ended; until then, the latest one from before an edit. */
  private basis: Basis | undefined;
  private edit: ReturnType<typeof editSince>;

  /** `axioms` are distinct. `declared` adds the entities that no logical axiom mentions. */
  constructor(
    readonly terms: Terms,
    readonly axioms: readonly Axiom[],
    declared: Iterable<Entity> = [],
  ) {
    this.declared = Array.isArray(declared) ? (declared as Entity[]) : [...declared];
    this.relevance = new Relevance(terms, axioms);
  }

  /** The reasoner for an edited ontology. It reuses what the edit leaves standing; this one stays usable. */
  revised(axioms: readonly Axiom[], declared: Iterable<Entity> = this.declared): Reasoner {
    const next = new Reasoner(this.terms, axioms, declared);
    next.basis = this.basis;
    next.edit = this.basis && editSince(this.basis, axioms, next.declared);
    next.classList = next.edit?.classes;
    next.isPartOfConsistent = next.edit?.added.length === 0;
    return next;
  }

  /** The reasoner for some of these axioms. */
  restrictedTo(axioms: readonly Axiom[], declared: Iterable<Entity> = []): Reasoner {
    const part = new Reasoner(this.terms, axioms, declared);
    part.isPartOfConsistent = this.consistencyTask.value?.holds === true;
    return part;
  }

  /** The reasoner for these axioms and the others; this one, if it has them already. */
  including(others: Iterable<Axiom>): Reasoner {
    const extra = [...new Set(others)].filter((axiom) => !this.isAsserted(axiom));
    return extra.length > 0 ? this.revised([...this.axioms, ...extra]) : this;
  }

  /** How far classification has come, from 0 to 1. */
  get progress(): number {
    return this.classificationTask.value ? 1 : (this.table?.progress ?? 0);
  }

  namesOf<Kind extends Entity['kind']>(kind: Kind): NameOf<Kind>[] {
    this.signature ??= entitiesIn(this.terms, [
      [this.terms.thing, this.terms.nothing],
      this.axioms,
      this.declared,
    ]);
    return namesOfKind(this.signature, kind);
  }

  isAsserted(axiom: Axiom): boolean {
    return (this.asserted ??= new Set(this.axioms)).has(axiom);
  }

  /** What the axioms state, without any reasoning. */
  told(): Task<ToldIndex> {
    return this.toldTask.run();
  }

  /** The engine for the whole ontology. */
  engine(): Task<Engine> {
    return this.engineTask.run();
  }

  /** The axioms that lie outside OWL 2 DL or its datatype map, and the faulty rules, with the reasons. */
  *limitations(): Task<Doubt[]> {
    const { suspects = this.axioms } = yield* this.engine();
    const outsideDl = yield* findLimitations(this.terms, suspects);
    const aboutData = yield* unsupportedData(this.terms, suspects);
    return [...outsideDl, ...aboutData, ...faultyRules(suspects)];
  }

  consistency(): Task<Verdict> {
    return this.consistencyTask.run();
  }

  classify(): Task<Classification> {
    return this.classificationTask.run();
  }

  /** What classification has proved so far. `doubt` says why it goes no further. */
  classificationSoFar(doubt: Doubt): Classification {
    if (this.classificationTask.value) return this.classificationTask.value;
    const consistent = this.consistencyTask.value?.holds ?? this.consistencyInTable ?? null;
    if (consistent === false) return INCONSISTENT;
    const subsumers = (this.table ?? new SubsumerTable(this.classes)).closedSubsumers();
    const taxonomy = finish(Reduction.of(this.classes, Subsumers.of(subsumers))).taxonomy;
    return { consistent, taxonomy, doubts: [doubt], uncertain: new Set(taxonomy.members()) };
  }

  /** This, `realise` and `propertyValuesOf` assume that the ontology is consistent. */
  classifyProperties(): Task<Findings<PropertyHierarchies>> {
    return classifyProperties(this);
  }

  *realise(): Task<Findings<Realisation>> {
    return yield* (yield* this.engine()).realise(this.namesOf('NamedIndividual'));
  }

  propertyValuesOf(individual: NamedIndividual): Task<Findings<PropertyValues>> {
    return propertyValuesOf(this, individual);
  }

  *entails(query: Axiom): Task<Verdict> {
    if (this.isAsserted(query) || (yield* this.consistency()).holds === false) return YES;
    const members = longListIn(query);
    const isToldApart =
      members && (yield* pairsNotToldApart(yield* this.told(), members)).length === 0;
    const goal = isToldApart ? goalBesidePairs(this.terms, query) : goalOf(this.terms, query);
    if (goal?.subsumptions.length === 0) return YES;
    if (!goal) return noUnless([{ reason: RULE_REASON, axiom: query }]);
    const known = this.lookUp(goal);
    if (known !== undefined) return known ? YES : noUnless([]);
    return yield* this.decide(goal, () => this.moduleFor([goal]));
  }

  /** Anonymous individuals in the conclusions are read as "some element". */
  *entailsAll(conclusions: readonly Axiom[]): Task<Verdict> {
    const queries = rollUp(this.terms, conclusions);
    if (!queries) {
      const reason = 'the anonymous individuals to be entailed do not form a forest of assertions';
      return (yield* this.consistency()).holds === false ? YES : noUnless([{ reason }]);
    }
    const doubts: Doubt[] = [];
    for (const query of queries) {
      const verdict = yield* this.entails(query);
      if (verdict.holds === false) return verdict;
      for (const doubt of verdict.doubts) doubts.push(doubt);
    }
    return doubts.length > 0 ? noUnless(distinctDoubts(doubts)) : YES;
  }

  /** The axioms among which all justifications of the goals lie. */
  *moduleFor(goals: readonly EntailmentGoal[]): Task<Axiom[]> {
    const seeds = axiomsOfGoals(goals);
    const isConsistent = (yield* this.consistency()).holds;
    return isConsistent
      ? yield* this.relevance.moduleIfConsistent(seeds)
      : yield* this.relevance.moduleFor(seeds);
  }

  /** The unsatisfiable ones among the classes. Undefined where classifying is the way to find them. */
  *emptyAmong(suspects?: readonly NamedClass[]): Task<Findings<NamedClass[]> | undefined> {
    if (this.progress === 1) return undefined;
    const engine = yield* this.engine();
    if (!engine.emptyAmong || !(yield* this.consistency()).holds) return undefined;
    const classes = suspects ?? this.namesOf('Class');
    return yield* engine.emptyAmong(classes.filter((each) => each !== this.terms.nothing));
  }

  /** The properties that can relate nothing. Undefined unless classification has prepared for that. */
  *emptyProperties(
    properties: readonly NamedProperty[],
  ): Task<Findings<NamedProperty[]> | undefined> {
    if (!this.classificationTask.value?.consistent) return undefined;
    const engine = yield* this.engine();
    return engine.emptyProperties && (yield* engine.emptyProperties(properties));
  }

  /** For a consistent ontology. Undefined where `entails` is the way to test subsumptions. */
  *testerFor(concepts: readonly ClassExpression[]): Task<SubsumptionTester | undefined> {
    const engine = yield* this.engine();
    return engine.testerFor && (yield* engine.testerFor(concepts));
  }

  get classes(): readonly NamedClass[] {
    return (this.classList ??= this.namesOf('Class'));
  }

  private *newEngine(): Task<Engine> {
    const earlier = this.basis?.engine;
    const revised = this.edit && earlier?.revised && (yield* earlier.revised(this.edit, this));
    return revised ?? (yield* chooseEngine(this));
  }

  /** A goal that the ontology's engine is not ready for goes to an engine chosen for its module. */
  private *decide(goal: EntailmentGoal, module: () => Task<Axiom[]>): Task<Verdict> {
    const engine = yield* this.engine();
    if (engine.isReadyFor(goal)) return (yield* engine.decide(goal)).verdict;
    const axioms = yield* module();
    const verdict = yield* decide(this.terms, axioms, goal);
    if (!verdict.doubts.some(({ axiom }) => axiom?.kind === 'DLSafeRule')) return verdict;
    // A star module also leaves out the rules whose conclusions cannot matter.
    const star = new StarModuleExtractor(this.terms, axioms).extract(axiomsOfGoals([goal]));
    return star.size < axioms.length ? yield* decide(this.terms, [...star], goal) : verdict;
  }

  private get consistencyInTable(): boolean | undefined {
    return this.tableTellsConsistency ? this.table?.isConsistent : undefined;
  }

  private *checkConsistency(): Task<Verdict> {
    const { terms, relevance, consistencyInTable } = this;
    if (consistencyInTable !== undefined) return { holds: consistencyInTable, doubts: [] };
    const nothingExists = goalOf(terms, emptinessOf(terms, terms.thing))!;
    // An engine that is ready for the goal builds on its test, so it gets it in any case.
    if (this.isPartOfConsistent && !(yield* this.engine()).isReadyFor(nothingExists)) return YES;
    const { holds, doubts } = yield* this.decide(nothingExists, () => relevance.moduleFor([]));
    return { holds: holds === null ? null : !holds, doubts };
  }

  private *newClassification(): Task<Classification> {
    const engine = yield* this.engine();
    const { basis, edit } = this;
    if (!edit && !this.consistencyTask.value && engine.findsConsistency) {
      this.tableTellsConsistency = yield* engine.findsConsistency();
      if (this.tableTellsConsistency) return yield* this.classifyAfresh(engine);
    }
    const consistency = yield* this.consistency();
    if (consistency.holds === false) return INCONSISTENT;
    const revised =
      consistency.holds && basis && edit && (yield* engine.reclassify(basis, this.classes));
    if (!revised) return yield* this.classifyAfresh(engine);
    const changed = { since: basis.reduction.taxonomy, classes: revised.changed };
    const { reduction, limitations, uncertain } = revised;
    this.settle(engine, revised);
    const doubts = uncertain.size > 0 ? limitations : [];
    return { consistent: true, taxonomy: reduction.taxonomy, doubts, uncertain, changed };
  }

  private *classifyAfresh(engine: Engine): Task<Classification> {
    const { classes } = this;
    const table = (this.table = new SubsumerTable(classes));
    const reservations = yield* engine.classify(table);
    const consistency = yield* this.consistency();
    if (consistency.holds === false) return INCONSISTENT;
    const { limitations } = reservations;
    const general = [...consistency.doubts, ...table.doubts];
    const isExact = general.length + limitations.length === 0;
    const subsumers =
      table.closed ?? Subsumers.of(isExact ? table.subsumers : table.closedSubsumers());
    if (subsumers.isUnsatisfiable(0)) return INCONSISTENT;
    const reduction = yield* Reduction.of(classes, subsumers);
    const { taxonomy } = reduction;
    const uncertain = general.length > 0 ? new Set(taxonomy.members()) : reservations.uncertain;
    if (general.length === 0) this.settle(engine, { reduction, limitations, uncertain });
    const doubts = uncertain.size > 0 ? distinctDoubts([...general, ...limitations]) : [];
    return { consistent: consistency.holds, taxonomy, doubts, uncertain };
  }

  private settle(engine: Engine, { reduction, limitations, uncertain }: Hierarchy): void {
    const { axioms, declared } = this;
    this.basis = { axioms, declared, engine, reduction, limitations, uncertain };
    this.edit = undefined;
  }

  /** Reads a subsumption between classes off the taxonomy, if that is there and decides it. */
  private lookUp({ subsumptions }: EntailmentGoal): boolean | undefined {
    const { taxonomy, uncertain } = this.classificationTask.value ?? {};
    if (!taxonomy || subsumptions.length !== 1) return undefined;
    const [sub, sup] = subsumptions[0].args;
    if (sub.kind !== 'Class' || sup.kind !== 'Class') return undefined;
    const [lower, upper] = [taxonomy.nodeOf(sub), taxonomy.nodeOf(sup)];
    if (!lower) return taxonomy.unsatisfiable.includes(sub) || undefined;
    if (upper && taxonomy.ancestorsOf(lower).has(upper)) return true;
    return uncertain?.has(sub) ? undefined : false;
  }
}
