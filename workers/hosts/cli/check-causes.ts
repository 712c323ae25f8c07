import type { CoherenceReport } from '../../api/coherence';
import { htmlOf, markdownOf, quoted, type Block } from '../../api/reports';
import { findingBlocks, type Findings } from './check-findings';
import { causeBlocks, causeRecordOf, otherFaultBlocks, provisionalRecordOf } from './check-report';
import { linesOf, reasonBlocks } from './lines';
import { sarifOf } from './sarif';
import type { Invocation } from './invocation';

const WRITERS = { markdown: markdownOf, html: htmlOf };

export interface ReportOptions {
  readonly format?: keyof typeof WRITERS | 'sarif';
  /** How many causes to show; 0 means all. */
  readonly limit: number;
}

interface Checked {
  readonly report: CoherenceReport;
  readonly findings: Findings;
  /** The JSON of a plain check. */
  readonly fields: Record<string, unknown>;
  readonly isInTime: boolean;
}

/** Prints the root causes that have been found. */
export async function explainFaults(
  invocation: Invocation,
  { report, findings, fields, isInTime }: Checked,
  { format, limit }: ReportOptions,
): Promise<void> {
  const search = invocation.debuggee.revision.causes;
  const { items: causes } = search.page({ offset: 0, count: limit || Infinity });
  const { complete, certain, ended, provisional } = search.progress;
  const limited = ended ? undefined : 'the limit was reached, and --limit 0 finds all';
  const interruption = isInTime ? limited : invocation.timeoutReason;
  const blocks = [
    ...causeBlocks(report, { causes, complete, certain, provisional, interruption }),
    ...otherFaultBlocks(report),
    ...findingBlocks(findings),
    ...reasonBlocks('More may follow:', report.reasons),
  ];
  if (format === 'sarif') {
    const log = await sarifOf(invocation, { report, findings, causes, interruption });
    await invocation.streams.out.write([log]);
  } else if (format) {
    const { file } = invocation.project.ontology.documents[0];
    const title: Block = { kind: 'title', text: ['Check of ', quoted(file)] };
    await invocation.streams.out.write([WRITERS[format]([title, ...blocks])]);
  } else {
    const json = () => ({
      ...fields,
      causes: causes.map(causeRecordOf),
      causesComplete: complete && certain,
      ...(provisional && { provisional: provisionalRecordOf(provisional) }),
    });
    await invocation.answer(json, () => linesOf(blocks));
  }
}
