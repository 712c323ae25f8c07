import { evidenceView } from '../../api/formulas/evidence-view';
import type { LikelyJustification } from '../../api/formulas/probability-run';
import { axiomRecordOf, reasonRecordsOf } from '../../api/records';
import type { ProbabilityView } from '../../api/types';
import { chance, counted, plainReason } from '../../api/wording';
import { EXIT, type ExitStatus, Refusal } from './exit-status';
import { axiomLine, axiomSpans, reasonLines, warningLines } from './lines';
import type { Invocation } from './invocation';
import { type Line, styled } from './terminal';

/** The justifications are a sideline of the answer, and may be countless. */
const MAX_LISTED = 10_000;

export interface ProbabilityOptions {
  readonly keep?: readonly string[];
  readonly limit: number;
}

export async function probability(
  invocation: Invocation,
  text: string,
  { keep = [], limit }: ProbabilityOptions,
): Promise<ExitStatus> {
  const { revision } = invocation.debuggee;
  const { uncertainAxioms, error, warnings } = evidenceView(revision);
  if (error) throw new Refusal(error.message, error);
  await invocation.streams.err.print(warningLines(warnings));
  const query = invocation.query(text);
  const trusted = keep.map((each) => invocation.query(each));
  const patienceMs = invocation.deadline() - performance.now();
  const job = invocation.start('probability', { unwanted: [query], trusted, patienceMs });
  await invocation.drive(job, Infinity, Math.min(limit || Infinity, MAX_LISTED));
  const view = job.value()!;
  const reasons = view.isPaused
    ? [plainReason(invocation.timeoutReason), ...view.reasons]
    : view.reasons;
  const justifications = job.drain();
  await invocation.answer(
    () => ({
      probability: view.probability,
      complete: view.complete,
      entailed: view.entailed,
      likeliest: justifications.map((each) => ({
        probability: each.probability,
        axioms: each.axioms.map((axiom) => ({
          ...axiomRecordOf(axiom),
          probability: axiom.probability,
        })),
      })),
      reasons: reasonRecordsOf(reasons),
      warnings: [...invocation.warnings, ...warnings],
    }),
    function* () {
      yield axiomSpans(revision.questions.axiom(query));
      yield* probabilityLines(view, justifications);
      if (uncertainAxioms === 0) yield 'No axiom of the ontology has a probability below 1.';
      yield* reasonLines('It may be higher:', reasons);
    },
  );
  return view.complete ? EXIT.answered : EXIT.indefinite;
}

function* probabilityLines(
  { probability: value, complete, entailed }: ProbabilityView,
  justifications: readonly LikelyJustification[],
): Generator<Line> {
  yield '';
  yield styled('strong', `Probability: ${complete ? '' : 'at least '}${chance(value)}`);
  if (entailed === false) yield 'It does not follow even from all axioms together.';
  if (justifications[0]?.axioms.length === 0) return yield 'It follows from certain axioms alone.';
  if (justifications.length > 0) yield 'The likeliest justifications, without the certain axioms:';
  for (const { axioms, probability: own } of justifications) {
    yield '';
    yield styled('strong', `${counted(axioms.length, 'axiom')}, probability ${chance(own)}`);
    for (const axiom of axioms) yield axiomLine(axiom, 1);
  }
}
