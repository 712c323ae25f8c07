import { keyOf } from '../../boolean/oracle';
import { justify } from '../../explain/conflicts';
import { entailmentTest, type EntailmentTest } from '../../explain/scratch';
import type { Axiom } from '../../owl/model';
import { toldDisjointness } from '../../owl/told';
import type { Reasoner } from '../../reasoner/reasoner';
import type { Task } from '../../runtime/task';
import type { Fault } from '../explore/faults';
import type { Admits } from '../gentle/parts';
import { checkGoal, type RepairGoal } from '../goal';
import { overlap } from '../weakening/disjoint-pairs';
import { taxonomyOf } from '../weakening/information';

const MAX_TRAPS = 12;

/** Axioms of the draft, which entailed something unwanted together with an earlier candidate. */
interface Trap {
  readonly premises: readonly Axiom[];
  readonly test: EntailmentTest;
}

/**
 * An ontology that meets the goal, and takes in whatever keeps it so. A weakening that breaks one
 * justification can form another, so each candidate is checked against the whole. The justification
 * that refutes it is kept, and refutes most later candidates at little cost.
 */
export class Draft {
  private readonly traps: Trap[] = [];
  private latest: { readonly key: string; readonly reasoner: Reasoner } | undefined;

  private constructor(
    private current: Reasoner,
    private readonly goal: RepairGoal,
    private readonly isCertain: boolean,
  ) {}

  /** Undefined if the ontology entails something unwanted. */
  static *of(reasoner: Reasoner, demands: RepairGoal): Task<Draft | undefined> {
    // Adding axioms loses no wanted entailment.
    const goal = { ...demands, wanted: [] };
    const { violation, doubts } = yield* checkGoal(reasoner, goal);
    return violation ? undefined : new Draft(reasoner, goal, doubts.length === 0);
  }

  get reasoner(): Reasoner {
    return this.current;
  }

  readonly admits: Admits = (axioms) => this.check(axioms);

  /** The draft with further axioms. Those that were checked last need no second classification. */
  with(axioms: readonly Axiom[]): Reasoner {
    if (axioms.length === 0) return this.current;
    const key = keyOf(axioms.map(({ id }) => id));
    if (this.latest?.key !== key) this.latest = { key, reasoner: this.current.including(axioms) };
    return this.latest.reasoner;
  }

  add(axioms: readonly Axiom[]): void {
    this.current = this.with(axioms);
    this.latest = undefined;
  }

  /** Takes note of a conflict in the ontology that the draft comes from. */
  beware({ axioms, consequence }: Fault): void {
    const { current, goal } = this;
    const stays = (axiom: Axiom) => current.isAsserted(axiom) || goal.trusted.includes(axiom);
    this.addTrap(axioms.filter(stays), consequence);
  }

  private addTrap(premises: readonly Axiom[], unwanted: Axiom): void {
    this.traps.unshift({ premises, test: entailmentTest(this.current.terms, unwanted) });
    this.traps.splice(MAX_TRAPS);
  }

  /** Whether the hierarchy shows a class that the axioms would empty, by making two above it disjoint. */
  private *splitsClass(axioms: readonly Axiom[]): Task<boolean> {
    const lists = axioms.flatMap((axiom) => toldDisjointness(this.current.terms, axiom));
    if (!this.goal.coherent || lists.length === 0) return false;
    const taxonomy = yield* taxonomyOf(this.current);
    return taxonomy !== undefined && lists.some((list) => overlap(taxonomy, list));
  }

  private *check(axioms: readonly Axiom[]): Task<boolean> {
    if (yield* this.splitsClass(axioms)) return false;
    for (const { premises, test } of this.traps) {
      if (yield* test([...new Set([...premises, ...axioms])])) return false;
    }
    const extended = this.with(axioms).including(this.goal.trusted);
    const { violation, doubts } = yield* checkGoal(extended, this.goal);
    if (!violation) return doubts.length === 0 || !this.isCertain;
    const candidates = new Set(axioms);
    for (const justification of yield* justify(extended, [violation.axiom], [], 1)) {
      const premises = justification.filter((axiom) => !candidates.has(axiom));
      this.addTrap(premises, violation.axiom);
    }
    return false;
  }
}
