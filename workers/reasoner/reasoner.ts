import { elFragment } from '../el/fragment';
import type { Axiom, Entity, NamedClass, NamedIndividual, NameOf } from '../owl/model';
import { entitiesIn, namesOfKind, signatureOf } from '../owl/signature';
import type { Terms } from '../owl/terms';
import { finish, SharedTask, type Task } from '../runtime/task';
import {
  distinctDoubts,
  type Classification,
  type Doubt,
  type Findings,
  type PropertyHierarchies,
  type PropertyValues,
  type Realisation,
  type Verdict,
} from './answers';
import { Classifier } from './classifier';
import { noUnless, orElse, unsupportedData, YES } from './doubts';
import { ElEngine } from './el-engine';
import { decide } from './entailment';
import { axiomsOfGoals, goalOf, type Goal } from './goals';
import {
  editSince,
  reviseByCompletion,
  reviseByModules,
  type Basis,
  type Reservations,
  type Revised,
} from './incremental';
import { findLimitations, limitationsOf, offendingAxioms, RULE_REASON } from './limitations';
import { classifyProperties } from './property-hierarchies';
import { propertyValuesOf } from './property-values';
import { realiseByCompletion, realiseByTableau } from './realisation';
import { Reduction } from './reduction';
import { Relevance } from './relevance';
import { rollUp } from './roll-up';
import { uncertainClasses } from './uncertainty';

const INCONSISTENT: Classification = {
  consistent: false,
  taxonomy: undefined,
  doubts: [],
  uncertain: new Set(),
};

