import { Gzip } from 'fflate';
import { SYNTAX_BY_EXTENSION, type WritableSyntax } from '../../api/saving';
import type { LoadWarning } from '../../api/types';
import { finish } from '../../runtime/task';
import { writeAtomically } from './disk';
import { EXIT, Refusal, type ExitStatus } from './exit-status';
import { warningLines } from './lines';
import type { Session } from './session';

export interface Format {
  readonly syntax: WritableSyntax;
  readonly isGzipped: boolean;
}

export function formatOf(output: string): Format {
  const [, extension = '', gzip] = /\.(\w+?)(\.gz)?$/.exec(output.toLowerCase()) ?? [];
  const syntax = SYNTAX_BY_EXTENSION.get(extension);
  if (syntax) return { syntax, isGzipped: gzip !== undefined };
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

export async function convert(session: Session, file: string, format: Format): Promise<ExitStatus> {
  const { losses, chunks } = finish(session.debuggee.convert(format.syntax));
  const warnings = losses.map((message): LoadWarning => ({ message, file, line: null }));
  await session.streams.err.print(warningLines(warnings));
  writeAtomically(file, format.isGzipped ? gzipped(chunks) : chunks);
  await session.answer(
    () => ({ warnings: [...session.warnings, ...warnings] }),
    () => [`Wrote ${file}.`],
  );
  return EXIT.answered;
}
