import type { Axiom } from '../../owl/model';
import { addTo } from '../../runtime/grouping';
import type { Reason } from './reasons';

export interface Inference {
  readonly conclusion: Axiom;
  readonly premises: readonly Axiom[];
  /** Without one, the step is too plain to show: its premises stand in for its conclusion. */
  readonly reason: Reason | undefined;
}

/** All the ways in which statements were derived from the given axioms. It may have cycles. */
export class Inferences {
  readonly byConclusion = new Map<Axiom, Inference[]>();
  readonly byPremise = new Map<Axiom, Inference[]>();
  readonly unconditional: Inference[] = [];
  count = 0;

  constructor(readonly given: ReadonlySet<Axiom>) {}

  has(statement: Axiom): boolean {
    return this.given.has(statement) || this.byConclusion.has(statement);
  }

  /** Each premise is given, or has been concluded. */
  add(conclusion: Axiom, premises: readonly Axiom[], reason?: Reason): void {
    this.count++;
    if (this.given.has(conclusion) || premises.includes(conclusion)) return;
    const inference = { conclusion, premises: [...new Set(premises)], reason };
    addTo(this.byConclusion, conclusion, inference);
    for (const premise of inference.premises) addTo(this.byPremise, premise, inference);
    if (premises.length === 0) this.unconditional.push(inference);
  }
}
