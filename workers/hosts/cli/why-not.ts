import { reasonRecordsOf } from '../../api/records';
import type { ElementView, ModelView } from '../../api/types-debugging';
import { counted } from '../../api/wording';
import { answerLines, timedOut } from './entails';
import { EXIT, type ExitStatus } from './exit-status';
import {
  expectationsOf,
  findHypotheses,
  hypothesisLines,
  hypothesisRecord,
  type HypothesisOptions,
} from './hypotheses';
import type { Session } from './session';
import { styled, type Line } from './terminal';

export async function whyNot(
  session: Session,
  text: string,
  options: HypothesisOptions,
): Promise<ExitStatus> {
  const query = session.query(text);
  const expectations = expectationsOf(session, query, options);
  const deadline = session.deadline();
  const end = await session.drive(session.debuggee.revision.questions.whyNot(query), deadline);
  const answer = end?.value ?? timedOut(session);
  const explorer = end?.value.explorer;
  await session.show(() => [
    ...answerLines(answer),
    ...(explorer ? modelLines(explorer.view()) : []),
  ]);
  const hypotheses = await findHypotheses(session, expectations, options.limit, deadline);
  await session.answer(
    () => ({
      entailed: answer.entailed,
      model: explorer?.record() ?? null,
      ...hypothesisRecord(hypotheses),
      reasons: reasonRecordsOf(answer.reasons),
    }),
    () =>
      answer.entailed === false || expectations.expected.length > 1
        ? hypothesisLines(hypotheses)
        : [],
  );
  return answer.entailed === null ? EXIT.indefinite : EXIT.answered;
}

function* modelLines(model: ModelView): Generator<Line> {
  const { witness, whole, elements, edges, totalElements } = model;
  yield `It fails at #${witness} in this ${whole ? 'model' : 'fragment of a model'}:`;
  for (const element of elements) {
    yield '';
    yield [styled('strong', `#${element.id}`), `  ${elementTitle(element)}`];
    for (const { from, property, to } of edges) {
      if (from === element.id) yield `  ${property.label} → #${to}`;
    }
    for (const { property, value } of element.values) yield `  ${property.label} → ${value}`;
    if (element.repeats !== null) yield styled('faint', `  goes on as #${element.repeats} does`);
  }
  const hidden = totalElements - elements.length;
  if (hidden > 0) yield styled('faint', `… and ${counted(hidden, 'more element')}; see --json`);
}

function elementTitle({ individuals, classes }: ElementView): string {
  const names = individuals.map(({ label }) => label).join(' = ');
  const types = classes.map(({ label }) => label).join(', ') || 'Thing';
  return names ? `${names}: ${types}` : types;
}
