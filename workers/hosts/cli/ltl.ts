import {
  LtlSpecification,
  type LtlAnswer,
  type RequirementSets,
  type RequirementView,
} from '../../api/ltl';
import { reasonRecordsOf } from '../../api/records';
import { parsed } from '../../api/files';
import { counted, plainReason } from '../../api/wording';
import { runUntil } from '../slices';
import { readInput, refusingMalformed } from './disk';
import { EXIT, Refusal, type ExitStatus } from './exit-status';
import { jsonLine, lazily, lazyArray } from './json';
import { warningLines } from './lines';
import type { CommonOptions } from './invocation';
import { shownOn } from './progress';
import { styled, type Line, type Streams } from './terminal';

export interface LtlOptions extends CommonOptions {
  readonly limit: number;
  readonly keep?: readonly string[];
}

export async function ltl(
  file: string,
  options: LtlOptions,
  streams: Streams,
): Promise<ExitStatus> {
  const specification = refusingMalformed(() => new LtlSpecification(readInput(file)));
  await streams.err.print(warningLines(specification.warnings));
  for (const text of options.keep ?? []) {
    const result = parsed(() => specification.trust(text));
    if (result.ok) continue;
    const { message, start } = result.error;
    throw new Refusal(message, { line: 1, column: start + 1, excerpt: text });
  }
  const report = new Report(specification, options, streams);
  await (options.json ? streams.out.write(report.json()) : streams.out.print(report.lines()));
  return report.reason === undefined ? EXIT.answered : EXIT.indefinite;
}

/** Sets are listed while they are printed, so that any number of them takes bounded memory. */
class Report {
  /** Why the answer is not definite. */
  reason: string | undefined;
  private isComplete = true;
  private readonly answer: LtlAnswer;

  constructor(
    private readonly specification: LtlSpecification,
    private readonly options: LtlOptions,
    streams: Streams,
  ) {
    const stage = () => ({ doing: 'Looking for conflicts' });
    const step = runUntil(shownOn(streams, stage, specification.analyse()), this.deadline());
    this.answer = step.value ?? { satisfiable: null, reason: this.timeoutReason };
    if (this.answer.satisfiable === null) this.reason = this.answer.reason;
  }

  json(): Iterable<string> {
    const { answer } = this;
    const known = answer.satisfiable === null ? undefined : answer;
    return jsonLine({
      satisfiable: answer.satisfiable,
      conflictCount: known?.conflicts.count.toString() ?? null,
      diagnosisCount: known?.diagnoses.count.toString() ?? null,
      conflicts: lazyArray(known ? this.listed(known.conflicts) : []),
      diagnoses: lazyArray(known ? this.listed(known.diagnoses) : []),
      complete: lazily(() => this.isComplete && this.reason === undefined),
      reasons: lazily(() => reasonRecordsOf(this.reason ? [plainReason(this.reason)] : [])),
    });
  }

  *lines(): Generator<Line> {
    const { answer } = this;
    const formulas = counted(this.specification.requirements.length, 'formula');
    if (answer.satisfiable === null) {
      yield [styled('caution', 'Unknown'), `, because ${answer.reason}.`];
    } else if (answer.satisfiable) {
      yield [styled('good', 'Satisfiable'), `: no conflict in ${formulas}.`];
    } else if (answer.diagnoses.count === 0n) {
      yield [
        styled('bad', 'Unsatisfiable'),
        ': the trusted formulas conflict, so no removal helps.',
      ];
    } else {
      yield [styled('bad', 'Unsatisfiable'), `: no run satisfies the ${formulas}.`];
      yield* this.familyLines(answer.conflicts, 'Conflict', '');
      yield* this.familyLines(answer.diagnoses, 'Diagnosis', 'remove ');
    }
  }

  private *familyLines(family: RequirementSets, noun: string, verb: string): Generator<Line> {
    const total = family.count.toLocaleString('en');
    let shown = 0;
    for (const set of this.listed(family)) {
      yield '';
      yield styled(
        'strong',
        `${noun} ${++shown} of ${total}: ${verb}${counted(set.length, 'formula')}`,
      );
      for (const { text, label, line } of set) {
        yield [
          `  ${text}`,
          styled('faint', `   (${label === null ? '' : `${label}, `}line ${line})`),
        ];
      }
    }
    if (shown >= family.count) return;
    const why = shown === this.options.limit ? '--limit 0 shows all' : this.timeoutReason;
    yield '';
    yield styled('caution', `That is ${shown.toLocaleString('en')} of ${total}; ${why}.`);
  }

  private *listed({ count, sets }: RequirementSets): Generator<RequirementView[]> {
    const wanted = Math.min(this.options.limit || Infinity, Number(count));
    const deadline = this.deadline();
    let found = 0;
    while (found < wanted && performance.now() < deadline) {
      const { value } = sets.next();
      if (!value) continue;
      found++;
      yield value;
    }
    if (found < count) this.isComplete = false;
    if (found < wanted) this.reason = this.timeoutReason;
  }

  private deadline(): number {
    return performance.now() + (this.options.timeout ?? Infinity) * 1000;
  }

  private get timeoutReason(): string {
    return `the time limit of ${this.options.timeout} s was reached`;
  }
}
