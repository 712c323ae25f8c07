import { DiagramTooLarge, FALSE, TRUE } from '../../boolean/bdd/diagram';
import { minimalSolutions, SetFamily, Zdd } from '../../boolean/bdd/set-family';
import { AxiomFormula } from '../../explain/formula/axiom-formula';
import { FormulaSearch } from '../../explain/formula/formula-search';
import { type Method, MethodDeclined } from '../../explain/methods/method';
import { outcomeOf } from '../../explain/pinpoint';
import { watched, type Problem } from '../../explain/problem';
import { SharedTask, type Task } from '../../runtime/task';
import type { Enumeration } from '../explaining/enumeration';
import type { Questions } from '../explaining/questions';
import type { RevisionCore } from '../../views/views';
import type { Reason } from '../../data/common';
import type { FormulaRequest, ProbabilityView } from '../../data/formulas';
import { plainReason } from '../../views/wording';

export type Questioned = RevisionCore & { readonly questions: Questions };

/** The search for one pinpointing formula. It can be read at any pause, and then go on. */
export class FormulaRun {
  private readonly task = new SharedTask(() => this.search());
  private enumeration: Enumeration | undefined;
  private searching: FormulaSearch | undefined;

  /** `method` is the loaded one of the request, unless that is `auto`. */
  constructor(
    readonly revision: Questioned,
    readonly request: FormulaRequest,
    private readonly method?: Method,
  ) {}

  /** Undefined until the query is posed. */
  get problem(): Problem | undefined {
    return this.enumeration?.order.problem;
  }

  get formula(): AxiomFormula {
    return this.searching?.formula ?? new AxiomFormula();
  }

  get progress(): Omit<ProbabilityView, 'probability'> {
    const { formula } = this;
    const report = this.enumeration?.report;
    // Nothing can widen a formula that is always true.
    if (formula.root === TRUE)
      return { entailed: true, complete: true, isPaused: false, reasons: [] };
    return {
      entailed: formula.root !== FALSE || (report?.entailed ?? null),
      complete: report?.complete ?? false,
      isPaused: this.task.value === undefined,
      reasons: report?.reasons ?? [],
    };
  }

  *advance(): Task<void> {
    yield* this.task.run();
  }

  /** Those of the formula as it is now; none, with a reason, if they outgrow the budget. */
  *justifications(): Task<{ family: SetFamily; reasons: Reason[] }> {
    const { bdd, root } = this.formula;
    try {
      return { family: yield* minimalSolutions(bdd, root), reasons: [] };
    } catch (error) {
      if (!(error instanceof DiagramTooLarge)) throw error;
      return { family: new SetFamily(new Zdd(), FALSE), reasons: [plainReason(error.message)] };
    }
  }

  private *search(): Task<true> {
    const { revision, request } = this;
    const how = { of: 'justifications', method: request.method } as const;
    const enumeration = (this.enumeration = yield* revision.questions.pose(request, how));
    const { problem } = enumeration.order;
    this.searching = new FormulaSearch(watched(problem, (ids) => enumeration.prove(ids)));
    try {
      enumeration.finish(yield* this.searching.run(this.method));
    } catch (error) {
      if (!(error instanceof MethodDeclined)) throw error;
      enumeration.finish(outcomeOf(problem, false, [{ reason: error.message }]));
    }
    return true;
  }
}
