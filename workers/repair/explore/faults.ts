import { keyOf } from '../../boolean/oracle';
import type { Objections } from '../../boolean/ordered-diagnoses';
import { emptinessOf } from '../../owl/expressions';
import type { Axiom, NamedClass } from '../../owl/model';
import { distinctDoubts, type Doubt } from '../../reasoner/answers';
import { Reasoner } from '../../reasoner/reasoner';
import { entryOf } from '../../runtime/grouping';
import type { Task } from '../../runtime/task';
import type { RepairGoal } from '../goal';
import { Incoherence } from './coherence';
import { Survival } from './entailment';

/** A justification of something unwanted. */
export interface Fault {
  /** Trusted axioms are among them. */
  readonly axioms: readonly Axiom[];
  readonly of: Axiom | 'incoherent';
  /** What follows from them: the unwanted axiom, or that some class is empty. */
  readonly consequence: Axiom;
}

/**
 * What has been learnt about the removals from one ontology. Each demand is tested by itself, in its
 * own module. Nothing here depends on the goal as a whole, so a changed goal starts from it too.
 */
export class Faults {
  private readonly found = new Map<string, Fault>();
  private readonly survivals = new Map<Axiom, Survival>();
  private readonly incoherence: Incoherence;

  /** The reasoner has all the trusted axioms. */
  constructor(readonly reasoner: Reasoner) {
    this.incoherence = new Incoherence(reasoner);
  }

  survivalOf(query: Axiom): Survival {
    return entryOf(this.survivals, query, () => new Survival(this.reasoner, query));
  }

  knownFor({ unwanted, coherent }: RepairGoal): Fault[] {
    const isUnwanted = new Set(unwanted);
    return [...this.found.values()].filter(({ of }) =>
      of === 'incoherent' ? coherent : isUnwanted.has(of),
    );
  }

  doubtsAbout({ unwanted, coherent, wanted }: RepairGoal): Doubt[] {
    const doubts = [...unwanted, ...wanted].flatMap((axiom) => this.survivalOf(axiom).doubts);
    return distinctDoubts(coherent ? doubts.concat(this.incoherence.doubts) : doubts);
  }

  /** The conflicts include trusted axioms. */
  *objectionsTo(removed: readonly Axiom[], goal: RepairGoal): Task<Objections<Axiom>> {
    const fatal = yield* this.excessIn(removed, goal);
    if (fatal) return { conflicts: [], excesses: [fatal] };
    return { conflicts: yield* this.conflictsAfter(removed, goal), excesses: [] };
  }

  /** A minimal part of the removal that loses something wanted, if the whole does. */
  *excessIn(removed: readonly Axiom[], goal: RepairGoal): Task<readonly Axiom[] | undefined> {
    for (const axiom of goal.wanted) {
      const fatal = yield* this.survivalOf(axiom).fatalPartOf(removed);
      if (fatal) return fatal;
    }
    return undefined;
  }

  /** The classes that are unsatisfiable before any removal. Undefined if it is inconsistent. */
  emptyAtFirst(): Task<readonly NamedClass[] | undefined> {
    return this.incoherence.emptyAtFirst();
  }

  /** A part of the ontology that holds all conflicts, so that a removal that repairs it repairs the whole. */
  *partAtFault({ unwanted, coherent }: RepairGoal): Task<Reasoner> {
    const { reasoner } = this;
    const module = coherent ? yield* this.incoherence.module() : undefined;
    if (module && unwanted.length === 0) return module;
    const axioms = new Set(module?.axioms);
    for (const query of unwanted) {
      for (const axiom of yield* this.survivalOf(query).relevantAxioms()) axioms.add(axiom);
    }
    if (axioms.size === reasoner.axioms.length) return reasoner;
    return new Reasoner(reasoner.terms, [...axioms]);
  }

  /** All that must not follow, with coherence spelt out class by class. */
  *unwantedBy({ unwanted, coherent }: RepairGoal): Task<readonly Axiom[]> {
    if (!coherent) return unwanted;
    const { reasoner } = this;
    const { terms } = reasoner;
    const empty = (yield* this.emptyAtFirst()) ?? [
      terms.thing,
      ...reasoner.namesOf('Class').filter((named) => named !== terms.nothing),
    ];
    return [...unwanted, ...empty.map((named) => emptinessOf(terms, named))];
  }

  /** Some of the justifications that the removal leaves; none only if there is none. */
  *conflictsAfter(removed: readonly Axiom[], goal: RepairGoal): Task<(readonly Axiom[])[]> {
    const conflicts: (readonly Axiom[])[] = [];
    for (const of of goal.unwanted) {
      const axioms = yield* this.survivalOf(of).justificationAfter(removed);
      if (axioms) conflicts.push(this.note({ axioms, of, consequence: of }));
    }
    if (conflicts.length > 0 || !goal.coherent) return conflicts;
    const found = yield* this.incoherence.conflictsAfter(removed);
    const { terms } = this.reasoner;
    return found.map(({ axioms, subjects }) => {
      const empty = subjects.find((each) => each.kind === 'Class') ?? terms.thing;
      return this.note({ axioms, of: 'incoherent', consequence: emptinessOf(terms, empty) });
    });
  }

  private note(fault: Fault): readonly Axiom[] {
    const { axioms, of } = fault;
    const key = `${of === 'incoherent' ? of : of.id} ${keyOf(axioms.map(({ id }) => id))}`;
    if (!this.found.has(key)) this.found.set(key, fault);
    return axioms;
  }
}
