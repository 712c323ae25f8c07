import { reasonRecordsOf } from '../../api/records';
import type { EntityId, ModelSettings } from '../../api/types';
import { answerLines, timedOut } from './entails';
import { EXIT, type ExitStatus } from './exit-status';
import {
  expectationsOf,
  findHypotheses,
  hypothesisLines,
  hypothesisRecord,
  type HypothesisOptions,
} from './hypotheses';
import { failureRecord, modelLines } from './model-lines';
import type { CommonOptions, Invocation } from './invocation';

export interface WhyNotOptions extends CommonOptions, HypothesisOptions {
  readonly merged?: boolean;
}

export async function whyNot(
  invocation: Invocation,
  text: string,
  options: WhyNotOptions,
): Promise<ExitStatus> {
  const query = invocation.query(text);
  const expectations = expectationsOf(invocation, query, options);
  const deadline = invocation.deadline();
  const request = { query, ...settingsOf(options, expectations.permitted) };
  const found = await invocation.run('model', request, deadline);
  const { model, ...answer } = found ?? { ...timedOut(invocation), model: null };
  await invocation.show(() => [...answerLines(answer), ...(model ? modelLines(model) : [])]);
  const record =
    model && options.json ? await invocation.run('modelRecord', request, Infinity) : null;
  const hypotheses = await findHypotheses(invocation, expectations, options.limit, deadline);
  // A hypothesis never makes the ontology inconsistent, so there is no lack of one to tell of.
  const seeksInconsistency = query === invocation.query('inconsistent');
  await invocation.answer(
    () => ({
      entailed: answer.entailed,
      model: record ?? null,
      failure: model && failureRecord(model.failure),
      ...hypothesisRecord(hypotheses),
      reasons: reasonRecordsOf(answer.reasons),
    }),
    () =>
      (!seeksInconsistency && (answer.entailed === false || answer.failsAsLoaded)) ||
      hypotheses.found.length > 0 ||
      expectations.expected.length > 1
        ? hypothesisLines(hypotheses)
        : [],
  );
  return answer.entailed === null || hypotheses.timedOut ? EXIT.indefinite : EXIT.answered;
}

/** JSON has the whole model with all its names; people get the witness's part, in their vocabulary. */
function settingsOf(
  { json, merged = false }: WhyNotOptions,
  names: readonly EntityId[],
): Partial<ModelSettings> {
  if (json) return { merged };
  return { merged, part: 'witness', filter: { mode: names.length > 0 ? 'only' : 'except', names } };
}
