import { reasonRecordsOf } from '../../api/records';
import type { ElementView, ModelView } from '../../api/types-debugging';
import { counted } from '../../api/wording';
import { answerLines, timedOut } from './entails';
import { EXIT, type ExitStatus } from './exit-status';
import type { Session } from './session';
import { styled, type Line } from './terminal';

export async function whyNot(session: Session, query: string): Promise<ExitStatus> {
  const task = session.debuggee.revision.questions.whyNot(session.query(query));
  const end = await session.drive(task, session.deadline());
  const answer = end?.value ?? timedOut(session);
  const explorer = end?.value.explorer;
  await session.answer(
    () => ({
      entailed: answer.entailed,
      model: explorer?.record() ?? null,
      reasons: reasonRecordsOf(answer.reasons),
    }),
    () => [...answerLines(answer), ...(explorer ? modelLines(explorer.view()) : [])],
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
