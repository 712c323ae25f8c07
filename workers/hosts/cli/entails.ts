import { reasonRecordsOf } from '../../api/records';
import type { Answer } from '../../api/types/debugging';
import { plainReason } from '../../api/wording';
import type { Task } from '../../runtime/task';
import { DISK, readInput, refusingMalformed } from './disk';
import { EXIT, type ExitStatus } from './exit-status';
import { reasonLines } from './lines';
import type { Session } from './session';
import { styled, type Line } from './terminal';

export function entails(session: Session, query: string): Promise<ExitStatus> {
  return decide(session, session.debuggee.revision.questions.ask(session.query(query)));
}

export async function entailsOntology(session: Session, file: string): Promise<ExitStatus> {
  const { debuggee } = session;
  const other = refusingMalformed(() => debuggee.readConclusions(readInput(file), DISK));
  await session.noteLoad(other);
  return decide(session, debuggee.revision.questions.askAll(other.axioms));
}

async function decide(session: Session, task: Task<Answer>): Promise<ExitStatus> {
  const answer = (await session.drive(task, session.deadline()))?.value ?? timedOut(session);
  await session.answer(
    () => ({ entailed: answer.entailed, reasons: reasonRecordsOf(answer.reasons) }),
    () => answerLines(answer),
  );
  return answer.entailed === null ? EXIT.indefinite : EXIT.answered;
}

export function timedOut(session: Session): Answer {
  return { entailed: null, reasons: [plainReason(session.timeoutReason)] };
}

export function answerLines({ entailed, reasons }: Answer): Iterable<Line> {
  if (entailed === null) return reasonLines('Unknown:', reasons);
  return [styled('strong', entailed ? 'Yes, it follows.' : 'No, it does not follow.')];
}
