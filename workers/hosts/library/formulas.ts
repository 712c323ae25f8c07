import { evidenceView } from '../../api/formulas/evidence-view';
import { FormulaReport } from '../../api/formulas/formula-report';
import { FormulaRun } from '../../api/formulas/formula-run';
import { ProbabilityRun } from '../../api/formulas/probability-run';
import { axiomRecordOf, reasonRecordsOf } from '../../api/records';
import type { Revision } from '../../api/revision';
import type { Goal } from '../../api/types/debugging';
import type { FormulaRequest } from '../../api/types/formulas';
import { drive } from './drive';
import { InputError } from './input-error';
import type * as Public from './talon-owl';

export async function formulaOf(
  revision: Revision,
  request: FormulaRequest,
  signal: AbortSignal | undefined,
): Promise<Public.Formula> {
  const run = await FormulaRun.start(revision, request);
  await drive(run.advance(), signal);
  const report = await drive(FormulaReport.of(run), signal);
  const { entailed, complete, reasons, text, abridged, justificationCount } = report.view;
  return {
    entailed,
    complete,
    reasons: reasonRecordsOf(reasons),
    formula: text,
    abridged,
    justificationCount: BigInt(justificationCount),
    axioms: report.shares({ offset: 0, count: Infinity }).items.map((share) => ({
      ...axiomRecordOf(share.axiom),
      justificationCount: BigInt(share.justificationCount),
    })),
  };
}

export async function probabilityOf(
  revision: Revision,
  goal: Goal,
  signal: AbortSignal | undefined,
): Promise<Public.Probability> {
  const { error } = evidenceView(revision);
  if (error) throw new InputError(error.message, error);
  const run = new ProbabilityRun(revision, goal);
  await drive(run.advance(), signal);
  const { entailed, complete, reasons, probability } = run.view;
  return { entailed, complete, reasons: reasonRecordsOf(reasons), probability };
}
