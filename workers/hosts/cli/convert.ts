import { FORMATS, type Format } from '../../api/saving';
import type { LoadWarning } from '../../api/types';
import { writeAtomically } from './disk';
import { EXIT, Refusal, type ExitStatus } from './exit-status';
import { warningLines } from './lines';
import type { Session } from './session';

export function formatOf(output: string): Format {
  const format = FORMATS.find((each) => output.toLowerCase().endsWith(`.${each}`));
  if (format) return format;
  const extensions = FORMATS.map((each) => `.${each}`).join(' or ');
  throw new Refusal(`the output's name must end in ${extensions}`, { file: output });
}

export async function convert(session: Session, file: string, format: Format): Promise<ExitStatus> {
  const losses: LoadWarning[] = [];
  const warn = (message: string) => losses.push({ message, file, line: null });
  writeAtomically(file, session.debuggee.convert(format, warn));
  await session.streams.err.print(warningLines(losses));
  await session.answer(
    () => ({ warnings: [...session.warnings, ...losses] }),
    () => [`Wrote ${file}.`],
  );
  return EXIT.answered;
}
