import { SAVE_FORMATS, type SaveFormat } from '../../api/saving';
import { writeAtomically } from './disk';
import { EXIT, Refusal, type ExitStatus } from './exit-status';
import type { Session } from './session';

export function formatOf(output: string): SaveFormat {
  const format = SAVE_FORMATS.find((each) => output.toLowerCase().endsWith(`.${each}`));
  if (format) return format;
  const extensions = SAVE_FORMATS.map((each) => `.${each}`).join(' or ');
  throw new Refusal(`the output's name must end in ${extensions}`, { file: output });
}

export async function convert(
  session: Session,
  output: string,
  format: SaveFormat,
): Promise<ExitStatus> {
  const [main] = session.debuggee.save(format);
  writeAtomically(output, main.text);
  await session.answer(
    () => ({ warnings: session.warnings }),
    () => [`Wrote ${output}.`],
  );
  return EXIT.answered;
}
