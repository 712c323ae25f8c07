/** Writes an ontology to the place that `-o` names. */
import * as files from '../../api/files';
import { OUTPUT_ENDINGS, type LoadWarning } from '../../api/types';
import { withSlashes, writeAtomically } from './disk';
import { Refusal } from './exit-status';
import { warningLines } from './lines';
import { isSameFile, overwriteRefusal, protectInputs } from './overwriting';
import { finishOn, writing, writingOn } from './progress';
import type { Invocation } from './invocation';

export function destinationOf(file: string): files.Destination {
  const destination = files.destinationOf(file);
  if (destination) return destination;
  const message = `the output's name must end in one of ${OUTPUT_ENDINGS}, with or without .gz`;
  throw new Refusal(message, { file });
}

/** Refuses at once an output that must not be replaced. */
export function copyTo(
  { project, disk, streams }: Invocation,
  output: files.Destination,
): files.Copy {
  protectInputs(project, output.file);
  return new files.Copy(
    project,
    { ...output, file: withSlashes(output.file) },
    {
      files: disk,
      isDestination: (path) => isSameFile(path, output.file),
      refusal: (cause) => overwriteRefusal(output.file, cause),
      finish: (task) => finishOn(streams, writing(output.file), task),
    },
  );
}

/** Returns the warnings, which have been printed. */
export async function write(
  invocation: Invocation,
  { file }: Pick<files.Destination, 'file'>,
  output: files.Output,
): Promise<LoadWarning[]> {
  const warnings = output.warnings.map((message) => ({ message, file, line: null }));
  await invocation.streams.err.print(warningLines(warnings));
  writeAtomically(file, writingOn(invocation.streams, file, output.pieces));
  return warnings;
}
