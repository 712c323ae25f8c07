import { Gzip } from 'fflate';
import { SYNTAX_BY_EXTENSION, type Conversion, type WritableSyntax } from '../../api/saving/saving';
import type { LoadWarning } from '../../api/types/common';
import { finish } from '../../runtime/task';
import { writeAtomically } from './disk';
import { EXIT, Refusal, type ExitStatus } from './exit-status';
import { warningLines } from './lines';
import type { Session } from './session';

export interface Destination {
  readonly file: string;
  readonly syntax: WritableSyntax;
  readonly isGzipped: boolean;
}

export function destinationOf(output: string): Destination {
  const [, extension = '', gzip] = /\.(\w+?)(\.gz)?$/.exec(output.toLowerCase()) ?? [];
  const syntax = SYNTAX_BY_EXTENSION.get(extension);
  if (syntax) return { file: output, syntax, isGzipped: gzip !== undefined };
  const extensions = Array.from(SYNTAX_BY_EXTENSION.keys(), (each) => `.${each}`).join(', ');
  const message = `the output's name must end in one of ${extensions}, with or without .gz`;
  throw new Refusal(message, { file: output });
}

function* gzipped(chunks: Iterable<string>): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  // Without a time stamp, the same ontology gives the same bytes.
  const gzip = new Gzip({ mtime: 0 }, (bytes) => ready.push(bytes));
  for (const chunk of chunks) {
    gzip.push(Buffer.from(chunk));
    yield* ready.splice(0);
  }
  gzip.push(new Uint8Array(), true);
  yield* ready;
}

/** Returns what the syntax could not hold, which has been printed. */
export async function writeConversion(
  session: Session,
  { losses, chunks }: Conversion,
  { file, isGzipped }: Destination,
): Promise<LoadWarning[]> {
  const warnings = losses.map((message): LoadWarning => ({ message, file, line: null }));
  await session.streams.err.print(warningLines(warnings));
  writeAtomically(file, isGzipped ? gzipped(chunks) : chunks);
  return warnings;
}

export async function convert(session: Session, output: Destination): Promise<ExitStatus> {
  const conversion = finish(session.debuggee.convert(output.syntax));
  const warnings = await writeConversion(session, conversion, output);
  await session.answer(
    () => ({ warnings: [...session.warnings, ...warnings] }),
    () => [`Wrote ${output.file}.`],
  );
  return EXIT.answered;
}