/** Answers questions about one fixed set of axioms. Its tasks may interleave, or be abandoned. */
export class Reasoner {
  readonly relevance: Relevance;
  private readonly elEngineTask = new SharedTask(() => this.newElEngine());
  private readonly consistencyTask = new SharedTask(() => this.checkConsistency());
  private readonly classificationTask = new SharedTask(() => this.newClassification());
  private readonly declared: readonly Entity[];
  private signature: readonly Entity[] | undefined;
  private classList: readonly NamedClass[] | undefined;
  private asserted: ReadonlySet<Axiom> | undefined;
  private classifier: Classifier | undefined;
  /** The latest whole classification in this reasoner's line: an earlier one, until it has its own. */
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
    return next;
  }

  /** How far classification has come, from 0 to 1. */
  get progress(): number {
    return this.classificationTask.value ? 1 : (this.classifier?.progress ?? 0);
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

  /** Completion over all the axioms, if it is complete for them. */
  elEngine(): Task<ElEngine | undefined> {
    return this.elEngineTask.run();
  }

  /** The axioms that lie outside OWL 2 DL or its datatype map, each with its reason. */
  *limitations(): Task<Doubt[]> {
    const outsideDl = yield* findLimitations(this.terms, this.axioms);
    return [...outsideDl, ...(yield* unsupportedData(this.terms, this.axioms))];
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
    const consistent = this.consistencyTask.value?.holds ?? null;
    if (consistent === false) return INCONSISTENT;
    const subsumers = (this.classifier ?? new Classifier(this.classes)).closedSubsumers();
    const taxonomy = finish(Reduction.of(this.classes, subsumers)).taxonomy;
    return { consistent, taxonomy, doubts: [doubt], uncertain: new Set(taxonomy.members()) };
  }

  /** This and the next two need an ontology that is not known to be inconsistent. */
  classifyProperties(): Task<Findings<PropertyHierarchies>> {
    return classifyProperties(this);
  }

  *realise(): Task<Findings<Realisation>> {
    const individuals = this.namesOf('NamedIndividual');
    const engine = yield* this.elEngine();
    if (engine) return { value: yield* realiseByCompletion(engine, individuals), doubts: [] };
    const module = individuals.length > 0 ? yield* this.relevance.moduleFor(individuals) : [];
    const classes = namesOfKind(signatureOf(module), 'Class').filter(
      (named) => named !== this.terms.thing,
    );
    const { value, doubts } = yield* realiseByTableau(this.terms, module, classes, individuals);
    return { value, doubts: [...doubts, ...limitationsOf(this.terms, module)] };
  }

  propertyValuesOf(individual: NamedIndividual): Task<Findings<PropertyValues>> {
    return propertyValuesOf(this, individual);
  }

  *entails(query: Axiom): Task<Verdict> {
    if (this.isAsserted(query) || (yield* this.consistency()).holds === false) return YES;
    const goal = goalOf(this.terms, query);
    if (!goal) return noUnless([{ reason: RULE_REASON, axiom: query }]);
    const quick = this.lookUp(goal) ?? (yield* this.askCompletion(goal));
    if (quick !== undefined) return quick ? YES : noUnless([]);
    return (yield* decide(this.terms, yield* this.moduleFor([goal]), goal)).verdict;
  }

  /** Anonymous individuals in the conclusions are read as "some element". */
  *entailsAll(conclusions: readonly Axiom[]): Task<Verdict> {
    const queries = rollUp(this.terms, conclusions);
    if (!queries && (yield* this.consistency()).holds === false) return YES;
    if (!queries) {
      return noUnless([
        { reason: 'the anonymous individuals to be entailed do not form a forest of assertions' },
      ]);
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
  *moduleFor(goals: readonly Goal[]): Task<Axiom[]> {
    const seeds = axiomsOfGoals(goals);
    const isConsistent = (yield* this.consistency()).holds;
    return isConsistent
      ? yield* this.relevance.moduleIfConsistent(seeds)
      : yield* this.relevance.moduleFor(seeds);
  }

  private get classes(): readonly NamedClass[] {
    return (this.classList ??= this.namesOf('Class'));
  }

  private *newElEngine(): Task<ElEngine | undefined> {
    const earlier = this.basis?.engine;
    const revised = this.edit && earlier && (yield* earlier.revised(this.edit, this.classes));
    if (revised) return revised;
    if (elFragment(this.terms, this.axioms).length < this.axioms.length) return undefined;
    yield;
    return yield* ElEngine.of(this.terms, this.axioms, this.classes);
  }

  private *checkConsistency(): Task<Verdict> {
    const { terms } = this;
    const engine = yield* this.elEngine();
    if (engine) return { holds: yield* engine.isConsistent(), doubts: [] };
    const nothingExists = goalOf(terms, terms.make('SubClassOf', [terms.thing, terms.nothing]))!;
    const { holds, doubts } = (yield* decide(
      terms,
      yield* this.relevance.moduleFor([]),
      nothingExists,
    )).verdict;
    return { holds: holds === null ? null : !holds, doubts };
  }

  private *newClassification(): Task<Classification> {
    const consistency = yield* this.consistency();
    if (consistency.holds === false) return INCONSISTENT;
    const engine = yield* this.elEngine();
    const revised = consistency.holds ? yield* this.reviseClassification(engine) : undefined;
    if (!revised) return yield* this.classifyAfresh(consistency, engine);
    const changed = { since: this.basis!.reduction.taxonomy, classes: revised.changed };
    const { reduction, limitations, uncertain } = revised;
    this.settle(reduction, engine, { limitations, uncertain });
    const doubts = uncertain.size > 0 ? limitations : [];
    return { consistent: true, taxonomy: reduction.taxonomy, doubts, uncertain, changed };
  }

  private *reviseClassification(engine: ElEngine | undefined): Task<Revised | undefined> {
    const { basis, edit } = this;
    if (!basis || !edit) return undefined;
    if (!engine) return yield* reviseByModules(basis, this.classes, this.terms, this.relevance);
    return engine.redone && (yield* reviseByCompletion(basis, engine, engine.redone));
  }

  private *classifyAfresh(
    consistency: Verdict,
    engine: ElEngine | undefined,
  ): Task<Classification> {
    const { terms, classes } = this;
    const classifier = (this.classifier = new Classifier(classes));
    let limitations: Doubt[] = [];
    if (engine) {
      yield* classifier.classifyByCompletion(engine);
    } else {
      const axioms = this.relevance.forClassification();
      limitations = yield* findLimitations(terms, axioms);
      yield* orElse(
        classifier.classifyByTableau(terms, axioms),
        (doubt) => void classifier.doubts.push(doubt),
      );
    }
    const general = [...consistency.doubts, ...classifier.doubts];
    const isExact = general.length + limitations.length === 0;
    const subsumers = isExact ? classifier.subsumers : classifier.closedSubsumers();
    if (!subsumers[0]) return INCONSISTENT;
    const reduction = yield* Reduction.of(classes, subsumers);
    const { taxonomy } = reduction;
    let uncertain = new Set(general.length > 0 ? taxonomy.members() : []);
    if (general.length === 0 && limitations.length > 0) {
      const offending = offendingAxioms(limitations);
      uncertain = yield* uncertainClasses(this.relevance, offending, classes, subsumers);
    }
    if (general.length === 0) this.settle(reduction, engine, { limitations, uncertain });
    const doubts = uncertain.size > 0 ? distinctDoubts([...general, ...limitations]) : [];
    return { consistent: consistency.holds, taxonomy, doubts, uncertain };
  }

  private settle(
    reduction: Reduction<NamedClass>,
    engine: ElEngine | undefined,
    reservations: Reservations,
  ): void {
    const { axioms, declared } = this;
    const classified = engine ? axioms : this.relevance.forClassification();
    this.basis = { axioms, declared, classified, reduction, engine, ...reservations };
    this.edit = undefined;
  }

  /** Reads a subsumption between classes off the taxonomy, if that is there and decides it. */
  private lookUp({ subsumptions }: Goal): boolean | undefined {
    const { taxonomy, uncertain } = this.classificationTask.value ?? {};
    if (!taxonomy || subsumptions.length !== 1) return undefined;
    const [sub, sup] = subsumptions[0].args;
    if (sub.kind !== 'Class' || sup.kind !== 'Class') return undefined;
    const [lower, upper] = [taxonomy.nodeOf(sub), taxonomy.nodeOf(sup)];
    if (!lower) return taxonomy.unsatisfiable.includes(sub) || undefined;
    if (upper && taxonomy.ancestorsOf(lower).has(upper)) return true;
    return uncertain?.has(sub) ? undefined : false;
  }

  private *askCompletion({ subsumptions }: Goal): Task<boolean | undefined> {
    const engine = yield* this.elEngine();
    const pair = subsumptions.length === 1 ? engine?.conceptsOf(subsumptions[0]) : undefined;
    return pair && (yield* engine!.subsumes(pair));
  }
}
