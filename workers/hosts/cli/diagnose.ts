import { evidenceView } from '../../api/formulas/evidence-view';
import {
  MAX_EXPLAINED,
  type AxiomSet,
  type Demands,
  type DemandView,
  type MethodName,
  type SearchReport,
} from '../../api/types';
import { chance, plainReason } from '../../api/wording';
import { Corrections } from './corrections';
import { demandRecordOf, demandsOf, demandSpans, type DemandOptions } from './demands';
import { EXIT, Refusal, type ExitStatus } from './exit-status';
import { closingLines } from './explain-lines';
import { reasonLines, warningLines } from './lines';
import { applyProvenance } from './provenance';
import { Rechecks } from './rechecks';
import type { Invocation } from './invocation';
import { SetPrinter } from './set-printer';
import { styled, type Line } from './terminal';

export interface DiagnoseOptions extends DemandOptions {
  readonly limit: number;
  readonly smallest?: boolean;
  readonly recheckAll?: boolean;
  readonly corrections?: number;
  readonly method?: MethodName;
}

export async function diagnose(
  invocation: Invocation,
  queries: readonly string[],
  options: DiagnoseOptions,
): Promise<ExitStatus> {
  await applyProvenance(invocation, options);
  const demands = demandsOf(invocation, queries, options);
  const { uncertainAxioms, error } = evidenceView(invocation.debuggee.revision);
  if (error) {
    const message = `${error.message}; diagnoses are ranked without the probabilities`;
    await invocation.streams.err.print(
      warningLines([{ message, file: error.file!, line: error.line }]),
    );
  }
  const { method } = options;
  const hasProbabilities = uncertainAxioms > 0 && !error && (method ?? 'auto') === 'auto';
  const isPlain =
    !(hasProbabilities || options.smallest || options.want || options.keepFile) &&
    !demands.unwanted.includes('incoherent');
  if (!isPlain && (method ?? 'auto') !== 'auto') {
    throw new Refusal(
      '--smallest, --want, --keep-file and "incoherent" have a method of their own; leave out --method',
    );
  }
  const rechecks = new Rechecks(invocation, demands, options.recheckAll ?? false);
  const isDefinite =
    isPlain && method
      ? await byMethod(invocation, demands, { ...options, method }, rechecks)
      : await inOrder(invocation, demands, options, rechecks, hasProbabilities);
  return isDefinite ? EXIT.answered : EXIT.indefinite;
}

async function byMethod(
  invocation: Invocation,
  demands: Demands,
  { method, limit, corrections: asked }: DiagnoseOptions & { method: MethodName },
  rechecks: Rechecks,
): Promise<boolean> {
  const request = { ...demands, of: 'diagnoses', method } as const;
  const corrections = new Corrections(invocation, demands, asked);
  const printer = new SetPrinter(invocation, request, {
    before: rechecks.add,
    after: corrections.note,
  });
  const job = invocation.start('sets', request);
  const deadline = invocation.deadline();
  const isInTime = await printer.print(job, limit || Infinity, deadline);
  await corrections.seek(deadline);
  const known = job.value()!;
  const report = isInTime ? known : { ...known, reasons: [plainReason(invocation.timeoutReason)] };
  return printer.close(report, { ...rechecks.fields, ...corrections.fields }, () => [
    ...corrections.lines(),
    ...endLines(report, printer, rechecks),
  ]);
}

/** The search of the Repair tab. */
async function inOrder(
  invocation: Invocation,
  demands: Demands,
  { smallest = false, method, limit, corrections: asked }: DiagnoseOptions,
  rechecks: Rechecks,
  hasProbabilities: boolean,
): Promise<boolean> {
  const { repairs } = invocation.debuggee.revision;
  const deadline = invocation.deadline();
  const isRanked = !smallest && (!method || hasProbabilities);
  const order = isRanked ? 'likelihood' : 'size';
  const job = invocation.start('diagnoses', { demands, order, isPatient: smallest });
  const likelihoods: number[] = [];
  const corrections = new Corrections(invocation, demands, asked);
  const why: (string | null)[] = [];
  const explain = repairs.explainer(demands);
  const idsIn = ({ steps }: AxiomSet) => steps.map(({ axiom }) => axiom.id);
  const printer = new SetPrinter(
    invocation,
    { ...demands, of: 'diagnoses' },
    {
      before: rechecks.add,
      async after(set) {
        await corrections.note(set);
        if (hasProbabilities) likelihoods.push(repairs.likelihoodOf(set));
        if (!isRanked || why.length >= MAX_EXPLAINED) return;
        why.push(explain(set));
        await invocation.show(() => [styled('faint', `  ${why.at(-1)}`)]);
      },
      remark: (set) =>
        hasProbabilities ? `, likelihood ${chance(repairs.likelihoodOf(idsIn(set)))}` : '',
    },
  );
  const isInTime = await printer.print(job, limit || Infinity, deadline);
  const { smallestFirst, likeliestFirst, ...known } = job.value()!;
  const clash = known.isImpossible
    ? await invocation.run('clashingDemands', demands, deadline)
    : [];
  await corrections.seek(deadline);
  const doubts = known.reasons.length > 0 ? known.reasons : rechecks.doubts;
  const reasons = isInTime && clash ? doubts : [plainReason(invocation.timeoutReason), ...doubts];
  const report = { ...known, complete: known.complete && reasons.length === 0, reasons };
  const fields = {
    smallestFirst,
    likeliestFirst,
    ...(isRanked && { why }),
    ...rechecks.fields,
    ...corrections.fields,
    ...(hasProbabilities && { likelihoods }),
    conflict: clash?.length ? clash.map(demandRecordOf) : null,
  };
  return printer.close(report, fields, function* () {
    if (clash?.length) return yield* [...clashLines(clash), ...reasonLines('But:', reasons)];
    yield* corrections.lines();
    yield* endLines(report, printer, rechecks);
    if (smallestFirst || likeliestFirst) return;
    yield isRanked
      ? 'Not all of these come in order of likelihood.'
      : 'Smaller ones may exist; --smallest takes the time to find them.';
  });
}

function endLines(report: SearchReport, { sets, allMs }: SetPrinter, rechecks: Rechecks): Line[] {
  return [...closingLines('diagnoses', report, sets.count, allMs), ...rechecks.closingLines()];
}

function* clashLines(clash: readonly DemandView[]): Generator<Line> {
  const which = clash.length === 1 ? 'this demand' : 'these demands together';
  yield '';
  yield styled('bad', `No removal meets ${which}:`);
  for (const demand of clash) yield ['  ', ...demandSpans(demand)];
}
