import type { Axiom, Entity, NamedClass, NamedIndividual } from '../owl/model';
import type { Ontology } from '../owl/ontology';
import { rootClasses } from '../explain/roots';
import type { Classification, Doubt, Findings, PropertyValues, Verdict } from '../reasoner/answers';
import { noUnless } from '../reasoner/doubts';
import { Reasoner } from '../reasoner/reasoner';
import type { Taxonomy } from '../reasoner/taxonomy';
import { during } from '../runtime/progress';
import { SharedTask, type Task } from '../runtime/task';
import { emptyProperties, illTypedAxioms } from './faults';
import { punsIn, type Gap } from './gaps';
import { bottomOf, isMember, type Member } from './members';

/** The reasoner of one revision, and what it has found so far. */
export class Reasoning {
  readonly limitations = new SharedTask(() => this.findLimitations());
  readonly classification = new SharedTask(() => this.timed(this.reasoner.classify()));
  /** By the structure of the axioms alone. */
  readonly roots = new SharedTask(() => this.findRoots());
  readonly illTyped = new SharedTask(() => illTypedAxioms(this.ontology));
  /** These three, and `propertyValuesOf`, need a class taxonomy. */
  readonly emptyProperties = new SharedTask(() =>
    during('Checking the properties', emptyProperties(this.reasoner)),
  );
  readonly properties = new SharedTask(() =>
    during('Classifying the properties', this.reasoner.classifyProperties()),
  );
  readonly realisation = new SharedTask(() =>
    during('Inferring the types of individuals', this.reasoner.realise()),
  );
  private readonly values = new Map<NamedIndividual, SharedTask<Findings<PropertyValues>>>();
  /** The time spent on the classification so far, whoever drove it; pauses do not count. */
  classificationMs = 0;
  /** What the classification had proved when it was last stopped. */
  interrupted: Classification | undefined;
  /** The roots as far as the search for causes has refined them, once it has begun. */
  justifiedRoots: readonly NamedClass[] | undefined;
  private instance: Reasoner | undefined;
  private knownGaps: readonly Gap[] | undefined;

  /** Where an earlier revision has been classified, this one starts from that. */
  private previous: Reasoner | undefined;

  constructor(
    readonly ontology: Ontology,
    previous?: Reasoning,
    /** What the files hold beyond the ontology; null if the ontology is taken as it is. */
    readonly unread: readonly Gap[] | null = previous?.unread ?? null,
  ) {
    this.previous = previous?.instance ?? previous?.previous;
  }

  /** The reasoner answers for the loaded axioms. These stand between its answers and the user's. */
  get gaps(): readonly Gap[] {
    return (this.knownGaps ??= this.unread ? [...this.unread, ...punsIn(this.ontology)] : []);
  }

  /** Why more may follow than the reasoner has found, given its own doubts. */
  withGaps(doubts: readonly Doubt[]): readonly Doubt[] {
    return [...this.gaps, ...doubts];
  }

  /** The reasoner's verdict on an entailment, for the ontology that the user meant. */
  withGapsIn(verdict: Verdict): Verdict {
    return verdict.holds ? verdict : noUnless(this.withGaps(verdict.doubts));
  }

  /** Likewise for its verdict on consistency, of which only a "no" is proved. */
  consistencyGiven(ofLoaded: boolean | null): boolean | null {
    return ofLoaded && this.gaps.length > 0 ? null : ofLoaded;
  }

  get reasoner(): Reasoner {
    if (!this.instance) {
      const { terms, axioms, declared } = this.ontology;
      this.instance =
        this.previous?.revised(axioms, declared) ?? new Reasoner(terms, axioms, declared);
      this.previous = undefined;
    }
    return this.instance;
  }

  /** The classification, or else the part that was kept when it was stopped. */
  get proved(): Classification | undefined {
    return this.classification.value ?? this.interrupted;
  }

  get bestRoots(): readonly NamedClass[] | undefined {
    return this.justifiedRoots ?? this.roots.value;
  }

  /** Of the classification, from 0 to 1. */
  get progress(): number {
    return this.instance?.progress ?? 0;
  }

  /** The reasoning over this ontology together with further axioms. */
  assuming(axioms: readonly Axiom[]): Reasoning {
    if (axioms.length === 0) return this;
    const extended = this.ontology.edited({ remove: [], add: axioms });
    return extended === this.ontology ? this : new Reasoning(extended, this);
  }

  propertyValuesOf(individual: NamedIndividual): SharedTask<Findings<PropertyValues>> {
    let values = this.values.get(individual);
    if (!values) {
      values = new SharedTask(() =>
        during('Inferring property values', this.reasoner.propertyValuesOf(individual)),
      );
      this.values.set(individual, values);
    }
    return values;
  }

  /** Whether an assertion is among those inferred so far. To prove it again would model all individuals. */
  hasFound({ kind, args }: Axiom): boolean {
    if (kind === 'ClassAssertion') {
      const [type, individual] = args;
      if (type.kind !== 'Class' || individual.kind !== 'NamedIndividual') return false;
      return this.realisation.value?.value.types.get(individual)?.includes(type) ?? false;
    }
    if (kind !== 'ObjectPropertyAssertion' || args[1].kind !== 'NamedIndividual') return false;
    const links = this.values.get(args[1])?.value?.value.object ?? [];
    return links.some(({ property, value }) => property === args[0] && value === args[2]);
  }

  /** Undefined until it is computed, and for an inconsistent ontology. */
  taxonomyOf(kind: Member['kind']): Taxonomy<Member> | undefined {
    if (kind === 'Class') return this.classification.value?.taxonomy;
    return this.properties.value?.value[kind === 'ObjectProperty' ? 'object' : 'data'];
  }

  get unsatisfiableProperties(): Member[] {
    return this.emptyProperties.value?.value ?? [];
  }

  /** As far as is known by now. */
  isUnsatisfiable(entity: Entity): boolean {
    if (!isMember(entity)) return false;
    if (entity === bottomOf(this.ontology.terms, entity.kind)) return true;
    if (entity.kind !== 'Class') return this.unsatisfiableProperties.includes(entity);
    const taxonomy = this.proved?.taxonomy;
    if (!taxonomy || taxonomy.nodeOf(entity)) return false;
    return setOf(taxonomy.unsatisfiable).has(entity);
  }

  private *findLimitations(): Task<Doubt[]> {
    yield* this.timed(this.reasoner.engine());
    return yield* this.reasoner.limitations();
  }

  private *timed<Result>(task: Task<Result>): Task<Result> {
    for (;;) {
      const start = performance.now();
      const step = task.next();
      this.classificationMs += performance.now() - start;
      if (step.done) return step.value;
      yield;
    }
  }

  private *findRoots(): Task<NamedClass[]> {
    const { taxonomy } = yield* this.classification.run();
    if (!taxonomy || taxonomy.unsatisfiable.length === 0) return [];
    return yield* rootClasses(this.reasoner, taxonomy.unsatisfiable);
  }
}

const sets = new WeakMap<readonly Member[], Set<Member>>();

/** The members of an unchanging list as a set, built once. */
export function setOf(members: readonly Member[]): ReadonlySet<Member> {
  let set = sets.get(members);
  if (!set) sets.set(members, (set = new Set(members)));
  return set;
}
